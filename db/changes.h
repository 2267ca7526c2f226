/* The record of changes to parameters and offsets. db_store() and a restore write it. */
#ifndef DB_CHANGES_H
#define DB_CHANGES_H

#include "core/data/key.h"
#include "db/db.h"

/* So many of the parameters' changes are kept, and as many of the offsets': a program that writes
 * an offset for every part cannot push a parameter's change out. */
enum { DB_CHANGES_KEPT = 1000, DB_CHANGE_TEXT_SIZE = 48 };

enum db_author { DB_BY_COMMAND, DB_BY_PANEL, DB_BY_PROGRAM, DB_BY_RESTORE, DB_BY_NOBODY };

struct db_change {
    int64_t time_s; /* since 1970, as time() gives it */
    char author[DB_CHANGE_TEXT_SIZE];
    char key[DB_CHANGE_TEXT_SIZE];
    char before[DB_CHANGE_TEXT_SIZE], after[DB_CHANGE_TEXT_SIZE]; /* cut to fit */
};

/* Who makes the changes that follow; at first DB_BY_COMMAND. DB_BY_NOBODY records nothing. */
void db_changes_by(struct db *db, enum db_author author);

/* Passes over equal values, and data that change in the course of work, such as variables. */
enum db_status db_change_add(struct db *db, struct key key, const char *before, const char *after);
/* For what has no key, such as a password. It counts among the parameters. */
enum db_status db_change_add_named(struct db *db, const char *name, const char *before,
                                   const char *after);

/* Newest first. The caller frees `*changes`. */
enum db_status db_change_list(struct db *db, struct db_change **changes, size_t *count);
/* Leaves one line, which says that it was cleared. */
enum db_status db_change_clear(struct db *db);

#endif
