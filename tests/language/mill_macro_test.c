#include "tests/language/table.h"

#define ISO_100(...) EXPECT_VARIABLE("iso-mill", "offset.1.h=20", 100, __VA_ARGS__)
#define GSK_100(...) EXPECT_VARIABLE("gsk218mc", "offset.1.h=20", 100, __VA_ARGS__)

TEST(mill_macro, whole_number_operations)
{
    ISO_100({"G65 H5 P#100 Q-7 R2", "-3"}, {"G65 H28 P#100 Q13 R5", "12"},
            {"G65 H31 P#100 Q1000 R30000", "500"}, {"G65 H34 P#100 Q-1 R0", "270000"},
            {"G65 P#100 H1 Q4", "4"}, {"H1 G65 P#100 Q4", "alarm 125"},
            {"G65 H4 P#100 Q65536 R32768", "alarm 111"}, {"G65 H99 P7", "alarm 507"},
            {"G65 H1 P#101 Q100\nG65 H1 P#9101 Q6", "6"}, {"G65 H1 P#100 Q#1", "20000"});
}

TEST(mill_macro, starred_statements)
{
    ISO_100({"(* #100 = 7 TRNC 4)\nM30", "3"}, {"(* #100 = SQRT 17)\nM30", "4"},
            {"(* #100 = 3 SQRA 4)\nM30", "5"}, {"(* #100 = 80 * COS 60000)\nM30", "40"},
            {"(* #100 = 80 COS 60000)\nM30", "40"}, {"(* #100 = 6)\n(* #100 = 5 CMDV 4)\nM30", "7"},
            {"(* #100 = BCD 25)\nM30", "37"},
            {"N1 (* #100 = #100 + 1)\n(* if #100 lt 3 goto -1)\nM30", "3"},
            {"(* GOTO 5)\n(* #100 = 1)\nN5", "0"}, {"(* #100 = 1 + 2 + 3)\nM30", "alarm 125"});
}

TEST(mill_macro, other_starred_comments_are_comments)
{
    EXPECT_MOVES("iso-mill", "",
                 {"(* Important *)\nX1. (* go home)\n(* IF IN DOUBT (STOP))\n(***)\n(*)(#1)",
                  "rapid X1 Y0 Z0"});
    GSK_100({"(* #100 = 1)\nM30", "empty"});
}

TEST(mill_macro, g66_hands_blocks_over)
{
    EXPECT_MOVES(
        "iso-mill", "",
        {"O1\nG66 P2\nG1 X5. F90\nG0 Y6.\nG67\nM30\nO2\nG#8031 X#8024 Y#8025 F#8009\nM99",
         "line X5 Y0 Z0 F90, rapid X5 Y6 Z0"},
        {"O1\nG66 P20002\nX5.\nG67\nM30\nO2\nG91 X#8024\nM99", "rapid X5 Y0 Z0, rapid X10 Y0 Z0"},
        {"O1\nG66 P2\nX5. D1\nO2\nM99", "alarm 009"},
        {"O1\nG66 P2\nX5.\nO2\nG66 P2\nM99", "alarm 122"});
}

TEST(mill_macro, measured_positions_include_the_length_offset)
{
    ISO_100({"G43 Z5. H1\n(* #100 = #5003)", "5000"}, {"G43 Z5. H1\n(* #100 = #5043)", "25000"},
            {"G43 Z5. H1\nG31 Z1. F50\nG49\n(* #100 = #5063)", "21000"});
    GSK_100({"G43 Z5 H1\n#100=#5003\nM30", "5"}, {"G43 Z5 H1\n#100=#5013\nM30", "25"},
            {"G43 Z5 H1\nG31 Z1\n#100=#5018\nM30", "21"});
}

TEST(mill_macro, gsk218mc_arithmetic)
{
    GSK_100({"G65 H23 P#100 Q7.9 R2.9\nM30", "1"}, {"G65 P#100 H1 Q2.5\nM30", "2.5"},
            {"H2 G65 P#100 Q1 R2\nM30", "3"}, {"#100=100000*10000\nM30", "alarm 111"},
            {"#100=#1501+#4003\nM30", "110"}, {"#5001=1\nM30", "alarm 116"},
            {"#100=[[[[[[1]]]]]]\nM30", "alarm 118"}, {"G65 P2 H1 X1\nM30", "alarm 129"});
}
