/* PARAM: a bank of numbers. */
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"
#include "screens/pages/parameter_marks.h"

static enum bank bank_of(const struct panel *panel)
{
    return (enum bank)panel_argument(panel);
}

static int count_of(const struct panel *panel)
{
    return (int)parameter_count(panel_data(panel)->control, bank_of(panel));
}

static const struct parameter *parameter_at(const struct panel *panel, int index)
{
    return parameter_nth(panel_data(panel)->control, bank_of(panel), (size_t)index);
}

static struct datum datum_at(const struct panel *panel, int index)
{
    return (struct datum){DATUM_PARAMETER, (uint8_t)bank_of(panel),
                          parameter_at(panel, index)->number};
}

static void describe(const struct panel *panel, int index, struct explained_value *item)
{
    const struct parameter *parameter = parameter_at(panel, index);
    double value = data_get(panel_data(panel), datum_at(panel, index));
    struct text shown = text_start(item->value, sizeof item->value);
    struct text limits = text_start(item->limits, sizeof item->limits);

    parameter_label(panel, bank_of(panel), parameter->number, WHOLE_PARAMETER, item->label);
    text_add_fixed(&shown, value, parameter->decimals);
    text_add(&limits, "From ");
    text_add_number(&limits, parameter->min, parameter->decimals);
    text_add(&limits, " to ");
    text_add_number(&limits, parameter->max, parameter->decimals);
    text_add_unit(&limits, parameter->unit);
    text_add(&limits, ". Factory value ");
    text_add_number(&limits, parameter->factory, parameter->decimals);
    item->name = parameter->name;
    item->unit = parameter->unit;
    item->meaning = parameter->meaning;
    item->changed = value != parameter->factory;
    item->has_effect = parameter_has_effect(panel_data(panel)->control, bank_of(panel),
                                            parameter->number, WHOLE_PARAMETER);
}

static struct grid *grid_of(const struct panel *panel, void *memory)
{
    return &((struct grid *)memory)[bank_of(panel)];
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct value_list list = {count_of(panel), 5, describe};

    value_list_draw(panel, grid_of(panel, memory), canvas, area, &list);
    grid_draw_search_tip(canvas, area);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct grid *grid = grid_of(panel, memory);
    char label[PARAMETER_LABEL_SIZE];

    if (stroke.key == PK_INSERT) {
        parameter_toggle_mark(panel, key_of(datum_at(panel, grid->cursor)));
        return true;
    }
    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return grid_key(grid, count_of(panel), stroke.key);
    if (parameter_search(panel, bank_of(panel), grid))
        return true;
    struct datum datum = datum_at(panel, grid->cursor);
    parameter_label(panel, bank_of(panel), datum.number, WHOLE_PARAMETER, label);
    parameter_write(panel, key_of(datum), label, panel_entry(panel));
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return parameter_hint(panel, datum_at(panel, 0), "A value, then {enter}. * is not as shipped");
}

static const struct page_memory memory_kind = {.size = BANK_COUNT * sizeof(struct grid)};

const struct page data_parameter_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};

void parameter_show_number(struct panel *panel, struct key key)
{
    panel_show_as(panel, &data_parameter_page, key.datum.field);
    grid_of(panel, panel_memory_of(panel, &data_parameter_page))->cursor =
        parameter_index(panel_data(panel)->control, key.datum.field, key.datum.number);
}
