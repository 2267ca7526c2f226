/* A machine's database: one SQLite file. Whatever a call reports as done has reached the disk.
 * Several processes may have the file open; a handle belongs to one thread at a time. */
#ifndef DB_DB_H
#define DB_DB_H

#include "core/control/control.h"

enum { DB_ERROR_SIZE = 512 };

enum db_status {
    DB_OK,
    DB_MISSING, /* there is no such program or memory */
    DB_EXISTS,  /* the program number is taken */
    DB_REFUSED, /* the data is wrong, or another process owns the machine */
    DB_FAILED,  /* a file could not be read or written */
};

/* Position, tool and counters are kept once for each, so that practice leaves the iron alone. */
enum db_board { DB_SIMULATED, DB_REAL };

struct db;

/* Opens the file, or makes it. `control` may be NULL for the file's own (a new file: the default).
 * Returns NULL with a message if the file is another control's, a newer swarf's, or unusable. */
struct db *db_open(const char *path, const struct control *control, char error[DB_ERROR_SIZE]);
void db_close(struct db *db); /* accepts NULL */

/* $XDG_DATA_HOME/swarf/ID.db, whose folder it makes. The caller frees it. NULL with a message. */
char *db_default_path(const struct control *control, char error[DB_ERROR_SIZE]);

const struct control *db_control(const struct db *db);
const char *db_path(const struct db *db); /* absolute */
bool db_is_new(const struct db *db);      /* this db_open() made it */

/* Why the last call that did not return DB_OK did not: one line for the user. */
const char *db_error(const struct db *db);

/* Makes this process the machine's one owner until this handle is closed or the process dies.
 * DB_REFUSED if another process is. Claim through one handle only. It also looks through the whole
 * file for damage, which is better found now than in the middle of a cut. */
enum db_status db_claim(struct db *db);

/* Every call is all or nothing by itself. To make several so, put them between these, which nest.
 * Call db_end() whatever db_begin() returned. It commits if `status` is DB_OK, else undoes all,
 * and returns the outcome:
 *     status = db_begin(db);
 *     if (status == DB_OK) status = ...;
 *     return db_end(db, status); */
enum db_status db_begin(struct db *db);
enum db_status db_end(struct db *db, enum db_status status);

#endif
