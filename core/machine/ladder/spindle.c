#include "core/machine/ladder/spindle.h"

#define FULL_SCALE_MV 10000.0

/* The manuals give no time for either. */
enum { GEAR_ANSWER_LIMIT_MS = 10000, JOG_UNSET_MS = 500 };

static const struct datum kept_gear = {DATUM_STATE, STATE_GEAR, 0};

static bool is_analog(const struct wiring *wiring)
{
    return data_flag(wiring->data, SETTING_SPINDLE_ANALOG);
}

static void engage(struct spindle *spindle, struct wiring *wiring, int gear)
{
    spindle->gear = (uint8_t)gear;
    for (int i = 0; i < GEAR_COUNT; i++)
        signal_set(&wiring->relays, OUTPUT_GEAR_1 + i, i + 1 == gear);
}

void spindle_init(struct spindle *spindle, struct wiring *wiring)
{
    double kept = data_get(wiring->data, kept_gear);

    *spindle = (struct spindle){.gear = is_analog(wiring) ? 1 : 0};
    relay_set(wiring, OUTPUT_SPINDLE_STOP, true);
    if (is_analog(wiring) && data_flag(wiring->data, SETTING_GEAR_KEPT) && kept >= 1 &&
        kept <= GEAR_COUNT)
        engage(spindle, wiring, (int)kept);
}

void spindle_turn(struct spindle *spindle, struct wiring *wiring, int direction)
{
    if (direction == spindle->direction)
        return;
    spindle->direction = (int8_t)direction;
    spindle->braking = direction == 0 && !spindle->jog_left_ms;
    spindle->jog_left_ms = 0;
    spindle->stopped_ms = 0;
    relay_set(wiring, OUTPUT_SPINDLE_FORWARD, direction > 0);
    relay_set(wiring, OUTPUT_SPINDLE_REVERSE, direction < 0);
    relay_set(wiring, OUTPUT_SPINDLE_STOP, direction == 0);
    relay_set(wiring, OUTPUT_SPINDLE_BRAKE, false);
}

void spindle_jog(struct spindle *spindle, const struct wiring *wiring)
{
    uint32_t ms = wiring_ms(wiring, SETTING_SPINDLE_JOG_MS);

    spindle->jog_left_ms = ms ? ms : JOG_UNSET_MS;
}

enum fault spindle_change_gear(struct spindle *spindle, struct wiring *wiring, int gear)
{
    if (!is_analog(wiring) || !data_flag(wiring->data, SETTING_GEAR_CHANGE_ON))
        return FAULT_NO_GEAR_CHANGE;
    if (gear == spindle->gear && !spindle->unmeshed) {
        engage(spindle, wiring, gear);
    } else {
        spindle->next_gear = (uint8_t)gear;
        spindle->change_ms = 0;
    }
    return FAULT_NONE;
}

enum fault spindle_select_step(struct spindle *spindle, struct wiring *wiring, uint32_t step)
{
    if (step > GEAR_COUNT)
        return FAULT_NO_SUCH_SPEED_STEP;
    engage(spindle, wiring, (int)step);
    return FAULT_NONE;
}

void spindle_interrupt(struct spindle *spindle, struct wiring *wiring)
{
    if (spindle->unmeshed || spindle->jog_left_ms)
        spindle_turn(spindle, wiring, 0);
    spindle->next_gear = 0;
}

static void brake_tick(struct spindle *spindle, struct wiring *wiring)
{
    uint32_t from_ms = wiring_ms(wiring, SETTING_BRAKE_DELAY_MS);

    spindle->braking = spindle->stopped_ms < from_ms + wiring_ms(wiring, SETTING_BRAKE_MS);
    relay_set(wiring, OUTPUT_SPINDLE_BRAKE, spindle->braking && spindle->stopped_ms >= from_ms);
    spindle->stopped_ms++;
}

/* The spindle creeps, the relays swap, and the gear is given time to mesh. */
static enum fault gear_tick(struct spindle *spindle, struct wiring *wiring)
{
    uint32_t swap_ms = wiring_ms(wiring, SETTING_GEAR_SLOW_MS);

    if (spindle->change_ms++ < swap_ms)
        return FAULT_NONE;
    if (spindle->gear != spindle->next_gear) {
        engage(spindle, wiring, spindle->next_gear);
        data_set(wiring->data, kept_gear, spindle->gear);
        spindle->unmeshed = spindle->gear <= data_setting(wiring->data, SETTING_GEARS_CHECKED);
    }
    if (spindle->unmeshed) {
        if (!switch_confirms(wiring, INPUT_GEAR_1 + spindle->gear - 1))
            return spindle->change_ms > swap_ms + GEAR_ANSWER_LIMIT_MS ? FAULT_GEAR_NOT_ENGAGED
                                                                       : FAULT_NONE;
        spindle->unmeshed = false;
        spindle->change_ms = swap_ms;
    }
    if (spindle->change_ms > swap_ms + wiring_ms(wiring, SETTING_GEAR_MESH_MS))
        spindle->next_gear = 0;
    return FAULT_NONE;
}

enum fault spindle_tick(struct spindle *spindle, struct wiring *wiring)
{
    if (spindle->jog_left_ms == 1)
        spindle_turn(spindle, wiring, 0);
    if (spindle->jog_left_ms)
        spindle->jog_left_ms--;
    if (spindle->braking)
        brake_tick(spindle, wiring);
    return spindle->next_gear ? gear_tick(spindle, wiring) : FAULT_NONE;
}

static double gear_top_rpm(const struct spindle *spindle, const struct wiring *wiring)
{
    return data_setting(wiring->data,
                        SETTING_GEAR_1_TOP_RPM + (spindle->gear ? spindle->gear - 1 : 0));
}

double spindle_target_rpm(const struct spindle *spindle, const struct wiring *wiring)
{
    double rpm = spindle->jog_left_ms ? data_setting(wiring->data, SETTING_SPINDLE_JOG_RPM)
                                      : spindle->wanted_rpm;

    if (!is_analog(wiring) || relay_on(wiring, OUTPUT_DOOR_OPEN))
        return 0;
    return fmin(fmin(rpm, gear_top_rpm(spindle, wiring)),
                data_setting(wiring->data, SETTING_SPINDLE_TOP_RPM));
}

float spindle_level(const struct spindle *spindle, const struct wiring *wiring)
{
    double top_rpm = fmax(gear_top_rpm(spindle, wiring), 1);
    double creep_rpm = data_setting(wiring->data, SETTING_GEAR_CREEP_RPM);

    if (!spindle->next_gear || relay_on(wiring, OUTPUT_DOOR_OPEN))
        return (float)(spindle_target_rpm(spindle, wiring) / top_rpm);
    if (creep_rpm > 0)
        return (float)fmin(creep_rpm / top_rpm, 1);
    return (float)(data_setting(wiring->data, SETTING_GEAR_CREEP_MV) / FULL_SCALE_MV);
}
