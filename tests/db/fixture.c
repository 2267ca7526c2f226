#include "tests/db/fixture.h"

#include "core/data/key.h"
#include "db/programs.h"
#include "tests/support/test.h"

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct db *open_scratch(const char *name)
{
    char error[DB_ERROR_SIZE];
    struct db *db = db_open(scratch_path(name), NULL, error);

    if (!db) {
        fprintf(stderr, "%s\n", error);
        abort();
    }
    return db;
}

void put_key(struct db *db, enum db_board board, const char *assignment)
{
    char message[KEY_MESSAGE_SIZE];
    struct data data;

    EXPECT_EQUAL(db_load(db, board, &data), DB_OK);
    CU_ASSERT(key_assign(&data, assignment, message));
    EXPECT_EQUAL(db_store_changes(db, board, &data), DB_OK);
}

void put_program(struct db *db, uint32_t number, const char *text)
{
    EXPECT_EQUAL(db_program_put(db, number, text, strlen(text)), DB_OK);
}

const char *stored_value(struct db *db, enum db_board board, const char *name)
{
    static char value[KEY_VALUE_SIZE];
    struct data data;
    struct key key;

    if (db_load(db, board, &data) != DB_OK)
        return db_error(db);
    if (key_parse(db_control(db), name, &key, value))
        key_value(&data, key, value);
    return value;
}

const char *stored_text(struct db *db, uint32_t number)
{
    static char *text;
    size_t size = 0;

    free(text);
    return db_program_get(db, number, &text, &size) == DB_OK ? text : db_error(db);
}

void copy_file(const char *from, const char *to)
{
    FILE *source = fopen(from, "rb"), *copy = fopen(to, "wb");
    char bytes[4096];

    if (!source || !copy) {
        perror(source ? to : from);
        abort();
    }
    while (!feof(source) && !ferror(source))
        fwrite(bytes, 1, fread(bytes, 1, sizeof bytes, source), copy);
    fclose(source);
    EXPECT_EQUAL(fclose(copy), 0);
}

void tamper(const char *path, const char *sql)
{
    sqlite3 *sqlite = NULL;

    EXPECT_EQUAL(sqlite3_open(path, &sqlite), SQLITE_OK);
    EXPECT_EQUAL(sqlite3_exec(sqlite, sql, NULL, NULL, NULL), SQLITE_OK);
    sqlite3_close(sqlite);
}
