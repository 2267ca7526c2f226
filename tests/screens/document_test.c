/* The editor's buffer and the database, against a plain string. */
#include "db/programs.h"
#include "screens/program/desk.h"
#include "screens/program/pages.h"
#include "tests/support/operator.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MODEL_SIZE = 64 * 1024, STEPS = 300, HEADING_LENGTH = 6 };

static void expect_buffer(struct buffer *buffer, const char *model, uint64_t *seed)
{
    static char text[MODEL_SIZE];
    size_t offset = random_below(seed, (uint32_t)strlen(model) + 1);
    size_t number = 1;
    size_t head = 0;

    buffer_read(buffer, 0, buffer->length, text);
    text[buffer->length] = '\0';
    EXPECT_TEXT(text, model);
    for (size_t i = 0; i < offset; i++) {
        number += model[i] == '\n';
        head = model[i] == '\n' ? i + 1 : head;
    }

    struct buffer_line line = buffer_line_at(buffer, offset);

    EXPECT_EQUAL(buffer_line_number(buffer, offset), number);
    EXPECT_EQUAL(line.offset, head);
    EXPECT_EQUAL(line.length, strcspn(model + head, "\n"));
    CU_ASSERT(memcmp(line.bytes, model + head, line.length) == 0);
    EXPECT_EQUAL(buffer_step_lines(buffer, 0, (long)number - 1), head);
    EXPECT_EQUAL(buffer_line_number(buffer, buffer->length), buffer->line_ends + 1);
}

static char *stored_text(struct bench *bench, uint32_t number)
{
    char *text = NULL;
    size_t size;

    return db_program_get(bench->db, number, &text, &size) == DB_OK ? text : strdup("missing");
}

/* Makes one random change to the document, and returns the model's text after it. */
static char *change_both(struct bench *bench, struct document *document, const char *model,
                         uint64_t *seed)
{
    static char bytes[6000];
    size_t size = strlen(model);
    size_t most = random_below(seed, 12) == 0 && size < MODEL_SIZE / 2 ? sizeof bytes : 12;
    size_t length = random_below(seed, (uint32_t)most);
    size_t offset = HEADING_LENGTH + random_below(seed, (uint32_t)(size - HEADING_LENGTH + 1));
    size_t removed = random_below(seed, random_below(seed, 10) == 0 ? 6000 : 8);
    char *next = calloc(1, size + length + 2);

    removed = removed < size - offset ? removed : size - offset;
    for (size_t i = 0; i < length; i++)
        bytes[i] = "GX1.- ()\n\n"[random_below(seed, 10)];
    CU_ASSERT(
        document_change(bench->panel, document, (struct range){offset, removed}, bytes, length));

    int total = sprintf(next, "%.*s%.*s%s", (int)offset, model, (int)length, bytes,
                        model + offset + removed);

    if (next[total - 1] != '\n')
        next[total] = '\n';
    return next;
}

TEST(document, agrees_with_a_plain_model_through_changes_undo_and_redo)
{
    static struct document document;
    struct bench *bench = operator_open("model.db");
    char *versions[STEPS + 1] = {strdup("O0001\n")};
    uint64_t seed = 20;
    int now = 0;
    int last = 0;

    operator_add_program(bench, 1, versions[0]);
    document_open(bench->panel, &document, 1);
    for (int step = 0; step < STEPS; step++) {
        uint32_t choice = random_below(&seed, 10);

        if (choice < 2) {
            document_undo(bench->panel, &document);
            now -= now > 0;
        } else if (choice < 4) {
            document_redo(bench->panel, &document);
            now += now < last;
        } else {
            free(versions[now + 1]);
            versions[now + 1] = change_both(bench, &document, versions[now], &seed);
            last = ++now;
        }

        char *text = stored_text(bench, 1);

        EXPECT_TEXT(text, versions[now]);
        expect_buffer(&document.text, versions[now], &seed);
        free(text);
    }
    for (int i = 0; i <= STEPS; i++)
        free(versions[i]);
    document_close(&document);
    operator_close(bench);
}

TEST(document, undo_reaches_back_as_far_as_its_depth)
{
    static struct document document;
    struct bench *bench = operator_open("depth.db");

    operator_add_program(bench, 1, "O0001\n");
    document_open(bench->panel, &document, 1);
    for (int i = 0; i < DOCUMENT_UNDO_DEPTH + 2; i++)
        document_change(bench->panel, &document, (struct range){HEADING_LENGTH, 0}, "M8\n", 3);
    for (int i = 0; i < DOCUMENT_UNDO_DEPTH + 2; i++)
        document_undo(bench->panel, &document);

    char *text = stored_text(bench, 1);

    EXPECT_TEXT(text, "O0001\nM8\nM8\n");
    free(text);
    document_close(&document);
    operator_close(bench);
}

TEST(document, shows_what_is_stored_whatever_keys_are_pressed)
{
    static const char *const keys[] = {
        "G1",       "X2.",      "N",        "N10",      "3",         " ",           "(é外",
        ")",        ";",        "/",        "{enter}",  "{enter}",   "{backspace}", "{cancel}",
        "{insert}", "{alter}",  "{delete}", "{change}", "{output}",  "{up}",        "{down}",
        "{left}",   "{right}",  "{home}",   "{end}",    "{page-up}", "{page-down}", "{soft-5}",
        "{soft-6}", "{soft-7}", "{soft-8}", "y",
    };
    struct bench *bench = operator_open("keys.db");
    struct desk *desk = panel_memory_of(bench->panel, &program_content_page);
    uint64_t seed = 7;

    operator_type(bench, "{mode-edit}{program}O1{enter}");
    for (int step = 0; step < 1200; step++) {
        operator_type(bench, keys[random_below(&seed, COUNT_OF(keys))]);

        char *text = stored_text(bench, 1);

        CU_ASSERT(strncmp(text, "O0001", 5) == 0 && text[strlen(text) - 1] == '\n');
        CU_ASSERT(desk->selected.cursor <= strlen(text));
        CU_ASSERT((text[desk->selected.cursor] & 0xC0) != 0x80);
        expect_buffer(&desk->selected.text, text, &seed);
        free(text);
    }
    CU_ASSERT(desk->selected.text.line_ends > 5);
    operator_close(bench);
}
