/* Snapshots, slots, partial restores and earlier versions of programs. */
#include "db/backup.h"
#include "db/snapshots.h"
#include "db/sql.h"
#include "db/versions.h"
#include "tests/db/fixture.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

static const char *const one_of_each[] = {"param.22", "offset.1.x", "pitch.3.z", "var.500"};

static void set_each_part(struct db *db, int value)
{
    char text[32];

    for (size_t i = 0; i < COUNT_OF(one_of_each); i++) {
        snprintf(text, sizeof text, "%s=%d", one_of_each[i], i == 0 ? 1000 * value : value);
        put_key(db, DB_SIMULATED, text);
    }
    snprintf(text, sizeof text, "state.parts=%d", value);
    put_key(db, DB_REAL, text);
    put_program(db, 1, text + strlen("state.parts="));
}

/* The first digit of each, in the order of enum db_part. */
static const char *each_part(struct db *db)
{
    static char digits[8];

    for (size_t i = 0; i < COUNT_OF(one_of_each); i++)
        digits[i] = *stored_value(db, DB_SIMULATED, one_of_each[i]);
    digits[4] = *stored_text(db, 1);
    digits[5] = *stored_value(db, DB_REAL, "state.parts");
    return digits;
}

static int64_t count_of(struct db *db, const char *query)
{
    int64_t count = -1;

    EXPECT_EQUAL(sql_number(db, query, NULL, &count), DB_OK);
    return count;
}

TEST(snapshots, a_restore_and_its_undoing_touch_only_the_parts_named)
{
    struct db *db = open_scratch("parts.db");
    struct db_snapshots list;

    set_each_part(db, 1);
    EXPECT_EQUAL(db_slot_save(db, 2), DB_OK);
    for (unsigned part = 0; part < 5; part++) {
        char restored[] = "222222", undone[] = "333333";

        restored[part] = '1';
        undone[part] = '2';
        set_each_part(db, 2);
        EXPECT_EQUAL(db_restore_from(db, DB_FROM_SLOT, 2, &(struct db_restore){.only = 1U << part}),
                     DB_OK);
        EXPECT_TEXT(each_part(db), restored);
        set_each_part(db, 3);
        EXPECT_EQUAL(db_snapshot_list(db, &list), DB_OK);
        EXPECT_TEXT(list.entries[1].reason, "before restoring slot 2");
        EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, list.entries[1].id, NULL), DB_OK);
        EXPECT_TEXT(each_part(db), undone);
    }
    EXPECT_EQUAL(
        db_restore_from(db, DB_FROM_SNAPSHOT, 2, &(struct db_restore){.only = DB_PART_PROGRAMS}),
        DB_REFUSED);
    EXPECT_TEXT(db_error(db), "snapshot 2 holds only parameters");
    db_close(db);
}

TEST(snapshots, are_bounded_but_slots_stay)
{
    struct db *db = open_scratch("bounded.db");
    struct db_snapshots list;

    set_each_part(db, 1);
    db_begin(db);
    db_slot_save(db, 1);
    for (int i = 0; i < DB_SNAPSHOTS_KEPT + 2; i++)
        db_snapshot_take(db, DB_PART_OFFSETS, "test");
    set_each_part(db, 2);
    EXPECT_EQUAL(db_end(db, db_slot_save(db, 1)), DB_OK);
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM chunk"), DB_SNAPSHOTS_KEPT + 1);
    db_snapshot_list(db, &list);
    EXPECT_TEXT(list.entries[1].reason, "what slot 1 held");
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, list.entries[1].id, NULL), DB_OK);
    EXPECT_TEXT(each_part(db), "111111");
    sql_run(db, "UPDATE chunk SET bytes = zeroblob(?) WHERE snapshot = ?",
            SQL_VALUES(SQL_INT(DB_SNAPSHOT_BYTES_KEPT), SQL_INT(list.entries[1].id)));
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, list.entries[1].id, NULL), DB_FAILED);
    EXPECT_CONTAINS(db_error(db), "a snapshot cannot be read");
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SLOT, 1, NULL), DB_OK);
    EXPECT_TEXT(each_part(db), "222222");
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM snapshot"), 3);
    db_close(db);
}

TEST(snapshots, hold_a_program_of_many_chunks)
{
    static char text[700000];
    struct db *db = open_scratch("chunks.db");
    uint64_t seed = 1;

    for (size_t i = 0; i + 1 < sizeof text; i++)
        text[i] = "0123456789XZ\n"[random_below(&seed, 13)];
    put_program(db, 1, text);
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_FACTORY, 0, NULL), DB_OK);
    EXPECT_EQUAL(db_program_find(db, 1, NULL), DB_MISSING);
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SNAPSHOT, 1, NULL), DB_OK);
    CU_ASSERT(strcmp(stored_text(db, 1), text) == 0);
    db_close(db);
}

TEST(snapshots, an_unusable_value_stops_all_but_a_whole_restore)
{
    struct db *db = open_scratch("unusable.db");

    set_each_part(db, 1);
    db_slot_save(db, 1);
    tamper(db_path(db), "UPDATE datum SET value = '-5' WHERE key = 'param.22'");
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SLOT, 1, &(struct db_restore){.only = DB_PART_PITCH}),
                 DB_FAILED);
    EXPECT_CONTAINS(db_error(db), "param.22");
    EXPECT_EQUAL(db_restore_from(db, DB_FROM_SLOT, 1, NULL), DB_OK);
    EXPECT_TEXT(each_part(db), "111111");
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM change WHERE old = '-5'"), 1);
    db_close(db);
}

/* "fate text;" for each, newest first. */
static const char *versions_of(struct db *db)
{
    static char all[256];
    struct db_version *versions = NULL;
    size_t count = 0, size = 0, used = 0;
    char *text = NULL;

    *all = '\0';
    EXPECT_EQUAL(db_version_list(db, &versions, &count), DB_OK);
    for (size_t i = 0; i < count && used < sizeof all; i++) {
        EXPECT_EQUAL(db_version_get(db, versions[i].id, 8, &text, &size), DB_OK);
        used += (size_t)snprintf(all + used, sizeof all - used, "%s %s;", versions[i].fate, text);
        free(text);
    }
    free(versions);
    return all;
}

TEST(versions, one_is_kept_for_each_spell_of_editing_replacement_and_deletion)
{
    struct db *db = open_scratch("versions.db");
    uint32_t program = 0;

    put_program(db, 1, "A");
    db_program_splice(db, 1, 1, 0, "B", 1);
    db_program_splice(db, 1, 2, 0, "C", 1);
    EXPECT_TEXT(versions_of(db), "edited A;");
    db->spell_start_s -= DB_EDITING_SPELL_S;
    db_program_splice(db, 1, 0, 1, "", 0);
    put_program(db, 1, "X");
    db_program_splice(db, 1, 1, 0, "Y", 1);
    db_program_copy(db, 1, 2);
    db_program_delete(db, 1);
    EXPECT_TEXT(versions_of(db), "deleted XY;edited X;replaced BC;edited ABC;edited A;");
    EXPECT_EQUAL(db_version_bring_back(db, 2, &program), DB_OK);
    EXPECT_TEXT(stored_text(db, program), "ABC");
    EXPECT_EQUAL(db_version_bring_back(db, 99, &program), DB_MISSING);
    db_close(db);
}

TEST(versions, are_bounded_and_leave_no_text_behind)
{
    struct db *db = open_scratch("many-versions.db");

    db_begin(db);
    for (int i = 0; i < 2 * DB_VERSIONS_OF_ONE_KEPT; i++)
        put_program(db, 1, "SMALL");
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM piece_text"), DB_VERSIONS_OF_ONE_KEPT + 1);
    sql_run(db, "UPDATE version SET size = ? WHERE id = (SELECT max(id) FROM version)",
            SQL_VALUES(SQL_INT(DB_VERSION_BYTES_KEPT)));
    put_program(db, 2, "OTHER");
    db_program_delete(db, 2);
    EXPECT_EQUAL(count_of(db, "SELECT sum(size) FROM version"), 5 * DB_VERSIONS_OF_ONE_KEPT);
    sql_run(db,
            "WITH RECURSIVE n (i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < ?)"
            " INSERT INTO version (program, time, size, fate) SELECT 100 + i, 0, 1, '' FROM n",
            SQL_VALUES(SQL_INT(DB_VERSIONS_KEPT)));
    put_program(db, 1, "LAST");
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM version"), DB_VERSIONS_KEPT);
    EXPECT_EQUAL(count_of(db, "SELECT count(*) FROM piece_text"), 2);
    EXPECT_EQUAL(db_end(db, DB_OK), DB_OK);
    db_close(db);
}
