#include "tests/support/swarf.h"
#include "tests/support/test.h"

#define ON_DB(...) SWARF("--db", db, __VA_ARGS__)

TEST(restore, slots_the_factory_and_snapshots)
{
    const char *db = scratch_path("sources.db");

    ON_DB("set", "offset.1.x=1", "param.22=3000");
    EXPECT_EQUAL(ON_DB("backup", "--slot", "3").status, 0);
    ON_DB("set", "offset.1.x=2", "param.22=4000");
    EXPECT_TEXT(ON_DB("restore", "--dry-run", "--slot", "3", "--only", "pitch,offsets").out,
                "offset.1.x: 2 -> 1\n");
    EXPECT_EQUAL(ON_DB("restore", "--factory", "--only", "offsets").status, 0);
    EXPECT_TEXT(ON_DB("get", "offset.1.x", "param.22").out, "0\n4000\n");
    EXPECT_CONTAINS(ON_DB("snapshots").out, "saved: everything\nsnapshot 2 ");
    EXPECT_EQUAL(ON_DB("restore", "--snapshot", "2").status, 0);
    EXPECT_TEXT(ON_DB("get", "offset.1.x").out, "2\n");
    EXPECT_CONTAINS(ON_DB("restore", "--slot", "1").err, "nothing is kept as slot 1");
    EXPECT_CONTAINS(ON_DB("backup", "--slot", "4").err, "the slots are 1 to 3");
    EXPECT_CONTAINS(ON_DB("restore", "--slot", "3x").err, "needs a number");
    EXPECT_CONTAINS(ON_DB("restore", "--factory", "--only", "offset").err, "choose from");
    EXPECT_EQUAL(ON_DB("restore", "--factory", "--slot", "3").status, 2);
    EXPECT_EQUAL(ON_DB("restore").status, 2);
}

TEST(restore, a_replaced_program_can_be_listed_printed_and_brought_back)
{
    const char *db = scratch_path("replaced.db");

    ON_DB("import", scratch_file("proven.nc", "O0004 (PROVEN)\nM30\n"));
    ON_DB("import", "--replace", scratch_file("untried.nc", "O0004\nM2\n"));
    EXPECT_CONTAINS(ON_DB("versions", "O4").out, "1     O0004  replaced ");
    EXPECT_TEXT(ON_DB("versions", "5").out, "");
    EXPECT_TEXT(ON_DB("versions", "--print", "1").out, "O0004 (PROVEN)\nM30\n");
    EXPECT_TEXT(ON_DB("versions", "--restore", "1").out, "O0004 restored\n");
    EXPECT_TEXT(ON_DB("export", "4").out, "O0004 (PROVEN)\nM30\n");
    EXPECT_TEXT(ON_DB("versions", "--print", "2").out, "O0004\nM2\n");
}

TEST(restore, a_database_that_is_not_there_replaces_no_backup)
{
    const char *db = scratch_path("mistyped.db"), *good = scratch_file("only-copy.txt", "good");

    EXPECT_CONTAINS(ON_DB("backup", good).err, "there is no database");
    EXPECT_EQUAL(ON_DB("backup", good).status, 2);
    EXPECT_TEXT(file_text(good), "good");
}
