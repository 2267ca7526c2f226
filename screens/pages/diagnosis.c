/* DIAG: the machine's live signals at the vendor's addresses. */
#include "core/machine/diagnosis.h"
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/widgets/bits.h"

#include <inttypes.h>
#include <stdio.h>

#define NOT_LIVE_MARK "(not live)"

enum { ADDRESSES_MAX = 1024, LABEL_SIZE = 12 };

/* The rows that share one area and number. */
struct address {
    const struct diagnosis_row *rows;
    int count;
};

struct part {
    struct bits_cursor cursor;
    struct address addresses[ADDRESSES_MAX];
    int count;
};

static void gather_table(struct part *parts, const struct logic *logic)
{
    for (size_t i = 0; i < logic->diagnosis_count; i++) {
        const struct diagnosis_row *row = &logic->diagnosis[i];
        struct part *part = &parts[row->area ? DIAGNOSIS_OF_LADDER : DIAGNOSIS_OF_CNC];

        if (i > 0 && row[-1].area == row->area && row[-1].number == row->number)
            part->addresses[part->count - 1].count++;
        else if (part->count < ADDRESSES_MAX)
            part->addresses[part->count++] = (struct address){row, 1};
    }
}

static void gather(struct panel *panel, void *memory)
{
    for (const struct logic *logic = panel_data(panel)->control->logic; logic; logic = logic->next)
        gather_table(memory, logic);
}

static struct part *part_of(const struct panel *panel, void *memory)
{
    return &((struct part *)memory)[panel_argument(panel)];
}

static void label_of(const struct diagnosis_row *row, char label[LABEL_SIZE])
{
    snprintf(label, LABEL_SIZE, "%.1s%03u", (char[]){row->area, '\0'}, row->number);
}

static void draw_number(struct panel *panel, const struct part *part, struct canvas *canvas,
                        int index, struct rect detail)
{
    const struct diagnosis_row *row = part->addresses[index].rows;
    int64_t value = diagnosis_read(row, panel_status(panel), panel_data(panel));
    bool live = row->probe != PROBE_NONE;
    char label[LABEL_SIZE];

    label_of(row, label);
    canvas_print(canvas, bits_draw_label(&part->cursor, canvas, index, label),
                 grid_cell(&part->cursor.grid, index).y, BITS_ITEM_WIDTH,
                 live ? STYLE_VALUE : STYLE_FAINT, "%8" PRId64, value);
    if (index != part->cursor.grid.cursor)
        return;
    struct rect inside = canvas_box(canvas, detail, label);
    canvas_print(canvas, inside.x, inside.y, inside.width, STYLE_READOUT, "%" PRId64 "  %s %s",
                 value, row->name, live ? "" : NOT_LIVE_MARK);
    canvas_wrap(canvas, (struct rect){inside.x, inside.y + 2, inside.width, inside.height - 2},
                STYLE_TEXT, row->explanation);
}

static void draw_byte(struct panel *panel, const struct part *part, struct canvas *canvas,
                      int index, struct rect detail)
{
    const struct address *address = &part->addresses[index];
    struct bit_line lines[BYTE_BITS] = {0};
    unsigned value = 0;
    unsigned live = 0;
    char label[LABEL_SIZE];

    for (int i = 0; i < address->count; i++) {
        const struct diagnosis_row *row = &address->rows[i];
        bool on = diagnosis_read(row, panel_status(panel), panel_data(panel)) != 0;
        bool works = row->probe != PROBE_NONE;

        lines[row->bit] =
            (struct bit_line){row->name, row->explanation, works ? NULL : NOT_LIVE_MARK, on};
        value |= (unsigned)on << row->bit;
        live |= (unsigned)works << row->bit;
    }
    label_of(address->rows, label);
    bits_draw_byte(&part->cursor, canvas, index, label, value, live);
    if (index == part->cursor.grid.cursor)
        bits_draw_detail(&part->cursor, canvas, detail, label, lines);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct part *part = part_of(panel, memory);
    struct rect detail = bits_arrange(&part->cursor, canvas, area, panel_title(panel), part->count);

    for (int i = part->cursor.grid.first; i < part->cursor.grid.end; i++) {
        if (part->addresses[i].rows->bit == DIAGNOSIS_WHOLE)
            draw_number(panel, part, canvas, i, detail);
        else
            draw_byte(panel, part, canvas, i, detail);
    }
}

/* The P may be left out, since nothing else is typed here; so may the area's letter. */
static void search(struct panel *panel, struct part *part)
{
    const char *wanted = panel_entry(panel);

    grid_is_search(wanted, &wanted);
    for (int i = 0; i < part->count; i++) {
        const struct diagnosis_row *row = part->addresses[i].rows;
        if (grid_search_number(wanted, (char[]){row->area, '\0'}) == row->number) {
            part->cursor.grid.cursor = i;
            return;
        }
    }
    panel_refuse(panel, "%.20s is not on this page. {diagnosis} turns to the next", wanted);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct part *part = part_of(panel, memory);

    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return bits_key(&part->cursor, part->count, stroke.key);
    search(panel, part);
    panel_set_entry(panel, "");
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return panel_argument(panel) == DIAGNOSIS_OF_LADDER
               ? "Read only. ← → pick a bit. An address such as Y0, then {enter}, goes there"
               : "Read only. ← → pick a bit. A number, then {enter}, goes there";
}

static const struct page_memory memory_kind = {.size = DIAGNOSIS_PARTS * sizeof(struct part),
                                               .open = gather};

const struct page diagnosis_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};
