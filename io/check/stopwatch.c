#include "io/check/stopwatch.h"

#include "core/machine/haste.h"

#include <string.h>

enum {
    WORK_PER_TICK = 200,               /* as the simulated board does */
    STEADY_MS = 5 * ENCODER_WINDOW_MS, /* by then a chuck's jaws have arrived too */
    TICKS_MAX = 50000000,
    GRIP_MS = 1000,
};

void stopwatch_drop(struct stopwatch *watch)
{
    timeline_clear(&watch->timeline);
    watch->state = STOPWATCH_NONE;
    watch->ms = watch->leapt_ms = 0;
    watch->tool_count = watch->tool_in_use = 0;
    watch->ticks = watch->steady_ms = 0;
}

void stopwatch_load(struct stopwatch *watch, const struct data *data, const struct point *position)
{
    stopwatch_drop(watch);
    watch->data = *data;
    data_load(&watch->data, (struct datum){DATUM_STATE, STATE_TOOL_LOOSE, 0}, 0);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        data_load(&watch->data, (struct datum){DATUM_STATE, STATE_POSITION, (uint16_t)axis},
                  mm_from_nm(position->axis[axis]));
}

/* The slides get no pulses, and so trip no switch. */
static void tick(struct stopwatch *watch)
{
    struct machine *machine = &watch->machine;
    struct machine_outputs outputs = {0};
    double rpm = watch->iron.spindle.rpm;

    if (watch->leapt_ms)
        encoder_leap(&machine->encoder, iron_spindle_leap(&watch->iron, watch->leapt_ms));
    watch->leapt_ms = 0;
    /* Whatever the builder's own M codes wait for answers at once. */
    if (machine->ladder.wait.active && !machine->ladder.wait.fault)
        machine->ladder.wait.active = false;
    machine_tick(machine, &watch->iron.inputs, &outputs);
    memset(outputs.pulses, 0, sizeof outputs.pulses);
    iron_tick(&watch->iron, &outputs);
    watch->ticks++;
    watch->steady_ms++;
    if (rpm != watch->iron.spindle.rpm || ladder_busy(&machine->ladder))
        watch->steady_ms = 0;
}

/* What an operator has to do before a spindle with interlocks may start. */
static void grip_part(struct stopwatch *watch)
{
    struct ladder *ladder = &watch->machine.ladder;

    if (!grip_spindle_fault(&ladder->grip, &ladder->wiring))
        return;
    ladder_act(ladder, M_CHUCK_CLAMP);
    ladder_act(ladder, M_TAILSTOCK_FORWARD);
    for (int ms = 0; ms < GRIP_MS; ms++)
        tick(watch);
}

static bool obeys(struct stopwatch *watch, struct command command)
{
    return machine_command(&watch->machine, &command) == REFUSAL_NONE;
}

void stopwatch_start(struct stopwatch *watch, struct source source, uint32_t program,
                     uint32_t block_limit)
{
    watch->start = (struct place){program, 0, 1};
    watch->block_limit = block_limit;
    machine_init(&watch->machine, &watch->data, source, watch->look_ahead, STOPWATCH_LOOK_AHEAD);
    machine_assume_referenced(&watch->machine);
    iron_init(&watch->iron, &watch->data);
    tick(watch);
    grip_part(watch);

    bool started = obeys(watch, command_make(COMMAND_MODE, MODE_AUTO, 0)) &&
                   obeys(watch, command_make(COMMAND_LATCH, LATCH_ONCE, TURN_ON)) &&
                   obeys(watch, command_start(watch->start));

    watch->state = started ? STOPWATCH_RUNNING : STOPWATCH_GAVE_UP;
}

/* A tool's time begins with the code that fetches it. NULL if there are too many. */
static struct tool_time *tool_in_use(struct stopwatch *watch)
{
    const struct ladder *ladder = &watch->machine.ladder;
    uint16_t tool = !data_flag(&watch->data, SETTING_TOOL_CHANGER) ? ladder->turret.wanted
                    : ladder->head.step && ladder->head.last_step == HEAD_CHANGING
                        ? ladder->head.next_tool
                        : head_tool(&ladder->wiring);
    size_t i = watch->tools[watch->tool_in_use].tool == tool ? watch->tool_in_use : 0;

    while (i < watch->tool_count && watch->tools[i].tool != tool)
        i++;
    if (i == STOPWATCH_TOOLS_MAX)
        return NULL;
    if (i == watch->tool_count)
        watch->tools[watch->tool_count++] = (struct tool_time){.tool = tool};
    watch->tool_in_use = i;
    return &watch->tools[i];
}

static void book_time(struct stopwatch *watch)
{
    const struct machine *machine = &watch->machine;
    const struct motion_block *block = motion_current(&machine->motion);
    bool cutting = motion_within_move(&machine->motion) && block->kind != OP_RAPID;
    uint32_t ms = (uint32_t)(machine->cycle.ms - watch->ms);
    struct tool_time *tool = tool_in_use(watch);

    watch->ms = machine->cycle.ms;
    if (tool) {
        tool->ms += ms;
        tool->cutting_ms += cutting ? ms : 0;
    }
    timeline_extend(&watch->timeline, machine->cycle.place, machine->cycle.blocks, ms,
                    cutting && !(block->flags & OP_NO_OVERRIDE));
}

static enum stopwatch_state judge(struct stopwatch *watch)
{
    const struct machine *machine = &watch->machine;

    if (machine->alarms.active_count > 0)
        return STOPWATCH_ALARM;
    if (machine->cycle.run == RUN_IDLE)
        return STOPWATCH_ENDED;
    if (machine->cycle.blocks > watch->block_limit || watch->ticks > TICKS_MAX ||
        watch->ms > INT32_MAX)
        return STOPWATCH_GAVE_UP;
    if (machine->cycle.run == RUN_PAUSED && !obeys(watch, command_start(watch->start)))
        return STOPWATCH_GAVE_UP;
    return STOPWATCH_RUNNING;
}

void stopwatch_step(struct stopwatch *watch)
{
    struct machine *machine = &watch->machine;
    double wanted_rpm = machine->ladder.spindle.wanted_rpm;
    int work = 0;
    uint32_t ms = 0;

    while (work < WORK_PER_TICK && machine_work(machine) == WORK_MORE)
        work++;
    if (work < WORK_PER_TICK && watch->steady_ms >= STEADY_MS)
        ms = machine_hasten(machine, watch->iron.spindle.rpm);
    watch->leapt_ms += ms;
    if (ms == 0)
        tick(watch);
    if (machine->ladder.spindle.wanted_rpm != wanted_rpm ||
        (machine->solo.active && machine->solo.op.kind >= OP_M))
        watch->steady_ms = 0;
    book_time(watch);
    watch->state = judge(watch);
}
