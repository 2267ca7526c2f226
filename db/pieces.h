/* What the files that store programs share. Not for other folders. */
#ifndef DB_PIECES_H
#define DB_PIECES_H

#include "db/sql.h"

/* Finishes a query that gives pieces in order, as start, crc and bytes, from the one that holds
 * `offset`. Takes exactly `size` bytes, which must all be there and sound. */
enum db_status pieces_take(struct db *db, sqlite3_stmt *query, size_t offset, char *bytes,
                           size_t size);
/* As db_program_splice(), but keeps no version. */
enum db_status pieces_splice(struct db *db, uint32_t number, size_t offset, size_t remove,
                             const char *insert, size_t size);

/* Call it in the transaction that changes the program. Passes over one that is absent or empty. */
enum db_status version_keep(struct db *db, uint32_t number, const char *fate);

#endif
