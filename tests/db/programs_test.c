#include "core/base/place.h"
#include "db/memories.h"
#include "db/programs.h"
#include "tests/db/fixture.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

TEST(programs, are_listed_in_order_with_harmless_titles)
{
    struct db *db = open_scratch("list.db");
    struct db_program *programs = NULL;
    size_t count = 0;

    put_program(db, 20,
                "O20 ( PIN (\xC3\x98"
                "8) \x1B[2J) (B)\nM30\n");
    put_program(db, 3, "O3\n(NOT A TITLE)\n");
    EXPECT_EQUAL(db_program_list(db, &programs, &count), DB_OK);
    EXPECT_EQUAL(count, 2);
    EXPECT_EQUAL(programs[0].number, 3);
    EXPECT_EQUAL(programs[0].size, 17);
    EXPECT_TEXT(programs[0].title, "");
    EXPECT_TEXT(programs[1].title, "PIN (\xC3\x98"
                                   "8) ?[2J");
    free(programs);
    db_close(db);
}

TEST(programs, copy_and_rename_rewrite_the_number_and_never_overwrite)
{
    struct db *db = open_scratch("rename.db");

    put_program(db, 1, ":1(PIN)\nM30\n");
    put_program(db, 2, "M99\n");
    EXPECT_EQUAL(db_select_program(db, 1), DB_OK);
    EXPECT_EQUAL(db_program_copy(db, 1, 2), DB_EXISTS);
    EXPECT_EQUAL(db_program_rename(db, 1, 2), DB_EXISTS);
    EXPECT_EQUAL(db_program_add(db, 2, "", 0), DB_EXISTS);
    EXPECT_EQUAL(db_program_copy(db, 9, 10), DB_MISSING);
    EXPECT_EQUAL(db_program_copy(db, 2, 12345), DB_OK);
    EXPECT_TEXT(stored_text(db, 12345), "O12345\nM99\n");
    EXPECT_EQUAL(db_program_rename(db, 1, 7), DB_OK);
    EXPECT_TEXT(stored_text(db, 7), "O0007(PIN)\nM30\n");
    EXPECT_EQUAL(db_program_find(db, 1, NULL), DB_MISSING);
    EXPECT_EQUAL(db_selected_program(db), 7);
    EXPECT_EQUAL(db_program_delete(db, 7), DB_OK);
    put_program(db, 7, "O7\n");
    EXPECT_EQUAL(db_selected_program(db), PROGRAM_NONE);
    db_close(db);
}

TEST(programs, a_revision_shows_another_handles_change)
{
    struct db *db = open_scratch("revision.db"), *other = open_scratch("revision.db");
    struct db_program before, after;

    put_program(db, 1, "O1\nX1\n");
    EXPECT_EQUAL(db_program_find(db, 1, &before), DB_OK);
    EXPECT_EQUAL(db_program_delete(other, 1), DB_OK);
    put_program(other, 1, "O1\nX2\n");
    EXPECT_EQUAL(db_program_find(db, 1, &after), DB_OK);
    CU_ASSERT(after.revision != before.revision);
    db_close(other);
    db_close(db);
}

/* Mostly a few bytes, as when typing; now and then several pieces' worth. */
static size_t random_size(uint64_t *seed, size_t most)
{
    size_t size = random_below(seed, random_below(seed, 4) ? 4 : 90000);

    return size < most ? size : most;
}

TEST(programs, splices_and_reads_agree_with_plain_memory)
{
    enum { ROOM = 300000 };
    static char model[ROOM], bytes[ROOM];
    struct db *db = open_scratch("splice.db");
    uint64_t seed = 11;
    size_t size = 0, got = 0;

    put_program(db, 1, "");
    EXPECT_EQUAL(db_begin(db), DB_OK);
    for (int round = 0; round < 400; round++) {
        size_t at = round % 7 ? random_below(&seed, (uint32_t)size + 1) : round % 2 * size;
        size_t remove = random_size(&seed, size - at), add = random_size(&seed, ROOM - size);

        for (size_t i = 0; i < add; i++)
            bytes[i] = (char)random_below(&seed, 256);
        EXPECT_EQUAL(db_program_splice(db, 1, at, remove, bytes, add), DB_OK);
        memmove(model + at + add, model + at + remove, size - at - remove);
        memcpy(model + at, bytes, add);
        size += add - remove;
        at = round % 5 ? random_below(&seed, (uint32_t)size + 1) : 0;
        EXPECT_EQUAL(db_program_read(db, 1, at, bytes, ROOM, &got), DB_OK);
        CU_ASSERT(got == size - at && memcmp(bytes, model + at, got) == 0);
    }
    EXPECT_EQUAL(db_end(db, DB_OK), DB_OK);
    EXPECT_EQUAL(db_program_splice(db, 1, size, 1, "", 0), DB_REFUSED);
    db_close(db);
}

TEST(programs, a_lost_piece_is_never_read_as_a_shorter_program)
{
    static char text[100000];
    struct db *db = open_scratch("lost.db");
    struct source source = db_program_source(db);
    struct source_span span;

    memset(text, '\n', sizeof text - 1);
    put_program(db, 1, text);
    tamper(db_path(db), "DELETE FROM piece WHERE start > 0");
    EXPECT_CONTAINS(stored_text(db, 1), "damaged");
    EXPECT_EQUAL(source.read(source.context, 1, 0, &span), SOURCE_READY);
    EXPECT_EQUAL(source.read(source.context, 1, 90000, &span), SOURCE_MISSING);
    db_close(db);
}
