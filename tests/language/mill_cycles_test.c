#include "tests/language/gsk218mc.h"

#define ABOVE "S500 M3\nG0 Z9\n"
#define AT_R "rapid X0 Y0 Z9, rapid X4 Y0 Z9, rapid X4 Y0 Z1, "
#define TOOL "offset.1.d=8"

TEST(mill_cycles, g98_returns_to_the_initial_level_and_g99_to_r)
{
    EXPECT_TEXT(GSK(ABOVE "G99 G81 X4 Z-3 R1 F80\nG98 X8")->moves,
                AT_R "line X4 Y0 Z-3 F80, rapid X4 Y0 Z1, rapid X8 Y0 Z1, line X8 Y0 Z-3 F80, "
                     "rapid X8 Y0 Z1, rapid X8 Y0 Z9");
}

TEST(mill_cycles, under_g91_levels_are_increments_and_k_steps)
{
    EXPECT_CONTAINS(GSK(ABOVE "G91 G99 G85 X4 Z-4 R-8 K3 F80")->moves,
                    "line X12 Y0 Z-3 F80, line X12 Y0 Z1 F80");
    EXPECT_TEXT(GSK(ABOVE "G81 X4 Z-3 R1 K0")->moves, "rapid X0 Y0 Z9");
}

TEST(mill_cycles, a_missing_level_only_positions)
{
    EXPECT_TEXT(GSK(ABOVE "G81 X4 Z-3")->moves, "rapid X0 Y0 Z9, rapid X4 Y0 Z9");
}

TEST(mill_cycles, pecks_break_or_clear_the_chip)
{
    EXPECT_CONTAINS(GSK(ABOVE "G73 X4 Z-6 R1 Q5 F80")->moves,
                    AT_R "line X4 Y0 Z-4 F80, rapid X4 Y0 Z-2, line X4 Y0 Z-6 F80");
    EXPECT_CONTAINS(GSK(ABOVE "G83 X4 Z-6 R1 Q-5 F80")->moves,
                    "Z-4 F80, rapid X4 Y0 Z1, rapid X4 Y0 Z-2, line X4 Y0 Z-6 F80");
    EXPECT_TEXT(GSK(ABOVE "G83 X4 Z-6 R1")->alarm_code, "045");
}

TEST(mill_cycles, the_dwell_is_held_within_its_parameters)
{
    EXPECT_CONTAINS(GSK(ABOVE "G82 X4 Z-3 R1 P10")->moves, "dwell 0.25,");
    EXPECT_CONTAINS(GSK(ABOVE "G89 X4 Z-3 R1 P20000")->moves, "dwell 9.999,");
}

TEST(mill_cycles, a_boring_bar_shifts_the_same_way_under_rotation)
{
    EXPECT_CONTAINS(GSK(ABOVE "G68 X0 Y0 R90\nG76 X4 Y0 Z-3 R1 Q1 F80")->moves,
                    "line X0 Y4 Z-3 F80, rapid X1 Y4 Z-3, rapid X1 Y4 Z9, rapid X0 Y4 Z9");
    EXPECT_CONTAINS(GSK(ABOVE "G99 G87 X4 Z-3 R-8 Q1 F80")->moves,
                    "rapid X5 Y0 Z9, rapid X5 Y0 Z-8, rapid X4 Y0 Z-8, line X4 Y0 Z-3 F80, rapid "
                    "X5 Y0 Z-3, rapid X5 Y0 Z9, rapid X4 Y0 Z9");
}

TEST(mill_cycles, a_length_offset_comes_in_on_the_way_to_r)
{
    EXPECT_CONTAINS(GSK_WITH("offset.2.h=20", ABOVE "G43 H2 G81 X4 Z-3 R1 F80")->machine,
                    "rapid X4 Y0 Z9, rapid X4 Y0 Z21, line X4 Y0 Z17 F80");
}

TEST(mill_cycles, a_pecking_tap_runs_back_in_without_a_halt)
{
    const struct toolpath *path = GSK(ABOVE "G84 X4 Z-6 R1 Q5 V1 F80");
    int seen = 0;

    EXPECT_CONTAINS(path->moves,
                    "Z-4 F80, line X4 Y0 Z1 F80, line X4 Y0 Z-3 F80, line X4 Y0 Z-6 F80");
    for (size_t i = 0; i + 1 < path->count; i++) {
        const struct op *op = &path->ops[i].op;

        if (op->kind == OP_LINE && op->move.to.axis[AXIS_Z] == nm_from_mm(-3))
            seen += !(op->flags & OP_EXACT_STOP) && op->flags & OP_NO_HOLD &&
                    path->ops[i + 1].op.kind == OP_LINE;
    }
    EXPECT_EQUAL(seen, 1);
}

TEST(mill_cycles, a_rigid_tap_takes_its_lead_from_f_and_s_and_dwells_at_both_ends)
{
    EXPECT_CONTAINS(GSK_WITH("param.46.1=1", ABOVE "M29 S400\nG84 X4 Z-6 R1 P300 F500")->moves,
                    AT_R "thread X4 Y0 Z-6 F1.25, dwell 0.3, thread X4 Y0 Z1 F1.25, dwell 0.3");
    EXPECT_CONTAINS(GSK(ABOVE "M29 S400\nG84 X4 Z-6 R1 F500")->moves, "line X4 Y0 Z-6 F500");
}

TEST(mill_cycles, a_tap_that_would_break_alarms)
{
    EXPECT_TEXT(GSK_WITH("param.61.0=1", ABOVE "G96 S30\nG84 X4 Z-6 R1")->alarm_code, "200");
    EXPECT_TEXT(GSK("S2500\nG84 X4 Z-6 R1")->alarm_code, "200");
    EXPECT_TEXT(GSK_WITH("param.46.1=1", "M29 S400\nG84 Z-6 R1\nG18")->alarm_code, "206");
    EXPECT_TEXT(GSK_WITH("param.46.1=1", "M29 S400\nG0 X1")->alarm_code, "203");
}

TEST(mill_cycles, the_frame_is_checked)
{
    EXPECT_TEXT(GSK("G81 Z-3 R1")->alarm_code, "178");
    EXPECT_TEXT(GSK(ABOVE "G18 G81 Z-3 R1")->alarm_code, "175");
    EXPECT_TEXT(GSK(ABOVE "G81 Z3 R1")->alarm_code, "049");
    EXPECT_TEXT(GSK(ABOVE "G87 Z-3 R1 Q1")->alarm_code, "048");
    EXPECT_TEXT(GSK(ABOVE "G81 Z-3 R1\nG19")->alarm_code, "086");
    EXPECT_TEXT(GSK(ABOVE "G81 Z-3 R1\nG28 Z9")->alarm_code, "044");
}

TEST(mill_cycles, a_modal_g60_ends_a_cycle)
{
    EXPECT_TEXT(GSK_WITH("param.48.0=1", ABOVE "G81 Z-3 R1 K0\nG60 X1\nX2")->moves,
                "rapid X0 Y0 Z9, rapid X1 Y0 Z9, rapid X2 Y0 Z9");
}

TEST(mill_cycles, the_helix_shrinks_in_a_small_round_pocket)
{
    EXPECT_CONTAINS(GSK_WITH(TOOL, ABOVE "G22 X0 Z-2 R1 I5 L3 W9 Q1 V1 D1 F80")->moves,
                    "rapid X-1 Y0 Z1, ccw X-1 Y0 Z-2 CX0 CY0 F80");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G22 X0 Z-2 R1 I4 L3 W9 Q1 V1 D1")->alarm_code, "187");
}

TEST(mill_cycles, a_pocket_checks_its_words)
{
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G33 Z-2 R1 I20 J40 L3 W9 Q1 V1 D1")->alarm_code, "187");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G33 Z-2 R1 I30 J40 L8 W9 Q1 V1 D1")->alarm_code, "186");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G33 Z-2 R1 I30 J40 L3 W9 Q1 V1 U3 D1")->alarm_code, "189");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G33 Z-2 R1 I30 J40 L3 W9 Q1 V1 U16 D1")->alarm_code, "188");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G33 Z-2 R1 I30 J40 L3 W9 V1 D1")->alarm_code, "192");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G24 Z-2 R1 I30 J4")->alarm_code, "195");
    EXPECT_TEXT(GSK_WITH(TOOL, ABOVE "G51 I-1\nG24 Z-2 R1 I30 J4 D1")->alarm_code, "052");
}
