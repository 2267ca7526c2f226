#include "tui/loop.h"

#include "core/machine/status.h"
#include "tui/cramped.h"
#include "tui/decoder.h"
#include "tui/display.h"
#include "tui/terminal.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

/* Between frames that no key asked for. */
enum {
    FRAME_MS = 40,
    JOG_FRAME_MS = 10,    /* the operator lets go by what the readout shows */
    STILL_FRAME_MS = 100, /* once nothing has happened for STILL_AFTER_MS */
    STILL_AFTER_MS = 500,
};

struct loop {
    struct panel *panel;
    struct session *session;
    const struct keymap *keymap;
    struct key_sequence sequence;
    struct decoder decoder;
    struct display display;
    int64_t frame_due_ms;
    int64_t stirred_ms; /* when a key last came or the screen last changed */
    struct loop_end end;
};

static int64_t now_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void update(struct loop *loop)
{
    panel_update(loop->panel, (uint64_t)now_ms(), time(NULL));
}

static bool is_over(const struct loop *loop)
{
    return loop->end.trouble || loop->end.signal || panel_wants_to_quit(loop->panel);
}

/* An idle board still reports 50 times a second, which is not worth waking for. */
static bool is_still(const struct loop *loop)
{
    return now_ms() - loop->stirred_ms >= STILL_AFTER_MS &&
           session_status(loop->session)->run == RUN_IDLE;
}

static int frame_ms(const struct loop *loop)
{
    if (session_status(loop->session)->activity == ACTIVITY_JOG)
        return JOG_FRAME_MS;
    return is_still(loop) ? STILL_FRAME_MS : FRAME_MS;
}

static void give_to_panel(struct loop *loop, struct keystroke stroke)
{
    if (cramped(&loop->display.canvas))
        stroke = cramped_filter(stroke);
    if (stroke.key == PK_NONE)
        return;
    update(loop);
    panel_key(loop->panel, stroke);
}

static void press(struct loop *loop, struct chord chord)
{
    struct keystroke strokes[KEYSTROKES_PER_CHORD];
    size_t count = keymap_translate(loop->keymap, &loop->sequence, chord, now_ms(), strokes);

    if (count == 0 && chord_equal(chord, (struct chord){'L', WITH_CTRL}))
        display_forget(&loop->display);
    for (size_t i = 0; i < count; i++)
        give_to_panel(loop, strokes[i]);
    loop->frame_due_ms = 0;
    loop->stirred_ms = now_ms();
}

static void read_terminal(struct loop *loop, int64_t now)
{
    unsigned char bytes[DECODER_SIZE];
    ssize_t count = read(STDIN_FILENO, bytes, decoder_room(&loop->decoder));

    if (count > 0)
        decoder_feed(&loop->decoder, bytes, (size_t)count, now);
    else if (count == 0 || (errno != EINTR && errno != EAGAIN))
        loop->end.trouble = "the terminal was lost";
}

/* Writing to a terminal that has fallen behind would block, and the stop keys with it. */
static bool terminal_keeps_up(void)
{
    struct pollfd output = {.fd = STDOUT_FILENO, .events = POLLOUT};

    return poll(&output, 1, 0) == 1;
}

static void draw(struct loop *loop)
{
    int64_t now = now_ms();

    loop->frame_due_ms = now + frame_ms(loop);
    if (!display_fit(&loop->display)) {
        loop->end.trouble = "out of memory";
        return;
    }
    if (!terminal_keeps_up())
        return;
    if (cramped(&loop->display.canvas)) {
        struct legend legend;

        keymap_legend(loop->keymap, &legend);
        cramped_draw(&loop->display.canvas, &legend);
    } else {
        panel_draw(loop->panel, &loop->display.canvas);
    }
    if (display_show(&loop->display))
        loop->stirred_ms = now;
}

static void take_events(struct loop *loop, int wait_ms)
{
    enum { KEYS, SIGNALS, SESSION, SOURCE_COUNT };
    struct pollfd sources[SOURCE_COUNT] = {
        [KEYS] = {.fd = STDIN_FILENO, .events = POLLIN},
        [SIGNALS] = {.fd = terminal_signal_fd(), .events = POLLIN},
        [SESSION] = {.fd = is_still(loop) ? -1 : session_fd(loop->session), .events = POLLIN},
    };
    int decoder_ms = decoder_wait_ms(&loop->decoder, now_ms());
    struct chord chord;

    if (decoder_ms >= 0 && decoder_ms < wait_ms)
        wait_ms = decoder_ms;
    if (poll(sources, SOURCE_COUNT, wait_ms) < 0)
        return;
    if (sources[SIGNALS].revents) {
        loop->end.signal = terminal_handle_signals();
        display_forget(&loop->display);
        loop->frame_due_ms = 0;
        return; /* a suspension has emptied the input, so reading now could block */
    }
    /* One time for the whole batch: a slow commit must not make half a sequence look stale. */
    int64_t now = now_ms();

    if (sources[KEYS].revents)
        read_terminal(loop, now);
    while (!is_over(loop) && decoder_next(&loop->decoder, now, &chord))
        press(loop, chord);
}

struct loop_end loop_run(struct panel *panel, struct session *session, const struct keymap *keymap)
{
    struct loop loop = {.panel = panel, .session = session, .keymap = keymap};

    if (!terminal_open())
        return (struct loop_end){"the terminal could not be set up", 0};
    display_open(&loop.display);
    while (!is_over(&loop)) {
        update(&loop);
        if (now_ms() >= loop.frame_due_ms)
            draw(&loop);
        int64_t wait_ms = loop.frame_due_ms - now_ms();

        take_events(&loop, wait_ms > 0 ? (int)wait_ms : 0);
    }
    display_close(&loop.display);
    terminal_close();
    return loop.end;
}
