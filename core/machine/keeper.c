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
    if (machine->cycle.run != RUN_RUNNING || ++machine->keeper.cut_ms < MS_PER_SECOND)
        return;
    machine->keeper.cut_ms = 0;
    keep(machine->data, STATE_CUT_SECONDS, 0, kept_count(machine->data, STATE_CUT_SECONDS) + 1.0);
}

/* The position is stored on coming to rest, and once a second on the way. */
void keeper_tick(struct machine *machine)
{
    struct keeper *keeper = &machine->keeper;

    count_cutting_time(machine);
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
