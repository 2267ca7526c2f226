/* Keeps programmed moves inside the soft limits. */
#ifndef CORE_PATH_TRAVEL_H
#define CORE_PATH_TRAVEL_H

#include "core/data/data.h"
#include "core/path/op.h"

struct box {
    struct point low, high;
};

struct overtravel {
    double fraction; /* of the move that can be made */
    enum axis axis;
    bool plus;
};

struct box travel_limits(const struct data *data);

/* Whether the move leaves the box. An axis that starts outside may come back, but go no farther. */
bool travel_leaves(const struct data *data, const struct box *box, const struct point *from,
                   const struct op *op, struct overtravel *found);

/* Cuts the move short at `fraction` of its way. */
void travel_shorten(const struct data *data, const struct point *from, struct op *op,
                    double fraction);

#endif
