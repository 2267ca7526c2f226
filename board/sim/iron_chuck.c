/* A hydraulic chuck with a switch at each end of its stroke, and a tailstock with none. */
#include "board/sim/iron_units.h"

enum { STROKE_MS = 400 };

static void move(struct iron_cylinder *cylinder, signal_mask relays, enum output out,
                 enum output in)
{
    if (signal_on(relays, (int)out))
        cylinder->way = 1;
    if (signal_on(relays, (int)in))
        cylinder->way = -1;
    if (cylinder->way > 0 && cylinder->out_ms < STROKE_MS)
        cylinder->out_ms++;
    if (cylinder->way < 0 && cylinder->out_ms > 0)
        cylinder->out_ms--;
}

void iron_chuck_tick(struct iron *iron, signal_mask relays)
{
    struct iron_cylinder *chuck = &iron->chuck;
    bool sound = !iron_thrown(iron, SIM_CHUCK_STUCK);

    move(chuck, relays, OUTPUT_CHUCK_CLAMP, OUTPUT_CHUCK_OPEN);
    move(&iron->tailstock, relays, OUTPUT_TAILSTOCK_FORWARD, OUTPUT_TAILSTOCK_BACK);
    signal_set(&iron->inputs.switches, INPUT_CHUCK_CLAMPED, sound && chuck->out_ms == STROKE_MS);
    signal_set(&iron->inputs.switches, INPUT_CHUCK_OPEN, sound && chuck->out_ms == 0);
}
