#include "io/trail.h"

#include <stdlib.h>
#include <string.h>

enum { FIRST_ROOM = 256, ARC_CHORDS_MAX = 720 };

struct spot spot_of_point(struct point point)
{
    struct spot spot;

    for (int i = 0; i < SPOT_AXES; i++)
        spot.mm[i] = (float)mm_from_nm(point.axis[i]);
    return spot;
}

void extent_add(struct extent *extent, struct spot spot)
{
    if (!extent->known)
        *extent = (struct extent){spot, spot, true};
    for (int i = 0; i < SPOT_AXES; i++) {
        extent->low.mm[i] = fminf(extent->low.mm[i], spot.mm[i]);
        extent->high.mm[i] = fmaxf(extent->high.mm[i], spot.mm[i]);
    }
}

/* The distance and the angle of a spot from an arc's centre. */
static double radius_at(const struct stroke *arc, struct spot spot)
{
    return hypotf(spot.mm[plane_first(arc->plane)] - arc->centre_mm[0],
                  spot.mm[plane_second(arc->plane)] - arc->centre_mm[1]);
}

static double angle_at(const struct stroke *arc, struct spot spot)
{
    return atan2f(spot.mm[plane_second(arc->plane)] - arc->centre_mm[1],
                  spot.mm[plane_first(arc->plane)] - arc->centre_mm[0]);
}

/* A chord over the angle a strays from its arc by r a^2 / 8. */
int trail_chord_count(const struct stroke *stroke, double error_mm)
{
    if (stroke->sweep_radians == 0)
        return 1;

    double chords =
        fabsf(stroke->sweep_radians) * sqrt(radius_at(stroke, stroke->to) / (8 * error_mm));

    return 1 + (int)fmin(chords, ARC_CHORDS_MAX);
}

struct spot trail_spot(const struct trail *path, size_t index, double fraction)
{
    const struct stroke *stroke = &path->strokes[index];
    struct spot from = path->strokes[index - 1].to;
    struct spot spot;

    for (int i = 0; i < SPOT_AXES; i++)
        spot.mm[i] = from.mm[i] + (float)fraction * (stroke->to.mm[i] - from.mm[i]);
    if (stroke->sweep_radians == 0)
        return spot;

    double angle = angle_at(stroke, from) + fraction * stroke->sweep_radians;
    double radius =
        (1 - fraction) * radius_at(stroke, from) + fraction * radius_at(stroke, stroke->to);

    spot.mm[plane_first(stroke->plane)] = stroke->centre_mm[0] + (float)(radius * cos(angle));
    spot.mm[plane_second(stroke->plane)] = stroke->centre_mm[1] + (float)(radius * sin(angle));
    return spot;
}

static void reach(struct trail *path, enum stroke_kind kind, struct spot spot)
{
    extent_add(&path->all, spot);
    if (kind == STROKE_CUT)
        extent_add(&path->cuts, spot);
}

/* An arc reaches farthest where it crosses an axis through its centre. */
static void reach_round_last_arc(struct trail *path, struct spot from)
{
    const struct stroke *arc = &path->strokes[path->count - 1];
    double sweep = fabsf(arc->sweep_radians);
    double start = angle_at(arc, from) * (arc->sweep_radians < 0 ? -1 : 1);
    double first = ceil(start / (PI / 2)) * (PI / 2) - start;

    for (int quarter = 0; quarter < 4 && first + quarter * PI / 2 < sweep; quarter++)
        reach(path, arc->kind,
              trail_spot(path, path->count - 1, (first + quarter * PI / 2) / sweep));
}

static bool make_room(struct trail *path, size_t wanted)
{
    if (wanted > path->limit)
        return false;
    if (wanted <= path->room)
        return true;

    size_t room = path->room ? 2 * path->room : FIRST_ROOM;
    room = room < path->limit ? room : path->limit;
    struct stroke *strokes = realloc(path->strokes, room * sizeof *strokes);
    if (!strokes)
        return false;
    path->strokes = strokes;
    path->room = room;
    return true;
}

static bool ends_at(const struct trail *path, struct spot spot)
{
    for (int i = 0; i < SPOT_AXES; i++)
        if (path->count == 0 || path->strokes[path->count - 1].to.mm[i] != spot.mm[i])
            return false;
    return true;
}

bool trail_add(struct trail *path, struct spot from, struct stroke stroke)
{
    bool jumps = !ends_at(path, from);

    if (!make_room(path, path->count + 1 + jumps))
        return false;
    if (jumps)
        path->strokes[path->count++] = (struct stroke){.to = from, .kind = STROKE_JUMP};
    path->strokes[path->count++] = stroke;
    reach(path, stroke.kind, from);
    reach(path, stroke.kind, stroke.to);
    if (stroke.sweep_radians != 0)
        reach_round_last_arc(path, from);
    return true;
}

void trail_forget_older_half(struct trail *path)
{
    size_t dropped = path->count / 2;

    if (dropped == 0)
        return;
    path->count -= dropped;
    memmove(path->strokes, path->strokes + dropped, path->count * sizeof *path->strokes);
    path->strokes[0] = (struct stroke){.to = path->strokes[0].to, .kind = STROKE_JUMP};
    path->edition++;
}

void trail_clear(struct trail *path)
{
    free(path->strokes);
    *path = (struct trail){.limit = path->limit, .edition = path->edition + 1};
}
