/* Any messages, in sound frames, to both ends of a live link. The input is a control's number, then
 * steps: what to do (a byte), a length (a byte) and a body. */
#include "core/link/board_end.h"
#include "core/motion/queue.h"
#include "io/terminal_end.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

enum { CONNECTION = 7, BLOCKS = 16, CONTROLS = 5, TICKS_PER_STEP = 4 };
enum { STEP_ORDER, STEP_TO_BOARD, STEP_TO_TERMINAL, STEP_TEXT, STEP_COUNT };

struct rig {
    struct cnc cnc;
    struct board_end board;
    struct terminal_end terminal;
    struct motion_block look_ahead[BLOCKS];
    uint32_t now_ms;
};

static struct rig rig;

static void exchange(void)
{
    uint8_t line[FRAME_LINE_MAX];
    struct machine_outputs outputs;
    size_t length;

    for (int tick = 0; tick < TICKS_PER_STEP; tick++, rig.now_ms++) {
        while ((length = terminal_end_send(&rig.terminal, rig.now_ms, line)) > 0)
            board_end_receive(&rig.board, line, length, rig.now_ms);
        board_end_watch(&rig.board, rig.now_ms);
        while (board_end_obey(&rig.board))
            continue;
        cnc_work(&rig.cnc);
        if (cnc_is_ticking(&rig.cnc))
            cnc_tick(&rig.cnc, &(struct machine_inputs){0}, &outputs);
        while ((length = board_end_send(&rig.board, rig.now_ms, line)) > 0)
            terminal_end_receive(&rig.terminal, line, length, rig.now_ms);
    }
}

static void order(uint8_t kind, struct wire_reader body)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer copy = {.bytes = bytes, .size = sizeof bytes};

    wire_put_bytes(&copy, body.bytes, body.left < sizeof bytes ? body.left : sizeof bytes);
    terminal_end_order(&rig.terminal, kind, &copy);
}

/* Answers a request with the body as the whole program. */
static void serve_text(struct wire_reader text)
{
    struct page_request request;

    if (terminal_end_take_request(&rig.terminal, &request))
        pages_take(&rig.cnc.pages,
                   &(struct page_reply){rig.cnc.pages.edition, request.program, request.offset,
                                        true, (uint32_t)text.left, text});
}

static void take_step(uint8_t what, struct wire_reader body)
{
    uint8_t line[FRAME_LINE_MAX], kind = what / STEP_COUNT % 8;
    struct link_frame frame = {kind, rig.terminal.view.connection, body};

    switch (what % STEP_COUNT) {
    case STEP_ORDER:
        order(kind, body);
        break;
    case STEP_TO_BOARD:
        board_end_receive(&rig.board, line, frame_encode(&frame, line), rig.now_ms);
        break;
    case STEP_TO_TERMINAL:
        frame.kind += FRAME_WELCOME;
        terminal_end_receive(&rig.terminal, line, frame_encode(&frame, line), rig.now_ms);
        break;
    default:
        serve_text(body);
    }
    exchange();
}

static void connect_to(const struct control *control)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer load = {.bytes = bytes, .size = sizeof bytes};

    memset(&rig, 0, sizeof rig);
    cnc_init(&rig.cnc, rig.look_ahead, BLOCKS, true);
    board_end_init(&rig.board, &rig.cnc, "fuzz");
    terminal_end_init(&rig.terminal, CONNECTION, 0);
    wire_put_text(&load, control->id);
    terminal_end_order(&rig.terminal, ORDER_LOAD, &load);
    terminal_end_order(&rig.terminal, ORDER_LOADED, &load);
    exchange();
    if (!cnc_is_ticking(&rig.cnc))
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    struct wire_reader input = {bytes, length};

    connect_to(controls[wire_byte(&input) % CONTROLS]);
    while (input.left > 0) {
        uint8_t what = wire_byte(&input), body_length = wire_byte(&input);

        take_step(what, wire_bytes(&input, body_length));
    }
    terminal_end_free(&rig.terminal);
    return 0;
}
