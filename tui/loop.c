#include "tui/loop.h"

#include "core/machine/status.h"
#include "io/monotonic.h"
#include "tui/cramped.h"
#include "tui/decoder.h"
#include "tui/display.h"
#include "tui/hands.h"
#include "tui/output.h"

#include <errno.h>
#include <poll.h>
#include <unistd.h>

enum {
    /* Between frames that no key asked for. */
    FRAME_MS = 40,
    JOG_FRAME_MS = 10,    /* the operator lets go by what the readout shows */
    STILL_FRAME_MS = 200, /* once nothing has happened for STILL_AFTER_MS */
    STILL_AFTER_MS = 500,
    UPDATE_MS = 100, /* as panel_update() asks */
};

struct loop {
    struct panel *panel;
    struct session *session;
    struct hands hands;
    struct decoder decoder;
    struct display display;
    int64_t frame_due_ms;
    int64_t stirred_ms; /* when a key last came or the screen last changed */
    bool answer_due;    /* the last frame does not yet show what the board made of a key */
    struct loop_end end;
};

static void update(struct loop *loop)
{
    panel_update(loop->panel, (uint64_t)monotonic_ms(), time(NULL));
}

static bool is_over(const struct loop *loop)
{
    return loop->end.trouble || loop->end.signal || panel_wants_to_quit(loop->panel);
}

/* An idle board still reports 50 times a second, which is not worth waking for. */
static bool is_still(const struct loop *loop)
{
    return monotonic_ms() - loop->stirred_ms >= STILL_AFTER_MS &&
           session_status(loop->session)->run == RUN_IDLE;
}

static int frame_ms(const struct loop *loop)
{
    if (session_status(loop->session)->activity == ACTIVITY_JOG)
        return JOG_FRAME_MS;
    return is_still(loop) ? STILL_FRAME_MS : FRAME_MS;
}

static void paste(struct loop *loop)
{
    const struct paste *pasted = &loop->decoder.paste;

    if (pasted->state == PASTE_SPOILT)
        panel_refuse(loop->panel, "Nothing was pasted: %s",
                     pasted->too_long ? "it is too long" : "its end never came");
    else if (pasted->text && !cramped(&loop->display.canvas))
        panel_paste(loop->panel, pasted->text);
}

static void handle(struct loop *loop, const struct event *event)
{
    static const struct chord redraw = {'L', WITH_CTRL};

    update(loop);
    hands_take(&loop->hands, event, monotonic_ms());
    if (event->kind == EVENT_PASTE)
        paste(loop);
    if (chord_equal(event->chord, redraw) && keymap_find(loop->hands.keymap, redraw) == PK_NONE)
        display_forget(&loop->display);
    loop->frame_due_ms = 0;
    loop->stirred_ms = monotonic_ms();
    loop->answer_due = true;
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

static void draw(struct loop *loop)
{
    struct canvas *canvas = &loop->display.canvas;
    int64_t now = monotonic_ms();

    if (cramped(canvas)) {
        struct legend legend;

        keymap_legend(loop->hands.keymap, &legend);
        cramped_draw(canvas, &legend);
    } else {
        panel_draw(loop->panel, canvas);
        hands_draw(&loop->hands, canvas);
    }
    if (display_show(&loop->display))
        loop->stirred_ms = now;
    loop->frame_due_ms = now + frame_ms(loop);
}

/* Returns how long the loop may sleep. A terminal that has fallen behind gets no new frame, so
 * what it shows next is fresh. */
static int refresh_screen(struct loop *loop)
{
    if (!display_fit(&loop->display)) {
        loop->end.trouble = "out of memory";
        return 0;
    }
    if (loop->answer_due && session_settled(loop->session)) {
        loop->answer_due = false;
        loop->frame_due_ms = 0;
    }
    int behind_ms = output_send(monotonic_ms());

    if (behind_ms == 0 && monotonic_ms() >= loop->frame_due_ms) {
        draw(loop);
        behind_ms = output_send(monotonic_ms());
    }
    int64_t wait_ms = loop->frame_due_ms - monotonic_ms();

    if (wait_ms < behind_ms)
        wait_ms = behind_ms;
    return wait_ms < UPDATE_MS ? (int)wait_ms : UPDATE_MS;
}

/* Of two waits, of which the second may be -1 for never. */
static int sooner(int wait_ms, int other_ms)
{
    return other_ms >= 0 && other_ms < wait_ms ? other_ms : wait_ms;
}

static void take_events(struct loop *loop, int wait_ms)
{
    enum { KEYS, SIGNALS, SESSION, SCREEN, SOURCE_COUNT };
    struct pollfd sources[SOURCE_COUNT] = {
        [KEYS] = {.fd = STDIN_FILENO, .events = POLLIN},
        [SIGNALS] = {.fd = terminal_signal_fd(), .events = POLLIN},
        [SESSION] = {.fd = is_still(loop) ? -1 : session_fd(loop->session), .events = POLLIN},
        [SCREEN] = {.fd = output_waits() ? STDOUT_FILENO : -1, .events = POLLOUT},
    };
    struct event event;

    if (poll(sources, SOURCE_COUNT,
             sooner(wait_ms, decoder_wait_ms(&loop->decoder, monotonic_ms()))) < 0)
        return;
    if (sources[SIGNALS].revents) {
        hands_take(&loop->hands, &(struct event){.kind = EVENT_LET_GO}, monotonic_ms());
        loop->end.signal = terminal_handle_signals();
        display_forget(&loop->display);
        loop->frame_due_ms = 0;
        return; /* a suspension has emptied the input, so reading now could block */
    }
    /* One time for the whole batch: a slow commit must not make half a sequence look stale. */
    int64_t now = monotonic_ms();

    if (sources[KEYS].revents)
        read_terminal(loop, now);
    while (!is_over(loop) && decoder_next(&loop->decoder, now, &event))
        handle(loop, &event);
}

static bool is_free(const struct keymap *keymap, struct chord chord)
{
    return keymap_find(keymap, chord) == PK_NONE && !keymap_is_prefix(keymap, chord);
}

static struct terminal_wishes wishes_of(const struct keymap *keymap)
{
    struct terminal_wishes wishes = {.flow_control =
                                         is_free(keymap, (struct chord){'S', WITH_CTRL}) &&
                                         is_free(keymap, (struct chord){'Q', WITH_CTRL})};

    for (size_t i = 0; i < keymap->count; i++) {
        const struct key_binding *binding = &keymap->bindings[i];

        wishes.numeric_pad |=
            ((binding->prefix.modifiers | binding->chord.modifiers) & ON_PAD) != 0;
    }
    return wishes;
}

static uint32_t stop_bytes_of(const struct keymap *keymap)
{
    uint32_t bytes = 0;

    for (uint32_t byte = 1; byte < ' '; byte++)
        bytes |= (uint32_t)keymap_stops(keymap, (struct chord){byte + '@', WITH_CTRL}) << byte;
    return bytes;
}

struct loop_end loop_run(struct panel *panel, struct session *session, const struct keymap *keymap)
{
    struct loop loop = {.panel = panel, .session = session};

    if (!terminal_open(wishes_of(keymap)))
        return (struct loop_end){"the terminal could not be set up", 0};
    display_open(&loop.display);
    loop.hands = (struct hands){.panel = panel, .keymap = keymap, .canvas = &loop.display.canvas};
    loop.decoder.paste =
        (struct paste){.gap_ms = terminal_paste_gap_ms(), .stop_bytes = stop_bytes_of(keymap)};
    while (!is_over(&loop)) {
        update(&loop);
        int renew_ms = hands_tick(&loop.hands, monotonic_ms());
        int wait_ms = sooner(refresh_screen(&loop), renew_ms);

        take_events(&loop, panel_work(panel) ? 0 : wait_ms);
    }
    paste_forget(&loop.decoder.paste);
    display_close(&loop.display);
    terminal_close();
    return loop.end;
}
