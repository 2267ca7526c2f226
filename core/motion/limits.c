#include "core/motion/limits.h"

#include "core/pulse/gear.h"

#define DEFAULT_FILTER_S 0.012F
#define SLOWEST_MM_PER_S (1.0F / 60) /* so that a rate of 0 cannot make a move endless */

static float setting(const struct data *data, int name)
{
    return (float)data_setting(data, name);
}

static float own_or(const struct data *data, int own, float otherwise)
{
    return data_flag(data, own) ? setting(data, own) : otherwise;
}

static float per_second(float per_minute)
{
    return greater(per_minute / 60, SLOWEST_MM_PER_S);
}

static float ramp_accel(float mm_per_min, float ms)
{
    return per_second(mm_per_min) * 1000 / greater(ms, 1);
}

static void read_axis(struct limits *limits, const struct data *data, int axis)
{
    float rapid = setting(data, SETTING_RAPID_MM_PER_MIN + axis);
    float accel = data_flag(data, SETTING_RAPID_BY_ACCEL)
                      ? setting(data, SETTING_RAPID_ACCEL_MM_PER_S2 + axis)
                      : ramp_accel(rapid, setting(data, SETTING_RAPID_RAMP_MS + axis));
    float cut_accel =
        ramp_accel(setting(data, SETTING_FEED_MAX_MM_PER_MIN), setting(data, SETTING_CUT_RAMP_MS));

    limits->speed[axis] =
        lesser(per_second(own_or(data, SETTING_OWN_SPEED_MM_PER_MIN + axis, rapid)),
               (float)gear_top_speed(data, (enum axis)axis));
    limits->accel[axis] = own_or(data, SETTING_OWN_ACCEL_MM_PER_S2 + axis, accel);
    limits->cut_accel[axis] =
        own_or(data, SETTING_OWN_ACCEL_MM_PER_S2 + axis, lesser(accel, cut_accel));
    limits->thread_accel[axis] = data_flag(data, SETTING_THREAD_RAMP_MS + axis) &&
                                         !data_flag(data, SETTING_OWN_ACCEL_MM_PER_S2 + axis)
                                     ? ramp_accel(setting(data, SETTING_FEED_MAX_MM_PER_MIN),
                                                  setting(data, SETTING_THREAD_RAMP_MS + axis))
                                     : INFINITY;
    limits->increment[axis] = gear_increment(data, (enum axis)axis);
}

static float curve_accel(const struct data *data)
{
    for (int i = 0; i < AXIS_MAX; i++)
        if (data_flag(data, SETTING_OWN_ACCEL_MM_PER_S2 + i))
            return INFINITY;
    return own_or(data, SETTING_CURVE_ACCEL_MM_PER_S2, INFINITY);
}

/* An acceleration that flips from +a to -a, averaged over T, gives a jerk of 2a/T. One length
 * serves all axes, or a line would bend. Where the longest is not enough, `a` gives way. */
static void choose_filter(struct limits *limits, const struct data *data)
{
    float seconds = MOTION_TICK_S;

    for (int i = 0; i < AXIS_MAX; i++) {
        float jerk = setting(data, SETTING_OWN_JERK_MM_PER_S3 + i);

        if (jerk > 0) {
            limits->accel[i] =
                lesser(limits->accel[i], jerk * FILTER_TICKS_MAX * MOTION_TICK_S / 2);
            limits->cut_accel[i] = lesser(limits->cut_accel[i], limits->accel[i]);
        }
        if (data_axes(data) & AXIS_BIT(i))
            seconds = greater(seconds, jerk > 0 ? 2 * limits->accel[i] / jerk : DEFAULT_FILTER_S);
    }
    limits->filter_ticks = (uint16_t)ceilf(seconds / MOTION_TICK_S - 0.001F);
    seconds = (float)limits->filter_ticks * MOTION_TICK_S;
    limits->error_per_accel = seconds * seconds / 24;
}

void limits_read(struct limits *limits, const struct data *data)
{
    for (int i = 0; i < AXIS_MAX; i++)
        read_axis(limits, data, i);
    limits->feed_min = per_second(setting(data, SETTING_FEED_MIN_MM_PER_MIN));
    limits->feed_max = per_second(
        own_or(data, SETTING_OWN_FEED_MAX_MM_PER_MIN, setting(data, SETTING_FEED_MAX_MM_PER_MIN)));
    limits->slow_rapid = per_second(setting(data, SETTING_RAPID_F0_MM_PER_MIN));
    limits->tolerance =
        own_or(data, SETTING_OWN_PATH_TOLERANCE_MM, setting(data, SETTING_PATH_TOLERANCE_MM));
    limits->curve_accel = curve_accel(data);
    limits->travel = travel_limits(data);
    choose_filter(limits, data);
}

float limits_rapid_speed(const struct limits *limits, const struct rates *rates, float rate)
{
    if (rates->dry_mm_per_min > 0 && rates->dry_rapids)
        return lesser(rate, rates->dry_mm_per_min / 60);
    if (rates->rapid_override > 0)
        return rate * lesser(rates->rapid_override, 1);
    return lesser(rate, limits->slow_rapid);
}
