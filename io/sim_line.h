/* The line to a simulated board, which is swarf again in a process of its own. */
#ifndef IO_SIM_LINE_H
#define IO_SIM_LINE_H

#include "io/transport.h"

/* `samples_path` may be NULL. On failure, writes a message to `error`. */
bool sim_line_open(struct transport *line, const char *program, bool realtime,
                   const char *samples_path, char *error, size_t error_size);

#endif
