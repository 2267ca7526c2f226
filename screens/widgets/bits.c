#include "screens/widgets/bits.h"

#include "screens/widgets/table.h"

#include <stdio.h>

enum { NAME_WIDTH = 8, MEANING_X = 5 + NAME_WIDTH, LABEL_WIDTH = 5 };

bool bits_key(struct bits_cursor *cursor, int count, enum panel_key key)
{
    return table_column_key(&cursor->place, BYTE_BITS, key) || grid_key(&cursor->grid, count, key);
}

struct rect bits_arrange(struct bits_cursor *cursor, struct canvas *canvas, struct rect area,
                         const char *title, int count)
{
    area.height -= BITS_DETAIL_HEIGHT;
    grid_arrange(&cursor->grid, canvas, canvas_box(canvas, area, title), count, BITS_ITEM_WIDTH);
    grid_draw_search_tip(canvas, area);
    return (struct rect){area.x, area.y + area.height, area.width, BITS_DETAIL_HEIGHT};
}

int bits_draw_label(const struct bits_cursor *cursor, struct canvas *canvas, int index,
                    const char *label)
{
    struct rect cell = grid_cell(&cursor->grid, index);

    return 1 + canvas_text(canvas, cell.x, cell.y, LABEL_WIDTH,
                           index == cursor->grid.cursor ? STYLE_SELECTED : STYLE_LABEL, label);
}

void bits_draw_byte(const struct bits_cursor *cursor, struct canvas *canvas, int index,
                    const char *label, unsigned value, unsigned live)
{
    int x = bits_draw_label(cursor, canvas, index, label);
    int y = grid_cell(&cursor->grid, index).y;

    for (int bit = BYTE_BITS - 1; bit >= 0; bit--) {
        unsigned on = value >> bit & 1;
        enum style style = on ? STYLE_READOUT : STYLE_TEXT;

        if (!(live >> bit & 1))
            style = STYLE_FAINT;
        if (index == cursor->grid.cursor && bit == bits_cursor_bit(cursor))
            style = STYLE_CURSOR;
        x = canvas_put(canvas, x, y, style, '0' + on);
    }
}

/* Returns the rows it took: only the bit at the cursor may take two. */
static int draw_line(struct canvas *canvas, struct rect area, int bit, const struct bit_line *line,
                     bool at_cursor)
{
    struct rect words = {area.x + MEANING_X, area.y, area.width - MEANING_X, 2};
    enum style style = line->mark || !line->meaning ? STYLE_FAINT : STYLE_TEXT;
    char text[400];

    canvas_print(canvas, area.x, area.y, 2, at_cursor ? STYLE_CURSOR : STYLE_LABEL, ".%d", bit);
    canvas_put(canvas, area.x + 3, area.y, line->value ? STYLE_READOUT : style,
               line->value ? '1' : '0');
    canvas_text(canvas, area.x + 5, area.y, NAME_WIDTH - 1, STYLE_LABEL,
                line->name ? line->name : "");
    snprintf(text, sizeof text, "%s%s%s", line->mark ? line->mark : "", line->mark ? " " : "",
             line->meaning ? line->meaning : "not used");
    if (at_cursor)
        return canvas_wrap(canvas, words, STYLE_VALUE, text) > 1 ? 2 : 1;
    canvas_line(canvas, words, style, text);
    return 1;
}

void bits_draw_detail(const struct bits_cursor *cursor, struct canvas *canvas, struct rect area,
                      const char *title, const struct bit_line lines[BYTE_BITS])
{
    struct rect inside = canvas_box(canvas, area, title);

    for (int bit = BYTE_BITS - 1; bit >= 0; bit--)
        inside.y += draw_line(canvas, inside, bit, &lines[bit], bit == bits_cursor_bit(cursor));
}
