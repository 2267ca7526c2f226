#include "screens/widgets/table.h"

#include "core/machine/status.h"
#include "io/session.h"
#include "screens/readout.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { SIDE_WIDTH = 34, SIDE_WIDTH_MAX = 48, CRIB_KEYS_WIDTH = 6 };

static void draw_strip(struct panel *panel, struct canvas *canvas, struct rect *area)
{
    enum { HEIGHT = 4, NAME_WIDTH = 4, AXIS_WIDTH = 14 };
    static const enum readout shown[] = {READOUT_ABSOLUTE, READOUT_MACHINE};
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    area->height -= HEIGHT;
    struct rect inside = canvas_box(
        canvas, (struct rect){area->x, area->y + area->height, area->width, HEIGHT}, "POSITION");
    for (size_t row = 0; row < COUNT_OF(shown); row++, inside.y++) {
        canvas_text(canvas, inside.x, inside.y, NAME_WIDTH, STYLE_LABEL, row ? "MACH" : "ABS");
        for (int i = 0; i < count; i++) {
            int x = inside.x + NAME_WIDTH + i * AXIS_WIDTH;
            char text[READOUT_SIZE];

            readout_position(panel, shown[row], axes[i], text);
            canvas_put(canvas, x + 2, inside.y, STYLE_TITLE,
                       (uint32_t)readout_letter(panel, shown[row], axes[i]));
            canvas_text_right(canvas, x + AXIS_WIDTH, inside.y, STYLE_READOUT, text);
        }
    }
}

void table_draw_side(struct panel *panel, struct canvas *canvas, struct rect *area, int table_width,
                     const struct crib *cribs)
{
    enum axis axes[AXIS_MAX];
    int height = readout_axes(panel, axes) + 2;
    int width = area->width - table_width;

    if (width < SIDE_WIDTH) {
        draw_strip(panel, canvas, area);
        return;
    }
    width = width < SIDE_WIDTH_MAX ? width : SIDE_WIDTH_MAX;
    area->width -= width;
    int x = area->x + area->width;
    readout_box(panel, canvas, (struct rect){x, area->y, width / 2, height}, READOUT_ABSOLUTE);
    readout_box(panel, canvas, (struct rect){x + width / 2, area->y, width - width / 2, height},
                READOUT_RELATIVE);

    struct rect inside = canvas_box(
        canvas, (struct rect){x, area->y + height, width, area->height - height}, "WHAT TO TYPE");
    for (; cribs->keys && inside.height > 0; cribs++) {
        struct rect effect = {inside.x + CRIB_KEYS_WIDTH, inside.y, inside.width - CRIB_KEYS_WIDTH,
                              inside.height};
        int rows = canvas_wrap(canvas, effect, STYLE_TEXT, cribs->effect);

        canvas_text(canvas, inside.x, inside.y, CRIB_KEYS_WIDTH, STYLE_KEY, cribs->keys);
        inside.y += rows;
        inside.height -= rows;
    }
}

void table_draw_cell(struct canvas *canvas, struct rect cell, const char *text, bool is_zero,
                     bool at_cursor)
{
    canvas_text_right(canvas, cell.x + cell.width, cell.y, is_zero ? STYLE_FAINT : STYLE_VALUE,
                      text);
    if (at_cursor)
        canvas_restyle(canvas, (struct rect){cell.x + 1, cell.y, cell.width - 1, 1}, STYLE_CURSOR);
}

bool table_column_key(int *column, int count, enum panel_key key)
{
    if (key == PK_LEFT && *column > 0)
        --*column;
    if (key == PK_RIGHT && *column < count - 1)
        ++*column;
    return key == PK_LEFT || key == PK_RIGHT;
}

void table_variable_text(double value, char text[READOUT_SIZE])
{
    if (isnan(value))
        snprintf(text, READOUT_SIZE, "empty");
    else
        snprintf(text, READOUT_SIZE, fabs(value) < 1e10 && fabs(value) >= 1 ? "%.10g" : "%.6g",
                 value);
}

bool table_position_is_true(struct panel *panel)
{
    const struct status *status = panel_status(panel);
    const char *trouble = NULL;

    if (session_link(panel_session(panel))->state != SESSION_CONNECTED ||
        !session_settled(panel_session(panel)))
        trouble = "the board has not told its position";
    else if (status_in_motion(status))
        trouble = "the machine is moving";
    else if (status_latched(status, LATCH_MACHINE_LOCK))
        trouble = "under machine lock the position shown is not the tool's";
    if (trouble)
        panel_refuse(panel, "Nothing is measured: %s", trouble);
    return !trouble;
}

bool table_measure(struct panel *panel, enum axis axis, double reading, double *shift_mm)
{
    if (!table_position_is_true(panel))
        return false;
    *shift_mm = mm_from_nm(panel_status(panel)->absolute.axis[axis]) -
                reading * readout_unit_mm(panel, axis) / data_axis_scale(panel_data(panel), axis);
    return true;
}

bool table_read_addend(struct panel *panel, const char *entry, double *number)
{
    struct typed_word word;

    if (!typed_word_parse(entry, &word) || word.letter) {
        panel_refuse(panel, "Type a number first: +INPUT adds it to the marked cell");
        return false;
    }
    *number = word.number;
    return true;
}
