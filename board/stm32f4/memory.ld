/* What both chips have. The STM32F405's other 512 KB of flash and 64 KB of RAM are not used. */
MEMORY {
    FLASH (rx) : ORIGIN = 0x08000000, LENGTH = 512K
    RAM (rw)   : ORIGIN = 0x20000000, LENGTH = 128K
}

/* make/check-fit.sh fails the build if the code can need more. */
stack_bytes = 6K + 512;

ENTRY(reset_handler)
SECTIONS {
    .vectors : { KEEP(*(.vectors)) } > FLASH
    .text : { *(.text*) } > FLASH
    .rodata : { *(.rodata*) . = ALIGN(8); } > FLASH

    /* Lowest, so that an overflow leaves the RAM and faults before it can spoil any data. */
    .stack (NOLOAD) : { . += stack_bytes; stack_top = .; } > RAM
    .data : ALIGN(8) { data_start = .; *(.data*) . = ALIGN(8); data_end = .; } > RAM AT > FLASH
    data_image = LOADADDR(.data);
    .bss (NOLOAD) : ALIGN(8) { bss_start = .; *(.bss*) . = ALIGN(8); bss_end = .; } > RAM AT > RAM

    /DISCARD/ : { *(.ARM.exidx*) }
}
