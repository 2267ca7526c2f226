/* The link's serial port, USART2. It provides port_receive(), port_can_send() and port_send(). */
#ifndef BOARD_STM32F4_SERIAL_H
#define BOARD_STM32F4_SERIAL_H

/* At LINK_BAUD: eight bits, no parity, one stop bit. */
void serial_start(void);

#endif
