#include "screens/program/edit.h"

#include "screens/layout.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    SEQUENCE_REACH_LINES = 1000, /* how far numbering looks for a neighbour with a number */
    SEQUENCE_SIZE = 16,
};

static bool insert_at(struct panel *panel, struct document *document, size_t offset,
                      const char *text)
{
    return document_change(panel, document, (struct range){offset, 0}, text, strlen(text));
}

static uint32_t sequence_before(const struct buffer *text, size_t offset)
{
    uint32_t number = 0;

    for (int i = 0; i < SEQUENCE_REACH_LINES && offset > 0; i++) {
        struct line line = buffer_line_at(text, offset - 1);

        if (words_leading(line, 'N', &number, NULL))
            return number;
        offset = line.offset;
    }
    return 0;
}

static uint32_t sequence_from(const struct buffer *text, size_t offset)
{
    uint32_t number = 0;

    for (int i = 0; i < SEQUENCE_REACH_LINES && offset < text->length; i++) {
        struct line line = buffer_line_at(text, offset);

        if (words_leading(line, 'N', &number, NULL))
            return number;
        offset = buffer_after(text, line);
    }
    return UINT32_MAX;
}

/* The N word for a new block at `offset` that opens with `first`, or "". Jumps and cycles find
 * blocks by number, so a block between two others never takes the number of either. */
static void next_sequence(struct panel *panel, const struct buffer *text, size_t offset, char first,
                          char word[SEQUENCE_SIZE])
{
    word[0] = '\0';
    if (!data_flag(panel_data(panel), SETTING_AUTO_SEQUENCE) || strchr("N(/", first))
        return;

    uint32_t before = sequence_before(text, offset);
    uint32_t after = sequence_from(text, offset);
    uint32_t number = before + (uint32_t)data_setting(panel_data(panel), SETTING_SEQUENCE_STEP);

    if (after >= before && after <= number)
        number = before + (after - before) / 2;
    if (number > before && number <= panel_layout(panel)->highest_number)
        snprintf(word, SEQUENCE_SIZE, "N%04u ", number);
}

size_t edit_block_place(const struct document *document)
{
    struct range block = document_block(document);
    bool on_heading = block.offset == 0 && document_heading(document) > 0;

    return document->cursor == block.offset && !on_heading ? block.offset
                                                           : block.offset + block.length;
}

bool edit_add_block(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(desk);
    char sequence[SEQUENCE_SIZE];
    char block[ENTRY_SIZE + SEQUENCE_SIZE + 2];

    if (!desk_may_edit(panel, desk))
        return false;

    size_t offset = edit_block_place(document);
    bool line_open = buffer_line_at(&document->text, offset).offset != offset;
    bool skipped = typed[0] == '/';
    const char *words = typed + skipped;

    next_sequence(panel, &document->text, offset, words[strspn(words, " ")], sequence);
    snprintf(block, sizeof block, "%s%s%s%s\n", line_open ? "\n" : "", skipped ? "/" : "", sequence,
             words);
    return insert_at(panel, document, offset, block);
}

static bool opens_with_word(const char *typed)
{
    struct token first = words_token(words_of(typed), 0);

    return first.kind == TOKEN_WORD && first.end > 1;
}

bool edit_insert(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(desk);
    char text[ENTRY_SIZE + 2];

    if (!desk_may_edit(panel, desk))
        return false;

    struct line line = document_line(document);
    size_t column = document->cursor - line.offset;

    if (!opens_with_word(typed) && typed[0] != '(')
        return insert_at(panel, document, document->cursor, typed);
    if (words_in_comment(line.bytes, column))
        return insert_at(panel, document, document->cursor, typed);
    /* A word put inside another would take the rest of its digits. */
    if (column < line.length && words_token_at(line, column).start < column)
        column = words_token_at(line, column).end;
    snprintf(text, sizeof text, "%s%s%s", column > 0 && line.bytes[column - 1] != ' ' ? " " : "",
             typed, column < line.length && line.bytes[column] != ' ' ? " " : "");
    return insert_at(panel, document, line.offset + column, text);
}

bool edit_alter(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(desk);

    if (!desk_may_edit(panel, desk))
        return false;

    struct line line = document_line(document);
    size_t column = document->cursor - line.offset;

    if (!*typed || column == line.length) {
        panel_refuse(panel, "Put the cursor on a word, type the new one, then press {alter}");
        return false;
    }

    struct token old = words_token_at(line, column);
    bool whole = old.kind == TOKEN_COMMENT ? typed[0] == '(' : opens_with_word(typed);

    if (!whole) {
        old.start = column;
        old.end = words_next_character(line, column);
    }

    struct range range = {line.offset + old.start, old.end - old.start};

    if (!document_change(panel, document, range, typed, strlen(typed)))
        return false;
    document_move(document, range.offset);
    return true;
}

static bool blocks_through(const struct document *document, uint32_t last, struct range *range)
{
    const struct buffer *text = &document->text;
    uint32_t number;

    range->offset = document_line(document).offset;
    for (size_t offset = range->offset; offset < text->length;) {
        struct line line = buffer_line_at(text, offset);

        offset = buffer_after(text, line);
        range->length = offset - range->offset;
        if (words_leading(line, 'N', &number, NULL) && number == last)
            return true;
    }
    return false;
}

static bool names_blocks(const char *typed, uint32_t *last)
{
    size_t end;

    return words_leading(words_of(typed), 'N', last, &end) && !typed[end];
}

static bool pick(struct panel *panel, const struct document *document, const char *typed,
                 struct range *range)
{
    size_t cursor = document->cursor;
    struct line line = document_line(document);
    size_t column = cursor - line.offset;
    bool found = true;
    uint32_t last;

    if (cursor == document->text.length) {
        panel_refuse(panel, "The cursor is past the last block: move it with {up}");
        return false;
    }
    if (!*typed) {
        *range = (struct range){cursor, 1};
        if (column < line.length)
            range->length = words_next_character(line, column) - column;
    } else if (strcmp(typed, "N") == 0) {
        *range = document_block(document);
    } else if (names_blocks(typed, &last)) {
        found = blocks_through(document, last, range);
    } else {
        struct range end = {cursor, 0};

        found = words_find(&document->text, typed, cursor, 1, &end);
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
    struct document *document = desk_document(desk);

    if (desk_may_edit(panel, desk) && document->cursor == desk->doomed_text.offset &&
        document->cursor + desk->doomed_text.length <= document->text.length)
        document_change(panel, document, desk->doomed_text, "", 0);
}

bool edit_delete(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(desk);
    struct range range;
    uint32_t last;

    if (!desk_may_edit(panel, desk) || !pick(panel, document, typed, &range))
        return false;

    size_t lines = lines_spanned(document, range);

    /* DELETE pressed to rub out a half-typed block must not take a stretch of the program. */
    if (lines > 1 && !names_blocks(typed, &last)) {
        desk->doomed_text = range;
        panel_ask(panel, delete_doomed, "Delete from the cursor to %s, in %zu blocks?", typed,
                  lines);
        return true;
    }
    if (!document_change(panel, document, range, "", 0))
        return false;
    if (*typed)
        panel_say(panel, "Deleted: UNDO brings it back");
    return true;
}

bool edit_copy(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(desk);
    struct range range;

    if (!desk_has_program(panel, desk) || !pick(panel, document, *typed ? typed : "N", &range))
        return false;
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
    panel_say(panel, "Copied %s%zu block%s: PASTE puts it before the cursor",
              copy[range.length - 1] == '\n' ? "" : "from ", lines, lines == 1 ? "" : "s");
    return true;
}

bool edit_paste(struct panel *panel, struct desk *desk)
{
    struct document *document = desk_document(desk);

    if (!desk_may_edit(panel, desk))
        return false;
    if (!desk->clipboard) {
        panel_refuse(panel, "Nothing has been copied yet");
        return false;
    }

    bool whole_blocks = desk->clipboard[desk->clipboard_length - 1] == '\n';
    struct range place = {whole_blocks ? edit_block_place(document) : document->cursor, 0};

    return document_change(panel, document, place, desk->clipboard, desk->clipboard_length);
}

static bool rub_out(struct panel *panel, struct document *document)
{
    struct line line = document_line(document);
    size_t column = document->cursor - line.offset;
    size_t length = column > 0 ? column - words_previous_character(line, column) : 1;

    if (document->cursor == 0)
        return false;
    return document_change(panel, document, (struct range){document->cursor - length, length}, "",
                           0);
}

bool edit_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke)
{
    struct document *document = desk_document(desk);
    char text[SEQUENCE_SIZE + CANVAS_CODE_SIZE] = "";
    char bytes[CANVAS_CODE_SIZE];

    if (!desk_may_edit(panel, desk))
        return false;
    if (stroke.key == PK_BACKSPACE)
        return rub_out(panel, document);
    if (stroke.key == PK_EOB && document->cursor + 1 >= document->text.length) {
        document_move(document, document->text.length);
        return true;
    }
    if (stroke.key == PK_EOB)
        return insert_at(panel, document, document->cursor, "\n");
    canvas_encode(stroke.character, bytes);
    if (document_line(document).length == 0)
        next_sequence(panel, &document->text, document->cursor, bytes[0], text);
    snprintf(text + strlen(text), CANVAS_CODE_SIZE, "%s", bytes);
    return insert_at(panel, document, document->cursor, text);
}
