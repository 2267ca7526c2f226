/* Scaling, rotation and mirroring. None of them moves: each renames the present point. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

#define RATIO_MAX 9999.9999

static bool is_on(const struct interp *interp)
{
    return interp->acting->mode == MODE_ON;
}

static bool may_start(struct interp *interp)
{
    return !interp->stated[GROUP_ONCE] || fail(interp, FAULT_NOT_ALONE);
}

static bool read_ratio(struct interp *interp, enum axis axis, double *ratio)
{
    bool per_axis =
        has_any(interp, "IJK") || (!has(interp, 'P') && flag(interp, SETTING_SCALE_PER_AXIS));
    int address = per_axis ? 'I' + (int)axis : 'P';

    *ratio = has(interp, address) ? word_value(interp, address)
                                  : setting(interp, per_axis ? SETTING_SCALE_RATIO + (int)axis
                                                             : SETTING_SCALE_ALL_RATIO);
    if (fabs(*ratio) < 1e-4 || fabs(*ratio) > RATIO_MAX)
        return fail_word(interp, FAULT_SCALE_RATIO, address);
    if (!flag(interp, SETTING_AXIS_SCALES + (int)axis))
        *ratio = 1;
    return true;
}

bool code_scale(struct interp *interp)
{
    struct transform *transform = &interp->modes.transform;

    transform->scaled = false;
    origin_rename_here(interp);
    if (!is_on(interp))
        return true;
    if (!flag(interp, SETTING_SCALING_AVAILABLE))
        return fail_setting(interp, FAULT_SCALING_OFF, 'G', SETTING_SCALING_AVAILABLE);
    transform->scale_at = interp->here;
    word_absolute(interp, &transform->scale_at);
    for (enum axis axis = 0; axis <= AXIS_Z; axis++)
        if (!read_ratio(interp, axis, &transform->ratio[axis]))
            return false;
    transform->scaled = true;
    origin_rename_here(interp);
    return may_start(interp);
}

bool code_rotate(struct interp *interp)
{
    struct transform *transform = &interp->modes.transform;
    bool incremental = interp->modes.mode[GROUP_DISTANCE] == MODE_ON;
    double before = incremental && flag(interp, SETTING_ANGLE_FOLLOWS_G91) ? transform->degrees : 0;

    transform->degrees = 0;
    origin_rename_here(interp);
    if (!is_on(interp))
        return true;
    transform->rotate_at = interp->here;
    if (!incremental)
        word_absolute(interp, &transform->rotate_at);
    transform->rotate_plane = interp->modes.mode[GROUP_PLANE];
    transform->degrees =
        fmod(before + (has(interp, 'R') ? word_units(interp, 'R')
                                        : setting(interp, SETTING_ROTATION_DEGREES)),
             360);
    origin_rename_here(interp);
    return may_start(interp);
}

/* G51.1 mirrors each named axis about its word. G50.1 ends that for the named axes, or for all. */
bool code_mirror(struct interp *interp)
{
    struct transform *transform = &interp->modes.transform;
    axis_mask named = word_named_axes(interp);

    if (is_on(interp))
        transform->mirrored |= word_absolute(interp, &transform->mirror_at);
    else
        transform->mirrored &= named ? (axis_mask)~named : 0;
    mode_choose(interp, GROUP_MIRROR, transform->mirrored != 0);
    origin_rename_here(interp);
    return may_start(interp);
}

/* X travel is reversed from the present point on. */
bool code_mirror_x(struct interp *interp)
{
    struct transform *transform = &interp->modes.transform;
    bool on = interp->modes.mode[GROUP_MIRROR] == MODE_ON || flag(interp, SETTING_LATHE_MIRRORS_X);
    axis_mask mirrored = on ? AXIS_BIT(AXIS_X) : 0;

    if (mirrored != transform->mirrored)
        transform->mirror_at = interp->here;
    transform->mirrored = mirrored;
    origin_rename_here(interp);
    return true;
}

/* Polar input starts about the work zero, whatever an earlier use left. */
bool code_polar_end(struct interp *interp)
{
    interp->modes.transform.polar = (struct polar){0};
    return true;
}
