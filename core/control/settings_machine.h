/* Settings of the modes, the spindle and the machine logic. */
#ifndef CORE_CONTROL_SETTINGS_MACHINE_H
#define CORE_CONTROL_SETTINGS_MACHINE_H

/* clang-format off */
#define MACHINE_SETTINGS(ONE, PER_AXIS) \
    ONE(TOOL_STATIONS, 4)
/* clang-format on */

#endif
