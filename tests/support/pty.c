#include "tests/support/pty.h"

#include "tests/support/test.h"

#include <fcntl.h>
#include <fnmatch.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

/* Only a failing test waits this long. */
enum { PATIENCE_S = 30, GLANCE_MS = 10, ARGUMENTS_MAX = 32, PATTERN_SIZE = 256, ROW_SIZE = 1024 };

static int note_property(VTermProp property, VTermValue *value, void *context)
{
    struct pty *pty = context;

    if (property == VTERM_PROP_ALTSCREEN)
        pty->alternate_screen = value->boolean;
    if (property == VTERM_PROP_CURSORVISIBLE)
        pty->cursor_visible = value->boolean;
    return 1;
}

static void open_screen(struct pty *pty, int columns, int rows)
{
    static const VTermScreenCallbacks callbacks = {.settermprop = note_property};

    pty->terminal = vterm_new(rows, columns);
    vterm_set_utf8(pty->terminal, 1);
    pty->screen = vterm_obtain_screen(pty->terminal);
    vterm_screen_set_callbacks(pty->screen, &callbacks, pty);
    vterm_screen_enable_altscreen(pty->screen, 1);
    vterm_screen_reset(pty->screen, 1);
}

static void become_program(int slave, const char *const *environment, const char *const *arguments)
{
    char *argv[ARGUMENTS_MAX] = {getenv("SWARF")};

    for (size_t i = 0; arguments[i] && i + 2 < ARGUMENTS_MAX; i++)
        argv[i + 1] = (char *)arguments[i];
    setenv("TERM", "xterm-256color", 1);
    setenv("LC_ALL", "C.UTF-8", 1);
    setenv("XDG_CONFIG_HOME", "/dev/null", 1);
    unsetenv("NO_COLOR");
    unsetenv("LINES");
    unsetenv("COLUMNS");
    for (; environment && *environment; environment++)
        putenv((char *)*environment);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    /* A job of our own session, as under a shell: a session's leader could not be suspended. */
    setpgid(0, 0);
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        dup2(slave, fd);
    if (argv[0])
        execv(argv[0], argv);
    _exit(127);
}

struct pty *pty_start(const char *const *environment, const char *const *arguments)
{
    struct winsize size = {.ws_row = 24, .ws_col = 80};
    struct pty *pty = calloc(1, sizeof *pty);

    if (!pty || openpty(&pty->master, &pty->slave, NULL, NULL, &size) != 0)
        abort();
    fcntl(pty->master, F_SETFD, FD_CLOEXEC);
    fcntl(pty->slave, F_SETFD, FD_CLOEXEC);
    tcgetattr(pty->slave, &pty->found_modes);
    open_screen(pty, size.ws_col, size.ws_row);
    pty->pid = fork();
    if (pty->pid < 0)
        abort();
    if (pty->pid == 0)
        become_program(pty->slave, environment, arguments);
    return pty;
}

void pty_free(struct pty *pty)
{
    if (pty->pid) {
        kill(pty->pid, SIGKILL);
        waitpid(pty->pid, NULL, 0);
    }
    close(pty->master);
    close(pty->slave);
    vterm_free(pty->terminal);
    free(pty);
}

void pty_type(struct pty *pty, const char *keys)
{
    CU_ASSERT(write(pty->master, keys, strlen(keys)) == (ssize_t)strlen(keys));
}

void pty_await_keys_read(struct pty *pty)
{
    struct pollfd unread = {.fd = pty->slave, .events = POLLIN};
    time_t deadline = time(NULL) + PATIENCE_S;

    while (poll(&unread, 1, 0) == 1 && time(NULL) < deadline)
        pty_read(pty, GLANCE_MS);
}

void pty_resize(struct pty *pty, int columns, int rows)
{
    struct winsize size = {.ws_row = (unsigned short)rows, .ws_col = (unsigned short)columns};

    vterm_set_size(pty->terminal, rows, columns);
    ioctl(pty->master, TIOCSWINSZ, &size);
    if (pty->pid)
        kill(pty->pid, SIGWINCH);
}

static void note_modes(struct pty *pty, const char *bytes, size_t count)
{
    static const char *const modes[][2] = {{"\033[?2004l", "\033[?2004h"},
                                           {"\033[?1000l", "\033[?1000h"},
                                           {"\033[?1004l", "\033[?1004h"},
                                           {"\033[<u", "\033[>7u"},
                                           {"\033>", "\033="}};

    for (size_t at = 0; at < count; at++) {
        for (unsigned i = 0; bytes[at] == '\033' && i < 2 * sizeof modes / sizeof *modes; i++) {
            const char *request = modes[i / 2][i % 2];

            if (strlen(request) <= count - at && memcmp(bytes + at, request, strlen(request)) == 0)
                pty->modes_on = (pty->modes_on & ~(1U << i / 2)) | (i % 2) << i / 2;
        }
    }
}

bool pty_read(struct pty *pty, int wait_ms)
{
    struct pollfd output = {.fd = pty->master, .events = POLLIN};
    char bytes[1 << 15];
    size_t count = 0;

    /* All at once, because libvterm spoils a UTF-8 character that is split between two writes. */
    while (count < sizeof bytes && poll(&output, 1, count ? 1 : wait_ms) == 1) {
        ssize_t more = read(pty->master, bytes + count, sizeof bytes - count);

        if (more <= 0)
            break;
        count += (size_t)more;
    }
    note_modes(pty, bytes, count);
    vterm_input_write(pty->terminal, bytes, count);
    return count > 0;
}

const char *pty_text(struct pty *pty)
{
    VTermRect all = {0};
    size_t kept = 0;

    vterm_get_size(pty->terminal, &all.end_row, &all.end_col);
    size_t length = vterm_screen_get_text(pty->screen, pty->text, sizeof pty->text - 1, all);

    for (size_t i = 0; i < length && i < sizeof pty->text - 1; i++) {
        if (pty->text[i] != ' ' || kept == 0 || pty->text[kept - 1] != ' ')
            pty->text[kept++] = pty->text[i];
    }
    pty->text[kept] = 0;
    return pty->text;
}

bool pty_shows(struct pty *pty, const char *pattern)
{
    char anywhere[PATTERN_SIZE], row[ROW_SIZE];

    snprintf(anywhere, sizeof anywhere, "*%s*", pattern);
    for (const char *rest = pty_text(pty); *rest;) {
        size_t length = strcspn(rest, "\n");

        snprintf(row, sizeof row, "%.*s", (int)length, rest);
        if (fnmatch(anywhere, row, 0) == 0)
            return true;
        rest += length + (rest[length] == '\n');
    }
    return false;
}

void pty_expect(struct pty *pty, const char *pattern, bool shown, const char *file, unsigned line)
{
    time_t deadline = time(NULL) + PATIENCE_S;
    char wanted[PATTERN_SIZE];

    if (pty->given_up)
        return;
    while (pty_shows(pty, pattern) != shown && time(NULL) < deadline)
        pty_read(pty, GLANCE_MS);
    pty->given_up = pty_shows(pty, pattern) != shown;
    snprintf(wanted, sizeof wanted, "a screen %s \"%s\"", shown ? "with" : "without", pattern);
    expect_text(pty->given_up ? pty->text : wanted, wanted, file, line);
}

int pty_wait(struct pty *pty)
{
    time_t deadline = time(NULL) + (pty->given_up ? 1 : PATIENCE_S);
    int status;

    if (!pty->pid)
        return -1;
    while (waitpid(pty->pid, &status, WNOHANG | WUNTRACED) != pty->pid) {
        if (time(NULL) > deadline)
            return -1;
        pty_read(pty, GLANCE_MS);
    }
    while (pty_read(pty, 0))
        continue;
    if (WIFSTOPPED(status))
        return 128 + WSTOPSIG(status);
    pty->pid = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

bool pty_is_restored(struct pty *pty)
{
    const struct termios *found = &pty->found_modes;
    struct termios modes;

    return tcgetattr(pty->slave, &modes) == 0 && modes.c_iflag == found->c_iflag &&
           modes.c_oflag == found->c_oflag && modes.c_lflag == found->c_lflag &&
           memcmp(modes.c_cc, found->c_cc, sizeof modes.c_cc) == 0 && !pty->alternate_screen &&
           pty->cursor_visible && pty->modes_on == 0;
}
