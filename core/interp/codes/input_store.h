/* What the forms of G10 share. Each returns false after raising an alarm. */
#ifndef CORE_INTERP_CODES_INPUT_STORE_H
#define CORE_INTERP_CODES_INPUT_STORE_H

#include "core/interp/state.h"

/* `address` is the word that gave the value. */
bool input_store(struct interp *interp, struct datum datum, int address, double value);
/* The block's axis words, into the work offset that its P has chosen. */
bool input_store_work(struct interp *interp, uint32_t system, uint32_t last_system);
/* Whether a running program may change this parameter, or this bit of it. */
bool input_may_write(struct interp *interp, struct datum datum, int bit);
/* Opens the input of parameters, and takes the one in the G10 block itself. */
bool input_begin_parameters(struct interp *interp, enum input_mode mode);

#endif
