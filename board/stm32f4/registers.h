/* The registers in use. They are the same on the STM32F405 (reference manual RM0090) and the
 * STM32F446 (RM0390), and have the manuals' names. registers.ld gives their addresses. */
#ifndef BOARD_STM32F4_REGISTERS_H
#define BOARD_STM32F4_REGISTERS_H

#include <stddef.h>
#include <stdint.h>

#define BIT(n) (UINT32_C(1) << (n))

struct rcc {
    uint32_t cr, pllcfgr, cfgr, unused_1[9], ahb1enr, unused_2[3], apb1enr, apb2enr;
};
_Static_assert(offsetof(struct rcc, ahb1enr) == 0x30 && offsetof(struct rcc, apb2enr) == 0x44, "");

#define RCC_CR_HSEON BIT(16)
#define RCC_CR_HSERDY BIT(17)
#define RCC_CR_HSEBYP BIT(18)
#define RCC_CR_CSSON BIT(19)
#define RCC_CR_PLLON BIT(24)
#define RCC_CR_PLLRDY BIT(25)
#define RCC_PLLCFGR_MNPQ(m, n, p, q) ((m) | (n) << 6 | ((p) / 2 - 1) << 16 | (q) << 24)
#define RCC_PLLCFGR_FIELDS RCC_PLLCFGR_MNPQ(63U, 511U, 8U, 15U)
#define RCC_PLLCFGR_SRC_HSE BIT(22)
#define RCC_CFGR_SW_PLL 2U
#define RCC_CFGR_SWS_PLL BIT(3)
#define RCC_CFGR_PPRE1_BY_4 (5U << 10)
#define RCC_CFGR_PPRE2_BY_2 (4U << 13)
#define RCC_AHB1ENR_GPIO_A_TO_D 15U
#define RCC_APB1ENR_TIM12 BIT(6)
#define RCC_APB1ENR_USART2 BIT(17)
#define RCC_APB2ENR_TIM1 BIT(0)
#define RCC_APB2ENR_TIM8 BIT(1)

#define FLASH_ACR_5_WAITS 5U
#define FLASH_ACR_PREFETCH_AND_CACHES (BIT(8) | BIT(9) | BIT(10))

struct iwdg {
    uint32_t kr, pr, rlr;
};

enum { IWDG_KR_UNLOCK = 0x5555, IWDG_KR_FEED = 0xAAAA, IWDG_KR_START = 0xCCCC, IWDG_PR_BY_32 = 3 };

enum gpio_port { PA, PB, PC, PD, GPIO_PORTS };

struct gpio {
    uint32_t moder, otyper, ospeedr, pupdr, idr, odr, bsrr, lckr, afr[2], unused[246];
};
_Static_assert(offsetof(struct gpio, bsrr) == 0x18 && sizeof(struct gpio) == 0x400, "");

enum { GPIO_INPUT, GPIO_OUTPUT, GPIO_ALTERNATE };
enum { GPIO_PULL_UP = 1, GPIO_PULL_DOWN = 2, GPIO_MEDIUM_SPEED = 1 };
/* Where a pin is in both halves, setting wins. */
#define GPIO_BSRR(set, clear) ((uint32_t)(set) | (uint32_t)(clear) << 16)

struct timer {
    uint32_t cr1, cr2, smcr, dier, sr, egr, ccmr1, ccmr2, ccer, cnt, psc, arr, rcr, ccr1, ccr2,
        ccr3;
};
_Static_assert(offsetof(struct timer, cnt) == 0x24 && offsetof(struct timer, ccr3) == 0x3C, "");

#define TIM_CR1_CEN BIT(0)
#define TIM_SMCR_ENCODER_BOTH_EDGES 3U
#define TIM_SR_CC3IF BIT(3)
#define TIM_EGR_UG BIT(0)
/* A channel's byte of CCMR1 or CCMR2. */
#define TIM_CCMR_INPUT(filter) (1U | (filter) << 4)
#define TIM_CCMR_PWM_PRELOADED (6U << 4 | BIT(3))
#define TIM_CCER_CC1E BIT(0)
#define TIM_CCER_CC3E BIT(8)

struct usart {
    uint32_t sr, dr, brr, cr1;
};

#define USART_SR_ORE BIT(3)
#define USART_SR_RXNE BIT(5)
#define USART_SR_TXE BIT(7)
#define USART_CR1_RE BIT(2)
#define USART_CR1_TE BIT(3)
#define USART_CR1_RXNEIE BIT(5)
#define USART_CR1_TXEIE BIT(7)
#define USART_CR1_UE BIT(13)

/* The Cortex-M4's own (programming manual PM0214). */

struct systick {
    uint32_t ctrl, load, val;
};

#define SYSTICK_CTRL_RUN_ON_CORE_CLOCK 7U

struct scb {
    uint32_t cpuid, icsr, vtor, aircr, scr, ccr;
    uint8_t priority[12]; /* of exceptions 4 to 15 */
    uint32_t unused[25], cpacr;
};
_Static_assert(offsetof(struct scb, priority) == 0x18 && offsetof(struct scb, cpacr) == 0x88, "");

#define SCB_ICSR_PENDSVSET BIT(28)
#define SCB_AIRCR_RESET 0x05FA0004U
#define SCB_CPACR_FPU_ON (15U << 20)

struct nvic {
    uint32_t iser[64], ispr[128];
    uint8_t priority[96];
};
_Static_assert(offsetof(struct nvic, priority) == 0x300, "");

enum { EXCEPTION_PENDSV = 14, EXCEPTION_SYSTICK = 15, IRQ_USART2 = 38 };

extern volatile struct rcc RCC;
extern volatile uint32_t FLASH_ACR;
extern volatile struct iwdg IWDG;
extern volatile struct gpio GPIO[GPIO_PORTS];
extern volatile struct timer TIM1, TIM8, TIM12;
extern volatile struct usart USART2;
extern volatile struct systick SYSTICK;
extern volatile struct scb SCB;
extern volatile struct nvic NVIC;

#endif
