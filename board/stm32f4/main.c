/* The firmware's main loop: a tick for each sample, then the link, then reading ahead. */
#include "board/board.h"
#include "board/stm32f4/chip_port.h"
#include "board/stm32f4/serial.h"
#include "core/motion/queue.h"

enum { LOOK_AHEAD_BLOCKS = 256 };

static struct board board;
static struct port port;
static struct motion_block look_ahead[LOOK_AHEAD_BLOCKS];

static void start(void)
{
    watchdog_start();
    clock_peripherals();
    pins_start();
    clock_speed_up();
    timers_start();
    chip_port_init(&port);
    board_init(&board, &port, look_ahead, LOOK_AHEAD_BLOCKS, false, SWARF_VERSION);
    serial_start();
    periods_start();
}

static void tick(void)
{
    if (cnc_is_ticking(&board.cnc))
        board_tick(&board);
    else
        chip_port_idle(&port);
}

/* The watchdog is fed only while the periods run, and the ticks leave time for the link. */
int main(void)
{
    start();
    for (;;) {
        while (!periods_have_sample())
            __asm__ volatile("wfi");
        while (periods_have_sample())
            tick();
        board_receive(&board);
        board_obey(&board);
        board_send(&board);
        watchdog_feed();
        while (cnc_work(&board.cnc) == WORK_MORE && !periods_have_sample())
            continue;
    }
}
