/* The memory of the macro language. */
#ifndef CORE_MACRO_STATE_H
#define CORE_MACRO_STATE_H

#include "core/base/place.h"
#include "core/base/units.h"

enum { LOCALS = 50, LOCAL_LEVELS = 6, LOOP_DEPTH = 3, ARGUMENTS = 42 };

struct loop {
    struct place head, end; /* the DO block and the END block */
    struct place after;
    uint8_t number;
};

struct loops {
    struct loop loop[LOOP_DEPTH];
    uint8_t depth;
};

struct modal_call {
    uint32_t program, repeats;
    bool takes_blocks; /* in place of following each move */
    double arguments[ARGUMENTS];
};

struct macro_state {
    bool whole_numbers;      /* in this run */
    bool used_whole_numbers; /* so that the run can no longer change to real ones */
    struct modal_call modal_call;
    double locals[LOCAL_LEVELS][LOCALS];
    uint8_t level;
    struct loops loops;
    struct loop entering;
    bool enter_body;
    /* The text that the last backward jump went over. */
    struct place repeated_from, repeated_to;
    struct point skip_position; /* work coordinates */
    uint32_t last_m, last_s, last_t;
};

#endif
