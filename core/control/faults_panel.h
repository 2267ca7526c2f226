/* Faults in operating the panel. */
#ifndef CORE_CONTROL_FAULTS_PANEL_H
#define CORE_CONTROL_FAULTS_PANEL_H

/* clang-format off */
#define PANEL_FAULTS(X) \
    X(PARAMETER_SWITCH_OFF, "The parameter switch is off: turn it on under SETTING")
/* clang-format on */

#endif
