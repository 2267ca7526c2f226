/* For timing a program: passes at one stroke over ticks that would change no speed. It sends no
 * pulses, so it is never for a machine that moves. */
#ifndef CORE_MOTION_LEAP_H
#define CORE_MOTION_LEAP_H

#include "core/motion/motion.h"

/* Within a line, arc or rapid, with the spindle's speed steady. Returns the ticks, perhaps 0. */
uint32_t motion_leap(struct motion *motion);

#endif
