#include "screens/offset/record.h"

#include "core/machine/status.h"
#include "screens/widgets/table.h"

void record_press(struct panel *panel, struct record_keys *record, enum axis axis)
{
    const struct status *status = panel_status(panel);
    char letter = data_axis_letter(panel_data(panel), axis);

    if (record->axes & AXIS_BIT(axis)) {
        record->axes &= (axis_mask)~AXIS_BIT(axis);
        panel_say(panel, "The record of %c is dropped", letter);
    } else if (table_position_is_true(panel)) {
        record->axes |= AXIS_BIT(axis);
        record->machine.axis[axis] = status->machine.axis[axis];
        record->tool = status->tool;
        record->cycles_ended = status->cycles_ended;
        panel_say(panel, "%c is recorded: withdraw, measure, then type %c and the size", letter,
                  letter);
    }
}

void record_update(struct panel *panel, struct record_keys *record)
{
    const struct status *status = panel_status(panel);
    bool part_ran =
        status->cycles_ended != record->cycles_ended && status->main_program != PROGRAM_MDI;

    if (!record->axes || (status->tool == record->tool && !part_ran &&
                          status->activity != ACTIVITY_HOMING && !status->emergency_stop)) {
        record->cycles_ended = status->cycles_ended;
        return;
    }
    record->axes = 0;
    panel_refuse(panel, "The recorded position is dropped: cut and record again");
}

double record_moved_mm(const struct panel *panel, const struct record_keys *record, enum axis axis)
{
    if (!(record->axes & AXIS_BIT(axis)))
        return 0;
    return mm_from_nm(panel_status(panel)->machine.axis[axis] - record->machine.axis[axis]);
}

void record_draw(const struct record_keys *record, struct canvas *canvas, struct rect frame)
{
    if (record->axes)
        canvas_print(canvas, frame.x + 2, frame.y + frame.height - 1, frame.width, STYLE_LIT_YELLOW,
                     " RECORDED%s%s ", record->axes & AXIS_BIT(AXIS_X) ? " X" : "",
                     record->axes & AXIS_BIT(AXIS_Z) ? " Z" : "");
}
