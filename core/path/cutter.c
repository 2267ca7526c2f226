/* What each step means for compensation: a start, a corner, a cancel or a wait. A move stays open
 * until the next move in the plane arrives and decides its end. */
#include "core/path/cutter.h"

#include "core/path/interference.h"
#include "core/path/track.h"

static bool close_square(struct path *path)
{
    const struct cutter *cutter = &path->cutter;

    return track_close(path,
                       junction_square(&cutter->curve, cutter->curve.to, cutter->request.left_mm));
}

/* Whether a start or a cancel goes round the corner. At a spike under a degree it never does. */
static bool goes_round(const struct path *path, const struct curve *next)
{
    const struct curve *curve = &path->cutter.curve;
    double bend = vec_angle(curve_heading(curve, curve->to), curve_heading(next, next->from));

    return path->rules.type_b && junction_is_outer(curve, next, path->cutter.request.left_mm) &&
           (curve->turn || next->turn || fabs(bend) < PI - PI / 180);
}

static bool find_junction(struct path *path, const struct curve *next, struct junction *junction)
{
    const struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    double next_left = track_present(path)->cutter.left_mm;

    if (cutter->phase == CUTTER_STARTING) {
        *junction = (struct junction){{junction_square(next, next->from, next_left)}, 1};
        if (left == next_left && goes_round(path, next)) {
            junction_find(&cutter->curve, next, left, junction);
            junction_prepend(junction, junction_square(&cutter->curve, cutter->curve.to, left));
        }
        return true;
    }
    if (left * next_left < 0) {
        junction_change_side(&cutter->curve, left, next, next_left, junction);
        return true;
    }
    /* A line takes up a new radius along its length. An arc cannot. */
    if (next->turn && left != next_left
            ? junction_change_radius(&cutter->curve, left, next, next_left, junction)
            : junction_find(&cutter->curve, next, left, junction))
        return true;
    if (next->turn && curve_radius(next) < next->turn * next_left)
        return path_fail(path, FAULT_INTERFERENCE, path->compensated);
    if (cutter->open != NO_STEP && curve_radius(&cutter->curve) < cutter->curve.turn * left)
        return path_fail(path, FAULT_INTERFERENCE, cutter->open);
    return path_fail(path, FAULT_NO_CROSSING, path->compensated);
}

static bool rolls_round(struct path *path, const struct curve *next)
{
    const struct cutter *cutter = &path->cutter;
    const struct step *step = track_present(path);

    return cutter->rounds && cutter->phase == CUTTER_ON && step->op.kind != OP_RAPID &&
           step->cutter.left_mm == cutter->request.left_mm &&
           junction_is_outer(&cutter->curve, next, step->cutter.left_mm);
}

static void open_move(struct path *path, const struct curve *curve)
{
    struct cutter *cutter = &path->cutter;

    cutter->phase = cutter->phase == CUTTER_OFF ? CUTTER_STARTING : CUTTER_ON;
    cutter->open = path->compensated;
    cutter->before = cutter->curve;
    cutter->curve = *curve;
    cutter->request = track_present(path)->cutter;
    cutter->plane = track_present(path)->plane;
    cutter->idle_blocks = 0;
    cutter->rounds = false;
}

static bool stop(struct path *path)
{
    bool closed = close_square(path);

    path->cutter.phase = CUTTER_OFF;
    neck_forget(&path->cutter.neck);
    return closed;
}

static bool take_compensated(struct path *path, const struct curve *curve)
{
    struct junction junction;

    if (path->cutter.phase == CUTTER_OFF) {
        if (curve->turn)
            return path_fail(path, FAULT_CUTTER_STARTS_ON_ARC, path->compensated);
        if (path->rules.start_spans_radius && !path->rules.unchecked &&
            curve_length(curve) < fabs(track_present(path)->cutter.left_mm) - NO_WAY_MM)
            return path_fail(path, FAULT_INTERFERENCE, path->compensated);
    } else if (rolls_round(path, curve)) {
        if (!track_roll_round(path, curve))
            return false;
    } else if (!find_junction(path, curve, &junction) ||
               !track_turn_corner(path, curve, &junction)) {
        return false;
    }
    open_move(path, curve);
    return true;
}

/* The last move ends where it would meet a wall that the cancelling block describes. */
static bool close_at_wall(struct path *path, struct vec way)
{
    const struct cutter *cutter = &path->cutter;
    struct curve wall = {.from = cutter->curve.to, .to = vec_add(cutter->curve.to, way)};

    return vec_length(way) == 0 ||
           track_close(path, junction_at_wall(&cutter->curve, &wall, cutter->request.left_mm));
}

/* The move runs to its programmed end, from wherever compensation has left the tool. */
static bool take_cancel(struct path *path, const struct curve *curve)
{
    struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    struct junction junction;

    if (curve->turn)
        return path_fail(path, FAULT_CUTTER_STARTS_ON_ARC, path->compensated);
    if (!close_at_wall(path, track_present(path)->cutter.wall))
        return false;
    if (cutter->phase == CUTTER_ON && cutter->open != NO_STEP && goes_round(path, curve)) {
        junction_find(&cutter->curve, curve, left, &junction);
        junction.point[junction.count++] = junction_square(curve, curve->from, left);
        if (!track_turn_corner(path, curve, &junction))
            return false;
    }
    if (!stop(path))
        return false;
    /* A thread or a tap that began beside its programmed start would run askew. */
    if (track_present(path)->op.kind == OP_THREAD && vec_length(cutter->aside) > NO_WAY_MM)
        return path_fail(path, FAULT_THREAD_UNDER_CUTTER, path->compensated);
    cutter->is_aside = false;
    path->settled = path->compensated + 1;
    return true;
}

static bool ends_look_ahead(struct path *path)
{
    const struct step *step = track_present(path);

    if (op_is_move(&step->op) && path->rules.zero_move_squares &&
        !(step->cutter.flags & CUTTER_IS_CORNER) && point_equal(&step->from, &step->op.move.to))
        return true;
    return path->cutter.idle_blocks > path->rules.idle_bridged;
}

static bool take_idle(struct path *path)
{
    struct cutter *cutter = &path->cutter;
    const struct step *step = track_present(path);

    if (step->cutter.left_mm == 0 && !(close_at_wall(path, step->cutter.wall) && stop(path)))
        return false;
    cutter->rounds |= (step->cutter.flags & CUTTER_ROUNDS) != 0;
    if (cutter->phase != CUTTER_OFF && step->op.flags & OP_BLOCK_END &&
        !(step->cutter.flags & (CUTTER_IS_CORNER | CUTTER_ROUNDS)) &&
        cutter->idle_blocks < UINT8_MAX)
        cutter->idle_blocks++;
    if (cutter->phase != CUTTER_OFF && path->rules.idle_limit &&
        cutter->idle_blocks > path->rules.idle_limit)
        return path_fail(path, FAULT_TOO_MANY_IDLE_BLOCKS, path->compensated);
    if (ends_look_ahead(path) && !close_square(path))
        return false;
    if (cutter->open == NO_STEP) {
        track_stand_aside(cutter, track_present(path));
        path->settled = path->compensated + 1;
    }
    return true;
}

bool cutter_take(struct path *path)
{
    const struct cutter *cutter = &path->cutter;
    const struct step *step = track_present(path);
    struct cutter_request request = step->cutter;

    if (request.left_mm == 0 && cutter->phase == CUTTER_OFF && !cutter->is_aside) {
        path->settled = path->compensated + 1;
        return true;
    }
    if (!op_is_move(&step->op))
        return (!(request.flags & CUTTER_RESTATED) || close_square(path)) && take_idle(path);

    struct curve curve = step_curve(step);
    bool moves = curve.turn || vec_distance(curve.from, curve.to) > 0;

    if (request.flags & CUTTER_STEADY &&
        (cutter->phase == CUTTER_OFF || request.left_mm * cutter->request.left_mm <= 0))
        return path_fail(path, FAULT_CORNER_INTERFERES, path->compensated);
    if (request.flags & CUTTER_FRESH && !stop(path))
        return false;
    if (request.flags & CUTTER_RESTATED && !close_square(path))
        return false;
    if (request.left_mm == 0 && (moves || request.flags & CUTTER_NAMES_PLANE))
        return take_cancel(path, &curve);
    return moves ? take_compensated(path, &curve) : take_idle(path);
}

bool cutter_finish(struct path *path)
{
    return stop(path);
}
