/* The build gives CRYSTAL_MHZ, and CRYSTAL_BYPASSED where the clock comes from another chip. */
#include "board/stm32f4/clock.h"

#include "board/stm32f4/registers.h"

#include <stdbool.h>

enum {
    OWN_OSCILLATOR_MHZ = 16,
    READY_TRIES = 50000, /* some 20 ms on that oscillator; a crystal typically starts in 2 */
    WATCHDOG_MS = 500,
};

_Static_assert(CRYSTAL_MHZ >= 4 && CRYSTAL_MHZ <= 26, "the chip takes a crystal of 4 to 26 MHz");

static bool comes_on(const volatile uint32_t *status, uint32_t bits)
{
    for (int i = 0; i < READY_TRIES; i++)
        if ((*status & bits) == bits)
            return true;
    return false;
}

void clock_peripherals(void)
{
    RCC.ahb1enr |= RCC_AHB1ENR_GPIO_A_TO_D;
    RCC.apb1enr |= RCC_APB1ENR_TIM12 | RCC_APB1ENR_USART2;
    RCC.apb2enr |= RCC_APB2ENR_TIM1 | RCC_APB2ENR_TIM8;
    (void)RCC.apb2enr; /* a peripheral needs two cycles before its first use */
}

static bool start_crystal(void)
{
    RCC.cr |= CRYSTAL_BYPASSED ? RCC_CR_HSEBYP : 0;
    RCC.cr |= RCC_CR_HSEON;

    bool runs = comes_on(&RCC.cr, RCC_CR_HSERDY);

    RCC.cr = runs ? RCC.cr | RCC_CR_CSSON : RCC.cr & ~RCC_CR_HSEON;
    return runs;
}

/* Both chips come out of reset with their regulator set for this speed. */
void clock_speed_up(void)
{
    bool crystal = start_crystal();
    uint32_t to_1_mhz = crystal ? CRYSTAL_MHZ : OWN_OSCILLATOR_MHZ;

    RCC.pllcfgr = (RCC.pllcfgr & ~RCC_PLLCFGR_FIELDS) | (crystal ? RCC_PLLCFGR_SRC_HSE : 0) |
                  RCC_PLLCFGR_MNPQ(to_1_mhz, 2U * CORE_MHZ, 2U, 7U);
    RCC.cr |= RCC_CR_PLLON;
    FLASH_ACR = FLASH_ACR_5_WAITS | FLASH_ACR_PREFETCH_AND_CACHES;
    if (!comes_on(&RCC.cr, RCC_CR_PLLRDY) || !comes_on(&FLASH_ACR, FLASH_ACR_5_WAITS))
        return;
    RCC.cfgr = RCC_CFGR_PPRE1_BY_4 | RCC_CFGR_PPRE2_BY_2;
    RCC.cfgr |= RCC_CFGR_SW_PLL;
    comes_on(&RCC.cfgr, RCC_CFGR_SWS_PLL);
}

/* It counts its own oscillator of about 32 kHz. */
void watchdog_start(void)
{
    IWDG.kr = IWDG_KR_START;
    IWDG.kr = IWDG_KR_UNLOCK;
    IWDG.pr = IWDG_PR_BY_32;
    IWDG.rlr = WATCHDOG_MS;
    watchdog_feed();
}

void watchdog_feed(void)
{
    IWDG.kr = IWDG_KR_FEED;
}
