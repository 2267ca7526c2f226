#include "tui/terminal.h"

#include "tui/output.h"

#include <curses.h>
#include <errno.h>
#include <fcntl.h>
#include <langinfo.h>
#include <locale.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

enum { CRASH_STACK_SIZE = 1 << 16, CRASH_WRITE_MS = 200, FAREWELL_MS = 500 };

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
static struct terminal_wishes wishes;
static struct termios found_modes;
static struct sigaction found_actions[CAUGHT_COUNT];
static bool modes_are_on;
static int signal_pipe[2];
static volatile sig_atomic_t asked_to_end;
static char farewell[512]; /* what give_back() would send, for handlers that may not call it */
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

static bool is_console(void)
{
    return strncmp(termname(), "linux", strlen("linux")) == 0;
}

/* Terminfo says little about these features. Whatever has xterm's mouse also ignores the requests
 * that it does not know. */
static bool is_emulator(void)
{
    return key_mouse && !is_console();
}

enum { MODES_MAX = 8 };

struct mode {
    const char *on, *off;
};

static size_t list_modes(struct mode modes[MODES_MAX])
{
    size_t count = 0;

    /* Left as it starts, xterm sends Alt-E as an accented letter instead of Esc, E. */
    if (meta_off && meta_on)
        modes[count++] = (struct mode){meta_off, meta_on};
    if (wishes.numeric_pad)
        modes[count++] = (struct mode){"\033=", "\033>"};
    if (key_mouse) /* bracketed paste, which the console has in new kernels */
        modes[count++] = (struct mode){"\033[?2004h", "\033[?2004l"};
    if (is_emulator()) {
        /* Clicks, in the form that has no limit of columns; the loss of focus. */
        modes[count++] = (struct mode){"\033[?1000h\033[?1006h", "\033[?1006l\033[?1000l"};
        modes[count++] = (struct mode){"\033[?1004h", "\033[?1004l"};
        /* Kitty's keyboard protocol: unambiguous codes, releases, and shifted characters. */
        modes[count++] = (struct mode){"\033[>7u", "\033[<u"};
    }
    return count;
}

static void send_modes(bool on, int (*put)(int))
{
    struct mode modes[MODES_MAX];
    size_t count = list_modes(modes);

    for (size_t i = 0; i < count; i++)
        tputs(on ? modes[i].on : modes[i].off, 1, put);
}

static int add_to_farewell(int byte)
{
    if (farewell_length < sizeof farewell)
        farewell[farewell_length++] = (char)byte;
    return byte;
}

static void prepare_farewell(void)
{
    const char *const parts[] = {exit_attribute_mode, orig_pair,    clear_screen,
                                 cursor_normal,       exit_ca_mode, enter_am_mode};

    farewell_length = 0;
    send_modes(false, add_to_farewell);
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        if (parts[i])
            tputs(parts[i], 1, add_to_farewell);
    }
}

static void follow_size(void)
{
    struct winsize size;

    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
}

/* The speed, size and parity of a serial line stay as they were found. */
static void make_raw(void)
{
    struct termios modes = found_modes;

    modes.c_iflag &= ~(tcflag_t)(BRKINT | PARMRK | ICRNL | INLCR | IGNCR | IXANY);
    if (!wishes.flow_control)
        modes.c_iflag &= ~(tcflag_t)IXON;
    modes.c_oflag &= ~(tcflag_t)OPOST;
    modes.c_lflag &= ~(tcflag_t)(ICANON | ISIG | IEXTEN | ECHO | ECHONL);
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    tcsetattr(STDIN_FILENO, TCSANOW, &modes);
}

static void take_over(void)
{
    make_raw();
    follow_size();
    if (modes_are_on)
        return;
    /* Kitty keeps its keyboard mode for each of its two screens, so ours must be showing. */
    refresh();
    send_modes(true, output_put);
    modes_are_on = true;
}

static void give_back(void)
{
    send_modes(false, output_put);
    modes_are_on = false;
    endwin();
    output_drain(FAREWELL_MS);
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

bool terminal_open(struct terminal_wishes wished)
{
    wishes = wished;
    if (tcgetattr(STDIN_FILENO, &found_modes) != 0 ||
        pipe2(signal_pipe, O_CLOEXEC | O_NONBLOCK) != 0)
        return false;
    setlocale(LC_CTYPE, "");
    /* First, so that ncurses installs no handlers of its own. */
    catch_signals();
    FILE *spool = output_open();

    screen = spool ? newterm(NULL, spool, stdin) : NULL;
    if (!screen) {
        terminal_close();
        return false;
    }
    prepare_farewell();
    nonl();
    typeahead(-1);
    leaveok(stdscr, TRUE);
    curs_set(0);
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
    output_close();
    release_signals();
    signal(SIGHUP, SIG_IGN);
    close(signal_pipe[0]);
    close(signal_pipe[1]);
}

int terminal_paste_gap_ms(void)
{
    /* The console pastes all at once. A serial port hands over its bytes in bunches. */
    enum { CONSOLE_MS = 2, SERIAL_MS = 20 };

    if (is_emulator())
        return 0;
    return is_console() ? CONSOLE_MS : SERIAL_MS;
}

enum repertoire terminal_repertoire(void)
{
    const char *name = termname();
    /* A login on a serial line inherits the system's locale, whatever the terminal can do. */
    bool is_dec = name[0] == 'v' && name[1] == 't' && name[2] >= '0' && name[2] <= '9';

    if (is_dec || strcmp(nl_langinfo(CODESET), "UTF-8") != 0)
        return REPERTOIRE_ASCII;
    return is_console() ? REPERTOIRE_CONSOLE : REPERTOIRE_UNICODE;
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
