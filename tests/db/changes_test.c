/* The record of changes, and the passwords. */
#include "db/backup.h"
#include "db/changes.h"
#include "db/passwords.h"
#include "tests/db/fixture.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>

/* The newest few, after the count of all. */
static const char *record_of(struct db *db, size_t most)
{
    static char text[1024];
    struct db_change *changes = NULL;
    size_t count = 0;

    EXPECT_EQUAL(db_change_list(db, &changes, &count), DB_OK);
    size_t used = (size_t)snprintf(text, sizeof text, "%zu", count);
    for (size_t i = 0; i < count && i < most; i++)
        used +=
            (size_t)snprintf(text + used, sizeof text - used, "; %s %s %s>%s", changes[i].author,
                             changes[i].key, changes[i].before, changes[i].after);
    free(changes);
    return text;
}

TEST(changes, are_recorded_once_whether_set_or_restored)
{
    struct db *db = open_scratch("changes.db");
    const char *backup = scratch_path("changes.backup");

    put_key(db, DB_REAL, "offset.1.x=2");
    put_key(db, DB_REAL, "param.22=4000");
    db_backup(db, backup);
    put_key(db, DB_REAL, "param.22=3000");
    put_key(db, DB_REAL, "param.22=3000");
    put_key(db, DB_REAL, "var.500=1");
    put_key(db, DB_REAL, "switch.skip=1");
    put_key(db, DB_REAL, "state.parts=3");
    db_restore(db, backup, &(struct db_restore){.dry_run = true});
    db_restore(db, backup, NULL);
    put_key(db, DB_REAL, "offset.1.x=3");
    EXPECT_TEXT(record_of(db, 3), "5; command offset.1.x 2>3; restore param.22 3000>4000; "
                                  "command param.22 4000>3000");
    db_close(db);
}

TEST(changes, many_offsets_do_not_push_out_a_parameter)
{
    struct db *db = open_scratch("changes-many.db");
    struct key offset = key_of((struct datum){DATUM_OFFSET, OFFSET_X, 1});

    put_key(db, DB_REAL, "param.22=4000");
    db_begin(db);
    for (int i = 0; i < DB_CHANGES_KEPT + 20; i++)
        db_change_add(db, offset, "1", "2");
    db_end(db, DB_OK);
    EXPECT_EQUAL(strtol(record_of(db, 0), NULL, 10), DB_CHANGES_KEPT + 1);
    db_close(db);
}

TEST(passwords, one_opens_its_level_and_those_above_that_have_none)
{
    struct db *db = open_scratch("levels.db");

    EXPECT_EQUAL(db_password_opens(db, ""), LEVEL_BUILDER);
    db_password_set(db, LEVEL_TECHNICIAN, "four");
    EXPECT_EQUAL(db_password_opens(db, ""), LEVEL_OPERATOR);
    EXPECT_EQUAL(db_password_opens(db, "four"), LEVEL_BUILDER);
    db_password_set(db, LEVEL_BUILDER, "two");
    EXPECT_EQUAL(db_password_opens(db, "four"), LEVEL_MANAGER);
    EXPECT_EQUAL(db_password_opens(db, "two"), LEVEL_BUILDER);
    EXPECT_EQUAL(db_password_opens(db, "Two"), LEVEL_OPERATOR);
    EXPECT_EQUAL(db_password_set(db, LEVEL_OPERATOR, "five"), DB_REFUSED);
    db_close(db);
    tamper(scratch_path("levels.db"), "UPDATE password SET hash = '*'");
    db = open_scratch("levels.db");
    EXPECT_EQUAL(db_password_opens(db, "*"), LEVEL_OPERATOR);
    db_close(db);
}

static int distinct_hashes(const char *path)
{
    sqlite3 *file = NULL;
    sqlite3_stmt *query = NULL;

    sqlite3_open(path, &file);
    sqlite3_prepare_v2(file,
                       "SELECT count(DISTINCT hash) FROM password"
                       " WHERE hash LIKE '$%' AND hash NOT LIKE '%sesame%'",
                       -1, &query, NULL);
    sqlite3_step(query);
    int count = sqlite3_column_int(query, 0);
    sqlite3_finalize(query);
    sqlite3_close(file);
    return count;
}

TEST(passwords, are_salted_and_stay_out_of_backups_and_restores)
{
    struct db *db = open_scratch("secrets.db");
    const char *before = scratch_path("before.backup");
    const char *after = scratch_path("after.backup");

    db_backup(db, before);
    db_password_set(db, LEVEL_BUILDER, "sesame");
    db_password_set(db, LEVEL_MANAGER, "sesame");
    db_set_level(db, LEVEL_TECHNICIAN);
    db_backup(db, after);
    EXPECT_TEXT(file_text(after), file_text(before));
    EXPECT_EQUAL(db_restore(db, before, NULL), DB_OK);
    EXPECT_EQUAL(db_level(db), LEVEL_TECHNICIAN);
    EXPECT_TEXT(record_of(db, 1), "2; command password 3 none>new");
    db_close(db);
    EXPECT_EQUAL(distinct_hashes(scratch_path("secrets.db")), 2);
}
