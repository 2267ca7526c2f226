/* The two ways in which G71 and G72 take the stock off. Each starts its job. */
#ifndef CORE_CYCLE_ROUGH_H
#define CORE_CYCLE_ROUGH_H

#include "core/cycle/outline.h"

/* Type I: each pass runs from the start until it meets the profile. */
void rough_in_layers(struct interp *interp);
/* Type II: every stretch of each level, pocket by pocket. */
void rough_with_pockets(struct interp *interp);

/* The start point, shifted by the allowance, and the height of a level below it. */
struct vec rough_start(const struct interp *interp);
double rough_level(const struct interp *interp, uint32_t level);

void rough_rapid(struct interp *interp, struct vec to);
void rough_feed(struct interp *interp, struct vec to);

#endif
