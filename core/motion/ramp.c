#include "core/motion/ramp.h"

#include "core/motion/limits.h"

/* Braking is planned with a little in hand, so that rounding never makes it too late. */
#define BRAKING_SHARE 0.997F

static float accel_left(const struct zone *zone, float speed)
{
    return greater(zone->accel - zone->bend * speed * speed, zone->accel / 100);
}

/* Solves entry2 = exit2 + 2 * length * (accel - bend * entry2). */
float ramp_entry2(const struct zone *zone, float length, float exit2)
{
    float span = 2 * BRAKING_SHARE * length;

    return lesser(zone->top2, (exit2 + span * zone->accel) / (1 + span * zone->bend));
}

/* Solves v^2 = exit2 + 2 * accel * (length - (speed + v) * seconds / 2). */
float ramp_braking_speed(float speed, float seconds, float length, float exit2, float accel)
{
    float gain = accel * seconds;
    float room = exit2 + 2 * accel * length - gain * speed;

    return room > 0 ? 2 * room / (gain + sqrtf(gain * gain + 4 * room)) : 0;
}

/* The speed at the end of the ramp's time, were the zone endless. */
static float free_speed(const struct ramp *ramp, const struct zone *zone, float target)
{
    float gain = accel_left(zone, ramp->speed) * ramp->seconds;

    if (target <= ramp->speed)
        return greater(target, ramp->speed - gain);
    gain = accel_left(zone, lesser(target, ramp->speed + gain)) * ramp->seconds;
    return lesser(target, ramp->speed + gain);
}

/* Runs to the end of the zone, if there is time. */
static bool reach_end(struct ramp *ramp, const struct zone *zone, float length, float wanted,
                      float exit2)
{
    float speed = ramp->speed;
    float end2 = speed * speed + 2 * length * (wanted - speed) / ramp->seconds;

    if (end2 > exit2)
        end2 = greater(exit2, speed * speed - 2 * length * accel_left(zone, speed));
    if (end2 < 0)
        return false;

    float end = sqrtf(end2);

    if (2 * length > (speed + end) * ramp->seconds)
        return false;
    ramp->seconds -= 2 * length / (speed + end);
    ramp->speed = end;
    return true;
}

/* As near to `wanted` as still lets it leave the zone at `exit2`. */
static float safe_speed(const struct ramp *ramp, const struct zone *zone, float length,
                        float wanted, float exit2)
{
    float speed = ramp->speed;
    float accel = accel_left(zone, speed);
    float safe = ramp_braking_speed(speed, ramp->seconds, length, exit2, BRAKING_SHARE * accel);

    /* On a curve, speeding up leaves less to brake with. */
    if (lesser(safe, wanted) > speed && zone->bend > 0)
        safe = greater(speed, ramp_braking_speed(speed, ramp->seconds, length, exit2,
                                                 BRAKING_SHARE * accel_left(zone, wanted)));
    return greater(lesser(safe, wanted), speed - accel * ramp->seconds);
}

bool ramp_advance(struct ramp *ramp, const struct zone *zone, double *left, float target,
                  float exit2)
{
    float length = (float)*left;

    if (length <= 0)
        return true;
    if (ramp->seconds <= 0)
        return false;

    float wanted = free_speed(ramp, zone, lesser(target, sqrtf(zone->top2)));

    if (reach_end(ramp, zone, length, wanted, exit2)) {
        *left = 0;
        return true;
    }

    float speed = safe_speed(ramp, zone, length, wanted, exit2);

    *left -= (ramp->speed + speed) * ramp->seconds / 2;
    ramp->speed = speed;
    ramp->seconds = 0;
    if (*left > 0)
        return false;
    *left = 0;
    ramp->speed = lesser(speed, greater(sqrtf(exit2), speed - zone->accel * MOTION_TICK_S / 100));
    return true;
}

uint32_t ramp_steady_ticks(float speed, const struct zone *zone, double left, float target,
                           float exit2)
{
    const float same = 1e-4F, spare_ticks = 1, most_ticks = 1e6F;

    if (speed <= 0 || fabsf(lesser(target, sqrtf(zone->top2)) - speed) > same * speed)
        return 0;

    float twice_braking = greater(speed * speed - exit2, 0) / accel_left(zone, speed);
    float ticks = ((float)left - twice_braking) / (speed * MOTION_TICK_S) - spare_ticks;

    return (uint32_t)lesser(greater(ticks, 0), most_ticks);
}
