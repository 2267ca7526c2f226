/* A box that the tool must keep out of. */
#ifndef CORE_PATH_ZONE_H
#define CORE_PATH_ZONE_H

#include "core/path/travel.h"

/* Whether the move enters the box, in X, Y and Z. A tool that starts inside may move, to get out.
 */
bool zone_entered(const struct data *data, const struct box *box, const struct point *from,
                  const struct op *op, struct overtravel *found);

#endif
