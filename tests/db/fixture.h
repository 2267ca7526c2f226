/* Databases for tests. */
#ifndef TESTS_DB_FIXTURE_H
#define TESTS_DB_FIXTURE_H

#include "db/datums.h"

/* Opens, or makes, a database in the scratch folder. */
struct db *open_scratch(const char *name);
void put_key(struct db *db, enum db_board board, const char *assignment);
void put_program(struct db *db, uint32_t number, const char *text);
/* Each is valid until its next call. */
const char *stored_value(struct db *db, enum db_board board, const char *name);
const char *stored_text(struct db *db, uint32_t number);
void copy_file(const char *from, const char *to);
/* Changes the file as some other program would. */
void tamper(const char *path, const char *sql);

#endif
