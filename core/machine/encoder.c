#include "core/machine/encoder.h"

enum { EDGES_PER_LINE = 4 };

/* No spindle goes from this speed, taken over RUNNING_MS, to standing for SILENT_MS. */
enum { CUT_OFF_RPM = 60, RUNNING_MS = 4, SILENT_MS = 10 };

static uint32_t count_before(const struct encoder *encoder, int ms)
{
    return encoder->counts[(encoder->oldest + ENCODER_WINDOW_MS - ms) % ENCODER_WINDOW_MS];
}

static bool is_cut_off(const struct encoder *encoder, uint32_t count, double per_turn)
{
    if (count_before(encoder, SILENT_MS) != count || count_before(encoder, SILENT_MS + 1) == count)
        return false;

    double counts = fabs((double)(int32_t)(count - count_before(encoder, SILENT_MS + RUNNING_MS)));

    /* Less one, since the first and last counts may be only just inside. */
    return (counts - 1) / per_turn * MS_PER_MINUTE / RUNNING_MS >= CUT_OFF_RPM;
}

double encoder_counts_per_turn(const struct data *data)
{
    return EDGES_PER_LINE * data_setting(data, SETTING_ENCODER_LINES) *
           data_setting(data, SETTING_ENCODER_SPINDLE_TEETH) /
           data_setting(data, SETTING_ENCODER_OWN_TEETH);
}

void encoder_tick(struct encoder *encoder, const struct data *data,
                  const struct machine_inputs *inputs)
{
    uint32_t count = inputs->spindle_count;
    double per_turn = encoder_counts_per_turn(data);

    for (int i = 0; !encoder->started && i < ENCODER_WINDOW_MS; i++)
        encoder->counts[i] = count;
    encoder->started = true;

    int32_t in_window = (int32_t)(count - encoder->counts[encoder->oldest]);

    if (encoder->indexed)
        encoder->since_index += (int32_t)(count - count_before(encoder, 1));
    else if (inputs->index_seen)
        encoder->since_index = (int32_t)(count - inputs->index_count);
    encoder->cut_off = is_cut_off(encoder, count, per_turn);
    encoder->indexed |= inputs->index_seen;
    encoder->turns = (double)encoder->since_index / per_turn;
    encoder->rpm = in_window / per_turn * MS_PER_MINUTE / ENCODER_WINDOW_MS;
    encoder->counts[encoder->oldest] = count;
    encoder->oldest = (uint8_t)((encoder->oldest + 1) % ENCODER_WINDOW_MS);
}

void encoder_pretend(struct encoder *encoder, double rpm)
{
    encoder->rpm = rpm;
    encoder->turns += rpm / MS_PER_MINUTE;
}

void encoder_leap(struct encoder *encoder, int64_t counts)
{
    for (int i = 0; i < ENCODER_WINDOW_MS; i++)
        encoder->counts[i] += (uint32_t)counts;
    encoder->since_index += counts;
}
