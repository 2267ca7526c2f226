#include "screens/program/listing.h"

#include "core/machine/status.h"
#include "screens/program/proof.h"
#include "screens/program/rules.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <string.h>

enum { MARGIN_LINES = 2, MARGIN_COLUMNS = 8, NUMBER_DIGITS_MIN = 3 };

static enum style token_style(struct token token)
{
    static const struct {
        const char *letters;
        enum style style;
    } styles[] = {
        {"G", STYLE_CODE_G}, {"M", STYLE_CODE_M}, {"FST", STYLE_CODE_FEED},
        {"O", STYLE_TITLE},  {"N", STYLE_FAINT},  {"XYZUVWABC", STYLE_VALUE},
    };

    if (token.kind == TOKEN_COMMENT)
        return STYLE_LABEL;
    if (token.kind != TOKEN_WORD || token.end == token.start + 1)
        return STYLE_TEXT;
    for (size_t i = 0; i < COUNT_OF(styles); i++)
        if (strchr(styles[i].letters, token.letter))
            return styles[i].style;
    return STYLE_TEXT;
}

/* The character at `*column`, which it steps past. */
static uint32_t take_character(struct buffer_line line, size_t *column)
{
    char bytes[TEXT_CHARACTER_SIZE];
    const char *text = bytes;
    bool is_tab = line.bytes[*column] == '\t';

    *column = words_character(line, *column, bytes);
    if (is_tab)
        return ' ';
    return bytes[0] ? canvas_next_code(&text) : U'\uFFFD';
}

static int width_before(struct buffer_line line, size_t column)
{
    int width = 0;

    for (size_t at = 0; at < column;)
        width += canvas_code_width(take_character(line, &at));
    return width;
}

/* `shift` columns are scrolled off to the left. An arrow stands where text is cut off. */
static void draw_shifted(struct canvas *canvas, struct rect row, struct buffer_line line, int shift,
                         uint32_t end_mark)
{
    struct token token = {0};
    int last_x = row.x + row.width - 1;
    int x = row.x - shift;

    for (size_t column = 0; column < line.length && x <= last_x;) {
        if (column >= token.end)
            token = words_token(line, column);

        uint32_t code = take_character(line, &column);
        int width = canvas_code_width(code);

        if (x >= row.x && x + width <= last_x + 1)
            canvas_put(canvas, x, row.y, token_style(token), code);
        x += width;
    }
    if (x > last_x)
        canvas_put(canvas, last_x, row.y, STYLE_KEY, U'→');
    else
        canvas_put(canvas, x, row.y, STYLE_FAINT, end_mark);
    if (shift > 0)
        canvas_put(canvas, row.x, row.y, STYLE_KEY, U'←');
}

void listing_draw_line(struct canvas *canvas, struct rect row, struct buffer_line line)
{
    draw_shifted(canvas, row, line, 0, ';');
}

void listing_draw_text(struct canvas *canvas, struct rect row, struct buffer_line line)
{
    draw_shifted(canvas, row, line, 0, ' ');
}

bool listing_draw_fault(struct panel *panel, struct canvas *canvas, struct rect row,
                        uint32_t program, struct buffer_line line)
{
    struct proof *proof = proof_open(panel_data(panel), program);
    char why[ALARM_TEXT_SIZE];
    char note[ALARM_TEXT_SIZE + 4];
    bool faulty = proof_finds_fault(proof, line.bytes, line.length, why);

    proof_close(proof);
    if (faulty) {
        snprintf(note, sizeof note, " ! %s ", why);
        canvas_line(canvas, row, STYLE_FAULT, note);
    }
    return faulty;
}

/* The words that are finished: G7 may be on its way to G71, and a bracket may yet close. */
static struct buffer_line finished_words(const char *typed)
{
    struct buffer_line line = words_of(typed);
    size_t end = 0;

    for (size_t at = 0; at < line.length && words_open(typed + at);) {
        struct token word = words_token(line, at);

        end = word.end < line.length ? word.end : end;
        at = words_skip_blanks(line, word.end);
    }
    line.length = end;
    return line;
}

bool listing_draw_present_fault(struct panel *panel, struct canvas *canvas, struct rect row,
                                const struct document *document)
{
    const char *typed = panel_entry(panel);

    return !rules_hide(panel, document->number) &&
           listing_draw_fault(panel, canvas, row, document->number,
                              *typed ? finished_words(typed) : document_line(document));
}

static void draw_cursor_line(struct canvas *canvas, struct rect row,
                             const struct document *document, enum listing_cursor cursor)
{
    struct buffer_line line = document_line(document);
    bool editing = cursor == LISTING_CHARACTER || cursor == LISTING_CARET || cursor == LISTING_WORD;
    size_t column = editing ? document->cursor - line.offset : 0;
    int before = width_before(line, column);
    int shift = before > row.width - MARGIN_COLUMNS ? before - (row.width - MARGIN_COLUMNS) : 0;

    if (line.offset < document->text.length)
        draw_shifted(canvas, row, line, shift, ';');
    if (!editing) {
        canvas_restyle(canvas, row,
                       cursor == LISTING_RUNNING ? STYLE_LIT_GREEN
                       : cursor == LISTING_FAULT ? STYLE_LIT_RED
                                                 : STYLE_SELECTED);
        return;
    }
    row.x += before - shift;
    row.width -= before - shift;

    int width = 1;

    if (column < line.length)
        width = width_before(line, cursor == LISTING_WORD ? words_token_at(line, column).end
                                                          : words_next_character(line, column)) -
                before;
    row.width = width < row.width ? width : row.width;
    canvas_restyle(canvas, row, STYLE_CURSOR);
    if (cursor == LISTING_CARET) {
        canvas->caret_x = row.x;
        canvas->caret_y = row.y;
    }
}

static size_t scrolled_top(const struct document *document, size_t top, int rows)
{
    const struct buffer *text = &document->text;
    long margin = rows > 2 * MARGIN_LINES ? MARGIN_LINES : (rows - 1) / 2;
    size_t last_top = buffer_step_lines(text, text->length, 1 - rows);

    top = buffer_line_at(text, top < text->length ? top : text->length).offset;
    if (!document->browsing) {
        size_t lowest = buffer_step_lines(text, document->cursor, margin + 1 - rows);
        size_t highest = buffer_step_lines(text, document->cursor, -margin);

        top = top < lowest ? lowest : top > highest ? highest : top;
    }
    return top < last_top ? top : last_top;
}

void listing_draw(struct panel *panel, struct canvas *canvas, struct rect area,
                  struct document *document, size_t *top, enum listing_cursor cursor)
{
    struct buffer *text = &document->text;
    size_t cursor_line = document_line(document).offset;
    int digits = snprintf(NULL, 0, "%0*zu", NUMBER_DIGITS_MIN, text->line_ends);
    int gutter = digits + 3;

    if (rules_hide(panel, document->number)) {
        canvas_line(canvas, area, STYLE_FAINT, "This program is protected, and is not shown");
        return;
    }
    *top = scrolled_top(document, *top, area.height);

    struct proof *proof = proof_open(panel_data(panel), document->number);
    size_t offset = *top;
    size_t number = buffer_line_number(text, offset);

    for (int y = area.y; y < area.y + area.height; y++) {
        struct buffer_line line = buffer_line_at(text, offset);
        struct rect row = {area.x + gutter, y, area.width - gutter, 1};
        bool past_end = offset == text->length;

        if (!past_end)
            canvas_print(canvas, area.x, y, digits, STYLE_FAINT, "%*zu", digits, number++);
        if (proof_finds_fault(proof, line.bytes, line.length, NULL))
            canvas_put(canvas, area.x + digits, y, STYLE_LIT_RED, '!');
        if (offset == cursor_line && cursor != LISTING_NO_CURSOR) {
            canvas_put(canvas, area.x + digits + 1, y, STYLE_KEY, U'▶');
            draw_cursor_line(canvas, row, document, cursor);
        } else if (!past_end) {
            listing_draw_line(canvas, row, line);
        }
        if (past_end)
            break;
        offset = buffer_after(text, line);
    }
    proof_close(proof);
}

enum listing_cursor listing_block_cursor(struct panel *panel, const struct document *document)
{
    const struct status *status = panel_status(panel);

    for (int i = 0; i < status->alarm_count; i++) {
        struct place place = status->alarms[i].place;

        if (place.program == document->number && place.offset == document->cursor)
            return LISTING_FAULT;
    }
    if (status->run != RUN_IDLE && status->place.program == document->number)
        return LISTING_RUNNING;
    return LISTING_BLOCK;
}
