/* Moving an axis by its direction key: jog, step and zero return. */
#include "core/machine/parts.h"

/* A terminal may never report that a key is released, so a jog lasts only while key repeats renew
 * it. The lease and the ramp down together must fit JOG_LEASE_MS, less a little for the link. The
 * lease must outlast the gap between repeats, which caps the ramp, and with it the speed. */
enum { JOG_BUDGET_MS = JOG_LEASE_MS - 10, JOG_RAMP_MAX_MS = 80, JOG_RAMP_STEP_MS = 5 };

#define NO_LIMIT_MM 99999.0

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

static double rapid_mm_per_min(const struct machine *machine, enum axis axis)
{
    double full = data_setting(machine->data, SETTING_RAPID_MM_PER_MIN + (int)axis);
    int percent = machine->override[OVERRIDE_RAPID];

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
        rapid ? rapid_mm_per_min(machine, axis) : hand_feed_mm_per_min(machine),
        motion_jog_speed_to_stop_in(&machine->motion, axis, longest_ramp_ms(machine, axis)));
}

static nm_t soft_limit(const struct machine *machine, enum axis axis, int way)
{
    if (!data_flag(machine->data, SETTING_SOFT_LIMITS_ON))
        return nm_from_mm(way * NO_LIMIT_MM);
    return data_axis_nm(machine->data, way > 0 ? SETTING_LIMIT_PLUS_MM : SETTING_LIMIT_MINUS_MM,
                        axis);
}

static bool alarm_if_at_limit(struct machine *machine, enum axis axis, int way)
{
    if ((machine->axes.position.axis[axis] - soft_limit(machine, axis, way)) * way < 0)
        return false;

    struct alarm alarm = alarm_of(way > 0 ? FAULT_HAND_LIMIT_PLUS : FAULT_HAND_LIMIT_MINUS);

    alarm.variant = (uint16_t)axis;
    alarm.setting = (uint16_t)((way > 0 ? SETTING_LIMIT_PLUS_MM : SETTING_LIMIT_MINUS_MM) + axis);
    alarm.subject[0] = data_axis_letter(machine->data, axis);
    machine_alarm(machine, &alarm);
    return true;
}

static void end_jog(struct machine *machine)
{
    struct hand *hand = &machine->hand;

    if (hand->way)
        motion_jog(&machine->motion, hand->axis, 0, soft_limit(machine, hand->axis, hand->way));
    hand->way = 0;
}

static bool jog(struct machine *machine, enum axis axis, int way)
{
    struct hand *hand = &machine->hand;
    double speed = hand_jog_mm_per_min(machine, axis);
    unsigned ramp_ms = longest_ramp_ms(machine, axis);

    if (hand->axis != axis)
        end_jog(machine);
    if (!motion_jog(&machine->motion, axis, way * speed, soft_limit(machine, axis, way)))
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

/* A key that repeats must not pile up steps that go on after it is released. */
static bool step(struct machine *machine, enum axis axis, int way)
{
    struct hand *hand = &machine->hand;
    double speed = data_setting(machine->data, SETTING_STEP_MM_PER_MIN);
    nm_t at = machine->axes.position.axis[axis];
    nm_t length = way * step_length(machine, axis);

    if (axes_at_rest(machine) || hand->axis != axis)
        hand->step_goal = at;
    if (fabs(mm_from_nm(hand->step_goal - at)) > speed * JOG_LEASE_MS / MS_PER_MINUTE ||
        !motion_step(&machine->motion, axis, length, speed, soft_limit(machine, axis, way)))
        return false;
    hand->step_goal += length;
    return true;
}

static bool send_home(struct machine *machine, enum axis axis)
{
    nm_t home = data_axis_nm(machine->data, SETTING_REFERENCE_1_MM, axis);
    nm_t length = home - machine->axes.position.axis[axis];
    double speed = fmin(data_setting(machine->data, SETTING_HOMING_MM_PER_MIN),
                        rapid_mm_per_min(machine, axis));

    if (machine->hand.homing & AXIS_BIT(axis))
        return true;
    if (length && !motion_step(&machine->motion, axis, length, speed, home))
        return false;
    machine->hand.homing |= AXIS_BIT(axis);
    return true;
}

static enum refusal hand_refusal(const struct machine *machine)
{
    enum refusal refusal = machine_barred(machine);

    if (refusal)
        return refusal;
    if (!mode_is_hand(machine->mode))
        return REFUSAL_NEEDS_HAND_MODE;
    if (cycle_in_motion(&machine->cycle))
        return REFUSAL_MOVING;
    if (machine->mode == MODE_STEP && data_setting(machine->data, SETTING_STEP_MM_PER_MIN) <= 0)
        return REFUSAL_NOT_FITTED;
    if (machine->mode != MODE_HOME)
        return REFUSAL_NONE;
    if (data_flag(machine->data, SETTING_HOMING_BARRED))
        return REFUSAL_NOT_FITTED;
    if (machine_latched(machine, LATCH_MACHINE_LOCK))
        return REFUSAL_MACHINE_LOCK;
    return machine->cycle.run == RUN_IDLE ? REFUSAL_NONE : REFUSAL_IN_CYCLE;
}

enum refusal hand_key(struct machine *machine, enum axis axis, int way)
{
    if (way == 0) {
        end_jog(machine);
        return REFUSAL_NONE;
    }

    enum refusal refusal = hand_refusal(machine);

    if (refusal || (machine->mode != MODE_HOME && alarm_if_at_limit(machine, axis, way)))
        return refusal;
    cycle_give_up_axes(machine);

    bool taken = machine->mode == MODE_JOG    ? jog(machine, axis, way)
                 : machine->mode == MODE_STEP ? step(machine, axis, way)
                                              : send_home(machine, axis);

    if (!taken)
        return REFUSAL_MOVING;
    machine->hand.axis = axis;
    return REFUSAL_NONE;
}

void hand_stop(struct machine *machine)
{
    machine->hand.way = 0;
    machine->hand.homing = 0;
    if (!cycle_in_motion(&machine->cycle) && !axes_at_rest(machine))
        motion_abort(&machine->motion);
}

static void finish_homing(struct machine *machine)
{
    axis_mask arrived = machine->hand.homing & axes_at_reference(machine);

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (arrived & AXIS_BIT(axis))
            interp_homed(&machine->interp, axis);
    machine->axes.referenced |= arrived;
    machine->hand.homing &= (axis_mask)~arrived;
}

void hand_tick(struct machine *machine)
{
    struct hand *hand = &machine->hand;

    if (hand->way && !alarm_if_at_limit(machine, hand->axis, hand->way) && --hand->lease_ms == 0)
        end_jog(machine);
    if (hand->homing)
        finish_homing(machine);
}
