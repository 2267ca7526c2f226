/* The spindle's part in tapping. The axis follows the spindle throughout, so a dwell at the bottom
 * is a stop of the spindle, taken while the way in is still the move being cut. */
#include "core/machine/parts.h"

#define RAMP_SPAN_RPM 500.0F /* what the spindle can lose in SETTING_TAP_RAMP_MS */
#define ANSWER_S 0.04F       /* allowed for its drive to act on a new speed */
#define CREEP_RPM 10.0F

/* Solves turns = v * ANSWER_S + v^2 / 2a. A stepped spindle cannot be slowed. */
double tap_ceiling_rpm(const struct machine *machine)
{
    float turns = motion_tap_turns_left(&machine->motion);

    if (isinf(turns) || !data_flag(machine->data, SETTING_SPINDLE_ANALOG))
        return INFINITY;

    float ramp_ms = greater((float)data_setting(machine->data, SETTING_TAP_RAMP_MS), 1);
    float braking = RAMP_SPAN_RPM / 60 * MS_PER_SECOND / ramp_ms;
    float lag = braking * ANSWER_S;

    return greater(60 * (sqrtf(2 * braking * greater(turns, 0) + lag * lag) - lag), CREEP_RPM);
}

static enum tap_phase phase_wanted(const struct machine *machine)
{
    const struct reader *reader = &machine->reader;

    if (!motion_tap_wants_reverse(&machine->motion))
        return TAP_FORWARD;
    if (reader->gate == GATE_OP && reader->next.kind == OP_DWELL &&
        motion_queued(&machine->motion) == 1 && motion_current(&machine->motion)->flags & OP_TAP_IN)
        return TAP_DWELLING;
    return TAP_REVERSED;
}

static void enter(struct machine *machine, enum tap_phase phase)
{
    struct tap *tap = &machine->cycle.tap;
    struct ladder *ladder = &machine->ladder;
    int now = (int)ladder->spindle.direction;
    int forward = tap->phase == TAP_REVERSED ? -now : now;

    /* Nothing starts the spindle again once the cycle has been stopped. */
    if (tap->phase == TAP_DWELLING && machine->cycle.run != RUN_STOPPING)
        forward = (int)tap->direction;
    *tap = (struct tap){.phase = phase, .direction = (int8_t)forward};
    if (phase == TAP_DWELLING)
        spindle_turn(&ladder->spindle, &ladder->wiring, 0);
    else
        spindle_turn(&ladder->spindle, &ladder->wiring, phase == TAP_REVERSED ? -forward : forward);
}

void tap_tick(struct machine *machine)
{
    struct tap *tap = &machine->cycle.tap;
    enum tap_phase phase = phase_wanted(machine);

    if (phase != tap->phase)
        enter(machine, phase);
    if (phase == TAP_DWELLING && !encoder_turning(&machine->encoder) &&
        ++tap->dwelt_ms >= machine->reader.next.dwell * MS_PER_SECOND)
        machine->reader.gate = GATE_OPEN;
}

/* The axis is about to let go, and a spindle that ran on would strip the thread. */
void tap_interrupt(struct machine *machine)
{
    if (motion_tap_engaged(&machine->motion))
        spindle_turn(&machine->ladder.spindle, &machine->ladder.wiring, 0);
}
