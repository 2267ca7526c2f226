/* The codes that every mill has. A control's own list stands before this one, and so wins. */
#ifndef CORE_CONTROL_MILL_CODES_H
#define CORE_CONTROL_MILL_CODES_H

#include "core/interp/language.h"

extern const struct code_list mill_codes;

#endif
