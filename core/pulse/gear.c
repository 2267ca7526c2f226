#include "core/pulse/gear.h"

static int64_t at_least_one(double value)
{
    return value < 1 ? 1 : (int64_t)(value + 0.5);
}

nm_t gear_increment(const struct data *data, enum axis axis)
{
    double mm = data_setting(data, SETTING_COMMAND_UNIT_MM + (int)axis);

    return at_least_one(mm * NM_PER_MM / (data_flag(data, SETTING_FINE_INCREMENT) ? 10 : 1));
}

void gear_configure(struct gear *gear, const struct data *data, enum axis axis)
{
    gear->pulses = at_least_one(data_setting(data, SETTING_GEAR_NUMERATOR + (int)axis));
    gear->per_nm = at_least_one(data_setting(data, SETTING_GEAR_DENOMINATOR + (int)axis)) *
                   gear_increment(data, axis);
}

/* A pulse takes twice its width. One in each period is spare, for rounding and compensation. */
double gear_top_speed(const struct data *data, enum axis axis)
{
    if (!data->on_real_board)
        return INFINITY;

    double per_ms = floor(1000 / (2 * fmax(data_setting(data, SETTING_STEP_WIDTH_US), 1))) - 1;
    struct gear gear;

    gear_configure(&gear, data, axis);
    return 1000 * per_ms * mm_from_nm(gear.per_nm) / (double)gear.pulses;
}

/* A pulse is sent once its whole length has been commanded: at 1/5, at the fifth increment. */
void gear_place(struct gear *gear, nm_t position)
{
    gear->count = position * gear->pulses / gear->per_nm;
}

int32_t gear_move(struct gear *gear, nm_t position)
{
    int64_t before = gear->count;

    gear_place(gear, position);
    return (int32_t)(gear->count - before);
}
