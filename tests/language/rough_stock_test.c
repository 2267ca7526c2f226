/* G71 and G72 over random profiles, against a model of the stock. The model is turned so that the
 * cycle starts at (0, 0), cuts toward +u and has the stock below it. The tool clears all that is
 * above its tip. */
#include "core/path/curve.h"
#include "tests/language/lathe.h"

#include <stdio.h>

enum { SEEDS = 400, ELEMENTS_MAX = 10, COLUMNS_MAX = 1400 };

#define COLUMN_MM 0.1
#define AIR_MM 1.0 /* from the start to the stock's face */
#define SLACK_MM 0.003

struct part {
    bool facing, pockets;
    int along, up;
    struct vec start; /* Z, and X as a radius */
    struct vec allowance;
    double depth, lift;
    struct curve element[ELEMENTS_MAX];
    int count;
    double stock[COLUMNS_MAX];
    int columns;
};

/* Round numbers put corners and lands exactly on the levels, where mistakes are likeliest. */
static double random_steps(uint64_t *seed, uint32_t most, double step)
{
    return (1 + random_below(seed, most)) * step;
}

static int random_sign(uint64_t *seed)
{
    return random_below(seed, 2) ? 1 : -1;
}

static struct curve random_arc(uint64_t *seed, struct vec from, bool pockets)
{
    static const struct vec rim[] = {{-5, 0}, {-4, 3}, {-3, 4}, {0, 5}, {3, 4}, {4, 3}, {5, 0}};
    int turn = random_sign(seed);
    double scale = random_steps(seed, 10, 0.1);
    uint32_t first = pockets ? random_below(seed, 6) : random_below(seed, 3) + (turn > 0 ? 3 : 0);
    uint32_t last = first + 1 + random_below(seed, (pockets || turn > 0 ? 6 : 3) - first);
    struct vec centre = {from.u - rim[first].u * scale, from.v + turn * rim[first].v * scale};
    struct vec to = {centre.u + rim[last].u * scale, centre.v - turn * rim[last].v * scale};

    return (struct curve){from, to, centre, turn};
}

static struct curve random_element(uint64_t *seed, struct vec from, bool pockets)
{
    double run = random_steps(seed, 16, 0.5);
    double rise = random_steps(seed, 12, 0.5) * (pockets ? random_sign(seed) : 1);
    uint32_t kind = random_below(seed, 5);

    if (kind > 2)
        return random_arc(seed, from, pockets);
    return (struct curve){.from = from,
                          .to = {from.u + (kind == 0 ? 0 : run), from.v + (kind == 1 ? 0 : rise)}};
}

static void random_profile(uint64_t *seed, struct part *part)
{
    struct vec bottom = {0, -random_steps(seed, 36, 0.5)};

    part->element[0] = (struct curve){.to = bottom};
    part->element[1] = (struct curve){.from = bottom, .to = {2 * AIR_MM, bottom.v}};
    part->count = 2;
    for (uint32_t tries = random_below(seed, 20); tries && part->count < ELEMENTS_MAX; tries--) {
        const struct curve *last = &part->element[part->count - 1];
        struct curve next = random_element(seed, last->to, part->pockets);
        double top = next.turn < 0 ? next.centre.v + curve_radius(&next) : next.to.v;
        bool two_walls = next.to.u == next.from.u && last->to.u == last->from.u;

        if (top + part->allowance.v <= 0 && next.to.v > -20 && !two_walls)
            part->element[part->count++] = next;
    }
}

static void random_part(uint64_t *seed, struct part *part)
{
    *part = (struct part){0};
    part->facing = random_below(seed, 2);
    part->pockets = random_below(seed, 2);
    part->along = random_sign(seed);
    part->up = random_sign(seed);
    part->start.u = random_steps(seed, 20, 1) - 10;
    part->start.v = 120.0 * random_sign(seed);
    part->allowance.u = part->pockets ? 0 : -0.1 * random_below(seed, 4);
    part->allowance.v = 0.25 * random_below(seed, 3);
    part->depth = random_steps(seed, 8, random_below(seed, 2) ? 0.5 : 0.437);
    part->lift = 0.5 * random_below(seed, 4);
    random_profile(seed, part);
    part->columns = (int)((part->element[part->count - 1].to.u + part->allowance.u) / COLUMN_MM);
}

static struct vec to_lathe(const struct part *part, struct vec way)
{
    struct vec signed_way = {way.u * part->along, way.v * part->up};

    return part->facing ? (struct vec){signed_way.v, signed_way.u} : signed_way;
}

static struct vec to_model(const struct part *part, struct vec at)
{
    struct vec way = vec_subtract(at, part->start);

    return part->facing ? (struct vec){way.v * part->along, way.u * part->up}
                        : (struct vec){way.u * part->along, way.v * part->up};
}

static int handedness(const struct part *part)
{
    return part->along * part->up * (part->facing ? -1 : 1);
}

static void write_element(FILE *text, const struct part *part, const struct curve *element)
{
    struct vec to = vec_add(part->start, to_lathe(part, element->to));
    struct vec centre = to_lathe(part, vec_subtract(element->centre, element->from));
    int turn = element->turn * handedness(part);

    fprintf(text, "G%d X%.3f Z%.3f", turn ? 2 + (turn > 0) : 1, 2 * to.v, to.u);
    if (turn)
        fprintf(text, " I%.3f K%.3f", centre.v, centre.u);
    fputc('\n', text);
}

static void write_program(FILE *text, const struct part *part, bool enters_rapid)
{
    struct vec allowance = to_lathe(part, part->allowance);
    struct vec entry = to_lathe(part, part->element[0].to);
    int code = part->facing ? 72 : 71;

    fprintf(text, "G0 X%.3f Z%.3f\n", 2 * part->start.v, part->start.u);
    fprintf(text, "G%d %c%.3f R%.3f\n", code, part->facing ? 'W' : 'U', part->depth, part->lift);
    fprintf(text, "G%d P1 Q2 U%.3f W%.3f F90.\n", code, 2 * allowance.v, allowance.u);
    fprintf(text, "N1 G%d", !enters_rapid);
    if (part->pockets || !part->facing)
        fprintf(text, " U%.3f", 2 * entry.v);
    if (part->pockets || part->facing)
        fprintf(text, " W%.3f", entry.u);
    fputc('\n', text);
    for (int i = 1; i < part->count; i++) {
        fputs(i == part->count - 1 ? "N2 " : "", text);
        write_element(text, part, &part->element[i]);
    }
}

/* No column stands on a wall. */
static double column_at(int column)
{
    return (column + 0.37) * COLUMN_MM;
}

static bool spans(const struct curve *curve, double u)
{
    return (curve->from.u < u) != (curve->to.u < u);
}

/* Of a curve that spans `u`; an arc must advance. */
static double height_at(const struct curve *curve, double u)
{
    if (!curve->turn)
        return curve->from.v +
               (curve->to.v - curve->from.v) * (u - curve->from.u) / (curve->to.u - curve->from.u);

    double radius = curve_radius(curve);
    double aside = u - curve->centre.u;

    return curve->centre.v - curve->turn * sqrt(fmax(0, radius * radius - aside * aside));
}

/* The height of the part with its allowance. Before it there is only air. */
static double floor_at(const struct part *part, double u)
{
    for (int i = 1; i < part->count; i++)
        if (spans(&part->element[i], u - part->allowance.u))
            return height_at(&part->element[i], u - part->allowance.u) + part->allowance.v;
    return u < AIR_MM ? -INFINITY : 0;
}

static double lowest_floor_near(const struct part *part, double u)
{
    double lowest = fmin(floor_at(part, u - SLACK_MM), floor_at(part, u + SLACK_MM));

    for (int i = 1; i < part->count; i++)
        if (fabs(part->element[i].to.u + part->allowance.u - u) < SLACK_MM)
            lowest = fmin(lowest, part->element[i].to.v + part->allowance.v);
    return lowest;
}

static const char *feed(struct part *part, const struct curve *move)
{
    if (move->to.v < lowest_floor_near(part, move->to.u) - SLACK_MM)
        return "a cut ends inside the allowance";
    for (int i = 0; i < part->columns; i++) {
        if (!spans(move, column_at(i)))
            continue;
        double height = height_at(move, column_at(i));

        if (height < lowest_floor_near(part, column_at(i)) - SLACK_MM)
            return "a cut passes inside the allowance";
        if (part->stock[i] - height > part->depth + SLACK_MM)
            return "a cut is too deep";
        part->stock[i] = fmin(part->stock[i], height);
    }
    return "";
}

/* A dog-leg may pass anywhere in the box between its ends. */
static const char *rapid(const struct part *part, const struct curve *move)
{
    double lowest = fmin(move->from.v, move->to.v) + SLACK_MM;
    int near = (int)fmin(fmax(0, move->to.u / COLUMN_MM), part->columns - 1);

    if (move->to.v < move->from.v &&
        lowest < fmin(part->stock[near], part->stock[near ? near - 1 : 0]) &&
        lowest < part->stock[near + (near < part->columns - 1)])
        return "a rapid plunges into the stock";
    for (int i = 0; i < part->columns; i++)
        if (spans(move, column_at(i)) && lowest < part->stock[i])
            return "a rapid passes through the stock";
    return "";
}

static const char *machine(struct part *part, const struct toolpath *path)
{
    struct vec tool = {0, 0};

    for (int i = 0; i < part->columns; i++)
        part->stock[i] = column_at(i) < AIR_MM ? -INFINITY : fmax(0, floor_at(part, column_at(i)));
    for (size_t i = 1; i < path->count; i++) {
        const struct traced_op *traced = &path->ops[i];

        if (!op_is_move(&traced->op))
            continue;
        struct curve move = curve_of_move(&traced->from, &traced->op, PLANE_ZX);

        move = (struct curve){to_model(part, move.from), to_model(part, move.to),
                              to_model(part, move.centre), move.turn * handedness(part)};
        tool = move.to;

        const char *fault = traced->op.kind == OP_RAPID ? rapid(part, &move) : feed(part, &move);

        if (*fault)
            return fault;
    }
    for (int i = 0; i < part->columns; i++)
        if (part->stock[i] > floor_at(part, column_at(i)) + 5 * SLACK_MM)
            return "stock is left";
    return vec_length(tool) < SLACK_MM ? "" : "the tool does not return";
}

TEST(rough_stock, random_profiles_are_cleared_to_the_allowance_and_no_further)
{
    static const char *const lathes[] = {"c1000t", "ky980tc", "k1000t"};
    static struct part part;

    for (uint64_t number = 0; number < SEEDS; number++) {
        uint64_t seed = number;
        char program[2048];
        FILE *text = fmemopen(program, sizeof program, "w");

        random_part(&seed, &part);
        write_program(text, &part, random_below(&seed, 2));
        fclose(text);

        const struct toolpath *path =
            toolpath_of(lathes[number % 3], part.pockets ? "switch.extended=1" : "", program);
        const char *fault = path->alarm.fault ? path->alarm_text : machine(&part, path);

        EXPECT_TEXT(fault, "");
        if (*fault) {
            fprintf(stderr, "seed %u:\n%s%s\n", (unsigned)number, program, path->moves);
            return;
        }
    }
}
