#include "core/machine/ladder/ladder.h"

enum { AT_SPEED_BLIND_MS = 5, AT_SPEED_LIMIT_MS = 30000 };

void ladder_init(struct ladder *ladder, struct data *data)
{
    *ladder = (struct ladder){.wiring.data = data};
    spindle_init(&ladder->spindle, &ladder->wiring);
    turret_init(&ladder->turret, &ladder->wiring);
    lube_init(&ladder->lube, &ladder->wiring);
    ladder->head.unfinished =
        data_flag(data, SETTING_TOOL_CHANGER) && tool_was_left_loose(&ladder->wiring);
}

static void end_code(struct ladder *ladder)
{
    ladder->code_left_ms = 0;
    ladder->wiring.relays &= ~(ladder->pulsed | SIGNAL_BIT(OUTPUT_CHANGER_STEP));
    ladder->pulsed = 0;
}

enum fault ladder_tick(struct ladder *ladder)
{
    struct wiring *wiring = &ladder->wiring;

    if (ladder->code_left_ms > 1)
        ladder->code_left_ms--;
    else
        end_code(ladder);
    lube_tick(&ladder->lube, wiring);
    servo_tick(&ladder->servo, wiring);

    enum fault fault = grip_tick(&ladder->grip, wiring);

    if (!fault)
        fault = spindle_tick(&ladder->spindle, wiring);
    if (!fault)
        fault = turret_tick(&ladder->turret, wiring);
    if (!fault)
        fault = head_tick(&ladder->head, wiring, ladder_spindle_turning(ladder));
    return fault ? fault : wait_tick(&ladder->wait, wiring);
}

bool ladder_spindle_turning(const struct ladder *ladder)
{
    return ladder->spindle.direction != 0 || ladder->coasting;
}

static enum fault start_spindle(struct ladder *ladder, int direction)
{
    enum fault fault = ladder->spindle.direction == -direction
                           ? FAULT_SPINDLE_REVERSED
                           : grip_spindle_fault(&ladder->grip, &ladder->wiring);

    if (relay_on(&ladder->wiring, OUTPUT_TOOL_RELEASE))
        return FAULT_START_TOOL_RELEASED;
    if (ladder->head.unfinished)
        return FAULT_CHANGER_UNFINISHED;
    if (ladder->spindle.unmeshed)
        return FAULT_GEAR_NOT_ENGAGED;
    if (!fault)
        fault = servo_start_fault(&ladder->wiring);
    if (fault)
        return fault;
    relay_set(&ladder->wiring, OUTPUT_SPINDLE_ORIENT, false);
    relay_set(&ladder->wiring, OUTPUT_SPINDLE_NEUTRAL, false);
    spindle_turn(&ladder->spindle, &ladder->wiring, direction);
    return FAULT_NONE;
}

static bool has_changer(const struct ladder *ladder)
{
    return data_flag(ladder->wiring.data, SETTING_TOOL_CHANGER);
}

static void stop_for_head(struct ladder *ladder, enum head_step last_step)
{
    spindle_turn(&ladder->spindle, &ladder->wiring, 0);
    head_begin(&ladder->head, &ladder->wiring, last_step);
}

/* The codes that only switch a relay. False for any other. */
static bool switch_relay(struct wiring *wiring, enum m_action action)
{
    static const struct {
        uint8_t action, output;
        bool on;
    } switches[] = {
        {M_COOLANT_ON, OUTPUT_COOLANT, true},
        {M_COOLANT_OFF, OUTPUT_COOLANT, false},
        {M_AIR_ON, OUTPUT_AIR, true},
        {M_COOLANT_OFF, OUTPUT_AIR, false},
        {M_FLUSH_ON, OUTPUT_FLUSH, true},
        {M_FLUSH_OFF, OUTPUT_FLUSH, false},
        {M_CONVEYOR_ON, OUTPUT_CONVEYOR, true},
        {M_CONVEYOR_OFF, OUTPUT_CONVEYOR, false},
        {M_AXIS_FREE, OUTPUT_AXIS_FREE, true},
        {M_AXIS_CLAMP, OUTPUT_AXIS_FREE, false},
        {M_TOOL_CLAMP, OUTPUT_TOOL_RELEASE, false},
        {M_SPINDLE_UNORIENT, OUTPUT_SPINDLE_ORIENT, false},
        {M_OUTPUT_1_OFF, OUTPUT_USER_1, false},
        {M_OUTPUT_2_OFF, OUTPUT_USER_2, false},
        {M_SPINDLE2_SPEED_MODE, OUTPUT_SPINDLE2_POSITION_MODE, false},
        {M_CHANGER_STEP, OUTPUT_CHANGER_STEP, true},
    };
    bool found = false;

    for (size_t i = 0; i < COUNT_OF(switches); i++) {
        if (switches[i].action == action) {
            relay_set(wiring, switches[i].output, switches[i].on);
            found = true;
        }
    }
    return found;
}

static enum fault act_on_mill(struct ladder *ladder, enum m_action action)
{
    struct wiring *wiring = &ladder->wiring;

    switch (action) {
    case M_SPINDLE_ORIENT:
        stop_for_head(ladder, HEAD_ORIENTING);
        return FAULT_NONE;
    case M_TOOL_CHANGE:
        if (head_needs_change(&ladder->head, wiring))
            stop_for_head(ladder, HEAD_CHANGING);
        return FAULT_NONE;
    case M_SPINDLE_RESUME:
        return ladder->resume_direction ? start_spindle(ladder, ladder->resume_direction)
                                        : FAULT_NONE;
    case M_SPINDLE_NEUTRAL:
        spindle_turn(&ladder->spindle, wiring, 0);
        relay_set(wiring, OUTPUT_SPINDLE_ORIENT, false);
        relay_set(wiring, OUTPUT_SPINDLE_NEUTRAL, true);
        return FAULT_NONE;
    case M_TOOL_RELEASE:
        if (ladder_spindle_turning(ladder))
            return FAULT_RELEASE_WHILE_TURNING;
        relay_set(wiring, OUTPUT_TOOL_RELEASE, true);
        return FAULT_NONE;
    default:
        return FAULT_M_HAS_NO_LOGIC;
    }
}

static enum fault act_on_lathe(struct ladder *ladder, enum m_action action)
{
    struct wiring *wiring = &ladder->wiring;

    switch (action) {
    case M_SPINDLE_CLAMP:
    case M_SPINDLE_RELEASE:
        return servo_clamp(wiring, action == M_SPINDLE_CLAMP, ladder_spindle_turning(ladder));
    case M_SPINDLE_POSITION_MODE:
        spindle_turn(&ladder->spindle, wiring, 0);
        ladder->wait = servo_position_mode(wiring, true);
        return FAULT_NONE;
    case M_SPINDLE_SPEED_MODE:
        ladder->wait = servo_position_mode(wiring, false);
        return FAULT_NONE;
    case M_SPINDLE2_FORWARD:
    case M_SPINDLE2_REVERSE:
        return servo_turn_second(wiring, action == M_SPINDLE2_FORWARD ? 1 : -1);
    case M_SPINDLE2_POSITION_MODE:
        relay_set(wiring, OUTPUT_SPINDLE2_POSITION_MODE, true);
        return servo_turn_second(wiring, 0);
    case M_SPINDLE2_STOP:
        return servo_turn_second(wiring, 0);
    default:
        return FAULT_M_HAS_NO_LOGIC;
    }
}

enum fault ladder_act(struct ladder *ladder, enum m_action action)
{
    struct wiring *wiring = &ladder->wiring;

    /* Someone who stops the spindle or touches the grip does not expect it to start again. */
    if (action == M_SPINDLE_STOP || action == M_CHUCK_RELEASE || action == M_TAILSTOCK_BACK)
        ladder->held_direction = 0;
    switch (action) {
    case M_SPINDLE_FORWARD:
    case M_SPINDLE_REVERSE:
        return start_spindle(ladder, action == M_SPINDLE_FORWARD ? 1 : -1);
    case M_SPINDLE_STOP:
        spindle_turn(&ladder->spindle, wiring, 0);
        return FAULT_NONE;
    case M_LUBE_ON:
    case M_LUBE_OFF:
        lube_switch(&ladder->lube, wiring, action == M_LUBE_ON);
        return FAULT_NONE;
    case M_CHUCK_CLAMP:
    case M_CHUCK_RELEASE:
        return grip_chuck(&ladder->grip, wiring, action == M_CHUCK_CLAMP,
                          ladder_spindle_turning(ladder));
    case M_TAILSTOCK_FORWARD:
    case M_TAILSTOCK_BACK:
        return grip_tailstock(&ladder->grip, wiring, action == M_TAILSTOCK_FORWARD,
                              ladder_spindle_turning(ladder));
    case M_GEAR_1:
    case M_GEAR_2:
    case M_GEAR_3:
    case M_GEAR_4:
        return spindle_change_gear(&ladder->spindle, wiring, (int)action - M_GEAR_1 + 1);
    default:
        if (switch_relay(wiring, action))
            return FAULT_NONE;
        return has_changer(ladder) ? act_on_mill(ladder, action) : act_on_lathe(ladder, action);
    }
}

static enum fault begin_m(struct ladder *ladder, enum m_action action, bool implied)
{
    struct wiring *wiring = &ladder->wiring;
    bool starts = action == M_SPINDLE_FORWARD || action == M_SPINDLE_REVERSE;

    ladder->code_left_ms = implied ? 0 : wiring_ms(wiring, SETTING_M_CODE_MS);
    if (implied && (action == M_SPINDLE_STOP || action == M_SPINDLE_ORIENT)) {
        ladder->resume_direction = ladder->spindle.direction;
        /* A boring bar is drawn out only once it stands still. */
        if (has_changer(ladder))
            stop_for_head(ladder, HEAD_STOPPING);
    }
    /* A cycle reverses the spindle in one step, as a tap must. */
    if (starts && (implied || data_flag(wiring->data, SETTING_SPINDLE_MAY_REVERSE)))
        spindle_turn(&ladder->spindle, wiring, 0);
    return ladder_act(ladder, action);
}

/* `which` is 0 or 1. */
static void begin_user_output(struct ladder *ladder, const struct op *op, int which)
{
    struct wiring *wiring = &ladder->wiring;

    signal_set(&wiring->relays, OUTPUT_USER_1 + which,
               data_flag(wiring->data, SETTING_USER_OUTPUT_1_ON + which));
    ladder->code_left_ms = op->timed ? op->on_ms : wiring_ms(wiring, SETTING_M_CODE_MS);
    ladder->pulsed = op->timed ? SIGNAL_BIT(OUTPUT_USER_1 + which) : 0;
    ladder->wait =
        (struct wait){.active = op->awaits_input, .input = (uint8_t)(INPUT_USER_3 + which)};
}

static bool sets_speed(const struct op *op)
{
    return op->kind == OP_S ||
           (op->kind == OP_M && !(op->flags & OP_IMPLIED) &&
            (op->action == M_SPINDLE_FORWARD || op->action == M_SPINDLE_REVERSE));
}

static void await_speed(struct ladder *ladder)
{
    ladder->wait = (struct wait){
        .active =
            ladder->spindle.direction && data_flag(ladder->wiring.data, SETTING_AT_SPEED_CHECKED),
        .input = INPUT_SPINDLE_AT_SPEED,
        .fault = FAULT_SPINDLE_NOT_AT_SPEED,
        .blind_ms = AT_SPEED_BLIND_MS + wiring_ms(&ladder->wiring, SETTING_AT_SPEED_DELAY_MS),
        .limit_ms = AT_SPEED_LIMIT_MS,
    };
}

static enum fault begin(struct ladder *ladder, const struct op *op)
{
    struct wiring *wiring = &ladder->wiring;

    if (op->kind == OP_T)
        return has_changer(ladder) ? FAULT_NONE : turret_select(&ladder->turret, wiring, op->tool);
    if (op->kind == OP_M && (op->action == M_OUTPUT_1_ON || op->action == M_OUTPUT_2_ON)) {
        begin_user_output(ladder, op, op->action == M_OUTPUT_2_ON);
        return FAULT_NONE;
    }
    if (op->kind == OP_M)
        return begin_m(ladder, (enum m_action)op->action, op->flags & OP_IMPLIED);
    if (data_flag(wiring->data, SETTING_SPINDLE_ANALOG))
        return FAULT_NONE;
    ladder->code_left_ms = wiring_ms(wiring, SETTING_S_CODE_MS);
    return spindle_select_step(&ladder->spindle, wiring, op->code);
}

enum fault ladder_begin(struct ladder *ladder, const struct op *op)
{
    enum fault fault = begin(ladder, op);

    if (!fault && sets_speed(op))
        await_speed(ladder);
    return fault;
}

bool ladder_busy(const struct ladder *ladder)
{
    return ladder->code_left_ms || ladder->wait.active || ladder->spindle.next_gear ||
           ladder->grip.confirm_left_ms || ladder->turret.step != TURRET_AT_REST ||
           ladder->head.step != HEAD_AT_REST;
}

uint16_t ladder_tool(const struct ladder *ladder)
{
    return has_changer(ladder) ? head_tool(&ladder->wiring)
                               : turret_station(&ladder->turret, &ladder->wiring);
}

enum fault ladder_tool_fault(const struct ladder *ladder)
{
    if (ladder->head.unfinished)
        return FAULT_CHANGER_UNFINISHED;
    if (ladder->turret.before_power_on)
        return FAULT_TURRET_LEFT_UNFINISHED;
    return ladder->turret.unfinished ? FAULT_TURRET_UNFINISHED : FAULT_NONE;
}

void ladder_interrupt(struct ladder *ladder)
{
    end_code(ladder);
    ladder->wait.active = false;
    ladder->held_direction = 0;
    ladder->grip.confirm_left_ms = 0;
    spindle_interrupt(&ladder->spindle, &ladder->wiring);
    turret_interrupt(&ladder->turret, &ladder->wiring);
    head_interrupt(&ladder->head, &ladder->wiring);
}

void ladder_stop_spindles(struct ladder *ladder)
{
    ladder_act(ladder, M_SPINDLE_STOP);
    servo_turn_second(&ladder->wiring, 0);
}

void ladder_switch_off(struct ladder *ladder)
{
    ladder_stop_spindles(ladder);
    ladder_act(ladder, M_OUTPUT_1_OFF);
    ladder_act(ladder, M_OUTPUT_2_OFF);
    ladder_act(ladder, M_COOLANT_OFF);
    ladder_act(ladder, M_LUBE_OFF);
    ladder_act(ladder, M_SPINDLE_UNORIENT);
    ladder_act(ladder, M_FLUSH_OFF);
    ladder_act(ladder, M_CONVEYOR_OFF);
}
