#include "board/board.h"

void board_init(struct board *board, struct port *port, struct motion_block *look_ahead,
                size_t blocks, bool simulated, const char *release)
{
    board->port = port;
    cnc_init(&board->cnc, look_ahead, blocks, simulated);
    board_end_init(&board->link, &board->cnc, release);
}

void board_receive(struct board *board)
{
    uint8_t bytes[PORT_RECEIVE_BYTES / 2];
    size_t length = port_receive(board->port, bytes, sizeof bytes);

    board_end_receive(&board->link, bytes, length, port_now_ms(board->port));
}

void board_obey(struct board *board)
{
    board_end_watch(&board->link, port_now_ms(board->port));
    while (board_end_obey(&board->link))
        continue;
}

void board_send(struct board *board)
{
    uint8_t line[FRAME_LINE_MAX];

    while (port_can_send(board->port)) {
        size_t length = board_end_send(&board->link, port_now_ms(board->port), line);

        if (length == 0)
            break;
        port_send(board->port, line, length);
    }
}

void board_tick(struct board *board)
{
    struct machine_inputs inputs;
    struct machine_outputs outputs;

    if (!cnc_is_ticking(&board->cnc))
        return;
    if (board->power_ons != board->cnc.power_ons) {
        board->power_ons = board->cnc.power_ons;
        port_configure(board->port, &board->cnc.data);
    }
    port_throw(board->port, board->cnc.thrown);
    port_read_inputs(board->port, &inputs);
    cnc_tick(&board->cnc, &inputs, &outputs);
    port_write_outputs(board->port, &outputs);
}
