#include "core/text/line.h"

#include "tests/support/test.h"

#include <string.h>

enum { TEXT_SIZE = 40, ROUNDS = 3000 };

struct served {
    const char *text;
    uint32_t most; /* bytes at a time */
};

static enum source_status serve(void *context, uint32_t program, uint32_t offset,
                                struct source_span *span)
{
    const struct served *served = context;
    uint32_t left = (uint32_t)strlen(served->text) - offset;

    (void)program;
    *span = (struct source_span){served->text + offset, left < served->most ? left : served->most};
    return SOURCE_READY;
}

static struct line first_line(const char *text, uint32_t most)
{
    struct served served = {text, most};
    struct line_reader reader = {.source = {serve, &served}, .starred_statements = true};

    line_forget(&reader);
    while (line_read(&reader, (struct place){1, 0, 1}) == LINE_BUSY)
        continue;
    return reader.line;
}

static void expect_same_bytewise(const char *text)
{
    struct line whole = first_line(text, UINT32_MAX), bytewise = first_line(text, 1);

    EXPECT_TEXT(whole.code, bytewise.code);
    CU_ASSERT(whole.fault == bytewise.fault && whole.has_comment == bytewise.has_comment &&
              whole.next.offset == bytewise.next.offset);
}

TEST(line_reader, reads_the_same_whole_as_a_byte_at_a_time)
{
    static const char alphabet[] = "XXGG110.-  x;;()*#/\t\n";
    char text[LINE_CODE_MAX + 3] = "";
    uint64_t seed = 3;

    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < TEXT_SIZE; i++)
            text[i] = alphabet[random_below(&seed, sizeof alphabet - 1)];
        expect_same_bytewise(text);
    }
    for (size_t length = LINE_CODE_MAX - 1; length <= LINE_CODE_MAX + 1; length++) {
        memset(text, '1', length);
        expect_same_bytewise(text);
    }
}
