/* All of a machine's data as one text file, which swarf-backup(5) describes; and the ways back. */
#ifndef DB_BACKUP_H
#define DB_BACKUP_H

#include "db/db.h"
#include "db/parts.h"

#include <stdio.h>

/* Writes beside `path` and renames, so a good file is never replaced by half of one. Safe while
 * another process writes to the database. */
enum db_status db_backup(struct db *db, const char *path);
enum db_status db_backup_stream(struct db *db, FILE *stream, const char *name);

struct db_restore {
    bool dry_run; /* check and report, but change nothing */
    /* If not NULL, is told each difference once the whole file has proved good, such as
     * "param.22: 3800 -> 4000" or "O0012: removed". */
    void (*report)(void *context, const char *change);
    void *context;
    unsigned only; /* a set of enum db_part; 0 for all that the source holds */
};

/* Takes a snapshot and makes the database what the file says, or leaves it untouched: DB_REFUSED
 * with "FILE:LINE: why". `how` may be NULL. The caller should own the machine (db_claim), and must
 * db_load() again. */
enum db_status db_restore(struct db *db, const char *path, const struct db_restore *how);
enum db_status db_restore_stream(struct db *db, FILE *stream, const char *name,
                                 const struct db_restore *how);

/* The factory holds no programs, and leaves DB_PART_REST as it is. */
enum db_source { DB_FROM_SLOT, DB_FROM_SNAPSHOT, DB_FROM_FACTORY };

/* The same from inside the database. `number` is a slot's, or a snapshot's id. */
enum db_status db_restore_from(struct db *db, enum db_source source, int64_t number,
                               const struct db_restore *how);

#endif
