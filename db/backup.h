/* All of a machine's data as one text file; swarf-backup(5) describes it. */
#ifndef DB_BACKUP_H
#define DB_BACKUP_H

#include "db/db.h"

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
};

/* Makes the database what the file says, or leaves it untouched: DB_REFUSED with "FILE:LINE: why".
 * `how` may be NULL. The caller should own the machine (db_claim), and must db_load() again. */
enum db_status db_restore(struct db *db, const char *path, const struct db_restore *how);
enum db_status db_restore_stream(struct db *db, FILE *stream, const char *name,
                                 const struct db_restore *how);

#endif
