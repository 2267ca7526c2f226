/* A program's text, as pieces that each know where they start. */
#include "db/programs.h"

#include "db/pieces.h"
#include "db/versions.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <zlib.h>

enum { PIECE_SIZE_MAX = 32768 };

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static enum db_status size_of(struct db *db, uint32_t number, size_t *size)
{
    int64_t stored = 0;
    enum db_status status = sql_number(db, "SELECT size FROM program WHERE number = ?",
                                       SQL_VALUES(SQL_INT(number)), &stored);

    *size = (size_t)stored;
    if (status == DB_MISSING)
        return db_fail(db, DB_MISSING, "there is no program O%04" PRIu32, number);
    return *size <= DB_PROGRAM_SIZE_MAX ? status : db_fail_damaged(db, "a program's size");
}

enum db_status pieces_take(struct db *db, sqlite3_stmt *query, size_t offset, char *bytes,
                           size_t size)
{
    size_t done = 0;

    while (done < size && sql_row(query)) {
        size_t start = (size_t)sqlite3_column_int64(query, 0);
        const Bytef *piece = sqlite3_column_blob(query, 2);
        size_t length = (size_t)sqlite3_column_bytes(query, 2), skipped = offset + done - start;

        /* SQLite would not notice a changed digit, and the machine would cut it. */
        if (skipped >= length || (done > 0 && skipped > 0) ||
            (int64_t)crc32_z(0, piece, length) != sqlite3_column_int64(query, 1))
            break;
        length = smaller(length - skipped, size - done);
        memcpy(bytes + done, piece + skipped, length);
        done += length;
    }
    if (sql_finish(db, query) != DB_OK)
        return DB_FAILED;
    return done == size ? DB_OK : db_fail_damaged(db, "part of a program is missing or changed");
}

static enum db_status read_pieces(struct db *db, uint32_t number, size_t offset, char *bytes,
                                  size_t size)
{
    sqlite3_stmt *query = sql_start(
        db,
        "SELECT start, crc, bytes FROM piece JOIN piece_text USING (id) WHERE program = ?1"
        " AND start >= (SELECT max(start) FROM piece WHERE program = ?1 AND start <= ?2)"
        " ORDER BY start",
        SQL_VALUES(SQL_INT(number), SQL_INT(offset)));

    return pieces_take(db, query, offset, bytes, size);
}

enum db_status db_program_read(struct db *db, uint32_t number, size_t offset, char *bytes,
                               size_t room, size_t *size)
{
    size_t whole = 0;
    enum db_status status = sql_begin_reading(db);

    if (status == DB_OK)
        status = size_of(db, number, &whole);
    *size = offset < whole ? smaller(room, whole - offset) : 0;
    if (status == DB_OK)
        status = read_pieces(db, number, offset, bytes, *size);
    status = db_end(db, status);
    if (status != DB_OK)
        *size = 0;
    return status;
}

enum db_status db_program_get(struct db *db, uint32_t number, char **text, size_t *size)
{
    enum db_status status = sql_begin_reading(db);

    *text = NULL;
    if (status == DB_OK)
        status = size_of(db, number, size);
    if (status == DB_OK) {
        *text = calloc(*size + 1, 1);
        status = *text ? read_pieces(db, number, 0, *text, *size) : db_fail_memory(db);
    }
    status = db_end(db, status);
    if (status != DB_OK) {
        free(*text);
        *text = NULL;
        *size = 0;
    }
    return status;
}

/* The pieces are of equal size, so that typing into a full one leaves two with room to grow. */
static enum db_status write_pieces(struct db *db, uint32_t number, size_t start, const char *bytes,
                                   size_t size)
{
    enum db_status status = DB_OK;

    for (size_t left = (size + PIECE_SIZE_MAX - 1) / PIECE_SIZE_MAX; status == DB_OK && left > 0;
         left--) {
        size_t length = size / left;

        status = sql_run(db, "INSERT INTO piece_text (crc, bytes) VALUES (crc32(?1), ?1)",
                         SQL_VALUES(SQL_BLOB(bytes, length)));
        if (status == DB_OK)
            status = sql_run(db, "INSERT INTO piece VALUES (last_insert_rowid(), ?, ?)",
                             SQL_VALUES(SQL_INT(number), SQL_INT(start)));
        start += length;
        bytes += length;
        size -= length;
    }
    return status;
}

/* Replaces the whole pieces from `start` to `end`. */
static enum db_status replace_pieces(struct db *db, uint32_t number, size_t start, size_t end,
                                     const char *bytes, size_t size)
{
    int64_t growth = (int64_t)size - (int64_t)(end - start);
    enum db_status status =
        sql_run(db, "DELETE FROM piece WHERE program = ? AND start >= ? AND start < ?",
                SQL_VALUES(SQL_INT(number), SQL_INT(start), SQL_INT(end)));

    if (status == DB_OK && growth != 0)
        status = sql_run(db, "UPDATE piece SET start = start + ? WHERE program = ? AND start >= ?",
                         SQL_VALUES(SQL_INT(growth), SQL_INT(number), SQL_INT(end)));
    if (status == DB_OK)
        status = sql_run(db, "UPDATE machine SET last_revision = last_revision + 1", NULL);
    if (status == DB_OK)
        status = sql_run(db,
                         "UPDATE program SET size = size + ?,"
                         " revision = (SELECT last_revision FROM machine) WHERE number = ?",
                         SQL_VALUES(SQL_INT(growth), SQL_INT(number)));
    return status == DB_OK ? write_pieces(db, number, start, bytes, size) : status;
}

/* Widens a range of bytes to the pieces that it touches. */
static enum db_status widen(struct db *db, uint32_t number, size_t whole, size_t *start,
                            size_t *end)
{
    sqlite3_stmt *query = sql_start(
        db,
        "SELECT ifnull((SELECT max(start) FROM piece WHERE program = ?1 AND start <= ?2), 0),"
        " ifnull((SELECT min(start) FROM piece WHERE program = ?1 AND start > ?3), ?4)",
        SQL_VALUES(SQL_INT(number), SQL_INT(*start), SQL_INT(*end), SQL_INT(whole)));

    if (sql_row(query)) {
        *start = (size_t)sqlite3_column_int64(query, 0);
        *end = (size_t)sqlite3_column_int64(query, 1);
    }
    return sql_finish(db, query);
}

static enum db_status splice_pieces(struct db *db, uint32_t number, size_t whole, size_t offset,
                                    size_t remove, const char *insert, size_t size)
{
    size_t start = offset, end = offset + remove;

    if (widen(db, number, whole, &start, &end) != DB_OK)
        return DB_FAILED;

    size_t before = offset - start, after = end - offset - remove;

    if (before + after == 0)
        return replace_pieces(db, number, start, end, insert, size);

    char *joined = malloc(before + size + after);

    if (!joined)
        return db_fail_memory(db);
    if (size > 0)
        memcpy(joined + before, insert, size);

    enum db_status status = read_pieces(db, number, start, joined, before);

    if (status == DB_OK)
        status = read_pieces(db, number, end - after, joined + before + size, after);
    if (status == DB_OK)
        status = replace_pieces(db, number, start, end, joined, before + size + after);
    free(joined);
    return status;
}

enum db_status pieces_splice(struct db *db, uint32_t number, size_t offset, size_t remove,
                             const char *insert, size_t size)
{
    size_t whole = 0;
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = size_of(db, number, &whole);
    if (status != DB_OK)
        return db_end(db, status);
    if (offset > whole || remove > whole - offset)
        status = db_fail(db, DB_REFUSED, "O%04" PRIu32 ": the change lies past its end", number);
    else if (size > DB_PROGRAM_SIZE_MAX - (whole - remove))
        status = db_fail(db, DB_REFUSED, "O%04" PRIu32 ": a program may hold %d MiB at most",
                         number, DB_PROGRAM_SIZE_MAX >> 20);
    else
        status = splice_pieces(db, number, whole, offset, remove, insert, size);
    return db_end(db, status);
}

static enum db_status revision_of(struct db *db, uint32_t number, int64_t *revision)
{
    return sql_number(db, "SELECT ifnull(max(revision), 0) FROM program WHERE number = ?",
                      SQL_VALUES(SQL_INT(number)), revision);
}

/* A spell of editing ends when its time is up, another program is edited, or anything else changes
 * this one. */
enum db_status db_program_splice(struct db *db, uint32_t number, size_t offset, size_t remove,
                                 const char *insert, size_t size)
{
    int64_t revision = 0, now_s = time(NULL);
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = revision_of(db, number, &revision);

    bool new_spell =
        revision != db->edited_revision || imaxabs(now_s - db->spell_start_s) >= DB_EDITING_SPELL_S;

    if (status == DB_OK && new_spell)
        status = version_keep(db, number, "edited");
    if (status == DB_OK)
        status = pieces_splice(db, number, offset, remove, insert, size);
    if (status == DB_OK)
        status = revision_of(db, number, &revision);
    status = db_end(db, status);
    if (status == DB_OK) {
        db->edited_revision = revision;
        db->spell_start_s = new_spell ? now_s : db->spell_start_s;
    }
    return status;
}

static enum source_status read_page(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    struct db *db = context;
    size_t size = 0;

    if (db_program_read(db, program, offset, db->source_page, SOURCE_PAGE_SIZE, &size) != DB_OK)
        return SOURCE_MISSING;
    *span = (struct source_span){db->source_page, (uint32_t)size};
    return SOURCE_READY;
}

struct source db_program_source(struct db *db)
{
    return (struct source){read_page, db};
}
