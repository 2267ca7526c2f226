/* Key releases and clicks, on a real panel. The clock is the test's own. */
#include "tests/support/operator.h"
#include "tests/support/test.h"
#include "tui/hands.h"

#include <string.h>

static struct keymap keymap;
static struct hands hands;

static struct bench *open_in(const char *mode)
{
    char error[KEYMAP_ERROR_SIZE];
    struct bench *bench = operator_open("hands.db");

    CU_ASSERT(keymap_load(&keymap, "keymaps/pc", error));
    hands = (struct hands){.panel = bench->panel, .keymap = &keymap, .canvas = &bench->canvas};
    operator_type(bench, mode);
    return bench;
}

static void send_sequence(const char *bytes, int64_t now_ms)
{
    struct event event = event_from_sequence((const unsigned char *)bytes, strlen(bytes));

    hands_take(&hands, &event, now_ms);
}

TEST(hands, a_key_counts_as_down_only_where_releases_come_and_only_until_it_should_repeat)
{
    struct bench *bench = open_in("{mode-jog}");

    send_sequence("\033[D", 1000);
    EXPECT_EQUAL(hands_tick(&hands, 1001), -1);
    send_sequence("\033[1;1:3D", 1100);
    send_sequence("\033[D", 2000);
    CU_ASSERT(hands_tick(&hands, 2000 + KEYMAP_REPEAT_MS - 1) >= 0);
    EXPECT_EQUAL(hands_tick(&hands, 2000 + KEYMAP_REPEAT_MS), -1);

    static const char *const enders[] = {"\033[1;1:3D", "\033[1;1:2D", "\033[O"};

    for (size_t i = 0; i < sizeof enders / sizeof *enders; i++) {
        send_sequence("\033[D", 3000);
        send_sequence(enders[i], 3010);
        EXPECT_EQUAL(hands_tick(&hands, 3011), -1);
    }
    operator_close(bench);
}

TEST(hands, holding_a_key_in_step_mode_makes_one_step)
{
    struct bench *bench = open_in("{mode-step}");
    int64_t before = session_status(bench->session)->machine.axis[AXIS_Z];

    send_sequence("\033[1;1:3D", 0);
    send_sequence("\033[D", 0);
    operator_await_rest(bench);
    int64_t after = session_status(bench->session)->machine.axis[AXIS_Z];

    CU_ASSERT(after < before);
    for (int64_t now_ms = 0; now_ms < KEYMAP_REPEAT_MS; now_ms += 100)
        hands_tick(&hands, now_ms);
    operator_await_rest(bench);
    EXPECT_EQUAL(session_status(bench->session)->machine.axis[AXIS_Z], after);
    operator_close(bench);
}
