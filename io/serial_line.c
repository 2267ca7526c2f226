#include "io/serial_line.h"

#include "core/link/protocol.h"

#include <errno.h>
#include <fcntl.h>
#include <libserialport.h>
#include <limits.h>
#include <linux/major.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

struct serial_line {
    struct sp_port *port; /* NULL for a pty under plain termios */
    int fd;
};

static size_t line_watch(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    const struct serial_line *line = context;

    return transport_watch_fd(line->fd, writing, fds);
}

/* A port that has been unplugged reads as empty: only poll() tells the two apart. */
static ssize_t moved(const struct serial_line *line, ssize_t result)
{
    struct pollfd hang_up = {.fd = line->fd};

    if (result > 0)
        return result;
    if (result < 0 && errno != EAGAIN && errno != EINTR)
        return -1;
    return poll(&hang_up, 1, 0) > 0 ? -1 : 0;
}

static ssize_t line_read(void *context, uint8_t *bytes, size_t size)
{
    const struct serial_line *line = context;

    return moved(line, line->port ? sp_nonblocking_read(line->port, bytes, size)
                                  : read(line->fd, bytes, size));
}

static ssize_t line_write(void *context, const uint8_t *bytes, size_t length)
{
    const struct serial_line *line = context;

    return moved(line, line->port ? sp_nonblocking_write(line->port, bytes, length)
                                  : write(line->fd, bytes, length));
}

static void close_port(struct sp_port *port)
{
    /* Otherwise closing waits up to half a minute for a device that takes no bytes. */
    sp_flush(port, SP_BUF_OUTPUT);
    sp_close(port);
    sp_free_port(port);
}

static bool line_close(void *context)
{
    struct serial_line *line = context;

    if (line->port)
        close_port(line->port);
    else
        close(line->fd);
    free(line);
    return true;
}

/* Opens and locks the device without changing it, so a port in use is not disturbed. */
static int claim(const char *path)
{
    int fd = open(path, O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);

    if (fd >= 0 && flock(fd, LOCK_EX | LOCK_NB) != 0) {
        close(fd);
        errno = EBUSY;
        return -1;
    }
    return fd;
}

static bool explain(const char *path, int failure, char error[TRANSPORT_ERROR_SIZE])
{
    if (failure == ENOENT || failure == ENODEV || failure == ENXIO)
        return transport_fail(
            error, "%s: no such device. Plug the board in; `swarf ports` lists what is there",
            path);
    if (failure == EACCES || failure == EPERM)
        return transport_fail(error,
                              "%s: no permission. Join the group that owns it (sudo adduser $USER "
                              "dialout) and log in again, or install udev/70-swarf.rules",
                              path);
    if (failure == EBUSY)
        return transport_fail(error,
                              "%s: in use by another program. Close that one; `fuser -v` with "
                              "this path names it",
                              path);
    if (failure == ENOTTY || failure == EISDIR)
        return transport_fail(error, "%s: not a serial port. `swarf ports` lists those", path);
    return transport_fail(error, "%s: cannot set up the port: %s", path, strerror(failure));
}

static bool is_pty(int fd)
{
    struct stat device;

    return fstat(fd, &device) == 0 && major(device.st_rdev) >= UNIX98_PTY_SLAVE_MAJOR &&
           major(device.st_rdev) < UNIX98_PTY_SLAVE_MAJOR + UNIX98_PTY_MAJOR_COUNT;
}

/* sp_open() leaves XON/XOFF on, which would eat two byte values. */
static bool set_up_port(struct serial_line *line, uint32_t baud)
{
    struct sp_port *port = line->port;

    return sp_get_port_handle(port, &line->fd) == SP_OK &&
           fcntl(line->fd, F_SETFD, FD_CLOEXEC) == 0 && flock(line->fd, LOCK_EX | LOCK_NB) == 0 &&
           sp_set_baudrate(port, (int)baud) == SP_OK && sp_set_bits(port, 8) == SP_OK &&
           sp_set_parity(port, SP_PARITY_NONE) == SP_OK && sp_set_stopbits(port, 1) == SP_OK &&
           sp_set_flowcontrol(port, SP_FLOWCONTROL_NONE) == SP_OK &&
           sp_set_dtr(port, SP_DTR_ON) == SP_OK && sp_flush(port, SP_BUF_BOTH) == SP_OK;
}

/* Returns 0 or an errno. libserialport follows no links, such as those in /dev/serial/by-id. */
static int open_port(struct serial_line *line, const char *path, uint32_t baud)
{
    char device[PATH_MAX];

    if (!realpath(path, device) || sp_get_port_by_name(device, &line->port) != SP_OK)
        return ENOTTY;
    errno = EINVAL;
    if (sp_open(line->port, SP_MODE_READ_WRITE) == SP_OK && set_up_port(line, baud))
        return 0;

    int failure = errno == EWOULDBLOCK ? EBUSY : errno;

    close_port(line->port);
    line->port = NULL;
    return failure;
}

static int open_pty(struct serial_line *line, const char *path)
{
    struct termios raw;

    line->fd = claim(path);
    if (line->fd < 0)
        return errno;
    if (tcgetattr(line->fd, &raw) == 0) {
        cfmakeraw(&raw);
        if (tcsetattr(line->fd, TCSANOW, &raw) == 0 && tcflush(line->fd, TCIFLUSH) == 0)
            return 0;
    }
    close(line->fd);
    return EIO;
}

/* Returns 0 or an errno, and settles `baud`. */
static int open_device(struct serial_line *line, const char *path, uint32_t *baud)
{
    int probe = claim(path);

    if (probe < 0)
        return errno;

    bool pty = is_pty(probe);

    if (!pty && *baud == 0)
        *baud = LINK_BAUD;
    /* The probe stays open meanwhile, since the last close of a port drops its DTR. */
    flock(probe, LOCK_UN);

    int failure = isatty(probe) ? open_port(line, path, *baud ? *baud : LINK_BAUD) : ENOTTY;

    if (failure && pty)
        failure = open_pty(line, path);
    /* This keeps out programs that take no lock. On a pty it would outlast a killed panel. */
    if (!failure && !pty)
        ioctl(line->fd, TIOCEXCL);
    close(probe);
    return failure;
}

bool serial_line_open(struct transport *line, const char *path, uint32_t baud,
                      char error[TRANSPORT_ERROR_SIZE])
{
    struct serial_line *own = calloc(1, sizeof *own);
    int failure = own ? open_device(own, path, &baud) : ENOMEM;

    if (failure) {
        free(own);
        return explain(path, failure, error);
    }
    *line = (struct transport){own, line_watch, line_read, line_write, line_close, baud};
    return true;
}

static bool set_port_frame(struct sp_port *port, struct serial_frame frame)
{
    enum sp_parity parity = frame.parity == 'E'   ? SP_PARITY_EVEN
                            : frame.parity == 'O' ? SP_PARITY_ODD
                                                  : SP_PARITY_NONE;

    return sp_set_bits(port, frame.data_bits) == SP_OK && sp_set_parity(port, parity) == SP_OK &&
           sp_set_stopbits(port, frame.stop_bits) == SP_OK;
}

/* libserialport's own Xon/Xoff lets any byte restart the output, and it cannot mark damage. */
bool serial_line_set_frame(const struct transport *line, struct serial_frame frame)
{
    const struct serial_line *own = line->context;
    struct termios modes;

    if ((own->port && !set_port_frame(own->port, frame)) || tcgetattr(own->fd, &modes) != 0)
        return false;
    modes.c_iflag = frame.paced ? IXON | IXOFF | INPCK | PARMRK : 0;
    modes.c_cc[VSTART] = CSTART;
    modes.c_cc[VSTOP] = CSTOP;
    return tcsetattr(own->fd, TCSANOW, &modes) == 0;
}

int serial_line_unsent(const struct transport *line)
{
    const struct serial_line *own = line->context;

    return own->port ? sp_output_waiting(own->port) : 0;
}

static bool is_held(const char *path)
{
    int fd = claim(path);

    if (fd < 0)
        return errno == EBUSY;
    close(fd);
    return false;
}

bool serial_line_holds_usb(int bus, int address)
{
    struct sp_port **ports;
    bool held = false;

    if (sp_list_ports(&ports) != SP_OK)
        return false;
    for (struct sp_port **port = ports; *port && !held; port++) {
        int its_bus, its_address;

        held = sp_get_port_usb_bus_address(*port, &its_bus, &its_address) == SP_OK &&
               its_bus == bus && its_address == address && is_held(sp_get_port_name(*port));
    }
    sp_free_port_list(ports);
    return held;
}
