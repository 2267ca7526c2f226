/* A lathe's T word: two digits of turret station and two of offset row. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

static void take_offset(struct interp *interp, uint16_t row)
{
    struct modal *modal = &interp->modes.modal;

    modal->offset_number = row;
    modal->tool_shift.axis[AXIS_X] = nm_from_mm(origin_offset_mm(interp, OFFSET_X, row)) /
                                     (flag(interp, SETTING_OFFSET_X_IS_DIAMETER) ? 2 : 1);
    modal->tool_shift.axis[AXIS_Z] = nm_from_mm(origin_offset_mm(interp, OFFSET_Z, row));
    interp->modes.tool_radius_mm = origin_offset_mm(interp, OFFSET_RADIUS, row);
    interp->modes.tool_tip = (uint8_t)fmin(9, origin_offset_mm(interp, OFFSET_TIP, row));
    origin_update(interp);
}

static bool moves_straight(const struct interp *interp)
{
    return interp->motion && interp->acting == interp->motion &&
           interp->motion->mode <= MOTION_LINE;
}

/* An axis that the block moves keeps its programmed position, so its move takes up the offset.
 * Any other stays put and is renamed. */
static void rename_idle_axes(struct interp *interp)
{
    struct point programmed = interp->here;
    axis_mask moving = moves_straight(interp) ? word_named_axes(interp) : 0;

    origin_rename_here(interp);
    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (moving & AXIS_BIT(axis))
            interp->here.axis[axis] = programmed.axis[axis];
}

static bool split_word(struct interp *interp, uint32_t code, uint32_t *station, uint32_t *row)
{
    const struct word *word = &interp->block.word['T' - 'A'];
    double stations = setting(interp, SETTING_TOOL_STATIONS);

    *station = code / 100;
    *row = code % 100;
    /* T2 might mean the tool or the offset. Controls that allow it take both. */
    if (code && word->digits <= 2 && !word->computed &&
        !interp->language->lathe.short_t_is_offset) {
        *station = code;
        if (!need_extended(interp, FAULT_T_FORM, 'T'))
            return false;
    }
    if (*row &&
        !data_exists(interp->data->control, (struct datum){DATUM_OFFSET, OFFSET_X, (uint16_t)*row}))
        return fail_word(interp, FAULT_NO_SUCH_OFFSET, 'T');
    /* With one station the tools are ganged, and only the offset tells them apart. */
    if (*station > (stations > 1 ? stations : 99))
        return fail_setting(interp, FAULT_NO_SUCH_STATION, 'T', SETTING_TOOL_STATIONS);
    return !failed(interp);
}

static void apply_offset(struct interp *interp)
{
    bool joins = interp->language->lathe.offset_joins_move;
    bool names_position = interp->acting && interp->acting->run == code_set_position;

    if (!flag(interp, SETTING_OFFSET_MOVES_TOOL) ||
        (joins && !moves_straight(interp) && (has_axis(interp) || names_position)))
        rename_idle_axes(interp);
    else if (joins && has_axis(interp))
        return;
    else if (joins && interp->motion->mode != MOTION_RAPID)
        emit_line(interp, interp->here, 0);
    else
        emit_rapid(interp, interp->here, 0);
}

/* On some controls a T beside an arc, a dwell or a G10 only turns the turret. */
static bool takes_offset(const struct interp *interp)
{
    const struct gcode *acting = interp->acting;

    return !interp->language->lathe.offset_joins_move || !acting ||
           !((acting->run == code_arc && has_axis(interp)) || acting->run == code_dwell ||
             acting->run == code_input_offsets);
}

static bool may_change(struct interp *interp)
{
    /* The block that starts compensation may bring its own tool. */
    if (!compensation_is_on(interp) || interp->stated[GROUP_CUTTER])
        return true;
    if (interp->language->cutter_bars_tool && !flag(interp, SETTING_EXTENDED))
        return fail_setting(interp, FAULT_TOOL_UNDER_CUTTER, 'T', SETTING_EXTENDED);
    interp->cutter_suspended = true;
    return true;
}

bool lathe_select_tool(struct interp *interp)
{
    struct modal *modal = &interp->modes.modal;
    uint32_t code = word_whole(interp, 'T');
    uint32_t station;
    uint32_t row;

    if (!may_change(interp) || !tool_life_choose(interp, &code) ||
        !split_word(interp, code, &station, &row))
        return false;
    if (station)
        modal->tool = (uint16_t)station;
    interp->macro.last_t = code;
    if (takes_offset(interp))
        take_offset(interp, (uint16_t)row);

    /* Compensation starts with the block's own move, not with what the offset does. */
    bool suspended = interp->cutter_suspended;

    interp->cutter_suspended = true;
    emit_t(interp, code, modal->tool);
    if (takes_offset(interp))
        apply_offset(interp);
    interp->cutter_suspended = suspended;
    return true;
}
