#include "core/machine/status.h"

enum refusal change_refusal(enum run_state run, bool moving, struct datum datum)
{
    if (datum.kind == DATUM_OFFSET || datum.kind == DATUM_VARIABLE || datum.kind == DATUM_OWN)
        return REFUSAL_NONE;
    if (run != RUN_IDLE)
        return REFUSAL_IN_CYCLE;
    return moving ? REFUSAL_MOVING : REFUSAL_NONE;
}
