/* Every release must open the files of tests/fixtures. Never change one: add another.
 *
 * format-N.db was made by the swarf whose schema had N steps, and backup-1.txt from format-2.db:
 *     printf 'O0012 (BUSH 45\260)\nG0 X20. Z2.\nM30\n' >bush.nc
 *     printf 'O0012\nM30\n' | swarf --db FILE import -
 *     swarf --db FILE import --replace bush.nc
 *     swarf --db FILE set param.22=4321 offset.2.z=-7.5 pitch.3.z=-4 var.500=0.125 m.ignore=7,77
 *     swarf --db FILE --board usb set state.parts=3
 *     echo G123 | swarf --db FILE run -
 * and from format 2 on:
 *     swarf --db FILE backup --slot 2
 *     swarf --db FILE set offset.2.z=-9
 *     swarf --db FILE restore --slot 2 --only offsets
 *     swarf --db FILE backup backup-1.txt
 */
#include "db/backup.h"
#include "db/history.h"
#include "db/versions.h"
#include "tests/db/fixture.h"
#include "tests/support/test.h"

#include <stdlib.h>

static void expect_the_machine(struct db *db)
{
    struct db_alarm *alarms = NULL;
    size_t count = 0;

    EXPECT_TEXT(stored_value(db, DB_REAL, "param.22"), "4321");
    EXPECT_TEXT(stored_value(db, DB_REAL, "offset.2.z"), "-7.5");
    EXPECT_TEXT(stored_value(db, DB_REAL, "pitch.3.z"), "-4");
    EXPECT_TEXT(stored_value(db, DB_REAL, "var.500"), "0.125");
    EXPECT_TEXT(stored_value(db, DB_REAL, "m.ignore"), "7,77");
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.parts"), "3");
    EXPECT_CONTAINS(stored_text(db, 12), ")\nG0 X20. Z2.\nM30\n");
    EXPECT_EQUAL(db_alarm_list(db, &alarms, &count), DB_OK);
    EXPECT_EQUAL(count, 1);
    free(alarms);
}

TEST(formats, database_1_is_migrated_and_can_be_worked_on)
{
    copy_file("tests/fixtures/format-1.db", scratch_path("format-1.db"));

    struct db *db = open_scratch("format-1.db");

    EXPECT_EQUAL(db_claim(db), DB_OK);
    expect_the_machine(db);
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_FACTORY, 0, NULL), DB_OK);
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, 1, NULL), DB_OK);
    expect_the_machine(db);
    db_close(db);
}

TEST(formats, database_2_opens_with_its_past)
{
    copy_file("tests/fixtures/format-2.db", scratch_path("format-2.db"));

    struct db *db = open_scratch("format-2.db");
    uint32_t program = 0;

    expect_the_machine(db);
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, 2, NULL), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_REAL, "offset.2.z"), "-9");
    EXPECT_EQUAL(db_version_bring_back(db, 1, &program), DB_OK);
    EXPECT_TEXT(stored_text(db, 12), "O0012\nM30\n");
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SLOT, 2, NULL), DB_OK);
    expect_the_machine(db);
    db_close(db);
}

TEST(formats, backup_1_is_restored)
{
    struct db *db = open_scratch("from-backup-1.db");

    EXPECT_EQUAL(db_restore(db, "tests/fixtures/backup-1.txt", NULL), DB_OK);
    expect_the_machine(db);
    db_close(db);
}
