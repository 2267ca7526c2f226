/* A hydraulic chuck with a switch at each end of its stroke. */
#include "board/sim/iron_units.h"

enum { STROKE_MS = 400 };

void iron_chuck_tick(struct iron *iron, signal_mask relays)
{
    struct iron_chuck *chuck = &iron->chuck;
    bool sound = !iron_thrown(iron, SIM_CHUCK_STUCK);

    if (signal_on(relays, OUTPUT_CHUCK_CLAMP))
        chuck->way = 1;
    if (signal_on(relays, OUTPUT_CHUCK_OPEN))
        chuck->way = -1;
    if (chuck->way > 0 && chuck->closed_ms < STROKE_MS)
        chuck->closed_ms++;
    if (chuck->way < 0 && chuck->closed_ms > 0)
        chuck->closed_ms--;
    signal_set(&iron->inputs.switches, INPUT_CHUCK_CLAMPED, sound && chuck->closed_ms == STROKE_MS);
    signal_set(&iron->inputs.switches, INPUT_CHUCK_OPEN, sound && chuck->closed_ms == 0);
}
