/* The pieces of the ky980tc's table. All the rest are the c1000t's. */
#ifndef CORE_CONTROL_KY980TC_PARTS_H
#define CORE_CONTROL_KY980TC_PARTS_H

#include "core/control/c1000t/parts.h"

extern const struct control ky980tc_control;

extern const struct data_shape ky980tc_shape;
extern const struct logic ky980tc_logic;

#endif
