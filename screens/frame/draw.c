/* The whole screen: the bars around the page, the message line and the entry line. */
#include "core/base/text.h"
#include "io/session.h"
#include "screens/frame/frame.h"
#include "screens/readout.h"

#include <stdio.h>

enum { ROWS_ABOVE = 2, ROWS_BELOW = 4, NOTICE_ROWS_MAX = 3 };

struct notice {
    enum style style;
    char text[MESSAGE_SIZE + 32];
};

/* Returns the columns that they need. */
static int draw_screen_keys_cut(const struct panel *panel, struct canvas *canvas, int y,
                                int letters)
{
    const char *margin = canvas->width >= 96 ? "  " : " ";
    int x = 0;

    for (int i = 0; panel->layout->screens[i].key; i++) {
        const struct layout_screen *screen = &panel->layout->screens[i];
        bool showing = i == panel->screen;
        char label[LEGEND_TEXT_SIZE];
        int left = x;

        message_key_label(panel, screen->key, label);
        x = canvas_print(canvas, x, y, canvas->width, showing ? STYLE_SELECTED : STYLE_KEY, "%s%s ",
                         margin, label);
        x = canvas_print(canvas, x, y, canvas->width, showing ? STYLE_SELECTED : STYLE_TEXT,
                         "%.*s%s", letters, screen->name, canvas->width >= 108 ? margin : "");
        canvas_button(canvas, (struct rect){left, y, x - left, 1}, screen->key);
    }
    return x;
}

/* Where a keymap's long labels would push the last screen off the row, the names are cut short. */
static void draw_screen_keys(const struct panel *panel, struct canvas *canvas, int y)
{
    enum { SHORT_NAME = 4 };

    if (draw_screen_keys_cut(panel, canvas, y, canvas->width) <= canvas->width)
        return;
    canvas_fill(canvas, (struct rect){0, y, canvas->width, 1}, STYLE_TEXT, ' ');
    draw_screen_keys_cut(panel, canvas, y, SHORT_NAME);
}

static struct notice notice_of(const struct panel *panel, enum style style, const char *text)
{
    struct notice notice = {.style = style};

    message_expand(panel, text, notice.text);
    return notice;
}

static struct notice alarm_notice(const struct panel *panel)
{
    const struct status *status = panel_status(panel);
    const struct alarm_report *alarm = &status->alarms[0];
    struct notice notice = {.style = STYLE_LIT_RED};
    char code[SHOWN_CODE_SIZE];
    char place[READOUT_SIZE];
    char way_out[MESSAGE_SIZE];

    panel_show_code(panel, alarm->code, code);
    readout_place(panel, alarm->place.program, alarm->place.line, place);
    message_expand(panel, status->emergency_stop ? "{release} releases" : "{reset} clears",
                   way_out);
    snprintf(notice.text, sizeof notice.text, "ALARM %s%s  %s%s%s  [%.80s]", code,
             status->alarm_count > 1 ? " and more" : "", place, *place ? ": " : "", alarm->text,
             way_out);
    return notice;
}

/* Why the machine stands still, where the operator might wonder. */
static const char *waiting_text(const struct panel *panel, const struct status *status)
{
    if (status->link_held)
        return "Held because the link fell silent. {cycle-start} goes on, {reset} gives up";
    if (status->off_path && status_latched(status, LATCH_INTERRUPT))
        return "Interrupt: {cycle-start} goes on from here, with the rest of the program shifted";
    if (status->off_path && data_flag(panel_data(panel), SETTING_MANUAL_ABSOLUTE))
        return "{cycle-start} goes on from HERE. {mode-program-zero} and an arrow go back to the "
               "path";
    if (status->off_path)
        return "{cycle-start} rapids back to the path. {mode-program-zero} and an arrow: an axis "
               "at a time";
    if (status->run == RUN_HELD)
        return "Feed hold. {cycle-start} goes on, {reset} gives up";
    if (status->run == RUN_PAUSED)
        return "Stopped between blocks. {cycle-start} goes on, {reset} gives up";
    if (status->activity == ACTIVITY_WAIT_WHEEL)
        return "Waiting for the handwheel: {wheel-plus} turns it, {wheel-paced} ends pacing";
    if (status->activity == ACTIVITY_WAIT_OVERRIDE)
        return "Waiting: the feed override is at 0%. {feed-up} raises it";
    if (status->activity == ACTIVITY_WAIT_SPINDLE)
        return "Waiting for the spindle: this block feeds by the revolution";
    return "";
}

/* A search also ends at a moment's silence of the link, and with no alarm. */
static struct notice homing_notice(const struct panel *panel, axis_mask unhomed)
{
    static const char *const keys[AXIS_MAX] = {"{jog-x-plus}", "{jog-y-plus}", "{jog-z-plus}",
                                               "{jog-4-plus}", "{jog-5-plus}"};
    char words[MESSAGE_SIZE];
    struct text text = text_start(words, sizeof words);

    text_add(&text, "Not homed yet:");
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (!(unhomed & AXIS_BIT(axis)))
            continue;
        text_add(&text, "  ");
        text_add_char(&text, data_axis_letter(panel_data(panel), (enum axis)axis));
        text_add(&text, " (");
        text_add(&text, keys[axis]);
        text_add(&text, ")");
    }
    return notice_of(panel, STYLE_CAUTION, words);
}

static struct notice pages_notice(struct panel *panel)
{
    char text[MESSAGE_SIZE] = "";
    enum style style = STYLE_TEXT;

    for (int i = 0; i < panel->memory_count && !*text; i++)
        if (panel->memories[i].kind->notice)
            style =
                panel->memories[i].kind->notice(panel, panel->memories[i].bytes, text, sizeof text);
    return notice_of(panel, style,
                     style == STYLE_TEXT && panel->message_kind != MESSAGE_NONE ? "" : text);
}

static struct notice machine_notice(struct panel *panel)
{
    enum session_link_state link = session_link(panel->session)->state;

    if (link == SESSION_LOST)
        return notice_of(panel, STYLE_LIT_RED,
                         "THE BOARD IS GONE: what is shown is old. Quit ({quit}) and start again");
    if (link == SESSION_SILENT)
        return notice_of(panel, STYLE_LIT_RED, "THE BOARD DOES NOT ANSWER: what is shown is old");
    if (panel_status(panel)->alarm_count > 0)
        return alarm_notice(panel);

    const struct status *status = panel_status(panel);
    const char *waiting = waiting_text(panel, status);
    axis_mask unhomed = data_axes(panel_data(panel)) & (axis_mask)~status->referenced;

    if (*waiting)
        return notice_of(panel, STYLE_CAUTION, waiting);
    if (unhomed && status->mode == MODE_HOME && status->activity != ACTIVITY_HOMING)
        return homing_notice(panel, unhomed);
    return pages_notice(panel);
}

static struct notice message_notice(const struct panel *panel)
{
    static const enum style styles[] = {[MESSAGE_NOTE] = STYLE_READOUT,
                                        [MESSAGE_REFUSAL] = STYLE_LIT_YELLOW,
                                        [MESSAGE_QUESTION] = STYLE_SELECTED};
    struct notice notice = {.style = styles[panel->message_kind]};

    if (panel->message_kind != MESSAGE_NONE)
        snprintf(notice.text, sizeof notice.text, "%s%s", panel->message,
                 panel->message_kind == MESSAGE_QUESTION ? "  Y = yes, N = no" : "");
    return notice;
}

static int notice_rows(struct canvas *canvas, const struct notice *notice)
{
    int rows =
        canvas_wrap(canvas, (struct rect){1, 0, canvas->width - 2, 0}, notice->style, notice->text);

    return rows < NOTICE_ROWS_MAX ? rows : NOTICE_ROWS_MAX;
}

/* Grows upwards from the row above `below_y`; returns its top row. */
static int draw_notice(struct canvas *canvas, int below_y, const struct notice *notice)
{
    int rows = notice_rows(canvas, notice);
    struct rect area = {1, below_y - rows, canvas->width - 2, rows};

    canvas_fill(canvas, (struct rect){0, area.y, canvas->width, area.height}, notice->style, ' ');
    canvas_wrap(canvas, area, notice->style, notice->text);
    return area.y;
}

static void draw_entry(struct panel *panel, struct canvas *canvas, int y)
{
    const struct page *page = navigation_page(panel)->page;
    const char *text = panel->entry;
    char stars[ENTRY_SIZE] = "";
    int x = 1;

    if ((panel->prompt.done ? panel->prompt.kind : page->entry) == ENTRY_SECRET) {
        for (size_t i = 0; canvas_next_code(&text); i++)
            stars[i] = '*';
        text = stars;
    }

    if (panel->prompt.done)
        x = canvas_print(canvas, x, y, canvas->width / 2, STYLE_TITLE, "%s ", panel->prompt.label);
    if (panel->prompt.done || page->entry != ENTRY_NONE)
        x = canvas_text(canvas, x, y, 2, STYLE_TITLE, "> ");
    if (!*text && !panel->prompt.done) {
        char hint[MESSAGE_SIZE];
        message_expand(panel, page->hint ? page->hint(panel, panel_memory_of(panel, page)) : "",
                       hint);
        canvas_text(canvas, x, y, canvas->width - x, STYLE_LABEL, hint);
        return;
    }
    while (*text && canvas_text_width(text) >= canvas->width - x)
        canvas_next_code(&text);
    canvas->caret_x = canvas_text(canvas, x, y, canvas->width - x, STYLE_VALUE, text);
    canvas->caret_y = y;
}

/* A long notice first takes the hint's row, and only then pushes the lamps up over the page. */
static void draw_foot(struct panel *panel, struct canvas *canvas, int lamps_y)
{
    struct notice message = message_notice(panel);
    struct notice machine = machine_notice(panel);
    int entry_y = canvas->height - 2;
    int rows = notice_rows(canvas, &message) + notice_rows(canvas, &machine);
    bool hides_hint = lamps_y + rows >= entry_y && !*panel->entry && !panel->prompt.done;
    int top = draw_notice(canvas, draw_notice(canvas, entry_y + hides_hint, &message), &machine);

    lamps_y = top > lamps_y ? lamps_y : top - 1;
    canvas_fill(canvas, (struct rect){0, lamps_y, canvas->width, 1}, STYLE_TEXT, ' ');
    status_lamps_draw(panel, canvas, lamps_y);
    if (!hides_hint)
        draw_entry(panel, canvas, entry_y);
    soft_keys_draw(panel, canvas, canvas->height - 1);
}

void panel_draw(struct panel *panel, struct canvas *canvas)
{
    const struct page *page = navigation_page(panel)->page;
    struct rect body = {0, ROWS_ABOVE, canvas->width, canvas->height - ROWS_ABOVE - ROWS_BELOW};

    canvas_clear(canvas);
    if (canvas->width < CANVAS_MIN_WIDTH || canvas->height < CANVAS_MIN_HEIGHT)
        return;
    page->draw(panel, panel_memory_of(panel, page), canvas, body);
    status_bar_draw(panel, canvas, 0);
    draw_screen_keys(panel, canvas, 1);
    draw_foot(panel, canvas, body.y + body.height);
}
