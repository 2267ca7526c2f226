#include "db/memories.h"

#include "core/base/place.h"
#include "db/sql.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define SELECTED_PROGRAM "program.selected"

bool db_memory_name_is_valid(const char *name)
{
    for (const char *at = name; *at; at++)
        if (!isalnum((unsigned char)*at) && !strchr("._-", *at))
            return false;
    return *name && strlen(name) < DB_MEMORY_NAME_SIZE;
}

enum db_status db_remember(struct db *db, const char *name, const char *text)
{
    if (!db_memory_name_is_valid(name))
        return db_fail(db, DB_REFUSED, "\"%s\" cannot be the name of a memory", name);
    return sql_run(db, "INSERT OR REPLACE INTO memory VALUES (?, ?)",
                   SQL_VALUES(SQL_TEXT(name), SQL_TEXT(text)));
}

enum db_status db_recall(struct db *db, const char *name, char *text, size_t size)
{
    sqlite3_stmt *query =
        sql_start(db, "SELECT text FROM memory WHERE name = ?", SQL_VALUES(SQL_TEXT(name)));
    bool found = sql_row(query);

    snprintf(text, size, "%s", found ? sql_text(query, 0) : "");
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    return found ? DB_OK : db_fail(db, DB_MISSING, "nothing is remembered as %s", name);
}

enum db_status db_select_program(struct db *db, uint32_t number)
{
    char text[16];

    if (number == PROGRAM_NONE)
        return sql_run(db, "DELETE FROM memory WHERE name = '" SELECTED_PROGRAM "'", NULL);
    snprintf(text, sizeof text, "%" PRIu32, number);
    return db_remember(db, SELECTED_PROGRAM, text);
}

uint32_t db_selected_program(struct db *db)
{
    int64_t number = 0;
    enum db_status status = sql_number(db,
                                       "SELECT number FROM memory JOIN program ON number = text"
                                       " WHERE name = '" SELECTED_PROGRAM "'",
                                       NULL, &number);

    return status == DB_OK ? (uint32_t)number : PROGRAM_NONE;
}
