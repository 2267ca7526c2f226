/* Faults of the machine and its link. */
#ifndef CORE_CONTROL_FAULTS_MACHINE_H
#define CORE_CONTROL_FAULTS_MACHINE_H

/* clang-format off */
#define MACHINE_FAULTS(X) \
    X(EMERGENCY_STOP, "Emergency stop: release it, press RESET and home the axes")
/* clang-format on */

#endif
