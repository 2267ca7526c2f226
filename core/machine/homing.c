/* Finding the reference point. An axis runs fast to its dog, creeps off it, onward or back, and
 * takes the dog's edge or the next index pulse as its mark. The reference point lies a set shift
 * from the mark. Each search has an end, at which it alarms. */
#include "core/machine/parts.h"

#define SCREW_PITCH_MAX_MM 12.0 /* so far may an index pulse lie from the dog */
#define DOG_MAX_MM 200.0
#define DOUBT_MM                                                                    \
    100.0 /* how far an axis that has lost its reference may be from where it seems \
           */

static bool axis_flag(const struct machine *machine, enum setting first, enum axis axis)
{
    return data_flag(machine->data, (int)first + (int)axis);
}

static double axis_setting(const struct machine *machine, enum setting first, enum axis axis)
{
    return data_setting(machine->data, (int)first + (int)axis);
}

static int way_in(const struct machine *machine, enum axis axis)
{
    return axis_flag(machine, SETTING_HOME_MINUS, axis) ? -1 : 1;
}

static bool turns_back(const struct machine *machine, enum axis axis)
{
    return axis_flag(machine, SETTING_HOME_BEFORE_DOG, axis) ||
           data_flag(machine->data, SETTING_HOME_ALL_BEFORE_DOG);
}

static nm_t reference(const struct machine *machine, enum axis axis)
{
    return data_axis_nm(machine->data, SETTING_REFERENCE_1_MM, axis);
}

static nm_t shift(const struct machine *machine, enum axis axis)
{
    return way_in(machine, axis) * data_axis_nm(machine->data, SETTING_HOME_SHIFT_MM, axis);
}

/* Negative once the axis seems to be past its mark. */
static double mm_to_mark(const struct machine *machine, enum axis axis)
{
    nm_t mark = reference(machine, axis) - shift(machine, axis);

    return mm_from_nm(mark - machine->axes.position.axis[axis]) * way_in(machine, axis);
}

static double fast(const struct machine *machine, enum axis axis)
{
    return fmin(axis_setting(machine, SETTING_HOMING_MM_PER_MIN, axis),
                hand_rapid_mm_per_min(machine, axis));
}

static double creep(const struct machine *machine, enum axis axis)
{
    return axis_setting(machine, SETTING_HOME_DOG_MM_PER_MIN, axis);
}

/* `mm` counts in the homing direction. */
static void seek(struct machine *machine, enum axis axis, enum home_phase phase, double mm,
                 double mm_per_min)
{
    nm_t length = nm_from_mm(mm) * way_in(machine, axis);

    machine->homing.phase[axis] = (uint8_t)phase;
    motion_jog(&machine->motion, axis, length < 0 ? -mm_per_min : mm_per_min,
               machine->axes.position.axis[axis] + length);
}

static void land(struct machine *machine, enum axis axis, nm_t goal, double mm_per_min)
{
    machine->homing.phase[axis] = HOME_LAND;
    machine->homing.goal.axis[axis] = goal;
    motion_go_to(&machine->motion, axis, goal, mm_per_min);
}

static void take_mark(struct machine *machine, enum axis axis)
{
    nm_t goal = machine->axes.sensed.axis[axis] + shift(machine, axis);

    land(machine, axis, goal, shift(machine, axis) ? fast(machine, axis) : creep(machine, axis));
}

static void approach(struct machine *machine, enum axis axis)
{
    double travel =
        mm_from_nm(guards_soft_limit(machine, axis, 1) - guards_soft_limit(machine, axis, -1));

    if (machine->homing.known & AXIS_BIT(axis))
        travel = fmax(mm_to_mark(machine, axis), 0);
    seek(machine, axis, HOME_APPROACH, travel + DOUBT_MM, fast(machine, axis));
}

static void leave_dog(struct machine *machine, enum axis axis)
{
    seek(machine, axis, HOME_LEAVE_DOG, turns_back(machine, axis) ? -DOG_MAX_MM : DOG_MAX_MM,
         creep(machine, axis));
}

static void find_index(struct machine *machine, enum axis axis)
{
    double speed = axis_setting(machine, SETTING_HOME_INDEX_MM_PER_MIN, axis);

    seek(machine, axis, HOME_FIND_INDEX, (turns_back(machine, axis) ? -2 : 2) * SCREW_PITCH_MAX_MM,
         speed > 0 ? speed : creep(machine, axis));
}

static void begin(struct machine *machine, enum axis axis)
{
    struct homing *homing = &machine->homing;
    axis_mask bit = AXIS_BIT(axis);
    double beyond_dog_mm =
        (turns_back(machine, axis) ? 0 : SCREW_PITCH_MAX_MM) - mm_to_mark(machine, axis);

    homing->active |= bit;
    if (!axis_flag(machine, SETTING_HOME_HAS_DOG, axis) ||
        data_flag(machine->data, SETTING_BENCH) ||
        (machine->axes.referenced & bit && data_flag(machine->data, SETTING_HOME_REMEMBERED))) {
        land(machine, axis, reference(machine, axis), fast(machine, axis));
        return;
    }
    machine->axes.referenced &= (axis_mask)~bit;
    if (axis_input(machine, INPUT_DOG, axis))
        leave_dog(machine, axis);
    else if (homing->known & bit && beyond_dog_mm > 0)
        seek(machine, axis, HOME_RETREAT, -beyond_dog_mm, fast(machine, axis));
    else
        approach(machine, axis);
}

static void turn_at_dog(struct machine *machine, enum axis axis)
{
    machine->homing.phase[axis] = HOME_TURN;
    motion_jog(&machine->motion, axis, 0, 0);
}

/* A mark that is passed while the axis still brakes would lie somewhere else each time. */
static bool is_creeping(const struct machine *machine, enum axis axis)
{
    return motion_axis_mm_per_min(&machine->motion, axis) <= creep(machine, axis) * 1.01;
}

/* False if the search has come to its end with nothing found. */
static bool advance(struct machine *machine, enum axis axis)
{
    bool dog = axis_input(machine, INPUT_DOG, axis);
    bool busy = motion_axis_busy(&machine->motion, axis);

    switch ((enum home_phase)machine->homing.phase[axis]) {
    case HOME_RETREAT:
        if (!busy)
            approach(machine, axis);
        else if (dog)
            motion_jog(&machine->motion, axis, 0, 0);
        return true;
    case HOME_APPROACH:
        if (dog && turns_back(machine, axis))
            turn_at_dog(machine, axis);
        else if (dog)
            leave_dog(machine, axis);
        return busy || dog;
    case HOME_TURN:
        if (!busy)
            seek(machine, axis, HOME_FIND_DOG, -DOG_MAX_MM, creep(machine, axis));
        return true;
    case HOME_FIND_DOG:
        if (dog)
            leave_dog(machine, axis);
        return busy;
    case HOME_LEAVE_DOG:
        if (dog || !is_creeping(machine, axis))
            return dog && busy;
        if (axis_flag(machine, SETTING_HOME_USES_INDEX, axis))
            find_index(machine, axis);
        else
            take_mark(machine, axis);
        return true;
    case HOME_FIND_INDEX:
        if (machine->ladder.wiring.inputs.axis_index & AXIS_BIT(axis))
            take_mark(machine, axis);
        return busy;
    default:
        return busy || !axes_at_rest(machine) ||
               machine->axes.position.axis[axis] == machine->homing.goal.axis[axis];
    }
}

/* Coordinates can change only with every axis at rest. */
static void finish(struct machine *machine)
{
    struct homing *homing = &machine->homing;
    struct point position = machine->axes.position;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(homing->active & AXIS_BIT(axis)))
            continue;
        position.axis[axis] = reference(machine, axis);
        if (!homing->by_program)
            interp_homed(&machine->interp, axis);
    }
    machine->axes.referenced |= homing->active;
    homing->known |= homing->active;
    homing->active = 0;
    axes_place(machine, &position);
}

void homing_here(struct machine *machine, enum axis axis)
{
    machine->homing.active = AXIS_BIT(axis);
    machine->homing.by_program = false;
    finish(machine);
}

void homing_tick(struct machine *machine)
{
    struct homing *homing = &machine->homing;
    bool landed = true;

    if (homing->by_program && machine->cycle.run != RUN_RUNNING) {
        homing_cancel(machine);
        return;
    }
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(homing->active & AXIS_BIT(axis)))
            continue;
        if (!advance(machine, axis)) {
            struct alarm alarm = axis_alarm(machine, FAULT_HOMING_FAILED, axis);

            homing_cancel(machine);
            machine_alarm(machine, &alarm);
            return;
        }
        landed &= homing->phase[axis] == HOME_LAND;
    }
    if (landed && motion_state(&machine->motion) == MOTION_IDLE)
        finish(machine);
}

void homing_cancel(struct machine *machine)
{
    if (machine->homing.active)
        motion_release(&machine->motion);
    machine->homing.active = machine->homing.begun = 0;
}

enum refusal homing_key(struct machine *machine, enum axis axis)
{
    struct homing *homing = &machine->homing;

    if (data_flag(machine->data, SETTING_HOMING_BARRED))
        return REFUSAL_NOT_FITTED;
    if (machine_latched(machine, LATCH_MACHINE_LOCK))
        return REFUSAL_MACHINE_LOCK;
    if (machine->cycle.run != RUN_IDLE)
        return REFUSAL_IN_CYCLE;
    /* The key may still repeat when the axis has arrived. It starts again in a new ZERO mode. */
    if ((homing->active | (homing->begun & machine->axes.referenced)) & AXIS_BIT(axis))
        return REFUSAL_NONE;
    if (homing->active && data_flag(machine->data, SETTING_HOME_ONE_AXIS))
        return REFUSAL_ONE_AXIS;
    if (!homing->active && !axes_at_rest(machine))
        return REFUSAL_MOVING;
    homing->by_program = false;
    homing->begun |= AXIS_BIT(axis);
    begin(machine, axis);
    return REFUSAL_NONE;
}

bool homing_before(struct machine *machine, const struct op *op)
{
    axis_mask missing = op->move.home_axes & (axis_mask)~axes_referenced(machine);

    if (machine->homing.active)
        return false;
    if (!missing || machine_latched(machine, LATCH_MACHINE_LOCK))
        return true;
    machine->cycle.place = op->mark.place;
    machine->homing.by_program = true;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(missing & AXIS_BIT(axis)))
            continue;
        if (data_flag(machine->data, SETTING_HOME_BEFORE_G28)) {
            struct alarm alarm = axis_alarm(machine, FAULT_G28_BEFORE_HOMING, axis);

            machine_alarm(machine, &alarm);
            break;
        }
        begin(machine, axis);
    }
    return false;
}

void machine_demand_homing(struct machine *machine)
{
    machine->homing.demanded = true;
}

enum axis homing_missing(const struct machine *machine, const struct op *op)
{
    axis_mask missing = data_axes(machine->data) & (axis_mask)~axes_referenced(machine);

    if (!missing || !op_is_move(op) || op->flags & (OP_HOMING | OP_TO_MIDDLE) ||
        !(machine->homing.demanded || data_flag(machine->data, SETTING_HOME_BEFORE_RUNNING)) ||
        machine_latched(machine, LATCH_MACHINE_LOCK))
        return AXIS_MAX;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (missing & AXIS_BIT(axis) &&
            (op->move.to.axis[axis] != machine->axes.position.axis[axis] ||
             (op->kind == OP_ARC && axis <= AXIS_Z)))
            return axis;
    return AXIS_MAX;
}
