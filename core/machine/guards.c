/* What stops an axis: its limit switches, its drive's alarm, and the soft limits of a hand move. */
#include "core/machine/parts.h"
#include "core/path/zone.h"

#define NO_LIMIT_MM 99999.0

enum { G12_IN_TENTHS = 120 };

nm_t guards_soft_limit(const struct machine *machine, enum axis axis, int way)
{
    struct box box = travel_limits(machine->data);
    nm_t limit = way > 0 ? box.high.axis[axis] : box.low.axis[axis];
    nm_t farthest = nm_from_mm(way * NO_LIMIT_MM);

    return (way > 0 ? limit < farthest : limit > farthest) ? limit : farthest;
}

static bool zone_is_on(const struct machine *machine)
{
    return interp_modal(&machine->interp)->code[GROUP_ZONE] == G12_IN_TENTHS;
}

bool guards_have_box(const struct machine *machine)
{
    return zone_is_on(machine) && !data_flag(machine->data, SETTING_ZONE_FORBIDS_OUTSIDE);
}

bool guards_box_lies_before(const struct machine *machine, const struct point *goal)
{
    struct box box = zone_box(machine->data);
    const struct point *at = &machine->axes.position;

    for (enum axis axis = 0; axis <= AXIS_Z; axis++)
        if ((at->axis[axis] <= box.low.axis[axis] && goal->axis[axis] <= box.low.axis[axis]) ||
            (at->axis[axis] >= box.high.axis[axis] && goal->axis[axis] >= box.high.axis[axis]))
            return false;
    return guards_have_box(machine);
}

/* Where the second travel zone stops an axis that would otherwise go on to `limit`. */
static nm_t zone_limit(const struct machine *machine, enum axis axis, int way, nm_t limit)
{
    struct box box = zone_box(machine->data);
    struct point goal = machine->axes.position;
    nm_t at = goal.axis[axis];
    nm_t entry = way > 0 ? box.low.axis[axis] : box.high.axis[axis];
    nm_t exit = way > 0 ? box.high.axis[axis] : box.low.axis[axis];

    if (!guards_have_box(machine))
        return (exit - limit) * way < 0 ? exit : limit;
    goal.axis[axis] = limit;
    /* From inside, the way out is through the nearer face. */
    if ((limit - at) * way <= 0 || !guards_box_lies_before(machine, &goal) ||
        (exit - at) * way <= (at - entry) * way)
        return limit;
    return (entry - at) * way > 0 ? entry : at;
}

nm_t guards_hand_limit(const struct machine *machine, enum axis axis, int way)
{
    if (data_flag(machine->data, SETTING_HAND_LIMITS_NEED_HOMING) &&
        !((machine->homing.known | axes_referenced(machine)) & AXIS_BIT(axis)))
        return nm_from_mm(way * NO_LIMIT_MM);

    nm_t limit = guards_soft_limit(machine, axis, way);

    return axis <= AXIS_Z && zone_is_on(machine) ? zone_limit(machine, axis, way, limit) : limit;
}

static bool heeds(const struct machine *machine, enum setting ignore)
{
    return !data_flag(machine->data, (int)ignore) && !data_flag(machine->data, SETTING_BENCH);
}

static bool on_switch(const struct machine *machine, enum axis axis, int way)
{
    return axis_input(machine, way > 0 ? INPUT_LIMIT_PLUS : INPUT_LIMIT_MINUS, axis) &&
           heeds(machine, SETTING_IGNORE_HARD_LIMITS);
}

static void alarm_once(struct machine *machine, enum fault fault, enum axis axis)
{
    const struct alarms *alarms = &machine->alarms;
    struct alarm alarm = axis_alarm(machine, fault, axis);

    /* With the list full, the machine is stopped and two causes would take turns in its last row.
     */
    if (alarms->active_count == ALARMS_MAX && !cycle_in_motion(&machine->cycle))
        return;
    for (int i = 0; i < alarms->active_count; i++)
        if (alarms->active[i].fault == fault && alarms->active[i].variant == axis)
            return;
    machine_alarm(machine, &alarm);
}

static void alarm_on_switch(struct machine *machine, enum axis axis, int way)
{
    alarm_once(machine, way > 0 ? FAULT_HARD_LIMIT_PLUS : FAULT_HARD_LIMIT_MINUS, axis);
}

bool guards_bar(struct machine *machine, enum axis axis, int way)
{
    if (on_switch(machine, axis, way)) {
        alarm_on_switch(machine, axis, way);
        return true;
    }

    nm_t limit = guards_hand_limit(machine, axis, way);

    if ((machine->axes.position.axis[axis] - limit) * way < 0)
        return false;

    struct alarm alarm =
        axis_alarm(machine, way > 0 ? FAULT_HAND_LIMIT_PLUS : FAULT_HAND_LIMIT_MINUS, axis);

    alarm.setting = (uint16_t)((way > 0 ? SETTING_LIMIT_PLUS_MM : SETTING_LIMIT_MINUS_MM) + axis);
    if (limit != guards_soft_limit(machine, axis, way))
        alarm =
            axis_alarm(machine, way > 0 ? FAULT_ZONE_ENTERED_PLUS : FAULT_ZONE_ENTERED_MINUS, axis);
    machine_alarm(machine, &alarm);
    return true;
}

/* RESET clears the alarm of a switch that is still pressed, so that the axis can be moved off it by
 * hand. Any other motion raises it again. */
static void watch_switches(struct machine *machine, enum axis axis)
{
    axis_mask bit = AXIS_BIT(axis);
    bool pressed = false;

    for (int way = -1; way <= 1; way += 2) {
        if (!on_switch(machine, axis, way))
            continue;
        pressed = true;
        if (!(machine->axes.on_limit & bit) || machine->cycle.run == RUN_RUNNING ||
            machine->homing.active & bit)
            alarm_on_switch(machine, axis, way);
    }
    machine->axes.on_limit =
        (axis_mask)(pressed ? machine->axes.on_limit | bit : machine->axes.on_limit & ~bit);
}

static void watch_drive(struct machine *machine, enum axis axis)
{
    /* Some drives report a fault for as long as they have no power. */
    if (!axis_input(machine, INPUT_DRIVE_ALARM, axis) || machine->emergency ||
        !heeds(machine, SETTING_IGNORE_DRIVE_ALARMS))
        return;
    machine->axes.referenced &= (axis_mask)~AXIS_BIT(axis);
    alarm_once(machine, FAULT_DRIVE_ALARM, axis);
}

/* The drives have already been stopped with no ramp, and may have slipped. */
static void watch_pulses(struct machine *machine)
{
    if (!machine->ladder.wiring.inputs.pulses_failed)
        return;
    machine_fault(machine, FAULT_PULSES_FAILED);
    motion_halt(&machine->motion);
    machine->axes.referenced = 0;
}

void guards_tick(struct machine *machine)
{
    const signal_mask watched =
        SIGNAL_BIT(INPUT_LAST_DRIVE_ALARM + 1) - SIGNAL_BIT(INPUT_LIMIT_PLUS);

    watch_pulses(machine);
    if (!(machine->ladder.wiring.inputs.switches & watched) && !machine->axes.on_limit)
        return;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (data_axes(machine->data) & AXIS_BIT(axis)) {
            watch_switches(machine, axis);
            watch_drive(machine, axis);
        }
}
