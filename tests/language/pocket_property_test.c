/* Random pockets and finishing cuts: the tool sweeps all of the shape and nothing beyond it. */
#include "core/path/curve.h"
#include "tests/language/gsk218mc.h"

#include <stdio.h>

enum { SEEDS = 60, SAMPLES = 16, PROBES = 120 };

#define TOLERANCE_MM 0.002
#define R_LEVEL_MM 2.0

/* A rectangle with round corners, or a circle. */
struct shape {
    struct vec centre, half;
    double corner;
};

struct job {
    struct shape shape;
    double tool, bottom;
    char words[160];
};

static double size_between(uint64_t *seed, double low, double high)
{
    return round(random_between(seed, low, high) * 100) / 100;
}

/* Negative inside. */
static double beyond_wall(const struct shape *shape, struct vec at)
{
    double u = fabs(at.u - shape->centre.u) - shape->half.u + shape->corner;
    double v = fabs(at.v - shape->centre.v) - shape->half.v + shape->corner;

    return hypot(fmax(u, 0), fmax(v, 0)) + fmin(fmax(u, v), 0) - shape->corner;
}

static struct job random_job(uint64_t *seed, bool is_round)
{
    struct job job = {.tool = size_between(seed, 1, 6)};
    struct shape *shape = &job.shape;

    job.bottom = -size_between(seed, 0.5, 6);
    shape->centre.u = size_between(seed, -50, 50);
    shape->centre.v = size_between(seed, -50, 50);
    shape->half.u = size_between(seed, (is_round ? 1.05 : 2.55) * job.tool, 8 * job.tool);
    shape->half.v = is_round ? shape->half.u : size_between(seed, 2.55 * job.tool, 8 * job.tool);
    if (is_round)
        shape->corner = shape->half.u;
    else if (random_below(seed, 3))
        shape->corner =
            size_between(seed, job.tool + 0.01, fmin(shape->half.u, shape->half.v) - 0.01);
    return job;
}

static const struct toolpath *run(const struct job *job, int code, double start_x)
{
    const struct shape *shape = &job->shape;
    double widths = code < 33 ? 1 : 2;
    char settings[40];
    char program[320];

    snprintf(settings, sizeof settings, "offset.1.d=%.2f", 2 * job->tool);
    snprintf(program, sizeof program, "S900 M3\nG0 Z20\nG%d X%.2f Y%.2f Z%.2f R2 I%.2f %s D1\nM30",
             code, start_x, shape->centre.v, job->bottom, widths * shape->half.u, job->words);

    const struct toolpath *path = toolpath_of("gsk218mc", settings, program);

    EXPECT_TEXT(path->alarm_text, "");
    return path;
}

static double level_mm(const struct point *point)
{
    return mm_from_nm(point->axis[AXIS_Z]);
}

/* `side` is 1 if the tool works outside the shape and -1 if inside. */
static void expect_no_gouge(const struct job *job, const struct toolpath *path, int side)
{
    double floor_mm = R_LEVEL_MM;
    double least_room = INFINITY;

    for (size_t i = 0; i < path->count; i++) {
        const struct traced_op *move = &path->ops[i];

        if (!op_is_move(&move->op) || i < 3)
            continue;

        struct curve curve = curve_of_move(&move->from, &move->op, PLANE_XY);
        double to = level_mm(&move->op.move.to);

        if (move->op.kind == OP_RAPID) {
            CU_ASSERT(to >= floor_mm);
            CU_ASSERT(curve_length(&curve) == 0 || fmin(to, level_mm(&move->from)) >= R_LEVEL_MM);
            continue;
        }
        floor_mm = fmin(floor_mm, to);
        for (int k = 0; k <= SAMPLES; k++)
            least_room =
                fmin(least_room,
                     side * beyond_wall(&job->shape, curve_point(&curve, (double)k / SAMPLES)));
    }
    EXPECT_NEAR(least_room, job->tool, TOLERANCE_MM);
    EXPECT_NEAR(floor_mm, job->bottom, 1e-6);
}

static bool is_swept(const struct job *job, const struct toolpath *path, struct vec at,
                     double level)
{
    for (size_t i = 0; i < path->count; i++) {
        const struct traced_op *move = &path->ops[i];

        if ((move->op.kind != OP_LINE && move->op.kind != OP_ARC) ||
            fabs(level_mm(&move->from) - level) > 1e-6 ||
            fabs(level_mm(&move->op.move.to) - level) > 1e-6)
            continue;

        struct curve curve = curve_of_move(&move->from, &move->op, PLANE_XY);

        if (curve_distance(&curve, at) <= job->tool + TOLERANCE_MM)
            return true;
    }
    return false;
}

/* A point on a random ray, `share` of the way from the middle to the wall. */
static struct vec toward_wall(uint64_t *seed, const struct shape *shape, double share)
{
    struct vec way = vec_rotate((struct vec){1, 0}, random_between(seed, 0, 2 * PI));
    double low = 0;
    double high = vec_length(shape->half);

    for (int i = 0; i < 30; i++) {
        double middle = (low + high) / 2;

        *(beyond_wall(shape, vec_step(shape->centre, way, middle)) < 0 ? &low : &high) = middle;
    }
    return vec_step(shape->centre, way, low * share);
}

/* An inner corner is no sharper than the tool. */
static struct shape within_reach(const struct job *job)
{
    struct shape shape = job->shape;

    shape.corner = fmax(shape.corner, job->tool);
    return shape;
}

TEST(pocket_property, every_floor_is_cleared_and_nothing_outside_is_cut)
{
    for (uint64_t start = 1; start <= SEEDS; start++) {
        uint64_t seed = start;
        bool is_round = start % 2;
        struct job job = random_job(&seed, is_round);
        struct shape shape = within_reach(&job);
        double step = size_between(&seed, 0.8 * job.tool, 1.98 * job.tool);
        int left = 0;

        snprintf(job.words, sizeof job.words, "J%.2f U%.2f L%.2f W3 Q2 V0.5", 2 * shape.half.v,
                 job.shape.corner, step);

        const struct toolpath *path =
            run(&job, (is_round ? 22 : 33) + (int)random_below(&seed, 2), shape.centre.u);

        expect_no_gouge(&job, path, -1);
        for (int i = 0; i < PROBES; i++) {
            struct vec at = toward_wall(&seed, &shape, fmin(1, random_between(&seed, 0, 1.2)));

            for (int layer = 0; layer < 4; layer++)
                left += !is_swept(&job, path, at, fmax(job.bottom, -1 - 2 * layer));
        }
        EXPECT_EQUAL(left, 0);
    }
}

/* Writes the words that place the start point, and returns how far it lies from the middle. */
static double place_lead(uint64_t *seed, struct job *job, bool is_round, int side)
{
    struct vec half = job->shape.half;
    double lead = job->tool + size_between(seed, 0.01, fmin(half.u, half.v) - job->tool - 0.02);

    if (is_round)
        snprintf(job->words, sizeof job->words, "J%.2f", side > 0 ? lead : half.u - lead);
    else
        snprintf(job->words, sizeof job->words, "J%.2f U%.2f L%.2f", 2 * half.v, job->shape.corner,
                 lead);
    return half.u + side * lead;
}

TEST(pocket_property, a_finishing_cut_touches_the_whole_wall_and_never_enters_it)
{
    static const int codes[] = {24, 25, 26, 32, 35, 36, 37, 38};

    for (uint64_t start = 0; start < SEEDS; start++) {
        uint64_t seed = start + 1;
        bool is_round = start % 8 < 4;
        int side = start % 4 < 2 ? -1 : 1;
        struct job job = random_job(&seed, is_round);
        struct shape shape = side < 0 ? within_reach(&job) : job.shape;
        double from_middle = place_lead(&seed, &job, is_round, side);
        const struct toolpath *path = run(&job, codes[start % 8], shape.centre.u + from_middle);
        int left = 0;

        expect_no_gouge(&job, path, side);
        for (int i = 0; i < PROBES; i++)
            left += !is_swept(&job, path, toward_wall(&seed, &shape, 1), job.bottom);
        EXPECT_EQUAL(left, 0);
    }
}
