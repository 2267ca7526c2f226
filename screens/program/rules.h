/* What the control and its parameters say of the editor and of program numbers. */
#ifndef SCREENS_PROGRAM_RULES_H
#define SCREENS_PROGRAM_RULES_H

#include "screens/program/habits.h"
#include "screens/readout.h"

struct program_name {
    char text[READOUT_SIZE];
};

struct program_name rules_name(const struct panel *panel, uint32_t number);
bool rules_habit(const struct panel *panel, enum editor_habit habit);

bool rules_protect(const struct panel *panel, uint32_t number);
bool rules_hide(const struct panel *panel, uint32_t number);
/* These two say why not. */
bool rules_allow_change(struct panel *panel, uint32_t number);
bool rules_allow_reading(struct panel *panel, uint32_t number);

#endif
