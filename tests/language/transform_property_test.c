/* A random contour under G51 and G68 gives the plain contour's path, transformed. */
#include "core/path/curve.h"
#include "tests/language/gsk218mc.h"

#include <stdio.h>

enum { SEEDS = 240, MOVES = 6, OPS_MAX = 64, TEXT_SIZE = 1024 };

#define TOLERANCE_MM 0.001
#define DIAMETER_MM 4

struct mapping {
    struct vec scale_at, ratio, turn_at;
    double degrees;
};

static struct vec random_place(uint64_t *seed)
{
    double u = round(random_between(seed, -40, 40));

    return (struct vec){u, round(random_between(seed, -40, 40))};
}

static struct mapping random_mapping(uint64_t *seed)
{
    static const double sizes[] = {1, 0.5, 2, 2.5};
    double size = sizes[random_below(seed, COUNT_OF(sizes))];
    struct mapping mapping = {.scale_at = random_place(seed)};

    mapping.turn_at = random_place(seed);
    mapping.ratio.u = random_below(seed, 2) ? size : -size;
    mapping.ratio.v = random_below(seed, 2) ? size : -size;
    mapping.degrees = random_below(seed, 4) ? round(random_between(seed, -360, 360)) : 0;
    return mapping;
}

/* The control scales first. Turning first is the same map, and needs no rule for mirrors. */
static struct vec mapped(const struct mapping *mapping, struct vec at)
{
    struct vec spoke = vec_rotate(vec_subtract(at, mapping->turn_at), mapping->degrees * PI / 180);
    struct vec way = vec_subtract(vec_add(mapping->turn_at, spoke), mapping->scale_at);

    return vec_add(mapping->scale_at,
                   (struct vec){way.u * mapping->ratio.u, way.v * mapping->ratio.v});
}

/* Lines, arcs by R and arcs by centre, each absolute or incremental. */
static void write_move(uint64_t *seed, FILE *text, struct vec from, struct vec way)
{
    bool incremental = random_below(seed, 2);
    struct vec to = incremental ? way : vec_add(from, way);
    int turn = random_below(seed, 2) ? 1 : -1;
    struct vec centre = vec_step(vec_scale(way, 0.5), vec_left(way), turn * 1.5);
    uint32_t kind = random_below(seed, 3);

    fprintf(text, "G%d G%d X%g Y%g", incremental ? 91 : 90, kind ? 2 + (turn > 0) : 1, to.u, to.v);
    if (kind == 1)
        fprintf(text, " R%.3f", vec_length(centre));
    else if (kind == 2)
        fprintf(text, " I%g J%g", centre.u, centre.v);
    fputc('\n', text);
}

static void write_contour(uint64_t *seed, char contour[TEXT_SIZE], int cutter_code)
{
    FILE *text = fmemopen(contour, TEXT_SIZE, "w");
    struct vec at = random_place(seed);
    double heading = 0;

    fprintf(text, "G0 X%g Y%g\nG1 G%d D1 X%g\n", at.u - 30, at.v, cutter_code, at.u);
    for (int i = 0; i < MOVES; i++) {
        heading += random_between(seed, -1.5, 1.5);

        struct vec way = vec_rotate((struct vec){random_between(seed, 25, 50), 0}, heading);

        way = (struct vec){round(way.u), round(way.v)};
        write_move(seed, text, at, way);
        at = vec_add(at, way);
    }
    fputs("G91 G1 G40 X31 Y7\nM30\n", text);
    fclose(text);
}

/* Returns how many moves there were. */
static size_t trace(const char *head, const char *contour, double diameter,
                    struct op moves[OPS_MAX])
{
    char settings[64];
    char program[2 * TEXT_SIZE];
    size_t count = 0;

    snprintf(settings, sizeof settings, "offset.1.d=%g", diameter);
    snprintf(program, sizeof program, "%s%s", head, contour);

    const struct toolpath *path = toolpath_of("gsk218mc", settings, program);

    EXPECT_TEXT(path->alarm_text, "");
    for (size_t i = 0; i < path->count && count < OPS_MAX; i++)
        if (op_is_move(&path->ops[i].op))
            moves[count++] = path->ops[i].op;
    return count;
}

static void expect_mapped(const struct mapping *mapping, const struct op *plain,
                          const struct op *got)
{
    static const struct point anywhere;
    struct curve before = curve_of_move(&anywhere, plain, PLANE_XY);
    struct curve after = curve_of_move(&anywhere, got, PLANE_XY);

    EXPECT_EQUAL(got->kind, plain->kind);
    EXPECT_EQUAL(after.turn, mapping->ratio.u * mapping->ratio.v < 0 ? -before.turn : before.turn);
    EXPECT_NEAR(vec_distance(after.to, mapped(mapping, before.to)), 0, TOLERANCE_MM);
    if (before.turn)
        EXPECT_NEAR(vec_distance(after.centre, mapped(mapping, before.centre)), 0, TOLERANCE_MM);
}

TEST(transform_property, scaled_mirrored_and_rotated_paths_are_the_plain_path_mapped)
{
    for (uint64_t start = 1; start <= SEEDS; start++) {
        uint64_t seed = start;
        struct mapping mapping = random_mapping(&seed);
        char contour[TEXT_SIZE];
        char head[160];
        struct op plain[OPS_MAX];
        struct op got[OPS_MAX];

        write_contour(&seed, contour, 40 + (int)(start % 3));
        snprintf(head, sizeof head, "G51 X%g Y%g I%g J%g\nG68 X%g Y%g R%g\n", mapping.scale_at.u,
                 mapping.scale_at.v, mapping.ratio.u, mapping.ratio.v, mapping.turn_at.u,
                 mapping.turn_at.v, mapping.degrees);

        /* The tool is not scaled, so the plain run needs one that the scaling makes as large. */
        size_t count = trace("", contour, DIAMETER_MM / fabs(mapping.ratio.u), plain);
        size_t got_count = trace(head, contour, DIAMETER_MM, got);

        CU_ASSERT(count > MOVES);
        EXPECT_EQUAL(got_count, count);
        for (size_t i = 0; i < count && i < got_count; i++)
            expect_mapped(&mapping, &plain[i], &got[i]);
    }
}
