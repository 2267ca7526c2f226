/* Settings that only the panel reads. */
#ifndef CORE_CONTROL_SETTINGS_PANEL_H
#define CORE_CONTROL_SETTINGS_PANEL_H

/* clang-format off */
#define PANEL_SETTINGS(ONE, PER_AXIS) \
    ONE(SEQUENCE_STEP, 10)
/* clang-format on */

#endif
