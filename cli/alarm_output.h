/* An alarm as the commands print it. */
#ifndef CLI_ALARM_OUTPUT_H
#define CLI_ALARM_OUTPUT_H

#include "core/machine/status.h"
#include "io/program_file.h"

/* "FILE:LINE: what: why" on standard error. Returns EXIT_REFUSED. */
int place_complain(const struct program_set *files, struct place place, const char *what,
                   const char *why);
/* The same, as "FILE:LINE: alarm 010: ...". */
int alarm_complain(const struct program_set *files, const struct alarm_report *alarm);
/* Its JSON line, on standard output. */
void alarm_print_json(const struct program_set *files, const struct alarm_report *alarm);

#endif
