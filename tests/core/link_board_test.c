/* The board's end, given frames by hand. */
#include "core/link/board_end.h"
#include "core/link/switches.h"
#include "core/motion/queue.h"
#include "tests/support/test.h"

#include <stdlib.h>

enum { TERMINAL = 7, OTHER_TERMINAL = 8, BLOCKS = 16 };

struct bench {
    struct cnc cnc;
    struct board_end end;
    struct motion_block look_ahead[BLOCKS];
    uint32_t now_ms;
};

static void receive(struct bench *bench, uint8_t kind, uint32_t from, const void *payload,
                    size_t length)
{
    uint8_t line[FRAME_LINE_MAX];

    length = frame_encode(&(struct link_frame){kind, from, {payload, length}}, line);
    board_end_receive(&bench->end, line, length, bench->now_ms);
}

static void order(struct bench *bench, uint8_t kind, const void *body, size_t length)
{
    uint8_t bytes[FRAME_PAYLOAD_MAX];
    struct wire_writer payload = {.bytes = bytes, .size = sizeof bytes};

    wire_put_word(&payload, bench->end.connection.orders.next);
    wire_put_byte(&payload, kind);
    wire_put_byte(&payload, (uint8_t)length);
    wire_put_bytes(&payload, body, length);
    for (int twice = 0; twice < 2; twice++) {
        receive(bench, FRAME_ORDERS, TERMINAL, bytes, payload.length);
        while (board_end_obey(&bench->end))
            continue;
    }
}

static void command(struct bench *bench, uint32_t silences, struct command given)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};

    wire_put_count(&body, silences);
    command_put(&body, &given);
    order(bench, ORDER_COMMAND, bytes, body.length);
}

static struct bench *bench_open(void)
{
    struct bench *bench = calloc(1, sizeof *bench);

    if (!bench)
        abort();
    cnc_init(&bench->cnc, bench->look_ahead, BLOCKS, true);
    board_end_init(&bench->end, &bench->cnc, "test");
    receive(bench, FRAME_HELLO, TERMINAL, "\1", 1);
    order(bench, ORDER_LOAD, "\6c1000t", 7);
    order(bench, ORDER_LOADED, "", 0);
    return bench;
}

TEST(link_board, a_doubled_command_acts_once)
{
    struct bench *bench = bench_open();

    command(bench, 0, command_make(COMMAND_OVERRIDE_STEP, OVERRIDE_FEED, -1));
    EXPECT_EQUAL(bench->cnc.status.override[OVERRIDE_FEED], 90);
    free(bench);
}

TEST(link_board, only_stops_survive_a_silence)
{
    struct bench *bench = bench_open();

    board_end_watch(&bench->end, 249);
    EXPECT_EQUAL(bench->cnc.silences, 0);
    board_end_watch(&bench->end, 250);
    EXPECT_EQUAL(bench->cnc.silences, 1);
    command(bench, 0, command_make(COMMAND_MODE, MODE_JOG, 0));
    EXPECT_EQUAL(bench->cnc.status.mode, MODE_EDIT);
    command(bench, 1, command_make(COMMAND_MODE, MODE_JOG, 0));
    EXPECT_EQUAL(bench->cnc.status.mode, MODE_JOG);
    command(bench, 0, command_make(COMMAND_EMERGENCY_STOP, TURN_ON, 0));
    CU_ASSERT(bench->cnc.status.emergency_stop);
    free(bench);
}

TEST(link_board, a_greeting_takes_over_only_from_a_silent_terminal_and_in_this_version)
{
    struct bench *bench = bench_open();

    bench->now_ms = 400;
    receive(bench, FRAME_HELLO, OTHER_TERMINAL, "\1", 1);
    EXPECT_EQUAL(bench->end.connection.id, TERMINAL);
    bench->now_ms = 600;
    receive(bench, FRAME_HELLO, OTHER_TERMINAL, "\2", 1);
    EXPECT_EQUAL(bench->end.connection.id, TERMINAL);
    receive(bench, FRAME_HELLO, OTHER_TERMINAL, "\1", 1);
    EXPECT_EQUAL(bench->end.connection.id, OTHER_TERMINAL);
    free(bench);
}

TEST(link_board, it_stays_off_if_it_cannot_take_all_of_its_data)
{
    struct bench *bench = bench_open();

    order(bench, ORDER_LOAD, "\6c1000t", 7);
    order(bench, ORDER_DATUM, "\x63\0\1\0", 4);
    order(bench, ORDER_LOADED, "", 0);
    CU_ASSERT(!cnc_is_ticking(&bench->cnc));
    order(bench, ORDER_LOAD, "\4none", 5);
    order(bench, ORDER_LOADED, "", 0);
    CU_ASSERT(!cnc_is_ticking(&bench->cnc));
    free(bench);
}

/* Nonsense inside sound frames gets past the CRC, to every reader behind it. */
TEST(link_board, any_frames_leave_it_able_to_stop)
{
    struct bench *bench = bench_open();
    struct machine_inputs inputs = {0};
    struct machine_outputs outputs;
    uint8_t bytes[FRAME_PAYLOAD_MAX] = {0}, line[FRAME_LINE_MAX];
    uint64_t seed = 5;

    for (int round = 0; round < 20000; round++) {
        size_t length = random_below(&seed, round % 8 ? 12 : RECORD_BODY_MAX);

        for (size_t i = 0; i < length; i++)
            bytes[i] = (uint8_t)random_below(&seed, round % 3 ? 21 : 256);
        if (round % 4 == 0) {
            receive(bench, (uint8_t)random_below(&seed, 6), TERMINAL, bytes, length);
        } else {
            bytes[0] = round % 2 ? 0 : bytes[0];
            order(bench, (uint8_t)(ORDER_DATUM + random_below(&seed, 5)), bytes, length);
        }
        cnc_work(&bench->cnc);
        if (cnc_is_ticking(&bench->cnc))
            cnc_tick(&bench->cnc, &inputs, &outputs);
        CU_ASSERT(board_end_send(&bench->end, bench->now_ms++, line) <= sizeof line);
    }
    command(bench, 0, command_make(COMMAND_EMERGENCY_STOP, TURN_ON, 0));
    CU_ASSERT(bench->cnc.status.emergency_stop);
    free(bench);
}

TEST(link_board, only_a_simulated_board_takes_a_switch)
{
    struct bench *bench = bench_open();

    command(bench, 0, command_make(COMMAND_THROW, SIM_DOOR_OPEN, TURN_ON));
    command(bench, 0, command_make(COMMAND_THROW, SIM_SWITCH_COUNT, TURN_ON));
    bench->cnc.simulated = false;
    command(bench, 0, command_make(COMMAND_THROW, SIM_HOLD, TURN_ON));
    EXPECT_EQUAL(bench->cnc.status.thrown, SIGNAL_BIT(SIM_DOOR_OPEN));
    EXPECT_EQUAL(bench->cnc.status.refusals, 2);
    free(bench);
}

TEST(link_board, the_chuck_keeps_its_grip_when_a_terminal_loads_the_board_again)
{
    struct bench *bench = bench_open();
    struct machine_outputs outputs;

    command(bench, 0, command_make(COMMAND_CHUCK, TURN_ON, 0));
    order(bench, ORDER_LOAD, "\6c1000t", 7);
    order(bench, ORDER_LOADED, "", 0);
    cnc_tick(&bench->cnc, &(struct machine_inputs){0}, &outputs);
    CU_ASSERT(signal_on(outputs.relays, OUTPUT_CHUCK_CLAMP));
    free(bench);
}

TEST(link_board, homing_after_a_reset_is_demanded_of_the_next_terminal_too)
{
    struct bench *bench = bench_open();

    bench->cnc.has_state = false;
    order(bench, ORDER_LOAD, "\6c1000t\3", 8);
    order(bench, ORDER_LOADED, "", 0);
    order(bench, ORDER_LOAD, "\6c1000t\1", 8);
    order(bench, ORDER_LOADED, "", 0);
    EXPECT_EQUAL(bench->cnc.status.referenced, 0);
    CU_ASSERT(bench->cnc.machine.homing.demanded);
    free(bench);
}

TEST(link_board, a_load_that_keeps_the_state_still_empties_the_tables)
{
    struct bench *bench = bench_open();
    struct datum parts = {DATUM_STATE, STATE_PARTS, 0}, row = {DATUM_PITCH, AXIS_Z, 3};

    EXPECT_EQUAL(data_set(&bench->cnc.data, parts, 12), DATA_OK);
    EXPECT_EQUAL(data_set(&bench->cnc.data, row, 5), DATA_OK);
    order(bench, ORDER_LOAD, "\6c1000t\1", 8);
    order(bench, ORDER_LOADED, "", 0);
    EXPECT_EQUAL(data_get(&bench->cnc.data, parts), 12);
    EXPECT_EQUAL(data_get(&bench->cnc.data, row), 0);
    free(bench);
}
