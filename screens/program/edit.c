#include "screens/program/edit.h"

#include "screens/layout.h"
#include "screens/program/cursor.h"
#include "screens/program/rules.h"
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
        struct buffer_line line = buffer_line_at(text, offset - 1);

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
        struct buffer_line line = buffer_line_at(text, offset);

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
        snprintf(word, SEQUENCE_SIZE, "N%0*u ", readout_digits(panel), number);
}

/* Where the next block goes. */
static size_t block_place(const struct panel *panel, const struct document *document)
{
    struct range block = document_block(document);
    struct buffer_line line = document_line(document);
    bool on_heading = block.offset == 0 && document_heading(document) > 0;
    size_t head = rules_habit(panel, HABIT_BY_WORD) ? words_skip_blanks(line, 0) : 0;
    bool above = document->cursor <= block.offset + head && !on_heading &&
                 !rules_habit(panel, HABIT_INSERTS_AFTER);

    return above ? block.offset : block.offset + block.length;
}

/* After new blocks: the next must come below them. Past the last block the cursor stays. */
static void rest_after_block(const struct panel *panel, struct document *document)
{
    if (rules_habit(panel, HABIT_INSERTS_AFTER) && document->cursor < document->text.length)
        document_move(document, document->cursor - 1);
}

bool edit_put_blocks(struct panel *panel, struct desk *desk, const char *blocks, size_t length)
{
    struct document *document = desk_document(panel, desk);

    if (!desk_may_edit(panel, desk))
        return false;

    size_t offset = block_place(panel, document);

    if (buffer_line_at(&document->text, offset).offset != offset &&
        !insert_at(panel, document, offset++, "\n"))
        return false;
    if (!document_change(panel, document, (struct range){offset, 0}, blocks, length))
        return false;
    rest_after_block(panel, document);
    return true;
}

static bool add_block(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);
    char sequence[SEQUENCE_SIZE];
    char block[ENTRY_SIZE + SEQUENCE_SIZE + 2];
    bool skipped = typed[0] == '/';
    const char *words = typed + skipped;

    next_sequence(panel, &document->text, block_place(panel, document), words[strspn(words, " ")],
                  sequence);
    snprintf(block, sizeof block, "%s%s%s\n", skipped ? "/" : "", sequence, words);
    return edit_put_blocks(panel, desk, block, strlen(block));
}

/* Where the next word goes. Inside another, it would take the rest of that one's digits. */
static size_t word_place(const struct panel *panel, const struct document *document)
{
    struct buffer_line line = document_line(document);
    size_t column = document->cursor - line.offset;
    bool after = rules_habit(panel, HABIT_INSERTS_AFTER);

    if (column == line.length)
        return after ? buffer_after(&document->text, line) : document->cursor;

    struct token word = words_token_at(line, column);

    return line.offset + (after || word.start < column ? word.end : column);
}

static bool block_is_open(const struct desk *desk, const struct document *document)
{
    return desk->block_open && desk->open_cursor == document->cursor;
}

bool edit_put_words(struct panel *panel, struct desk *desk, const char *words, size_t length)
{
    struct document *document = desk_document(panel, desk);
    bool below_heading = words[0] != '(' && document->cursor < document_heading(document);
    size_t offset = below_heading ? document_block(document).length : word_place(panel, document);
    struct buffer_line line = buffer_line_at(&document->text, offset);
    size_t column = offset - line.offset;
    bool open = column == 0 || block_is_open(desk, document);
    char lead[SEQUENCE_SIZE] = " ";

    if (line.length == 0)
        next_sequence(panel, &document->text, offset, words[0], lead);
    else if (column == 0 || line.bytes[column - 1] == ' ')
        lead[0] = '\0';

    size_t end = strlen(lead) + length;
    char *text = malloc(end + 1);

    if (!text) {
        panel_refuse(panel, "Not stored: out of memory");
        return false;
    }
    memcpy(mempcpy(text, lead, strlen(lead)), words, length);
    text[end] = ' ';

    bool spaced = column < line.length && line.bytes[column] != ' ';
    bool done = document_change(panel, document, (struct range){offset, 0}, text, end + spaced);

    free(text);
    if (!done || !rules_habit(panel, HABIT_BY_WORD))
        return done;
    if (rules_habit(panel, HABIT_INSERTS_AFTER))
        document_move(document, offset + end - 1);
    cursor_settle_on_word(document);
    desk->block_open = open;
    desk->open_cursor = document->cursor;
    return true;
}

/* An EOB where the next word would go, in place of the blanks there. */
static bool split_block(struct panel *panel, struct document *document)
{
    size_t offset = word_place(panel, document);
    struct buffer_line line = buffer_line_at(&document->text, offset);
    size_t start = offset - line.offset;
    size_t end = words_skip_blanks(line, start);

    while (start > 0 && line.bytes[start - 1] == ' ')
        start--;
    if (start == 0)
        return true;
    if (end == line.length)
        document_move(document, buffer_after(&document->text, line));
    else if (!document_change(panel, document, (struct range){line.offset + start, end - start},
                              "\n", 1))
        return false;
    rest_after_block(panel, document);
    return true;
}

bool edit_end_block(struct panel *panel, struct desk *desk, const char *typed, bool splitting)
{
    struct document *document = desk_document(panel, desk);
    bool open = block_is_open(desk, document);

    if (!*typed && !open && !(splitting && rules_habit(panel, HABIT_BY_WORD)))
        return true;
    if (!desk_may_edit(panel, desk))
        return false;
    if (*typed && !open)
        return add_block(panel, desk, typed);
    if (*typed && !edit_put_words(panel, desk, typed, strlen(typed)))
        return false;
    desk->block_open = false;
    return split_block(panel, document);
}

/* Such a number would become part of the word beside it. */
static bool is_bare_number(struct panel *panel, const char *typed)
{
    if (!rules_habit(panel, HABIT_BY_WORD) || !strchr("0123456789.+-", typed[0]))
        return false;
    panel_refuse(panel, "A number needs its letter: type the whole word");
    return true;
}

bool edit_insert(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);

    if (!desk_may_edit(panel, desk) || is_bare_number(panel, typed))
        return false;

    struct buffer_line line = document_line(document);
    bool words = (words_open(typed) || typed[0] == '(') &&
                 !words_in_comment(line.bytes, document->cursor - line.offset);

    if (words || rules_habit(panel, HABIT_BY_WORD))
        return edit_put_words(panel, desk, typed, strlen(typed));
    return insert_at(panel, document, document->cursor, typed);
}

bool edit_alter(struct panel *panel, struct desk *desk, const char *typed)
{
    struct document *document = desk_document(panel, desk);

    if (!desk_may_edit(panel, desk))
        return false;

    struct buffer_line line = document_line(document);
    size_t column = document->cursor - line.offset;

    if (!*typed || column == line.length) {
        panel_refuse(panel, "Put the cursor on a word, type the new one, then press {alter}");
        return false;
    }

    struct token old = words_token_at(line, column);
    bool whole = old.kind == TOKEN_COMMENT ? typed[0] == '(' : words_open(typed);

    if (old.kind == TOKEN_WORD && is_bare_number(panel, typed))
        return false;
    if (!whole && !rules_habit(panel, HABIT_BY_WORD)) {
        old.start = column;
        old.end = words_next_character(line, column);
    }

    struct range range = {line.offset + old.start, old.end - old.start};

    if (!document_change(panel, document, range, typed, strlen(typed)))
        return false;
    document_move(document, range.offset);
    return true;
}

static bool rub_out(struct panel *panel, struct document *document)
{
    struct buffer_line line = document_line(document);
    size_t column = document->cursor - line.offset;
    size_t length = column > 0 ? column - words_previous_character(line, column) : 1;

    if (document->cursor == 0)
        return false;
    return document_change(panel, document, (struct range){document->cursor - length, length}, "",
                           0);
}

bool edit_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke)
{
    struct document *document = desk_document(panel, desk);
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
