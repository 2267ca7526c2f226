#include "screens/widgets/speedometer.h"

#include "core/machine/status.h"
#include "screens/readout.h"

enum { WINDOW_MS = 200 }; /* long enough for the figures to be read */

void speedometer_update(struct speedometer *meter, const struct status *status)
{
    uint64_t elapsed_ms = status->clock_ms - meter->clock_ms;

    if (status->moving && elapsed_ms < WINDOW_MS)
        return;
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        double mm = mm_from_nm(status->machine.axis[axis] - meter->machine.axis[axis]);
        bool known = status->moving && meter->clock_ms > 0;

        meter->mm_per_min[axis] = known ? fabs(mm) * 60000 / (double)elapsed_ms : 0;
    }
    meter->clock_ms = status->clock_ms;
    meter->machine = status->machine;
}

void speedometer_draw(const struct panel *panel, const struct speedometer *meter,
                      struct canvas *canvas, struct rect area)
{
    struct rect inside = canvas_box(canvas, area, "AXIS SPEED, PER MINUTE");
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);
    int width = inside.width / count;

    for (int i = 0; i < count; i++)
        canvas_print(canvas, inside.x + i * width, inside.y, width, STYLE_VALUE, "%c %.0f",
                     readout_letter(panel, READOUT_MACHINE, axes[i]),
                     meter->mm_per_min[axes[i]] / readout_unit_mm(panel, axes[i]));
}
