#include "db/changes.h"

#include "core/data/own.h"
#include "db/sql.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* These values, and the authors' names, are stored. */
enum shelf { SHELF_PARAMETERS, SHELF_OFFSETS, SHELF_COUNT, SHELF_NONE = SHELF_COUNT };

static const char *const authors[] = {[DB_BY_COMMAND] = "command",
                                      [DB_BY_PANEL] = "panel",
                                      [DB_BY_PROGRAM] = "program",
                                      [DB_BY_RESTORE] = "restore"};

static enum shelf shelf_of(struct datum datum)
{
    switch (datum.kind) {
    case DATUM_OFFSET:
    case DATUM_WORK:
        return SHELF_OFFSETS;
    case DATUM_OWN:
        /* Two of them are keys of the machine panel. */
        if (datum.number == own_key_of_setting(SETTING_BLOCK_SKIP) ||
            datum.number == own_key_of_setting(SETTING_OPTIONAL_STOP))
            return SHELF_NONE;
        return SHELF_PARAMETERS;
    case DATUM_PARAMETER:
    case DATUM_PITCH:
    case DATUM_M_IGNORE:
        return SHELF_PARAMETERS;
    default:
        return SHELF_NONE;
    }
}

void db_changes_by(struct db *db, enum db_author author)
{
    db->author = (int)author;
}

static enum db_status add(struct db *db, enum shelf shelf, const char *name, const char *before,
                          const char *after)
{
    if (db->author == DB_BY_NOBODY)
        return DB_OK;

    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status =
            sql_run(db,
                    "INSERT INTO change (shelf, time, author, key, old, new)"
                    " VALUES (?, ?, ?, ?, ?, ?)",
                    SQL_VALUES(SQL_INT(shelf), SQL_INT(time(NULL)), SQL_TEXT(authors[db->author]),
                               SQL_TEXT(name), SQL_TEXT(before), SQL_TEXT(after)));
    if (status == DB_OK)
        status = sql_run(db,
                         "DELETE FROM change WHERE shelf = ?1 AND id <= (SELECT id FROM change"
                         " WHERE shelf = ?1 ORDER BY id DESC LIMIT 1 OFFSET ?2)",
                         SQL_VALUES(SQL_INT(shelf), SQL_INT(DB_CHANGES_KEPT)));
    return db_end(db, status);
}

enum db_status db_change_add(struct db *db, struct key key, const char *before, const char *after)
{
    char name[KEY_NAME_SIZE];

    if (shelf_of(key.datum) == SHELF_NONE || strcmp(before, after) == 0)
        return DB_OK;
    key_name(db->control, key, name);
    return add(db, shelf_of(key.datum), name, before, after);
}

enum db_status db_change_add_named(struct db *db, const char *name, const char *before,
                                   const char *after)
{
    return add(db, SHELF_PARAMETERS, name, before, after);
}

enum db_status db_change_list(struct db *db, struct db_change **changes, size_t *count)
{
    const size_t room = (size_t)SHELF_COUNT * DB_CHANGES_KEPT;

    *count = 0;
    *changes = calloc(room, sizeof **changes);
    if (!*changes)
        return db_fail_memory(db);

    sqlite3_stmt *query =
        sql_start(db, "SELECT time, author, key, old, new FROM change ORDER BY id DESC", NULL);

    while (*count < room && sql_row(query)) {
        struct db_change *change = &(*changes)[(*count)++];

        change->time_s = sqlite3_column_int64(query, 0);
        snprintf(change->author, sizeof change->author, "%s", sql_text(query, 1));
        snprintf(change->key, sizeof change->key, "%s", sql_text(query, 2));
        snprintf(change->before, sizeof change->before, "%s", sql_text(query, 3));
        snprintf(change->after, sizeof change->after, "%s", sql_text(query, 4));
    }
    return sql_finish(db, query);
}

enum db_status db_change_clear(struct db *db)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = sql_run(db, "DELETE FROM change", NULL);
    if (status == DB_OK)
        status = db_change_add_named(db, "record", "kept", "cleared");
    return db_end(db, status);
}
