/* The codes that every lathe has. A control's own list stands before this one, and so wins. */
#ifndef CORE_CONTROL_LATHE_CODES_H
#define CORE_CONTROL_LATHE_CODES_H

#include "core/interp/language.h"

extern const struct code_list lathe_codes;

#endif
