#include "db/programs.h"
#include "db/snapshots.h"
#include "tests/support/far_end.h"
#include "tests/support/operator.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static void turn_to_files(struct bench *bench)
{
    bool lathe = db_control(bench->db)->kind == MACHINE_LATHE;

    operator_turn_to(bench, lathe ? "{program}" : "{setting}", "FILES");
}

/* On the FILES page, in a new scratch folder of that name. */
static struct bench *at_files(const char *control, const char *folder, const char *keys_first)
{
    struct bench *bench = operator_open_fresh(control);

    mkdir(scratch_path(folder), 0700);
    operator_add_program(bench, 1, "O0001 (PIN)\nM30\n");
    operator_type(bench, keys_first);
    turn_to_files(bench);
    operator_type(bench, scratch_path(folder));
    operator_type(bench, "{enter}");
    return bench;
}

static const char *stored(struct bench *bench, uint32_t number)
{
    static char text[128];
    size_t size = 0;

    db_program_read(bench->db, number, 0, text, sizeof text - 1, &size);
    text[size] = '\0';
    return text;
}

static void press(struct bench *bench, const char *caption)
{
    for (int i = 0; i < 3 && !strstr(operator_row(bench, "Alt-1"), caption); i++)
        operator_type(bench, "{soft-8}");
    operator_press_caption(bench, caption);
}

static void type_and_await(struct bench *bench, const char *keys, const char *shown)
{
    operator_type(bench, keys);
    OPERATOR_AWAIT(bench, shown);
}

TEST(files, every_control_copies_out_and_in)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct bench *bench = at_files((*control)->id, (*control)->id, "");

        type_and_await(bench, "{end}pin.nc{output}", "Copied 20 bytes to pin.nc");
        type_and_await(bench, "{right}{end}O7{enter}", "007 stored");
        EXPECT_TEXT(stored(bench, 7), "O0007 (PIN)\nM30\n");
        operator_close(bench);
    }
}

TEST(files, nothing_is_overwritten_unasked)
{
    struct bench *bench = at_files("c1000t", "ask", "");
    const char *file = scratch_file("ask/O0001.NC", "O1\r\nM2\r\nO2\r\nM99\r\n");

    type_and_await(bench, "{right}O0001.NC{enter}", "Replace the stored O0001?");
    operator_type(bench, "n");
    EXPECT_TEXT(stored(bench, 1), "O0001 (PIN)\nM30\n");
    EXPECT_EQUAL(db_program_find(bench->db, 2, NULL), DB_MISSING);
    type_and_await(bench, "{left}{end}{enter}", "Replace the file O0001.NC?");
    type_and_await(bench, "n{right}O0001.NC{enter}", "Replace the stored");
    type_and_await(bench, "y", "1 new, 1 replaced");
    EXPECT_TEXT(stored(bench, 1), "O1\nM2\n");
    type_and_await(bench, "{left}{enter}y", "Copied");
    EXPECT_TEXT(file_text(file), "%\nO1\nM2\n%\n");
    operator_close(bench);
}

TEST(files, protected_programs_stay_and_names_stay_text)
{
    mkdir(scratch_path("odd"), 0700);
    scratch_file("odd/%s\x1B[2J{reset}\xFF.nc", "O5\nM30\nO90001\nM99\n");

    struct bench *bench = at_files("gsk218mc", "odd", "");

    EXPECT_CONTAINS(operator_screen(bench), "%s�[2J{reset}�.nc");
    type_and_await(bench, "{right}{end}{enter}", "O90001");
    EXPECT_EQUAL(db_program_find(bench->db, 5, NULL), DB_MISSING);
    operator_close(bench);
}

TEST(files, reset_stops_a_copy_and_leaves_no_file)
{
    struct bench *bench = at_files("iso-mill", "stop", "");
    size_t size = 4 << 20;
    char *text = memset(malloc(size), '\n', size);
    struct dirent **names = NULL;

    EXPECT_EQUAL(db_program_add(bench->db, 0, text, size), DB_OK);
    operator_type(bench, "{position}");
    turn_to_files(bench);
    type_and_await(bench, "{enter}", "% ");
    type_and_await(bench, "{reset}", "The transfer was stopped");

    int count = scandir(scratch_path("stop"), &names, NULL, NULL);

    EXPECT_EQUAL(count, 2);
    while (count > 0)
        free(names[--count]);
    free(names);
    free(text);
    operator_close(bench);
}

TEST(files, parameters_need_their_switch_and_leave_a_snapshot)
{
    struct bench *bench = at_files("k1000t", "data", "");
    struct db_snapshots snapshots;

    scratch_file("data/old.par", "%\nN38 P1234\nN102 P3\n%\n");
    type_and_await(bench, "{right}old.par{enter}", "switch");
    operator_type(bench, OPERATOR_UNLOCK);
    turn_to_files(bench);
    type_and_await(bench, "old.par{enter}", "change 2 values?");
    EXPECT_TEXT(operator_stored(bench, "param.38"), "4000");
    type_and_await(bench, "y", "2 values changed");
    EXPECT_TEXT(operator_stored(bench, "param.38"), "1234");
    EXPECT_EQUAL(db_snapshot_list(bench->db, &snapshots), DB_OK);
    EXPECT_EQUAL(snapshots.count, 1);
    operator_close(bench);
}

TEST(files, offsets_come_and_programs_go_by_the_port)
{
    struct bench *bench = at_files("k1000t", "port", "");
    struct far_end end = far_end_open();
    char text[64] = "";

    press(bench, "PORT");
    operator_type(bench, end.device);
    type_and_await(bench, "{enter}{down}", "9600 7E2 Xon/Xoff");
    press(bench, "RECEIVE");
    OPERATOR_AWAIT(bench, "Waiting for the other end");
    far_end_write(&end, "%\nG10 P2 X-1.5\n%\n");
    OPERATOR_AWAIT(bench, "change 1 value?");
    operator_type(bench, "y{end}");
    EXPECT_TEXT(operator_stored(bench, "offset.2.x"), "-1.5");
    press(bench, "SEND");
    OPERATOR_AWAIT(bench, "Copied");
    far_end_read(&end, text, sizeof text);
    EXPECT_TEXT(text, "%\nO0001 (PIN)\nM30\n%\n");
    far_end_close(&end);
    operator_close(bench);
}

TEST(files, dnc_runs_a_file_and_then_gives_the_stored_program_back)
{
    struct bench *bench = at_files("c1000t", "dnc", "{mode-edit}{program}O1{enter}{mode-auto}");
    const struct status *status = session_status(bench->session);

    scratch_file("dnc/big.nc", "%\nO1\nM98 P2\nM99\nO2\nG0 W-1.\nM99\n%\n");
    operator_type(bench, "big.nc");
    press(bench, "DNC");
    OPERATOR_AWAIT(bench, "runs big.nc from its top");
    type_and_await(bench, "{soft-8}{position}{program}", "M98 P2");
    CU_ASSERT_PTR_NULL(strstr(operator_screen(bench), "Check:"));
    operator_type(bench, "{cycle-start}");
    operator_await_rest(bench);
    EXPECT_EQUAL(status->machine.axis[AXIS_Z], nm_from_mm(-1));
    EXPECT_EQUAL(db_program_find(bench->db, 2, NULL), DB_MISSING);
    type_and_await(bench, "{mode-edit}", "DNC is off");
    operator_type(bench, "{mode-auto}{cycle-start}");
    operator_await_rest(bench);
    EXPECT_EQUAL(status->cycles_ended, 2);
    EXPECT_EQUAL(status->machine.axis[AXIS_Z], nm_from_mm(-1));
    operator_close(bench);
}

TEST(files, cycle_start_runs_nothing_while_a_dnc_file_is_being_read)
{
    struct bench *bench = at_files("c1000t", "slow", "{mode-edit}{program}O1{enter}{mode-auto}");
    size_t size = 4 << 20;
    char *text = memset(calloc(size + 1, 1), '\n', size);

    scratch_file("slow/big.nc", text);
    operator_type(bench, "big.nc");
    press(bench, "DNC");
    type_and_await(bench, "{cycle-start}", "not ready yet");
    EXPECT_EQUAL(session_status(bench->session)->cycles_ended, 0);
    free(text);
    operator_close(bench);
}

TEST(files, all_programs_include_one_stored_since_the_page_opened)
{
    struct bench *bench = at_files("iso-mill", "late", "");

    operator_add_program(bench, 2, "O2\n");
    type_and_await(bench, "{enter}", "Copied");
    EXPECT_TEXT(file_text(scratch_path("late/PROGRAMS.NC")), "%\nO0001 (PIN)\nM30\nO2\n%\n");
    operator_close(bench);
}
