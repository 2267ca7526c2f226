#include "core/link/cnc.h"

#include "core/link/switches.h"

void cnc_init(struct cnc *cnc, struct motion_block *look_ahead, size_t blocks, bool simulated)
{
    cnc->look_ahead = look_ahead;
    cnc->blocks = blocks;
    cnc->simulated = simulated;
}

static enum source_status read_text(void *pages, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    return pages_read(pages, program, offset, span);
}

static void command(struct cnc *cnc, enum command_kind kind, int64_t argument)
{
    struct command made = command_make(kind, argument, 0);

    machine_command(&cnc->machine, &made);
}

/* Not all of these exist. */
static struct datum nth_state(unsigned index)
{
    return (struct datum){DATUM_STATE, (uint8_t)(index / AXIS_MAX), (uint16_t)(index % AXIS_MAX)};
}

static void clear_all_but_state(struct data *data)
{
    double kept[STATE_FIELD_COUNT * AXIS_MAX];

    for (unsigned i = 0; i < COUNT_OF(kept); i++)
        kept[i] = data_get(data, nth_state(i));
    data_init(data, data->control);
    for (unsigned i = 0; i < COUNT_OF(kept); i++)
        data_load(data, nth_state(i), kept[i]);
}

static bool begin_load(struct cnc *cnc, struct wire_reader body)
{
    char id[CONTROL_ID_SIZE];

    if (cnc->stage == CNC_ON && (cnc->status.run != RUN_IDLE || cnc->status.moving)) {
        command(cnc, COMMAND_RESET, 0);
        cnc->stage = CNC_STOPPING;
        return false;
    }
    if (cnc->stage == CNC_STOPPING && status_in_motion(&cnc->status))
        return false;
    wire_text(&body, id, sizeof id);

    const struct control *control = control_find(id);
    uint8_t flags = wire_byte(&body);

    cnc->has_state = cnc->has_state && control == cnc->data.control;
    cnc->keeps_state = flags & LOAD_KEEP && cnc->has_state;
    if (!cnc->has_state)
        cnc->must_home = cnc->must_home || flags & LOAD_AFTER_RESET;
    else if (cnc->status.referenced == data_axes(&cnc->data))
        cnc->must_home = false;
    cnc->refused_load = false;
    cnc->stage = control ? CNC_LOADING : CNC_OFF;
    if (cnc->keeps_state)
        clear_all_but_state(&cnc->data);
    else if (control)
        data_init(&cnc->data, control);
    return true;
}

/* Keeps the board's own value and marks it, so that the terminal is sent it and the two agree. */
static void contradict(struct cnc *cnc, struct datum datum, double value)
{
    double own = data_get(&cnc->data, datum);

    if (data_load(&cnc->data, datum, value) == DATA_OK)
        data_set(&cnc->data, datum, own);
}

static void take_datum(struct cnc *cnc, struct wire_reader body)
{
    struct datum datum;
    double value = datum_read(&body, &datum);

    if (cnc->stage == CNC_LOADING && cnc->keeps_state && datum.kind == DATUM_STATE) {
        contradict(cnc, datum, value);
    } else if (cnc->stage == CNC_LOADING) {
        if (data_load(&cnc->data, datum, value) != DATA_OK)
            cnc->refused_load = true;
    } else if (cnc->stage == CNC_ON) {
        if (machine_change(&cnc->machine, datum, value) != REFUSAL_NONE) {
            contradict(cnc, datum, value);
            cnc->data_refused++;
        }
    }
}

/* With part of its data missing the machine could move wrongly, so it stays off. */
static void end_load(struct cnc *cnc)
{
    if (cnc->stage != CNC_LOADING)
        return;
    cnc->stage = cnc->refused_load ? CNC_OFF : CNC_ON;
    if (cnc->stage == CNC_OFF)
        return;

    struct grip grip = cnc->machine.ladder.grip;

    cnc->data.on_real_board = !cnc->simulated;
    machine_init(&cnc->machine, &cnc->data, (struct source){read_text, &cnc->pages},
                 cnc->look_ahead, cnc->blocks);
    /* A terminal that connects again must not make the chuck drop the part. */
    if (cnc->has_state)
        cnc->machine.ladder.grip = grip;
    if (cnc->must_home)
        machine_demand_homing(&cnc->machine);
    if ((cnc->simulated && !cnc->must_home) || data_flag(&cnc->data, SETTING_BENCH))
        machine_assume_referenced(&cnc->machine);
    if (cnc->has_state)
        command(cnc, COMMAND_MODE, cnc->status.mode);
    if (cnc->status.emergency_stop)
        command(cnc, COMMAND_EMERGENCY_STOP, TURN_ON);
    cnc->has_state = true;
    cnc->power_ons++;
}

#define AS_BUTTON(id, kind, machines, input, name, meaning) \
    | (signal_mask)(SIM_##kind == SIM_BUTTON) << SIM_##id
static const signal_mask buttons = 0 SIM_SWITCHES(AS_BUTTON);

/* False for any other command, which is the machine's to obey or refuse. */
static bool throw_switch(struct cnc *cnc, const struct command *given)
{
    int64_t which = given->argument[0], turn = given->argument[1];

    if (given->kind != COMMAND_THROW || !cnc->simulated || which < 0 || which >= SIM_SWITCH_COUNT ||
        turn < TURN_OFF || turn > TURN_OVER)
        return false;
    signal_set(&cnc->thrown, (int)which,
               turn == TURN_OVER ? !signal_on(cnc->thrown, (int)which) : turn == TURN_ON);
    if (signal_on(buttons, (int)which))
        cnc->button_left_ms = SIM_BUTTON_MS;
    return true;
}

static void take_status(struct cnc *cnc)
{
    machine_status(&cnc->machine, &cnc->status);
    cnc->status.thrown = cnc->thrown;
}

/* A CYCLE START pressed just as the cable came out must not act when it is plugged in again. */
static void take_command(struct cnc *cnc, struct wire_reader body)
{
    bool stale = wire_count(&body) != cnc->silences;
    struct command given;

    command_read(&body, &given);
    if (cnc->stage == CNC_ON && (!stale || command_is_stop(&given)) && !throw_switch(cnc, &given))
        machine_command(&cnc->machine, &given);
}

bool cnc_obey(struct cnc *cnc, struct record order)
{
    bool taken = true;

    switch (order.kind) {
    case ORDER_LOAD:
        taken = begin_load(cnc, order.body);
        break;
    case ORDER_DATUM:
        take_datum(cnc, order.body);
        break;
    case ORDER_LOADED:
        end_load(cnc);
        break;
    case ORDER_COMMAND:
        take_command(cnc, order.body);
        break;
    case ORDER_EDITION:
        pages_renew(&cnc->pages, (uint32_t)wire_count(&order.body));
        return true;
    default:
        return true;
    }
    cnc->rest_ms = 0;
    if (cnc_is_ticking(cnc))
        take_status(cnc);
    return taken;
}

void cnc_lose_terminal(struct cnc *cnc)
{
    cnc->silences++;
    if (cnc_is_ticking(cnc))
        machine_link_lost(&cnc->machine);
}

enum work cnc_work(struct cnc *cnc)
{
    return cnc_is_ticking(cnc) ? machine_work(&cnc->machine) : WORK_DONE;
}

void cnc_tick(struct cnc *cnc, const struct machine_inputs *inputs, struct machine_outputs *outputs)
{
    machine_tick(&cnc->machine, inputs, outputs);
    if (cnc->button_left_ms && !--cnc->button_left_ms)
        cnc->thrown &= ~buttons;
    take_status(cnc);
    if (cnc_is_busy(cnc))
        cnc->rest_ms = 0;
    else if (cnc->rest_ms < CNC_REST_MS)
        cnc->rest_ms++;
}

static bool waits_for_operator(const struct status *status)
{
    return status->run == RUN_RUNNING && !status->moving &&
           status->activity == ACTIVITY_WAIT_OVERRIDE;
}

bool cnc_is_busy(const struct cnc *cnc)
{
    return cnc_is_ticking(cnc) && status_in_motion(&cnc->status) &&
           !waits_for_operator(&cnc->status);
}

bool cnc_is_at_rest(const struct cnc *cnc)
{
    return !cnc_is_ticking(cnc) || cnc->rest_ms >= CNC_REST_MS;
}
