#include "core/pulse/pitch.h"

#include "core/pulse/gear.h"

static nm_t unit_of(const struct data *data, enum axis axis)
{
    nm_t unit = nm_from_mm(data_setting(data, SETTING_PITCH_UNIT_MM + (int)axis));
    double times = data_setting(data, SETTING_PITCH_TIMES_1) *
                   data_setting(data, SETTING_PITCH_TIMES_2) *
                   data_setting(data, SETTING_PITCH_TIMES_3);

    return (unit ? unit : gear_increment(data, axis)) * (nm_t)times;
}

void pitch_configure(struct pitch *pitch, const struct data *data, enum axis axis)
{
    int rows = data->control->shape->pitch_rows;

    *pitch = (struct pitch){
        .rows = data->pitch[axis],
        .spacing = nm_from_mm(data_setting(data, SETTING_PITCH_SPACING_MM + (int)axis)),
        .unit = unit_of(data, axis),
        .point = (int)data_setting(data, SETTING_PITCH_REFERENCE_ROW + (int)axis),
        .point_at = data_axis_nm(data, SETTING_REFERENCE_1_MM, axis),
    };
    if (!data_flag(data, SETTING_PITCH_ON) || pitch->spacing <= 0)
        return;
    if (pitch->point >= rows) {
        pitch->point_at -= (pitch->point - (rows - 1)) * pitch->spacing;
        pitch->point = rows - 1;
    }
    /* An empty table costs nothing. */
    for (int row = 0; row < rows; row++)
        if (pitch->rows[row])
            pitch->count = rows;
}

nm_t pitch_at(struct pitch *pitch, nm_t position)
{
    if (!pitch->count)
        return 0;
    while (pitch->point >= 0 && position < pitch->point_at) {
        pitch->point_sum -= pitch->rows[pitch->point--] * pitch->unit;
        pitch->point_at -= pitch->spacing;
    }
    while (pitch->point + 1 < pitch->count && position - pitch->point_at >= pitch->spacing) {
        pitch->point_sum += pitch->rows[++pitch->point] * pitch->unit;
        pitch->point_at += pitch->spacing;
    }
    if (position < pitch->point_at || pitch->point + 1 == pitch->count)
        return pitch->point_sum;

    float part = (float)(position - pitch->point_at) / (float)pitch->spacing;

    return pitch->point_sum + (nm_t)(part * (float)(pitch->rows[pitch->point + 1] * pitch->unit));
}
