#include "io/sim_line.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

enum { EXIT_WAIT_MS = 10000 };

struct sim_line {
    int socket;
    pid_t board;
};

static ssize_t moved(ssize_t result)
{
    if (result < 0 && (errno == EAGAIN || errno == EINTR))
        return 0;
    return result > 0 ? result : -1;
}

static size_t line_watch(void *context, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    const struct sim_line *line = context;

    return transport_watch_fd(line->socket, writing, fds);
}

static ssize_t line_read(void *context, uint8_t *bytes, size_t size)
{
    const struct sim_line *line = context;

    return moved(recv(line->socket, bytes, size, MSG_DONTWAIT));
}

static ssize_t line_write(void *context, const uint8_t *bytes, size_t length)
{
    const struct sim_line *line = context;

    return moved(send(line->socket, bytes, length, MSG_DONTWAIT | MSG_NOSIGNAL));
}

/* The board ends when it reads the end of the line, and its own end of the socket goes with it. */
static bool line_close(void *context)
{
    struct sim_line *line = context;
    struct pollfd hang_up = {.fd = line->socket};
    int status = 0, ended;

    shutdown(line->socket, SHUT_WR);
    while ((ended = poll(&hang_up, 1, EXIT_WAIT_MS)) < 0 && errno == EINTR)
        continue;
    if (ended <= 0)
        kill(line->board, SIGKILL);
    while (waitpid(line->board, &status, 0) < 0 && errno == EINTR)
        continue;
    close(line->socket);
    free(line);
    return status == 0;
}

/* In a session of its own, the board gets none of the signals that the keyboard sends. */
static int spawn(pid_t *board, const char *program, bool realtime, int socket, int samples)
{
    char swarf[] = "swarf", command[] = "board", on_input[] = "--stdin", paced[] = "--realtime",
         sampled[] = "--samples", to_output[] = "-";
    char *arguments[7] = {swarf, command, on_input};
    size_t count = 3;
    posix_spawn_file_actions_t files;
    posix_spawnattr_t attributes;
    sigset_t none;

    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, socket, STDIN_FILENO);
    if (realtime)
        arguments[count++] = paced;
    if (samples >= 0) {
        arguments[count++] = sampled;
        arguments[count] = to_output;
        posix_spawn_file_actions_adddup2(&files, samples, STDOUT_FILENO);
    }
    posix_spawn_file_actions_addclosefrom_np(&files, STDERR_FILENO + 1);
    sigemptyset(&none);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGMASK);

    int failure = posix_spawn(board, program, &files, &attributes, arguments, environ);

    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return failure;
}

/* Returns 0 or an errno. */
static int start(struct transport *line, const char *program, bool realtime, int samples)
{
    struct sim_line *own = malloc(sizeof *own);
    int ends[2];

    if (!own || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) {
        int failure = errno;

        free(own);
        return failure;
    }
    own->socket = ends[0];

    int failure = spawn(&own->board, program, realtime, ends[1], samples);

    close(ends[1]);
    if (failure) {
        close(ends[0]);
        free(own);
        return failure;
    }
    *line = (struct transport){own, line_watch, line_read, line_write, line_close, 0};
    return 0;
}

/* Above the standard descriptors, which are free if the caller was started with them closed. */
static int open_samples(const char *path)
{
    bool output = strcmp(path, "-") == 0;
    int file = output ? STDOUT_FILENO : open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
    int moved_up = file < 0 ? file : fcntl(file, F_DUPFD_CLOEXEC, STDERR_FILENO + 1);

    if (!output && file >= 0)
        close(file);
    return moved_up;
}

bool sim_line_open(struct transport *line, const char *program, bool realtime,
                   const char *samples_path, char *error, size_t error_size)
{
    int samples = -1;

    if (samples_path) {
        samples = open_samples(samples_path);
        if (samples < 0) {
            snprintf(error, error_size, "%s: %s", samples_path, strerror(errno));
            return false;
        }
    }

    int failure = program ? start(line, program, realtime, samples) : ENOENT;

    if (samples >= 0)
        close(samples);
    if (failure)
        snprintf(error, error_size, "cannot start the simulated board: %s", strerror(failure));
    return !failure;
}
