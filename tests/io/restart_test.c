/* A start from any block, on the real machine logic and the simulated iron. */
#include "io/restart_plan.h"
#include "tests/support/lathe.h"
#include "tests/support/test.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { OPS_MAX = 600, TEXT_SIZE = 4096 };

static struct restart_plan plan;
static struct run_recorder recorder;

static struct datum variable(unsigned number)
{
    return (struct datum){DATUM_VARIABLE, 0, (uint16_t)number};
}

/* Runs from the top until so many ops have begun, and presses RESET. */
static void break_run(struct lathe *lathe, uint32_t ops)
{
    static struct data before;
    struct datum datum;

    before = lathe->data;
    run_recorder_begin(&recorder, NULL, DB_SIMULATED, (struct place){1, 0, 1}, &before,
                       &lathe->status);
    lathe_start(lathe);
    while (lathe->status.run != RUN_IDLE && lathe->status.ops < ops)
        lathe_wait(lathe, 3);
    lathe_press(lathe, COMMAND_RESET, 0, 0);
    lathe_settle(lathe);
    recorder.record.place = lathe->status.place;
    recorder.record.ops = lathe->status.ops;
    while (data_take_change(&lathe->data, &datum))
        run_recorder_change(
            &recorder, before.control,
            (struct run_change){datum, data_get(&before, datum), data_get(&lathe->data, datum)});
}

/* Returns why it is refused, or "". */
static const char *make_plan(struct lathe *lathe, struct plan_goal goal,
                             const struct run_record *broken)
{
    restart_plan_start(&plan, goal, &lathe->data, &lathe->status, broken,
                       program_set_source(&lathe->programs));
    while (restart_plan_advance(&plan, 1000))
        continue;
    return plan.reason;
}

static void press_start(struct lathe *lathe, enum axis last_axis)
{
    static char *text;
    struct command start = command_start((struct place){PROGRAM_RESTART, 0, 1});
    size_t length;

    free(text);
    lathe->restart = text = restart_plan_text(&plan, last_axis, &length);
    EXPECT_EQUAL(machine_command(&lathe->machine, &start), REFUSAL_NONE);
    machine_status(&lathe->machine, &lathe->status);
}

/* The machine as an op begins. */
struct sight {
    bool seen;
    struct place place;
    struct point to, origin;
    double feed, rpm;
    uint16_t codes[GROUP_COUNT];
    int spindle, tool, coolant;
};

static void watch_run(struct lathe *lathe, struct sight sights[OPS_MAX])
{
    const struct status *status = &lathe->status;

    memset(sights, 0, OPS_MAX * sizeof *sights);
    for (int ms = 0; status->run != RUN_IDLE && ms < 200000; ms++) {
        lathe_wait(lathe, 1);

        const struct machine *machine = &lathe->machine;
        const struct motion_block *block = motion_current(&machine->motion);
        struct sight *sight = &sights[status->ops % OPS_MAX];

        if (sight->seen || machine->restart.phase || machine->cycle.uncounted_ops ||
            machine->solo.active || !block || block->kind == OP_NOTHING || !status->ops)
            continue;
        *sight = (struct sight){true,         status->place,
                                block->to,    status->modal.origin,
                                block->feed,  status->modal.spindle_rpm,
                                {0},          status->spindle_direction,
                                status->tool, status->coolant};
        memcpy(sight->codes, status->modal.code, sizeof sight->codes);
        sight->seen = block->mark.place.line == status->place.line;
    }
}

static bool same_sight(const struct sight *a, const struct sight *b)
{
    return a->place.line == b->place.line && point_equal(&a->to, &b->to) &&
           point_equal(&a->origin, &b->origin) && a->feed == b->feed && a->rpm == b->rpm &&
           memcmp(a->codes, b->codes, sizeof a->codes) == 0 && a->spindle == b->spindle &&
           a->tool == b->tool && a->coolant == b->coolant;
}

__attribute__((format(printf, 2, 3))) static void put(char *text, const char *format, ...)
{
    size_t length = strlen(text);
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text + length, TEXT_SIZE - length, format, arguments);
    va_end(arguments);
}

static void put_lathe_piece(char *text, uint64_t *seed)
{
    unsigned size = 1 + random_below(seed, 3);

    switch (random_below(seed, 7)) {
    case 0:
        put(text, "G00 X12. Z3.\nT0%u0%u\nM05\nM0%u S%u00\n", 1 + size % 2, size, 3 + size % 2,
            size);
        break;
    case 1:
        put(text, "G00 X2. Z2.\nG42 G01 Z0.\nZ-%u.\nG02 U2. W-1. R1.\nG01 X8.\nG40 X10. Z1.\n",
            size);
        break;
    case 2:
        put(text, "G00 X8. Z1.\nG90 X7. Z-%u.\nX6.\nG00 X9.\n", size);
        break;
    case 3:
        put(text, "M98 P%u0002\n", size);
        break;
    case 4:
        put(text, "G00 X6. Z1.\nG74 R0.2\nG74 Z-1. Q%u000\n", size);
        break;
    case 5:
        put(text, "G50 X%u. Z2.\nM0%u\n", 8 + size, 8 + size % 2);
        break;
    default:
        put(text, "G65 H02 P#500 Q#500 R%u\nG01 W-#500\n", size);
    }
}

static void put_mill_piece(char *text, uint64_t *seed)
{
    unsigned size = 1 + random_below(seed, 3);

    switch (random_below(seed, 7)) {
    case 0:
        put(text, "G90 G00 Z4.\nT%u M06\nT9\nG43 H%u Z3.\nM0%u S%u00\n", size, size, 3 + size % 2,
            size);
        break;
    case 1:
        put(text,
            "G90 G00 X-2. Y-2.\nG41 D1 G01 X0. Y0.\nY%u.\nG02 X2. Y%u. R2.\nG01 X3.\n"
            "G40 X5. Y-2.\n",
            size, size + 2);
        break;
    case 2:
        put(text, "G90 G00 Z2.\nG99 G8%u X1. Y1. Z-1. R1.\nX2.\nG98 Y%u.\nG80\n", size % 2 ? 1 : 6,
            size);
        break;
    case 3:
        put(text, "M98 P2 L%u\n", size);
        break;
    case 4:
        put(text, "#100=0\nWHILE[#100 LT %u] DO1\nG90 G01 X#100 Y[#100*2]\n#100=#100+1\nEND1\n",
            size);
        break;
    case 5:
        put(text, "G91 G10 L2 P1 X0.%u\nG90 M0%u\n", size, 8 + size % 2);
        break;
    default:
        put(text, "#500=#500+%u\nG91 G01 Y#500\nG90\n", size);
    }
}

static void write_program(char *text, bool is_lathe, uint64_t *seed)
{
    *text = '\0';
    put(text, is_lathe ? "O1\nT0101\nG98 M03 S200\nG01 U2. W1. F3000.\n"
                       : "O1\nG90 G54 M03 S200\nG91 G01 Z1. F3000\n");
    for (int i = 0; i < 5; i++)
        (is_lathe ? put_lathe_piece : put_mill_piece)(text, seed);
    put(text, is_lathe ? "G00 X13. Z4.\nM30\nO2\nG01 U0.5\nW-0.5\nM99\n"
                       : "G90 G00 Z5.\nM30\nO2\nG91 G01 X0.5\nY0.5\nG90\nM99\n");
}

static struct lathe *open_machine(const char *control, const char *text)
{
    bool is_lathe = control_find(control)->kind == MACHINE_LATHE;
    struct lathe *lathe = lathe_open_as(control, "switch.extended=1 var.500=0", text);

    for (uint16_t row = 1; row <= 3; row++) {
        machine_change(&lathe->machine, (struct datum){DATUM_OFFSET, OFFSET_RADIUS, row}, 0.4);
        machine_change(&lathe->machine,
                       (struct datum){DATUM_OFFSET, is_lathe ? OFFSET_Z : OFFSET_LENGTH, row},
                       0.3 * row);
    }
    lathe_wait(lathe, 1);
    return lathe;
}

/* Returns how many moves were compared. */
static int compare_with_full_run(const char *control, const char *text, uint64_t *seed)
{
    static struct sight full[OPS_MAX], rest[OPS_MAX];
    static struct data after;
    struct lathe *lathe = open_machine(control, text);
    struct datum datum;
    int compared = 0;

    lathe_start(lathe);
    watch_run(lathe, full);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    after = lathe->data;

    uint32_t ops = lathe->status.ops;

    lathe = open_machine(control, text);
    break_run(lathe, 1 + random_below(seed, ops - 2));
    if (random_below(seed, 2))
        lathe_restart(lathe);

    struct plan_goal goal = {1, 1, 2 + random_below(seed, 12), 1};

    if (random_below(seed, 2))
        goal = (struct plan_goal){1, recorder.record.place.program, recorder.record.place.line, 0};
    while (*make_plan(lathe, goal, &recorder.record) && goal.line > 1)
        goal.line--;
    EXPECT_TEXT(plan.reason, "");
    press_start(lathe, after.control->kind == MACHINE_LATHE && ops % 2 ? AXIS_X : AXIS_Z);
    watch_run(lathe, rest);
    EXPECT_TEXT(lathe_alarm(lathe), "");
    EXPECT_EQUAL(lathe->status.ops, ops);
    for (uint32_t i = plan.arrival.search.ops + 1; i <= ops; i++) {
        compared += full[i].seen && rest[i].seen;
        if (full[i].seen && rest[i].seen && !same_sight(&full[i], &rest[i]))
            EXPECT_TEXT(text, "the same path and state");
    }
    for (size_t i = 0; data_nth(after.control, i, &datum); i++)
        if (datum.kind != DATUM_STATE || datum.field != STATE_CUT_SECONDS)
            CU_ASSERT(run_same_value(data_get(&after, datum), data_get(&lathe->data, datum)));
    return compared;
}

TEST(restart, any_block_of_a_random_program_goes_on_as_the_full_run_does)
{
    const char *rounds = getenv("RESTART_ROUNDS");
    uint64_t seed = 9;
    char text[TEXT_SIZE];

    for (const struct control *const *control = controls; *control; control++) {
        int compared = 0;

        for (long i = rounds ? strtol(rounds, NULL, 10) : 4; i > 0; i--) {
            write_program(text, (*control)->kind == MACHINE_LATHE, &seed);
            compared += compare_with_full_run((*control)->id, text, &seed);
        }
        CU_ASSERT(compared > 12);
    }
}

TEST(restart, what_cannot_be_known_is_refused_by_name)
{
    static const struct {
        const char *control, *blocks;
        uint32_t line;
        const char *reason;
    } cases[] = {
        {"c1000t", "G31 W-1. F100\nG00 X5. Z5.\nX6.", 4, "line 2 probes"},
        {"c1000t", "G00 X5. Z5.\nX6.\nG31 W-1. F100", 3, ""},
        {"gsk218mc", "#100=#1000\nG00 X5.\nX6.", 4, "line 2 reads an input"},
        {"c1000t", "G50 X9. Z9.\nG00 X5. Z5.\nX6.", 4, "depends on where the program began"},
        {"iso-mill", "G91 G00 X1.\nX1.", 3, "X depends on where"},
        {"iso-mill", "G91 G00 X1.\nG90 X2.\nX3.", 4, ""},
        {"iso-mill", "G90 G01 X1. Y1. F100\nX2.", 3, "Z depends on where"},
        {"c1000t", "M03 S99\nG00 X9. Z2.\nG32 Z-2. F1.\nZ-4. X10.", 5, "chain of threads"},
        {"c1000t", "M03 S99\nG00 X9. Z2.\nG32 Z-2. F1.\nZ-4. X10.", 4, ""},
        {"c1000t", "G00 X9. Z2.\nG71 U1. R1. F99\nG71 P1 Q2\nN1 G00 X4.\nN2 G01 Z-3.\nG70 P1 Q2", 6,
         "more than once"},
        {"c1000t", "G00 X9. Z2.\nG71 U1. R1. F99\nG71 P1 Q2\nN1 G00 X4.\nN2 G01 Z-3.", 6,
         "profile"},
        {"c1000t", "G00 X9. Z2.\nM30\nG00 X1.", 4, "never reaches"},
        {"c1000t", "G00 X9. Z2.\nG02 X1. F9\nG00 X1.", 4, "line 3 raises alarm"},
    };
    char text[TEXT_SIZE];

    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        snprintf(text, sizeof text, "O1\n%s\nM30\n", cases[i].blocks);
        make_plan(lathe_open_as(cases[i].control, "", text),
                  (struct plan_goal){1, 1, cases[i].line, 0}, NULL);
        EXPECT_CONTAINS(plan.reason, cases[i].reason);
        EXPECT_TEXT(*cases[i].reason ? "" : plan.reason, "");
    }
}

static const char counting[] = "O1\n#500=#500+1\nG91 G10 L2 P1 X1.\nG90 G00 X0. Y0. Z5.\n#100=0\n"
                               "WHILE[#100 LT 3000] DO1\n#100=#100+1\nEND1\nG01 X9. F600\nY9.\nM30";

TEST(restart, a_search_cut_short_leaves_the_data_as_they_were)
{
    static struct data before;
    struct datum datum;

    for (int ms = 0; ms < 3; ms++) {
        struct lathe *mill = lathe_open_as("gsk218mc", "var.500=7", counting);

        before = mill->data;
        EXPECT_TEXT(make_plan(mill, (struct plan_goal){1, 1, 10, 0}, NULL), "");
        press_start(mill, AXIS_Z);
        lathe_wait(mill, ms);
        CU_ASSERT(machine_is_searching(&mill->machine));
        CU_ASSERT(ms < 2 || data_get(&mill->data, variable(500)) == 8);
        lathe_press(mill, COMMAND_RESET, 0, 0);
        lathe_settle(mill);
        for (size_t i = 0; data_nth(before.control, i, &datum); i++)
            CU_ASSERT(run_same_value(data_get(&before, datum), data_get(&mill->data, datum)));
    }
}

TEST(restart, a_board_that_ends_elsewhere_alarms_and_does_not_move)
{
    struct lathe *mill = lathe_open_as("gsk218mc", "var.500=7", counting);

    make_plan(mill, (struct plan_goal){1, 1, 10, 0}, NULL);
    lathe_change(mill, "work.g54.y", -3);
    press_start(mill, AXIS_Z);
    lathe_settle(mill);
    CU_ASSERT(*lathe_alarm(mill));
    EXPECT_EQUAL(lathe_z(mill), 0);
    EXPECT_EQUAL(data_get(&mill->data, variable(500)), 7);
}

TEST(restart, a_value_that_both_the_run_and_the_operator_changed_is_not_overwritten)
{
    struct lathe *mill = lathe_open_as("gsk218mc", "var.500=7", counting);

    break_run(mill, 3);
    lathe_change(mill, "work.g54.x", 4);
    EXPECT_CONTAINS(make_plan(mill, (struct plan_goal){1, 1, 10, 0}, &recorder.record),
                    "changed work.g54.x from 0 to 1");
}

TEST(restart, the_tool_is_changed_where_the_program_did_and_comes_down_last)
{
    struct lathe *mill = lathe_open_as("gsk218mc", "",
                                       "O1\nG90 G00 X-4. Y0. Z9.\nT3 M06\nM03 S500\n"
                                       "G00 X2. Y2.\nG01 Z-1. F900\nX5.\nM30");

    EXPECT_TEXT(make_plan(mill, (struct plan_goal){1, 1, 7, 0}, NULL), "");
    press_start(mill, AXIS_Z);
    while (mill->status.run != RUN_IDLE && mill->status.machine.axis[AXIS_Z] >= 0) {
        const nm_t *at = mill->status.machine.axis;

        lathe_wait(mill, 1);
        CU_ASSERT(!lathe_relay(mill, OUTPUT_TOOL_CHANGE) || at[AXIS_X] == nm_from_mm(-4));
        CU_ASSERT(!(mill->status.moving & AXIS_BIT(AXIS_X)) || at[AXIS_Z] == nm_from_mm(9));
    }
    EXPECT_EQUAL(mill->status.tool, 3);
    EXPECT_EQUAL(mill->status.spindle_direction, 1);
    EXPECT_EQUAL(mill->status.activity, ACTIVITY_CUT);
    EXPECT_EQUAL(mill->status.machine.axis[AXIS_X], nm_from_mm(2));
}
