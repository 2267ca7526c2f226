/* Tool life: the tools of one group, what each may do and what it has done. */
#include "core/machine/status.h"
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>
#include <string.h>

enum { CELL_WIDTH = 8, GROUP_WIDTH = 5, TABLE_WIDTH = 46, TABLE_HEIGHT = LIFE_GROUP_TOOLS + 4 };

static const char letters[] = "TLNU"; /* by enum life_field; the first three as in G10 L3 */

struct life_memory {
    unsigned group; /* from 0 */
    unsigned place;
    int column;
};

static unsigned group_count(const struct panel *panel)
{
    return panel_data(panel)->control->shape->life_groups;
}

static double life(const struct panel *panel, unsigned group, unsigned place, enum life_field field)
{
    return data_get(panel_data(panel), data_life(group + 1, place, field));
}

static bool has_life(const struct panel *panel, unsigned group, unsigned place)
{
    return life(panel, group, place, LIFE_TOOL) != 0 &&
           life(panel, group, place, LIFE_USED) < life(panel, group, place, LIFE_LIMIT);
}

/* The one that the group's next call takes; LIFE_GROUP_TOOLS if all are spent. */
static unsigned next_place(const struct panel *panel, unsigned group)
{
    unsigned place = 0;

    while (place < LIFE_GROUP_TOOLS && !has_life(panel, group, place))
        place++;
    return place;
}

static const char *state_of(const struct panel *panel, unsigned group, unsigned place)
{
    if (life(panel, group, place, LIFE_TOOL) == 0)
        return "";
    if (!has_life(panel, group, place))
        return "spent";
    if (panel_status(panel)->modal.life_tool == data_life(group + 1, place, LIFE_USED).number + 1)
        return "in use";
    return place == next_place(panel, group) ? "next" : "spare";
}

static void cell_text(enum life_field field, double value, char text[READOUT_SIZE])
{
    if (field == LIFE_TOOL)
        snprintf(text, READOUT_SIZE, "T%04.0f", value);
    else if (field == LIFE_IN_MINUTES)
        snprintf(text, READOUT_SIZE, "%s", value != 0 ? "min" : "uses");
    else
        snprintf(text, READOUT_SIZE, "%.*f", value == floor(value) ? 0 : 1, value);
}

static void draw_tools(struct panel *panel, const struct life_memory *cursor, struct canvas *canvas,
                       struct rect area)
{
    static const char *const headings[] = {"TOOL", "LIFE", "UNIT", "USED"};
    char text[READOUT_SIZE];

    snprintf(text, sizeof text, "%s, GROUP %02u", panel_title(panel), cursor->group + 1);
    struct rect inside = canvas_box(canvas, area, text);
    for (int field = 0; field < LIFE_FIELD_COUNT; field++)
        canvas_text_right(canvas, inside.x + (field + 1) * CELL_WIDTH, inside.y, STYLE_TITLE,
                          headings[field]);
    for (unsigned place = 0; place < LIFE_GROUP_TOOLS; place++) {
        struct rect cell = {inside.x, inside.y + 1 + (int)place, CELL_WIDTH, 1};

        for (int field = 0; field < LIFE_FIELD_COUNT; field++, cell.x += CELL_WIDTH) {
            cell_text(field, life(panel, cursor->group, place, field), text);
            table_draw_cell(canvas, cell, text, life(panel, cursor->group, place, LIFE_TOOL) == 0,
                            place == cursor->place && field == cursor->column);
        }
        canvas_text(canvas, cell.x + 2, cell.y, CELL_WIDTH,
                    has_life(panel, cursor->group, place) ? STYLE_GOOD : STYLE_FAULT,
                    state_of(panel, cursor->group, place));
    }
}

static void draw_groups(struct panel *panel, const struct life_memory *cursor,
                        struct canvas *canvas, struct rect area)
{
    struct rect inside = canvas_box(canvas, area, "GROUPS: + has life, ! is spent");
    unsigned across = (unsigned)(inside.width / GROUP_WIDTH);

    for (unsigned group = 0; group < group_count(panel); group++) {
        bool used = life(panel, group, 0, LIFE_TOOL) != 0;
        bool spent = used && next_place(panel, group) == LIFE_GROUP_TOOLS;
        enum style style = spent ? STYLE_FAULT : used ? STYLE_GOOD : STYLE_FAINT;

        canvas_print(canvas, inside.x + (int)(group % across) * GROUP_WIDTH,
                     inside.y + (int)(group / across), GROUP_WIDTH,
                     group == cursor->group ? STYLE_SELECTED : style, "%02u%c", group + 1,
                     spent  ? '!'
                     : used ? '+'
                            : ' ');
    }
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    static const struct crib cribs[] = {
        {"T101", "tool and offset"}, {"L50", "its life"},     {"N0", "in uses (N1: minutes)"},
        {"U0", "what it has used"},  {"P7", "go to group 7"}, {0},
    };
    struct rect top = {area.x, area.y, area.width, TABLE_HEIGHT};

    table_draw_side(panel, canvas, &top, TABLE_WIDTH, cribs);
    draw_tools(panel, memory, canvas, top);
    draw_groups(
        panel, memory, canvas,
        (struct rect){area.x, area.y + TABLE_HEIGHT, area.width, area.height - TABLE_HEIGHT});
}

/* A running program has already chosen its tools, and counts their use. */
static bool may_change(struct panel *panel)
{
    if (!data_flag(panel_data(panel), SETTING_TOOL_LIFE))
        return guard_refuse(panel, SETTING_TOOL_LIFE, "Tool life is off");
    if (panel_status(panel)->run == RUN_IDLE)
        return true;
    panel_refuse(panel, "Tool life is changed with no cycle under way");
    return false;
}

static void store(struct panel *panel, const struct life_memory *cursor, enum life_field field,
                  double value)
{
    if (!may_change(panel))
        return;
    if (cursor->place > 0 && life(panel, cursor->group, 0, LIFE_TOOL) == 0 && value != 0)
        panel_refuse(panel, "A group begins on its first row: give that a tool");
    else
        guard_store(panel, data_life(cursor->group + 1, cursor->place, field), value);
}

static void enter(struct panel *panel, struct life_memory *cursor, const char *entry)
{
    struct typed_word word;
    bool read = typed_word_parse(entry, &word) && word.has_number;
    const char *letter = strchr(letters, word.letter ? word.letter : letters[cursor->column]);

    if (read && word.letter == 'P' && word.number >= 1 && word.number <= group_count(panel))
        *cursor = (struct life_memory){.group = (unsigned)word.number - 1};
    else if (read && letter)
        store(panel, cursor, (enum life_field)(letter - letters), word.number);
    else
        panel_refuse(panel, "%.30s: type a number, alone or after T, L, N or U; or P1 to P%u",
                     entry, group_count(panel));
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct life_memory *cursor = memory;

    switch (stroke.key) {
    case PK_UP:
        cursor->place -= cursor->place > 0;
        return true;
    case PK_DOWN:
        cursor->place += cursor->place < LIFE_GROUP_TOOLS - 1;
        return true;
    case PK_PAGE_UP:
        cursor->group -= cursor->group > 0;
        return true;
    case PK_PAGE_DOWN:
        cursor->group += cursor->group < group_count(panel) - 1;
        return true;
    default:
        break;
    }
    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return table_column_key(&cursor->column, LIFE_FIELD_COUNT, stroke.key);
    enter(panel, cursor, panel_entry(panel));
    panel_set_entry(panel, "");
    return true;
}

static void renew(struct panel *panel, void *memory)
{
    const struct life_memory *cursor = memory;

    for (unsigned place = 0; place < LIFE_GROUP_TOOLS; place++)
        if (!may_change(panel) ||
            !guard_store(panel, data_life(cursor->group + 1, place, LIFE_USED), 0))
            return;
    panel_say(panel, "The tools of group %u are as new", cursor->group + 1);
}

static void ask_to_renew(struct panel *panel, void *memory)
{
    if (may_change(panel))
        panel_ask(panel, renew, "Count every tool of group %u as new?",
                  ((const struct life_memory *)memory)->group + 1);
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return data_flag(panel_data(panel), SETTING_TOOL_LIFE)
               ? "Type an entry, then {enter}. {page-up} and {page-down} change the group"
               : "Tool life is off, and nothing here acts. B002.0 turns it on";
}

static const struct soft_key soft_keys[] = {{"RENEW", ask_to_renew}, {0}};

static const struct page_memory memory_kind = {.size = sizeof(struct life_memory)};

const struct page tool_life_page = {.memory = &memory_kind,
                                    .entry = ENTRY_WORDS,
                                    .draw = draw,
                                    .key = take_key,
                                    .hint = hint,
                                    .soft_keys = soft_keys};
