/* What each block asks of radius compensation. The geometry is in core/path/. */
#include "core/interp/codes/codes.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

static bool in_mdi(const struct interp *interp)
{
    return interp->place.program == PROGRAM_MDI;
}

bool compensation_is_on(const struct interp *interp)
{
    return interp->modes.mode[GROUP_CUTTER] != CUTTER_CANCEL &&
           flag(interp, SETTING_CUTTER_AVAILABLE) && !in_mdi(interp);
}

bool compensation_allows(struct interp *interp, const struct gcode *code)
{
    const struct gcode *cutter = interp->stated[GROUP_CUTTER];
    uint8_t present = interp->modes.mode[code->group];

    if (code->group == GROUP_PLANE && code->mode != present && compensation_is_on(interp) &&
        !(cutter && cutter->mode == CUTTER_CANCEL))
        return fail(interp, FAULT_PLANE_UNDER_CUTTER);
    if (code->group != GROUP_CUTTER || code->mode == CUTTER_CANCEL)
        return true;
    if (in_mdi(interp) && !interp->language->cutter_skips_mdi)
        return fail(interp, FAULT_CUTTER_IN_MDI);
    if (code->mode == present && interp->language->restating_squares)
        interp->cutter_flags |= CUTTER_RESTATED;
    return true;
}

bool compensation_begin_block(struct interp *interp)
{
    const struct gcode *acting = interp->acting;

    interp->cutter_suspended = acting->flags & CODE_SUSPENDS;
    if (acting->flags & CODE_NO_CUTTER && compensation_is_on(interp) && has_axis(interp))
        return fail(interp, acting->flags & CODE_LEAD ? FAULT_THREAD_UNDER_CUTTER
                                                      : FAULT_SKIP_UNDER_CUTTER);
    return true;
}

/* From the nose's centre to the imaginary tip, as (Z, X), for the tip numbers 0 to 9. */
static struct vec tip_vector(const struct modes *modes)
{
    static const struct vec tips[10] = {{0, 0}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1},
                                        {1, 0}, {0, 1}, {-1, 0}, {0, -1},  {0, 0}};

    if (modes->mode[GROUP_PLANE] != PLANE_ZX)
        return tips[0];
    return vec_scale(tips[modes->tool_tip], fabs(modes->tool_radius_mm));
}

static bool names_plane(const struct interp *interp)
{
    enum plane plane = interp->modes.mode[GROUP_PLANE];

    return interp->data->control->kind == MACHINE_LATHE ||
           word_axis_address(interp, plane_first(plane)) ||
           word_axis_address(interp, plane_second(plane));
}

/* The direction that a G40 block gives with I, J and K, after the transforms. */
static struct vec wall_of_cancel(const struct interp *interp)
{
    const struct gcode *cutter = interp->stated[GROUP_CUTTER];
    enum plane plane = interp->modes.mode[GROUP_PLANE];
    struct vec way = {word_value(interp, 'I' + (int)plane_first(plane)),
                      word_value(interp, 'I' + (int)plane_second(plane))};
    struct point ahead = interp->here;

    if (!interp->language->mill.g40_takes_wall || !cutter || cutter->mode != CUTTER_CANCEL ||
        interp->motion->mode > MOTION_LINE)
        return (struct vec){0, 0};
    vec_into_point(vec_step(vec_of_point(&ahead, plane), vec_unit(way), 1000), plane, &ahead);
    ahead = point_subtract(transform_apply(&interp->modes, ahead),
                           transform_apply(&interp->modes, interp->here));
    return vec_of_point(&ahead, plane);
}

struct cutter_request compensation_request(struct interp *interp, bool for_move)
{
    const struct modes *modes = &interp->modes;
    struct cutter_request request = {.flags = interp->cutter_flags};
    int side = interp->cutter_side                        ? interp->cutter_side
               : modes->mode[GROUP_CUTTER] == CUTTER_LEFT ? 1
                                                          : -1;

    if (for_move) {
        interp->cutter_flags = 0;
        request.flags |= names_plane(interp) ? CUTTER_NAMES_PLANE : 0;
    }
    if (interp->cutter_suspended) {
        request.flags |= CUTTER_FRESH;
    } else if (compensation_is_on(interp)) {
        request.left_mm = (transform_mirrors(modes, modes->mode[GROUP_PLANE]) ? -side : side) *
                          modes->tool_radius_mm;
        request.tip = tip_vector(modes);
    } else if (interp->stated[GROUP_CUTTER]) {
        request.wall = wall_of_cancel(interp);
    }
    return request;
}
