/* The chip's clocks, and its watchdog. */
#ifndef BOARD_STM32F4_CLOCK_H
#define BOARD_STM32F4_CLOCK_H

enum { CORE_MHZ = 168, APB1_MHZ = CORE_MHZ / 4, APB1_TIMER_MHZ = 2 * APB1_MHZ };

/* Gives every peripheral in use its clock. */
void clock_peripherals(void);
/* Goes to CORE_MHZ: from the board's crystal, or else from the chip's own oscillator. If neither
 * gives that speed the baud rate is wrong too, so no terminal connects and nothing moves. */
void clock_speed_up(void);

/* It resets the chip after about half a second without food. */
void watchdog_start(void);
void watchdog_feed(void);

#endif
