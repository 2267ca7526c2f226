/* What the mills' machine logic has in common. */
#ifndef CORE_CONTROL_MILL_LOGIC_H
#define CORE_CONTROL_MILL_LOGIC_H

#include "core/control/control.h"

extern const struct control_part mill_logic_part;
extern const struct logic mill_logic;

#endif
