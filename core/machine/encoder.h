/* The spindle's angle and speed, from its encoder. */
#ifndef CORE_MACHINE_ENCODER_H
#define CORE_MACHINE_ENCODER_H

#include "core/data/data.h"
#include "core/machine/signals.h"

/* The speed is the mean over this long: to 0.15 r/min with 1024 lines. */
enum { ENCODER_WINDOW_MS = 100, MS_PER_MINUTE = 60000 };

struct encoder {
    uint32_t counts[ENCODER_WINDOW_MS]; /* a ring of the last readings */
    uint8_t oldest;
    bool started, indexed;
    bool cut_off; /* for one tick: the counts have stopped more suddenly than a spindle can */
    int64_t since_index; /* counts since the first index pulse */
    double turns;        /* the same in turns. It stays 0 until then, so no thread can start */
    double rpm;          /* negative in reverse */
};

void encoder_tick(struct encoder *encoder, const struct data *data,
                  const struct machine_inputs *inputs);
/* In place of encoder_tick() where none is wired. */
void encoder_pretend(struct encoder *encoder, double rpm);
/* The spindle has turned on steadily by so many counts, with no tick. */
void encoder_leap(struct encoder *encoder, int64_t counts);
double encoder_counts_per_turn(const struct data *data);

static inline bool encoder_turning(const struct encoder *encoder)
{
    return fabs(encoder->rpm) >= 0.5;
}

#endif
