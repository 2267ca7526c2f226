/* Speed along one stretch of a path, within an acceleration limit. */
#ifndef CORE_MOTION_RAMP_H
#define CORE_MOTION_RAMP_H

#include <stdbool.h>
#include <stdint.h>

/* On a curve, turning and changing speed share the axes' acceleration: at speed v, what is left
 * for changing speed is accel - bend * v^2. A name that ends in 2 is a speed squared. */
struct zone {
    float accel;
    float bend;
    float top2;
};

struct ramp {
    float speed;
    float seconds; /* still to spend */
};

/* The highest speed, squared, from which `length` is enough to slow to `exit2`. */
float ramp_entry2(const struct zone *zone, float length, float exit2);

/* The highest speed that may be reached in `seconds` from `speed` with `length` to go, if braking
 * at `accel` is still to bring it down to `exit2`. */
float ramp_braking_speed(float speed, float seconds, float length, float exit2, float accel);

/* Spends the ramp's time in heading for `target`, braking as hard as the zone allows whenever it is
 * too fast to leave at `exit2`. Takes the distance covered from `left`; true if that is all. */
bool ramp_advance(struct ramp *ramp, const struct zone *zone, double *left, float target,
                  float exit2);

/* For how many ticks ramp_advance() would surely leave `speed` as it is. */
uint32_t ramp_steady_ticks(float speed, const struct zone *zone, double left, float target,
                           float exit2);

#endif
