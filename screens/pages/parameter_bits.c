/* PARAM: a bank of bytes, each bit of which is a choice. */
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/pages/parameter_entry.h"
#include "screens/pages/parameter_marks.h"
#include "screens/widgets/bits.h"

#include <string.h>

struct bank_view {
    struct bits_cursor cursor;
    bool bit_by_bit; /* after CHANGE, a digit writes the bit at once */
};

static enum bank bank_of(const struct panel *panel)
{
    return (enum bank)panel_argument(panel);
}

static struct bank_view *view_of(const struct panel *panel, void *memory)
{
    return &((struct bank_view *)memory)[bank_of(panel)];
}

static int count_of(const struct panel *panel)
{
    return (int)parameter_count(panel_data(panel)->control, bank_of(panel));
}

static struct datum datum_at(const struct panel *panel, int index)
{
    const struct parameter *row =
        parameter_nth(panel_data(panel)->control, bank_of(panel), (size_t)index);

    return (struct datum){DATUM_PARAMETER, (uint8_t)bank_of(panel), row->number};
}

/* Returns the bits that have an effect. */
static unsigned explain(const struct panel *panel, struct datum datum,
                        struct bit_line lines[BYTE_BITS])
{
    const struct control *control = panel_data(panel)->control;
    unsigned value = (unsigned)data_get(panel_data(panel), datum);
    unsigned live = 0;

    for (int bit = 0; bit < BYTE_BITS; bit++) {
        const struct parameter_bit *row =
            parameter_find_bit(control, bank_of(panel), datum.number, bit);
        bool works = parameter_has_effect(control, bank_of(panel), datum.number, bit);

        lines[bit] = (struct bit_line){row ? row->name : NULL, row ? row->meaning : NULL,
                                       row && !works ? NO_EFFECT_MARK : NULL, value >> bit & 1};
        live |= (unsigned)works << bit;
    }
    return live;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct bits_cursor *cursor = &view_of(panel, memory)->cursor;
    struct rect detail = bits_arrange(cursor, canvas, area, panel_title(panel), count_of(panel));

    for (int i = cursor->grid.first; i < cursor->grid.end; i++) {
        struct datum datum = datum_at(panel, i);
        struct bit_line lines[BYTE_BITS];
        unsigned live = explain(panel, datum, lines);
        char label[PARAMETER_LABEL_SIZE];

        parameter_label(panel, bank_of(panel), datum.number, WHOLE_PARAMETER, label);
        bits_draw_byte(cursor, canvas, i, label, (unsigned)data_get(panel_data(panel), datum),
                       live);
        if (i == cursor->grid.cursor)
            bits_draw_detail(cursor, canvas, detail, label, lines);
    }
}

/* One digit is for the bit at the cursor, and eight are the byte. */
static void write_digits(struct panel *panel, const struct bits_cursor *cursor, const char *digits)
{
    size_t count = strlen(digits);
    struct key key = key_of(datum_at(panel, cursor->grid.cursor));
    char label[PARAMETER_LABEL_SIZE];

    if (strspn(digits, "01") != count || (count != 1 && count != BYTE_BITS)) {
        panel_refuse(panel, "%.20s: type 0 or 1 for the marked bit, or all eight bits", digits);
        panel_set_entry(panel, "");
        return;
    }
    if (count == 1)
        key.bit = (int8_t)bits_cursor_bit(cursor);
    parameter_label(panel, bank_of(panel), key.datum.number, key.bit, label);
    parameter_write(panel, key, label, digits);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct bank_view *view = view_of(panel, memory);
    bool is_bit =
        stroke.key == PK_CHARACTER && (stroke.character == '0' || stroke.character == '1');
    struct datum datum = datum_at(panel, view->cursor.grid.cursor);

    if (stroke.key == PK_INSERT) {
        parameter_toggle_mark(panel, (struct key){datum, (int8_t)bits_cursor_bit(&view->cursor)});
    } else if (stroke.key == PK_CHANGE) {
        view->bit_by_bit = !view->bit_by_bit && parameter_may_write(panel, datum);
        view->cursor.place = 0;
    } else if (view->bit_by_bit && is_bit && !*panel_entry(panel)) {
        write_digits(panel, &view->cursor, stroke.character == '1' ? "1" : "0");
    } else if (stroke.key != PK_INPUT || !*panel_entry(panel)) {
        return bits_key(&view->cursor, count_of(panel), stroke.key);
    } else if (!parameter_search(panel, bank_of(panel), &view->cursor.grid)) {
        write_digits(panel, &view->cursor, panel_entry(panel));
    }
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    return parameter_hint(panel, datum_at(panel, 0),
                          view_of(panel, memory)->bit_by_bit
                              ? "BIT BY BIT: ← → pick one, 0 or 1 writes it. {change} leaves"
                              : "← → pick a bit. Type 0 or 1, or all eight bits, then {enter}");
}

/* Whoever comes back to the page does not expect one digit to write a parameter. */
static void end_bit_by_bit(struct panel *panel, void *memory)
{
    (void)panel;
    for (int bank = 0; bank < BANK_COUNT; bank++)
        ((struct bank_view *)memory)[bank].bit_by_bit = false;
}

static const struct page_memory memory_kind = {.size = BANK_COUNT * sizeof(struct bank_view),
                                               .reset = end_bit_by_bit};

const struct page bit_parameter_page = {.memory = &memory_kind,
                                        .entry = ENTRY_WORDS,
                                        .draw = draw,
                                        .key = take_key,
                                        .leave = end_bit_by_bit,
                                        .hint = hint};

void parameter_show_bit(struct panel *panel, struct key key)
{
    panel_show_as(panel, &bit_parameter_page, key.datum.field);

    struct bits_cursor *cursor =
        &view_of(panel, panel_memory_of(panel, &bit_parameter_page))->cursor;

    cursor->grid.cursor =
        parameter_index(panel_data(panel)->control, key.datum.field, key.datum.number);
    cursor->place = BYTE_BITS - 1 - key.bit;
}
