#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct outcome run_text(const char *text)
{
    return SWARF_WITH_INPUT(text, "run", "--json", "-");
}

TEST(run, ends_with_the_position_and_the_pulses_sent)
{
    struct outcome outcome = run_text("O0001\nG0 U-30. W-20.\nG1 W-1. F60\nM30\n");

    EXPECT_EQUAL(outcome.status, 0);
    EXPECT_CONTAINS(outcome.out, "{\"op\":\"end\",\"blocks\":");
    EXPECT_CONTAINS(outcome.out, "\"machine\":{\"X\":-30,\"Z\":-21},");
    EXPECT_CONTAINS(outcome.out, "\"Z\":-21000}}\n");
    EXPECT_TEXT(outcome.err, "");
}

TEST(run, goes_on_past_m00_and_ends_at_m99)
{
    struct outcome outcome = SWARF_WITH_INPUT("G0 W-1.\nM00\nG0 W-2.\nM99\n", "run", "-");

    EXPECT_EQUAL(outcome.status, 0);
    EXPECT_CONTAINS(outcome.out, "ending at machine X0 Z-3\n");
}

TEST(run, an_alarm_names_its_file_and_line_and_the_moves_before_it_are_made)
{
    const char *part = scratch_file("alarm.nc", "%\nO0005\nG0 W-1.\nG123\nG0 W-1.\nM30\n");
    struct outcome outcome = SWARF("run", "--json", part);

    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, "{\"op\":\"alarm\",\"code\":\"");
    EXPECT_CONTAINS(outcome.out, "\"program\":5,\"line\":4}\n{\"op\":\"end\"");
    EXPECT_CONTAINS(outcome.out, "\"machine\":{\"X\":0,\"Z\":-1}");
    EXPECT_CONTAINS(outcome.err, "alarm.nc:4: alarm ");
}

TEST(run, does_not_wait_for_ever_on_a_stopped_spindle)
{
    struct outcome outcome = run_text("G0 W-1.\nG99 G1 W-1. F0.1\nM30\n");

    EXPECT_EQUAL(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, "{\"op\":\"alarm\"");
    EXPECT_CONTAINS(outcome.err, ":2: alarm ");
    EXPECT_CONTAINS(outcome.err, "spindle");
}

TEST(run, calls_other_files_then_the_database_and_never_guesses_between_two)
{
    const char *db = scratch_path("run-calls.db");
    const char *part = scratch_file("main.nc", "O0001\nM98 P2\nM30\n");
    const char *first = scratch_file("first.nc", "O0002\nG0 W-1.\nM99\n");
    const char *second = scratch_file("second.nc", "O0002\nG0 W-20.\nM99\n");

    EXPECT_EQUAL(SWARF("import", "--db", db, second).status, 0);
    EXPECT_CONTAINS(SWARF("run", "--db", db, part, first).out, "Z-1\n");
    EXPECT_CONTAINS(SWARF("run", "--db", db, part).out, "Z-21\n");
    EXPECT_EQUAL(SWARF("run", "--db", db, part, first, second).status, 1);
    EXPECT_TEXT(SWARF("get", "--db", db, "state.position.z").out, "-21\n");
    EXPECT_CONTAINS(SWARF("alarms", "--db", db).out, "O0001");
}

TEST(run, samples_are_a_millisecond_apart_and_repeat_exactly)
{
    static char text[16384] = "M03 S900\n";
    const char *paths[] = {scratch_path("a.csv"), scratch_path("b.csv")};
    const char *outputs[2];
    size_t length = strlen(text);

    for (int i = 0; i < 400; i++)
        length += (size_t)sprintf(text + length, "G99 G1 U%s W-0.01 F0.3\n%s",
                                  i % 2 ? "-0.01" : "0.01", i == 200 ? "M00\nM03\n" : "");
    sprintf(text + length, "M30\n");
    for (int i = 0; i < 2; i++)
        outputs[i] = SWARF_WITH_INPUT(text, "run", "--json", "--samples", paths[i], "-").out;

    const char *samples = file_text(paths[0]);

    EXPECT_TEXT(outputs[0], outputs[1]);
    CU_ASSERT(strcmp(samples, file_text(paths[1])) == 0);
    EXPECT_CONTAINS(samples, "t,X,Z\n0.000,0.000000000,0.000000000\n0.001,");
    CU_ASSERT_FATAL(strlen(samples) > 100);
    EXPECT_TEXT(samples + strlen(samples) - 26, ",0.000000000,-4.000000000\n");
}

TEST(run, samples_never_replace_a_program_and_a_failed_write_is_trouble)
{
    const char *text = "G1 W-5. F100\nM30\n", *part = scratch_file("keep.nc", text);
    struct outcome full = SWARF("run", "--samples", "/dev/full", part);

    EXPECT_EQUAL(SWARF("run", "--samples", part, part).status, 2);
    EXPECT_TEXT(file_text(part), text);
    EXPECT_CONTAINS(SWARF("run", "--samples", scratch_path("no/such.csv"), part).err, "such.csv");
    EXPECT_EQUAL(full.status, 2);
    EXPECT_CONTAINS(full.err, "cannot write the samples");
}

TEST(run, other_boards_are_refused_by_name)
{
    const char *part = scratch_file("board.nc", "M30\n");
    const char *db = scratch_path("board.db");

    EXPECT_CONTAINS(SWARF("run", "--db", db, "--board", "lathe", part).err,
                    "--board lathe: give sim");
    EXPECT_EQUAL(SWARF("board").status, 2);
}
