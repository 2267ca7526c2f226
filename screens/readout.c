#include "screens/readout.h"

#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/widgets/large_text.h"

#include <stdio.h>
#include <string.h>

enum { PLAIN_WIDTH = 16 };

int readout_axes(const struct panel *panel, enum axis axes[AXIS_MAX])
{
    int count = 0;

    for (enum axis axis = AXIS_X; axis < AXIS_MAX; axis++)
        if (data_axes(panel_data(panel)) & AXIS_BIT(axis))
            axes[count++] = axis;
    return count;
}

char readout_letter(const struct panel *panel, enum readout readout, enum axis axis)
{
    const char *letters = panel_layout(panel)->increment_letters;

    if (readout == READOUT_RELATIVE && axis < strlen(letters))
        return letters[axis];
    return data_axis_letter(panel_data(panel), axis);
}

double readout_unit_mm(const struct panel *panel, enum axis axis)
{
    bool inch = panel_status(panel)->modal.inch && !data_axis_is_rotary(panel_data(panel), axis);

    return inch ? MM_PER_INCH : 1;
}

static int decimals_of(const struct panel *panel, enum axis axis)
{
    return 3 + (readout_unit_mm(panel, axis) > 1) +
           data_flag(panel_data(panel), SETTING_FINE_INCREMENT);
}

void readout_length(const struct panel *panel, enum axis axis, double mm, char text[READOUT_SIZE])
{
    struct text out = text_start(text, READOUT_SIZE);

    text_add_fixed(&out, mm / readout_unit_mm(panel, axis), decimals_of(panel, axis));
}

void readout_position(const struct panel *panel, enum readout readout, enum axis axis,
                      char text[READOUT_SIZE])
{
    const struct status *status = panel_status(panel);
    const struct point *points[] = {[READOUT_RELATIVE] = &status->relative,
                                    [READOUT_ABSOLUTE] = &status->absolute,
                                    [READOUT_MACHINE] = &status->machine,
                                    [READOUT_TO_GO] = &status->to_go};
    double mm = mm_from_nm(points[readout]->axis[axis]);

    readout_length(panel, axis, mm * data_axis_scale(panel_data(panel), axis), text);
}

int readout_digits(const struct panel *panel)
{
    return snprintf(NULL, 0, "%u", panel_layout(panel)->highest_number);
}

void readout_program(const struct panel *panel, uint32_t program, char text[READOUT_SIZE])
{
    if (program == PROGRAM_NONE || program == PROGRAM_MDI)
        snprintf(text, READOUT_SIZE, "%s", program == PROGRAM_MDI ? "MDI" : "O----");
    else if (program == PROGRAM_PROBE)
        snprintf(text, READOUT_SIZE, "PROBE");
    else
        snprintf(text, READOUT_SIZE, "O%0*u", readout_digits(panel), (unsigned)program);
}

void readout_place(const struct panel *panel, uint32_t program, uint32_t line,
                   char text[READOUT_SIZE])
{
    char name[READOUT_SIZE];

    readout_program(panel, program, name);
    text[0] = '\0';
    if (program != PROGRAM_NONE)
        snprintf(text, READOUT_SIZE, "%.11s line %u", name, (unsigned)line);
}

void readout_tool(const struct panel *panel, char text[READOUT_SIZE])
{
    const struct status *status = panel_status(panel);

    if (panel_data(panel)->control->kind == MACHINE_LATHE)
        snprintf(text, READOUT_SIZE, "T%02u%02u", status->tool, status->modal.offset_number);
    else
        snprintf(text, READOUT_SIZE, "T%04u", status->tool);
}

static void quantity(double value, int decimals, const char *unit, char text[READOUT_SIZE])
{
    struct text out = text_start(text, READOUT_SIZE);

    text_add_number(&out, value, decimals);
    text_add(&out, unit);
}

void readout_rate(const struct panel *panel, double mm_per_min, char text[READOUT_SIZE])
{
    if (panel_status(panel)->modal.inch)
        quantity(mm_per_min / MM_PER_INCH, 2, " in/min", text);
    else
        quantity(mm_per_min, mm_per_min < 10, " mm/min", text);
}

void readout_feed(const struct panel *panel, char text[READOUT_SIZE])
{
    const struct modal *modal = &panel_status(panel)->modal;

    if (modal->per_rev)
        quantity(modal->feed / readout_unit_mm(panel, AXIS_X), 4,
                 modal->inch ? " in/rev" : " mm/rev", text);
    else
        readout_rate(panel, modal->feed, text);
}

void readout_step(const struct panel *panel, unsigned increments, char text[READOUT_SIZE])
{
    int decimals = decimals_of(panel, AXIS_X);

    quantity(increments / pow(10, decimals), decimals,
             panel_status(panel)->modal.inch ? " in" : " mm", text);
}

void readout_speed(const struct panel *panel, char text[READOUT_SIZE])
{
    const double m_per_foot = 0.3048;
    const struct modal *modal = &panel_status(panel)->modal;

    if (!modal->constant_surface)
        quantity(modal->spindle_rpm, 0, " r/min", text);
    else if (modal->inch)
        quantity(modal->surface_m_per_min / m_per_foot, 0, " ft/min", text);
    else
        quantity(modal->surface_m_per_min, 0, " m/min", text);
}

void readout_fact(struct canvas *canvas, struct rect area, int row, const char *label,
                  const char *value)
{
    if (row >= area.height)
        return;
    int x = canvas_text(canvas, area.x, area.y + row, area.width, STYLE_LABEL, label) + 1;
    int room = area.x + area.width - x;
    int spare = room - canvas_text_width(value);
    canvas_text(canvas, x + (spare > 0 ? spare : 0), area.y + row, room, STYLE_VALUE, value);
}

int readout_lamp(struct canvas *canvas, int x, int y, const char *name, bool lit, enum style style)
{
    x = canvas_print(canvas, x, y, canvas->width, lit ? style : STYLE_FAINT, "%s%s",
                     lit ? "●" : "○", name);
    return canvas_put(canvas, x, y, STYLE_TEXT, ' ');
}

/* Returns whether the digits are large. With no canvas, only that. */
static bool draw_column(struct panel *panel, struct canvas *canvas, struct rect inside,
                        enum readout readout, const enum axis *axes, int count)
{
    char numbers[AXIS_MAX][READOUT_SIZE];
    int longest = (int)strlen("-000.000");
    char widest[2 * READOUT_SIZE];

    for (int i = 0; i < count; i++) {
        readout_position(panel, readout, axes[i], numbers[i]);
        longest = (int)strlen(numbers[i]) > longest ? (int)strlen(numbers[i]) : longest;
    }
    snprintf(widest, sizeof widest, "X .%0*d", longest - 1, 0);

    struct large_size size = large_text_fit(widest, count, inside);

    if (canvas)
        size = large_text_legible(canvas, size);
    int width = size.dot ? large_text_width(widest, size) : PLAIN_WIDTH;
    int height = large_text_height(size);
    int gap = (inside.height - count * height + count) / (count + 1);

    width = width < inside.width ? width : inside.width;
    gap = gap < height ? gap : height;
    if (count * (height + gap) - gap > inside.height)
        gap = 0;
    int x = inside.x + (inside.width - width) / 2;
    int y = inside.y + (inside.height - count * (height + gap) + gap) / 2;
    for (int i = 0; canvas && i < count; i++, y += height + gap) {
        char letter[] = {readout_letter(panel, readout, axes[i]), '\0'};
        bool typed = readout == READOUT_RELATIVE && strcmp(panel_entry(panel), letter) == 0;

        large_text_draw(canvas, x, y, typed ? STYLE_CAUTION : STYLE_TITLE, letter, size);
        large_text_draw(canvas, x + width - large_text_width(numbers[i], size), y,
                        readout == READOUT_ABSOLUTE ? STYLE_READOUT : STYLE_VALUE, numbers[i],
                        size);
    }
    return size.dot > 0;
}

/* Where only three axes fit in large digits, the others stand beside them in small ones. */
static bool draw_axes(struct panel *panel, struct canvas *canvas, struct rect inside,
                      enum readout readout)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    struct rect left = {inside.x, inside.y, inside.width - PLAIN_WIDTH - 2, inside.height};
    struct rect right = {left.x + left.width, inside.y, PLAIN_WIDTH, inside.height};

    if (count <= AXIS_4 || draw_column(panel, NULL, inside, readout, axes, count) ||
        !draw_column(panel, NULL, left, readout, axes, AXIS_4))
        return draw_column(panel, canvas, inside, readout, axes, count);
    draw_column(panel, canvas, right, readout, axes + AXIS_4, count - AXIS_4);
    return draw_column(panel, canvas, left, readout, axes, AXIS_4);
}

/* The same figures in plain text, on the frame: for a screen reader, a script or a copy. */
static void draw_caption(struct panel *panel, struct canvas *canvas, struct rect frame,
                         enum readout readout, int first_x)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    char caption[(AXIS_MAX + 1) * READOUT_SIZE];
    struct text out = text_start(caption, sizeof caption);
    int end_x = frame.x + frame.width - 2;

    for (int i = 0; i < count; i++) {
        char number[READOUT_SIZE];

        readout_position(panel, readout, axes[i], number);
        text_add(&out, (char[]){' ', readout_letter(panel, readout, axes[i]), ' ', '\0'});
        text_add(&out, number);
        text_add_char(&out, ' ');
    }
    text_add(&out, panel_status(panel)->modal.inch ? " inch " : " mm ");
    if (canvas_text_width(caption) <= end_x - first_x)
        canvas_text_right(canvas, end_x, frame.y, STYLE_LABEL, caption);
}

void readout_titled(struct panel *panel, struct canvas *canvas, struct rect area,
                    enum readout readout, const char *title)
{
    if (draw_axes(panel, canvas, canvas_box(canvas, area, title), readout))
        draw_caption(panel, canvas, area, readout, area.x + canvas_text_width(title) + 3);
}

void readout_box(struct panel *panel, struct canvas *canvas, struct rect area, enum readout readout)
{
    static const char *const titles[] = {"RELATIVE", "ABSOLUTE", "MACHINE", "DIST TO GO"};

    readout_titled(panel, canvas, area, readout, titles[readout]);
}

static int draw_g_codes(const struct modal *modal, struct canvas *canvas, struct rect inside)
{
    char codes[GROUP_COUNT * 10];
    struct text out = text_start(codes, sizeof codes);

    for (int group = 0; group < GROUP_COUNT; group++) {
        if (modal->code[group] == CODE_NONE)
            continue;
        text_add(&out, modal->code[group] < 100 ? "G0" : "G");
        text_add_number(&out, modal->code[group] / 10.0, 1);
        text_add_char(&out, ' ');
    }
    return canvas_wrap(canvas, inside, STYLE_CODE_G, codes);
}

void readout_modal(struct panel *panel, struct canvas *canvas, struct rect inside)
{
    const struct status *status = panel_status(panel);
    int row = draw_g_codes(&status->modal, canvas, inside);
    int spindle = status->spindle_direction > 0 ? 3 : status->spindle_direction < 0 ? 4 : 5;
    char text[READOUT_SIZE];

    if (row < inside.height)
        canvas_print(canvas, inside.x, inside.y + row, inside.width, STYLE_CODE_M, "M%02d M%02d",
                     spindle, status->coolant ? 8 : 9);
    if (panel_data(panel)->control->kind == MACHINE_MILL && row < inside.height) {
        snprintf(text, sizeof text, "NEXT T%02u", status->modal.tool);
        canvas_text_right(canvas, inside.x + inside.width, inside.y + row, STYLE_VALUE, text);
    }
    readout_feed(panel, text);
    readout_fact(canvas, inside, row + 1, "F", text);
    readout_speed(panel, text);
    readout_fact(canvas, inside, row + 2, "S", text);
    readout_tool(panel, text);
    readout_fact(canvas, inside, row + 3, "T", text + 1);
}
