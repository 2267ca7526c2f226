/* Small things that the panel remembers by name, such as the selected program or the MDI text. */
#ifndef DB_MEMORIES_H
#define DB_MEMORIES_H

#include "db/db.h"

enum { DB_MEMORY_NAME_SIZE = 64 };

/* A name is letters, digits and ._- only. Names are stored and backed up: never reuse one. */
enum db_status db_remember(struct db *db, const char *name, const char *text);
/* DB_MISSING, and an empty `text`, if it was never remembered. Cuts what does not fit. */
enum db_status db_recall(struct db *db, const char *name, char *text, size_t size);
bool db_memory_name_is_valid(const char *name);

/* The selected program: PROGRAM_NONE if there is none or it has been deleted. It follows a
 * rename. */
enum db_status db_select_program(struct db *db, uint32_t number);
uint32_t db_selected_program(struct db *db);

#endif
