#include "db/snapshot_text.h"

#include "db/sql.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { CHUNK_SIZE = 256 * 1024 };

static void note(struct snapshot_text *text, enum db_status status)
{
    if (status == DB_OK || text->status != DB_OK)
        return;
    text->status = status;
    memcpy(text->error, text->db->error, sizeof text->error);
}

static enum db_status store_chunk(struct snapshot_text *text)
{
    uLongf size = compressBound(CHUNK_SIZE);

    if (compress2(text->packed, &size, text->plain, text->size, Z_BEST_SPEED) != Z_OK)
        return db_fail_memory(text->db);
    text->size = 0;
    return sql_run(text->db, "INSERT INTO chunk VALUES (?, ?, ?)",
                   SQL_VALUES(SQL_INT(text->id), SQL_INT(text->next_chunk++),
                              SQL_BLOB((const char *)text->packed, size)));
}

/* Leaves `plain` empty after the last. */
static enum db_status load_chunk(struct snapshot_text *text)
{
    sqlite3_stmt *query =
        sql_start(text->db, "SELECT bytes FROM chunk WHERE snapshot = ? AND place = ?",
                  SQL_VALUES(SQL_INT(text->id), SQL_INT(text->next_chunk++)));
    uLongf size = 0;
    int result = Z_OK;

    if (sql_row(query)) {
        const Bytef *packed = sqlite3_column_blob(query, 0);

        size = CHUNK_SIZE;
        result = uncompress(text->plain, &size, packed, (uLong)sqlite3_column_bytes(query, 0));
    }
    text->size = size;
    text->taken = 0;
    if (sql_finish(text->db, query) != DB_OK)
        return DB_FAILED;
    return result == Z_OK ? DB_OK : db_fail_damaged(text->db, "a snapshot cannot be read");
}

static ssize_t write_bytes(void *cookie, const char *bytes, size_t size)
{
    struct snapshot_text *text = cookie;

    for (size_t done = 0; text->status == DB_OK && done < size;) {
        size_t room = CHUNK_SIZE - text->size, length = size - done < room ? size - done : room;

        memcpy(text->plain + text->size, bytes + done, length);
        text->size += length;
        done += length;
        if (text->size == CHUNK_SIZE)
            note(text, store_chunk(text));
    }
    return text->status == DB_OK ? (ssize_t)size : 0;
}

static ssize_t read_bytes(void *cookie, char *bytes, size_t room)
{
    struct snapshot_text *text = cookie;

    if (text->taken == text->size)
        note(text, load_chunk(text));
    if (text->status != DB_OK)
        return -1;

    size_t left = text->size - text->taken, length = left < room ? left : room;

    memcpy(bytes, text->plain + text->taken, length);
    text->taken += length;
    return (ssize_t)length;
}

FILE *snapshot_text_open(struct snapshot_text *text, struct db *db, int64_t id, const char *mode)
{
    *text = (struct snapshot_text){.db = db, .id = id, .writing = *mode == 'w'};
    text->plain = malloc(CHUNK_SIZE + compressBound(CHUNK_SIZE));
    if (!text->plain)
        return NULL;
    text->packed = text->plain + CHUNK_SIZE;

    FILE *stream =
        fopencookie(text, mode, (cookie_io_functions_t){.read = read_bytes, .write = write_bytes});

    if (!stream)
        free(text->plain);
    return stream;
}

enum db_status snapshot_text_close(struct snapshot_text *text, FILE *stream, enum db_status status)
{
    /* After a failure the transaction may be gone, and nothing more may be stored. */
    note(text, status);
    fclose(stream);
    if (text->writing && text->status == DB_OK && text->size > 0)
        note(text, store_chunk(text));
    free(text->plain);
    if (text->status != DB_OK)
        memcpy(text->db->error, text->error, sizeof text->error);
    return text->status;
}
