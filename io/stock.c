#include "io/stock.h"

/* Work is counted in slices. */
enum { CALL_WORK = 200000, CHORD_WORK = 10 };

#define GRAZE_MM 0.05F /* a rapid this near a surface only touches it */
#define BLADE_MM 2.0F  /* no tool that plunges is narrower */
#define FACING_MM 4.0F /* a plunge this near a free end takes the end off */

/* A straight piece of a stroke. */
struct chord {
    float from_z, from_x, to_z, to_x;
};

/* The distances from the axis that a chord has within one slice. */
struct reach {
    float near_mm, far_mm;
};

void stock_start(struct stock *stock, struct bar bar)
{
    *stock = (struct stock){.bar = bar, .done = 1};
    for (int i = 0; i < STOCK_SLICES; i++)
        stock->slices[i] = (struct stock_slice){bar.bore_radius_mm, bar.radius_mm, false};
}

double stock_slice_z_mm(const struct stock *stock, int slice)
{
    return stock->bar.face_mm -
           (double)stock->bar.length_mm * (STOCK_SLICES - slice) / STOCK_SLICES;
}

/* -1 beyond the far end, and STOCK_SLICES before the face. */
static int slice_at(const struct stock *stock, float z)
{
    float slice = STOCK_SLICES + (z - stock->bar.face_mm) / stock->bar.length_mm * STOCK_SLICES;

    return slice >= STOCK_SLICES ? STOCK_SLICES : slice >= 0 ? (int)slice : -1;
}

static bool is_left(const struct stock_slice *slice)
{
    return slice->outer_mm > slice->inner_mm;
}

bool stock_holds(const struct stock *stock, struct spot spot)
{
    int i = slice_at(stock, spot.mm[AXIS_Z]);
    float radius = fabsf(spot.mm[AXIS_X]);

    return i >= 0 && i < STOCK_SLICES && radius >= stock->slices[i].inner_mm &&
           radius < stock->slices[i].outer_mm;
}

static struct chord chord_of(const struct trail *path, size_t index, int nth, double count)
{
    struct spot from = trail_spot(path, index, nth / count);
    struct spot to = trail_spot(path, index, (nth + 1) / count);

    return (struct chord){from.mm[AXIS_Z], from.mm[AXIS_X], to.mm[AXIS_Z], to.mm[AXIS_X]};
}

/* The slices that a chord passes; none if first > last. */
static void slices_of(const struct stock *stock, struct chord chord, int *first, int *last)
{
    *first = slice_at(stock, fminf(chord.from_z, chord.to_z));
    *last = slice_at(stock, fmaxf(chord.from_z, chord.to_z));
    *first += *first < 0;
    *last -= *last == STOCK_SLICES;
}

static struct reach reach_in(const struct stock *stock, struct chord chord, int slice)
{
    double x[2] = {chord.from_x, chord.to_x};

    for (int edge = 0; edge < 2 && chord.from_z != chord.to_z; edge++) {
        double fraction =
            (stock_slice_z_mm(stock, slice + edge) - chord.from_z) / (chord.to_z - chord.from_z);

        x[edge] = chord.from_x + fmax(0, fmin(1, fraction)) * (chord.to_x - chord.from_x);
    }
    return (struct reach){x[0] * x[1] < 0 ? 0 : (float)fmin(fabs(x[0]), fabs(x[1])),
                          (float)fmax(fabs(x[0]), fabs(x[1]))};
}

static void take_off(struct stock_slice *slice, struct reach reach, bool bores)
{
    if (bores)
        slice->inner_mm = fmaxf(slice->inner_mm, reach.far_mm);
    else
        slice->outer_mm = fminf(slice->outer_mm, reach.near_mm > GRAZE_MM ? reach.near_mm : 0);
    slice->drilled = slice->drilled && !bores;
}

/* The tip is a blade's corner toward the chuck, so its width lies toward the face. */
static void widen_plunge(struct stock *stock, int at, struct reach reach, bool bores)
{
    float z = (float)stock_slice_z_mm(stock, at);
    int end = slice_at(stock, z + FACING_MM);
    struct stock_slice beside = end < STOCK_SLICES ? stock->slices[end] : (struct stock_slice){0};

    if (is_left(&beside) &&
        (bores ? beside.inner_mm < reach.far_mm : beside.outer_mm > reach.near_mm))
        end = slice_at(stock, z + BLADE_MM);
    for (int i = at + 1; i < end; i++)
        take_off(&stock->slices[i], reach, bores);
}

static bool is_drilling(struct chord chord)
{
    return fabsf(chord.from_x) < GRAZE_MM && fabsf(chord.to_x) < GRAZE_MM;
}

static bool is_plunge(struct chord chord, bool bores)
{
    float inward = fabsf(chord.from_x) - (chord.from_x * chord.to_x < 0 ? 0 : fabsf(chord.to_x));

    return (bores ? -inward : inward) > 10 * fabsf(chord.to_z - chord.from_z);
}

static void cut(struct stock *stock, struct chord chord, int first, int last, bool bores)
{
    int parted = STOCK_SLICES;

    for (int i = first; i <= last; i++) {
        struct stock_slice *slice = &stock->slices[i];
        bool was_left = is_left(slice);

        if (!is_drilling(chord))
            take_off(slice, reach_in(stock, chord, i), bores);
        else if (slice->inner_mm == 0)
            slice->drilled = true;
        if (was_left && !is_left(slice) && parted == STOCK_SLICES)
            parted = i;
    }
    if (first <= last && is_plunge(chord, bores))
        widen_plunge(stock, last, reach_in(stock, chord, last), bores);
    for (int i = parted; i < STOCK_SLICES; i++)
        stock->slices[i].outer_mm = 0;
}

static bool is_hit(const struct stock *stock, int index, struct reach reach, bool bores)
{
    if (index < 0 || index >= STOCK_SLICES)
        return false;

    const struct stock_slice *slice = &stock->slices[index];
    bool solid = slice->inner_mm == 0 && !slice->drilled;

    return is_left(slice) && !(bores && slice->drilled) &&
           reach.near_mm < slice->outer_mm - GRAZE_MM &&
           (solid || reach.far_mm > slice->inner_mm + GRAZE_MM);
}

/* With the slices on either side, so that a rapid along a face is none. */
static bool crashes(const struct stock *stock, struct chord chord, int first, int last, bool bores)
{
    int side = 1 + (int)fminf(STOCK_SLICES, GRAZE_MM * STOCK_SLICES / stock->bar.length_mm);

    for (int i = first; i <= last; i++) {
        struct reach reach = reach_in(stock, chord, i);

        if (is_hit(stock, i, reach, bores) && is_hit(stock, i - side, reach, bores) &&
            is_hit(stock, i + side, reach, bores))
            return true;
    }
    return false;
}

/* Returns the work done. */
static int run_stroke(struct stock *stock, const struct trail *path, size_t index, bool watch)
{
    const struct stroke *stroke = &path->strokes[index];
    bool bores = stock->bores[stroke->tool % STOCK_TOOLS];
    int chords = stroke->kind == STROKE_JUMP ? 0 : trail_chord_count(stroke, GRAZE_MM / 4);
    int work = CHORD_WORK;

    for (int nth = 0; nth < chords; nth++) {
        struct chord chord = chord_of(path, index, nth, chords);
        int first;
        int last;

        slices_of(stock, chord, &first, &last);
        if (stroke->kind == STROKE_CUT)
            cut(stock, chord, first, last, bores);
        else if (watch && crashes(stock, chord, first, last, bores) && stock->crashes++ == 0)
            stock->first_crash = index;
        work += CHORD_WORK + last - first + 1;
    }
    return work;
}

static bool is_hollow(const struct stock *stock)
{
    int front = STOCK_SLICES - 1;

    while (front > 0 && !is_left(&stock->slices[front]))
        front--;
    return stock->slices[front].drilled || stock->slices[front].inner_mm > 0;
}

/* A tool bores if the bar is open, and no cut of it starts or ends beside the bar's outside. */
static bool works_inside(const struct stock *stock, const struct trail *path, size_t first)
{
    if (!is_hollow(stock))
        return false;
    for (size_t i = first; i < path->count; i++) {
        const struct stroke *stroke = &path->strokes[i];

        if (stroke->kind != STROKE_JUMP && stroke->tool != path->strokes[first].tool)
            break;
        for (size_t end = i - 1; end <= i && stroke->kind == STROKE_CUT; end++) {
            const float *at = path->strokes[end].to.mm;
            int slice = slice_at(stock, at[AXIS_Z] + GRAZE_MM);

            if (slice >= 0 && slice < STOCK_SLICES && is_left(&stock->slices[slice]) &&
                fabsf(at[AXIS_X]) >= stock->slices[slice].outer_mm)
                return false;
        }
    }
    return true;
}

static bool takes_new_tool(const struct trail *path, size_t index)
{
    size_t before = index - 1 - (index > 1 && path->strokes[index - 1].kind == STROKE_JUMP);

    return path->strokes[index].kind != STROKE_JUMP &&
           (before == 0 || path->strokes[before].tool != path->strokes[index].tool);
}

static bool run(struct stock *stock, const struct trail *path, bool watch)
{
    if (!(stock->bar.length_mm > 0))
        return false;
    for (int work = 0; work < CALL_WORK && stock->done < path->count; stock->done++) {
        if (watch && takes_new_tool(path, stock->done))
            stock->bores[path->strokes[stock->done].tool % STOCK_TOOLS] =
                works_inside(stock, path, stock->done);
        work += run_stroke(stock, path, stock->done, watch);
    }
    return stock->done < path->count;
}

bool stock_foresee(struct stock *stock, const struct trail *path)
{
    return run(stock, path, true);
}

bool stock_follow(struct stock *stock, const struct trail *path)
{
    return run(stock, path, false);
}
