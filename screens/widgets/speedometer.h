/* Each axis's speed, from the positions that the board reports. */
#ifndef SCREENS_WIDGETS_SPEEDOMETER_H
#define SCREENS_WIDGETS_SPEEDOMETER_H

#include "screens/page.h"

enum { SPEEDOMETER_HEIGHT = 3 };

/* Starts as {0}. */
struct speedometer {
    uint64_t clock_ms;
    struct point machine;
    double mm_per_min[AXIS_MAX];
};

void speedometer_update(struct speedometer *meter, const struct status *status);
void speedometer_draw(const struct panel *panel, const struct speedometer *meter,
                      struct canvas *canvas, struct rect area);

#endif
