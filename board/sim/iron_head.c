/* A mill's spindle orientation and tool changer: each answers a moment after it is asked. */
#include "board/sim/iron_units.h"

enum { ORIENT_MS = 300, CHANGE_MS = 1500 };

static bool answers(int *asked_ms, bool asked, int needed_ms)
{
    if (!asked)
        *asked_ms = 0;
    else if (*asked_ms < needed_ms)
        ++*asked_ms;
    return *asked_ms == needed_ms;
}

void iron_head_tick(struct iron *iron, signal_mask relays)
{
    struct iron_head *head = &iron->head;
    bool oriented = answers(&head->orient_ms, signal_on(relays, OUTPUT_SPINDLE_ORIENT), ORIENT_MS);
    bool changed =
        answers(&head->change_ms, oriented && signal_on(relays, OUTPUT_TOOL_CHANGE), CHANGE_MS);

    signal_set(&iron->inputs.switches, INPUT_SPINDLE_ORIENTED, oriented);
    signal_set(&iron->inputs.switches, INPUT_TOOL_CHANGED,
               changed && !iron_thrown(iron, SIM_CHANGER_STUCK));
}
