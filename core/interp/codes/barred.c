/* The codes that scaling, rotation, polar input and a canned cycle bar while they are in force. */
#include "core/interp/codes/codes.h"
#include "core/interp/word.h"

/* In force before the block, and not ended by it. */
static bool stays_on(const struct interp *interp, enum group group)
{
    const struct gcode *stated = interp->stated[group];

    return interp->modes.mode[group] != MODE_OFF && !(stated && stated->mode == MODE_OFF);
}

static bool changes(const struct interp *interp, enum group group)
{
    return interp->stated[group] && interp->stated[group]->mode != interp->modes.mode[group];
}

static bool refuse(struct interp *interp, enum group group, enum fault fault)
{
    interp->acting = interp->stated[group];
    return fail(interp, fault);
}

static bool check_plane(struct interp *interp)
{
    if (!changes(interp, GROUP_PLANE))
        return true;
    if (stays_on(interp, GROUP_ROTATE))
        return refuse(interp, GROUP_PLANE, FAULT_PLANE_UNDER_ROTATION);
    if (stays_on(interp, GROUP_POLAR))
        return refuse(interp, GROUP_PLANE, FAULT_BARRED_BY_POLAR);
    return !stays_on(interp, GROUP_CYCLE) || interp->stated[GROUP_MOTION] ||
           !interp->language->mill.strict_cycles ||
           refuse(interp, GROUP_PLANE,
                  interp->modes.rigid_tap ? FAULT_PLANE_IN_RIGID_TAP : FAULT_PLANE_IN_CYCLE);
}

bool transforms_allow_block(struct interp *interp)
{
    const struct gcode *once = interp->stated[GROUP_ONCE];
    bool scaled = stays_on(interp, GROUP_SCALE);
    bool rotated = stays_on(interp, GROUP_ROTATE);
    bool polar = stays_on(interp, GROUP_POLAR);
    bool fixed_point = once && once->flags & CODE_NO_TRANSFORM;

    if (fixed_point && once->flags & CODE_NO_CYCLE && stays_on(interp, GROUP_CYCLE) &&
        !interp->stated[GROUP_MOTION] && interp->language->mill.strict_cycles &&
        !flag(interp, SETTING_EXTENDED))
        return refuse(interp, GROUP_ONCE, FAULT_REFERENCE_IN_CYCLE);
    if (!check_plane(interp) || (!scaled && !rotated && !polar))
        return !failed(interp);
    if (changes(interp, GROUP_UNIT))
        return refuse(interp, GROUP_UNIT, FAULT_UNIT_UNDER_TRANSFORM);
    if (once && once->run == code_skip)
        return refuse(interp, GROUP_ONCE, FAULT_SKIP_UNDER_TRANSFORM);
    if (once && once->run == code_input_mill)
        return refuse(interp, GROUP_ONCE, FAULT_INPUT_UNDER_TRANSFORM);
    if ((scaled || rotated) && (fixed_point || interp->stated[GROUP_WORK]))
        return refuse(interp, fixed_point ? GROUP_ONCE : GROUP_WORK,
                      scaled ? FAULT_BARRED_BY_SCALING : FAULT_BARRED_BY_ROTATION);
    return !fixed_point || refuse(interp, GROUP_ONCE, FAULT_BARRED_BY_POLAR);
}
