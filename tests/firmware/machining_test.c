/* The real firmware under QEMU, driven by the real program over its serial port. */
#include "tests/firmware/wires.h"
#include "tests/support/emulator.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

enum { TOLERANCE_PULSES = 20 };

static const char stub[] = "O1\n"
                           "G50 X14. Z3.\n"
                           "G98 T0101\n"
                           "M03 S600\n"
                           "M08\n"
                           "G00 X12. Z1.\n"
                           "G71 U1.2 R0.3\n"
                           "G71 P10 Q20 U0.3 W0.1 F1500\n"
                           "N10 G00 X4.\n"
                           "G01 Z-2. F900\n"
                           "G02 X6. Z-3. R1.\n"
                           "G01 X8.\n"
                           "G03 X10. Z-4. R1.\n"
                           "N20 G01 X12. Z-6.\n"
                           "G42 G00 X12. Z1.5\n"
                           "G70 P10 Q20\n"
                           "G40 G00 X13. Z2.\n"
                           "M09\n"
                           "M05\n"
                           "M30\n";

static const char holes[] = "O1\n"
                            "G17 G21 G90 G94\n"
                            "M03 S1000\n"
                            "M08\n"
                            "G65 P2 R2. K5.\n"
                            "G03 X1. Y1. Z-0.5 R3. F1200\n"
                            "M09\n"
                            "M05\n"
                            "M30\n"
                            "O2\n"
                            "#1=0\n"
                            "WHILE[#1LT#6]DO1\n"
                            "#2=360*#1/#6\n"
                            "G00 X[#18*COS[#2]] Y[#18*SIN[#2]]\n"
                            "G01 Z[-0.5-#1/10] F1200\n"
                            "G00 Z0\n"
                            "#1=#1+1\n"
                            "END1\n"
                            "M99\n";

static double number_after(const char *text, const char *first, const char *then)
{
    const char *found = strstr(text, first);

    found = found ? strstr(found, then) : NULL;
    CU_ASSERT_PTR_NOT_NULL(found);
    return found ? strtod(found + strlen(then), NULL) : NAN;
}

static double steps_of(const char *json, char letter)
{
    return number_after(json, "\"steps\"", (char[]){'"', letter, '"', ':', 0});
}

static double cell(const char *row, size_t column)
{
    while (column-- > 0)
        row += strcspn(row, ",") + 1;
    return strtod(row, NULL);
}

/* The program must not end where it began, since the end tells what a pulse is worth. */
static struct course simulated_course(const char *samples, size_t column, double steps)
{
    const char *last = memrchr(samples, '\n', strlen(samples) - 1);
    double per_mm = steps / cell(last, column);
    struct course course = {0};

    for (const char *row = strchr(samples, '\n'); row[1]; row = strchr(row + 1, '\n'))
        course_go(&course, lround(cell(row, column) * per_mm));
    return course;
}

/* The two plan with different look-aheads and clocks, so they may round a corner differently, by
 * the path's tolerance. The ends are the same to the pulse. */
static void expect_same_pulses(const struct wires *wires, const char *letters, const char *json,
                               const char *samples)
{
    for (size_t i = 0; letters[i]; i++) {
        const struct course *seen = &wires->axes[letters[i] - 'X'];
        struct course meant = simulated_course(samples, i + 1, steps_of(json, letters[i]));

        EXPECT_EQUAL(seen->at, steps_of(json, letters[i]));
        EXPECT_EQUAL(seen->turn_count, meant.turn_count);
        CU_ASSERT(meant.turn_count >= 3);
        for (int turn = 0; turn < meant.turn_count; turn++)
            EXPECT_NEAR(seen->turns[turn], meant.turns[turn], TOLERANCE_PULSES);
    }
}

struct job {
    const char *chip, *control, *letters, *program;
    const char *settings[2];
};

#define JOB_OPTIONS(job) \
    "--control", job.control, "--set", job.settings[0], "--set", job.settings[1], EMULATOR_SETTINGS

static void machine(struct job job)
{
    const char *program = scratch_file("part.nc", job.program), *log = scratch_path("qemu.log");
    const char *samples = scratch_path("samples.csv");
    struct outcome meant = SWARF(JOB_OPTIONS(job), "run", "--json", "--samples", samples, program);
    struct emulator emulator;
    struct wires wires;

    EXPECT_TEXT(meant.err, "");
    emulator_start(&emulator, job.chip, log);

    struct outcome real = SWARF(JOB_OPTIONS(job), "--db", scratch_path(job.control), "--board",
                                emulator.board, "run", program);

    emulator_stop(&emulator);
    wires_read(&wires, log);
    EXPECT_TEXT(real.err, "");
    EXPECT_EQUAL(real.status, 0);
    expect_same_pulses(&wires, job.letters, meant.out, file_text(samples));
    EXPECT_EQUAL(wires.faults, 0);
    EXPECT_EQUAL(wires.ever_a, PA_DRIVES_ON | PA_SPINDLE_FORWARD);
    EXPECT_EQUAL(wires.a, PA_DRIVES_ON);
    CU_ASSERT(wires.ever_b & ~wires.b & PB_COOLANT);
    CU_ASSERT(wires.top_pwm > 0 && wires.top_pwm < PWM_FULL);
}

TEST(firmware, turns_a_part_with_g71_and_g42_on_the_simulators_pulses)
{
    machine((struct job){"stm32f405", "c1000t", "XZ", stub, {"offset.1.r=0.4", "offset.1.t=3"}});
}

TEST(firmware, mills_a_macro_on_the_simulators_pulses)
{
    machine(
        (struct job){"stm32f446", "gsk218mc", "XYZ", holes, {"step.width=10", "step.setup=50"}});
}

/* Small arcs under G71 and G42 are the most work that the core does at one go. */
TEST(firmware, a_long_profile_of_arcs_never_leaves_the_drives_without_pulses)
{
    char text[8192];
    int length =
        sprintf(text, "O1\nG50 X14. Z3.\nG98 T0101\nM03 S600\nG00 X12. Z1.\nG71 U1.5 R0.1\n"
                      "G71 P10 Q20 U0.1 W0 F6000\nN10 G00 X10. W0\nG01 Z0 F4000\n");
    struct emulator emulator;

    for (int i = 1; i <= 150; i++)
        length += sprintf(text + length, "G0%d Z%.2f R1.\n", 2 + i % 2, -0.2 * i);
    sprintf(text + length,
            "G01 W-1.\nN20 G01 X12.\nG42 G00 X12. Z1.5\nG70 P10 Q20\nG40 G00 X13. Z2.\nM30\n");
    emulator_start(&emulator, "stm32f405", NULL);

    struct outcome real = SWARF("--set", "switch.extended=1", "--set", "offset.1.r=0.4", "--set",
                                "offset.1.t=3", EMULATOR_SETTINGS, "--db", scratch_path("arcs.db"),
                                "--board", emulator.board, "run", scratch_file("arcs.nc", text));

    emulator_stop(&emulator);
    EXPECT_TEXT(real.err, "");
    EXPECT_CONTAINS(real.out, "X-1 Z-1");
}
