/* What the files of db/ share: the handle, and statements with bound values. Not for other folders.
 */
#ifndef DB_SQL_H
#define DB_SQL_H

#include "db/db.h"

#include <sqlite3.h>

enum { SOURCE_PAGE_SIZE = 4096 };

struct db {
    sqlite3 *sqlite;
    const struct control *control;
    char *path;
    bool is_new;
    int lock_file; /* -1 until claimed */
    int depth;     /* of db_begin() */
    int author;    /* enum db_author */
    char error[DB_ERROR_SIZE];
    char source_page[SOURCE_PAGE_SIZE];
    struct passing_bits *passing;
    size_t passing_count;
    int64_t edited_revision; /* what the last db_program_splice() left */
    int64_t spell_start_s;   /* when it last kept a version */
};

struct sql_value {
    int type; /* SQLITE_INTEGER, _TEXT or _BLOB; 0 ends a list */
    int64_t number;
    const char *bytes;
};

/* clang-format off */
#define SQL_INT(value) {SQLITE_INTEGER, (int64_t)(value), NULL}
#define SQL_TEXT(text) {SQLITE_TEXT, 0, text}
#define SQL_BLOB(bytes, size) {SQLITE_BLOB, (int64_t)(size), bytes}
#define SQL_NOTHING {0, 0, NULL}
#define SQL_VALUES(...) (const struct sql_value[]){__VA_ARGS__, SQL_NOTHING}
/* clang-format on */

/* A query is sql_start(), sql_row() until it is false, then sql_finish(), which reports any failure
 * of the three. `values` may be NULL. */
sqlite3_stmt *sql_start(struct db *db, const char *sql, const struct sql_value *values);
bool sql_row(sqlite3_stmt *query);
enum db_status sql_finish(struct db *db, sqlite3_stmt *query);

const char *sql_text(sqlite3_stmt *query, int column); /* never NULL */

enum db_status sql_run(struct db *db, const char *sql, const struct sql_value *values);
/* The first column of the first row. DB_MISSING, with no message, if there is no row. */
enum db_status sql_number(struct db *db, const char *sql, const struct sql_value *values,
                          int64_t *number);
enum db_status sql_script(struct db *db, const char *statements);

/* As db_begin(), for reading one consistent state without holding up a writer. */
enum db_status sql_begin_reading(struct db *db);

/* Each sets db_error() and returns the status. */
enum db_status db_fail(struct db *db, enum db_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
enum db_status db_fail_sqlite(struct db *db);
enum db_status db_fail_memory(struct db *db);
enum db_status db_fail_damaged(struct db *db, const char *what);

/* Whether `path` is the database or one of the files beside it. Merely opening and closing one of
 * them would drop this process's locks. */
bool db_owns_file(const struct db *db, const char *path);

/* Removes the stored values that db_load() refuses, and enters each in the record of changes. */
enum db_status datums_drop_unusable(struct db *db);

/* Brings the file's tables up to date, and reads or records its control. */
enum db_status schema_prepare(struct db *db, const struct control *control);

#endif
