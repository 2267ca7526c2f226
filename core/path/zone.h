/* A box that the tool must keep out of. */
#ifndef CORE_PATH_ZONE_H
#define CORE_PATH_ZONE_H

#include "core/path/travel.h"

/* As the parameters or G12 set it. Only X, Y and Z count. */
struct box zone_box(const struct data *data);

/* Whether the move enters the box. One that starts inside must end outside, and never go deeper on
 * the way: else none of it can be made. */
bool zone_entered(const struct data *data, const struct box *box, const struct point *from,
                  const struct op *op, struct overtravel *found);

#endif
