/* Part programs in the database. A text is any bytes, in lines ended by LF, from its O line on.
 * It is stored in pieces, so a read or a splice costs about the same in a program of any size. */
#ifndef DB_PROGRAMS_H
#define DB_PROGRAMS_H

#include "core/text/source.h"
#include "db/db.h"

enum {
    DB_PROGRAM_NUMBER_MAX = 99999999,
    DB_PROGRAM_SIZE_MAX = 512 * 1024 * 1024,
    DB_TITLE_SIZE = 64,
};

struct db_program {
    uint32_t number;
    size_t size;
    int64_t revision;          /* new after every change by any process, and never used again */
    char title[DB_TITLE_SIZE]; /* the O line's comment, as UTF-8 with no control characters */
};

/* In order of number. The caller frees `*programs`. */
enum db_status db_program_list(struct db *db, struct db_program **programs, size_t *count);
/* DB_OK or DB_MISSING tells whether it exists. `program` may be NULL. */
enum db_status db_program_find(struct db *db, uint32_t number, struct db_program *program);

/* The whole text, with a NUL after it. The caller frees `*text`. */
enum db_status db_program_get(struct db *db, uint32_t number, char **text, size_t *size);
/* Up to `room` bytes from `offset`; `*size` is less only at the end of the text. */
enum db_status db_program_read(struct db *db, uint32_t number, size_t offset, char *bytes,
                               size_t room, size_t *size);

/* db_program_add() returns DB_EXISTS where db_program_put() replaces. */
enum db_status db_program_add(struct db *db, uint32_t number, const char *text, size_t size);
enum db_status db_program_put(struct db *db, uint32_t number, const char *text, size_t size);
/* Replaces the `remove` bytes at `offset` with the `size` bytes of `insert`. */
enum db_status db_program_splice(struct db *db, uint32_t number, size_t offset, size_t remove,
                                 const char *insert, size_t size);

enum db_status db_program_delete(struct db *db, uint32_t number);
/* Both write the new number on the O line, and return DB_EXISTS rather than overwrite. */
enum db_status db_program_copy(struct db *db, uint32_t from, uint32_t to);
enum db_status db_program_rename(struct db *db, uint32_t from, uint32_t to);

/* The stored programs, for the interpreter. Valid while `db` is open. A failed read counts as
 * SOURCE_MISSING, never as the end of the program. */
struct source db_program_source(struct db *db);

#endif
