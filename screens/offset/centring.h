/* The fields of the centring page, and its measurement by probe. */
#ifndef SCREENS_OFFSET_CENTRING_H
#define SCREENS_OFFSET_CENTRING_H

#include "screens/offset/errand.h"

enum centring_field {
    CENTRING_METHOD,
    CENTRING_SHAPE,
    CENTRING_SYSTEM,
    CENTRING_POINT_1,
    CENTRING_BALL = CENTRING_POINT_1 + 4,
    CENTRING_SIDE_X,
    CENTRING_SIDE_Y,
    CENTRING_X,
    CENTRING_Y,
    CENTRING_Z,
    CENTRING_SIZE,
    CENTRING_SIZE_X,
    CENTRING_SIZE_Y,
    CENTRING_ANGLE_A,
    CENTRING_TOLERANCE = CENTRING_ANGLE_A + 3,
    CENTRING_CLEARANCE,
    CENTRING_OVERTRAVEL,
    CENTRING_FIELDS,
};

/* By probe, a shape with a minus sign is measured from inside. */
enum shape { SHAPE_ROUND = 1, SHAPE_SQUARE, SHAPE_ANGLED_ROUND, SHAPE_ANGLED_WEB, SHAPE_CORNER };

bool centring_write(struct panel *panel, struct form *form, struct script *script);

#endif
