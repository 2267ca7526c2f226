/* Password levels: the lower its number, the more a level may do. Only salted hashes are stored.
 * Neither they nor the level go into a backup, and a restore leaves them alone. */
#ifndef DB_PASSWORDS_H
#define DB_PASSWORDS_H

#include "db/db.h"

enum { LEVEL_BUILDER = 2, LEVEL_MANAGER, LEVEL_TECHNICIAN, LEVEL_OPERATOR };

/* For the levels above the operator's, which has none. An empty password removes it. */
enum db_status db_password_set(struct db *db, int level, const char *password);
bool db_password_is_set(struct db *db, int level); /* true also if that cannot be read */

/* The level whose password this is, or else the operator's; then on upwards for as long as the
 * next level has no password. So with none set, anything opens LEVEL_BUILDER. */
int db_password_opens(struct db *db, const char *password);
/* Removes every password, and raises the stored level to LEVEL_BUILDER. */
enum db_status db_passwords_clear(struct db *db);

/* The level that the panel was last at. LEVEL_BUILDER in a new database. */
int db_level(struct db *db);
enum db_status db_set_level(struct db *db, int level);

#endif
