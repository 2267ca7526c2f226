#include "tui/output.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <termios.h>
#include <unistd.h>

enum {
    BITS_PER_BYTE = 10,      /* with the start and stop bits */
    LINE_SHARE_PERCENT = 90, /* the rest lets a line that has fallen behind catch up */
    QUEUED_MAX = 64,         /* in a serial port's driver, when the next frame is drawn */
    QUEUED_MS = 10,
    STALLED_MS = 100,
};

/* A process has one terminal, and tputs() passes no context. */
static FILE *spool;
static off_t sent;
static int64_t baud;
static int64_t line_free_us;

/* 0 for a fast line. A pseudo-terminal claims 38400 unless it is told otherwise. */
static int64_t slow_baud(void)
{
    static const struct {
        speed_t code;
        int baud;
    } speeds[] = {{B300, 300},   {B600, 600},   {B1200, 1200},  {B2400, 2400},
                  {B4800, 4800}, {B9600, 9600}, {B19200, 19200}};
    struct termios modes;

    if (tcgetattr(STDOUT_FILENO, &modes) != 0)
        return 0;
    for (size_t i = 0; i < sizeof speeds / sizeof *speeds; i++) {
        if (speeds[i].code == cfgetospeed(&modes))
            return speeds[i].baud;
    }
    return 0;
}

FILE *output_open(void)
{
    int fd = memfd_create("swarf-screen", MFD_CLOEXEC);

    spool = fd >= 0 ? fdopen(fd, "w") : NULL;
    if (!spool && fd >= 0)
        close(fd);
    sent = 0;
    baud = slow_baud();
    return spool;
}

void output_close(void)
{
    if (spool)
        fclose(spool);
    spool = NULL;
}

int output_put(int byte)
{
    unsigned char narrow = (unsigned char)byte;

    return write(fileno(spool), &narrow, 1) == 1 ? byte : EOF;
}

bool output_waits(void)
{
    return lseek(fileno(spool), 0, SEEK_CUR) > sent;
}

/* The shell shares the open file, so it is non-blocking only for this moment. */
static size_t write_at_once(const char *bytes, size_t count)
{
    int flags = fcntl(STDOUT_FILENO, F_GETFL);

    fcntl(STDOUT_FILENO, F_SETFL, flags | O_NONBLOCK);
    ssize_t written = write(STDOUT_FILENO, bytes, count);
    bool lost = written < 0 && errno != EAGAIN && errno != EINTR;

    fcntl(STDOUT_FILENO, F_SETFL, flags);
    if (lost)
        return count; /* reading the keys will report it */
    return written > 0 ? (size_t)written : 0;
}

/* Returns how many bytes went. */
static int64_t send_spool(void)
{
    char bytes[1 << 14];
    off_t before = sent;
    ssize_t count;

    while ((count = pread(fileno(spool), bytes, sizeof bytes, sent)) > 0) {
        size_t written = write_at_once(bytes, (size_t)count);

        sent += (off_t)written;
        if (written < (size_t)count)
            return sent - before;
    }
    int64_t gone = sent - before;

    if (sent > 0 && ftruncate(fileno(spool), 0) == 0)
        sent = lseek(fileno(spool), 0, SEEK_SET);
    return gone;
}

int output_send(int64_t now_ms)
{
    int queued = 0;

    if (output_waits()) {
        int64_t bits = send_spool() * BITS_PER_BYTE;

        if (line_free_us < now_ms * 1000)
            line_free_us = now_ms * 1000;
        if (baud > 0)
            line_free_us += bits * 1000000 * 100 / (baud * LINE_SHARE_PERCENT);
        if (output_waits())
            return STALLED_MS;
    }
    if (line_free_us / 1000 > now_ms)
        return (int)(line_free_us / 1000 - now_ms);
    return ioctl(STDOUT_FILENO, TIOCOUTQ, &queued) == 0 && queued > QUEUED_MAX ? QUEUED_MS : 0;
}

void output_drain(int patience_ms)
{
    struct pollfd terminal = {.fd = STDOUT_FILENO, .events = POLLOUT};

    while (output_waits() && poll(&terminal, 1, patience_ms) == 1 && send_spool() > 0)
        continue;
}
