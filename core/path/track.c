/* A move can be checked for interference only when its end is known, and the move before it is held
 * until it has passed: that one's end, at a narrow groove, would already cut the far wall. */
#include "core/path/track.h"

#include "core/path/interference.h"

/* A shorter arc is cut as a line: rounding could swap its ends and make it a full circle. */
#define SHORTEST_ARC_MM 0.01

static void end_at(const struct cutter *cutter, struct step *step, struct vec centre)
{
    vec_into_point(vec_add(centre, cutter->request.tip), cutter->plane, &step->op.move.to);
}

static void bend(const struct cutter *cutter, struct step *step, struct vec centre, int turn)
{
    step_set_turn(step, turn);
    step_set_centre(step, vec_add(centre, cutter->request.tip));
}

void track_stand_aside(const struct cutter *cutter, struct step *step)
{
    if (cutter->is_aside && op_is_move(&step->op))
        vec_into_point(vec_add(vec_of_point(&step->op.move.to, cutter->plane), cutter->aside),
                       cutter->plane, &step->op.move.to);
}

static struct step *insert_copy(struct path *path, int index)
{
    struct step *step = path_insert(path, index);

    if (!step) {
        path_fail(path, FAULT_TOO_MANY_IDLE_BLOCKS, index);
        return NULL;
    }
    *step = step[1];
    step->op.flags &= (uint16_t) ~(OP_BLOCK_END | OP_HOMING);
    return step;
}

static struct vec entry(const struct cutter *cutter)
{
    return cutter->way_in.point[cutter->way_in.count - 1];
}

static double way_to_mm(const struct cutter *cutter, struct vec end)
{
    return interference_way_mm(&cutter->curve, cutter->request.left_mm, entry(cutter), end);
}

/* An arc that has grown past a full turn would be read as a very short one. */
static bool split_arc(struct path *path)
{
    struct cutter *cutter = &path->cutter;
    struct step *half = insert_copy(path, cutter->open);

    if (!half)
        return false;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        half->op.move.to.axis[axis] = (half->from.axis[axis] + half->op.move.to.axis[axis]) / 2;
    end_at(
        cutter, half,
        junction_square(&cutter->curve, curve_point(&cutter->curve, 0.5), cutter->request.left_mm));
    cutter->open++;
    return true;
}

static bool shape_arc(struct path *path, struct curve *track, double way_mm)
{
    struct cutter *cutter = &path->cutter;
    double half_turn_mm = PI * curve_radius(track);

    if (way_mm < SHORTEST_ARC_MM)
        track->turn = 0;
    bend(cutter, &path->step[cutter->open], track->centre, track->turn);
    if (!track->turn)
        return true;
    /* A full circle whose ends rounding has parted is closed again. */
    if (way_mm > half_turn_mm && vec_distance(track->from, track->to) < NO_WAY_MM)
        track->to = track->from;
    return way_mm - curve_length(track) < half_turn_mm || split_arc(path);
}

static bool straight_is_clear(const struct cutter *cutter, const struct curve *next,
                              struct vec from, struct vec to)
{
    double radius = fabs(cutter->request.left_mm);
    struct curve straight = {.from = from, .to = to};

    return vec_dot(vec_subtract(to, from), vec_subtract(cutter->curve.to, cutter->curve.from)) >
               0 &&
           interference_clears(&straight, &cutter->before, radius) &&
           interference_clears(&straight, &cutter->curve, radius) &&
           interference_clears(&straight, next, radius);
}

/* A step that is lower than the radius and made by an arc would be cut backward. Its outer corner's
 * nearest point is left out and the tool goes straight, if that cuts nothing that should stay. */
static bool pass_small_step(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;
    struct junction *way_in = &cutter->way_in;

    if (!cutter->curve.turn || !next)
        return false;
    if (junction->count > 1 && straight_is_clear(cutter, next, entry(cutter), junction->point[1])) {
        junction->point[0] = junction->point[1];
        return true;
    }
    if (way_in->count < 2 ||
        !straight_is_clear(cutter, next, way_in->point[way_in->count - 2], junction->point[0]))
        return false;
    way_in->count--;
    end_at(cutter, &path->step[cutter->open - 1], entry(cutter));
    return true;
}

static bool interferes(struct path *path, int index)
{
    return path_fail(path,
                     path->cutter.request.flags & CUTTER_IS_CORNER ? FAULT_CORNER_INTERFERES
                                                                   : FAULT_INTERFERENCE,
                     index);
}

/* Only feed moves at one depth make a wall. */
static bool makes_wall(const struct step *step)
{
    enum axis depth = plane_normal(step->plane);

    return step->op.kind != OP_RAPID && step->from.axis[depth] == step->op.move.to.axis[depth];
}

static bool wall_goes_on(struct path *path)
{
    for (int i = path->cutter.open + 1; i <= path->compensated; i++)
        if (op_is_move(&path->step[i].op) && !makes_wall(&path->step[i]))
            return false;
    return track_present(path)->cutter.left_mm == path->cutter.request.left_mm;
}

static bool passes_necks(struct path *path, const struct curve *track, bool is_last)
{
    struct cutter *cutter = &path->cutter;
    struct neck *neck = &cutter->neck;
    const struct junction *way_in = &cutter->way_in;
    double left = cutter->request.left_mm;

    if (!makes_wall(&path->step[cutter->open]))
        return true;

    bool passes = neck_admits_move(neck, &cutter->curve, left, is_last);

    for (int i = 1; passes && i < way_in->count; i++)
        passes = neck_admits_track(
            neck, &(struct curve){.from = way_in->point[i - 1], .to = way_in->point[i]}, left);
    passes = passes && neck_admits_track(neck, track, left);
    if (is_last)
        neck_forget(neck);
    return passes;
}

/* May move the junction's first point. */
static bool check_open_move(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;
    bool checked = !path->rules.unchecked;
    double way_mm = way_to_mm(cutter, junction->point[0]);

    if (checked && way_mm < -NO_WAY_MM && !pass_small_step(path, next, junction))
        return interferes(path, cutter->open);

    struct curve track = {entry(cutter), junction->point[0], cutter->curve.centre,
                          cutter->curve.turn};

    if (track.turn && !shape_arc(path, &track, way_mm))
        return false;
    junction->point[0] = track.to;
    return !checked || passes_necks(path, &track, !next || !wall_goes_on(path)) ||
           path_fail(path, FAULT_INTERFERENCE, cutter->open);
}

static bool close_move(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;

    if (cutter->phase == CUTTER_ON && !check_open_move(path, next, junction))
        return false;
    cutter->centre = junction->point[0];
    cutter->aside = vec_subtract(vec_add(cutter->centre, cutter->request.tip), cutter->curve.to);
    cutter->is_aside = true;
    end_at(cutter, &path->step[cutter->open], cutter->centre);
    for (int i = cutter->open + 1; i < path->compensated; i++)
        track_stand_aside(cutter, &path->step[i]);
    path->settled = next ? cutter->open : path->compensated;
    cutter->open = NO_STEP;
    return true;
}

bool track_close(struct path *path, struct vec end)
{
    return path->cutter.open == NO_STEP || close_move(path, NULL, &(struct junction){{end}, 1});
}

/* Links belong to the block after the corner: they take its feed, and are rapid if it is. */
static struct step *link_to(struct path *path, struct vec centre)
{
    struct cutter *cutter = &path->cutter;
    struct step *link = insert_copy(path, path->compensated);

    if (!link)
        return NULL;
    if (link->op.kind != OP_RAPID)
        step_set_turn(link, 0);
    link->op.flags &= (uint16_t)~OP_DOGLEG;
    link->op.move.to = link->from;
    end_at(cutter, link, centre);
    cutter->centre = centre;
    return link;
}

static bool link_on_arc(struct path *path, struct vec to, struct vec about, int turn)
{
    bool is_short = vec_distance(path->cutter.centre, to) < SHORTEST_ARC_MM;
    struct step *link = link_to(path, to);

    if (link && !is_short && link->op.kind != OP_RAPID)
        bend(&path->cutter, link, about, turn);
    return link != NULL;
}

/* A move that had to end square has run past an inner corner. The tool goes back as it came. */
static bool back_up(struct path *path, struct vec to)
{
    const struct cutter *cutter = &path->cutter;
    const struct curve *curve = &cutter->curve;

    if (cutter->phase != CUTTER_ON || curve_advance(curve, cutter->centre, to) > -NO_WAY_MM)
        return true;
    if (!path->rules.unchecked && way_to_mm(cutter, to) < -NO_WAY_MM)
        return interferes(path, path->compensated);
    return link_on_arc(path, to, curve->centre, -curve->turn);
}

static bool is_short_link(const struct path *path, struct vec to, bool before_arc)
{
    struct vec way = vec_subtract(to, path->cutter.centre);
    double shortest = fmax(before_arc ? 0 : path->rules.shortest_link_mm, 1e-6);

    return fabs(way.u) <= shortest && fabs(way.v) <= shortest;
}

bool track_turn_corner(struct path *path, const struct curve *next, struct junction *junction)
{
    struct cutter *cutter = &path->cutter;
    struct junction *way_in = &cutter->way_in;

    if (cutter->open == NO_STEP ? !back_up(path, junction->point[0])
                                : !close_move(path, next, junction))
        return false;
    *way_in = (struct junction){{cutter->centre}, 1};
    for (int i = 0; i < junction->count; i++) {
        if (is_short_link(path, junction->point[i], next->turn && i == junction->count - 1))
            continue;
        if (!link_to(path, junction->point[i]))
            return false;
        way_in->point[way_in->count++] = junction->point[i];
    }
    return true;
}

bool track_roll_round(struct path *path, const struct curve *next)
{
    struct cutter *cutter = &path->cutter;
    double left = cutter->request.left_mm;
    struct junction leave = {{junction_square(&cutter->curve, cutter->curve.to, left)}, 1};

    if (!track_turn_corner(path, next, &leave) ||
        !link_on_arc(path, junction_square(next, next->from, left), next->from, left > 0 ? -1 : 1))
        return false;
    cutter->way_in = (struct junction){{cutter->centre}, 1};
    return true;
}
