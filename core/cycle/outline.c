#include "core/cycle/outline.h"

struct vec outline_turned(const struct rough_frame *frame, struct vec work)
{
    return frame->facing ? (struct vec){work.v * frame->along, work.u * frame->up}
                         : (struct vec){work.u * frame->along, work.v * frame->up};
}

static struct vec turned_back(const struct rough_frame *frame, struct vec turned)
{
    struct vec unsigned_axes = {turned.u * frame->along, turned.v * frame->up};

    return frame->facing ? (struct vec){unsigned_axes.v, unsigned_axes.u} : unsigned_axes;
}

static int handedness(const struct rough_frame *frame)
{
    return frame->along * frame->up * (frame->facing ? -1 : 1);
}

struct point outline_to_point(const struct interp *interp, struct vec turned)
{
    return cycle_point(interp, turned_back(&interp->work.roughing.frame, turned));
}

struct curve outline_element(const struct interp *interp, int index)
{
    const struct roughing *job = &interp->work.roughing;
    struct curve curve = profile_curve(&interp->profile, index);

    return (struct curve){outline_turned(&job->frame, vec_add(curve.from, job->allowance)),
                          outline_turned(&job->frame, vec_add(curve.to, job->allowance)),
                          outline_turned(&job->frame, vec_add(curve.centre, job->allowance)),
                          curve.turn * handedness(&job->frame)};
}

double outline_end(const struct interp *interp)
{
    return 2 * interp->profile.count;
}

static struct vec extreme_of(const struct curve *arc, int side)
{
    return (struct vec){arc->centre.u, arc->centre.v + side * curve_radius(arc)};
}

/* A search may look at every piece in one step of work, and a board's doubles are too slow for
 * that. So it goes by whole numbers of 10 nm, which reach 20 m. Heights one apart are one height.
 */
static int32_t height_of(const struct interp *interp, double v)
{
    double above_start = v - outline_element(interp, 0).from.v;

    return (int32_t)round(fmax(-2e9, fmin(2e9, above_start * 1e5)));
}

void outline_divide(struct interp *interp, int index)
{
    struct roughing *job = &interp->work.roughing;
    struct curve element = outline_element(interp, index);
    struct vec split = element.to;

    job->split[index] = 0;
    for (int side = -1; element.turn && side <= 1; side += 2) {
        struct vec extreme = extreme_of(&element, side);

        if (curve_angle_to(&element, extreme) < curve_sweep(&element) &&
            vec_distance(extreme, element.from) > 1e-3 &&
            vec_distance(extreme, element.to) > 1e-3) {
            job->split[index] = (int8_t)side;
            split = extreme;
        }
    }
    job->height[2 * index + 1] = height_of(interp, split.v);
    job->height[2 * index + 2] = height_of(interp, element.to.v);
}

static struct curve piece_of(const struct interp *interp, int number)
{
    struct curve piece = outline_element(interp, number / 2);
    int side = (int)interp->work.roughing.split[number / 2];
    struct vec split = side ? extreme_of(&piece, side) : piece.to;

    if (number % 2)
        piece.from = split;
    else
        piece.to = split;
    if (vec_distance(piece.from, piece.to) == 0)
        piece.turn = 0;
    return piece;
}

struct vec outline_point(const struct interp *interp, double place)
{
    int number = (int)fmin(place, outline_end(interp) - 1);
    struct curve piece = piece_of(interp, number);

    return place - number >= 1 ? piece.to
           : place == number   ? piece.from
                               : curve_point(&piece, place - number);
}

/* The place at which a piece, whose ends lie either side of `level`, is that high. */
static double place_at_level(const struct interp *interp, int number, double level)
{
    struct curve piece = piece_of(interp, number);
    double rise = piece.to.v - piece.from.v;

    if (fabs(level - piece.to.v) <= OUTLINE_SLACK_MM)
        return number + 1;
    if (fabs(level - piece.from.v) <= OUTLINE_SLACK_MM)
        return number;
    if (!piece.turn)
        return number + fmin(1, fmax(0, (level - piece.from.v) / rise));

    double radius = curve_radius(&piece);
    double height = level - piece.centre.v;
    /* An arc to the left rises on the right of its centre. */
    double aside =
        sqrt(fmax(0, radius * radius - height * height)) * (rise > 0 ? piece.turn : -piece.turn);
    double along = curve_advance(&piece, piece.from, (struct vec){piece.centre.u + aside, level});

    /* Half a turn may read as half a turn back. */
    if (along < -PI / 2 * radius)
        along += 2 * PI * radius;
    return number + fmin(1, fmax(0, along / curve_length(&piece)));
}

double outline_rise(const struct interp *interp, double from, double level)
{
    const int32_t *height = interp->work.roughing.height;
    int32_t nearly = height_of(interp, level) - 1;

    for (int number = (int)from; number < 2 * interp->profile.count; number++)
        if (height[number + 1] >= nearly && height[number + 1] > height[number])
            return fmax(from, place_at_level(interp, number, level));
    return outline_end(interp);
}

double outline_fall(const struct interp *interp, double from, double level)
{
    const int32_t *height = interp->work.roughing.height;
    int32_t nearly = height_of(interp, level) - 1;

    for (int number = (int)from; number < 2 * interp->profile.count; number++) {
        if (height[number + 1] < nearly && height[number] >= nearly) {
            double place = place_at_level(interp, number, level);

            if (place >= from - 1e-9)
                return place;
        }
    }
    return -1;
}

double outline_climb(const struct interp *interp, double from, double level, int direction)
{
    const int32_t *height = interp->work.roughing.height;
    int32_t nearly = height_of(interp, level) - 1;
    double reached = from;
    int first = direction > 0 ? (int)from : (int)ceil(from) - 1;

    for (int number = first; number >= 0 && number < 2 * interp->profile.count;
         number += direction) {
        int32_t near = height[direction > 0 ? number : number + 1];
        int32_t far = height[direction > 0 ? number + 1 : number];

        if (far < near - 1)
            break;
        if (far >= nearly)
            return place_at_level(interp, number, level);
        /* A land at the top of a ridge is left for the pass along the whole profile. */
        if (far > near + 1)
            reached = direction > 0 ? number + 1 : number;
    }
    return reached;
}

double outline_emit(struct interp *interp, double from, double to)
{
    const struct roughing *job = &interp->work.roughing;
    int index = (int)from / 2;
    double reached = fmin(to, 2 * index + 2);
    struct curve element = outline_element(interp, index);
    struct vec end = outline_point(interp, reached);
    struct point point = outline_to_point(interp, end);

    if (element.turn && vec_distance(outline_point(interp, from), end) > 0.002)
        emit_arc(interp, point, turned_back(&job->frame, element.centre),
                 element.turn * handedness(&job->frame), cycle_leg(interp));
    else
        emit_line(interp, point, cycle_leg(interp));
    return reached;
}
