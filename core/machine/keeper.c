/* The machine's share of what outlasts a power cut: position, relative zero and counters. */
#include "core/machine/parts.h"

static struct datum state_datum(enum state_field field, int number)
{
    return (struct datum){DATUM_STATE, (uint8_t)field, (uint16_t)number};
}

struct point kept_point(const struct data *data, enum state_field field)
{
    struct point point = {{0}};

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        double mm = data_get(data, state_datum(field, axis));

        point.axis[axis] = isnan(mm) ? 0 : nm_from_mm(mm);
    }
    return point;
}

uint32_t kept_count(const struct data *data, enum state_field field)
{
    return (uint32_t)fmin(data_get(data, state_datum(field, 0)), UINT32_MAX);
}

enum data_verdict keep(struct data *data, enum state_field field, int number, double value)
{
    return data_set(data, state_datum(field, number), value);
}

static void count_cutting_time(struct machine *machine)
{
    if (machine->cycle.run != RUN_RUNNING || machine_is_searching(machine) ||
        ++machine->keeper.cut_ms < MS_PER_SECOND)
        return;
    machine->keeper.cut_ms = 0;
    keep(machine->data, STATE_CUT_SECONDS, 0, kept_count(machine->data, STATE_CUT_SECONDS) + 1.0);
}

static struct datum life_datum(enum life_field field, unsigned life_tool)
{
    return (struct datum){DATUM_TOOL_LIFE, (uint8_t)field, (uint16_t)(life_tool - 1)};
}

/* Only time in which the slides really feed wears a tool. */
static bool is_wearing_tool(const struct machine *machine)
{
    enum activity activity = activity_now(machine);

    return (activity == ACTIVITY_CUT || activity == ACTIVITY_THREAD) &&
           motion_feed_mm_per_min(&machine->motion) > 0 &&
           !machine_latched(machine, LATCH_MACHINE_LOCK) &&
           !machine_latched(machine, LATCH_DRY_RUN);
}

/* A life is stored in thousandths of a minute: once a second or so, and when the cut ends. */
static void count_tool_life(struct machine *machine)
{
    enum { UNIT_MS = 60, BATCH_MS = 20 * UNIT_MS };
    struct keeper *keeper = &machine->keeper;
    uint16_t tool = interp_modal(&machine->interp)->life_tool;
    bool wearing = tool && tool == keeper->life_tool && is_wearing_tool(machine) &&
                   data_get(machine->data, life_datum(LIFE_IN_MINUTES, tool)) != 0;

    keeper->life_ms += wearing;
    if (keeper->life_ms >= (wearing ? BATCH_MS : UNIT_MS)) {
        struct datum used = life_datum(LIFE_USED, keeper->life_tool);
        unsigned units = keeper->life_ms / UNIT_MS;

        data_set(machine->data, used, (round(data_get(machine->data, used) * 1000) + units) / 1000);
        keeper->life_ms %= UNIT_MS;
    }
    if (tool != keeper->life_tool)
        keeper->life_ms = 0;
    keeper->life_tool = tool;
}

/* The position is stored on coming to rest, and once a second on the way. */
void keeper_tick(struct machine *machine)
{
    struct keeper *keeper = &machine->keeper;

    count_cutting_time(machine);
    count_tool_life(machine);
    if (cycle_in_motion(&machine->cycle) || axes_moving(machine)) {
        if (++keeper->unsaved_ms < MS_PER_SECOND)
            return;
    } else if (point_equal(&keeper->saved, &machine->axes.slides)) {
        return;
    }
    keeper->unsaved_ms = 0;
    keeper->saved = machine->axes.slides;
    for (int axis = 0; axis < AXIS_MAX; axis++)
        keep(machine->data, STATE_POSITION, axis, mm_from_nm(keeper->saved.axis[axis]));
}
