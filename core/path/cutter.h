/* Compensation of the tool's radius, type C, in any plane: a lathe's nose and a mill's cutter. */
#ifndef CORE_PATH_CUTTER_H
#define CORE_PATH_CUTTER_H

#include "core/path/path.h"

/* Takes the step at path->compensated. It may insert steps before it. False after a fault. */
bool cutter_take(struct path *path);

/* No more steps will come: the last move ends square to itself. */
bool cutter_finish(struct path *path);

#endif
