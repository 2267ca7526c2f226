/* The spindle's angle and speed, from its encoder. */
#ifndef CORE_MACHINE_ENCODER_H
#define CORE_MACHINE_ENCODER_H

#include "core/data/data.h"
#include "core/machine/signals.h"

/* The speed is the mean over this long: to 0.5 r/min with 1024 lines. */
enum { ENCODER_WINDOW_MS = 32 };

struct encoder {
    uint32_t counts[ENCODER_WINDOW_MS]; /* a ring of the last readings */
    uint8_t oldest;
    bool started;
    int64_t total; /* counts since power-on, which never wrap */
    double rpm;    /* negative in reverse */
};

void encoder_tick(struct encoder *encoder, const struct data *data, uint32_t count);
double encoder_counts_per_turn(const struct data *data);

#endif
