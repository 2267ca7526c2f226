/* Arcs: by radius or centre, and through a third point. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

enum { HELIX_AXES_MAX = 2 };

static int centre_letter(enum axis axis)
{
    return 'I' + (int)axis;
}

static bool check_other_axes(struct interp *interp, const struct point *to, enum plane plane)
{
    int moving = 0;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        moving += axis != plane_first(plane) && axis != plane_second(plane) &&
                  to->axis[axis] != interp->here.axis[axis];
    if (moving && interp->data->control->kind == MACHINE_LATHE)
        return fail(interp, FAULT_AXIS_OUTSIDE_PLANE);
    if (moving && !interp->language->mill.helix &&
        !need_extended(interp, FAULT_AXIS_OUTSIDE_PLANE,
                       interp->axes.absolute[plane_normal(plane)]))
        return false;
    return moving <= HELIX_AXES_MAX || fail(interp, FAULT_TOO_MANY_HELIX_AXES);
}

/* An arc is worked out after the transforms, where it must be a circle. */
static struct vec transformed(const struct interp *interp, struct vec at, enum plane plane,
                              bool undo)
{
    struct point point = interp->here;

    vec_into_point(at, plane, &point);
    point = undo ? transform_undo(&interp->modes, point) : transform_apply(&interp->modes, point);
    return vec_of_point(&point, plane);
}

/* Under unequal ratios the radius takes the larger. */
static bool centre_from_radius(struct interp *interp, struct curve *arc, enum plane plane)
{
    double radius = mm_from_nm(word_length(interp, 'R')) * transform_size(&interp->modes, plane);
    struct vec from = transformed(interp, arc->from, plane, false);
    struct vec to = transformed(interp, arc->to, plane, false);
    int turn = transform_mirrors(&interp->modes, plane) ? -arc->turn : arc->turn;

    if (radius < 0 && interp->language->positive_radius_only)
        return fail_word(interp, FAULT_NEGATIVE_RADIUS, 'R');
    if (vec_distance(from, to) / 2 - fabs(radius) > setting(interp, SETTING_ARC_TOLERANCE_MM))
        return fail_word(interp, FAULT_ARC_RADIUS_TOO_SMALL, 'R');
    arc->centre = transformed(interp, curve_centre_for_radius(from, to, radius, turn), plane, true);
    return true;
}

static bool centre_from_vector(struct interp *interp, struct curve *arc, enum plane plane)
{
    struct vec way = {mm_from_nm(word_length(interp, centre_letter(plane_first(plane)))),
                      mm_from_nm(word_length(interp, centre_letter(plane_second(plane))))};

    if (way.u == 0 && way.v == 0)
        return fail(interp, FAULT_ARC_NO_CENTRE);
    if (interp->modes.mode[GROUP_POLAR] == MODE_ON)
        return fail(interp, FAULT_POLAR_ARC);
    arc->centre = vec_add(arc->from, way);

    struct vec centre = transformed(interp, arc->centre, plane, false);
    double start_radius = vec_distance(transformed(interp, arc->from, plane, false), centre);
    double end_radius = vec_distance(transformed(interp, arc->to, plane, false), centre);
    /* Where the control takes any end point, the arc is a spiral; but not one into its centre. */
    double tolerance = flag(interp, SETTING_ARC_MAY_SPIRAL)
                           ? start_radius * 0.999
                           : setting(interp, SETTING_ARC_TOLERANCE_MM);

    if (fabs(end_radius - start_radius) > tolerance)
        return fail_setting(interp, FAULT_ARC_END_OFF_CIRCLE, 'G', SETTING_ARC_TOLERANCE_MM);
    return true;
}

static bool check_rotation(struct interp *interp, enum plane plane)
{
    const struct transform *transform = &interp->modes.transform;

    return transform->degrees == 0 || transform->rotate_plane == plane ||
           fail(interp, FAULT_PLANE_UNDER_ROTATION);
}

bool code_arc(struct interp *interp)
{
    enum plane plane = interp->modes.mode[GROUP_PLANE];
    struct point to = interp->here;

    if (!move_target(interp, &to, AXIS_BIT(plane_normal(plane))) && !has_any(interp, "IJK"))
        return true;
    if (!interp->language->read_corner(interp) || !check_other_axes(interp, &to, plane) ||
        !check_rotation(interp, plane))
        return false;

    struct curve arc = {.from = vec_of_point(&interp->here, plane),
                        .to = vec_of_point(&to, plane),
                        .turn = interp->acting->mode == MOTION_CW ? -1 : 1};
    bool by_radius = word_value(interp, 'R') != 0;

    /* R cannot say where a full circle lies, so such a block moves nothing in the plane. */
    if (by_radius && vec_distance(arc.from, arc.to) == 0)
        return point_equal(&to, &interp->here) || fail(interp, FAULT_HELIX_NO_TURN);
    if (by_radius ? !centre_from_radius(interp, &arc, plane)
                  : !centre_from_vector(interp, &arc, plane))
        return false;
    emit_arc(interp, to, arc.centre, arc.turn, 0);
    return true;
}

static bool arc_through(struct interp *interp, struct vec middle)
{
    struct point to = interp->here;

    if (!word_target(interp, &to) && !has_any(interp, "IK"))
        return true;

    struct vec from = vec_of_point(&interp->here, PLANE_ZX);
    struct vec first = vec_subtract(middle, from);
    struct vec whole = vec_subtract(vec_of_point(&to, PLANE_ZX), from);
    struct carrier one = {.at = vec_step(from, first, 0.5), .way = vec_left(vec_unit(first))};
    struct carrier other = {.at = vec_step(from, whole, 0.5), .way = vec_left(vec_unit(whole))};
    double bulge = vec_cross(first, vec_unit(whole));
    struct vec centre;

    if (!has_any(interp, "IK") || fabs(bulge) < 1e-4 || !carriers_meet(&one, &other, from, &centre))
        return fail(interp, FAULT_NO_THIRD_POINT);
    if (!interp->language->read_corner(interp))
        return false;
    emit_arc(interp, to, centre, bulge > 0 ? 1 : -1, 0);
    return true;
}

bool code_arc_through(struct interp *interp)
{
    struct vec way = {mm_from_nm(word_length(interp, 'K')), mm_from_nm(word_length(interp, 'I'))};

    return arc_through(interp, vec_add(vec_of_point(&interp->here, PLANE_ZX), way));
}

bool code_arc_through_absolute(struct interp *interp)
{
    return arc_through(interp, (struct vec){mm_from_nm(word_length(interp, 'K')),
                                            mm_from_nm(word_travel(interp, 'I', AXIS_X))});
}
