/* Working the PRG screen. What is stored is read through a second connection, so a change counts
 * only once it is committed. */
#ifndef TESTS_SCREENS_EDITING_H
#define TESTS_SCREENS_EDITING_H

#include "tests/support/operator.h"
#include "tests/support/test.h"

/* In the editor of a new database, on program 1 with the cursor at its top. `blocks` follow the
 * line O0001. */
struct bench *editing_on(const char *control, const char *blocks);
struct db *connect_beside(struct bench *bench);
/* The text, or "missing". Valid until the next call. */
const char *stored(struct bench *bench, uint32_t number);
/* As operator_type(), and `[CAPTION]` presses that soft key, after MORE as often as it takes. */
void editing_type(struct bench *bench, const char *keys);

#define EXPECT_BLOCKS(bench, keys, blocks) \
    (editing_type(bench, keys), EXPECT_TEXT(stored(bench, 1), "O0001\n" blocks))
#define EXPECT_SHOWN(bench, keys, part) \
    (editing_type(bench, keys), EXPECT_CONTAINS(operator_screen(bench), part))

#endif
