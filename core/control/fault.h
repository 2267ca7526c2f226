/* Every fault that swarf can raise, by name. A control's table gives each its alarm number. */
#ifndef CORE_CONTROL_FAULT_H
#define CORE_CONTROL_FAULT_H

#include "core/control/faults_machine.h"
#include "core/control/faults_panel.h"
#include "core/control/faults_program.h"

/* X(NAME, "the cause: what to change") */
#define FAULTS(X) PROGRAM_FAULTS(X) MACHINE_FAULTS(X) PANEL_FAULTS(X)

#define FAULT_AS_ENUM(name, text) FAULT_##name,
/* The order changes between releases: only an alarm's number and text are stored or sent. */
enum fault { FAULT_NONE, FAULTS(FAULT_AS_ENUM) FAULT_COUNT };

#define FAULT_AS_ONE(name, text) +1
enum { FAULT_LAST_OF_PROGRAM = FAULT_NONE PROGRAM_FAULTS(FAULT_AS_ONE) };

#endif
