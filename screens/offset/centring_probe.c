/* Centring by probe. Every touch is made along a ray from the rough centre. */
#include "core/machine/status.h"
#include "screens/offset/centring.h"
#include "screens/offset/guard.h"
#include "screens/offset/work.h"

#define LEAST_ANGLE_DEGREES 5.0

/* Locals: the centre, then X and Y of each touch in turn. */
enum { CENTRE = 10, SCRATCH = 12, TOUCHES = 20 };

struct job {
    struct script *script;
    const double *value;
    double x, y, z, top;
    int outward; /* +1 outside a boss, -1 inside a hole */
    int touches;
};

static double or_here(double value, double here)
{
    return isnan(value) ? here : value;
}

/* Returns the local that holds the touch's X; its Y is in the next. */
static int touch(struct job *job, double degrees, double size)
{
    double c = cos(degrees * M_PI / 180);
    double s = sin(degrees * M_PI / 180);
    double contact = (size + job->outward * job->value[CENTRING_BALL]) / 2;
    double end = fmax(contact - job->outward * job->value[CENTRING_OVERTRAVEL], 0);
    double clear = contact + job->value[CENTRING_CLEARANCE];
    int local = TOUCHES + 2 * job->touches++;

    if (job->outward > 0) {
        script_to(job->script, job->x + clear * c, job->y + clear * s);
        script_to_z(job->script, job->z);
    }
    script_touch(job->script, job->x + end * c, job->y + end * s);
    script_line(job->script, "#%d=#%d\n#%d=#%d", local, SCRIPT_HIT_X, local + 1, SCRIPT_HIT_Y);
    if (job->outward > 0)
        script_to_z(job->script, job->top);
    return local;
}

/* `times` the distance between two points in locals is the path of the ball's centre. */
static void check_size(struct job *job, int from, int to, int times, double size)
{
    struct script *script = job->script;

    if (isnan(job->value[CENTRING_TOLERANCE]))
        return;
    script_line(script, "#%d=#%d-#%d\n#%d=#%d-#%d", SCRATCH, from, to, SCRATCH + 1, from + 1,
                to + 1);
    script_fail_if(script, SCRIPT_OUT_OF_TOLERANCE, "ABS[%d*SQRT[#%d*#%d+#%d*#%d]-%.4f] GT %.4f",
                   times, SCRATCH, SCRATCH, SCRATCH + 1, SCRATCH + 1,
                   script_length(script, size + job->outward * job->value[CENTRING_BALL]),
                   script_length(script, job->value[CENTRING_TOLERANCE]));
}

/* Two opposite touches: their middle is the centre on `axes`. Returns the first. */
static int touch_across(struct job *job, double degrees, double size, axis_mask axes)
{
    int first = touch(job, degrees, size);
    int second = touch(job, degrees + 180, size);

    for (int axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (axes & AXIS_BIT(axis))
            script_line(job->script, "#%d=[#%d+#%d]/2", CENTRE + axis, first + axis, second + axis);
    return first;
}

static void measure_width(struct job *job, double degrees, double size, axis_mask axes)
{
    int first = touch_across(job, degrees, size, axes);

    check_size(job, first, first + 2, 1, size);
}

/* The circle through three touches, worked out from the first. */
static void measure_three(struct job *job)
{
    for (int i = 0; i < 3; i++)
        touch(job, job->value[CENTRING_ANGLE_A + i], job->value[CENTRING_SIZE]);
    _Static_assert(CENTRE == 10 && TOUCHES == 20, "the text below names them");
    script_line(job->script, "#12=#22-#20\n#13=#23-#21\n#14=#24-#20\n#15=#25-#21\n"
                             "#16=#12*#12+#13*#13\n#17=#14*#14+#15*#15\n#18=2*[#12*#15-#13*#14]\n"
                             "#10=#20+[#15*#16-#13*#17]/#18\n#11=#21+[#12*#17-#14*#16]/#18");
}

static axis_mask measured_axes(const double *value, enum shape shape)
{
    if (shape != SHAPE_SQUARE)
        return AXIS_BIT(AXIS_X) | AXIS_BIT(AXIS_Y);
    return (axis_mask)((value[CENTRING_SIZE_X] > 0 ? AXIS_BIT(AXIS_X) : 0) |
                       (value[CENTRING_SIZE_Y] > 0 ? AXIS_BIT(AXIS_Y) : 0));
}

static void measure(struct job *job, enum shape shape)
{
    const double *value = job->value;

    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        if (shape == SHAPE_ROUND)
            touch_across(job, 90 * axis, value[CENTRING_SIZE], AXIS_BIT(axis));
        if (shape == SHAPE_SQUARE && value[CENTRING_SIZE_X + axis] > 0)
            measure_width(job, 90 * axis, value[CENTRING_SIZE_X + axis], AXIS_BIT(axis));
    }
    if (shape == SHAPE_ANGLED_ROUND)
        measure_three(job);
    if (shape == SHAPE_ANGLED_WEB)
        measure_width(job, value[CENTRING_ANGLE_A], value[CENTRING_SIZE],
                      measured_axes(value, shape));
    if (shape == SHAPE_ROUND || shape == SHAPE_ANGLED_ROUND)
        check_size(job, CENTRE, TOUCHES, 2, value[CENTRING_SIZE]);
}

static bool is_filled_in(struct panel *panel, struct form *form, enum shape shape)
{
    int angles = shape == SHAPE_ANGLED_ROUND ? 3 : shape == SHAPE_ANGLED_WEB;

    for (int i = 0; i < angles; i++)
        if (!form_needs(panel, form, CENTRING_ANGLE_A + i))
            return false;
    return form_needs(panel, form, CENTRING_BALL) &&
           (shape == SHAPE_SQUARE || form_needs(panel, form, CENTRING_SIZE));
}

static const char *unfit(const struct job *job, enum shape shape)
{
    const double *value = job->value;
    const double *angle = &value[CENTRING_ANGLE_A];
    int size = shape == SHAPE_SQUARE ? CENTRING_SIZE_X : CENTRING_SIZE;
    int last = shape == SHAPE_SQUARE ? CENTRING_SIZE_Y : CENTRING_SIZE;

    if (shape == SHAPE_CORNER)
        return "A corner is found by hand only";
    if (!measured_axes(value, shape))
        return "Give Lx, Ly or both";
    for (; size <= last; size++)
        if (job->outward < 0 && value[size] > 0 && value[size] <= value[CENTRING_BALL])
            return "The ball does not fit into that size";
    for (int i = 0; i < 3 && shape == SHAPE_ANGLED_ROUND; i++)
        if (fabs(remainder(angle[i] - angle[(i + 1) % 3], 360)) < LEAST_ANGLE_DEGREES)
            return "The angles must be at least 5 degrees apart";
    if (job->z > job->top || (job->outward > 0 && job->z == job->top))
        return "Start with the probe above the work, and give a Z below that";
    if (panel_status(job->script->panel)->spindle_direction != 0)
        return "Stop the spindle before probing";
    return NULL;
}

static void store_centre(struct job *job, enum axis axis)
{
    struct script *script = job->script;
    nm_t origin = panel_status(script->panel)->modal.origin.axis[axis];

    script_line(script, "#%u=#%d+[%.5f]",
                script_variable(script, work_datum((int)job->value[CENTRING_SYSTEM], axis)),
                CENTRE + (int)axis,
                script_length(script, work_origin_at(script->panel, axis, mm_from_nm(origin))));
}

bool centring_write(struct panel *panel, struct form *form, struct script *script)
{
    const double *value = form->value;
    enum shape shape = (enum shape)fabs(value[CENTRING_SHAPE]);
    struct job job = {.script = script,
                      .value = value,
                      .x = or_here(value[CENTRING_X], script->at[AXIS_X]),
                      .y = or_here(value[CENTRING_Y], script->at[AXIS_Y]),
                      .z = or_here(value[CENTRING_Z], script->at[AXIS_Z]),
                      .top = script->at[AXIS_Z],
                      .outward = value[CENTRING_SHAPE] > 0 ? 1 : -1};

    if (!guard_allows(panel, work_datum((int)value[CENTRING_SYSTEM], AXIS_X)) ||
        (shape != SHAPE_CORNER && !is_filled_in(panel, form, shape)))
        return false;
    const char *trouble = unfit(&job, shape);
    if (trouble) {
        panel_refuse(panel, "%s", trouble);
        return false;
    }
    if (job.outward < 0) {
        script_to(script, job.x, job.y);
        script_to_z(script, job.z);
    }
    measure(&job, shape);
    script_to_z(script, job.top);
    script_to(script, job.x, job.y);
    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (measured_axes(value, shape) & AXIS_BIT(axis))
            store_centre(&job, axis);
    return true;
}
