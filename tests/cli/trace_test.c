#include "tests/support/swarf.h"
#include "tests/support/test.h"
#include "tests/support/toolpath.h"

#include <stdlib.h>
#include <string.h>

TEST(trace, json_records_follow_the_contract)
{
    struct outcome run = SWARF_WITH_INPUT(
        "%\nO7\nG50 X40 Z10\nG99 G3 X50 Z5 R5 F.2\nG4 P1500\nM30\n", "trace", "--json", "-");

    EXPECT_EQUAL(run.status, 0);
    EXPECT_TEXT(run.out,
                "{\"op\":\"ccw\",\"to\":{\"X\":50,\"Z\":5},\"machine\":{\"X\":10,\"Z\":-5},"
                "\"center\":{\"X\":40,\"Z\":5},\"plane\":\"ZX\",\"feed\":0.2,\"per\":\"rev\","
                "\"program\":7,\"line\":4}\n"
                "{\"op\":\"dwell\",\"seconds\":1.5,\"program\":7,\"line\":5}\n"
                "{\"op\":\"m\",\"code\":30,\"program\":7,\"line\":6}\n"
                "{\"op\":\"end\",\"blocks\":4,\"vars\":{}}\n");
}

TEST(trace, an_alarm_is_a_record_a_message_and_status_1)
{
    const char *file = scratch_file("bad.nc", "G0 X1\nG123\n");
    struct outcome run = SWARF("trace", "--json", file);

    EXPECT_EQUAL(run.status, 1);
    EXPECT_CONTAINS(run.out, "{\"op\":\"alarm\",\"code\":\"010\",\"text\":\"G123: ");
    EXPECT_CONTAINS(run.out, "{\"op\":\"end\"");
    EXPECT_CONTAINS(run.err, "bad.nc:2: alarm 010");
}

TEST(trace, the_limit_stops_a_long_run)
{
    struct outcome run = SWARF_WITH_INPUT("O1\nM98 P99990002\nM30\nO2\nG0 W.001\nM99\n", "trace",
                                          "--limit", "50", "-");

    EXPECT_EQUAL(run.status, 1);
    EXPECT_CONTAINS(run.err, "--limit");
    EXPECT_EQUAL(SWARF_WITH_INPUT("M30\n", "trace", "--limit", "x", "-").status, 2);
}

TEST(trace, plain_output_cuts_the_same_path_on_a_factory_machine)
{
    const char *program = "T0202 G96 S90 M3\nG0 X30 Z2\nG99 G90 X26 Z-9 F.2\nG2 X36 W-3 R3\n"
                          "G28 U0 W0\nM30\n";
    char *expected =
        strdup(toolpath_of("c1000t", "offset.2.x=-70 work.g54.z=-40", program)->machine);
    struct outcome run = SWARF_WITH_INPUT(program, "trace", "--set", "offset.2.x=-70", "--set",
                                          "work.g54.z=-40", "-");

    EXPECT_TEXT(toolpath_of("c1000t", "", run.out)->machine, expected);
    free(expected);
}
