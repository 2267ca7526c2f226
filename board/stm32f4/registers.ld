/* Where the structures of registers.h lie. */
TIM12     = 0x40001800;
IWDG      = 0x40003000;
USART2    = 0x40004400;
TIM1      = 0x40010000;
TIM8      = 0x40010400;
GPIO      = 0x40020000;
RCC       = 0x40023800;
FLASH_ACR = 0x40023C00;
SYSTICK   = 0xE000E010;
NVIC      = 0xE000E100;
SCB       = 0xE000ED00;
