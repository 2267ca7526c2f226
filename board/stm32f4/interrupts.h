/* The interrupts, most urgent first. None runs any of the core, or uses floating point. */
#ifndef BOARD_STM32F4_INTERRUPTS_H
#define BOARD_STM32F4_INTERRUPTS_H

enum { PRIORITY_EDGE = 0x00, PRIORITY_SERIAL = 0x40, PRIORITY_PERIOD = 0x80 };

void edge_handler(void);   /* SysTick */
void serial_handler(void); /* USART2 */
void period_handler(void); /* PendSV */

#endif
