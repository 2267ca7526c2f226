/* A line to a board: bytes both ways, with no promise that they arrive whole. */
#ifndef IO_TRANSPORT_H
#define IO_TRANSPORT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

struct transport {
    void *context;
    int fd; /* poll() on it tells when to read and write */
    /* Neither waits. They return how many bytes they moved, or -1 once the line has gone. */
    ssize_t (*read)(void *context, uint8_t *bytes, size_t size);
    ssize_t (*write)(void *context, const uint8_t *bytes, size_t length);
    bool (*close)(void *context); /* false if the board is known to have failed */
};

#endif
