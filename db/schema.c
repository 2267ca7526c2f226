#include "db/sql.h"

#include <stdio.h>
#include <zlib.h>

enum { APPLICATION_ID = 0x53575246 /* "SWRF" */, WAL_TRIES = 100, WAL_RETRY_MS = 20 };

/* Step n takes a file from version n to n + 1. Released steps never change: add another. */
static const char *const migrations[] = {
    "CREATE TABLE machine (control TEXT NOT NULL, last_revision INTEGER NOT NULL,"
    "  level INTEGER NOT NULL DEFAULT 2);"
    "CREATE TABLE password (level INTEGER PRIMARY KEY, hash TEXT NOT NULL);"
    "CREATE TABLE change (id INTEGER PRIMARY KEY, shelf INTEGER NOT NULL, time INTEGER NOT NULL,"
    "  author TEXT NOT NULL, key TEXT NOT NULL, old TEXT NOT NULL, new TEXT NOT NULL);"
    "CREATE INDEX change_shelf ON change (shelf, id);"
    "CREATE TABLE datum (scope TEXT NOT NULL, key TEXT NOT NULL, value TEXT NOT NULL,"
    "  PRIMARY KEY (scope, key)) WITHOUT ROWID;"
    "CREATE TABLE memory (name TEXT PRIMARY KEY, text TEXT NOT NULL) WITHOUT ROWID;"
    "CREATE TABLE alarm (id INTEGER PRIMARY KEY, time INTEGER NOT NULL, code TEXT NOT NULL,"
    "  text TEXT NOT NULL, program INTEGER NOT NULL, line INTEGER NOT NULL);"
    "CREATE TABLE program (number INTEGER PRIMARY KEY, size INTEGER NOT NULL,"
    "  revision INTEGER NOT NULL);"
    /* A piece's bytes lie apart from its place, so that moving it rewrites only a narrow row. */
    "CREATE TABLE piece (id INTEGER PRIMARY KEY, program INTEGER NOT NULL"
    "  REFERENCES program ON DELETE CASCADE ON UPDATE CASCADE, start INTEGER NOT NULL);"
    "CREATE INDEX piece_place ON piece (program, start);"
    "CREATE TABLE piece_text (id INTEGER PRIMARY KEY REFERENCES piece ON DELETE CASCADE,"
    "  bytes BLOB NOT NULL);",

    /* Snapshots and versions. A piece's bytes get a checksum, and last while anything uses them. */
    "CREATE TABLE snapshot (id INTEGER PRIMARY KEY AUTOINCREMENT, slot INTEGER UNIQUE,"
    "  time INTEGER NOT NULL, parts INTEGER NOT NULL, reason TEXT NOT NULL);"
    "CREATE TABLE chunk (snapshot INTEGER NOT NULL REFERENCES snapshot ON DELETE CASCADE,"
    "  place INTEGER NOT NULL, bytes BLOB NOT NULL, UNIQUE (snapshot, place));"
    "CREATE TABLE version (id INTEGER PRIMARY KEY AUTOINCREMENT, program INTEGER NOT NULL,"
    "  time INTEGER NOT NULL, size INTEGER NOT NULL, fate TEXT NOT NULL);"
    "CREATE TABLE version_piece (version INTEGER NOT NULL REFERENCES version ON DELETE CASCADE,"
    "  start INTEGER NOT NULL, id INTEGER NOT NULL, PRIMARY KEY (version, start)) WITHOUT ROWID;"
    "CREATE INDEX version_piece_id ON version_piece (id);"
    "ALTER TABLE piece_text RENAME TO unchecked_text;"
    "CREATE TABLE piece_text (id INTEGER PRIMARY KEY, crc INTEGER NOT NULL, bytes BLOB NOT NULL);"
    "INSERT INTO piece_text SELECT id, crc32(bytes), bytes FROM unchecked_text;"
    "DROP TABLE unchecked_text;"
    "CREATE TRIGGER piece_gone AFTER DELETE ON piece"
    "  WHEN NOT EXISTS (SELECT 1 FROM version_piece WHERE id = old.id)"
    "  BEGIN DELETE FROM piece_text WHERE id = old.id; END;"
    "CREATE TRIGGER version_piece_gone AFTER DELETE ON version_piece"
    "  WHEN NOT EXISTS (SELECT 1 FROM version_piece WHERE id = old.id)"
    "  AND NOT EXISTS (SELECT 1 FROM piece WHERE id = old.id)"
    "  BEGIN DELETE FROM piece_text WHERE id = old.id; END;",
};

#define SCHEMA_VERSION ((int64_t)COUNT_OF(migrations))

static void crc32_in_sql(sqlite3_context *context, int count, sqlite3_value **values)
{
    const Bytef *bytes = sqlite3_value_blob(values[0]);

    (void)count;
    sqlite3_result_int64(context, (int64_t)crc32(0, bytes, (uInt)sqlite3_value_bytes(values[0])));
}

/* 0 for an empty file. */
static enum db_status read_version(struct db *db, int64_t *version)
{
    sqlite3_stmt *query = sql_start(db,
                                    "SELECT user_version, application_id,"
                                    " (SELECT count(*) FROM sqlite_master)"
                                    " FROM pragma_user_version, pragma_application_id",
                                    NULL);
    bool ours = false;

    *version = 0;
    if (sql_row(query)) {
        *version = sqlite3_column_int64(query, 0);
        ours = *version > 0 ? sqlite3_column_int(query, 1) == APPLICATION_ID
                            : *version == 0 && sqlite3_column_int(query, 2) == 0;
    }
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    if (!ours)
        return db_fail(db, DB_FAILED, "%s: this is another program's database", db->path);
    if (*version > SCHEMA_VERSION)
        return db_fail(db, DB_FAILED,
                       "%s: a newer swarf wrote this database (format %d; this one knows %d): "
                       "update swarf",
                       db->path, (int)*version, (int)SCHEMA_VERSION);
    return DB_OK;
}

/* With a write-ahead log a commit is one flush, and readers never hold up the panel. SQLite does
 * not wait its turn for this one statement. */
static enum db_status use_write_ahead_log(struct db *db)
{
    for (int i = 0; i < WAL_TRIES; i++) {
        if (sql_script(db, "PRAGMA journal_mode = WAL") == DB_OK)
            return DB_OK;
        if (sqlite3_errcode(db->sqlite) != SQLITE_BUSY)
            break;
        sqlite3_sleep(WAL_RETRY_MS);
    }
    return DB_FAILED;
}

static enum db_status migrate(struct db *db, const struct control *control)
{
    char stamp[96];
    int64_t version = 0;
    enum db_status status = db_begin(db);

    /* Another process may have got here first. */
    if (status == DB_OK)
        status = read_version(db, &version);
    for (int64_t step = version; status == DB_OK && step < SCHEMA_VERSION; step++)
        status = sql_script(db, migrations[step]);
    db->is_new = version == 0;
    if (status == DB_OK && db->is_new)
        status = sql_run(db, "INSERT INTO machine (control, last_revision) VALUES (?, 0)",
                         SQL_VALUES(SQL_TEXT(control->id)));
    snprintf(stamp, sizeof stamp, "PRAGMA application_id = %d; PRAGMA user_version = %d",
             APPLICATION_ID, (int)SCHEMA_VERSION);
    if (status == DB_OK)
        status = sql_script(db, stamp);
    return db_end(db, status);
}

static enum db_status read_control(struct db *db, const struct control *wanted)
{
    char id[32] = "";
    sqlite3_stmt *query = sql_start(db, "SELECT control FROM machine", NULL);

    if (sql_row(query))
        snprintf(id, sizeof id, "%s", sql_text(query, 0));
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    db->control = control_find(id);
    if (!db->control)
        return db_fail(db, DB_FAILED, "%s: this swarf does not know its control, \"%s\"", db->path,
                       id);
    if (wanted && wanted != db->control)
        return db_fail(db, DB_FAILED, "%s: this database belongs to control %s, not %s", db->path,
                       id, wanted->id);
    return DB_OK;
}

enum db_status schema_prepare(struct db *db, const struct control *control)
{
    int64_t version = 0;
    enum db_status status = read_version(db, &version);

    if (status == DB_OK && sqlite3_create_function(db->sqlite, "crc32", 1, SQLITE_UTF8, NULL,
                                                   crc32_in_sql, NULL, NULL) != SQLITE_OK)
        status = db_fail_sqlite(db);
    if (status == DB_OK)
        status = sql_script(db, "PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON;"
                                "PRAGMA journal_size_limit = 4194304");
    if (status == DB_OK)
        status = use_write_ahead_log(db);
    if (status == DB_OK && version < SCHEMA_VERSION)
        status = migrate(db, control ? control : controls[0]);
    return status == DB_OK ? read_control(db, control) : status;
}
