#include "tests/support/test.h"
#include "tui/decoder.h"

#include <stdio.h>
#include <string.h>

enum { GAP_MS = 20, CTRL_X = 0x18 };

static struct decoder decoder;
static int64_t now_ms;
static char got[4096];

static void start(int gap_ms)
{
    paste_forget(&decoder.paste);
    decoder = (struct decoder){.paste = {.gap_ms = gap_ms, .stop_bytes = 1U << CTRL_X}};
    got[0] = 0;
}

static void drain(void)
{
    struct event event;
    char name[CHORD_NAME_SIZE];

    while (decoder_next(&decoder, now_ms, &event)) {
        const char *text = decoder.paste.text ? decoder.paste.text : "";
        size_t used = strlen(got);

        chord_name(event.chord, name);
        if (event.kind != EVENT_PASTE)
            snprintf(got + used, sizeof got - used, "<%s>", name);
        else
            snprintf(got + used, sizeof got - used, "[%s]",
                     decoder.paste.state == PASTE_WHOLE ? text : "spoilt");
    }
}

/* Sends the bytes in pieces a millisecond apart, then lets time pass as the event loop would. */
static const char *send_paced(const char *bytes, size_t piece, int64_t quiet_ms)
{
    for (size_t count; (count = strnlen(bytes, piece)) > 0; bytes += count) {
        decoder_feed(&decoder, bytes, count, ++now_ms);
        drain();
    }
    int64_t end_ms = now_ms + quiet_ms;

    for (int wait_ms;
         (wait_ms = decoder_wait_ms(&decoder, now_ms)) >= 0 && now_ms + wait_ms < end_ms;) {
        now_ms += wait_ms > 0 ? wait_ms : 1;
        drain();
    }
    now_ms = end_ms;
    return got;
}

static const char *send_at_once(const char *bytes)
{
    return send_paced(bytes, DECODER_SIZE / 2, 1000);
}

TEST(paste, between_brackets_nothing_is_a_key_however_it_is_cut_up)
{
    for (size_t piece = 1; piece < 40; piece++) {
        start(0);
        EXPECT_TEXT(send_paced("A\033[200~\022G0 X1\r\n\030\033e\tM3\r\033[201~B", piece, 1000),
                    "<A>[G0 X1\ne\tM3\n]<B>");
    }
}

TEST(paste, one_that_the_network_holds_up_stays_a_paste)
{
    start(0);
    send_at_once("\033[200~G0 X1\r");
    send_at_once("\022M3\r");
    EXPECT_TEXT(send_at_once("\033[201~"), "[G0 X1\nM3\n]");
}

TEST(paste, a_stop_key_breaks_off_one_that_never_ends)
{
    start(0);
    send_paced("\033[200~G0 X1", 64, 100);
    for (int i = 0; i < 5; i++)
        send_paced("\030", 1, 100);
    EXPECT_TEXT(got, "[spoilt]<Ctrl-X>");
    start(0);
    send_at_once("\033[200~G0 X1");
    EXPECT_TEXT(send_at_once("\033"), "[spoilt]<Esc>");
}

TEST(paste, without_brackets_a_tape_image_does_not_start_the_cycle)
{
    for (size_t piece = 1; piece < 40; piece++) {
        start(GAP_MS);
        EXPECT_TEXT(send_paced("\022%\r\nO1\r\nG0 X1\r\n%\024", piece, 1000), "[%\nO1\nG0 X1\n%]");
    }
    start(GAP_MS);
    EXPECT_TEXT(send_at_once("G1 X10.5 Z-20.25 F100\r"), "[G1 X10.5 Z-20.25 F100\n]");
}

TEST(paste, without_brackets_typing_and_held_keys_stay_keys)
{
    start(GAP_MS);
    send_paced("X", 1, 30);
    send_paced("\022", 1, 30);
    EXPECT_TEXT(send_at_once("1\r\033[A\033[A\033[A\033[A\033[A\033[A"),
                "<X><Ctrl-R><1><Enter><Up><Up><Up><Up><Up><Up>");
    start(GAP_MS);
    EXPECT_CONTAINS(send_at_once("00000000000000000000"), "<0><0><0>");
}

TEST(paste, without_brackets_no_stop_key_waits)
{
    start(GAP_MS);
    EXPECT_TEXT(send_paced(" ", 1, 0), "<Space>");
    EXPECT_TEXT(send_paced("A\030", 2, 0), "<Space><A><Ctrl-X>");
    start(GAP_MS);
    EXPECT_TEXT(send_paced("G0 X1\rG0 X2\030", 1, 0), "[G0 X1\nG0 X2]<Ctrl-X>");
}
