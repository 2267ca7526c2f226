/* Random contours, written as a CAM system would round them and run through the interpreter. */
#include "core/path/curve.h"
#include "tests/language/lathe.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOVES_MAX = 9, SAMPLES = 24, SEEDS = 400 };

#define TOLERANCE_MM 0.012

struct style {
    double least_radii, most_radii; /* a move's length */
    double most_bend, most_sweep;
    uint32_t tangent_in_4; /* how many joints of four are smooth */
};

struct sample {
    const char *control;
    double radius;
    int tip, side, count;
    struct vec before, start;
    char moves[MOVES_MAX * 80];
};

struct run {
    struct curve curve[8 * MOVES_MAX];
    int count;
    bool alarmed;
};

static double microns(double mm)
{
    return round(mm * 1000) / 1000;
}

static struct vec rounded(struct vec at)
{
    return (struct vec){microns(at.u), microns(at.v)};
}

static struct curve random_move(uint64_t *seed, const struct style *style, struct vec from,
                                struct vec heading, double radius)
{
    double length = radius * random_between(seed, style->least_radii, style->most_radii);
    int turn = random_below(seed, 2) ? 0 : random_below(seed, 2) ? 1 : -1;
    double arc_radius = random_below(seed, 8) ? length : radius;
    struct vec centre = vec_step(from, vec_left(heading), turn * arc_radius);
    double sweep = turn * random_between(seed, 0.1, style->most_sweep);

    if (!turn)
        return (struct curve){.from = from, .to = vec_step(from, heading, length)};
    return (struct curve){from, vec_add(centre, vec_rotate(vec_subtract(from, centre), sweep)),
                          centre, turn};
}

static void write_move(FILE *text, const struct curve *move)
{
    struct vec to = rounded(move->to);
    struct vec way = vec_subtract(rounded(move->centre), rounded(move->from));

    fprintf(text, "G%d X%.3f Z%.3f", move->turn ? 2 + (move->turn > 0) : 1, 2 * to.v, to.u);
    if (move->turn)
        fprintf(text, " I%.3f K%.3f", way.v, way.u);
}

static struct sample random_sample(uint64_t seed, const struct style *style)
{
    struct sample sample = {.control = random_below(&seed, 2) ? "c1000t" : "k1000t"};
    FILE *text = fmemopen(sample.moves, sizeof sample.moves, "w");
    struct vec at = sample.start = (struct vec){-50, 100};
    struct vec heading = vec_rotate((struct vec){1, 0}, random_between(&seed, 0, 2 * PI));

    sample.before = vec_step(at, heading, -20);
    sample.radius = microns(random_between(&seed, 0.2, 3));
    sample.tip = (int)random_below(&seed, 10);
    sample.side = random_below(&seed, 2) ? 1 : -1;
    sample.count = 3 + (int)random_below(&seed, MOVES_MAX - 2);
    for (int i = 0; i < sample.count; i++) {
        struct curve move = random_move(&seed, style, at, heading, sample.radius);

        write_move(text, &move);
        if (i + 1 < sample.count && !random_below(&seed, 8))
            fprintf(text, " ,%c%.3f", "CR"[random_below(&seed, 2)],
                    sample.radius * random_between(&seed, 0.1, 1.5));
        fputc('\n', text);
        at = move.to;
        heading = curve_heading(&move, at);
        if (random_below(&seed, 4) >= style->tangent_in_4)
            heading = vec_rotate(heading, random_between(&seed, -1, 1) * style->most_bend);
    }
    fclose(text);
    return sample;
}

/* The moves of the nose's centre. With no radius they are the contour, its corners cut. */
static struct run run_sample(const struct sample *sample, double radius)
{
    static const struct vec tips[10] = {{0, 0}, {1, 1}, {-1, 1}, {-1, -1}, {1, -1},
                                        {1, 0}, {0, 1}, {-1, 0}, {0, -1},  {0, 0}};
    struct vec tip = vec_scale(tips[sample->tip], radius);
    char settings[80];
    char program[sizeof sample->moves + 120];
    struct run run = {0};

    snprintf(settings, sizeof settings, "switch.extended=1 offset.1.r=%.3f offset.1.t=%d", radius,
             sample->tip);
    snprintf(program, sizeof program,
             "T0101 F100.\nG0 X%.3f Z%.3f\nG%d G0 X%.3f Z%.3f\n%sG40 G0 X0 Z0\n",
             2 * sample->before.v, sample->before.u, sample->side > 0 ? 41 : 42,
             2 * sample->start.v, sample->start.u, sample->moves);

    const struct toolpath *path = toolpath_of(sample->control, settings, program);

    for (size_t i = 0; i < path->count; i++) {
        const struct traced_op *traced = &path->ops[i];

        if (traced->op.kind != OP_LINE && traced->op.kind != OP_ARC)
            continue;

        struct curve move = curve_of_move(&traced->from, &traced->op, PLANE_ZX);

        run.curve[run.count++] =
            (struct curve){vec_subtract(move.from, tip), vec_subtract(move.to, tip),
                           vec_subtract(move.centre, tip), move.turn};
    }
    run.alarmed = path->alarm.fault != FAULT_NONE;
    return run;
}

static bool chords_cross(struct vec a, struct vec b, struct vec c, struct vec d)
{
    struct vec first = vec_subtract(b, a);
    struct vec second = vec_subtract(d, c);

    return vec_cross(first, vec_subtract(c, a)) * vec_cross(first, vec_subtract(d, a)) < 0 &&
           vec_cross(second, vec_subtract(a, c)) * vec_cross(second, vec_subtract(b, c)) < 0;
}

/* Such a contour bounds no part. */
static bool crosses_itself(const struct run *contour)
{
    static struct vec point[2 * MOVES_MAX * SAMPLES + 1];
    int count = 0;

    point[count++] = contour->curve[0].from;
    for (int i = 0; i < contour->count; i++)
        for (int n = 1; n <= SAMPLES; n++)
            if (contour->curve[i].turn || n == SAMPLES)
                point[count++] = curve_point(&contour->curve[i], (double)n / SAMPLES);
    for (int i = 1; i < count; i++)
        for (int j = i + 2; j < count; j++)
            if (chords_cross(point[i - 1], point[i], point[j - 1], point[j]))
                return true;
    return false;
}

/* One that turns through three right angles may be a spiral, whose laps are meant to overlap. */
static bool curls_up(const struct run *contour)
{
    double heading = 0;
    double least = 0;
    double most = 0;

    for (int i = 0; i < 2 * contour->count - 1; i++) {
        const struct curve *move = &contour->curve[i / 2];

        if (i % 2)
            heading += vec_angle(curve_heading(move, move->to), curve_heading(move + 1, move->to));
        else if (move->turn)
            heading += move->turn * curve_sweep(move);
        least = fmin(least, heading);
        most = fmax(most, heading);
    }
    return most - least > 3 * PI / 2 - 0.02;
}

static double distance_to(const struct run *contour, int first, int end, struct vec at)
{
    double least = INFINITY;

    for (int i = first; i < end; i++)
        least = fmin(least, curve_distance(&contour->curve[i], at));
    return least;
}

static double off_circle_mm(const struct curve *move)
{
    return move->turn ? fabs(curve_radius(move) - vec_distance(move->to, move->centre)) : 0;
}

/* The tool never enters a wall, and is never farther off than the mitre of a square corner.
 * With `leads`, the moves that may lead in and out do not count as walls. */
static const char *fault_of(const struct run *contour, const struct run *track,
                            const struct sample *sample, bool leads)
{
    double radius = sample->radius;
    int first = leads ? 1 + (contour->curve[1].turn == sample->side) : 0;

    for (int i = 0; i < track->count; i++) {
        if (off_circle_mm(&track->curve[i]) > 0.005)
            return "an arc's radii differ";
        for (int n = 0; n <= SAMPLES; n++) {
            struct vec at = curve_point(&track->curve[i], (double)n / SAMPLES);

            if (distance_to(contour, first, contour->count - leads, at) < radius - TOLERANCE_MM)
                return "the tool cuts into the contour";
            if (distance_to(contour, 0, contour->count, at) > radius * sqrt(2) + TOLERANCE_MM)
                return "the tool strays from the contour";
        }
    }
    return NULL;
}

/* Returns the share of contours that ran without an alarm. */
static double check_style(const struct style *style, bool leads)
{
    int tried = 0;
    int ran = 0;

    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        struct sample sample = random_sample(seed, style);
        struct run contour = run_sample(&sample, 0);

        if (contour.alarmed || curls_up(&contour) || crosses_itself(&contour))
            continue;

        struct run track = run_sample(&sample, sample.radius);
        const char *fault = track.alarmed ? NULL : fault_of(&contour, &track, &sample, leads);

        tried++;
        ran += !track.alarmed;
        if (fault) {
            printf("\nseed %u: %s, R%.3f, side %d: %s\n%s", (unsigned)seed, sample.control,
                   sample.radius, sample.side, fault, sample.moves);
            CU_FAIL("the compensated path is wrong");
        }
    }
    return (double)ran / tried;
}

TEST(cutter_property, a_roomy_contour_is_cut_at_one_radius)
{
    CU_ASSERT(check_style(&(struct style){6, 15, 0.9, 0.6, 1}, false) > 0.7);
}

TEST(cutter_property, smooth_joints_survive_rounding)
{
    CU_ASSERT(check_style(&(struct style){1.1, 8, 0, 0.7, 4}, false) > 0.9);
}

TEST(cutter_property, tiny_moves_are_cut_at_one_radius_or_alarm)
{
    CU_ASSERT(check_style(&(struct style){0.005, 0.3, 0.1, 0.5, 2}, false) > 0.05);
}

TEST(cutter_property, a_cramped_contour_is_cut_at_one_radius_or_alarms)
{
    CU_ASSERT(check_style(&(struct style){0.1, 5, PI, 3.5, 1}, true) > 0.05);
}
