#include "tui/terminal.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

enum { CRASH_STACK_SIZE = 1 << 16, CRASH_WRITE_MS = 200 };

static void defer_signal(int number);
static void die_of_signal(int number);

static const struct {
    int number;
    void (*handler)(int);
} caught[] = {
    {SIGWINCH, defer_signal}, {SIGTSTP, defer_signal},   {SIGCONT, defer_signal},
    {SIGHUP, defer_signal},   {SIGINT, defer_signal},    {SIGQUIT, defer_signal},
    {SIGTERM, defer_signal},  {SIGUSR1, defer_signal},   {SIGUSR2, defer_signal},
    {SIGALRM, defer_signal},  {SIGXCPU, defer_signal},   {SIGPROF, defer_signal},
    {SIGIO, defer_signal},    {SIGVTALRM, defer_signal}, {SIGPWR, defer_signal},
    {SIGSEGV, die_of_signal}, {SIGBUS, die_of_signal},   {SIGFPE, die_of_signal},
    {SIGILL, die_of_signal},  {SIGABRT, die_of_signal},  {SIGSYS, die_of_signal},
    {SIGTRAP, die_of_signal}, {SIGPIPE, SIG_IGN},        {SIGXFSZ, SIG_IGN},
};

enum { CAUGHT_COUNT = sizeof caught / sizeof *caught };

/* A process has one terminal, and signal handlers can reach nothing but statics. */
static SCREEN *screen;
static struct termios found_modes;
static struct sigaction found_actions[CAUGHT_COUNT];
static int signal_pipe[2];
static volatile sig_atomic_t asked_to_end;
static char farewell[256]; /* what endwin() would send, for handlers that may not call it */
static size_t farewell_length;

static bool asks_to_end(int number)
{
    return number != SIGWINCH && number != SIGTSTP && number != SIGCONT;
}

/* A closing terminal sends SIGHUP twice, from the shell and from the kernel, and the second must
 * not cut short the stopping of the machine. So SIGHUP is never given back. */
static void release_signals(void)
{
    for (size_t i = 0; i < CAUGHT_COUNT; i++)
        if (caught[i].number != SIGHUP)
            sigaction(caught[i].number, &found_actions[i], NULL);
}

static void die_of_signal(int number)
{
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};

    tcsetattr(STDIN_FILENO, TCSANOW, &found_modes);
    if (poll(&output, 1, CRASH_WRITE_MS) == 1)
        (void)!write(STDOUT_FILENO, farewell, farewell_length);
    release_signals();
    raise(number);
}

/* The event loop ends in good order. If it is stuck, the same signal again ends it here. */
static void defer_signal(int number)
{
    int found_errno = errno;
    unsigned char byte = (unsigned char)number;

    if (number == asked_to_end && number != SIGHUP)
        die_of_signal(number);
    if (asks_to_end(number))
        asked_to_end = number;
    (void)!write(signal_pipe[1], &byte, 1);
    errno = found_errno;
}

static void catch_signals(void)
{
    static char crash_stack[CRASH_STACK_SIZE];
    stack_t stack;

    /* A stack overflow leaves no room for a handler. */
    if (sigaltstack(NULL, &stack) == 0 && (stack.ss_flags & SS_DISABLE))
        sigaltstack(&(stack_t){.ss_sp = crash_stack, .ss_size = sizeof crash_stack}, NULL);
    for (size_t i = 0; i < CAUGHT_COUNT; i++) {
        struct sigaction action = {.sa_handler = caught[i].handler,
                                   .sa_flags = SA_RESTART | SA_ONSTACK};

        sigaction(caught[i].number, &action, &found_actions[i]);
    }
}

static int add_to_farewell(int byte)
{
    if (farewell_length < sizeof farewell)
        farewell[farewell_length++] = (char)byte;
    return byte;
}

static void prepare_farewell(void)
{
    const char *const parts[] = {exit_attribute_mode, orig_pair, clear_screen,
                                 cursor_normal,       meta_on,   exit_ca_mode,
                                 enter_am_mode};

    farewell_length = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        if (parts[i])
            tputs(parts[i], 1, add_to_farewell);
    }
}

static void send_capability(const char *capability)
{
    if (capability) {
        putp(capability);
        fflush(stdout);
    }
}

static void follow_size(void)
{
    struct winsize size;

    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
}

static void take_over(void)
{
    reset_prog_mode();
    /* Left as it starts, xterm sends Alt-E as an accented letter instead of Esc, E. */
    send_capability(meta_off);
    follow_size();
}

static void give_back(void)
{
    endwin();
    send_capability(meta_on);
    /* Keys that were typed at the panel are not for the shell. */
    tcflush(STDIN_FILENO, TCIFLUSH);
    tcsetattr(STDIN_FILENO, TCSANOW, &found_modes);
}

static void suspend(void)
{
    struct sigaction ours;

    give_back();
    sigaction(SIGTSTP, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
    raise(SIGTSTP);
    sigaction(SIGTSTP, &ours, NULL);
    take_over();
}

const char *terminal_unfit(void)
{
    int found;

    if (!isatty(STDIN_FILENO))
        return "standard input is not a terminal";
    if (!isatty(STDOUT_FILENO))
        return "standard output is not a terminal";
    if (setupterm(NULL, STDOUT_FILENO, &found) != OK)
        return "TERM names no terminal known here (try TERM=xterm)";
    bool addressable = cursor_address != NULL;

    del_curterm(cur_term);
    return addressable ? NULL : "the terminal that TERM names cannot move its cursor";
}

bool terminal_open(void)
{
    if (tcgetattr(STDIN_FILENO, &found_modes) != 0 ||
        pipe2(signal_pipe, O_CLOEXEC | O_NONBLOCK) != 0)
        return false;
    setlocale(LC_CTYPE, "");
    /* First, so that ncurses installs no handlers of its own. */
    catch_signals();
    screen = newterm(NULL, stdout, stdin);
    if (!screen) {
        terminal_close();
        return false;
    }
    prepare_farewell();
    raw();
    noecho();
    nonl();
    typeahead(-1);
    leaveok(stdscr, TRUE);
    curs_set(0);
    def_prog_mode();
    take_over();
    return true;
}

void terminal_close(void)
{
    if (screen) {
        give_back();
        delscreen(screen);
        screen = NULL;
    }
    release_signals();
    signal(SIGHUP, SIG_IGN);
    close(signal_pipe[0]);
    close(signal_pipe[1]);
}

int terminal_signal_fd(void)
{
    return signal_pipe[0];
}

int terminal_handle_signals(void)
{
    unsigned char number;

    while (read(signal_pipe[0], &number, 1) == 1) {
        if (number == SIGWINCH)
            follow_size();
        else if (number == SIGTSTP)
            suspend();
        else if (number == SIGCONT)
            take_over();
    }
    return asked_to_end;
}
