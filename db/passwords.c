#include "db/passwords.h"

#include "db/changes.h"
#include "db/sql.h"

#include <crypt.h>
#include <errno.h>
#include <stdio.h>
#include <string.h>

/* `setting` is a fresh salt, or a stored hash whose salt is to be used again. */
static bool hash_with(const char *password, const char *setting, char hash[CRYPT_OUTPUT_SIZE])
{
    struct crypt_data work = {0};
    const char *made = crypt_rn(password, setting, &work, sizeof work);

    if (made)
        snprintf(hash, CRYPT_OUTPUT_SIZE, "%s", made);
    explicit_bzero(&work, sizeof work);
    return made != NULL;
}

static enum db_status store_hash(struct db *db, int level, const char *password)
{
    char salt[CRYPT_GENSALT_OUTPUT_SIZE];
    char hash[CRYPT_OUTPUT_SIZE];

    if (!*password)
        return sql_run(db, "DELETE FROM password WHERE level = ?", SQL_VALUES(SQL_INT(level)));
    /* With no method named, libcrypt takes its best, and a salt from the system. */
    if (!crypt_gensalt_rn(NULL, 0, NULL, 0, salt, sizeof salt) || !hash_with(password, salt, hash))
        return db_fail(db, DB_FAILED, "the password cannot be hashed: %s", strerror(errno));
    return sql_run(db, "INSERT OR REPLACE INTO password VALUES (?, ?)",
                   SQL_VALUES(SQL_INT(level), SQL_TEXT(hash)));
}

enum db_status db_password_set(struct db *db, int level, const char *password)
{
    char name[DB_CHANGE_TEXT_SIZE];

    if (level < LEVEL_BUILDER || level >= LEVEL_OPERATOR)
        return db_fail(db, DB_REFUSED, "level %d takes no password", level);

    enum db_status status = db_begin(db);
    bool was_set = db_password_is_set(db, level);

    snprintf(name, sizeof name, "password %d", level);
    if (status == DB_OK)
        status = store_hash(db, level, password);
    if (status == DB_OK && (was_set || *password))
        status =
            db_change_add_named(db, name, was_set ? "set" : "none", *password ? "new" : "none");
    return db_end(db, status);
}

bool db_password_is_set(struct db *db, int level)
{
    int64_t unused = 0;

    return sql_number(db, "SELECT 1 FROM password WHERE level = ?", SQL_VALUES(SQL_INT(level)),
                      &unused) != DB_MISSING;
}

static bool matches(struct db *db, int level, const char *password)
{
    char hash[CRYPT_OUTPUT_SIZE];
    sqlite3_stmt *query =
        sql_start(db, "SELECT hash FROM password WHERE level = ?", SQL_VALUES(SQL_INT(level)));
    bool same = *password && sql_row(query) && hash_with(password, sql_text(query, 0), hash) &&
                strcmp(hash, sql_text(query, 0)) == 0;

    return sql_finish(db, query) == DB_OK && same;
}

int db_password_opens(struct db *db, const char *password)
{
    int level = LEVEL_BUILDER;

    while (level < LEVEL_OPERATOR && !matches(db, level, password))
        level++;
    while (level > LEVEL_BUILDER && !db_password_is_set(db, level - 1))
        level--;
    return level;
}

enum db_status db_passwords_clear(struct db *db)
{
    enum db_status status = db_begin(db);

    for (int level = LEVEL_BUILDER; status == DB_OK && level < LEVEL_OPERATOR; level++)
        status = db_password_set(db, level, "");
    if (status == DB_OK)
        status = db_set_level(db, LEVEL_BUILDER);
    return db_end(db, status);
}

int db_level(struct db *db)
{
    int64_t level = 0;
    enum db_status status = sql_number(db, "SELECT level FROM machine", NULL, &level);

    return status == DB_OK && level >= LEVEL_BUILDER && level < LEVEL_OPERATOR ? (int)level
                                                                               : LEVEL_OPERATOR;
}

enum db_status db_set_level(struct db *db, int level)
{
    return sql_run(db, "UPDATE machine SET level = ?", SQL_VALUES(SQL_INT(level)));
}
