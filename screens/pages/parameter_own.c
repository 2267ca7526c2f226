/* PARAM: swarf's own keys, the same on every control. */
#include "core/data/own.h"
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"

#include <stdio.h>

/* The last row is m.ignore. */
static int count_of_keys(void)
{
    return (int)own_key_count() + 1;
}

static struct key key_at(int index)
{
    if (own_key_nth((size_t)index))
        return key_of((struct datum){DATUM_OWN, 0, (uint16_t)index});
    return key_of((struct datum){DATUM_M_IGNORE, 0, 0});
}

static void describe(const struct panel *panel, int index, struct explained_value *item)
{
    const struct data *data = panel_data(panel);
    const struct own_key *own = own_key_nth((size_t)index);
    struct key key = key_at(index);
    double factory = data_factory(data->control, key.datum);

    key_name(data->control, key, item->label);
    key_value(data, key, item->value);
    item->name = "";
    item->unit = own ? own->unit : "";
    item->meaning = key_help(data->control, key);
    item->has_effect = true;
    item->changed = own ? data_get(data, key.datum) != factory : item->value[0] != '\0';
    if (own)
        snprintf(item->limits, sizeof item->limits, "From 0 to %.10g%s%s. Factory value %g",
                 own->max, *own->unit ? " " : "", own->unit, factory);
    else
        snprintf(item->limits, sizeof item->limits,
                 "Numbers with commas, or all. DELETE empties it");
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct value_list list = {count_of_keys(), 17, describe};

    value_list_draw(panel, memory, canvas, area, &list);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct grid *grid = memory;
    struct key key = key_at(grid->cursor);
    bool empties = stroke.key == PK_DELETE && key.datum.kind == DATUM_M_IGNORE;
    char name[KEY_NAME_SIZE];

    if (!empties && (stroke.key != PK_INPUT || !*panel_entry(panel)))
        return grid_key(grid, count_of_keys(), stroke.key);
    key_name(panel_data(panel)->control, key, name);
    parameter_write(panel, key, name, empties ? "" : panel_entry(panel));
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return parameter_hint(panel, key_at(0).datum, "A value, then {enter}. * is not as shipped");
}

static const struct page_memory memory_kind = {.size = sizeof(struct grid)};

const struct page own_key_page = {
    .memory = &memory_kind, .entry = ENTRY_TEXT, .draw = draw, .key = take_key, .hint = hint};
