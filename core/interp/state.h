/* The interpreter's memory, public so that its owner can hold it without a heap. */
#ifndef CORE_INTERP_STATE_H
#define CORE_INTERP_STATE_H

#include "core/control/alarm.h"
#include "core/interp/modal.h"

/* What the interpreter may learn of a machine at rest. */
struct live {
    struct point position; /* machine coordinates */
    uint32_t inputs;       /* macro inputs: bit n is #1000+n */
    uint8_t jump_inputs;   /* the inputs that M codes jump on, from bit 0 */
    axis_mask referenced;
};

struct interp {
    struct modal modal;
    struct alarm alarm;
};

#endif
