/* The machine's memory, public so that its owner can hold it without a heap. */
#ifndef CORE_MACHINE_STATE_H
#define CORE_MACHINE_STATE_H

#include "core/interp/interp.h"

struct segment;

struct machine {
    struct data *data;
    struct interp interp;
};

#endif
