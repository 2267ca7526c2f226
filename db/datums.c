#include "db/datums.h"

#include "core/data/key.h"
#include "db/changes.h"
#include "db/sql.h"

#include <stdlib.h>
#include <string.h>

struct passing_bits {
    struct datum datum;
    uint32_t value; /* as given for this run */
    uint32_t mask;  /* where that differs from what is stored, and has not been changed since */
};

#define SHARED_SCOPE "data"

static const char *scope_of(enum db_board board, enum datum_kind kind)
{
    if (kind != DATUM_STATE)
        return SHARED_SCOPE;
    return board == DB_REAL ? "real" : "simulated";
}

static bool take_row(sqlite3_stmt *row, struct data *data, char message[KEY_MESSAGE_SIZE])
{
    struct key key;

    return key_parse(data->control, sql_text(row, 0), &key, message) &&
           key_set(data, key, sql_text(row, 1), message);
}

/* Finishes a query that gives keys and values. */
static enum db_status load_rows(struct db *db, sqlite3_stmt *query, struct data *data)
{
    char message[KEY_MESSAGE_SIZE];
    bool good = true;
    struct datum datum;

    data_init(data, db->control);
    while (good && sql_row(query))
        good = take_row(query, data, message);
    while (data_take_change(data, &datum))
        continue;
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    return good ? DB_OK
                : db_fail(db, DB_FAILED,
                          "%s: this swarf cannot use a stored value: %s; update swarf, or restore "
                          "a backup",
                          db->path, message);
}

enum db_status db_load(struct db *db, enum db_board board, struct data *data)
{
    return load_rows(db,
                     sql_start(db,
                               "SELECT key, value FROM datum"
                               " WHERE scope IN ('" SHARED_SCOPE "', ?)",
                               SQL_VALUES(SQL_TEXT(scope_of(board, DATUM_STATE)))),
                     data);
}

bool db_load_real_state(struct db *db, struct data *data)
{
    static const char sql[] = "SELECT key, value FROM datum WHERE scope = ?";
    const struct sql_value scope[] = {SQL_TEXT(scope_of(DB_REAL, DATUM_STATE)), SQL_NOTHING};
    int64_t unused = 0;

    return sql_number(db, sql, scope, &unused) == DB_OK &&
           load_rows(db, sql_start(db, sql, scope), data) == DB_OK;
}

static enum db_status drop_row(struct db *db, sqlite3_stmt *row)
{
    if (db_change_add_named(db, sql_text(row, 0), sql_text(row, 1), "unusable: dropped") != DB_OK)
        return DB_FAILED;
    return sql_run(db, "DELETE FROM datum WHERE key = ? AND scope = ?",
                   SQL_VALUES(SQL_TEXT(sql_text(row, 0)), SQL_TEXT(sql_text(row, 2))));
}

enum db_status datums_drop_unusable(struct db *db)
{
    sqlite3_stmt *query = sql_start(db, "SELECT key, value, scope FROM datum", NULL);
    enum db_status status = DB_OK;
    char message[KEY_MESSAGE_SIZE];
    struct data data;

    data_init(&data, db->control);
    while (status == DB_OK && sql_row(query))
        if (!take_row(query, &data, message))
            status = drop_row(db, query);
    return sql_finish(db, query) == DB_OK ? status : DB_FAILED;
}

static bool is_row_of_bits(struct datum datum)
{
    return datum.kind == DATUM_M_IGNORE ||
           (datum.kind == DATUM_PARAMETER && bank_holds_bits(datum.field));
}

enum db_status db_note_passing(struct db *db, struct datum datum, double stored, double value)
{
    if (!is_row_of_bits(datum))
        return DB_OK;

    struct passing_bits *grown = reallocarray(db->passing, db->passing_count + 1, sizeof *grown);

    if (!grown)
        return db_fail_memory(db);
    db->passing = grown;
    grown[db->passing_count++] =
        (struct passing_bits){datum, (uint32_t)value, (uint32_t)value ^ (uint32_t)stored};
    return DB_OK;
}

static double without_passing_bits(struct db *db, struct datum datum, double stored, double value)
{
    for (size_t i = 0; i < db->passing_count; i++) {
        struct passing_bits *bits = &db->passing[i];

        if (memcmp(&bits->datum, &datum, sizeof datum) == 0) {
            bits->mask &= ~((uint32_t)value ^ bits->value);
            return ((uint32_t)value & ~bits->mask) | ((uint32_t)stored & bits->mask);
        }
    }
    return value;
}

static enum db_status store_row(struct db *db, const char *scope, const char *name,
                                struct datum datum, double value)
{
    char before[KEY_VALUE_SIZE], text[KEY_VALUE_SIZE];
    struct data data;
    /* One key may stand for several data, so start from what it holds. */
    sqlite3_stmt *query = sql_start(db, "SELECT key, value FROM datum WHERE scope = ? AND key = ?",
                                    SQL_VALUES(SQL_TEXT(scope), SQL_TEXT(name)));

    if (load_rows(db, query, &data) != DB_OK)
        return DB_FAILED;
    key_value(&data, key_of(datum), before);
    data_load(&data, datum, without_passing_bits(db, datum, data_get(&data, datum), value));
    key_value(&data, key_of(datum), text);
    if (db_change_add(db, key_of(datum), before, text) != DB_OK)
        return DB_FAILED;
    return sql_run(db, "INSERT OR REPLACE INTO datum VALUES (?, ?, ?)",
                   SQL_VALUES(SQL_TEXT(scope), SQL_TEXT(name), SQL_TEXT(text)));
}

enum db_status db_store(struct db *db, enum db_board board, struct datum datum, double value)
{
    char name[KEY_NAME_SIZE];

    if (!data_exists(db->control, datum))
        return db_fail(db, DB_REFUSED, "%s has no such datum", db->control->id);
    key_name(db->control, key_of(datum), name);
    if (data_check(db->control, datum, value) != DATA_OK)
        return db_fail(db, DB_REFUSED, "%s: %g is out of range", name, value);
    if (!data_is_kept(db->control, datum))
        return DB_OK;

    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = store_row(db, scope_of(board, datum.kind), name, datum, value);
    return db_end(db, status);
}

enum db_status db_store_changes(struct db *db, enum db_board board, struct data *data)
{
    struct datum datum;

    if (!data_take_change(data, &datum))
        return DB_OK;

    enum db_status status = db_begin(db);

    do {
        if (status == DB_OK)
            status = db_store(db, board, datum, data_get(data, datum));
    } while (data_take_change(data, &datum));
    return db_end(db, status);
}
