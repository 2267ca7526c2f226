/* The origins of the work coordinate systems. */
#include "screens/offset/work.h"

#include "core/machine/status.h"
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { NAME_WIDTH = 8, LENGTH_WIDTH = 11, FIRST_CODE = 54 };

struct work_memory {
    struct grid grid;
    int column;
};

static int system_count(const struct panel *panel)
{
    return panel_data(panel)->control->shape->work_systems;
}

void work_system_name(int system, char name[READOUT_SIZE])
{
    if (system == WORK_EXTERNAL)
        snprintf(name, READOUT_SIZE, "EXT");
    else if (system <= WORK_G59)
        snprintf(name, READOUT_SIZE, "G%d", FIRST_CODE + system - WORK_G54);
    else
        snprintf(name, READOUT_SIZE, "G54 P%d", system - WORK_G59);
}

static int kept_system(const struct panel *panel)
{
    return (int)data_get(panel_data(panel), (struct datum){DATUM_STATE, STATE_WORK_SYSTEM, 0});
}

/* G92 has made a system that owes nothing to the stored ones. */
static bool is_floating(const struct panel *panel)
{
    return kept_system(panel) == WORK_EXTERNAL;
}

static bool is_in_force(const struct panel *panel, int system)
{
    int by_code = WORK_G54 + panel_status(panel)->modal.code[GROUP_WORK] / 10 - FIRST_CODE;
    int kept = kept_system(panel);

    /* The extra systems all share G54's code. */
    return !is_floating(panel) &&
           system == (by_code == WORK_G54 && kept > WORK_G59 ? kept : by_code);
}

/* What a number after an axis's letter is multiplied by, to be added to the machine position. 0
 * where the number is itself the origin. */
static double entry_sign(const struct panel *panel)
{
    return data_setting(panel_data(panel), SETTING_WORK_ENTRY_SIGN);
}

static void draw_row(struct panel *panel, const struct work_memory *work, struct canvas *canvas,
                     int system)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    struct rect place = grid_cell(&work->grid, system);
    bool at_cursor = system == work->grid.cursor;
    char text[READOUT_SIZE];

    work_system_name(system, text);
    canvas_text(canvas, place.x, place.y, NAME_WIDTH, at_cursor ? STYLE_SELECTED : STYLE_TITLE,
                text);
    if (is_in_force(panel, system))
        canvas_put(canvas, place.x - 1, place.y, STYLE_READOUT, U'●');
    for (int i = 0; i < count; i++) {
        double value = data_get(panel_data(panel), work_datum(system, axes[i]));
        struct rect cell = {place.x + NAME_WIDTH + i * LENGTH_WIDTH, place.y, LENGTH_WIDTH, 1};

        readout_length(panel, axes[i], value, text);
        table_draw_cell(canvas, cell, text, value == 0, at_cursor && i == work->column);
    }
}

static const struct crib *cribs_of(const struct panel *panel)
{
    static const struct crib cribs[] = {
        {"W0.5", "add to Z (U: to X)"},
        {"Z-120", "origin at machine Z-120"},
        {"-120", "set the marked cell"},
        {"=0", "the tool is at 0 here, on the marked axis of the system in force"},
        {0},
    };
    static const struct crib from_machine[] = {
        {"X0", "the origin is where X is now (or Y, Z)"},
        {"-120", "set the marked cell"},
        {"=5", "the tool is at 5 here, on the marked axis of the system in force"},
        {"P6", "go to G54 P6"},
        {0},
    };
    bool has_increments = readout_letter(panel, READOUT_RELATIVE, AXIS_X) !=
                          readout_letter(panel, READOUT_ABSOLUTE, AXIS_X);

    if (entry_sign(panel) != 0)
        return from_machine;
    return has_increments ? cribs : cribs + 1;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct work_memory *work = memory;
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    table_draw_side(panel, canvas, &area, NAME_WIDTH + count * LENGTH_WIDTH + 4, cribs_of(panel));
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    for (int i = 0; i < count; i++)
        canvas_put(canvas, inside.x + NAME_WIDTH + (i + 1) * LENGTH_WIDTH - 1, inside.y,
                   STYLE_TITLE, (uint32_t)data_axis_letter(panel_data(panel), axes[i]));
    inside.y += 2;
    inside.height -= 2;
    grid_arrange(&work->grid, canvas, inside, system_count(panel), 0);
    for (int system = work->grid.first; system < work->grid.end; system++)
        draw_row(panel, work, canvas, system);
}

static void store(struct panel *panel, int system, enum axis axis, double mm, bool add)
{
    double old = data_get(panel_data(panel), work_datum(system, axis));
    char name[READOUT_SIZE];
    char before[READOUT_SIZE];
    char after[READOUT_SIZE];

    if (!guard_store(panel, work_datum(system, axis), add ? old + mm : mm))
        return;
    work_system_name(system, name);
    readout_length(panel, axis, old, before);
    readout_length(panel, axis, data_get(panel_data(panel), work_datum(system, axis)), after);
    panel_say(panel, "%s %c: %s → %s", name, data_axis_letter(panel_data(panel), axis), before,
              after);
}

static void measure(struct panel *panel, int system, enum axis axis, double reading)
{
    double shift_mm;

    if (system == WORK_EXTERNAL ? is_floating(panel) : !is_in_force(panel, system))
        panel_refuse(panel, "Only the system in force (●) is measured: choose it by MDI first");
    else if (table_measure(panel, axis, reading, &shift_mm))
        store(panel, system, axis, shift_mm * data_axis_scale(panel_data(panel), axis), true);
}

static void take_machine(struct panel *panel, int system, enum axis axis, double number)
{
    double beyond_mm = entry_sign(panel) * number * readout_unit_mm(panel, axis);

    if (table_position_is_true(panel))
        store(panel, system, axis, mm_from_nm(panel_status(panel)->machine.axis[axis]) + beyond_mm,
              false);
}

int work_system_named(const struct panel *panel, const char *entry)
{
    int number = grid_search_number(entry + 1, "");

    if (entry[0] == 'G' && number >= FIRST_CODE && number - FIRST_CODE <= WORK_G59 - WORK_G54)
        return WORK_G54 + number - FIRST_CODE;
    if (entry[0] == 'P' && number > 0 && number < system_count(panel) - WORK_G59)
        return WORK_G59 + number;
    return -1;
}

double work_origin_at(const struct panel *panel, enum axis axis, double machine_mm)
{
    return machine_mm - data_get(panel_data(panel), work_datum(WORK_EXTERNAL, axis));
}

static bool enter(struct panel *panel, const struct work_memory *work, const char *entry)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    bool measuring = entry[0] == '=';
    struct typed_word word;

    if (!typed_word_parse(entry + measuring, &word))
        return false;
    bool from_machine = word.letter && !measuring && entry_sign(panel) != 0;

    if (!word.has_number && !from_machine)
        return false;
    for (int i = 0; i < count; i++) {
        bool named = word.letter ? word.letter == readout_letter(panel, READOUT_ABSOLUTE, axes[i])
                                 : i == work->column;
        bool adds = !measuring && word.letter == readout_letter(panel, READOUT_RELATIVE, axes[i]);

        if (named && measuring)
            measure(panel, work->grid.cursor, axes[i], word.number);
        else if (named && from_machine)
            take_machine(panel, work->grid.cursor, axes[i], word.number);
        else if (named || adds)
            store(panel, work->grid.cursor, axes[i], word.number * readout_unit_mm(panel, axes[i]),
                  !named);
        if (named || adds)
            return true;
    }
    return false;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct work_memory *work = memory;
    enum axis axes[AXIS_MAX];
    const char *entry = panel_entry(panel);

    if (stroke.key != PK_INPUT || !*entry)
        return table_column_key(&work->column, readout_axes(panel, axes), stroke.key) ||
               grid_key(&work->grid, system_count(panel), stroke.key);
    int system = work_system_named(panel, entry);
    if (system >= 0)
        work->grid.cursor = system;
    else if (!enter(panel, work, entry))
        panel_refuse(panel, "%.40s: type a number, or one axis's letter and a number", entry);
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    if (entry_sign(panel) != 0)
        return "A number sets the cell. X0 puts the origin where X is now. P6 finds G54 P6";
    return "Type a number, or =0 if the tool is at 0, then {enter}. EXT shifts every system";
}

static void add_entry(struct panel *panel, void *memory)
{
    const struct work_memory *work = memory;
    enum axis axes[AXIS_MAX];
    double number;

    if (work->column < readout_axes(panel, axes) &&
        table_read_addend(panel, panel_entry(panel), &number))
        store(panel, work->grid.cursor, axes[work->column],
              number * readout_unit_mm(panel, axes[work->column]), true);
    panel_set_entry(panel, "");
}

static const struct soft_key soft_keys[] = {{"+INPUT", add_entry}, {0}};

static void open_on_g54(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct work_memory *)memory)->grid.cursor = WORK_G54;
}

static const struct page_memory memory_kind = {.size = sizeof(struct work_memory),
                                               .open = open_on_g54};

const struct page work_page = {.memory = &memory_kind,
                               .entry = ENTRY_WORDS,
                               .draw = draw,
                               .key = take_key,
                               .hint = hint,
                               .soft_keys = soft_keys};
