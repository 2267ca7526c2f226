#include "db/programs.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

static void choose(struct bench *bench, int row)
{
    operator_type(bench, "{home}");
    for (int i = 0; i < row; i++)
        operator_type(bench, "{down}");
}

enum { SAVE_SLOT_1 = 2, LOAD_SLOT_1 = 5, FACTORY = 8, VERSIONS, NEWEST_SNAPSHOT };

TEST(backup, a_slot_the_factory_and_the_way_back)
{
    struct bench *bench = operator_open("slots.db");

    operator_add_program(bench, 5, "O0005\nM30\n");
    operator_type(bench, "{offset}{offset}z-7{enter}" OPERATOR_UNLOCK "{soft-2}");
    choose(bench, SAVE_SLOT_1);
    operator_type(bench, "{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "Saved in slot 1");
    choose(bench, FACTORY);
    operator_type(bench, "{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "work.g54.z: -7 -> 0");
    operator_type(bench, "y");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "0");
    EXPECT_EQUAL(db_program_find(bench->db, 5, NULL), DB_OK);
    choose(bench, LOAD_SLOT_1);
    operator_type(bench, "{right}{enter}y");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "0");
    operator_type(bench, "{right}");
    EXPECT_CONTAINS(operator_screen(bench), "only offsets");
    operator_type(bench, "{enter}y");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "-7");
    choose(bench, NEWEST_SNAPSHOT);
    operator_type(bench, "{enter}y");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "0");
    operator_close(bench);
}

TEST(backup, a_deleted_program_is_shown_and_brought_back)
{
    struct bench *bench = operator_open("deleted.db");

    operator_add_program(bench, 5, "O0005 (FLANGE)\nG0 X77.\n");
    db_program_delete(bench->db, 5);
    operator_type(bench, "{setting}{soft-2}");
    choose(bench, VERSIONS);
    operator_type(bench, "{enter}");
    EXPECT_CONTAINS(operator_row(bench, "FLANGE"), "O0005 deleted");
    EXPECT_CONTAINS(operator_screen(bench), "G0 X77.");
    operator_type(bench, "{enter}y");
    EXPECT_EQUAL(db_program_find(bench->db, 5, NULL), DB_OK);
    operator_close(bench);
}

TEST(backup, delete_all_can_be_gone_back_from)
{
    struct bench *bench = operator_open("delete-all.db");

    operator_add_program(bench, 5, "O0005\nM30\n");
    operator_type(bench, "{mode-edit}{program}O-9999{delete}y");
    EXPECT_EQUAL(db_program_find(bench->db, 5, NULL), DB_MISSING);
    operator_type(bench, OPERATOR_UNLOCK "{soft-2}");
    choose(bench, NEWEST_SNAPSHOT);
    EXPECT_CONTAINS(operator_row(bench, "GO BACK"), "before delete all");
    operator_type(bench, "{enter}y");
    EXPECT_EQUAL(db_program_find(bench->db, 5, NULL), DB_OK);
    operator_close(bench);
}

TEST(backup, nothing_is_restored_during_a_cycle)
{
    struct bench *bench = operator_open("busy.db");

    operator_type(bench, "{offset}{offset}z-7{enter}" OPERATOR_UNLOCK);
    operator_start(bench, "G1 W-100. F10\n");
    operator_type(bench, "{setting}{soft-2}");
    choose(bench, FACTORY);
    operator_type(bench, "{enter}");
    EXPECT_CONTAINS(operator_screen(bench), "a cycle or a move is under way");
    operator_type(bench, "y");
    EXPECT_TEXT(operator_stored(bench, "work.g54.z"), "-7");
    operator_close(bench);
}
