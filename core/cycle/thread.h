/* What the threading and tapping codes share. */
#ifndef CORE_CYCLE_THREAD_H
#define CORE_CYCLE_THREAD_H

#include "core/cycle/common.h"

/* Takes F, or I as threads per inch unless `i_is_lead` is false, and checks the lead in force. */
bool thread_take_lead(struct interp *interp, bool i_is_lead);
/* Takes J, K and L. */
bool thread_take_extras(struct interp *interp);
/* Q, in degrees. */
float thread_start_angle(struct interp *interp);
/* How many starts the block cuts: L, unless Q picks one. */
uint32_t thread_starts(const struct interp *interp);
float thread_angle_of_start(const struct threading *job);

/* Gives the pass a cycle's run-out: `tenths` of the lead, unless J and K say otherwise. */
void thread_set_run_out(const struct interp *interp, double tenths, bool words_count,
                        struct thread_pass *pass);

/* One pass of a cycle that starts at `start`: in, along the thread, out and back. */
void thread_emit_cycle(struct interp *interp, const struct point *start, struct thread_pass *pass);

#endif
