/* A snapshot's text as a stream, over compressed chunks in the database. Not for other folders. */
#ifndef DB_SNAPSHOT_TEXT_H
#define DB_SNAPSHOT_TEXT_H

#include "db/db.h"

#include <stdio.h>

struct snapshot_text {
    struct db *db;
    int64_t id, next_chunk;
    bool writing;
    unsigned char *plain, *packed;
    size_t size, taken; /* of `plain` */
    enum db_status status;
    char error[DB_ERROR_SIZE];
};

/* `mode` is "r" or "w". Use it within a transaction. NULL if there is no memory. */
FILE *snapshot_text_open(struct snapshot_text *text, struct db *db, int64_t id, const char *mode);
/* Returns the stream's own failure, which says more than errno can, or else `status`. */
enum db_status snapshot_text_close(struct snapshot_text *text, FILE *stream, enum db_status status);

#endif
