/* Faults in a part program. */
#ifndef CORE_CONTROL_FAULTS_PROGRAM_H
#define CORE_CONTROL_FAULTS_PROGRAM_H

/* clang-format off */
#define PROGRAM_FAULTS(X) \
    X(UNKNOWN_G, "this control has no such G code: remove or replace it")
/* clang-format on */

#endif
