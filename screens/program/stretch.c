#include "screens/program/stretch.h"

#include "screens/program/edit.h"
#include "screens/program/rules.h"
#include "screens/program/words.h"

#include <stdlib.h>
#include <string.h>

static bool blocks_through(const struct document *document, uint32_t last, struct range *range)
{
    const struct buffer *text = &document->text;
    uint32_t number;

    range->offset = document_line(document).offset;
    for (size_t offset = range->offset; offset < text->length;) {
        struct buffer_line line = buffer_line_at(text, offset);

        offset = buffer_after(text, line);
        range->length = offset - range->offset;
        if (words_leading(line, 'N', &number, NULL) && number == last)
            return true;
    }
    return false;
}

/* N3 is the cursor's block and the two below it, and N-3 the same upward. */
static bool counts_blocks(const struct panel *panel, const char *typed, long *count)
{
    char *end;

    if (!rules_habit(panel, HABIT_N_COUNTS_BLOCKS) || typed[0] != 'N')
        return false;
    *count = strtol(typed + 1, &end, 10);
    return !*end && *count != 0;
}

static bool counted_blocks(struct panel *panel, struct document *document, long count,
                           struct range *range)
{
    struct buffer *text = &document->text;
    long line = (long)buffer_line_number(text, document->cursor);

    if (count < -line || count > (long)text->line_ends - line + 1) {
        panel_refuse(panel, "After N comes a count of blocks, and there are not so many");
        return false;
    }
    range->offset = buffer_step_lines(text, document->cursor, count < 0 ? count + 1 : 0);
    range->length = buffer_step_lines(text, range->offset, labs(count)) - range->offset;
    return true;
}

/* A word goes with the blanks after it, or at a block's end with those before it. */
static struct range at_cursor(const struct panel *panel, const struct document *document)
{
    struct buffer_line line = document_line(document);
    size_t start = document->cursor - line.offset;

    if (start == line.length)
        return (struct range){document->cursor, 1};
    if (!rules_habit(panel, HABIT_BY_WORD))
        return (struct range){document->cursor, words_next_character(line, start) - start};

    struct token word = words_token_at(line, start);
    size_t end = words_skip_blanks(line, word.end);

    start = word.start;
    while (end == line.length && start > 0 && line.bytes[start - 1] == ' ')
        start--;
    return (struct range){line.offset + start, end - start};
}

static bool pick(struct panel *panel, struct document *document, const char *typed,
                 struct range *range)
{
    size_t cursor = document->cursor;
    bool found = true;
    uint32_t last;
    long count;

    if (cursor == document->text.length) {
        panel_refuse(panel, "The cursor is past the last block: move it with {up}");
        return false;
    }
    if (counts_blocks(panel, typed, &count))
        return counted_blocks(panel, document, count, range);
    if (!*typed) {
        *range = at_cursor(panel, document);
    } else if (strcmp(typed, "N") == 0) {
        *range = document_block(document);
    } else if (words_name_block(typed, &last)) {
        found = blocks_through(document, last, range);
    } else {
        struct wanted wanted = {typed, rules_habit(panel, HABIT_BY_WORD)};
        struct range end = {cursor, 0};

        found = words_find(&document->text, wanted, cursor, 1, &end);
        *range = (struct range){cursor, end.offset + end.length - cursor};
    }
    if (!found)
        panel_refuse(panel, "Not found after the cursor: %s", typed);
    return found;
}

static size_t lines_spanned(struct document *document, struct range range)
{
    size_t first = buffer_line_number(&document->text, range.offset);

    return buffer_line_number(&document->text, range.offset + range.length - 1) - first + 1;
}

static void delete_doomed(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    struct document *document = desk_document(panel, desk);

    if (desk_may_edit(panel, desk) && document->cursor == desk->doomed_text.offset &&
        document->cursor + desk->doomed_text.length <= document->text.length)
        document_change(panel, document, desk->doomed_text, "", 0);
}

bool stretch_delete(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);
    struct range range;
    uint32_t last;
    long count;

    if (!desk_may_edit(panel, desk) || !pick(panel, document, typed, &range))
        return false;

    size_t lines = lines_spanned(document, range);

    /* DELETE pressed to rub out a half-typed block must not take a stretch of the program. */
    if (lines > 1 && !words_name_block(typed, &last) && !counts_blocks(panel, typed, &count)) {
        desk->doomed_text = range;
        panel_ask(panel, delete_doomed, "Delete from the cursor to %s, in %zu blocks?", typed,
                  lines);
        return true;
    }
    if (!document_change(panel, document, range, "", 0))
        return false;
    if (lines > 1)
        panel_say(panel, "Deleted %zu blocks: UNDO brings them back", lines);
    else if (*typed)
        panel_say(panel, "Deleted: UNDO brings it back");
    return true;
}

static bool copy_range(struct panel *panel, struct desk *desk, struct range range, const char *verb)
{
    struct document *document = desk_document(panel, desk);

    if (range.offset < document_heading(document)) {
        panel_refuse(panel, "Begin below the O line; O, a number and {change} copies the program");
        return false;
    }

    size_t lines = lines_spanned(document, range);
    char *copy = realloc(desk->clipboard, range.length);

    if (!copy) {
        panel_refuse(panel, "Not copied: out of memory");
        return false;
    }
    buffer_read(&document->text, range.offset, range.length, copy);
    desk->clipboard = copy;
    desk->clipboard_length = range.length;
    panel_say(panel, "%s %s%zu block%s: PASTE puts it at the cursor", verb,
              copy[range.length - 1] == '\n' ? "" : "from ", lines, lines == 1 ? "" : "s");
    return true;
}

bool stretch_copy(struct panel *panel, struct desk *desk, const char *typed)
{
    struct range range;

    return desk_may_read(panel, desk) &&
           pick(panel, desk_document(panel, desk), *typed ? typed : "N", &range) &&
           copy_range(panel, desk, range, "Copied");
}

bool stretch_cut(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);
    struct range range;

    return desk_may_edit(panel, desk) && pick(panel, document, *typed ? typed : "N", &range) &&
           copy_range(panel, desk, range, "Cut") && document_change(panel, document, range, "", 0);
}

bool stretch_paste(struct panel *panel, struct desk *desk)
{
    struct document *document = desk_document(panel, desk);

    if (!desk_may_edit(panel, desk))
        return false;
    if (!desk->clipboard) {
        panel_refuse(panel, "Nothing has been copied yet");
        return false;
    }

    if (desk->clipboard[desk->clipboard_length - 1] == '\n')
        return edit_put_blocks(panel, desk, desk->clipboard, desk->clipboard_length);
    if (rules_habit(panel, HABIT_BY_WORD))
        return edit_put_words(panel, desk, desk->clipboard, desk->clipboard_length);
    return document_change(panel, document, (struct range){document->cursor, 0}, desk->clipboard,
                           desk->clipboard_length);
}
