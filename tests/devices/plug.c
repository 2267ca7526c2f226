#include "tests/devices/plug.h"

#include "core/link/frame.h"
#include "tests/support/test.h"

#include <fcntl.h>
#include <pty.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { LOOK_MS = 10 };

/* Like a UART, it loses what the far side has no room for. */
static void *carry(void *context)
{
    struct plug *plug = context;
    const struct transport *line = &plug->line;
    uint8_t bytes[FRAME_LINE_MAX];

    while (plug->in) {
        struct pollfd fds[1 + TRANSPORT_WATCH_MAX] = {{plug->master, POLLIN, 0}};

        poll(fds, 1 + line->watch(line->context, false, fds + 1), LOOK_MS);

        ssize_t length = read(plug->master, bytes, sizeof bytes);

        if (length > 0)
            line->write(line->context, bytes, (size_t)length);
        length = line->read(line->context, bytes, sizeof bytes);
        if (length > 0 && write(plug->master, bytes, (size_t)length) < 0)
            poll(NULL, 0, 1);
    }
    return NULL;
}

/* The pty is left as it comes, echoing and cooking lines: setting it up is swarf's job. */
void plug_in(struct plug *plug)
{
    if (openpty(&plug->master, &plug->slave, NULL, NULL, NULL) != 0 ||
        symlink(ttyname(plug->slave), plug->path) != 0)
        abort();
    fcntl(plug->master, F_SETFL, O_NONBLOCK);
    fcntl(plug->master, F_SETFD, FD_CLOEXEC);
    fcntl(plug->slave, F_SETFD, FD_CLOEXEC);
    plug->in = true;
    pthread_create(&plug->carrier, NULL, carry, plug);
}

void plug_out(struct plug *plug)
{
    plug->in = false;
    pthread_join(plug->carrier, NULL);
    unlink(plug->path);
    close(plug->master);
    close(plug->slave);
}

/* The name has a colon, like those in /dev/serial/by-path. */
void plug_open(struct plug *plug, struct transport line)
{
    static int count;
    char name[32];

    snprintf(name, sizeof name, "usb-0:%d.0-port", count++);
    *plug = (struct plug){.line = line, .path = scratch_path(name)};
    snprintf(plug->where, sizeof plug->where, "serial:%s", plug->path);
    plug_in(plug);
}

void plug_close(struct plug *plug)
{
    if (plug->in)
        plug_out(plug);
    CU_ASSERT(plug->line.close(plug->line.context));
}
