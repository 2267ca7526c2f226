/* The modal state as the machine has reached it, kept apart from the state as read ahead. */
#ifndef CORE_INTERP_HISTORY_H
#define CORE_INTERP_HISTORY_H

#include "core/interp/state.h"

/* The mark for an op of the present block, in the present state. */
struct mark history_mark(struct interp *interp);

/* Whether there is room for the states that one more block may pass through. */
bool history_has_room(const struct history *history);

/* Makes the present state the one that the machine has reached. */
void history_settle(struct interp *interp);

/* Makes the state that the machine has reached the present one. */
void history_roll_back(struct interp *interp);

/* Takes up the state that outlasts a power cut. */
void history_recall(struct interp *interp);

#endif
