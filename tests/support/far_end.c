#include "tests/support/far_end.h"

#include "tests/support/test.h"

#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

enum { LIFETIME_S = 60 };

struct far_end far_end_open(void)
{
    struct far_end end = {.fd = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)};
    struct termios raw;

    CU_ASSERT_FATAL(end.fd >= 0 && unlockpt(end.fd) == 0 &&
                    ptsname_r(end.fd, end.device, sizeof end.device) == 0);
    end.near = open(end.device, O_RDWR | O_NOCTTY | O_CLOEXEC);
    tcgetattr(end.near, &raw);
    cfmakeraw(&raw);
    tcsetattr(end.near, TCSANOW, &raw);
    return end;
}

void far_end_close(struct far_end *end)
{
    close(end->near);
    close(end->fd);
}

void far_end_write(const struct far_end *end, const char *text)
{
    EXPECT_EQUAL(write(end->fd, text, strlen(text)), strlen(text));
}

size_t far_end_read(const struct far_end *end, char *text, size_t size)
{
    struct pollfd ready = {end->fd, POLLIN, 0};
    size_t length = strlen(text);
    ssize_t count = poll(&ready, 1, 0) > 0 ? read(end->fd, text + length, size - length - 1) : 0;

    if (count <= 0)
        return 0;
    text[length + (size_t)count] = '\0';
    return (size_t)count;
}

static _Noreturn void become(const char *const *command, int line)
{
    dup2(line, STDIN_FILENO);
    dup2(line, STDOUT_FILENO);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    alarm(LIFETIME_S);
    if (chdir(scratch_path(".")) == 0)
        execvp(command[0], (char *const *)command);
    _exit(127);
}

static void relay_until_closed(int first, int second)
{
    struct pollfd ends[2] = {{first, POLLIN, 0}, {second, POLLIN, 0}};
    char bytes[4096];

    while (poll(ends, 2, -1) > 0) {
        int from = ends[0].revents ? 0 : 1;
        ssize_t count = read(ends[from].fd, bytes, sizeof bytes);

        if (count <= 0 || write(ends[1 - from].fd, bytes, (size_t)count) != count)
            return;
    }
}

/* Through a socket: lrzsz flushes a terminal after each answer, and on a line with no delay that
 * drops the next block. */
pid_t far_end_run(const struct far_end *end, const char *const *command)
{
    pid_t child = fork();
    int pair[2];

    if (child != 0)
        return child;
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, pair) != 0)
        _exit(127);
    child = fork();
    if (child == 0)
        become(command, pair[1]);
    close(pair[1]);
    relay_until_closed(pair[0], end->fd);
    _exit(far_end_exit_status(child));
}

int far_end_exit_status(pid_t child)
{
    int status = 0;

    return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}
