/* The computer's time for measuring waits: it never jumps, and its zero means nothing. */
#ifndef IO_MONOTONIC_H
#define IO_MONOTONIC_H

#include <stdint.h>

int64_t monotonic_us(void);
int64_t monotonic_ms(void);

#endif
