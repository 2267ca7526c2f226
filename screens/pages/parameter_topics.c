/* PARAM: parameters of every bank gathered by topic, by a search, or by the operator. */
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"
#include "screens/pages/parameter_marks.h"

#include <stdio.h>
#include <string.h>

enum { TOPIC_MARKED, TOPIC_CHANGED, TOPIC_FOUND = 10, TOPIC_COUNT };
enum { TOPICS_WIDTH = 19, DETAIL_HEIGHT = 4, FOUND_MAX = 2048, WORDS_MAX = 6 };

/* A topic holds the parameters that have an effect and whose explanation has one of its words. */
static const struct {
    const char *name;
    const char *words[WORDS_MAX];
} topics[TOPIC_COUNT] = {
    [TOPIC_MARKED] = {"0 Often used", {0}},
    [TOPIC_CHANGED] = {"1 Changed", {0}},
    {"2 Feeds", {"rapid", "feed", "jog", "dry run"}},
    {"3 Ramps", {"accel", "ramp", "time constant", "corner"}},
    {"4 Drives", {"gear ratio", "electronic gear", "backlash", "pitch", "drive"}},
    {"5 Homing", {"zero return", "reference", "homing", "machine zero"}},
    {"6 Limits", {"limit", "stroke", "travel"}},
    {"7 Spindle", {"spindle", "encoder"}},
    {"8 Tools", {"tool", "turret", "offset", "wear"}},
    {"9 Cycles", {"thread", "tapping", "G7", "G8", "cycle"}},
    [TOPIC_FOUND] = {"/ Search", {0}},
};

struct topic_memory {
    struct grid grid;
    int topic, count;
    bool fresh;
    char search[ENTRY_SIZE];
    struct parameter_marks marks;
    struct key found[FOUND_MAX];
};

static bool has_effect(const struct control *control, struct key key)
{
    return parameter_has_effect(control, key.datum.field, key.datum.number, key.bit);
}

static unsigned bit_of(double byte, struct key key)
{
    return (unsigned)byte >> key.bit & 1;
}

static bool is_changed(const struct data *data, struct key key)
{
    double value = data_get(data, key.datum);
    double factory = data_factory(data->control, key.datum);

    return key.bit == WHOLE_PARAMETER ? value != factory
                                      : bit_of(value, key) != bit_of(factory, key);
}

/* Every word of the search, in any order, in its number, short name or explanation. */
static bool is_found(const struct panel *panel, const char *search, struct key key)
{
    const struct control *control = panel_data(panel)->control;
    enum bank bank = key.datum.field;
    const struct parameter_bit *bit = parameter_find_bit(control, bank, key.datum.number, key.bit);
    char label[PARAMETER_LABEL_SIZE];
    char words[ENTRY_SIZE];
    char text[512];
    char *rest = NULL;

    parameter_label(panel, bank, key.datum.number, key.bit, label);
    snprintf(text, sizeof text, "%s %s %s", label,
             bit ? bit->name : parameter_find(control, bank, key.datum.number)->name,
             key_help(control, key));
    snprintf(words, sizeof words, "%s", search);
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
        if (!strcasestr(text, word))
            return false;
    return *search != '\0';
}

static bool belongs(const struct panel *panel, const struct topic_memory *page, struct key key)
{
    const struct control *control = panel_data(panel)->control;
    const char *const *words = topics[page->topic].words;

    if (page->topic == TOPIC_MARKED)
        return parameter_is_marked(panel, &page->marks, key);
    if (page->topic == TOPIC_CHANGED)
        return is_changed(panel_data(panel), key);
    if (page->topic == TOPIC_FOUND)
        return is_found(panel, page->search, key);
    for (int i = 0; i < WORDS_MAX && words[i]; i++)
        if (strcasestr(key_help(control, key), words[i]))
            return has_effect(control, key);
    return false;
}

static void gather_bank(const struct panel *panel, struct topic_memory *page, enum bank bank)
{
    const struct control *control = panel_data(panel)->control;
    bool of_bits = bank_holds_bits(bank);

    for (size_t i = 0; i < parameter_count(control, bank); i++) {
        struct datum datum = {DATUM_PARAMETER, (uint8_t)bank,
                              parameter_nth(control, bank, i)->number};

        for (int bit = 0; bit < (of_bits ? PARAMETER_BITS : 1); bit++) {
            struct key key = {datum, (int8_t)(of_bits ? bit : WHOLE_PARAMETER)};
            if (page->count < FOUND_MAX && belongs(panel, page, key))
                page->found[page->count++] = key;
        }
    }
}

static void refresh(struct panel *panel, struct topic_memory *page)
{
    if (page->fresh)
        return;
    page->fresh = true;
    page->count = 0;
    parameter_marks_load(panel, &page->marks);
    for (int bank = 0; bank < BANK_COUNT; bank++)
        gather_bank(panel, page, (enum bank)bank);
}

static void draw_found(struct panel *panel, struct canvas *canvas, struct rect row, struct key key)
{
    const struct data *data = panel_data(panel);
    bool works = has_effect(data->control, key);
    char label[PARAMETER_LABEL_SIZE];
    char value[KEY_VALUE_SIZE];
    char text[400];

    parameter_label(panel, key.datum.field, key.datum.number, key.bit, label);
    key_value(data, key, value);
    int x = canvas_print(canvas, row.x, row.y, row.width, STYLE_LABEL, "%-7s", label);
    x = canvas_print(canvas, x, row.y, row.width, STYLE_VALUE, "%10.12s%c ", value,
                     is_changed(data, key) ? '*' : ' ');
    snprintf(text, sizeof text, "%s%s", works ? "" : NO_EFFECT_MARK " ",
             key_help(data->control, key));
    canvas_line(canvas, (struct rect){x, row.y, row.x + row.width - x, 1},
                works ? STYLE_TEXT : STYLE_FAINT, text);
}

static const char *detail_text(const struct panel *panel, const struct topic_memory *page)
{
    if (page->count > 0)
        return key_help(panel_data(panel)->control, page->found[page->grid.cursor]);
    return page->topic == TOPIC_MARKED
               ? "INSERT puts the parameter at the cursor on this list, here or on its own page."
               : "No parameter is on this list.";
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct topic_memory *page = memory;
    struct grid *grid = &page->grid;
    int height = area.height - DETAIL_HEIGHT;
    struct rect left =
        canvas_box(canvas, (struct rect){area.x, area.y, TOPICS_WIDTH, height}, "TOPIC");
    struct rect right = {area.x + TOPICS_WIDTH, area.y, area.width - TOPICS_WIDTH, height};
    struct rect detail = {area.x, area.y + height, area.width, DETAIL_HEIGHT};

    refresh(panel, page);
    for (int i = 0; i < TOPIC_COUNT; i++)
        canvas_text(canvas, left.x, left.y + i, left.width,
                    i == page->topic ? STYLE_SELECTED : STYLE_TEXT, topics[i].name);
    right =
        canvas_box(canvas, right, page->topic == TOPIC_FOUND ? page->search : panel_title(panel));
    grid_arrange(grid, canvas, right, page->count, 0);
    for (int i = grid->first; i < grid->end; i++)
        draw_found(panel, canvas, grid_cell(grid, i), page->found[i]);
    if (page->count > 0)
        canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_CURSOR);
    canvas_wrap(canvas, canvas_box(canvas, detail, NULL), STYLE_VALUE, detail_text(panel, page));
}

static void turn_to(struct topic_memory *page, int topic)
{
    page->topic = (topic + TOPIC_COUNT) % TOPIC_COUNT;
    page->grid.cursor = 0;
    page->fresh = false;
}

static void search(struct panel *panel, void *memory, const char *text)
{
    struct topic_memory *page = memory;

    (void)panel;
    snprintf(page->search, sizeof page->search, "%s", text);
    turn_to(page, TOPIC_FOUND);
}

static bool take_on_parameter(struct panel *panel, struct topic_memory *page,
                              struct keystroke stroke)
{
    struct key key = page->found[page->grid.cursor];
    bool is_g = stroke.key == PK_CHARACTER && (stroke.character == 'g' || stroke.character == 'G');

    if (stroke.key == PK_INSERT) {
        parameter_toggle_mark(panel, key);
        page->fresh = false;
    } else if (stroke.key != PK_INPUT && !is_g) {
        return grid_key(&page->grid, page->count, stroke.key);
    } else if (key.bit == WHOLE_PARAMETER) {
        parameter_show_number(panel, key);
    } else {
        parameter_show_bit(panel, key);
    }
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct topic_memory *page = memory;
    uint32_t typed = stroke.key == PK_CHARACTER ? stroke.character : 0;

    refresh(panel, page);
    if (typed >= '0' && typed <= '9')
        turn_to(page, (int)typed - '0');
    else if (typed == '/')
        panel_prompt(panel, "SEARCH FOR", ENTRY_TEXT, "", search);
    else if (stroke.key == PK_LEFT || stroke.key == PK_RIGHT)
        turn_to(page, page->topic + (stroke.key == PK_LEFT ? -1 : 1));
    else
        return page->grid.cursor < page->count && take_on_parameter(panel, page, stroke);
    return true;
}

static void go_stale(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct topic_memory *)memory)->fresh = false;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "0-9 or ← → pick a topic, / searches. {enter} goes to it, {insert} marks it";
}

static const struct page_memory memory_kind = {.size = sizeof(struct topic_memory)};

const struct page parameter_topic_page = {
    .memory = &memory_kind, .draw = draw, .key = take_key, .leave = go_stale, .hint = hint};
