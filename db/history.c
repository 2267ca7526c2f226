#include "db/history.h"

#include "db/sql.h"

#include <stdio.h>
#include <stdlib.h>

enum db_status db_alarm_add(struct db *db, const struct db_alarm *alarm)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = sql_run(
            db, "INSERT INTO alarm (time, code, text, program, line) VALUES (?, ?, ?, ?, ?)",
            SQL_VALUES(SQL_INT(alarm->time_s), SQL_TEXT(alarm->code), SQL_TEXT(alarm->text),
                       SQL_INT(alarm->program), SQL_INT(alarm->line)));
    if (status == DB_OK)
        status = sql_run(db, "DELETE FROM alarm WHERE id <= last_insert_rowid() - ?",
                         SQL_VALUES(SQL_INT(DB_ALARMS_MAX)));
    return db_end(db, status);
}

enum db_status db_alarm_list(struct db *db, struct db_alarm **alarms, size_t *count)
{
    *count = 0;
    *alarms = calloc(DB_ALARMS_MAX, sizeof **alarms);
    if (!*alarms)
        return db_fail_memory(db);

    /* By order of arrival, since a workshop computer's clock may jump. */
    sqlite3_stmt *query =
        sql_start(db, "SELECT time, code, text, program, line FROM alarm ORDER BY id DESC", NULL);

    while (*count < DB_ALARMS_MAX && sql_row(query)) {
        struct db_alarm *alarm = &(*alarms)[(*count)++];

        alarm->time_s = sqlite3_column_int64(query, 0);
        snprintf(alarm->code, sizeof alarm->code, "%s", sql_text(query, 1));
        snprintf(alarm->text, sizeof alarm->text, "%s", sql_text(query, 2));
        alarm->program = (uint32_t)sqlite3_column_int64(query, 3);
        alarm->line = (uint32_t)sqlite3_column_int64(query, 4);
    }
    if (sql_finish(db, query) == DB_OK)
        return DB_OK;
    free(*alarms);
    *alarms = NULL;
    *count = 0;
    return DB_FAILED;
}

enum db_status db_alarm_clear(struct db *db)
{
    return sql_run(db, "DELETE FROM alarm", NULL);
}
