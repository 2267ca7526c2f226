#include "core/base/place.h"
#include "db/history.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

static const char *db;

#define ON_DB(...) SWARF("--db", db, __VA_ARGS__)
#define EXPECT_REFUSAL(call, exit_status, message) \
    do {                                           \
        struct outcome refusal = call;             \
        EXPECT_EQUAL(refusal.status, exit_status); \
        EXPECT_TEXT(refusal.out, "");              \
        EXPECT_CONTAINS(refusal.err, message);     \
    } while (0)

TEST(usage, help_and_version)
{
    EXPECT_CONTAINS(SWARF("--help").out, "restore [--dry-run] FILE");
    EXPECT_CONTAINS(SWARF("import", "-h").out, "--replace");
    EXPECT_TEXT(SWARF("--version").out, "swarf " SWARF_VERSION "\n");
}

TEST(usage, mistakes_are_named)
{
    EXPECT_REFUSAL(SWARF("lisp"), 2, "unknown command \"lisp\"");
    EXPECT_REFUSAL(SWARF("list", "--\x1B[2J"), 2, "unknown option --?[2J");
    EXPECT_REFUSAL(SWARF("--dry-run", "list"), 2, "list has no option --dry-run");
    EXPECT_REFUSAL(SWARF("list", "--db"), 2, "--db needs a value");
    EXPECT_REFUSAL(SWARF("list", "--control=abacus"), 2, "choose from c1000t");
    EXPECT_REFUSAL(SWARF("export"), 2, "usage: swarf export NUMBER");
    EXPECT_REFUSAL(SWARF("export", "12x"), 2, "not a program number");
}

TEST(data, the_default_database_is_made_on_first_use)
{
    EXPECT_EQUAL(SWARF("set", "offset.9.z=2.5").status, 0);
    db = scratch_path("data/swarf/c1000t.db");
    EXPECT_TEXT(ON_DB("get", "offset.9.z").out, "2.5\n");
}

TEST(data, set_stores_all_or_nothing_and_never_what_is_for_one_run)
{
    db = scratch_path("set.db");
    EXPECT_EQUAL(
        ON_DB("set", "--set", "wear.1.z=1", "--set", "param.22=4000", "param.22=4000").status, 0);
    EXPECT_REFUSAL(ON_DB("set", "offset.1.x=5", "param.22=-1"), 1, "param.22");
    EXPECT_REFUSAL(ON_DB("set", "var.100=5"), 1, "power-off clears it");
    EXPECT_TEXT(ON_DB("get", "param.22", "--set", "param.22=9").out, "9\n");
    EXPECT_TEXT(ON_DB("get", "param.22", "offset.1.x", "wear.1.z").out, "4000\n0\n0\n");
    EXPECT_REFUSAL(ON_DB("get", "param.22", "nonsense"), 1, "nonsense");
}

TEST(data, import_list_export)
{
    const char *two = scratch_file("two.nc", "%\r\n(REV B)\r\nO1 (PIN)\r\nM30\r\n:20\r\nM99\r\n%");

    db = scratch_path("import.db");
    EXPECT_TEXT(
        ON_DB("import", scratch_file("plain.nc", "M2"), two, scratch_file("O0033.nc", "M2")).out,
        "O0002 added\nO0001 added\nO0020 added\nO0033 added\n");
    EXPECT_TEXT(ON_DB("list").out, "O0001        21  PIN\nO0002         9\nO0020         8\n"
                                   "O0033         9\n");
    EXPECT_TEXT(ON_DB("export", "O0001").out, "O1 (PIN)\n(REV B)\nM30\n");
    EXPECT_TEXT(ON_DB("export", "2").out, "O0002\nM2\n");
    EXPECT_REFUSAL(ON_DB("export", "3"), 1, "no program O0003");
    EXPECT_REFUSAL(ON_DB("import", scratch_path("absent.nc")), 2, "absent.nc: No such file");
}

TEST(data, import_overwrites_only_when_told)
{
    const char *second = scratch_file("second.nc", "O2\nM99\nO1 (B)\nM30\n");
    const char *named = scratch_file("named.nc", "OPIN (C)\nM30\n");

    db = scratch_path("replace.db");
    EXPECT_EQUAL(SWARF_WITH_INPUT("O1 (A)\nM30\n", "import", "-", "--db", db).status, 0);
    EXPECT_REFUSAL(ON_DB("import", second), 1, "second.nc:3: O0001 is stored already");
    EXPECT_TEXT(ON_DB("list").out, "O0001        11  A\n");
    EXPECT_TEXT(ON_DB("import", "--replace", second).out, "O0002 added\nO0001 replaced\n");
    EXPECT_TEXT(ON_DB("import", second).out, "O0002 unchanged\nO0001 unchanged\n");
    EXPECT_REFUSAL(ON_DB("import", "--replace", scratch_file("twice.nc", "O8\nX1\nO8\nX2\n")), 1,
                   "twice.nc:3: O0008 comes twice");
    EXPECT_REFUSAL(ON_DB("import", named), 1, "named.nc:1: the program needs a number");
    EXPECT_EQUAL(ON_DB("import", "--number", "5", named).status, 0);
    EXPECT_TEXT(ON_DB("export", "5").out, "O0005 (C)\nM30\n");
}

TEST(data, backup_dry_run_and_restore)
{
    const char *backup = scratch_path("machine.txt");

    db = scratch_path("restore.db");
    EXPECT_EQUAL(ON_DB("set", "offset.1.x=1.5").status, 0);
    EXPECT_EQUAL(ON_DB("backup", backup).status, 0);
    EXPECT_EQUAL(ON_DB("set", "offset.1.x=2").status, 0);
    EXPECT_EQUAL(ON_DB("import", scratch_file("late.nc", "O4\nM30\n")).status, 0);
    EXPECT_TEXT(ON_DB("restore", "--dry-run", backup).out,
                "offset.1.x: 2 -> 1.5\nO0004: removed\n");
    EXPECT_TEXT(ON_DB("get", "offset.1.x").out, "2\n");
    EXPECT_REFUSAL(ON_DB("restore", scratch_file("empty.txt", "")), 1,
                   "empty.txt:1: the file is empty");
    EXPECT_REFUSAL(ON_DB("restore", scratch_path("absent.txt")), 2, "No such file");
    EXPECT_EQUAL(ON_DB("restore", backup).status, 0);
    EXPECT_TEXT(ON_DB("backup", "-").out, file_text(backup));
}

static struct db *open_here(const char *name)
{
    char error[DB_ERROR_SIZE];

    db = scratch_path(name);
    return db_open(db, NULL, error);
}

TEST(data, an_owned_machine_can_be_read_and_added_to_but_not_changed)
{
    const char *backup = scratch_path("owned.txt");
    struct db *owner = open_here("owned.db");

    EXPECT_EQUAL(db_claim(owner), DB_OK);
    EXPECT_EQUAL(ON_DB("backup", backup).status, 0);
    EXPECT_EQUAL(ON_DB("import", scratch_file("new.nc", "O1\nM30\n")).status, 0);
    EXPECT_REFUSAL(ON_DB("import", "--replace", scratch_file("newer.nc", "O1\nM2\n")), 2, "in use");
    EXPECT_REFUSAL(ON_DB("set", "offset.1.x=1"), 2, "in use");
    EXPECT_REFUSAL(ON_DB("restore", backup), 2, "in use");
    db_close(owner);
    EXPECT_EQUAL(ON_DB("restore", backup).status, 0);
}

TEST(data, alarms_come_newest_first_as_safe_text_or_json)
{
    struct db *handle = open_here("alarms.db");

    db_alarm_add(handle, &(struct db_alarm){60, "010", "\"\\\x1B\xB0\xC3\x98", 7, 3});
    db_alarm_add(handle, &(struct db_alarm){0, "000", "stop", PROGRAM_NONE, 0});
    db_close(handle);
    EXPECT_TEXT(ON_DB("alarms", "--json").out,
                "{\"op\":\"alarm\",\"time\":\"1970-01-01T00:00:00Z\",\"code\":\"000\","
                "\"text\":\"stop\"}\n"
                "{\"op\":\"alarm\",\"time\":\"1970-01-01T00:01:00Z\",\"code\":\"010\","
                "\"text\":\"\\\"\\\\\\u001b\\u00b0\xC3\x98\",\"program\":7,\"line\":3}\n");
    EXPECT_CONTAINS(ON_DB("alarms").out, "  010   O0007:3     \"\\??\xC3\x98\n");
}
