/* Where the interpreter gets program text: memory in the terminal, pages over the link on a board.
 * Text is lines ended by LF, beginning with the program's O line if it has one. */
#ifndef CORE_TEXT_SOURCE_H
#define CORE_TEXT_SOURCE_H

#include <stdint.h>

enum source_status {
    SOURCE_READY,
    SOURCE_WAIT,    /* on its way: ask again later */
    SOURCE_MISSING, /* there is no such program */
};

struct source_span {
    const char *bytes; /* valid until the next read */
    uint32_t length;   /* any number from 1 up; 0 at the end of the program */
};

struct source {
    enum source_status (*read)(void *context, uint32_t program, uint32_t offset,
                               struct source_span *span);
    void *context;
};

#endif
