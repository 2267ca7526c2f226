#include "core/machine/ladder/ladder.h"

void ladder_init(struct ladder *ladder, struct data *data)
{
    *ladder = (struct ladder){.wiring.data = data};
    spindle_init(&ladder->spindle, &ladder->wiring);
    turret_init(&ladder->turret, &ladder->wiring);
    lube_init(&ladder->lube, &ladder->wiring);
}

enum fault ladder_tick(struct ladder *ladder)
{
    if (ladder->code_left_ms)
        ladder->code_left_ms--;
    spindle_tick(&ladder->spindle, &ladder->wiring);
    lube_tick(&ladder->lube, &ladder->wiring);

    enum fault fault = turret_tick(&ladder->turret, &ladder->wiring);

    return fault ? fault : grip_tick(&ladder->grip, &ladder->wiring);
}

bool ladder_spindle_turning(const struct ladder *ladder)
{
    return ladder->spindle.direction != 0 || ladder->coasting;
}

static enum fault start_spindle(struct ladder *ladder, int direction)
{
    enum fault fault = ladder->spindle.direction == -direction
                           ? FAULT_SPINDLE_REVERSED
                           : grip_spindle_fault(&ladder->wiring);

    if (!fault)
        spindle_turn(&ladder->spindle, &ladder->wiring, direction);
    return fault;
}

enum fault ladder_act(struct ladder *ladder, enum m_action action)
{
    struct wiring *wiring = &ladder->wiring;

    switch (action) {
    case M_SPINDLE_FORWARD:
    case M_SPINDLE_REVERSE:
        return start_spindle(ladder, action == M_SPINDLE_FORWARD ? 1 : -1);
    case M_SPINDLE_STOP:
        spindle_turn(&ladder->spindle, wiring, 0);
        return FAULT_NONE;
    case M_COOLANT_ON:
    case M_COOLANT_OFF:
        relay_set(wiring, OUTPUT_COOLANT, action == M_COOLANT_ON);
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
        return grip_tailstock(wiring, action == M_TAILSTOCK_FORWARD,
                              ladder_spindle_turning(ladder));
    case M_GEAR_1:
    case M_GEAR_2:
    case M_GEAR_3:
    case M_GEAR_4:
        return spindle_change_gear(&ladder->spindle, wiring, (int)action - M_GEAR_1 + 1);
    /* These ask for the state that the machine is always in. */
    case M_SPINDLE_RELEASE:
    case M_SPINDLE_SPEED_MODE:
    case M_SPINDLE2_STOP:
    case M_SPINDLE2_SPEED_MODE:
        return FAULT_NONE;
    default:
        return FAULT_M_HAS_NO_LOGIC;
    }
}

enum fault ladder_begin(struct ladder *ladder, const struct op *op)
{
    struct wiring *wiring = &ladder->wiring;

    if (op->kind == OP_T) {
        turret_select(&ladder->turret, wiring, op->tool);
        return FAULT_NONE;
    }
    if (op->kind == OP_M) {
        ladder->code_left_ms = wiring_ms(wiring, SETTING_M_CODE_MS);
        /* A cycle reverses the spindle in one step, as a tap must. */
        if (op->flags & OP_IMPLIED &&
            (op->action == M_SPINDLE_FORWARD || op->action == M_SPINDLE_REVERSE))
            spindle_turn(&ladder->spindle, wiring, 0);
        return ladder_act(ladder, (enum m_action)op->action);
    }
    if (data_flag(wiring->data, SETTING_SPINDLE_ANALOG))
        return FAULT_NONE;
    ladder->code_left_ms = wiring_ms(wiring, SETTING_S_CODE_MS);
    return spindle_select_step(&ladder->spindle, wiring, op->code);
}

bool ladder_busy(const struct ladder *ladder)
{
    return ladder->code_left_ms || ladder->spindle.next_gear || ladder->grip.confirm_left_ms ||
           ladder->turret.step != TURRET_AT_REST;
}

void ladder_interrupt(struct ladder *ladder)
{
    ladder->code_left_ms = 0;
    ladder->grip.confirm_left_ms = 0;
    spindle_interrupt(&ladder->spindle);
    turret_interrupt(&ladder->turret, &ladder->wiring);
}

void ladder_switch_off(struct ladder *ladder)
{
    ladder_act(ladder, M_SPINDLE_STOP);
    ladder_act(ladder, M_COOLANT_OFF);
    ladder_act(ladder, M_LUBE_OFF);
}
