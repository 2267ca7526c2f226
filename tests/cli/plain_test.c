/* `swarf trace` as plain G-code, fed back in. SWARF_ROUNDS sets how many random programs. */
#include "core/path/curve.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"
#include "tests/support/toolpath.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 6, PIECES = 10, PROGRAM_SIZE = 8192, EVENTS_MAX = 20000, WORDS_MAX = 32 };

#define ROUNDING_MM 0.0011

/* In a piece, ~ is a length from 1 to 9, and ^ a whole number from 1 to 3. A piece starts at the
 * same point in G00, and ends with its modes off. */
static const char *const lathe_pieces[] = {
    "G01 U-~ W-~ F1^0.\nG02 U10. W-5. R1~",
    "G99 G90 U-~ W-1~ R-0.^ F0.^\nU-1~\nG00 G98",
    "G94 U-1~ W-~ F90.",
    "G42 G00 U-~ W-1.\nG01 W-~ F80.\nU~ W-~\nG03 U8. W-4. R4.\nG40 G00 U1~",
    "G71 U^. R0.5\nG71 P%1 Q%2 U0.4 W0.1 F100.\nN%1 G00 X2~\nG01 W-~\nN%2 X58. W-~\nG70 P%1 Q%2",
    "G75 R0.3\nG75 U-~ W-~ P^000 Q^000 F50.",
    "G76 P011060 Q80 R0.04\nG76 U-1~ W-1~ P900 Q^50 F1.^",
    "G92 U-~ W-1~ F^. L^",
    "G32 W-~ F^.\nU1. W-~",
    "T0^0^\nG04 P^00",
    "G50 U~ W-~\nG55\nG00 W-~",
    "G50 S^000\nG96 S1^0\nG01 U-~ F100.\nG97 S300",
    "G65 H01 P#500 Q^\nG01 W-#500 F100.",
    "G28 U~ W0",
    NULL,
};

static const char *const mill_pieces[] = {
    "G01 X~ Y-~ Z-~ F^00.\nG02 I~ J-~",
    "G18 G91 G03 X4. Z-4. R1~ F300.\nG19 G02 Y4. Z4. R-1~\nG17 G90",
    "G41 G01 X~ Y~ D^ F200.\nY3~\nG02 X4~ Y3~ R40.\nG01 Y-1~\nG40 X8~",
    "G99 G83 X~ Y~ Z-~ R2. Q^. F100.\nX1~\nG80",
    "G98 G82 X~ Z-~ R2. P^00 F100.\nG80",
    "G84 X~ Z-~ R2. F^00.\nG80",
    "G74 Y~ Z-~ R2. F^00.\nG80\nM03",
    "G86 X~ Z-~ R2. F^00.\nG80",
    "G76 X~ Z-~ R2. Q0.^ F^00.\nG80",
    "T^ M06\nG43 Z1~ H^\nG49",
    "G5^ G00 X~\nG54",
    "G92 X~ Y~",
    "G65 H01 P#101 Q^\nG01 X#101 F100.",
    "G91 G28 Z~\nG90",
    NULL,
};

static const struct shop {
    const char *settings, *start;
    const char *const *pieces;
} shops[] = {
    [MACHINE_LATHE] = {"offset.1.r=0.4 offset.1.t=3 offset.2.x=-7.003 offset.3.z=-4.5 "
                       "offset.3.r=0.8 work.g55.z=-20 work.g54.x=-3",
                       "G00 X60. Z2.", lathe_pieces},
    [MACHINE_MILL] = {"switch.extended=1 offset.1.d=3 offset.2.d=4.001 offset.2.h=-9 "
                      "work.g55.x=-20 work.g54.y=-3",
                      "G00 X0 Y0 Z20.", mill_pieces},
};

static void add_piece(struct text *text, const char *piece, unsigned nth, uint64_t *seed)
{
    for (; *piece; piece++) {
        if (*piece == '~')
            text_add_fixed(text, random_between(seed, 1, 9), 3);
        else if (*piece == '%')
            text_add_whole(text, 10 * nth + (unsigned)(*++piece - '0'), 1);
        else if (*piece == '^' && piece[-1] == '5')
            text_add_whole(text, 4 + random_below(seed, 3), 1);
        else if (*piece == '^')
            text_add_whole(text, 1 + random_below(seed, 3), 1);
        else
            text_add_char(text, *piece);
    }
    text_add_char(text, '\n');
}

static struct outcome plain_of(const char *control, const char *settings, const char *program)
{
    static char copy[PROGRAM_SIZE];
    const char *words[WORDS_MAX] = {"trace", "--control", control, "-"};
    size_t count = 4;

    snprintf(copy, sizeof copy, "%s", settings);
    for (char *word = strtok(copy, " "); word; word = strtok(NULL, " ")) {
        words[count++] = "--set";
        words[count++] = word;
    }
    return swarf_run(program, words);
}

/* A move, dwell or tool change, with the spindle's state for it. */
struct event {
    struct traced_op traced;
    enum m_action spindle;
};

static size_t events_of(const struct toolpath *path, struct event *events)
{
    enum m_action spindle = M_SPINDLE_STOP, sense = M_SPINDLE_FORWARD;
    size_t count = 0;

    EXPECT_TEXT(path->alarm_text, "");
    for (size_t i = 0; i < path->count && count < EVENTS_MAX; i++) {
        const struct op *op = &path->ops[i].op;
        enum m_action action = op->kind == OP_M ? op->action : M_NOTHING;

        if (action == M_SPINDLE_FORWARD || action == M_SPINDLE_REVERSE)
            spindle = sense = action;
        else if (action == M_SPINDLE_STOP || action == M_SPINDLE_ORIENT)
            spindle = action;
        else if (action == M_SPINDLE_RESUME)
            spindle = sense;
        if (op_is_move(op) || op->kind == OP_DWELL || op->kind == OP_T)
            events[count++] = (struct event){path->ops[i], spindle};
    }
    return count;
}

static double turns_of(const struct traced_op *traced)
{
    const struct move *move = &traced->op.move;
    double most = 0;

    for (int axis = 0; axis < AXIS_MAX; axis++)
        if (move->lead_axis == AXIS_MAX || move->lead_axis == axis)
            most = fmax(most, fabs(mm_from_nm(move->to.axis[axis] - traced->from.axis[axis])));
    return most / move->feed;
}

static bool same_move(const struct traced_op *one, const struct traced_op *other)
{
    const unsigned kept = OP_CLOCKWISE | OP_PER_REV | OP_TAP_IN | OP_TAP_OUT;
    const struct move *a = &one->op.move, *b = &other->op.move;
    bool same = !((one->op.flags ^ other->op.flags) & kept);

    for (int axis = 0; axis < AXIS_MAX; axis++)
        same = same && fabs(mm_from_nm(a->to.axis[axis] - b->to.axis[axis])) <= ROUNDING_MM;
    for (int i = 0; i < 2 && one->op.kind == OP_ARC; i++)
        same = same && a->plane == b->plane &&
               fabs(mm_from_nm(a->centre[i] - b->centre[i])) <= ROUNDING_MM;
    if (one->op.kind == OP_THREAD)
        return same && fabs(turns_of(one) - turns_of(other)) < 0.002 &&
               fabs(a->lead_change_mm - b->lead_change_mm) < 1e-6 &&
               fabsf(a->start_degrees - b->start_degrees) < 0.001F;
    return same && (one->op.kind == OP_RAPID || fabs(a->feed - b->feed) < 1e-4);
}

static bool same_event(const struct event *a, const struct event *b)
{
    const struct op *op = &a->traced.op;

    if (op->kind != b->traced.op.kind || a->spindle != b->spindle)
        return false;
    if (op_is_move(op))
        return same_move(&a->traced, &b->traced);
    return op->kind == OP_T ? op->tool == b->traced.op.tool : op->dwell == b->traced.op.dwell;
}

static void expect_round_trip(const char *control, const char *settings, const char *program)
{
    static struct event first[EVENTS_MAX], second[EVENTS_MAX];
    struct outcome run = plain_of(control, settings, program);
    size_t count = events_of(toolpath_of(control, settings, program), first);
    size_t second_count = events_of(toolpath_of(control, settings, run.out), second);
    size_t same = 0;

    while (same < count && same < second_count && same_event(&first[same], &second[same]))
        same++;
    EXPECT_TEXT(run.err, "");
    CU_ASSERT(count > 0);
    EXPECT_EQUAL(same, count);
    EXPECT_EQUAL(second_count, count);
    if (same < count || *run.err)
        printf("%s, at line %u of:\n%s", control, first[same].traced.op.mark.place.line, program);
}

TEST(plain, random_programs_cut_the_same_path_when_fed_back)
{
    const char *asked = getenv("SWARF_ROUNDS");
    long rounds = asked ? strtol(asked, NULL, 10) : ROUNDS;
    uint64_t seed = 9;

    for (const struct control *const *control = controls; *control; control++) {
        const struct shop *shop = &shops[(*control)->kind];
        uint32_t count = 0;

        while (shop->pieces[count])
            count++;
        for (long round = 0; round < rounds; round++) {
            char program[PROGRAM_SIZE];
            struct text text = text_start(program, sizeof program);

            text_add(&text, "O1\nS300 M03\n");
            for (unsigned i = 1; i <= PIECES; i++) {
                add_piece(&text, shop->start, i, &seed);
                add_piece(&text, shop->pieces[random_below(&seed, count)], i, &seed);
            }
            text_add(&text, "M30\n");
            expect_round_trip((*control)->id, shop->settings, program);
        }
    }
}

TEST(plain, a_tap_that_follows_the_spindle_stays_a_tap)
{
    expect_round_trip("c1000t", "", "S200 M03\nG33 W-9 F1.5 L2\nG00 W3\nM30\n");
    expect_round_trip("c1000t", "", "M29 S200\nG84 W-9 F-1 P300\nG80\nG00 W3\nM30\n");
    expect_round_trip("ky980tc", "", "S200 M03\nG33 W-9 F1.5\nG00 W3\nM30\n");
    expect_round_trip("k1000t", "", "S200 M03\nG93 W-9. F1. Q90\nG00 W3.\nM30\n");
    expect_round_trip("gsk218mc", "param.46.1=1",
                      "G0 Z9\nM29 S300\nG74 X5 Z-9 R2 P200 F450\nX9\nG80\nM30\n");
    expect_round_trip("iso-mill", "switch.extended=1",
                      "G0 Z9.\nM29 S300\nG84 X5. Z-9. R2. F450. P200\nG80\nM30\n");
}

TEST(plain, a_thread_keeps_its_change_of_lead_and_a_steep_run_out)
{
    expect_round_trip("c1000t", "",
                      "S200 M03\nG34 W-20 F1 R0.1\nG32 W-9 F2 J5 K1\nW-9 J0 K0\nM30\n");
    expect_round_trip("k1000t", "", "S200 M03\nG34 W-20. F1. K0.1\nM30\n");
    expect_round_trip("iso-mill", "", "S200 M03\nG33 Z-9. F2.\nG01 X1. F2.\nM30\n");
}

TEST(plain, rounding_never_turns_a_short_arc_into_a_circle_or_back)
{
    const char *start = "G20\nG91 G01 X0.0001 F9.\n";
    char program[PROGRAM_SIZE];

    snprintf(program, sizeof program, "%sG02 Y0.0001 I1.\nM30\n", start);
    CU_ASSERT(!strstr(plain_of("iso-mill", "", program).out, "G02"));
    snprintf(program, sizeof program, "%sG03 Y0.0001 I1.\nM30\n", start);
    EXPECT_CONTAINS(plain_of("iso-mill", "", program).out, "G17 G03 X50.803 ");
}

TEST(plain, a_tool_change_needs_no_feed_where_an_offset_moves_the_tool)
{
    expect_round_trip("k1000t", "param.7.7=1 offset.1.z=-2", "G00 W5. T0101\nM30\n");
}

TEST(plain, an_ignored_code_becomes_a_comment)
{
    EXPECT_CONTAINS(plain_of("c1000t", "m.ignore=all", "M777\nM30\n").out, "\n(M777)\nM30\n%\n");
}

TEST(plain, linuxcnc_has_its_own_dwell_and_rigid_tap)
{
    const char *program = "G0 Z9\nG4 X1.5\nM29 S300\nG84 Z-9 R2 F450\nG80\nM30\n";
    struct outcome run = SWARF_WITH_INPUT(program, "trace", "--control", "gsk218mc", "--set",
                                          "param.46.1=1", "--linuxcnc", "-");

    EXPECT_CONTAINS(run.out, "\nG04 P1.5\n");
    EXPECT_CONTAINS(run.out, "\nM03\nG33.1 Z-9. K1.5\n");
    EXPECT_CONTAINS(plain_of("gsk218mc", "", program).out, "\nG04 P1500\n");
    EXPECT_EQUAL(SWARF_WITH_INPUT("M30\n", "trace", "--linuxcnc", "-").status, 2);
}
