/* The vector table, what comes before main(), and what follows a fault. */
#include "board/stm32f4/interrupts.h"
#include "board/stm32f4/pins.h"

extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_top[];

int main(void);
void reset_handler(void);
int *__errno(void);

/* For libm. The C library's own would bring a kilobyte of RAM with it. */
int *__errno(void)
{
    static int unread;

    return &unread;
}

/* The terminal then finds a board that was reset, loads it again and asks for homing. */
__attribute__((used, noreturn)) static void fail_safe(void)
{
    pins_make_safe();
    __asm__ volatile("dsb" ::: "memory");
    SCB.aircr = SCB_AIRCR_RESET;
    for (;;)
        continue;
}

/* The stack may be what has failed. */
__attribute__((naked)) static void fault_handler(void)
{
    __asm__("cpsid i\n"
            "ldr r0, =stack_top\n"
            "msr msp, r0\n"
            "b fail_safe\n"
            ".ltorg");
}

void reset_handler(void)
{
    SCB.cpacr |= SCB_CPACR_FPU_ON;
    __asm__ volatile("dsb; isb" ::: "memory");
    for (size_t i = 0; &data_start[i] != data_end; i++)
        data_start[i] = data_image[i];
    for (size_t i = 0; &bss_start[i] != bss_end; i++)
        bss_start[i] = 0;
    main();
    fail_safe();
}

/* Every fault that is not enabled by itself becomes a hard fault. A crystal that stops gives the
 * non-maskable interrupt. */
enum { EXCEPTION_RESET = 1, EXCEPTION_NMI, EXCEPTION_HARD_FAULT, EXCEPTION_IRQ_0 = 16 };

__attribute__((section(".vectors"), used)) static const union {
    uint32_t *stack;
    void (*handler)(void);
} vectors[] = {
    {.stack = stack_top},
    [EXCEPTION_RESET] = {.handler = reset_handler},
    [EXCEPTION_NMI] = {.handler = fault_handler},
    [EXCEPTION_HARD_FAULT] = {.handler = fault_handler},
    [EXCEPTION_PENDSV] = {.handler = period_handler},
    [EXCEPTION_SYSTICK] = {.handler = edge_handler},
    [EXCEPTION_IRQ_0 + IRQ_USART2] = {.handler = serial_handler},
};
