/* A move's end is decided when the next move in the plane arrives. Only then can it be checked for
 * interference, and the move before it is held until it has passed: that one's end, at a narrow
 * groove, would already cut the far wall. */
#include "core/path/cutter.h"

#include "core/path/interference.h"
#include "core/path/junction.h"

static struct step *present(struct path *path)
{
    return &path->step[path->compensated];
}

static void end_at(struct step *step, const struct cutter_request *request, struct vec centre)
{
    vec_into_point(vec_add(centre, request->tip), step->plane, &step->op.move.to);
}

/* A move that does not name the plane's axes leaves the tool where it stands in the plane. */
static void stand_aside(const struct cutter *cutter, struct step *step)
{
    if (cutter->is_aside && op_is_move(&step->op))
        vec_into_point(vec_add(vec_of_point(&step->op.move.to, cutter->plane), cutter->aside),
                       cutter->plane, &step->op.move.to);
}

static struct step *insert_before(struct path *path, int index, const struct step *like)
{
    struct step copy = *like;
    struct step *step = path_insert(path, index);

    if (!step) {
        path_fail(path, FAULT_TOO_MANY_IDLE_BLOCKS, index);
        return NULL;
    }
    *step = copy;
    step->op.flags &= (uint16_t) ~(OP_BLOCK_END | OP_HOMING);
    return step;
}

/* An arc that has grown past a full turn would be read as a very short one. */
static bool split_arc(struct path *path)
{
    struct cutter *cutter = &path->cutter;
    struct step *half = insert_before(path, cutter->open, &path->step[cutter->open]);

    if (!half)
        return false;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        half->op.move.to.axis[axis] = (half->from.axis[axis] + half->op.move.to.axis[axis]) / 2;
    end_at(
        half, &cutter->request,
        junction_square(&cutter->curve, curve_point(&cutter->curve, 0.5), cutter->request.left_mm));
    cutter->open++;
    return true;
}

static bool shape_arc(struct path *path, struct vec exit, double way_mm)
{
    struct cutter *cutter = &path->cutter;
    struct step *step = &path->step[cutter->open];
    struct curve arc = {cutter->entry, exit, cutter->curve.centre, cutter->curve.turn};

    if (way_mm < NO_WAY_MM) {
        step_set_turn(step, 0);
        return true;
    }
    step_set_centre(step, vec_add(arc.centre, cutter->request.tip));
    /* Ends that rounding has parted are no longer a full circle. */
    bool all_but_closed = way_mm > PI * curve_radius(&arc) && vec_distance(arc.from, arc.to) > 0 &&
                          vec_distance(arc.from, arc.to) < NO_WAY_MM;

    return (way_mm - curve_length(&arc) < PI * curve_radius(&arc) && !all_but_closed) ||
           split_arc(path);
}

static bool straight_is_clear(const struct cutter *cutter, const struct curve *next,
                              struct vec from, struct vec to)
{
    double radius = fabs(cutter->request.left_mm);
    struct vec chord = vec_subtract(cutter->curve.to, cutter->curve.from);

    return vec_dot(vec_subtract(to, from), chord) > 0 &&
           interference_clears(&cutter->before, radius, from, to) &&
           interference_clears(&cutter->curve, radius, from, to) &&
           interference_clears(next, radius, from, to);
}

/* A step that is lower than the radius and made by an arc would be cut backward. Its outer corner's
 * nearest point is left out and the tool goes straight, if that cuts nothing that should stay. */
static bool pass_small_step(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;

    if (!cutter->curve.turn || !next)
        return false;
    if (junction->count > 1 && straight_is_clear(cutter, next, cutter->entry, junction->point[1])) {
        junction->point[0] = junction->point[1];
        return true;
    }
    if (cutter->linked &&
        straight_is_clear(cutter, next, cutter->before_link, junction->point[0])) {
        end_at(&path->step[cutter->open - 1], &cutter->request, cutter->before_link);
        return true;
    }
    return false;
}

static bool check_open_move(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;
    double way_mm = interference_way_mm(&cutter->curve, cutter->request.left_mm, cutter->entry,
                                        junction->point[0]);

    if (way_mm < -NO_WAY_MM && !path->rules.unchecked && !pass_small_step(path, next, junction))
        return path_fail(path,
                         cutter->request.flags & CUTTER_IS_CORNER ? FAULT_CORNER_INTERFERES
                                                                  : FAULT_INTERFERENCE,
                         cutter->open);
    return !cutter->curve.turn || shape_arc(path, junction->point[0], way_mm);
}

static void note_centre(struct cutter *cutter, struct vec centre)
{
    cutter->centre = centre;
    cutter->aside = vec_subtract(vec_add(centre, cutter->request.tip), cutter->curve.to);
    cutter->is_aside = true;
}

/* Ends the open move at the junction's first point. `next` is NULL if no move follows on. */
static bool close_move(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;

    if (cutter->phase == CUTTER_ON && !check_open_move(path, next, junction))
        return false;
    end_at(&path->step[cutter->open], &cutter->request, junction->point[0]);
    note_centre(cutter, junction->point[0]);
    for (int i = cutter->open + 1; i < path->compensated; i++)
        stand_aside(cutter, &path->step[i]);
    path->settled = next ? cutter->open : path->compensated;
    cutter->open = NO_STEP;
    return true;
}

static bool close_square(struct path *path)
{
    const struct cutter *cutter = &path->cutter;

    if (cutter->open == NO_STEP)
        return true;

    struct junction square = {
        {junction_square(&cutter->curve, cutter->curve.to, cutter->request.left_mm)}, 1};

    return close_move(path, NULL, &square);
}

/* Links belong to the block after the corner: they take its feed, and are rapid if it is. */
static bool link_to(struct path *path, struct vec centre)
{
    struct cutter *cutter = &path->cutter;
    struct step *link = insert_before(path, path->compensated, present(path));

    if (!link)
        return false;
    if (link->op.kind != OP_RAPID)
        step_set_turn(link, 0);
    link->op.flags &= (uint16_t)~OP_DOGLEG;
    link->op.move.to = link->from;
    end_at(link, &cutter->request, centre);
    cutter->before_link = cutter->centre;
    cutter->linked = true;
    cutter->centre = centre;
    return true;
}

static bool is_short_link(const struct path *path, struct vec to, bool before_arc)
{
    struct vec way = vec_subtract(to, path->cutter.centre);
    double shortest = fmax(before_arc ? 0 : path->rules.shortest_link_mm, 1e-6);

    return fabs(way.u) <= shortest && fabs(way.v) <= shortest;
}

/* Takes the tool through the junction to the start of the present move. */
static bool turn_corner(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;

    if (cutter->open != NO_STEP && !close_move(path, next, junction))
        return false;
    cutter->linked = false;
    for (int i = 0; i < junction->count; i++)
        if (!is_short_link(path, junction->point[i], next->turn && i == junction->count - 1) &&
            !link_to(path, junction->point[i]))
            return false;
    return true;
}

static bool find_junction(struct path *path, const struct curve *next, struct junction *junction)
{
    const struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    double next_left = present(path)->cutter.left_mm;

    if (cutter->phase == CUTTER_STARTING) {
        *junction = (struct junction){{junction_square(next, next->from, next_left)}, 1};
        if (!path->rules.type_b || left != next_left ||
            !junction_is_outer(&cutter->curve, next, left))
            return true;
        junction_find(&cutter->curve, next, left, junction);
        junction_prepend(junction, junction_square(&cutter->curve, cutter->curve.to, left));
        return true;
    }
    /* A line takes up a new radius along its length. An arc cannot. */
    if (left * next_left < 0 || (next->turn && left != next_left)) {
        junction_of_change(&cutter->curve, left, next, next_left, junction);
        return true;
    }
    if (junction_find(&cutter->curve, next, left, junction))
        return true;
    if (next->turn && curve_radius(next) < next->turn * left)
        return path_fail(path, FAULT_INTERFERENCE, path->compensated);
    return path_fail(path, FAULT_NO_CROSSING, path->compensated);
}

/* The tool rolls round the corner on an arc of its own radius. */
static bool roll_round(struct path *path, const struct curve *next)
{
    struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    struct junction leave = {{junction_square(&cutter->curve, cutter->curve.to, left)}, 1};
    struct vec arrive = junction_square(next, next->from, left);

    if (!turn_corner(path, next, &leave) || !link_to(path, arrive))
        return false;

    struct step *link = present(path) - 1;

    step_set_turn(link, vec_distance(leave.point[0], arrive) < NO_WAY_MM ? 0 : left > 0 ? -1 : 1);
    step_set_centre(link, vec_add(next->from, cutter->request.tip));
    cutter->linked = false;
    return true;
}

static bool rolls_round(struct path *path, const struct curve *next)
{
    const struct cutter *cutter = &path->cutter;
    const struct step *step = present(path);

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
    cutter->request = present(path)->cutter;
    cutter->plane = present(path)->plane;
    cutter->entry = cutter->centre;
    cutter->idle_blocks = 0;
    cutter->rounds = false;
}

static bool stop(struct path *path)
{
    bool closed = close_square(path);

    path->cutter.phase = CUTTER_OFF;
    return closed;
}

static bool take_compensated(struct path *path, const struct curve *curve)
{
    struct junction junction;

    if (path->cutter.phase == CUTTER_OFF) {
        if (curve->turn)
            return path_fail(path, FAULT_CUTTER_STARTS_ON_ARC, path->compensated);
    } else if (rolls_round(path, curve)) {
        if (!roll_round(path, curve))
            return false;
    } else if (!find_junction(path, curve, &junction) || !turn_corner(path, curve, &junction)) {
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
    struct junction junction;

    if (cutter->open == NO_STEP || vec_length(way) == 0)
        return true;
    junction_of_change(&cutter->curve, cutter->request.left_mm, &wall, cutter->request.left_mm,
                       &junction);
    return close_move(path, NULL, &junction);
}

/* The move runs to its programmed end, from wherever compensation has left the tool. */
static bool take_cancel(struct path *path, const struct curve *curve)
{
    struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    struct junction junction;

    if (curve->turn)
        return path_fail(path, FAULT_CUTTER_STARTS_ON_ARC, path->compensated);
    if (!close_at_wall(path, present(path)->cutter.wall))
        return false;
    if (path->rules.type_b && cutter->phase == CUTTER_ON && cutter->open != NO_STEP &&
        curve_length(curve) > 0 && junction_is_outer(&cutter->curve, curve, left)) {
        junction_find(&cutter->curve, curve, left, &junction);
        junction.point[junction.count++] = junction_square(curve, curve->from, left);
        if (!turn_corner(path, curve, &junction))
            return false;
    }
    if (!stop(path))
        return false;
    cutter->is_aside = false;
    path->settled = path->compensated + 1;
    return true;
}

static bool ends_look_ahead(struct path *path)
{
    const struct step *step = present(path);

    if (op_is_move(&step->op) && path->rules.zero_move_squares &&
        !(step->cutter.flags & CUTTER_IS_CORNER) && point_equal(&step->from, &step->op.move.to))
        return true;
    return path->cutter.idle_blocks > path->rules.idle_bridged;
}

static bool take_idle(struct path *path)
{
    struct cutter *cutter = &path->cutter;
    const struct step *step = present(path);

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
        stand_aside(cutter, present(path));
        path->settled = path->compensated + 1;
    }
    return true;
}

bool cutter_take(struct path *path)
{
    const struct cutter *cutter = &path->cutter;
    const struct step *step = present(path);
    struct cutter_request request = step->cutter;

    if (request.left_mm == 0 && cutter->phase == CUTTER_OFF && !cutter->is_aside) {
        path->settled = path->compensated + 1;
        return true;
    }
    if (!op_is_move(&step->op))
        return (!(request.flags & CUTTER_RESTATED) || close_square(path)) && take_idle(path);

    struct curve curve = step_curve(step);
    bool moves = curve.turn || vec_distance(curve.from, curve.to) > 0;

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
