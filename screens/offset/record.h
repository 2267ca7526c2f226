/* Position record: where an axis stood at a trial cut, kept so that the tool may be taken well
 * away before the cut is measured. */
#ifndef SCREENS_OFFSET_RECORD_H
#define SCREENS_OFFSET_RECORD_H

#include "screens/page.h"

struct record_keys {
    axis_mask axes;
    struct point machine;
    uint16_t tool;
    uint32_t cycles_ended;
};

/* Records the axis, or forgets it if it is recorded. */
void record_press(struct panel *panel, struct record_keys *record, enum axis axis);
/* Forgets a record that no longer tells where this tool cut. */
void record_update(struct panel *panel, struct record_keys *record);
/* How far the axis has come since it was recorded, in mm of slide travel; else 0. */
double record_moved_mm(const struct panel *panel, const struct record_keys *record, enum axis axis);
/* On the bottom of a frame. */
void record_draw(const struct record_keys *record, struct canvas *canvas, struct rect frame);

#endif
