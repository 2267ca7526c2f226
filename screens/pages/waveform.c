/* DIAG: an axis's commanded speed, acceleration or jerk against time. They are differences of the
 * positions that the board reports, so whatever is shorter than the gap between reports is lost. */
#include "core/machine/status.h"
#include "screens/pages/pages.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { SAMPLES_MAX = 4096, SAMPLE_GAP_MS = 15, ORDER_MAX = 3, SCALE_WIDTH = 10 };
enum { SPAN_FIRST_S = 10, SPAN_MAX_S = 60 };
enum { FIELD_AXIS, FIELD_ORDER, FIELD_SPAN, FIELD_HEIGHT, FIELD_COUNT };

static const struct {
    const char *name, *unit;
    double per_second; /* what 1 mm/s, mm/s2 or mm/s3 is in that unit */
} orders[ORDER_MAX] = {{"SPEED", "mm/min", 60}, {"ACCEL", "mm/s2", 1}, {"JERK", "mm/s3", 1}};

struct sample {
    uint64_t clock_ms;
    struct point machine;
};

struct wave_memory {
    bool recording;
    int field, column, order;
    double span_s, height; /* a height of 0 fits the curve */
    size_t taken;
    struct sample ring[SAMPLES_MAX];
};

static const struct sample *sample_back(const struct wave_memory *page, size_t age)
{
    return &page->ring[(page->taken - 1 - age) % SAMPLES_MAX];
}

static void record(struct panel *panel, void *memory)
{
    struct wave_memory *page = memory;
    const struct status *status = panel_status(panel);

    if (page->taken > 0 && status->clock_ms < sample_back(page, 0)->clock_ms)
        page->taken = 0; /* the board has started again */
    if (page->recording &&
        (page->taken == 0 || status->clock_ms >= sample_back(page, 0)->clock_ms + SAMPLE_GAP_MS))
        page->ring[page->taken++ % SAMPLES_MAX] =
            (struct sample){status->clock_ms, status->machine};
}

static double seconds_back(const struct wave_memory *page, size_t age)
{
    return (double)(sample_back(page, 0)->clock_ms - sample_back(page, age)->clock_ms) / 1000;
}

static enum axis axis_of(const struct panel *panel, const struct wave_memory *page)
{
    enum axis axes[AXIS_MAX];

    return axes[page->column < readout_axes(panel, axes) ? page->column : 0];
}

/* The samples are unevenly spaced: the nth derivative is n! times the nth divided difference. */
static double value_at(const struct wave_memory *page, enum axis axis, size_t age)
{
    size_t n = (size_t)page->order + 1;
    double table[ORDER_MAX + 1] = {0};

    for (size_t i = 0; i <= n; i++)
        table[i] = mm_from_nm(sample_back(page, age + i)->machine.axis[axis]);
    for (size_t step = 1; step <= n; step++)
        for (size_t i = 0; i + step <= n; i++)
            table[i] = (double)step * (table[i] - table[i + 1]) /
                       (seconds_back(page, age + i + step) - seconds_back(page, age + i));
    return table[0] * orders[page->order].per_second;
}

/* How many of the newest samples lie within the span and have enough before them. */
static size_t shown_count(const struct wave_memory *page)
{
    size_t kept = page->taken < SAMPLES_MAX ? page->taken : SAMPLES_MAX;
    size_t count = 0;

    while (count + (size_t)page->order + 1 < kept && seconds_back(page, count) < page->span_s)
        count++;
    return count;
}

static double peak_of(const struct wave_memory *page, enum axis axis, size_t count)
{
    double peak = 0;

    for (size_t age = 0; age < count; age++)
        peak = fmax(peak, fabs(value_at(page, axis, age)));
    return peak;
}

static void draw_curve(const struct wave_memory *page, enum axis axis, struct canvas *canvas,
                       struct rect plot)
{
    size_t count = shown_count(page);
    double peak = peak_of(page, axis, count);
    double height = page->height > 0 ? page->height : fmax(peak, 1);
    int half = (plot.height - 2) / 2;
    int zero_y = plot.y + half;
    int left = plot.x + SCALE_WIDTH;
    int width = plot.width - SCALE_WIDTH;

    for (int side = -1; side <= 1; side++)
        canvas_print(canvas, plot.x, zero_y - side * half, SCALE_WIDTH, STYLE_LABEL, "%9.0f",
                     side * height);
    canvas_fill(canvas, (struct rect){left, zero_y, width, 1}, STYLE_FRAME, U'─');
    for (size_t age = 0; age < count; age++) {
        int rows = (int)lround(fmax(-1, fmin(1, value_at(page, axis, age) / height)) * half);
        int to = left + width - 1 - (int)(seconds_back(page, age) / page->span_s * width);
        int from = left + width - 1 -
                   (int)(fmin(1, seconds_back(page, age + 1) / page->span_s) * (width - 1));

        from = from < to ? from : to;
        canvas_fill(canvas,
                    (struct rect){from, rows > 0 ? zero_y - rows : zero_y + 1, to - from + 1,
                                  rows > 0 ? rows : -rows},
                    STYLE_GOOD, U'█');
    }
    canvas_print(canvas, left, plot.y + plot.height - 1, width, STYLE_VALUE, "PEAK %.0f %s   %s",
                 peak, orders[page->order].unit, page->recording ? "RECORDING" : "STOPPED");
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct wave_memory *page = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    enum axis axis = axis_of(panel, page);
    char fields[FIELD_COUNT][READOUT_SIZE];
    int x = inside.x;

    snprintf(fields[FIELD_AXIS], READOUT_SIZE, "AXIS %c",
             data_axis_letter(panel_data(panel), axis));
    snprintf(fields[FIELD_ORDER], READOUT_SIZE, "%s", orders[page->order].name);
    snprintf(fields[FIELD_SPAN], READOUT_SIZE, "WIDTH %g s", page->span_s);
    snprintf(fields[FIELD_HEIGHT], READOUT_SIZE, page->height > 0 ? "HEIGHT %g" : "HEIGHT to fit",
             page->height);
    for (int i = 0; i < FIELD_COUNT; i++)
        x = 2 + canvas_print(canvas, x, inside.y, inside.width,
                             i == page->field ? STYLE_CURSOR : STYLE_VALUE, " %s ", fields[i]);
    draw_curve(page, axis, canvas,
               (struct rect){inside.x, inside.y + 1, inside.width, inside.height - 1});
}

static void take_scale(struct panel *panel, struct wave_memory *page)
{
    struct typed_word word;
    bool is_number = typed_word_parse(panel_entry(panel), &word) && !word.letter;

    if (is_number && page->field == FIELD_SPAN && word.number >= 1 && word.number <= SPAN_MAX_S)
        page->span_s = word.number;
    else if (is_number && page->field == FIELD_HEIGHT && word.number >= 0)
        page->height = word.number;
    else
        panel_refuse(panel, "WIDTH takes 1 to %d seconds. HEIGHT takes a number, or 0 to fit",
                     SPAN_MAX_S);
    panel_set_entry(panel, "");
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct wave_memory *page = memory;
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    int step = (stroke.key == PK_DOWN) - (stroke.key == PK_UP);

    if (stroke.key == PK_INPUT && *panel_entry(panel))
        take_scale(panel, page);
    else if (step && page->field == FIELD_AXIS)
        page->column = (page->column + count + step) % count;
    else if (step && page->field == FIELD_ORDER)
        page->order = (page->order + ORDER_MAX + step) % ORDER_MAX;
    else
        return table_column_key(&page->field, FIELD_COUNT, stroke.key);
    return true;
}

static void start(struct panel *panel, void *memory)
{
    struct wave_memory *page = memory;

    page->taken = 0;
    page->recording = true;
    record(panel, page);
}

static void stop(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct wave_memory *)memory)->recording = false;
}

static void prepare(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct wave_memory *)memory)->span_s = SPAN_FIRST_S;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return ((struct wave_memory *)memory)->field < FIELD_SPAN
               ? "← → pick a field, ↑ ↓ change it. START records, on every page, until STOP"
               : "← → pick a field. A number, then {enter}";
}

static const struct soft_key soft_keys[] = {{"START", start}, {"STOP", stop}, {0}};
static const struct page_memory memory_kind = {
    .size = sizeof(struct wave_memory), .open = prepare, .update = record};

const struct page waveform_page = {.memory = &memory_kind,
                                   .entry = ENTRY_WORDS,
                                   .draw = draw,
                                   .key = take_key,
                                   .hint = hint,
                                   .soft_keys = soft_keys};
