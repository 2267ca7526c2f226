#include "core/machine/encoder.h"

enum { EDGES_PER_LINE = 4 };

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

    int newest = (encoder->oldest + ENCODER_WINDOW_MS - 1) % ENCODER_WINDOW_MS;
    int32_t in_window = (int32_t)(count - encoder->counts[encoder->oldest]);

    if (encoder->indexed)
        encoder->since_index += (int32_t)(count - encoder->counts[newest]);
    else if (inputs->index_seen)
        encoder->since_index = (int32_t)(count - inputs->index_count);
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
