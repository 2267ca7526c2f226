/* REPLACE. All its words go in one change, so one UNDO takes it back. */
#include "screens/program/stretch.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static bool next_match(const struct document *document, const char *old, size_t from,
                       struct range *found)
{
    return words_find(&document->text, (struct wanted){old, true}, from, 1, found);
}

/* From the cursor to the end of the last match. */
static size_t count_matches(const struct document *document, const char *old, struct range *span)
{
    size_t count = 0;
    struct range found;

    *span = (struct range){document->cursor, 0};
    for (; next_match(document, old, span->offset + span->length, &found); count++)
        span->length = found.offset + found.length - span->offset;
    return count;
}

static void replace_all(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    struct document *document = desk_document(panel, desk);
    const char *old = desk->replacing.old;
    size_t new_length = strlen(desk->replacing.new);
    struct range span;
    struct range found;
    size_t length = 0;

    if (!desk_may_edit(panel, desk))
        return;

    size_t count = count_matches(document, old, &span);
    char *bytes = malloc(span.length + count * new_length + 1);

    if (!bytes) {
        panel_refuse(panel, "Not stored: out of memory");
        return;
    }
    for (size_t at = span.offset; next_match(document, old, at, &found);
         at = found.offset + found.length) {
        buffer_read(&document->text, at, found.offset - at, bytes + length);
        length += found.offset - at;
        memcpy(bytes + length, desk->replacing.new, new_length);
        length += new_length;
    }
    if (document_change(panel, document, span, bytes, length)) {
        document_move(document, span.offset);
        panel_say(panel, "%zu replaced: UNDO takes it back", count);
    }
    free(bytes);
}

bool stretch_replace(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);
    struct token word = {.kind = TOKEN_OTHER};
    struct range span;

    if (!desk_may_edit(panel, desk))
        return false;

    struct buffer_line line = document_line(document);

    if (document->cursor < line.offset + line.length)
        word = words_token_at(line, document->cursor - line.offset);

    size_t length = word.end - word.start;

    if (word.kind != TOKEN_WORD || length < 2 || length >= ENTRY_SIZE || !words_open(typed)) {
        panel_refuse(panel, "Put the cursor on a word, type the new one, then press REPLACE");
        return false;
    }
    snprintf(desk->replacing.old, ENTRY_SIZE, "%.*s", (int)length, line.bytes + word.start);
    snprintf(desk->replacing.new, ENTRY_SIZE, "%s", typed);
    document_move(document, line.offset + word.start);
    panel_ask(panel, replace_all, "Replace %s with %s, %zu in all from here to the end?",
              desk->replacing.old, typed, count_matches(document, desk->replacing.old, &span));
    return true;
}
