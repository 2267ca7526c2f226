#include "db/snapshots.h"
#include "tests/support/far_end.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <stdio.h>

static size_t snapshots_in(const char *path)
{
    char error[DB_ERROR_SIZE];
    struct db *db = db_open(path, NULL, error);
    struct db_snapshots list = {0};

    EXPECT_EQUAL(db_snapshot_list(db, &list), DB_OK);
    db_close(db);
    return list.count;
}

TEST(transfer, data_move_from_one_machine_to_another)
{
    const char *old = scratch_path("old.db"), *new = scratch_path("new.db");
    const char *file = scratch_path("OLD.PAR");

    SWARF("--control", "k1000t", "--db", old, "set", "param.38=1234");
    EXPECT_EQUAL(SWARF("--db", old, "send", "--file", file, "parameters").status, 0);
    EXPECT_CONTAINS(file_text(file), "\nN038 P1234\n");
    EXPECT_CONTAINS(SWARF("--db", old, "send", "--file", file, "offsets").err, "give --replace");
    EXPECT_CONTAINS(SWARF("--db", old, "send", "--replace", "--file", old, "offsets").err,
                    "part of this machine's database");
    EXPECT_TEXT(SWARF("--control", "k1000t", "--db", new, "receive", "--dry-run", "--file", file,
                      "parameters")
                    .out,
                "param.38: 4000 -> 1234\n");
    EXPECT_EQUAL(SWARF("--db", new, "receive", "--file", file, "offsets").status, 1);
    EXPECT_TEXT(SWARF("--db", new, "get", "param.38").out, "4000\n");
    EXPECT_EQUAL(snapshots_in(new), 0);
    EXPECT_EQUAL(SWARF("--db", new, "receive", "--file", file, "parameters").status, 0);
    EXPECT_TEXT(SWARF("--db", new, "get", "param.38").out, "1234\n");
    EXPECT_EQUAL(snapshots_in(new), 1);
}

TEST(transfer, programs_come_by_xmodem_and_leave_as_text)
{
    const char *db = scratch_path("serial.db");
    const char *file = scratch_file("two.nc", "%\r\nO1\r\nM30\r\nO2\r\nM99\r\n%\r\n");
    struct far_end end = far_end_open();
    char text[128] = "";

    SWARF("--control", "gsk218mc", "--db", db, "set", "param.0=1");

    pid_t sx = far_end_run(&end, (const char *const[]){"sx", "-bq", file, NULL});
    struct outcome outcome = SWARF("--db", db, "receive", "--port", end.device, "programs");

    EXPECT_CONTAINS(outcome.err, "115200 8N1 XModem");
    EXPECT_TEXT(outcome.out, "O0001 added\nO0002 added\n");
    EXPECT_EQUAL(far_end_exit_status(sx), 0);
    SWARF("--db", db, "set", "param.0=0");
    EXPECT_EQUAL(SWARF("--db", db, "send", "--port", end.device, "2", "O1").status, 0);
    far_end_read(&end, text, sizeof text);
    EXPECT_TEXT(text, "%\nO2\nM99\nO1\nM30\n%\n");
    EXPECT_EQUAL(SWARF("--db", db, "send", "--port", scratch_path("none"), "1").status, 2);
    far_end_close(&end);
}
