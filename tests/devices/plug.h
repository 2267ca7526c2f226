/* A serial device that a test can unplug: a pty under a lasting name, joined to a line. */
#ifndef TESTS_DEVICES_PLUG_H
#define TESTS_DEVICES_PLUG_H

#include "io/transport.h"

#include <limits.h>
#include <pthread.h>
#include <stdatomic.h>

struct plug {
    struct transport line;
    const char *path;
    char where[PATH_MAX]; /* for --board */
    int master, slave;
    pthread_t carrier;
    atomic_bool in;
};

/* It begins plugged in, and takes `line` over. */
void plug_open(struct plug *plug, struct transport line);
void plug_close(struct plug *plug);

/* The device hangs up and its name goes, as when a USB cable is pulled. */
void plug_out(struct plug *plug);
void plug_in(struct plug *plug);

#endif
