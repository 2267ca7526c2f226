/* A version shares the pieces of the program, so keeping one copies no text. */
#include "db/versions.h"

#include "db/heading.h"
#include "db/pieces.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static enum db_status prune(struct db *db, uint32_t number, int64_t newest)
{
    enum db_status status = sql_run(
        db,
        "DELETE FROM version WHERE id IN"
        " (SELECT id FROM version WHERE program = ? ORDER BY id DESC LIMIT -1 OFFSET ?)"
        " OR id IN (SELECT id FROM version ORDER BY id DESC LIMIT -1 OFFSET ?)",
        SQL_VALUES(SQL_INT(number), SQL_INT(DB_VERSIONS_OF_ONE_KEPT), SQL_INT(DB_VERSIONS_KEPT)));

    /* By size, so that one mould's program does not push out those of a hundred small parts. */
    if (status == DB_OK)
        status = sql_run(db,
                         "DELETE FROM version WHERE (SELECT sum(size) FROM version) > ?2"
                         " AND id != ?1 AND id IN (SELECT id FROM (SELECT id, sum(size)"
                         " OVER (ORDER BY id = ?1 DESC, size, id DESC) AS bytes FROM version)"
                         " WHERE bytes > ?2)",
                         SQL_VALUES(SQL_INT(newest), SQL_INT(DB_VERSION_BYTES_KEPT)));
    return status;
}

enum db_status version_keep(struct db *db, uint32_t number, const char *fate)
{
    enum db_status status =
        sql_run(db,
                "INSERT INTO version (program, time, size, fate)"
                " SELECT number, ?, size, ? FROM program WHERE number = ? AND size > 0",
                SQL_VALUES(SQL_INT(time(NULL)), SQL_TEXT(fate), SQL_INT(number)));
    int64_t id = sqlite3_last_insert_rowid(db->sqlite);

    if (status != DB_OK || sqlite3_changes(db->sqlite) == 0)
        return status;
    status =
        sql_run(db, "INSERT INTO version_piece SELECT ?, start, id FROM piece WHERE program = ?",
                SQL_VALUES(SQL_INT(id), SQL_INT(number)));
    return status == DB_OK ? prune(db, number, id) : status;
}

static enum db_status read_start(struct db *db, int64_t id, char *bytes, size_t size)
{
    return pieces_take(db,
                       sql_start(db,
                                 "SELECT start, crc, bytes FROM version_piece JOIN piece_text"
                                 " USING (id) WHERE version = ? ORDER BY start",
                                 SQL_VALUES(SQL_INT(id))),
                       0, bytes, size);
}

static void describe(struct db *db, sqlite3_stmt *row, struct db_version *version)
{
    char head[HEADING_SIZE_MAX];

    version->id = sqlite3_column_int64(row, 0);
    version->program = (uint32_t)sqlite3_column_int64(row, 1);
    version->time_s = sqlite3_column_int64(row, 2);
    version->size = (size_t)sqlite3_column_int64(row, 3);
    snprintf(version->fate, sizeof version->fate, "%s", sql_text(row, 4));

    size_t size = version->size < sizeof head ? version->size : sizeof head;

    /* One that is damaged must not hide the others. */
    if (read_start(db, version->id, head, size) == DB_OK)
        heading_title(head, size, version->title);
    else
        snprintf(version->title, sizeof version->title, "(damaged)");
}

enum db_status db_version_list(struct db *db, struct db_version **versions, size_t *count)
{
    *count = 0;
    *versions = calloc(DB_VERSIONS_KEPT, sizeof **versions);
    if (!*versions)
        return db_fail_memory(db);

    sqlite3_stmt *query =
        sql_start(db, "SELECT id, program, time, size, fate FROM version ORDER BY id DESC", NULL);

    while (*count < DB_VERSIONS_KEPT && sql_row(query))
        describe(db, query, &(*versions)[(*count)++]);
    return sql_finish(db, query);
}

enum db_status db_version_get(struct db *db, int64_t id, size_t most, char **text, size_t *size)
{
    int64_t length = 0;
    enum db_status status = sql_begin_reading(db);

    *text = NULL;
    if (status == DB_OK)
        status = sql_number(db, "SELECT min(max(size, 0), ?) FROM version WHERE id = ?",
                            SQL_VALUES(SQL_INT(most), SQL_INT(id)), &length);
    if (status == DB_MISSING)
        db_fail(db, status, "there is no version %" PRId64 ": swarf versions lists them", id);
    if (status == DB_OK) {
        *text = calloc((size_t)length + 1, 1);
        status = *text ? read_start(db, id, *text, (size_t)length) : db_fail_memory(db);
    }
    status = db_end(db, status);
    *size = status == DB_OK ? (size_t)length : 0;
    return status;
}

enum db_status db_version_bring_back(struct db *db, int64_t id, uint32_t *program)
{
    char *text = NULL;
    size_t size = 0;
    int64_t number = 0;
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = db_version_get(db, id, DB_PROGRAM_SIZE_MAX, &text, &size);
    if (status == DB_OK)
        status = sql_number(db, "SELECT program FROM version WHERE id = ?", SQL_VALUES(SQL_INT(id)),
                            &number);
    *program = (uint32_t)number;
    if (status == DB_OK)
        status = db_program_put(db, *program, text, size);
    free(text);
    return db_end(db, status);
}
