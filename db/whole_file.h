/* Writes a file that is wholly old or wholly new, whenever the power fails. */
#ifndef DB_WHOLE_FILE_H
#define DB_WHOLE_FILE_H

#include <stdbool.h>
#include <stdio.h>

struct whole_file {
    FILE *stream;
    char *path;
    char *draft; /* NULL for a device or pipe, which is written directly */
};

/* Both set errno when they fail, and then leave nothing to abandon. A file that is replaced keeps
 * its permissions, and a link to it stays a link. */
bool whole_file_start(struct whole_file *file, const char *path);
bool whole_file_finish(struct whole_file *file);
void whole_file_abandon(struct whole_file *file);

#endif
