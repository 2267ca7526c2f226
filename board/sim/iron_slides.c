/* The slides, with their backlash, home dogs, index pulses and limit switches; the probe block that
 * the tool may touch; and the handwheel. */
#include "board/sim/iron_units.h"
#include "core/motion/limits.h"
#include "core/path/travel.h"
#include "core/pulse/gear.h"

#define SCREW_PITCH_MM 5.0
#define DOG_TO_INDEX_MM 0.5
#define OVERTRAVEL_MM 20.0 /* from a soft limit to its switch */
#define PROBE_HALF_MM 5.0
#define HAIR_MM 1e-7 /* so that a sum of pulses that ends on an edge counts as reaching it */

enum { REST_MS = 10, DETENT_MS = 30 };

static double setting(const struct iron *iron, enum setting first, enum axis axis)
{
    return data_setting(iron->data, (int)first + (int)axis);
}

static double axis_mm(const struct iron *iron, enum setting first, enum axis axis)
{
    return mm_from_nm(data_axis_nm(iron->data, first, axis));
}

/* Just long enough to slow down on, so that the creep over it is short. */
static double dog_length(const struct iron *iron, enum axis axis)
{
    struct limits limits;

    limits_read(&limits, iron->data);

    double speed = fmin(setting(iron, SETTING_HOMING_MM_PER_MIN, axis) / 60, limits.speed[axis]);

    return speed * speed / (2 * limits.accel[axis]) +
           speed * (limits.filter_ticks + 2) * MOTION_TICK_S + 0.5;
}

static void build(struct iron *iron, enum axis axis)
{
    struct iron_slide *slide = &iron->slides[axis];
    double way = setting(iron, SETTING_HOME_MINUS, axis) != 0 ? -1 : 1;
    bool before_dog = setting(iron, SETTING_HOME_BEFORE_DOG, axis) != 0 ||
                      data_flag(iron->data, SETTING_HOME_ALL_BEFORE_DOG);
    double to_dog = before_dog ? way : -way;
    double gap = setting(iron, SETTING_HOME_USES_INDEX, axis) != 0 ? DOG_TO_INDEX_MM : 0;
    double play = way * setting(iron, SETTING_BACKLASH_MM, axis);
    struct gear gear;

    gear_configure(&gear, iron->data, axis);
    slide->mm_per_pulse = mm_from_nm(gear.per_nm) / (double)gear.pulses;
    if (setting(iron, SETTING_PULSES_REVERSED, axis) != 0)
        slide->mm_per_pulse = -slide->mm_per_pulse;
    slide->play_low = fmin(play, 0);
    slide->play_high = fmax(play, 0);
    slide->mark = axis_mm(iron, SETTING_REFERENCE_1_MM, axis) -
                  way * axis_mm(iron, SETTING_HOME_SHIFT_MM, axis);

    double near = slide->mark + to_dog * gap;
    double far = near + to_dog * dog_length(iron, axis);

    slide->dog_low = fmin(near, far) + HAIR_MM;
    slide->dog_high = fmax(near, far) - HAIR_MM;
}

/* The limit switches stay where they are put now, so that wider soft limits let an axis reach them.
 */
void iron_slides_init(struct iron *iron)
{
    struct box soft = travel_limits(iron->data);

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        struct iron_slide *slide = &iron->slides[axis];
        double at =
            data_get(iron->data, (struct datum){DATUM_STATE, STATE_POSITION, (uint16_t)axis});

        slide->motor = slide->table = isnan(at) ? 0 : at;
        slide->still_ms = REST_MS;
        build(iron, axis);
        slide->limit_low =
            fmin(mm_from_nm(soft.low.axis[axis]), fmin(slide->table, slide->mark)) - OVERTRAVEL_MM;
        slide->limit_high =
            fmax(mm_from_nm(soft.high.axis[axis]), fmax(slide->table, slide->mark)) + OVERTRAVEL_MM;
    }
}

/* True if it has reached an index pulse. */
static bool move(struct iron *iron, enum axis axis, int32_t pulses)
{
    struct iron_slide *slide = &iron->slides[axis];

    if (!pulses || signal_on(iron->inputs.switches, INPUT_DRIVE_ALARM + (int)axis)) {
        slide->still_ms += slide->still_ms < REST_MS;
        return false;
    }
    if (slide->still_ms == REST_MS)
        build(iron, axis);
    slide->still_ms = 0;

    double before = slide->table - slide->mark;

    slide->motor += pulses * slide->mm_per_pulse;
    slide->table =
        fmin(fmax(slide->table, slide->motor + slide->play_low), slide->motor + slide->play_high);

    double now = slide->table - slide->mark;
    double hair = now > before ? HAIR_MM : -HAIR_MM;

    return floor((before + hair) / SCREW_PITCH_MM) != floor((now + hair) / SCREW_PITCH_MM);
}

static void sense(struct iron *iron, enum axis axis)
{
    const struct iron_slide *slide = &iron->slides[axis];
    signal_mask *switches = &iron->inputs.switches;

    signal_set(switches, INPUT_DOG + (int)axis,
               slide->table > slide->dog_low && slide->table < slide->dog_high &&
                   !iron_thrown(iron, SIM_DOGS_DEAD));
    signal_set(switches, INPUT_LIMIT_PLUS + (int)axis,
               slide->table >= slide->limit_high ||
                   (axis == AXIS_X && iron_thrown(iron, SIM_LIMIT_X_PLUS)));
    signal_set(switches, INPUT_LIMIT_MINUS + (int)axis,
               slide->table <= slide->limit_low ||
                   (axis == AXIS_Z && iron_thrown(iron, SIM_LIMIT_Z_MINUS)));
}

static void probe_tick(struct iron *iron)
{
    struct iron_probe *probe = &iron->probe;
    bool touching = iron_thrown(iron, SIM_PROBE);

    if (!touching && !probe->placed)
        return;
    for (enum axis axis = 0; axis <= AXIS_Z; axis++) {
        if (!probe->placed)
            probe->centre[axis] = iron->slides[axis].table;
        touching &= fabs(iron->slides[axis].table - probe->centre[axis]) <= PROBE_HALF_MM + HAIR_MM;
    }
    probe->placed = iron_thrown(iron, SIM_PROBE);
    signal_set(&iron->inputs.switches, INPUT_SKIP, touching);
}

static void wheel_tick(struct iron *iron)
{
    int way = iron_thrown(iron, SIM_WHEEL_PLUS) - iron_thrown(iron, SIM_WHEEL_MINUS);

    iron->wheel_ms = way ? (iron->wheel_ms + 1) % DETENT_MS : 0;
    if (way && iron->wheel_ms == 0)
        iron->inputs.wheel_count = (uint16_t)(iron->inputs.wheel_count + way);
}

void iron_slides_tick(struct iron *iron, const int32_t pulses[AXIS_MAX])
{
    iron->inputs.axis_index = 0;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (move(iron, axis, pulses[axis]) && !iron_thrown(iron, SIM_INDEX_DEAD))
            iron->inputs.axis_index |= AXIS_BIT(axis);
        sense(iron, axis);
    }
    probe_tick(iron);
    wheel_tick(iron);
}
