#include "core/pulse/screw.h"

static nm_t correction(const struct screw *screw)
{
    return screw->pitch_sent - screw->slack;
}

static nm_t magnitude(nm_t length)
{
    return length < 0 ? -length : length;
}

static nm_t take_up_step(const struct data *data, enum axis axis, nm_t backlash)
{
    nm_t step = nm_from_mm(data_setting(data, SETTING_BACKLASH_STEP_MM + (int)axis));
    nm_t ticks = (nm_t)data_setting(data, SETTING_BACKLASH_MS);

    if (step > 0 && !data_flag(data, SETTING_BACKLASH_TIMED))
        return step;
    return magnitude(backlash) / (ticks > 1 ? ticks : 1) + 1;
}

void screw_configure(struct screw *screw, const struct data *data, enum axis axis)
{
    nm_t backlash = nm_from_mm(data_setting(data, SETTING_BACKLASH_MM + (int)axis));

    if (!screw->has_moved)
        screw->minus = data_flag(data, SETTING_HOME_MINUS + (int)axis);
    if (!screw->has_moved || backlash != screw->backlash)
        screw->slack = screw->minus ? backlash : 0;
    screw->backlash = backlash;
    screw->take_up_step = take_up_step(data, axis, backlash);
    screw->tracking = false;
    pitch_configure(&screw->pitch, data, axis);
    gear_configure(&screw->gear, data, axis);
    gear_place(&screw->gear, correction(screw));
}

void screw_rename(struct screw *screw)
{
    screw->tracking = false;
    screw->pitch_sent = 0;
    gear_place(&screw->gear, correction(screw));
}

static void take_up(struct screw *screw)
{
    nm_t gap = (screw->minus ? screw->backlash : 0) - screw->slack;

    screw->taking_up = magnitude(gap) > screw->take_up_step;
    if (screw->taking_up)
        gap = gap < 0 ? -screw->take_up_step : screw->take_up_step;
    screw->slack += gap;
}

static void follow_pitch(struct screw *screw, nm_t from, nm_t to)
{
    if (!screw->tracking)
        screw->pitch_datum = pitch_at(&screw->pitch, from) - screw->pitch_sent;
    screw->tracking = true;
    screw->pitch_sent = pitch_at(&screw->pitch, to) - screw->pitch_datum;
}

int32_t screw_move(struct screw *screw, int32_t pulses, nm_t from, nm_t to, bool referenced)
{
    nm_t before = correction(screw);

    /* Only a whole pulse turns the motor round, so less than that is no reversal. */
    if (pulses) {
        screw->minus = pulses < 0;
        screw->has_moved = screw->taking_up = true;
    }
    if (screw->taking_up)
        take_up(screw);
    if (!referenced)
        screw->tracking = false;
    else if (from != to)
        follow_pitch(screw, from, to);
    return correction(screw) == before ? 0 : gear_move(&screw->gear, correction(screw));
}

void screw_halt(struct screw *screw)
{
    screw->taking_up = false;
}
