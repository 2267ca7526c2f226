/* Parameters, offsets, variables, swarf's own settings and the machine's state, in the database. */
#ifndef DB_DATUMS_H
#define DB_DATUMS_H

#include "core/data/data.h"
#include "db/db.h"

/* Fills `data` with the stored values, and factory values for the rest. Marks no change. */
enum db_status db_load(struct db *db, enum db_board board, struct data *data);

/* The real board's state alone, over factory values. False if none is stored, or usable. */
bool db_load_real_state(struct db *db, struct data *data);

/* Checks and stores one value; put several between db_begin() and db_end(). `board` matters only
 * to DATUM_STATE. What power-off clears (see data_is_kept) is accepted and not stored. */
enum db_status db_store(struct db *db, enum db_board board, struct datum datum, double value);

/* Takes every mark from data_take_change() and stores those values in one transaction. */
enum db_status db_store_changes(struct db *db, enum db_board board, struct data *data);

/* Says that `value` is for this run only. Where a datum is a row of bits, storing a change to one
 * bit through this handle then leaves the others as they were `stored`. */
enum db_status db_note_passing(struct db *db, struct datum datum, double stored, double value);

#endif
