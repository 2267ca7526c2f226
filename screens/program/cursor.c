#include "screens/program/cursor.h"

#include "screens/program/proof.h"
#include "screens/program/rules.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>

/* So that no program is long enough to keep a stop key waiting. */
enum { CHECK_REACH_LINES = 250000 };

static long lines_for(const struct document *document, enum panel_key key)
{
    long page = document->rows > 1 ? document->rows - 1 : 1;

    switch (key) {
    case PK_UP:
        return -1;
    case PK_DOWN:
        return 1;
    case PK_PAGE_UP:
        return -page;
    case PK_PAGE_DOWN:
        return page;
    default:
        return 0;
    }
}

/* Keeps the column, or stops at the end of a shorter block. */
static size_t same_column(const struct document *document, long lines)
{
    const struct buffer *text = &document->text;
    struct buffer_line from = document_line(document);
    struct buffer_line to = buffer_line_at(text, buffer_step_lines(text, from.offset, lines));
    size_t column = 0;

    for (size_t at = 0; from.offset + at < document->cursor && column < to.length;) {
        at = words_next_character(from, at);
        column = words_next_character(to, column);
    }
    return to.offset + column;
}

static size_t destination(const struct document *document, enum panel_key key)
{
    struct buffer_line line = document_line(document);
    size_t column = document->cursor - line.offset;

    switch (key) {
    case PK_LEFT:
        if (column == 0)
            return line.offset - (line.offset > 0);
        return line.offset + words_previous_character(line, column);
    case PK_RIGHT:
        if (column == line.length)
            return buffer_after(&document->text, line);
        return line.offset + words_next_character(line, column);
    case PK_HOME:
        return column == 0 ? 0 : line.offset;
    case PK_END:
        return column == line.length ? document->text.length : line.offset + line.length;
    default:
        return same_column(document, lines_for(document, key));
    }
}

bool cursor_move(struct document *document, enum panel_key key)
{
    long lines = lines_for(document, key);

    if (lines == 0 && key != PK_LEFT && key != PK_RIGHT && key != PK_HOME && key != PK_END)
        return false;
    if (labs(lines) > 1)
        document->top = buffer_step_lines(&document->text, document->top, lines);
    document_move(document, destination(document, key));
    return true;
}

void cursor_settle_on_word(struct document *document)
{
    struct buffer_line line = document_line(document);
    size_t column = words_skip_blanks(line, document->cursor - line.offset);

    document->cursor =
        line.offset + (column < line.length ? words_token_at(line, column).start : line.length);
}

bool cursor_move_by_word(struct document *document, enum panel_key key)
{
    struct buffer_line line = document_line(document);
    size_t column = document->cursor - line.offset;

    if (key == PK_RIGHT && column < line.length) {
        document_move(document, line.offset + words_token_at(line, column).end);
        return true;
    }
    /* Blanks are no place for the cursor, which would settle where it came from. */
    while ((key == PK_LEFT || key == PK_HOME) && column > 0 &&
           words_skip_blanks(line, column - 1) >= column)
        document->cursor = line.offset + --column;
    return cursor_move(document, key);
}

bool cursor_scroll(struct document *document, enum panel_key key)
{
    long lines = lines_for(document, key);

    if (key == PK_HOME || key == PK_END)
        document->top = key == PK_HOME ? 0 : document->text.length;
    else if (lines != 0)
        document->top = buffer_step_lines(&document->text, document->top, lines);
    else
        return false;
    document->browsing = true;
    return true;
}

bool cursor_find(struct panel *panel, struct document *document, const char *typed, int step)
{
    struct wanted wanted = {typed, rules_habit(panel, HABIT_BY_WORD)};
    const struct buffer *text = &document->text;
    struct range found;

    if (!words_find(text, wanted, document->cursor + (size_t)step, step, &found)) {
        if (wanted.whole_words) {
            enum fault of_address = step > 0 ? FAULT_PANEL_NOT_BELOW : FAULT_PANEL_NOT_ABOVE;

            panel_fault(panel, typed[0] && !typed[1] ? of_address : FAULT_PANEL_NOT_FOUND, typed);
            return false;
        }
        if (!words_find(text, wanted, step > 0 ? 0 : text->length - 1, step, &found)) {
            panel_refuse(panel, "Not found: %s", typed);
            return false;
        }
        panel_say(panel, "The search went on from the %s", step > 0 ? "top" : "end");
    }
    document_move(document, found.offset);
    return true;
}

bool cursor_find_block(struct panel *panel, struct document *document, uint32_t number)
{
    const struct buffer *text = &document->text;
    struct buffer_line line = document_line(document);
    char name[READOUT_SIZE];
    uint32_t found;

    for (size_t i = 0; i <= text->line_ends; i++) {
        line = buffer_line_at(text, line.offset == text->length ? 0 : buffer_after(text, line));
        if (words_leading(line, 'N', &found, NULL) && found == number) {
            document_move(document, line.offset);
            return true;
        }
    }
    snprintf(name, sizeof name, "N%u", number);
    panel_fault(panel, FAULT_PANEL_NO_SEQUENCE, name);
    return false;
}

void cursor_find_fault(struct panel *panel, struct document *document)
{
    struct buffer *text = &document->text;
    struct proof *proof = proof_open(panel_data(panel), document->number);
    struct buffer_line line = document_line(document);
    char why[ALARM_TEXT_SIZE];
    size_t lines = 0;
    bool faulty = false;

    for (; !faulty && lines <= text->line_ends && lines < CHECK_REACH_LINES; lines++) {
        line = buffer_line_at(text, line.offset == text->length ? 0 : buffer_after(text, line));
        faulty = proof_finds_fault(proof, line.bytes, line.length, why);
    }
    document_move(document, line.offset);
    if (!proof)
        panel_refuse(panel, "Not checked: out of memory");
    else if (faulty)
        panel_refuse(panel, "Line %zu: %s", buffer_line_number(text, line.offset), why);
    else if (lines <= text->line_ends)
        panel_say(panel, "No faulty block up to here: CHECK goes on");
    else
        panel_say(panel, "No block is faulty by itself. `swarf check` also follows the path");
    proof_close(proof);
}

bool cursor_go_to_line(struct panel *panel, struct document *document, const char *digits)
{
    size_t count = document->text.line_ends;
    char *end;
    long wanted = strtol(digits, &end, 10);

    if (*end || wanted < 1 || (size_t)wanted > count) {
        panel_refuse(panel, "There is no line %s: the program has lines 1 to %zu", digits, count);
        return false;
    }

    long now = (long)buffer_line_number(&document->text, document->cursor);

    document_move(document, buffer_step_lines(&document->text, document->cursor, wanted - now));
    return true;
}
