#include "db/snapshots.h"

#include "db/backup_format.h"
#include "db/printable.h"
#include "db/snapshot_text.h"
#include "db/sql.h"

#include <string.h>
#include <time.h>

#define SIZE_OF_SNAPSHOT "(SELECT sum(length(bytes)) FROM chunk WHERE snapshot = snapshot.id)"

static enum db_status prune(struct db *db, int64_t newest)
{
    return sql_run(
        db,
        "DELETE FROM snapshot WHERE id != ? AND id IN (SELECT id FROM"
        " (SELECT id, row_number() OVER newer AS place,"
        "  sum(" SIZE_OF_SNAPSHOT ") OVER newer AS bytes"
        "  FROM snapshot WHERE slot IS NULL WINDOW newer AS (ORDER BY id DESC))"
        " WHERE place > ? OR bytes > ?)",
        SQL_VALUES(SQL_INT(newest), SQL_INT(DB_SNAPSHOTS_KEPT), SQL_INT(DB_SNAPSHOT_BYTES_KEPT)));
}

static enum db_status write_text(struct db *db, int64_t id, unsigned parts)
{
    struct snapshot_text text;
    FILE *stream = snapshot_text_open(&text, db, id, "w");

    if (!stream)
        return db_fail_memory(db);
    return snapshot_text_close(&text, stream, backup_write(db, stream, "snapshot", parts));
}

static enum db_status add(struct db *db, int64_t slot, unsigned parts, const char *reason)
{
    enum db_status status = sql_run(
        db, "INSERT INTO snapshot (slot, time, parts, reason) VALUES (nullif(?, 0), ?, ?, ?)",
        SQL_VALUES(SQL_INT(slot), SQL_INT(time(NULL)), SQL_INT(parts), SQL_TEXT(reason)));
    int64_t id = sqlite3_last_insert_rowid(db->sqlite);

    if (status == DB_OK)
        status = write_text(db, id, parts);
    return status == DB_OK ? prune(db, id) : status;
}

enum db_status db_snapshot_take(struct db *db, unsigned parts, const char *reason)
{
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = add(db, 0, parts, reason);
    return db_end(db, status);
}

/* It gets a new id, or a slot saved long ago would be the first snapshot to go. */
static enum db_status vacate(struct db *db, int64_t slot)
{
    enum db_status status =
        sql_run(db,
                "INSERT INTO snapshot (time, parts, reason)"
                " SELECT time, parts, 'what slot ' || slot || ' held' FROM snapshot WHERE slot = ?",
                SQL_VALUES(SQL_INT(slot)));

    if (status == DB_OK)
        status = sql_run(db,
                         "UPDATE chunk SET snapshot = last_insert_rowid()"
                         " WHERE snapshot = (SELECT id FROM snapshot WHERE slot = ?)",
                         SQL_VALUES(SQL_INT(slot)));
    if (status == DB_OK)
        status = sql_run(db, "DELETE FROM snapshot WHERE slot = ?", SQL_VALUES(SQL_INT(slot)));
    return status;
}

enum db_status db_slot_save(struct db *db, int64_t slot)
{
    if (slot < 1 || slot > DB_SLOTS)
        return db_fail(db, DB_REFUSED, "the slots are 1 to %d", DB_SLOTS);

    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = vacate(db, slot);
    if (status == DB_OK)
        status = add(db, slot, DB_PARTS_ALL, "saved");
    return db_end(db, status);
}

enum db_status db_snapshot_list(struct db *db, struct db_snapshots *list)
{
    sqlite3_stmt *query = sql_start(db,
                                    "SELECT id, slot, time, parts, " SIZE_OF_SNAPSHOT ", reason"
                                    " FROM snapshot ORDER BY slot NULLS LAST, id DESC",
                                    NULL);

    for (list->count = 0; list->count < COUNT_OF(list->entries) && sql_row(query); list->count++) {
        struct db_snapshot *entry = &list->entries[list->count];
        const char *reason = sql_text(query, 5);

        entry->id = sqlite3_column_int64(query, 0);
        entry->slot = sqlite3_column_int(query, 1);
        entry->time_s = sqlite3_column_int64(query, 2);
        entry->parts = (unsigned)sqlite3_column_int(query, 3);
        entry->size = (size_t)sqlite3_column_int64(query, 4);
        printable_copy(entry->reason, sizeof entry->reason, reason, strlen(reason));
    }
    return sql_finish(db, query);
}

const struct db_snapshot *db_snapshot_in_slot(const struct db_snapshots *list, int64_t slot)
{
    for (size_t i = 0; slot > 0 && i < list->count; i++)
        if (list->entries[i].slot == slot)
            return &list->entries[i];
    return NULL;
}

const struct db_snapshot *db_snapshot_with_id(const struct db_snapshots *list, int64_t id)
{
    for (size_t i = 0; i < list->count; i++)
        if (!list->entries[i].slot && list->entries[i].id == id)
            return &list->entries[i];
    return NULL;
}
