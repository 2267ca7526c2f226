/* Every value that code reads from the parameters, by name. A control's table binds its own
 * parameter numbers to them; a setting that it leaves unbound keeps the value given here. */
#ifndef CORE_CONTROL_SETTING_H
#define CORE_CONTROL_SETTING_H

#include "core/base/units.h"
#include "core/control/settings_language.h"
#include "core/control/settings_machine.h"
#include "core/control/settings_motion.h"
#include "core/control/settings_own.h"
#include "core/control/settings_panel.h"

/* ONE(NAME, value) or PER_AXIS(NAME, value); the Z rapid is SETTING_RAPID_MM_PER_MIN + AXIS_Z. */
/* clang-format off */
#define AXIS_SETTINGS(ONE, PER_AXIS) \
    ONE(AXIS_COUNT, 0)        /* this many from X on are in use, besides the shape's own */ \
    PER_AXIS(AXIS_LETTER, -1) /* a place in the shape's axis_letters; -1 for X, Y, Z, A, B */ \
    PER_AXIS(AXIS_ROTARY, 0)

#define SETTINGS(ONE, PER_AXIS)      \
    AXIS_SETTINGS(ONE, PER_AXIS)     \
    LANGUAGE_SETTINGS(ONE, PER_AXIS) \
    MOTION_SETTINGS(ONE, PER_AXIS)   \
    MACHINE_SETTINGS(ONE, PER_AXIS)  \
    PANEL_SETTINGS(ONE, PER_AXIS)    \
    OWN_SETTINGS(ONE, PER_AXIS)
/* clang-format on */

#define SETTING_AS_ENUM(name, value) SETTING_##name,
#define AXIS_SETTING_AS_ENUM(name, value) \
    SETTING_##name, SETTING_##name##_LAST = SETTING_##name + AXIS_MAX - 1,
/* The order changes between releases: it is never stored or sent. */
enum setting { SETTING_NONE, SETTINGS(SETTING_AS_ENUM, AXIS_SETTING_AS_ENUM) SETTING_COUNT };

#endif
