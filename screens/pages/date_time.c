/* SETTING: the panel's clock. */
#include "screens/clock.h"
#include "screens/pages/pages.h"

#include <string.h>

enum { YEAR_FIRST = 1970, YEAR_LAST = 2199, TM_FIRST_YEAR = 1900 };

/* Where each field of CLOCK_FORMAT stands. */
static const struct {
    int x, width;
    size_t member;
} fields[] = {
    {0, 4, offsetof(struct tm, tm_year)}, {5, 2, offsetof(struct tm, tm_mon)},
    {8, 2, offsetof(struct tm, tm_mday)}, {11, 2, offsetof(struct tm, tm_hour)},
    {14, 2, offsetof(struct tm, tm_min)}, {17, 2, offsetof(struct tm, tm_sec)},
};

struct clock_memory {
    bool setting;
    int field;
    struct tm wanted;
};

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct clock_memory *page = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    struct tm shown = page->setting ? page->wanted : clock_now(panel);
    char text[CLOCK_TEXT_SIZE];

    strftime(text, sizeof text, CLOCK_FORMAT, &shown);
    canvas_text(canvas, inside.x, inside.y + 1, inside.width, STYLE_READOUT, text);
    if (page->setting)
        canvas_restyle(canvas,
                       (struct rect){inside.x + fields[page->field].x, inside.y + 1,
                                     fields[page->field].width, 1},
                       STYLE_CURSOR);
    inside.y += 3;
    inside.height -= 3;
    canvas_wrap(canvas, inside, STYLE_TEXT,
                clock_shift_s(panel)
                    ? "The panel's clock differs from the computer's. DELETE makes them the same."
                    : "This is the computer's time. Setting it here changes only the panel's.");
}

/* Carries over, as from the 32nd of a month. False if the year leaves the range. */
static bool normalise(struct tm *time)
{
    timegm(time);
    return time->tm_year + TM_FIRST_YEAR >= YEAR_FIRST &&
           time->tm_year + TM_FIRST_YEAR <= YEAR_LAST;
}

static void step_field(struct clock_memory *page, int step)
{
    struct tm next = page->wanted;

    *(int *)((char *)&next + fields[page->field].member) += step;
    if (normalise(&next))
        page->wanted = next;
}

static void finish(struct panel *panel, struct clock_memory *page, const struct tm *wanted)
{
    page->setting = false;
    if (clock_set(panel, wanted))
        panel_say(panel, "The clock is set");
}

static void take_typed(struct panel *panel, struct clock_memory *page)
{
    struct tm typed = {0};
    const char *rest = strptime(panel_entry(panel), "%Y-%m-%d %H:%M", &typed);

    if (rest && *rest)
        rest = strptime(rest, ":%S", &typed);
    int day = typed.tm_mday;
    if (rest && !*rest && normalise(&typed) && typed.tm_mday == day)
        finish(panel, page, &typed);
    else
        panel_refuse(panel, "Not a date and time: type one like 2031-12-24 18:30");
    panel_set_entry(panel, "");
}

static bool adjust(struct panel *panel, struct clock_memory *page, enum panel_key key)
{
    const int count = (int)COUNT_OF(fields);

    if (key == PK_LEFT || key == PK_RIGHT)
        page->field = (page->field + (key == PK_LEFT ? count - 1 : 1)) % count;
    else if (key == PK_UP || key == PK_DOWN)
        step_field(page, key == PK_UP ? 1 : -1);
    else if (key == PK_CHANGE || key == PK_INPUT)
        finish(panel, page, &page->wanted);
    else
        return false;
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct clock_memory *page = memory;

    if (stroke.key == PK_CANCEL)
        page->setting = false;
    if (stroke.key == PK_INPUT && *panel_entry(panel))
        take_typed(panel, page);
    else if (stroke.key == PK_DELETE)
        finish(panel, page, NULL);
    else if (stroke.key == PK_CHANGE && !page->setting)
        *page = (struct clock_memory){true, 0, clock_now(panel)};
    else
        return page->setting && adjust(panel, page, stroke.key);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return ((struct clock_memory *)memory)->setting
               ? "← → pick a field, ↑ ↓ change it. {change} sets the clock, {cancel} gives up"
               : "{change} sets it by the arrows. Or type 2031-12-24 18:30, then {enter}";
}

static void give_up(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct clock_memory *)memory)->setting = false;
}

static const struct page_memory memory_kind = {.size = sizeof(struct clock_memory),
                                               .reset = give_up};

const struct page date_time_page = {.memory = &memory_kind,
                                    .entry = ENTRY_WORDS,
                                    .draw = draw,
                                    .key = take_key,
                                    .leave = give_up,
                                    .hint = hint};
