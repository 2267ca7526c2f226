/* Measuring a tool on the setter, and calibrating the setter with a tool of known size. */
#include "core/machine/status.h"
#include "screens/offset/guard.h"
#include "screens/offset/setter.h"

#define SEAL_MM 1234.5
#define CALIBRATION_SEARCH_MM 20.0

/* Locals: the top of the setter under this tool, and the touches on its sides. */
enum { TOP = 10, SIDES = 20 };

struct job {
    struct panel *panel;
    struct script *script;
    const double *value;
    enum setter_mode mode;
    uint16_t h, d;
    double length, diameter, width; /* to expect, of the tool and the setter */
    double x, y, top;               /* of the setter under this tool, in work coordinates */
};

static double variable(const struct panel *panel, unsigned number)
{
    return data_get(panel_data(panel), (struct datum){DATUM_VARIABLE, 0, (uint16_t)number});
}

static double origin_mm(const struct panel *panel, enum axis axis)
{
    return mm_from_nm(panel_status(panel)->modal.origin.axis[axis]);
}

static struct datum offset_datum(int field, uint16_t number)
{
    return (struct datum){DATUM_OFFSET, (uint8_t)field, number};
}

uint16_t setter_offset_number(const struct panel *panel, const struct form *form, int field)
{
    double number = isnan(form->value[field]) ? form->value[SETTER_TOOL] : form->value[field];

    if (isnan(number))
        number = panel_status(panel)->tool;
    return (uint16_t)(number <= panel_data(panel)->control->shape->offset_last ? number : 0);
}

double setter_offset_mm(const struct panel *panel, enum offset_field field, uint16_t number)
{
    return data_get(panel_data(panel), offset_datum(field, number)) +
           data_get(panel_data(panel), offset_datum((int)field + OFFSET_WEAR, number));
}

static double d_per_diameter(const struct panel *panel)
{
    return data_flag(panel_data(panel), SETTING_D_IS_DIAMETER) ? 1 : 0.5;
}

static bool is_calibrated(const struct panel *panel)
{
    double sum = SEAL_MM;

    for (unsigned number = SETTER_X; number <= SETTER_WIDTH; number++)
        sum += variable(panel, number);
    return fabs(sum - variable(panel, SETTER_SEAL)) < 1e-6;
}

static bool takes_length(const struct job *job)
{
    return job->mode == SET_LENGTH || job->mode == SET_BOTH;
}

static bool takes_diameter(const struct job *job)
{
    return job->mode == SET_DIAMETER || job->mode == SET_BOTH;
}

static const char *unfit(const struct job *job)
{
    const struct status *status = panel_status(job->panel);
    bool sideways = takes_diameter(job) || job->mode == CALIBRATE_DIAMETER;

    if (!isnan(job->value[SETTER_TOOL]) && job->value[SETTER_TOOL] != status->tool)
        return "That tool is not in the spindle: change to it first";
    if (status->modal.tool_shift.axis[AXIS_Z] != 0)
        return "Cancel the length offset first, with G49";
    if (status->spindle_direction != 0 && !takes_diameter(job))
        return "Stop the spindle first";
    if (status->spindle_direction * (job->value[SETTER_DIAMETER] < 0 ? -1 : 1) > 0)
        return "The tool would cut the setter: stop the spindle, or turn it backward";
    if ((takes_length(job) && !job->h) || (takes_diameter(job) && !job->d))
        return "Give the offset's number: there is no tool to take it from";
    if (!(job->length > 0))
        return "Give the tool's length L";
    if (sideways && !(job->diameter > 0))
        return "Give the tool's diameter S";
    if (job->mode != CALIBRATE_LENGTH && !is_calibrated(job->panel))
        return "The setter is not calibrated: run mode 4 first";
    if (sideways && !(job->width > 0))
        return takes_diameter(job) ? "The setter's diameter is not calibrated: run mode 5 first"
                                   : "Give the setter's diameter";
    return NULL;
}

static bool may_write(const struct job *job, int field, uint16_t number)
{
    return guard_allows(job->panel, offset_datum(field, number)) &&
           guard_allows(job->panel, offset_datum(field + OFFSET_WEAR, number));
}

static bool may_run(const struct job *job)
{
    struct panel *panel = job->panel;
    axis_mask linear = AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Y) | AXIS_BIT(AXIS_Z);
    const char *trouble = unfit(job);

    if (!data_flag(panel_data(panel), SETTING_HAS_TOOL_SETTER))
        panel_fault(panel, FAULT_MEASURE_NO_SETTER, "");
    else if ((panel_status(panel)->referenced & linear) != linear)
        panel_fault(panel, FAULT_MEASURE_NOT_HOMED, "");
    else if (trouble)
        panel_refuse(panel, "%s", trouble);
    else
        return (!takes_length(job) || may_write(job, OFFSET_LENGTH, job->h)) &&
               (!takes_diameter(job) || may_write(job, OFFSET_RADIUS, job->d)) &&
               (job->mode < CALIBRATE_LENGTH || may_write(job, OFFSET_LENGTH, 0));
    return false;
}

static void seal(struct script *script)
{
    script_line(script, "#%d=#%d+#%d+#%d+#%d+%.1f", SETTER_SEAL, SETTER_X, SETTER_Y, SETTER_Z,
                SETTER_WIDTH, SEAL_MM);
}

static void calibrate_length(const struct job *job)
{
    struct script *script = job->script;

    script_to_z(script, script->at[AXIS_Z]);
    script_touch_z(script, script->at[AXIS_Z] - CALIBRATION_SEARCH_MM);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        script_line(script, "#%d=%.4f", SETTER_X + (int)axis,
                    script->at[axis] + origin_mm(job->panel, axis));
    script_line(script, "#%d=#%d*%.1f+[%.4f]", SETTER_Z, SCRIPT_HIT_Z, script->unit_mm,
                origin_mm(job->panel, AXIS_Z) - job->length);
    script_line(script, "#%d=0", SETTER_WIDTH);
    seal(script);
}

/* Both sides along an axis, into two locals. The tool crosses above the setter. */
static void touch_sides(const struct job *job, enum axis axis)
{
    struct script *script = job->script;
    double overtravel = job->value[SETTER_OVERTRAVEL];
    double contact = (job->width + job->diameter) / 2;

    for (int i = 0; i < 2; i++) {
        double x = axis == AXIS_X ? 1 - 2 * i : 0;
        double y = axis == AXIS_Y ? 1 - 2 * i : 0;
        double end = fmax(contact - overtravel, 0);

        script_to(script, job->x + x * (contact + overtravel), job->y + y * (contact + overtravel));
        script_line(script, "#%d=#%d+[%.4f]", SCRIPT_LEVEL, TOP,
                    script_length(script, job->value[SETTER_DEPTH]));
        script_to_level(script);
        script_touch(script, job->x + x * end, job->y + y * end);
        script_line(script, "#%d=#%d", SIDES + 2 * (int)axis + i, SCRIPT_HIT_X + (int)axis);
        script_line(script, "#%d=#%d+%.4f", SCRIPT_LEVEL, TOP, script_length(script, overtravel));
        script_to_level(script);
    }
}

static void clear_wear(struct script *script, int field, uint16_t number)
{
    script_line(script, "#%u=0",
                script_variable(script, offset_datum(field + OFFSET_WEAR, number)));
}

static void store(const struct job *job)
{
    struct script *script = job->script;
    struct panel *panel = job->panel;

    if (takes_length(job)) {
        script_line(script, "#%u=#%d+[%.5f]",
                    script_variable(script, offset_datum(OFFSET_LENGTH, job->h)), TOP,
                    script_length(script, origin_mm(panel, AXIS_Z) - variable(panel, SETTER_Z)));
        clear_wear(script, OFFSET_LENGTH, job->h);
    }
    if (takes_diameter(job)) {
        script_line(script, "#%u=[#%d-#%d-[%.5f]]*%.1f",
                    script_variable(script, offset_datum(OFFSET_RADIUS, job->d)), SIDES, SIDES + 1,
                    script_length(script, job->width + 2 * job->value[SETTER_TRIM]),
                    d_per_diameter(panel));
        clear_wear(script, OFFSET_RADIUS, job->d);
    }
    if (job->mode != CALIBRATE_DIAMETER)
        return;
    for (int axis = AXIS_X; axis <= AXIS_Y; axis++)
        script_line(script, "#%d=[#%d+#%d]/2*%.1f+[%.4f]", SETTER_X + axis, SIDES + 2 * axis,
                    SIDES + 2 * axis + 1, script->unit_mm, origin_mm(panel, (enum axis)axis));
    script_line(script, "#%d=[#%d-#%d]*%.1f-%.4f", SETTER_WIDTH, SIDES, SIDES + 1, script->unit_mm,
                job->diameter);
    seal(script);
}

/* The tool goes to the setter at the height of the reference point, or higher if it is there. */
static bool measure(struct job *job)
{
    struct script *script = job->script;
    double overtravel = job->value[SETTER_OVERTRAVEL];
    double reference = data_setting(panel_data(job->panel), SETTING_REFERENCE_1_MM + AXIS_Z);
    double safe = fmax(script->at[AXIS_Z], reference - origin_mm(job->panel, AXIS_Z));

    if (job->top + overtravel > safe) {
        panel_fault(job->panel, FAULT_MEASURE_TOO_LOW, "");
        return false;
    }
    script_to_z(script, safe);
    script_to(script, job->x, job->y);
    script_to_z(script, job->top + overtravel);
    script_line(script, "#%d=%.4f", TOP, script_length(script, job->top));
    if (takes_length(job)) {
        script_touch_z(script, job->top - overtravel);
        script_line(script, "#%d=#%d", TOP, SCRIPT_HIT_Z);
    }
    if (job->mode == CALIBRATE_DIAMETER)
        touch_sides(job, AXIS_Y);
    if (job->mode != SET_LENGTH)
        touch_sides(job, AXIS_X);
    script_to_z(script, safe);
    store(job);
    return true;
}

bool setter_write(struct panel *panel, struct form *form, struct script *script)
{
    const double *value = form->value;
    struct job job = {.panel = panel,
                      .script = script,
                      .value = value,
                      .mode = (enum setter_mode)value[SETTER_MODE],
                      .h = setter_offset_number(panel, form, SETTER_H),
                      .d = setter_offset_number(panel, form, SETTER_D),
                      .length = value[SETTER_LENGTH],
                      .diameter = fabs(value[SETTER_DIAMETER]),
                      .x = variable(panel, SETTER_X) - origin_mm(panel, AXIS_X),
                      .y = variable(panel, SETTER_Y) - origin_mm(panel, AXIS_Y)};

    if (isnan(job.length) && job.mode < CALIBRATE_LENGTH)
        job.length = setter_offset_mm(panel, OFFSET_LENGTH, job.h);
    if (isnan(job.diameter) && job.mode < CALIBRATE_LENGTH)
        job.diameter = setter_offset_mm(panel, OFFSET_RADIUS, job.d) / d_per_diameter(panel);
    job.width = job.mode == CALIBRATE_DIAMETER ? value[SETTER_SIZE] : variable(panel, SETTER_WIDTH);
    job.top = variable(panel, SETTER_Z) + job.length - origin_mm(panel, AXIS_Z);
    if (!may_run(&job))
        return false;
    if (job.mode != CALIBRATE_LENGTH)
        return measure(&job);
    calibrate_length(&job);
    return true;
}
