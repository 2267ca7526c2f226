/* A line to a board: bytes both ways, with no promise that they arrive whole. */
#ifndef IO_TRANSPORT_H
#define IO_TRANSPORT_H

#include <poll.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

enum { TRANSPORT_WATCH_MAX = 8, TRANSPORT_ERROR_SIZE = 512, SERIAL_BITS_PER_BYTE = 10 };

struct transport {
    void *context;
    /* Says what to poll() before the next read, or write if `writing`. Returns how many. */
    size_t (*watch)(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX]);
    /* Neither waits. They return how many bytes they moved, or -1 once the line has gone. */
    ssize_t (*read)(void *context, uint8_t *bytes, size_t size);
    ssize_t (*write)(void *context, const uint8_t *bytes, size_t length);
    bool (*close)(void *context); /* false if the board is known to have failed */
    uint32_t baud;                /* 0 for a line that has no speed of its own */
};

/* watch() for a line that is one descriptor. */
size_t transport_watch_fd(int fd, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX]);
/* Writes why a line cannot be opened, and returns false. */
bool transport_fail(char error[TRANSPORT_ERROR_SIZE], const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
