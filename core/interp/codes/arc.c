/* Arcs: by radius or centre, and through a third point. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

static int centre_letter(enum axis axis)
{
    return 'I' + (int)axis;
}

static bool leaves_plane(const struct interp *interp, const struct point *to, enum plane plane)
{
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (axis != plane_first(plane) && axis != plane_second(plane) &&
            to->axis[axis] != interp->here.axis[axis])
            return true;
    return false;
}

static bool centre_from_radius(struct interp *interp, struct curve *arc)
{
    double radius = mm_from_nm(word_length(interp, 'R'));
    double shortfall = vec_distance(arc->from, arc->to) / 2 - fabs(radius);

    if (radius < 0 && interp->language->positive_radius_only)
        return fail_word(interp, FAULT_NEGATIVE_RADIUS, 'R');
    if (shortfall > setting(interp, SETTING_ARC_TOLERANCE_MM))
        return fail_word(interp, FAULT_ARC_RADIUS_TOO_SMALL, 'R');
    arc->centre = curve_centre_for_radius(arc->from, arc->to, radius, arc->turn);
    return true;
}

static bool centre_from_vector(struct interp *interp, struct curve *arc, enum plane plane)
{
    struct vec way = {mm_from_nm(word_length(interp, centre_letter(plane_first(plane)))),
                      mm_from_nm(word_length(interp, centre_letter(plane_second(plane))))};

    if (way.u == 0 && way.v == 0)
        return fail(interp, FAULT_ARC_NO_CENTRE);
    arc->centre = vec_add(arc->from, way);
    double end_radius = vec_distance(arc->to, arc->centre);
    /* Where the control takes any end point, the arc is a spiral; but not one into its centre. */
    double tolerance = flag(interp, SETTING_ARC_MAY_SPIRAL)
                           ? vec_length(way) * 0.999
                           : setting(interp, SETTING_ARC_TOLERANCE_MM);

    if (fabs(end_radius - vec_length(way)) > tolerance)
        return fail_setting(interp, FAULT_ARC_END_OFF_CIRCLE, centre_letter(plane_second(plane)),
                            SETTING_ARC_TOLERANCE_MM);
    return true;
}

bool code_arc(struct interp *interp)
{
    enum plane plane = interp->modes.mode[GROUP_PLANE];
    struct point to = interp->here;

    if (!word_target(interp, &to) && !has_any(interp, "IJK"))
        return true;
    if (!interp->language->read_corner(interp))
        return false;
    if (leaves_plane(interp, &to, plane))
        return fail(interp, FAULT_AXIS_OUTSIDE_PLANE);

    struct curve arc = {.from = vec_of_point(&interp->here, plane),
                        .to = vec_of_point(&to, plane),
                        .turn = interp->acting->mode == MOTION_CW ? -1 : 1};

    /* R cannot say where a full circle lies, so such a block moves nothing. */
    if (word_value(interp, 'R') != 0 && vec_distance(arc.from, arc.to) == 0)
        return true;
    if (word_value(interp, 'R') != 0 ? !centre_from_radius(interp, &arc)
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
