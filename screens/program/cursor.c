#include "screens/program/cursor.h"

#include "screens/program/words.h"

#include <stdlib.h>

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
    struct line from = document_line(document);
    struct line to = buffer_line_at(text, buffer_step_lines(text, from.offset, lines));
    size_t column = 0;

    for (size_t at = 0; from.offset + at < document->cursor && column < to.length;) {
        at = words_next_character(from, at);
        column = words_next_character(to, column);
    }
    return to.offset + column;
}

static size_t destination(const struct document *document, enum panel_key key)
{
    struct line line = document_line(document);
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

bool cursor_find(struct panel *panel, struct document *document, const char *wanted, int step)
{
    const struct buffer *text = &document->text;
    struct range found;

    if (!words_find(text, wanted, document->cursor + (size_t)step, step, &found)) {
        if (!words_find(text, wanted, step > 0 ? 0 : text->length - 1, step, &found)) {
            panel_refuse(panel, "Not found: %s", wanted);
            return false;
        }
        panel_say(panel, "The search went on from the %s", step > 0 ? "top" : "end");
    }
    document_move(document, found.offset);
    return true;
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
