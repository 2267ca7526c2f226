#include "tests/support/test.h"
#include "tui/decoder.h"

#include <stdio.h>
#include <string.h>

static char names[8192];

static void drain(struct decoder *decoder, int64_t now_ms)
{
    static const char *const kinds[] = {[EVENT_RELEASE] = "release", [EVENT_LET_GO] = "let-go"};
    struct event event;
    char name[CHORD_NAME_SIZE];

    while (decoder_next(decoder, now_ms, &event)) {
        size_t used = strlen(names);

        if (event.kind == EVENT_CLICK)
            snprintf(name, sizeof name, "click:%d,%d", event.x, event.y);
        else if (event.kind == EVENT_RELEASE || event.kind == EVENT_LET_GO)
            snprintf(name, sizeof name, "%s", kinds[event.kind]);
        else if (event.chord.code > '~' && event.chord.code < CHORD_ESC)
            snprintf(name, sizeof name, "U+%04X", event.chord.code);
        else
            chord_name(event.chord, name);
        snprintf(names + used, sizeof names - used, "%s%s", used ? " " : "", name);
    }
}

/* Feeds the bytes in pieces, `gap_ms` apart, and names the keys that come out. */
static const char *decode_paced(const char *bytes, size_t piece, int64_t gap_ms)
{
    struct decoder decoder = {0};
    int64_t now_ms = 0;

    names[0] = 0;
    while (*bytes) {
        size_t count =
            strnlen(bytes, piece < decoder_room(&decoder) ? piece : decoder_room(&decoder));

        decoder_feed(&decoder, bytes, count, now_ms);
        bytes += count;
        drain(&decoder, now_ms);
        now_ms += gap_ms;
        drain(&decoder, now_ms);
    }
    drain(&decoder, now_ms + DECODER_SEQUENCE_MS);
    EXPECT_EQUAL(decoder_wait_ms(&decoder, now_ms), -1);
    return names;
}

static const char *decode(const char *bytes)
{
    return decode_paced(bytes, DECODER_SIZE, 0);
}

TEST(decoder, knows_the_keys_of_xterm_tmux_and_the_linux_console)
{
    EXPECT_TEXT(decode("\033OP\033OS\033[15~\033[17~\033[24~"), "F1 F4 F5 F6 F12");
    EXPECT_TEXT(decode("\033[[A\033[[E\033[11~"), "F1 F5 F1");
    EXPECT_TEXT(decode("\033[A\033OB\033[C\033OD"), "Up Down Right Left");
    EXPECT_TEXT(decode("\033[H\033[1~\033OF\033[4~\033[2~\033[3~\033[5~\033[6~"),
                "Home Home End End Ins Del PgUp PgDn");
    EXPECT_TEXT(decode("\033[1;2D\033[3;5~\033[Z\033[1;3P"),
                "Shift-Left Ctrl-Del Shift-Tab Alt-F1");
    EXPECT_TEXT(decode("\022\021\023\t\177\b \033e\033P\033Oq"),
                "Ctrl-R Ctrl-Q Ctrl-S Tab Backspace Backspace Space Alt-E Alt-P Pad-1");
}

TEST(decoder, any_line_end_is_one_enter)
{
    EXPECT_TEXT(decode("A\r\nB\nC\r\r"), "A Enter B Enter C Enter Enter");
}

TEST(decoder, esc_waits_briefly_for_what_may_follow)
{
    struct decoder decoder = {0};
    struct event event;

    decoder_feed(&decoder, "\033", 1, 1000);
    CU_ASSERT(!decoder_next(&decoder, 1010, &event));
    EXPECT_EQUAL(decoder_wait_ms(&decoder, 1010), DECODER_ESC_MS - 10);
    CU_ASSERT(decoder_next(&decoder, 1000 + DECODER_ESC_MS, &event) &&
              event.chord.code == CHORD_ESC);
    EXPECT_TEXT(decode_paced("\033e", 1, DECODER_ESC_MS), "Esc E");
    EXPECT_TEXT(decode_paced("\033e\033[15~", 1, 2), "Alt-E F5");
}

TEST(decoder, esc_is_kept_before_other_keys)
{
    EXPECT_TEXT(decode("\033\033a"), "Esc Alt-A");
    EXPECT_TEXT(decode("\033\033OQ"), "Esc F2");
    EXPECT_TEXT(decode("\033\r\033\030"), "Esc Enter Esc Ctrl-X");
    EXPECT_TEXT(decode("\033O12\r"), "Esc O 1 2 Enter");
    EXPECT_TEXT(decode("\033P22\r"), "Alt-P 2 2 Enter");
}

TEST(decoder, unknown_sequences_vanish_whole)
{
    static const char *const unknown[] = {
        "\033[99~",         "\033[?62;4c",     "\033[<2;10;20M",
        "\033[1;1:4C",      "\033[12;40R",     "\033[I",
        "\033[[Z",          "\033OE",          "\033O2P",
        "\033[201~",        "\033[1;99A",      "\033]11;rgb:0/0/0\007",
        "\033P1$r0m\033\\", "\033_Gi=1\033\\", "\033[99999999999999999999~"};
    char bytes[64];

    for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++) {
        snprintf(bytes, sizeof bytes, "A%sB", unknown[i]);
        EXPECT_TEXT(decode(bytes), "A B");
        EXPECT_TEXT(decode_paced(bytes, 1, 2), "A B");
    }
    EXPECT_TEXT(decode("\033[1;"), "");
}

TEST(decoder, a_stop_key_breaks_into_a_sequence)
{
    EXPECT_TEXT(decode("\033[1;\030"), "Ctrl-X");
    EXPECT_TEXT(decode("\033]0;title\006"), "Ctrl-F");
    EXPECT_TEXT(decode("\xE4\xB8\030"), "Ctrl-X");
}

TEST(decoder, reads_utf8_and_drops_what_is_not)
{
    EXPECT_TEXT(decode_paced("\u00D8\u4E3B", 1, 2), "U+00D8 U+4E3B");
    EXPECT_TEXT(decode("\xC0\x9B\xC2\x9B\xED\xA0\x80\xF4\x90\x80\x80\xFFZ"), "Z");
}

TEST(decoder, the_emergency_stop_gets_through_after_any_noise)
{
    static const char alphabet[] = "\033\033\033[[]OP_1;~A\\\007\xE4\xB8";
    static char bytes[3 * DECODER_SIZE];
    uint64_t seed = 1;

    for (int round = 0; round < 500; round++) {
        size_t count = random_below(&seed, 40);

        for (size_t i = 0; i < count; i++)
            bytes[i] = alphabet[random_below(&seed, sizeof alphabet - 1)];
        memcpy(bytes + count, "\030", 2);
        EXPECT_CONTAINS(decode_paced(bytes, 1 + random_below(&seed, 8), random_below(&seed, 40)),
                        "Ctrl-X");
    }
    memset(bytes, '1', sizeof bytes);
    bytes[0] = '\033';
    bytes[1] = '[';
    memcpy(bytes + sizeof bytes - 2, "\030", 2);
    EXPECT_CONTAINS(decode(bytes), "Ctrl-X");
}

TEST(decoder, kitty_keys_are_the_same_chords_as_on_other_terminals)
{
    EXPECT_TEXT(decode("\033[27u\033[120;5u\033[101;3u\033[44:60;4u\033[109;5u\033[9;2u\033[13~"),
                "Esc Ctrl-X Alt-E Alt-< Enter Shift-Tab F3");
    EXPECT_TEXT(decode("\033[D\033[1;1:2D\033[1;1:3D\033[97;1:3u"), "Left Left release release");
    EXPECT_TEXT(decode("\033[57403u\033[57417u\033[57414u\033[57441;2u"),
                "Pad-4 Pad-Left Pad-Enter");
}

TEST(decoder, kitty_stop_keys_work_under_the_locks_shift_and_another_alphabet)
{
    EXPECT_TEXT(decode("\033[120;197u\033[120:88;6u\033[1095::120;5u\033[27;130u"),
                "Ctrl-X Ctrl-X Ctrl-X Esc");
}

TEST(decoder, reads_the_mouse_in_both_forms)
{
    EXPECT_TEXT(decode("\033[<0;10;20M\033[<0;10;20m\033[<64;1;1M\033[<65;1;1M"),
                "click:9,19 let-go WheelUp WheelDown");
    EXPECT_TEXT(decode_paced("\033[M *4\033[M#*4\033[M \030", 1, 2), "click:9,19 let-go Ctrl-X");
}
