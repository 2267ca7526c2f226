/* Random paths on random machines, with an operator who cannot leave the switches alone. */
#include "core/path/curve.h"
#include "tests/support/motion_rig.h"
#include "tests/support/test.h"

enum { MOVES = 400, RUNS = 8, PATIENCE_TICKS = 3000000 };

struct job {
    uint64_t seed;
    struct point starts[MOVES + 1];
    struct op ops[MOVES];
};

static double random_scale(uint64_t *seed, double low, double high)
{
    return exp(random_between(seed, log(low), log(high)));
}

static nm_t microns(double mm)
{
    return 1000 * (nm_t)round(mm * 1000);
}

static void make_arc(struct op *op, const struct point *from, double size, uint64_t *seed)
{
    enum plane plane = random_below(seed, 3);
    struct vec radius = vec_rotate((struct vec){size + 0.01, 0}, random_between(seed, 0, 2 * PI));
    struct vec centre = vec_subtract(vec_of_point(from, plane), radius);

    op->kind = OP_ARC;
    op->flags |= random_below(seed, 2) ? OP_CLOCKWISE : 0;
    op->move.plane = plane;
    op->move.centre[0] = nm_from_mm(centre.u);
    op->move.centre[1] = nm_from_mm(centre.v);
    radius =
        vec_rotate(radius, random_between(seed, 0.05, 3) * (op->flags & OP_CLOCKWISE ? -1 : 1));
    op->move.to = *from;
    op->move.to.axis[plane_first(plane)] = microns(centre.u + radius.u);
    op->move.to.axis[plane_second(plane)] = microns(centre.v + radius.v);
    op->move.to.axis[plane_normal(plane)] += microns(random_below(seed, 2) * size);
}

/* Stretches of like moves, from smooth curves of tiny lines to jagged ones of long lines. */
static void make_job(struct job *job)
{
    uint64_t *seed = &job->seed;
    double heading[AXIS_MAX] = {1};
    double size = 1, wander = 1, feed = 1000;

    for (int n = 0; n < MOVES; n++) {
        struct op *op = &job->ops[n];
        unsigned kind = random_below(seed, 100);
        double length = 0;

        if (n == 0 || random_below(seed, 30) == 0) {
            size = random_scale(seed, 0.002, 4);
            wander = random_scale(seed, 0.002, 3);
            feed = random_scale(seed, 1000, 20000);
        }
        *op = rig_move(OP_LINE, 0, 0, 0, feed, kind == 99 ? OP_EXACT_STOP : 0);
        op->mark.place.line = n;
        for (int i = 0; i < AXIS_MAX; i++) {
            heading[i] += random_between(seed, -wander, wander);
            length = hypot(length, heading[i]);
        }
        for (int i = 0; i < AXIS_MAX; i++) {
            heading[i] /= length;
            op->move.to.axis[i] = job->starts[n].axis[i] + microns(heading[i] * size);
        }
        if (kind < 4 || (kind < 40 && wander > 0.5))
            make_arc(op, &job->starts[n], size, seed);
        else if (kind == 40)
            op->kind = OP_RAPID;
        else if (kind == 41 || kind == 42)
            op->kind = OP_NOTHING;
        job->starts[n + 1] = op_is_move(op) ? op->move.to : job->starts[n];
    }
}

static double distance_at(const struct job *job, int n, const struct point *at, double part)
{
    const struct op *op = &job->ops[n];
    const struct point *from = &job->starts[n];
    struct point on;
    double sum = 0;

    for (int i = 0; i < AXIS_MAX; i++)
        on.axis[i] = from->axis[i] + (nm_t)((double)(from[1].axis[i] - from->axis[i]) * part);
    if (op->kind == OP_ARC) {
        struct curve arc = curve_of_move(from, op, op->move.plane);

        vec_into_point(curve_point(&arc, part), op->move.plane, &on);
    }
    for (int i = 0; i < AXIS_MAX; i++)
        sum += mm_from_nm(on.axis[i] - at->axis[i]) * mm_from_nm(on.axis[i] - at->axis[i]);
    return sqrt(sum);
}

/* By ternary search, which is sound near an arc of less than half a turn. */
static bool is_near_move(const struct job *job, int n, const struct point *at, double tolerance)
{
    double low = 0, high = 1;

    for (int i = 0; i < 30; i++) {
        double third = (high - low) / 3;
        double early = distance_at(job, n, at, low + third);
        double late = distance_at(job, n, at, high - third);

        if (fmin(early, late) <= tolerance)
            return true;
        if (early < late)
            high -= third;
        else
            low += third;
    }
    return false;
}

static bool is_on_path(const struct job *job, const struct rig *rig)
{
    const struct motion_block *block = motion_current(&rig->motion);
    struct point at = motion_position(&rig->motion);

    for (int n = block ? (int)block->mark.place.line : 0; n >= 0; n--)
        if (is_near_move(job, n, &at, rig->motion.limits.tolerance))
            return true;
    return false;
}

static struct rig *random_machine(uint64_t *seed)
{
    double accel = random_scale(seed, 200, 5000);
    struct rig *rig = rig_lathe();

    for (int i = 0; i < AXIS_MAX; i++) {
        rig_set(rig, SETTING_OWN_SPEED_MM_PER_MIN + i, random_scale(seed, 2000, 30000));
        rig_set(rig, SETTING_OWN_ACCEL_MM_PER_S2 + i, accel * random_between(seed, 0.5, 1));
        rig_set(rig, SETTING_OWN_JERK_MM_PER_S3 + i, accel * random_scale(seed, 40, 400));
    }
    rig_set(rig, SETTING_AXIS_COUNT, AXIS_MAX);
    rig_set(rig, SETTING_OWN_PATH_TOLERANCE_MM, random_scale(seed, 0.003, 0.1));
    return rig;
}

static void meddle(struct rig *rig, uint64_t *seed)
{
    struct rates rates = {.feed_override = (float)random_below(seed, 16) / 10,
                          .rapid_override = (float)random_below(seed, 5) / 4,
                          .single_block = random_below(seed, 6) == 0};

    switch (random_below(seed, 120)) {
    case 0:
        motion_hold(&rig->motion);
        break;
    case 1:
    case 2:
        motion_set_rates(&rig->motion, &rates);
        break;
    case 3:
    case 4:
    case 5:
    case 6:
        motion_resume(&rig->motion);
        break;
    default:
        break;
    }
}

/* `supply` is the chance in 100 that a tick brings one more op. */
static void run_job(uint64_t seed, bool meddling, unsigned supply, long abort_at)
{
    static struct job job;
    int pushed = 0, strays = 0, bad_stops = 0;

    job.seed = seed;

    struct rig *rig = random_machine(&job.seed);
    struct motion *motion = &rig->motion;

    make_job(&job);
    while ((pushed < MOVES || motion_state(motion) != MOTION_IDLE) && rig->ticks < PATIENCE_TICKS) {
        while (pushed < MOVES && random_below(&job.seed, 100) < supply &&
               motion_push(motion, &job.ops[pushed]))
            pushed++;
        if (meddling)
            meddle(rig, &job.seed);
        if (rig->ticks == abort_at) {
            motion_abort(motion);
            pushed = MOVES;
        }
        rig_tick(rig);
        strays += rig->ticks % 7 == 0 && !is_on_path(&job, rig);
        if (motion_state(motion) == MOTION_BLOCK_STOP) {
            struct point at = motion_position(motion);

            bad_stops +=
                !point_equal(&at, &job.starts[motion_current(motion)->mark.place.line + 1]);
        }
    }

    struct point end = motion_position(motion);

    EXPECT_EQUAL(motion_state(motion), MOTION_IDLE);
    EXPECT_EQUAL(strays, 0);
    EXPECT_EQUAL(bad_stops, 0);
    CU_ASSERT(abort_at >= 0 || point_equal(&end, &job.starts[MOVES]));
    rig_expect_limits_held(rig);
}

TEST(motion_property, any_path_keeps_the_limits_and_the_tolerance)
{
    for (uint64_t run = 0; run < RUNS; run++)
        run_job(run, false, 100, -1);
}

TEST(motion_property, so_it_does_through_holds_overrides_and_single_block)
{
    for (uint64_t run = 0; run < RUNS; run++)
        run_job(100000 + run, true, 100, -1);
}

TEST(motion_property, so_it_does_when_ops_come_slowly)
{
    for (uint64_t run = 0; run < RUNS; run++)
        run_job(200000 + run, run % 2, 5 + run * 13 % 60, -1);
}

TEST(motion_property, so_it_does_through_an_abort)
{
    for (uint64_t run = 0; run < RUNS; run++)
        run_job(300000 + run, true, 100, (long)(run * 137 % 2000));
}

/* Long lines, so that the slides brake into the corners as hard as they may. */
TEST(motion_property, corners_of_any_angle_and_spacing_keep_the_tolerance)
{
    static struct job job;
    int strays = 0;

    for (int run = 0; run < 8 * RUNS; run++) {
        struct rig *rig = random_machine(&job.seed);
        struct vec way = vec_rotate((struct vec){1, 0}, random_between(&job.seed, 0, 2 * PI));
        struct vec at = {0, 0};
        double turn = random_between(&job.seed, 0, 2);
        double between = random_scale(&job.seed, 0.003, 3);

        for (int n = 0; n < 5; n++) {
            at = vec_step(at, way, n % 4 ? between : 10);
            way = vec_rotate(way, run % 2 && n % 2 ? -turn : turn);
            job.ops[n] = rig_move(OP_LINE, at.u, at.v, 0, 8000, 0);
            job.ops[n].mark.place.line = n;
            job.starts[n + 1] = job.ops[n].move.to;
            rig_push(rig, job.ops[n]);
        }
        while (motion_state(&rig->motion) == MOTION_RUNNING && rig->ticks < PATIENCE_TICKS) {
            rig_tick(rig);
            strays += !is_on_path(&job, rig);
        }
        rig_expect_limits_held(rig);
    }
    EXPECT_EQUAL(strays, 0);
}
