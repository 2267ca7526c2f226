/* Moves that only a mill has. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

/* G60: each axis that moves makes its last approach from one side, whatever the transforms. */
bool code_one_way(struct interp *interp)
{
    if (flag(interp, SETTING_ONE_WAY_MODAL)) {
        /* It is then a motion code, and ends a cycle as they do. */
        interp->motion = interp->acting;
        mode_choose(interp, GROUP_CYCLE, MODE_OFF);
    }

    struct point to = interp->here;
    axis_mask named = move_target(interp, &to, UINT8_MAX);
    bool overruns = false;

    if (!named)
        return true;

    struct point stop_over = transform_apply(&interp->modes, to);
    struct point end = origin_to_machine(interp, to);

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        nm_t overrun = nm_from_mm(setting(interp, SETTING_ONE_WAY_OVERRUN_MM + axis));

        if (overrun && end.axis[axis] != interp->machine.axis[axis]) {
            stop_over.axis[axis] -= overrun;
            overruns = true;
        }
    }
    if (overruns) {
        emit_rapid(interp, transform_undo(&interp->modes, stop_over), 0);
        if (flag(interp, SETTING_ONE_WAY_DWELL_SECONDS))
            emit_dwell(interp, setting(interp, SETTING_ONE_WAY_DWELL_SECONDS), 0);
    }
    emit_rapid(interp, to, 0);
    return true;
}

bool code_mill_thread(struct interp *interp)
{
    struct point to = interp->here;
    axis_mask named = move_target(interp, &to, UINT8_MAX);

    if (has(interp, 'F'))
        interp->modes.thread.lead_mm = word_rate(interp, 'F');
    if (!named)
        return true;
    if (interp->modes.thread.lead_mm <= 0)
        return fail(interp, FAULT_NO_LEAD);
    emit_thread(interp, to, NULL, 0);
    return true;
}

bool code_round_corner(struct interp *interp)
{
    uint32_t allowed = block_address_bits(interp->language->mill.g40_takes_wall ? "GIJKFO" : "GO");

    if (interp->block.given & ~allowed)
        return fail(interp, FAULT_ROUND_CORNER_FORM);
    interp->cutter_flags |= flag(interp, SETTING_ROUND_CORNERS) ? CUTTER_ROUNDS : 0;
    return true;
}

/* The chamfer comes off each leg. Both it and the radius are scaled with the part. */
bool corner_by_comma(struct interp *interp)
{
    const struct modes *modes = &interp->modes;
    int address = has(interp, COMMA_R) ? COMMA_R : has(interp, COMMA_L) ? COMMA_L : COMMA_C;
    double size_mm = fabs(mm_from_nm(word_length(interp, address)));

    if (interp->block.given & block_address_bits("clr") & ~ADDRESS_BIT(address))
        return fail_word(interp, FAULT_TWO_CORNERS, address);
    if (size_mm > 0)
        interp->corner = (struct corner_request){
            .kind = address == COMMA_R ? CORNER_ROUND : CORNER_CHAMFER_LEGS,
            .size_mm = size_mm * transform_size(modes, modes->mode[GROUP_PLANE])};
    return true;
}
