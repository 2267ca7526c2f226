#include "core/machine/encoder.h"

enum { EDGES_PER_LINE = 4, MS_PER_MINUTE = 60000 };

double encoder_counts_per_turn(const struct data *data)
{
    return EDGES_PER_LINE * data_setting(data, SETTING_ENCODER_LINES) *
           data_setting(data, SETTING_ENCODER_SPINDLE_TEETH) /
           data_setting(data, SETTING_ENCODER_OWN_TEETH);
}

void encoder_tick(struct encoder *encoder, const struct data *data, uint32_t count)
{
    for (int i = 0; !encoder->started && i < ENCODER_WINDOW_MS; i++)
        encoder->counts[i] = count;
    encoder->started = true;

    uint32_t newest =
        encoder->counts[(encoder->oldest + ENCODER_WINDOW_MS - 1) % ENCODER_WINDOW_MS];
    int32_t in_window = (int32_t)(count - encoder->counts[encoder->oldest]);

    encoder->total += (int32_t)(count - newest);
    encoder->rpm = in_window / encoder_counts_per_turn(data) * MS_PER_MINUTE / ENCODER_WINDOW_MS;
    encoder->counts[encoder->oldest] = count;
    encoder->oldest = (uint8_t)((encoder->oldest + 1) % ENCODER_WINDOW_MS);
}
