/* The modal state at power-on, and what a reset and the end of a program take back to it. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"
#include "core/macro/variables.h"

/* The groups whose first code a parameter may choose. */
static int chosen_mode(const struct interp *interp, enum group group)
{
    if (group == GROUP_MOTION && flag(interp, SETTING_POWER_ON_LINE))
        return MOTION_LINE;
    if (group == GROUP_PLANE &&
        (flag(interp, SETTING_POWER_ON_ZX) || flag(interp, SETTING_POWER_ON_YZ)))
        return flag(interp, SETTING_POWER_ON_ZX) ? PLANE_ZX : PLANE_YZ;
    if ((group == GROUP_DISTANCE && flag(interp, SETTING_POWER_ON_INCREMENTAL)) ||
        (group == GROUP_ZONE && flag(interp, SETTING_POWER_ON_ZONE)))
        return MODE_ON;
    return -1;
}

static void clear_group(struct interp *interp, enum group group)
{
    struct modes *modes = &interp->modes;
    const struct gcode *code;

    /* A group that only switch.extended brings has no code at power-on. */
    if (modes->mode[group] != MODE_OFF && group != GROUP_WORK)
        mode_choose(interp, group, MODE_OFF);
    for (size_t i = 0; (code = language_nth_g(interp->language, i)); i++)
        if (code->group == group && code->flags & CODE_INITIAL)
            mode_enter(interp, code);
    if (chosen_mode(interp, group) >= 0)
        mode_choose(interp, group, chosen_mode(interp, group));
    if (group == GROUP_LENGTH && interp->language->take_offsets)
        modes->length = modes->modal.tool_shift = (struct point){{0}};
    else if (group == GROUP_SCALE)
        modes->transform.scaled = false;
    else if (group == GROUP_ROTATE)
        modes->transform.degrees = 0;
    else if (group == GROUP_POLAR)
        code_polar_end(interp);
    else if (group == GROUP_MIRROR)
        modes->transform.mirrored = 0;
    else if (group == GROUP_WORK)
        work_system_enter(interp, WORK_G54);
}

void modes_power_on(struct interp *interp)
{
    for (enum group group = 0; group < GROUP_COUNT; group++) {
        interp->modes.modal.code[group] = CODE_NONE;
        clear_group(interp, group);
    }
    interp->feed = setting(interp, SETTING_POWER_ON_FEED_MM_PER_MIN);
    interp->modes.modal.spindle_limit_rpm = INFINITY;
}

/* Each bit of the two settings stands for the group of that number in the control's manual. */
static bool is_cleared(const struct interp *interp, enum group group)
{
    unsigned groups = (unsigned)setting(interp, SETTING_RESET_GROUPS_0_TO_7) |
                      (unsigned)setting(interp, SETTING_RESET_GROUPS_8_TO_15) << 8;
    unsigned number = interp->language->group_numbers[group];

    /* What the manual lacks ends with the program that brought it. */
    if (!number)
        return group == GROUP_MODAL_CALL || group == GROUP_MIRROR;
    return group != GROUP_UNIT && (groups >> number & 1U);
}

void modes_end_program(struct interp *interp)
{
    for (enum group group = 0; group < GROUP_COUNT; group++)
        if (is_cleared(interp, group))
            clear_group(interp, group);
    interp->modes.rigid_tap = false;
    interp->modes.local = (struct point){{0}};
    origin_change(interp);
}

static void clear_volatile_variables(struct data *data)
{
    for (size_t i = 0; i < VARIABLE_RANGES; i++) {
        const struct variable_range *range = &data->control->shape->variables[i];

        for (unsigned n = 0; !range->kept && n < range->count; n++) {
            struct datum datum = {DATUM_VARIABLE, 0, (uint16_t)(range->first + n)};

            data_set(data, datum, data_factory(data->control, datum));
        }
    }
}

void modes_reset(struct interp *interp)
{
    struct modes *modes = &interp->modes;

    modes_end_program(interp);
    if (flag(interp, SETTING_RESET_DROPS_OFFSET))
        origin_drop_tool(interp, UINT8_MAX);
    if (flag(interp, SETTING_RESET_CLEARS_WORDS)) {
        interp->feed = modes->other_feed = modes->tool_radius_mm = 0;
        modes->modal.offset_number = modes->modal.radius_number = 0;
    }
    if (flag(interp, SETTING_RESET_CLEARS_LOCALS))
        variables_clear_locals(interp);
    if (flag(interp, SETTING_RESET_CLEARS_COMMONS))
        clear_volatile_variables(interp->data);
}
