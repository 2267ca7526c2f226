/* Finds the fault in a line of text, with the reader that will run it. */
#ifndef SCREENS_PROGRAM_PROOF_H
#define SCREENS_PROGRAM_PROOF_H

#include "core/control/alarm.h"
#include "core/data/data.h"

struct proof;

/* For the lines of one program, or of PROGRAM_MDI. NULL if memory ran out: it then finds nothing.
 */
struct proof *proof_open(const struct data *data, uint32_t program);
void proof_close(struct proof *proof);

/* `why` may be NULL. */
bool proof_finds_fault(struct proof *proof, const char *bytes, size_t length,
                       char why[ALARM_TEXT_SIZE]);

#endif
