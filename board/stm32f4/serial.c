#include "board/stm32f4/serial.h"

#include "board/port.h"
#include "board/stm32f4/clock.h"
#include "board/stm32f4/interrupts.h"
#include "board/stm32f4/registers.h"
#include "core/link/frame.h"
#include "core/link/protocol.h"

enum { SEND_BYTES = 512, DIVIDER = (APB1_MHZ * 1000000 + LINK_BAUD / 2) / LINK_BAUD };

_Static_assert((int)SEND_BYTES >= (int)FRAME_LINE_MAX, "a frame must fit");
_Static_assert(DIVIDER >= 16 && DIVIDER <= UINT16_MAX, "the port cannot make this baud rate");

#define LISTENING (USART_CR1_UE | USART_CR1_TE | USART_CR1_RE | USART_CR1_RXNEIE)

/* Two rings. Their counts wrap, and each has one writer. */
static volatile uint8_t received[PORT_RECEIVE_BYTES], unsent[SEND_BYTES];
static volatile uint32_t received_in, received_out, unsent_in, unsent_out;

void serial_start(void)
{
    USART2.brr = DIVIDER;
    USART2.cr1 = LISTENING;
    NVIC.priority[IRQ_USART2] = PRIORITY_SERIAL;
    NVIC.iser[IRQ_USART2 / 32] = BIT(IRQ_USART2 % 32);
}

/* A byte that is lost, here or to an overrun, spoils one frame, which the link repeats. */
void serial_handler(void)
{
    if (USART2.sr & (USART_SR_RXNE | USART_SR_ORE)) {
        uint8_t byte = (uint8_t)USART2.dr;

        if (received_in - received_out < sizeof received) {
            received[received_in % sizeof received] = byte;
            received_in++;
        }
    }
    if (unsent_out == unsent_in)
        return;
    while (unsent_out != unsent_in && USART2.sr & USART_SR_TXE) {
        USART2.dr = unsent[unsent_out % sizeof unsent];
        unsent_out++;
    }
    USART2.cr1 = unsent_out == unsent_in ? LISTENING : LISTENING | USART_CR1_TXEIE;
}

size_t port_receive(struct port *port, uint8_t *bytes, size_t size)
{
    uint32_t first = received_out;
    size_t length = received_in - first;

    (void)port;
    if (length > size)
        length = size;
    for (size_t i = 0; i < length; i++)
        bytes[i] = received[(first + i) % sizeof received];
    received_out = first + length;
    return length;
}

bool port_can_send(struct port *port)
{
    (void)port;
    return unsent_in - unsent_out + FRAME_LINE_MAX <= sizeof unsent;
}

void port_send(struct port *port, const uint8_t *bytes, size_t length)
{
    uint32_t first = unsent_in;

    (void)port;
    for (size_t i = 0; i < length; i++)
        unsent[(first + i) % sizeof unsent] = bytes[i];
    unsent_in = first + length;
    NVIC.ispr[IRQ_USART2 / 32] = BIT(IRQ_USART2 % 32);
}
