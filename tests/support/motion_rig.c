#include "tests/support/motion_rig.h"

#include <string.h>

#include "tests/support/test.h"

enum { PATIENCE_TICKS = 2000000, ENCODER_COUNTS = 4096 };

struct rig *rig_lathe(void)
{
    static struct rig rig;

    memset(&rig, 0, sizeof rig);
    data_init(&rig.data, control_find("c1000t"));
    motion_init(&rig.motion, rig.blocks, RIG_BLOCKS, &rig.data);
    return &rig;
}

void rig_set(struct rig *rig, int setting, double value)
{
    rig->data.setting[setting] = value;
    CU_ASSERT(motion_configure(&rig->motion, &rig->data));
}

struct rig *rig_with_limits(double mm_per_min, double accel, double jerk, double tolerance)
{
    struct rig *rig = rig_lathe();

    for (int i = 0; i < AXIS_MAX; i++) {
        rig_set(rig, SETTING_OWN_SPEED_MM_PER_MIN + i, mm_per_min);
        rig_set(rig, SETTING_OWN_ACCEL_MM_PER_S2 + i, accel);
        rig_set(rig, SETTING_OWN_JERK_MM_PER_S3 + i, jerk);
    }
    rig_set(rig, SETTING_OWN_PATH_TOLERANCE_MM, tolerance);
    return rig;
}

void rig_tick(struct rig *rig)
{
    motion_tick(&rig->motion, floor(rig->spindle_turns * ENCODER_COUNTS) / ENCODER_COUNTS);
    rig->spindle_turns += rig->spindle_rpm / 60000;
    rig->ticks++;

    struct point position = motion_position(&rig->motion);

    for (int i = 0; i < AXIS_MAX; i++) {
        nm_t value = position.axis[i];
        double scale = 1 / NM_PER_MM;

        rig->pulses[i] += motion_pulses(&rig->motion, i);
        for (int order = 0; order < 3; order++) {
            nm_t change = value - rig->last[order][i];

            rig->last[order][i] = value;
            value = change;
            scale *= 1000;
            /* Each difference doubles the nanometre that rounding may add. */
            rig->peak[order][i] =
                fmax(rig->peak[order][i], (fabs((double)change) - (2 << order)) * scale);
        }
    }
}

void rig_wait(struct rig *rig, int ticks)
{
    while (ticks-- > 0)
        rig_tick(rig);
}

void rig_push(struct rig *rig, struct op op)
{
    for (long waited = 0; !motion_push(&rig->motion, &op); waited++) {
        if (waited == PATIENCE_TICKS) {
            CU_FAIL_FATAL("the look-ahead never has room");
        }
        rig_tick(rig);
    }
}

long rig_settle(struct rig *rig)
{
    long start = rig->ticks;

    while (motion_state(&rig->motion) == MOTION_RUNNING && rig->ticks - start < PATIENCE_TICKS)
        rig_tick(rig);
    CU_ASSERT(motion_state(&rig->motion) != MOTION_RUNNING);
    return rig->ticks - start;
}

double rig_mm(const struct rig *rig, enum axis axis)
{
    return mm_from_nm(motion_position(&rig->motion).axis[axis]);
}

void rig_expect_limits_held(const struct rig *rig)
{
    const struct limits *limits = &rig->motion.limits;

    for (int i = 0; i < AXIS_MAX; i++) {
        double jerk = data_setting(&rig->data, SETTING_OWN_JERK_MM_PER_S3 + i);

        EXPECT_NEAR(rig->peak[0][i], 0, limits->speed[i] * 1.0001);
        EXPECT_NEAR(rig->peak[1][i], 0, limits->accel[i] * 1.001);
        if (jerk > 0)
            EXPECT_NEAR(rig->peak[2][i], 0, jerk * 1.001);
    }
}

void rig_expect_at(const struct rig *rig, double x, double y, double z)
{
    EXPECT_NEAR(rig_mm(rig, AXIS_X), x, 1e-9);
    EXPECT_NEAR(rig_mm(rig, AXIS_Y), y, 1e-9);
    EXPECT_NEAR(rig_mm(rig, AXIS_Z), z, 1e-9);
}

struct op rig_move(enum op_kind kind, double x, double y, double z, double feed, unsigned flags)
{
    struct op op = {.kind = kind, .flags = flags | OP_BLOCK_END};

    op.move.to = (struct point){{nm_from_mm(x), nm_from_mm(y), nm_from_mm(z)}};
    op.move.feed = feed;
    if (kind == OP_THREAD)
        op.move.lead_axis = AXIS_MAX;
    return op;
}
