/* Chamfers and corner arcs between two lines or arcs. */
#ifndef CORE_PATH_CORNER_H
#define CORE_PATH_CORNER_H

#include "core/control/fault.h"
#include "core/path/step.h"

/* Shortens both moves as first->corner asks, and gives the move that joins them. That is an
 * OP_NOTHING where they run straight on. */
enum fault corner_cut(struct step *first, struct step *second, struct step *joint);

#endif
