/* The fields of the tool setter's page, and its measurements. */
#ifndef SCREENS_OFFSET_SETTER_H
#define SCREENS_OFFSET_SETTER_H

#include "screens/offset/errand.h"

enum setter_field {
    SETTER_MODE,
    SETTER_TOOL,
    SETTER_H,
    SETTER_D,
    SETTER_DIAMETER,
    SETTER_LENGTH,
    SETTER_DEPTH,
    SETTER_OVERTRAVEL,
    SETTER_TRIM,
    SETTER_SIZE,
    SETTER_SYSTEM,
    SETTER_FIELDS,
};

enum setter_mode {
    SET_LENGTH = 1,
    SET_DIAMETER,
    SET_BOTH,
    CALIBRATE_LENGTH,
    CALIBRATE_DIAMETER,
};

/* The common variables that keep the calibration, in mm and machine coordinates. The seal is their
 * sum and a constant, so that values which a program left there never pass for one. */
enum { SETTER_SEAL = 995, SETTER_X, SETTER_Y, SETTER_Z, SETTER_WIDTH };

/* The offset that the field H or D stands for; 0 if no tool is named. */
uint16_t setter_offset_number(const struct panel *panel, const struct form *form, int field);
/* With its wear. */
double setter_offset_mm(const struct panel *panel, enum offset_field field, uint16_t number);
bool setter_write(struct panel *panel, struct form *form, struct script *script);

#endif
