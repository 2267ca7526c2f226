/* The panel's commands: each is checked, then done or refused. */
#include "core/machine/parts.h"

#define LONGEST_NM 100000000000LL

static bool turned(int64_t turn, bool before)
{
    return turn == TURN_OVER ? !before : turn == TURN_ON;
}

static enum refusal select_mode(struct machine *machine, const int64_t *argument)
{
    if (machine->mode == argument[0])
        return REFUSAL_NONE;
    hand_stop(machine);
    machine->mode = (enum mode)argument[0];
    /* For any other mode the block is finished first: see cycle_stops_at_block_end(). */
    if (mode_is_hand(machine->mode))
        cycle_hold(machine);
    return REFUSAL_NONE;
}

static enum refusal start(struct machine *machine, const int64_t *argument)
{
    return cycle_start(machine, (struct place){(uint32_t)argument[0], (uint32_t)argument[1],
                                               (uint32_t)argument[2]});
}

static enum refusal hold(struct machine *machine, const int64_t *argument)
{
    (void)argument;
    hand_stop(machine);
    cycle_hold(machine);
    return REFUSAL_NONE;
}

static enum refusal watch(struct machine *machine, const int64_t *argument)
{
    machine->watch = (uint16_t)argument[0];
    return REFUSAL_NONE;
}

static enum refusal reset(struct machine *machine, const int64_t *argument)
{
    (void)argument;
    machine_reset(machine);
    return machine->emergency ? REFUSAL_EMERGENCY_STOP : REFUSAL_NONE;
}

static enum refusal emergency_stop(struct machine *machine, const int64_t *argument)
{
    machine->emergency_key = turned(argument[0], machine->emergency_key);
    emergency_update(machine);
    return REFUSAL_NONE;
}

static bool override_has_step(const struct machine *machine, int64_t override, int64_t percent)
{
    if (override == OVERRIDE_RAPID)
        return percent == 0 || percent == 25 || percent == 50 || percent == 100;
    if (override == OVERRIDE_SPINDLE)
        return percent % 10 == 0 && percent >= 50 && percent <= 120;
    return percent % 10 == 0 &&
           (double)percent <= data_setting(machine->data, SETTING_FEED_OVERRIDE_MAX);
}

static enum refusal set_override(struct machine *machine, const int64_t *argument)
{
    if (!override_has_step(machine, argument[0], argument[1]))
        return REFUSAL_BAD_VALUE;
    machine->override[argument[0]] = (uint8_t)argument[1];
    return REFUSAL_NONE;
}

static enum refusal step_override(struct machine *machine, const int64_t *argument)
{
    int64_t way = argument[1];

    for (int64_t percent = machine->override[argument[0]] + way;
         way && percent >= 0 && percent <= UINT8_MAX; percent += way)
        if (override_has_step(machine, argument[0], percent)) {
            machine->override[argument[0]] = (uint8_t)percent;
            break;
        }
    return REFUSAL_NONE;
}

/* Two of the keys are stored settings, since the interpreter and `swarf set` share them. */
static enum setting latch_setting(enum latch latch)
{
    return latch == LATCH_BLOCK_SKIP      ? SETTING_BLOCK_SKIP
           : latch == LATCH_OPTIONAL_STOP ? SETTING_OPTIONAL_STOP
                                          : SETTING_NONE;
}

bool machine_latched(const struct machine *machine, enum latch latch)
{
    enum setting setting = latch_setting(latch);

    return setting ? data_flag(machine->data, (int)setting) : (machine->latches >> latch & 1) != 0;
}

static enum refusal set_latch(struct machine *machine, const int64_t *argument)
{
    enum latch latch = (enum latch)argument[0];
    bool on = turned(argument[1], machine_latched(machine, latch));

    if (on == machine_latched(machine, latch))
        return REFUSAL_NONE;
    if (latch == LATCH_SPINDLE_JOG) {
        if (!data_flag(machine->data, SETTING_SPINDLE_JOG_RPM))
            return REFUSAL_NOT_FITTED;
        if (machine->ladder.spindle.direction)
            return REFUSAL_SPINDLE_TURNING;
    }
    /* Half a program run under one of these leaves the machine unfit for the other half. */
    if (latch == LATCH_DRY_RUN || latch == LATCH_MACHINE_LOCK || latch == LATCH_MST_LOCK) {
        if (machine->cycle.run != RUN_IDLE)
            return REFUSAL_IN_CYCLE;
        if (!axes_at_rest(machine))
            return REFUSAL_MOVING;
    }
    /* Without the wheel, the program would go on at full speed with no CYCLE START. */
    if (latch == LATCH_WHEEL_PACED && !on)
        cycle_hold(machine);
    if (latch_setting(latch))
        data_set_setting(machine->data, (int)latch_setting(latch), on);
    else
        machine->latches ^= (uint16_t)(1U << latch);
    if (latch == LATCH_MACHINE_LOCK) {
        struct point slides = machine->axes.slides;

        axes_place(machine, &slides);
    }
    return REFUSAL_NONE;
}

static bool axis_in_use(const struct machine *machine, int64_t axis)
{
    return (data_axes(machine->data) & AXIS_BIT(axis)) != 0;
}

static enum refusal direction_key(struct machine *machine, const int64_t *argument)
{
    if (argument[1] && !axis_in_use(machine, argument[0]))
        return REFUSAL_NOT_FITTED;
    return hand_key(machine, (enum axis)argument[0], (int)argument[1]);
}

static enum refusal wheel_key(struct machine *machine, const int64_t *argument)
{
    return wheel_turn(machine, (int)argument[0]);
}

static enum refusal set_increment(struct machine *machine, const int64_t *argument)
{
    int64_t increment = argument[0];

    if (increment != 1 && increment != 10 && increment != 100 && increment != 1000)
        return REFUSAL_BAD_VALUE;
    if ((double)increment > data_setting(machine->data, SETTING_LARGEST_STEP))
        return REFUSAL_NOT_FITTED;
    machine->hand.increment = (uint16_t)increment;
    return REFUSAL_NONE;
}

/* A key that may not act is only refused, unless an interlock of the spindle's start is to blame.
 */
static enum refusal act(struct machine *machine, enum m_action action)
{
    enum fault fault = ladder_act(&machine->ladder, action);

    if (fault == FAULT_NO_CHUCK || fault == FAULT_NO_TAILSTOCK)
        return REFUSAL_NOT_FITTED;
    if (fault == FAULT_SPINDLE_REVERSED || fault == FAULT_CHUCK_WHILE_TURNING)
        return REFUSAL_SPINDLE_TURNING;
    machine_fault(machine, fault);
    return REFUSAL_NONE;
}

/* For the keys of the hand modes. */
static enum refusal hand_unit_refusal(const struct machine *machine)
{
    if (!mode_is_hand(machine->mode))
        return REFUSAL_NEEDS_HAND_MODE;
    return cycle_in_motion(&machine->cycle) ? REFUSAL_MOVING : machine_barred(machine);
}

static enum refusal spindle_key(struct machine *machine, const int64_t *argument)
{
    if (argument[0] == 0)
        return cycle_in_motion(&machine->cycle) ? REFUSAL_IN_CYCLE : act(machine, M_SPINDLE_STOP);

    enum refusal refusal = hand_unit_refusal(machine);

    if (refusal)
        return refusal;
    if (machine->ladder.head.step != HEAD_AT_REST)
        return REFUSAL_MOVING;
    if (external_holds_spindle(machine))
        return REFUSAL_EXTERNAL_HOLD;

    bool jog = machine_latched(machine, LATCH_SPINDLE_JOG);

    if (jog && !data_flag(machine->data, SETTING_SPINDLE_ANALOG)) {
        machine_fault(machine, FAULT_SPINDLE_JOG_NOT_ANALOG);
        return REFUSAL_NONE;
    }
    if (machine->ladder.spindle.direction == 0)
        machine->speed.by_key = true;
    refusal = act(machine, argument[0] > 0 ? M_SPINDLE_FORWARD : M_SPINDLE_REVERSE);
    if (jog && machine->ladder.spindle.direction == argument[0])
        spindle_jog(&machine->ladder.spindle, &machine->ladder.wiring);
    return refusal;
}

static bool turned_relay(const struct machine *machine, int64_t turn, enum output output)
{
    return turned(turn, relay_on(&machine->ladder.wiring, output));
}

static enum refusal coolant_key(struct machine *machine, const int64_t *argument)
{
    if (machine->emergency)
        return REFUSAL_EMERGENCY_STOP;
    return act(machine,
               turned_relay(machine, argument[0], OUTPUT_COOLANT) ? M_COOLANT_ON : M_COOLANT_OFF);
}

static enum refusal lube_key(struct machine *machine, const int64_t *argument)
{
    if (machine->emergency)
        return REFUSAL_EMERGENCY_STOP;
    return act(machine, turned_relay(machine, argument[0], OUTPUT_LUBE) ? M_LUBE_ON : M_LUBE_OFF);
}

static enum refusal next_tool(struct machine *machine, const int64_t *argument)
{
    enum refusal refusal = hand_unit_refusal(machine);

    (void)argument;
    if (data_flag(machine->data, SETTING_TOOL_CHANGER))
        return REFUSAL_NOT_FITTED;
    if (refusal)
        return refusal;
    if (ladder_busy(&machine->ladder))
        return REFUSAL_MOVING;
    machine_fault(machine, turret_select_next(&machine->ladder.turret, &machine->ladder.wiring));
    return REFUSAL_NONE;
}

static enum refusal grip_key(struct machine *machine, enum m_action action)
{
    if (machine->emergency)
        return REFUSAL_EMERGENCY_STOP;
    if (cycle_in_motion(&machine->cycle))
        return REFUSAL_IN_CYCLE;
    return ladder_spindle_turning(&machine->ladder) ? REFUSAL_SPINDLE_TURNING
                                                    : act(machine, action);
}

static enum refusal chuck_key(struct machine *machine, const int64_t *argument)
{
    bool clamp =
        turned(argument[0], grip_is_clamped(&machine->ladder.grip, &machine->ladder.wiring));

    return grip_key(machine, clamp ? M_CHUCK_CLAMP : M_CHUCK_RELEASE);
}

static enum refusal tailstock_key(struct machine *machine, const int64_t *argument)
{
    bool forward = turned(argument[0], machine->ladder.grip.tailstock.way > 0);

    return grip_key(machine, forward ? M_TAILSTOCK_FORWARD : M_TAILSTOCK_BACK);
}

static enum refusal set_relative(struct machine *machine, const int64_t *argument)
{
    nm_t zero = machine->axes.position.axis[argument[0]] - argument[1];

    if (!axis_in_use(machine, argument[0]))
        return REFUSAL_NOT_FITTED;
    return keep(machine->data, STATE_RELATIVE_ZERO, (int)argument[0], mm_from_nm(zero)) == DATA_OK
               ? REFUSAL_NONE
               : REFUSAL_BAD_VALUE;
}

static enum refusal rest_refusal(const struct machine *machine)
{
    if (machine->cycle.run != RUN_IDLE)
        return REFUSAL_IN_CYCLE;
    return axes_at_rest(machine) && !machine->homing.active ? machine_barred(machine)
                                                            : REFUSAL_MOVING;
}

static enum refusal home_here(struct machine *machine, const int64_t *argument)
{
    enum refusal refusal = rest_refusal(machine);

    if (!axis_in_use(machine, argument[0]) ||
        data_flag(machine->data, SETTING_HOME_HAS_DOG + (int)argument[0]))
        return REFUSAL_NOT_FITTED;
    if (machine_latched(machine, LATCH_MACHINE_LOCK))
        return REFUSAL_MACHINE_LOCK;
    if (!refusal)
        homing_here(machine, (enum axis)argument[0]);
    return refusal;
}

static enum refusal set_speed(struct machine *machine, const int64_t *argument)
{
    enum refusal refusal = rest_refusal(machine);
    double rpm = (double)argument[0];

    if (refusal)
        return refusal;
    if (!data_flag(machine->data, SETTING_SPINDLE_ANALOG))
        return REFUSAL_NOT_FITTED;
    if (rpm > data_setting(machine->data, SETTING_SPINDLE_TOP_RPM))
        return REFUSAL_BAD_VALUE;
    interp_speed_changed(&machine->interp, rpm);
    speed_take_modal(machine);
    return REFUSAL_NONE;
}

static enum refusal clear_parts(struct machine *machine, const int64_t *argument)
{
    keep(machine->data, STATE_PARTS, 0, (double)argument[0]);
    return REFUSAL_NONE;
}

static enum refusal clear_time(struct machine *machine, const int64_t *argument)
{
    (void)argument;
    machine->keeper.cut_ms = 0;
    keep(machine->data, STATE_CUT_SECONDS, 0, 0);
    return REFUSAL_NONE;
}

static enum refusal raise_alarm(struct machine *machine, const int64_t *argument)
{
    struct command command = command_make(COMMAND_RAISE, argument[0], 0);
    struct alarm alarm = alarm_of(command_raised_fault(&command));

    if (!alarm.fault)
        return REFUSAL_UNKNOWN;
    alarms_raise(&machine->alarms, &alarm);
    return REFUSAL_NONE;
}

/* An argument with no range here is not looked at. */
static const struct handler {
    enum refusal (*run)(struct machine *machine, const int64_t *argument);
    struct {
        int64_t least, most;
    } range[COMMAND_ARGUMENTS];
} handlers[] = {
    [COMMAND_MODE] = {select_mode, {{0, MODE_COUNT - 1}}},
    [COMMAND_CYCLE_START] = {start, {{0, UINT32_MAX}, {0, UINT32_MAX}, {0, UINT32_MAX}}},
    [COMMAND_FEED_HOLD] = {.run = hold},
    [COMMAND_WATCH] = {watch, {{0, UINT16_MAX}}},
    [COMMAND_RESET] = {.run = reset},
    [COMMAND_EMERGENCY_STOP] = {emergency_stop, {{TURN_OFF, TURN_OVER}}},
    [COMMAND_OVERRIDE] = {set_override, {{0, OVERRIDE_COUNT - 1}, {0, UINT8_MAX}}},
    [COMMAND_OVERRIDE_STEP] = {step_override, {{0, OVERRIDE_COUNT - 1}, {-1, 1}}},
    [COMMAND_LATCH] = {set_latch, {{0, LATCH_COUNT - 1}, {TURN_OFF, TURN_OVER}}},
    [COMMAND_JOG] = {direction_key, {{0, AXIS_MAX - 1}, {-1, 1}}},
    [COMMAND_WHEEL] = {wheel_key, {{-WHEEL_DETENTS_MAX, WHEEL_DETENTS_MAX}}},
    [COMMAND_INCREMENT] = {set_increment, {{1, 1000}}},
    [COMMAND_SPINDLE] = {spindle_key, {{-1, 1}}},
    [COMMAND_COOLANT] = {coolant_key, {{TURN_OFF, TURN_OVER}}},
    [COMMAND_LUBE] = {lube_key, {{TURN_OFF, TURN_OVER}}},
    [COMMAND_NEXT_TOOL] = {.run = next_tool},
    [COMMAND_CHUCK] = {chuck_key, {{TURN_OFF, TURN_OVER}}},
    [COMMAND_TAILSTOCK] = {tailstock_key, {{TURN_OFF, TURN_OVER}}},
    [COMMAND_SET_RELATIVE] = {set_relative, {{0, AXIS_MAX - 1}, {-LONGEST_NM, LONGEST_NM}}},
    [COMMAND_HOME_HERE] = {home_here, {{0, AXIS_MAX - 1}}},
    [COMMAND_SPINDLE_SPEED] = {set_speed, {{0, INT32_MAX}}},
    [COMMAND_CLEAR_PARTS] = {clear_parts, {{0, INT32_MAX}}},
    [COMMAND_CLEAR_TIME] = {.run = clear_time},
    [COMMAND_RAISE] = {raise_alarm, {{0, UINT32_MAX}}},
};

static enum refusal dispatch(struct machine *machine, const struct command *command)
{
    if (command->kind >= COUNT_OF(handlers) || !handlers[command->kind].run)
        return REFUSAL_UNKNOWN;

    const struct handler *handler = &handlers[command->kind];

    for (int i = 0; i < COMMAND_ARGUMENTS; i++)
        if (handler->range[i].most && (command->argument[i] < handler->range[i].least ||
                                       command->argument[i] > handler->range[i].most))
            return REFUSAL_BAD_VALUE;
    return handler->run(machine, command->argument);
}

enum refusal machine_command(struct machine *machine, const struct command *command)
{
    enum refusal refusal = dispatch(machine, command);

    if (refusal) {
        machine->refusal = refusal;
        machine->refusals++;
    }
    return refusal;
}
