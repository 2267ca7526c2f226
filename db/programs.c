/* The list of programs. Their text is in program_text.c. */
#include "db/programs.h"

#include "core/base/place.h"
#include "db/heading.h"
#include "db/memories.h"
#include "db/pieces.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static enum db_status describe(struct db *db, sqlite3_stmt *row, struct db_program *program)
{
    char head[HEADING_SIZE_MAX];
    size_t size = 0;

    program->number = (uint32_t)sqlite3_column_int64(row, 0);
    program->size = (size_t)sqlite3_column_int64(row, 1);
    program->revision = sqlite3_column_int64(row, 2);

    enum db_status status = db_program_read(db, program->number, 0, head, sizeof head, &size);

    heading_title(head, size, program->title);
    return status;
}

static enum db_status describe_all(struct db *db, struct db_program *programs, size_t count)
{
    enum db_status status = DB_OK;
    sqlite3_stmt *query =
        sql_start(db, "SELECT number, size, revision FROM program ORDER BY number", NULL);

    for (size_t i = 0; status == DB_OK && i < count && sql_row(query); i++)
        status = describe(db, query, &programs[i]);
    return sql_finish(db, query) == DB_OK ? status : DB_FAILED;
}

enum db_status db_program_list(struct db *db, struct db_program **programs, size_t *count)
{
    int64_t rows = 0;
    enum db_status status = sql_begin_reading(db);

    if (status == DB_OK)
        status = sql_number(db, "SELECT count(*) FROM program", NULL, &rows);
    *count = (size_t)rows;
    *programs = calloc(*count + 1, sizeof **programs);
    if (status == DB_OK)
        status = *programs ? describe_all(db, *programs, *count) : db_fail_memory(db);
    status = db_end(db, status);
    if (status != DB_OK) {
        free(*programs);
        *programs = NULL;
        *count = 0;
    }
    return status;
}

enum db_status db_program_find(struct db *db, uint32_t number, struct db_program *program)
{
    enum db_status status = DB_OK;
    sqlite3_stmt *query =
        sql_start(db, "SELECT number, size, revision FROM program WHERE number = ?",
                  SQL_VALUES(SQL_INT(number)));
    bool found = sql_row(query);

    if (found && program)
        status = describe(db, query, program);
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    return found ? status : db_fail(db, DB_MISSING, "there is no program O%04" PRIu32, number);
}

static enum db_status check_free(struct db *db, uint32_t number)
{
    if (number > DB_PROGRAM_NUMBER_MAX)
        return db_fail(db, DB_REFUSED, "a program number has 8 digits at most");

    enum db_status status = db_program_find(db, number, NULL);

    if (status == DB_OK)
        return db_fail(db, DB_EXISTS, "program O%04" PRIu32 " exists already", number);
    return status == DB_MISSING ? DB_OK : status;
}

enum db_status db_program_add(struct db *db, uint32_t number, const char *text, size_t size)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = check_free(db, number);
    if (status == DB_OK)
        status = sql_run(db, "INSERT INTO program VALUES (?, 0, 0)", SQL_VALUES(SQL_INT(number)));
    if (status == DB_OK)
        status = pieces_splice(db, number, 0, 0, text, size);
    return db_end(db, status);
}

static enum db_status drop(struct db *db, uint32_t number, const char *fate)
{
    if (version_keep(db, number, fate) != DB_OK)
        return DB_FAILED;
    return sql_run(db, "DELETE FROM program WHERE number = ?", SQL_VALUES(SQL_INT(number)));
}

enum db_status db_program_put(struct db *db, uint32_t number, const char *text, size_t size)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = drop(db, number, "replaced");
    if (status == DB_OK)
        status = db_program_add(db, number, text, size);
    return db_end(db, status);
}

/* A later program with the old number must not find itself selected. */
static enum db_status move_selection(struct db *db, uint32_t from, uint32_t to)
{
    return db_selected_program(db) == from ? db_select_program(db, to) : DB_OK;
}

enum db_status db_program_delete(struct db *db, uint32_t number)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = db_program_find(db, number, NULL);
    if (status == DB_OK)
        status = move_selection(db, number, PROGRAM_NONE);
    if (status == DB_OK)
        status = drop(db, number, "deleted");
    return db_end(db, status);
}

static enum db_status write_number(struct db *db, uint32_t number)
{
    char head[HEADING_SIZE_MAX], word[16];
    size_t size = 0;
    enum db_status status = db_program_read(db, number, 0, head, sizeof head, &size);
    struct heading heading = heading_read(head, size);
    bool padded = heading.length == sizeof "O00001" - 1 && head[heading.start + 1] == '0';
    int digits = padded || db_control(db)->five_digit_programs ? 5 : 4;
    int length = snprintf(word, sizeof word, "O%0*" PRIu32 "%s", digits, number,
                          heading.kind == HEADING_NONE ? "\n" : "");

    if (status != DB_OK)
        return status;
    return pieces_splice(db, number, heading.start, heading.length, word, (size_t)length);
}

enum db_status db_program_copy(struct db *db, uint32_t from, uint32_t to)
{
    char *text = NULL;
    size_t size = 0;
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = db_program_get(db, from, &text, &size);
    if (status == DB_OK)
        status = db_program_add(db, to, text, size);
    if (status == DB_OK)
        status = write_number(db, to);
    free(text);
    return db_end(db, status);
}

enum db_status db_program_rename(struct db *db, uint32_t from, uint32_t to)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = db_program_find(db, from, NULL);
    if (status == DB_OK)
        status = check_free(db, to);
    if (status == DB_OK)
        status = move_selection(db, from, to);
    if (status == DB_OK)
        status = sql_run(db, "UPDATE program SET number = ? WHERE number = ?",
                         SQL_VALUES(SQL_INT(to), SQL_INT(from)));
    if (status == DB_OK)
        status = write_number(db, to);
    return db_end(db, status);
}
