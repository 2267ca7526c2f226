/* Moving an axis by its direction key: jog, step and program zero. */
#include "core/machine/parts.h"

/* A terminal may never report that a key is released, so a jog lasts only while key repeats renew
 * it. The lease and the ramp down together must fit JOG_LEASE_MS, less a little for the link. The
 * lease must outlast the gap between repeats, which caps the ramp, and with it the speed. */
enum { JOG_BUDGET_MS = JOG_LEASE_MS - 10, JOG_RAMP_MAX_MS = 80, JOG_RAMP_STEP_MS = 5 };

double hand_feed_at(const struct machine *machine, double percent)
{
    double full = data_setting(machine->data, SETTING_JOG_MM_PER_MIN);

    if (percent > 0 && data_flag(machine->data, SETTING_JOG_GEOMETRIC))
        return full * pow(10, (percent - 100) / 50);
    return full * percent / 100;
}

static double hand_feed_mm_per_min(const struct machine *machine)
{
    return hand_feed_at(machine, machine->override[OVERRIDE_FEED]);
}

double hand_rapid_mm_per_min(const struct machine *machine, enum axis axis)
{
    double full = data_setting(machine->data, SETTING_RAPID_MM_PER_MIN + (int)axis);
    int percent = machine->override[OVERRIDE_RAPID];

    if (data_flag(machine->data, SETTING_HAND_RAPID_MM_PER_MIN + (int)axis))
        full = data_setting(machine->data, SETTING_HAND_RAPID_MM_PER_MIN + (int)axis);
    return percent ? full * percent / 100
                   : fmin(full, data_setting(machine->data, SETTING_RAPID_F0_MM_PER_MIN));
}

static double crawl_mm_per_min(const struct machine *machine, enum axis axis)
{
    return motion_jog_speed_to_stop_in(&machine->motion, axis, 0);
}

/* Under a very low jerk limit even a crawl takes longer than JOG_RAMP_MAX_MS to stop. The lease
 * then gives way, and the jog goes in spurts. */
static unsigned longest_ramp_ms(const struct machine *machine, enum axis axis)
{
    double crawl = crawl_mm_per_min(machine, axis);
    unsigned ms = JOG_RAMP_MAX_MS;

    while (ms + JOG_RAMP_STEP_MS < JOG_BUDGET_MS &&
           motion_jog_speed_to_stop_in(&machine->motion, axis, ms) <= crawl &&
           crawl < motion_jog_speed_to_stop_in(&machine->motion, axis, JOG_LEASE_MS))
        ms += JOG_RAMP_STEP_MS;
    return ms;
}

double hand_jog_mm_per_min(const struct machine *machine, enum axis axis)
{
    bool rapid = machine_latched(machine, LATCH_RAPID) &&
                 (axes_referenced(machine) & AXIS_BIT(axis) ||
                  data_flag(machine->data, SETTING_RAPID_BEFORE_HOMING));

    return fmin(
        rapid ? hand_rapid_mm_per_min(machine, axis) : hand_feed_mm_per_min(machine),
        motion_jog_speed_to_stop_in(&machine->motion, axis, longest_ramp_ms(machine, axis)));
}

static void end_jog(struct machine *machine)
{
    struct hand *hand = &machine->hand;

    if (hand->way)
        motion_jog(&machine->motion, hand->axis, 0,
                   guards_hand_limit(machine, hand->axis, hand->way));
    hand->way = 0;
}

static bool jog(struct machine *machine, enum axis axis, int way)
{
    struct hand *hand = &machine->hand;
    double speed = hand_jog_mm_per_min(machine, axis);
    unsigned ramp_ms = longest_ramp_ms(machine, axis);

    if (hand->axis != axis)
        end_jog(machine);
    if (!motion_jog(&machine->motion, axis, way * speed, guards_hand_limit(machine, axis, way)))
        return false;
    while (ramp_ms > JOG_RAMP_STEP_MS &&
           motion_jog_speed_to_stop_in(&machine->motion, axis, ramp_ms - JOG_RAMP_STEP_MS) >
               fmax(speed, crawl_mm_per_min(machine, axis)))
        ramp_ms -= JOG_RAMP_STEP_MS;
    hand->way = (int8_t)way;
    hand->lease_ms = (uint16_t)(JOG_BUDGET_MS - ramp_ms);
    return true;
}

static nm_t step_length(const struct machine *machine, enum axis axis)
{
    const struct data *data = machine->data;
    bool inch = interp_modal(&machine->interp)->inch && !data_axis_is_rotary(data, axis);
    nm_t least = nm_from_mm(inch ? 0.0001 * MM_PER_INCH : 0.001);

    if (data_flag(data, SETTING_FINE_INCREMENT))
        least /= 10;
    return least * machine->hand.increment / data_axis_scale(data, axis);
}

/* Key repeats and detents must not pile up steps that go on after the hand has stopped. */
static bool step(struct machine *machine, enum axis axis, int steps, bool all)
{
    struct hand *hand = &machine->hand;
    int way = steps > 0 ? 1 : -1;
    double speed = data_setting(machine->data, SETTING_STEP_MM_PER_MIN);
    nm_t at = machine->axes.position.axis[axis];
    nm_t length = step_length(machine, axis);

    if (axes_at_rest(machine) || hand->axis != axis)
        hand->step_goal = at;

    nm_t room = nm_from_mm(speed * JOG_LEASE_MS / MS_PER_MINUTE) - (hand->step_goal - at) * way;
    nm_t fit = room / length + 1;
    nm_t travel = length * (!all && fit < (nm_t)steps * way ? fit * way : steps);

    if ((room < 0 && !all) ||
        !motion_step(&machine->motion, axis, travel, speed, guards_hand_limit(machine, axis, way)))
        return false;
    hand->step_goal += travel;
    return true;
}

/* Where program zero mode sends the axes. In a cycle, that is where it stopped. */
static bool zero_point(const struct machine *machine, struct point *point)
{
    if (machine->cycle.run == RUN_IDLE)
        return interp_program_zero(&machine->interp, point);
    *point = machine->aside.phase ? machine->aside.point : machine->axes.position;
    return true;
}

static enum refusal send_to_zero(struct machine *machine, enum axis axis)
{
    struct point zero;

    if (!zero_point(machine, &zero)) {
        struct alarm alarm = axis_alarm(machine, FAULT_NO_PROGRAM_ZERO, axis);

        machine_alarm(machine, &alarm);
        return REFUSAL_NONE;
    }

    nm_t length = zero.axis[axis] - machine->axes.position.axis[axis];
    int way = length < 0 ? -1 : 1;

    if (machine->hand.sent & AXIS_BIT(axis) || (length && guards_bar(machine, axis, way)))
        return REFUSAL_NONE;
    if ((!machine->hand.sent && !axes_at_rest(machine)) ||
        !motion_step(&machine->motion, axis, length, hand_rapid_mm_per_min(machine, axis),
                     guards_hand_limit(machine, axis, way)))
        return REFUSAL_MOVING;
    machine->hand.sent |= AXIS_BIT(axis);
    return REFUSAL_NONE;
}

static enum refusal hand_refusal(const struct machine *machine)
{
    enum refusal refusal = machine_barred(machine);

    if (refusal)
        return refusal;
    if (!mode_is_hand(machine->mode))
        return REFUSAL_NEEDS_HAND_MODE;
    return cycle_in_motion(&machine->cycle) ? REFUSAL_MOVING : REFUSAL_NONE;
}

enum refusal hand_steps(struct machine *machine, enum axis axis, int steps, bool all)
{
    enum refusal refusal = hand_refusal(machine);

    if (refusal || !steps || guards_bar(machine, axis, steps > 0 ? 1 : -1))
        return refusal;
    if (data_setting(machine->data, SETTING_STEP_MM_PER_MIN) <= 0)
        return REFUSAL_NOT_FITTED;
    aside_park(machine);
    /* A wheel that is spun too fast only loses detents. */
    return step(machine, axis, steps, all) || machine->mode == MODE_WHEEL ? REFUSAL_NONE
                                                                          : REFUSAL_MOVING;
}

static enum refusal move_by_key(struct machine *machine, enum axis axis, int way)
{
    switch (machine->mode) {
    case MODE_HOME:
        return homing_key(machine, axis);
    case MODE_PROGRAM_ZERO:
        aside_park(machine);
        return send_to_zero(machine, axis);
    case MODE_WHEEL:
        return hand_steps(machine, axis, axis == machine->hand.axis ? way : 0, false);
    case MODE_STEP:
        return hand_steps(machine, axis, way, false);
    default:
        if (guards_bar(machine, axis, way))
            return REFUSAL_NONE;
        aside_park(machine);
        return jog(machine, axis, way) ? REFUSAL_NONE : REFUSAL_MOVING;
    }
}

enum refusal hand_key(struct machine *machine, enum axis axis, int way)
{
    if (way == 0) {
        end_jog(machine);
        return REFUSAL_NONE;
    }

    enum refusal refusal = hand_refusal(machine);

    /* Each axis's limit is worked out from where the others stand. */
    if (!refusal && axis != machine->hand.axis && machine->mode != MODE_HOME &&
        guards_have_box(machine) && !axes_at_rest(machine)) {
        end_jog(machine);
        return REFUSAL_MOVING;
    }
    if (!refusal)
        refusal = move_by_key(machine, axis, way);
    if (refusal)
        return refusal;
    if (machine->mode == MODE_WHEEL && axis != machine->hand.axis)
        machine->hand.step_goal = machine->axes.position.axis[axis];
    machine->hand.axis = axis;
    return REFUSAL_NONE;
}

void hand_stop(struct machine *machine)
{
    machine->hand.way = 0;
    machine->hand.sent = 0;
    machine->wheel.credit_ms = 0;
    if (cycle_in_motion(&machine->cycle))
        return;
    homing_cancel(machine);
    motion_release(&machine->motion);
}

static void arrive_at_zero(struct machine *machine)
{
    axis_mask sent = machine->hand.sent;
    struct point zero;

    machine->hand.sent = 0;
    zero_point(machine, &zero);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        nm_t left = zero.axis[axis] - machine->axes.position.axis[axis];

        if (!(sent & AXIS_BIT(axis)))
            continue;
        if (left)
            guards_bar(machine, axis, left < 0 ? -1 : 1);
        else if (machine->cycle.run == RUN_IDLE &&
                 data_flag(machine->data, SETTING_PROGRAM_ZERO_DROPS_OFFSET))
            interp_drop_offset(&machine->interp, axis);
    }
}

void hand_tick(struct machine *machine)
{
    struct hand *hand = &machine->hand;

    if (hand->way && !guards_bar(machine, hand->axis, hand->way) && --hand->lease_ms == 0)
        end_jog(machine);
    if (hand->sent && axes_at_rest(machine))
        arrive_at_zero(machine);
    if (machine->homing.active)
        homing_tick(machine);
    wheel_tick(machine);
}
