#include "board/sim/iron.h"

#include "board/sim/iron_units.h"

void iron_init(struct iron *iron, const struct data *data)
{
    *iron = (struct iron){.data = data};
    iron_slides_init(iron);
    iron_turret_init(iron);
    iron_tick(iron, &(struct machine_outputs){0});
}

void iron_tick(struct iron *iron, const struct machine_outputs *outputs)
{
    for (int axis = 0; axis < AXIS_MAX; axis++)
        iron->pulses[axis] += outputs->pulses[axis];
    iron_slides_tick(iron, outputs->pulses);
    iron_spindle_tick(iron, outputs);
    iron_turret_tick(iron, outputs->relays);
    iron_chuck_tick(iron, outputs->relays);
    iron_head_tick(iron, outputs->relays);
}
