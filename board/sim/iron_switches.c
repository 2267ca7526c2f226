/* The switches that are no more than a contact on an input. */
#include "board/sim/iron_units.h"

#define AS_INPUT(id, kind, machines, input, name, meaning) input,
static const int inputs[] = {SIM_SWITCHES(AS_INPUT)};

static signal_mask inputs_of(signal_mask thrown)
{
    signal_mask on = 0;

    for (int i = 0; i < SIM_SWITCH_COUNT; i++)
        if (inputs[i] != SIM_NO_INPUT && signal_on(thrown, i))
            on |= SIGNAL_BIT(inputs[i]);
    return on;
}

void iron_throw(struct iron *iron, signal_mask thrown)
{
    iron->inputs.switches = (iron->inputs.switches & ~inputs_of(iron->thrown)) | inputs_of(thrown);
    iron->thrown = thrown;
}
