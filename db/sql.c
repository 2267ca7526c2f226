#include "db/sql.h"

#include "db/printable.h"

#include <errno.h>
#include <libgen.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum db_status db_fail(struct db *db, enum db_status status, const char *format, ...)
{
    char message[DB_ERROR_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    printable_copy(db->error, sizeof db->error, message, strlen(message));
    return status;
}

enum db_status db_fail_memory(struct db *db)
{
    return db_fail(db, DB_FAILED, "out of memory");
}

enum db_status db_fail_damaged(struct db *db, const char *what)
{
    return db_fail(db, DB_FAILED,
                   "%s: the database is damaged (%s): move it away, then restore a backup",
                   db->path, what);
}

/* SQLite needs files of its own beside the database, even to read it. */
static bool folder_is_read_only(const char *path)
{
    char *copy = strdup(path);
    bool read_only =
        copy && access(dirname(copy), W_OK) != 0 && (errno == EACCES || errno == EROFS);

    free(copy);
    return read_only;
}

static const char *cause_of_failure(const struct db *db)
{
    static const char full[] = "the disk is full: nothing was changed. Make room, then try again";
    int code = sqlite3_errcode(db->sqlite), cause = sqlite3_system_errno(db->sqlite);

    if ((code == SQLITE_READONLY || code == SQLITE_CANTOPEN) && folder_is_read_only(db->path))
        return "its folder is read-only: allow writing there, or copy the database elsewhere";
    switch (code) {
    case SQLITE_BUSY:
        return "another program is keeping the database busy: try again";
    case SQLITE_FULL:
        return full;
    case SQLITE_READONLY:
        return "the database is read-only: nothing was changed";
    case SQLITE_NOTADB:
        return "this is not a swarf database, or it is damaged: move it away, then restore a "
               "backup";
    case SQLITE_CANTOPEN:
    case SQLITE_IOERR:
        if (cause != 0)
            return cause == ENOSPC ? full : strerror(cause);
        break;
    default:
        break;
    }
    return sqlite3_errmsg(db->sqlite);
}

enum db_status db_fail_sqlite(struct db *db)
{
    if (sqlite3_errcode(db->sqlite) == SQLITE_CORRUPT)
        return db_fail_damaged(db, sqlite3_errmsg(db->sqlite));
    return db_fail(db, DB_FAILED, "%s: %s", db->path, cause_of_failure(db));
}

const char *db_error(const struct db *db)
{
    return db->error;
}

static int bind_value(sqlite3_stmt *query, int index, const struct sql_value *value)
{
    if (value->type == SQLITE_INTEGER)
        return sqlite3_bind_int64(query, index, value->number);
    if (value->type == SQLITE_TEXT)
        return sqlite3_bind_text(query, index, value->bytes, -1, SQLITE_STATIC);
    return sqlite3_bind_blob64(query, index, value->bytes, (uint64_t)value->number, SQLITE_STATIC);
}

sqlite3_stmt *sql_start(struct db *db, const char *sql, const struct sql_value *values)
{
    sqlite3_stmt *query = NULL;
    int result = sqlite3_prepare_v2(db->sqlite, sql, -1, &query, NULL);

    for (int i = 0; result == SQLITE_OK && values && values[i].type; i++)
        result = bind_value(query, i + 1, &values[i]);
    if (result == SQLITE_OK)
        return query;
    db_fail_sqlite(db);
    sqlite3_finalize(query);
    return NULL;
}

bool sql_row(sqlite3_stmt *query)
{
    return query && sqlite3_step(query) == SQLITE_ROW;
}

enum db_status sql_finish(struct db *db, sqlite3_stmt *query)
{
    if (!query)
        return DB_FAILED;
    return sqlite3_finalize(query) == SQLITE_OK ? DB_OK : db_fail_sqlite(db);
}

const char *sql_text(sqlite3_stmt *query, int column)
{
    const char *text = (const char *)sqlite3_column_text(query, column);

    return text ? text : "";
}

enum db_status sql_run(struct db *db, const char *sql, const struct sql_value *values)
{
    sqlite3_stmt *query = sql_start(db, sql, values);

    sql_row(query);
    return sql_finish(db, query);
}

enum db_status sql_number(struct db *db, const char *sql, const struct sql_value *values,
                          int64_t *number)
{
    sqlite3_stmt *query = sql_start(db, sql, values);
    bool found = sql_row(query);

    *number = found ? sqlite3_column_int64(query, 0) : 0;
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    return found ? DB_OK : DB_MISSING;
}

enum db_status sql_script(struct db *db, const char *statements)
{
    if (sqlite3_exec(db->sqlite, statements, NULL, NULL, NULL) != SQLITE_OK)
        return db_fail_sqlite(db);
    return DB_OK;
}

static enum db_status begin(struct db *db, const char *outermost)
{
    char savepoint[32];

    if (db->depth++ == 0)
        return sql_script(db, outermost);
    /* After some failures SQLite undoes the whole transaction; the rest must not go in alone. */
    if (sqlite3_get_autocommit(db->sqlite))
        return DB_FAILED;
    snprintf(savepoint, sizeof savepoint, "SAVEPOINT s%d", db->depth);
    return sql_script(db, savepoint);
}

enum db_status db_begin(struct db *db)
{
    return begin(db, "BEGIN IMMEDIATE");
}

enum db_status sql_begin_reading(struct db *db)
{
    return begin(db, "BEGIN");
}

enum db_status db_end(struct db *db, enum db_status status)
{
    char keep[32] = "COMMIT", undo[64] = "ROLLBACK";

    if (db->depth > 1) {
        snprintf(keep, sizeof keep, "RELEASE s%d", db->depth);
        snprintf(undo, sizeof undo, "ROLLBACK TO s%d; %s", db->depth, keep);
    }
    db->depth--;
    if (status == DB_OK)
        status = sql_script(db, keep);
    /* This fails only where there is nothing left to undo, and the first error is the one to tell.
     */
    if (status != DB_OK)
        sqlite3_exec(db->sqlite, undo, NULL, NULL, NULL);
    return status;
}
