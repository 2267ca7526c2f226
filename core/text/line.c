#include "core/text/line.h"

#include <string.h>

enum { BYTES_PER_CALL = 4096 };

static bool same_place(struct place a, struct place b)
{
    return a.program == b.program && a.offset == b.offset;
}

static char upper_case(char character)
{
    return (char)(character >= 'a' && character <= 'z' ? character - 'a' + 'A' : character);
}

static void keep(struct line *line, char character)
{
    if (line->length == LINE_CODE_MAX)
        line->fault = FAULT_LINE_TOO_LONG;
    else
        line->code[line->length++] = upper_case(character);
}

static bool opens_with(const struct line_scan *scan, const char *keyword)
{
    size_t length = strlen(keyword);

    return scan->starred == length + 1 && memcmp(scan->opening, keyword, length) == 0 &&
           strchr("#-0123456789", scan->opening[length]);
}

/* Most comments that open with a star are only comments, such as a row of stars. */
static bool opens_statement(struct line_reader *reader, char character)
{
    struct line_scan *scan = &reader->scan;
    bool is_star = character == '*' && scan->previous == '(' && scan->depth == 1;

    if (!reader->starred_statements || !(scan->starred || is_star))
        return false;
    if (character == '(' || character == ')' || scan->starred == sizeof scan->opening) {
        scan->starred = 0;
        return false;
    }
    scan->opening[scan->starred++] = upper_case(character);
    return (scan->starred == 2 && character == '#') || opens_with(scan, "*IF") ||
           opens_with(scan, "*GOTO");
}

static void take_in_comment(struct line_reader *reader, char character)
{
    struct line_scan *scan = &reader->scan;

    if (opens_statement(reader, character)) {
        for (int i = 0; i < scan->starred; i++)
            keep(&reader->line, scan->opening[i]);
        scan->depth = scan->starred = 0;
        scan->statement = true;
    } else if (character == '(') {
        scan->depth++;
    } else if (character == ')') {
        scan->closed = --scan->depth > 0;
    }
}

static void take(struct line_reader *reader, char character)
{
    struct line_scan *scan = &reader->scan;

    reader->line.has_comment |= character == '(';
    if (scan->depth)
        take_in_comment(reader, character);
    else if (character == '(')
        scan->depth = 1;
    else if (character == ')' && scan->statement)
        scan->statement = false;
    else if (character == ';')
        scan->block_end = scan->offset;
    else
        keep(&reader->line, character);
}

/* Text after a `;` is a remark, unless code stands before it and the line also ends in `;`. */
static bool more_blocks_follow(const struct line_reader *reader)
{
    return reader->scan.block_end && reader->scan.previous == ';' && reader->line.length;
}

static enum line_status finish(struct line_reader *reader, bool chained)
{
    struct line *line = &reader->line;
    const struct line_scan *scan = &reader->scan;

    /* After "(a (b) X1" nobody can say whether X1 is code. */
    if (scan->depth && scan->closed && scan->previous != ')' && scan->previous != ';')
        line->fault = FAULT_OPEN_COMMENT;
    line->has_comment |= scan->block_end && scan->previous;
    if (line->length && line->code[line->length - 1] == '*')
        line->length--;
    line->code[line->length] = '\0';
    line->next = line->place;
    if (chained) {
        line->next.offset = scan->block_end;
        reader->chained = line->next;
    } else {
        line->next.offset = scan->offset;
        line->next.line++;
    }
    reader->state = READER_HOLDS_LINE;
    return LINE_READY;
}

/* Most lines hold only what is kept as it stands, and spaces. Returns how many bytes it took. */
static uint32_t take_plain_start(struct line_reader *reader, struct source_span span)
{
    const char *at = span.bytes;
    const char *end = at + (span.length < LINE_CODE_MAX ? span.length : LINE_CODE_MAX);
    char *code = reader->line.code;

    for (; at < end; at++) {
        if (*at >= '*' && *at <= 'Z' && *at != ';')
            *code++ = *at;
        else if (*at != ' ')
            break;
    }
    reader->line.length = (uint16_t)(code - reader->line.code);
    if (reader->line.length)
        reader->scan.previous = code[-1];
    reader->scan.offset += (uint32_t)(at - span.bytes);
    return (uint32_t)(at - span.bytes);
}

static enum line_status scan_span(struct line_reader *reader, struct source_span span)
{
    struct line_scan *scan = &reader->scan;
    uint32_t i = scan->offset == reader->line.place.offset ? take_plain_start(reader, span) : 0;

    for (; i < span.length && i < BYTES_PER_CALL; i++) {
        char character = span.bytes[i];

        scan->offset++;
        if (character == '\n')
            return finish(reader, more_blocks_follow(reader));
        if (character == ' ' || character == '\t' || character == '\r')
            continue;
        if (character == '\0')
            character = '?';
        if (scan->block_end) {
            scan->previous = character;
            continue;
        }
        take(reader, character);
        scan->previous = character;
        if (scan->block_end && same_place(reader->chained, reader->line.place))
            return finish(reader, true);
        /* The `;` that ends this block cannot also be the one that ends the line. */
        if (scan->block_end)
            scan->previous = '\0';
    }
    return LINE_BUSY;
}

static void begin(struct line_reader *reader, struct place place)
{
    reader->line.place = place;
    reader->line.fault = FAULT_NONE;
    reader->line.length = 0;
    reader->line.has_comment = false;
    reader->scan = (struct line_scan){.offset = place.offset};
    reader->state = READER_SCANNING;
}

enum line_status line_read(struct line_reader *reader, struct place place)
{
    struct source_span span;

    if (reader->state == READER_IDLE || !same_place(reader->line.place, place))
        begin(reader, place);
    if (reader->state == READER_HOLDS_LINE)
        return LINE_READY;
    switch (
        reader->source.read(reader->source.context, place.program, reader->scan.offset, &span)) {
    case SOURCE_WAIT:
        return LINE_WAIT;
    case SOURCE_MISSING:
        return LINE_NO_PROGRAM;
    case SOURCE_READY:
        break;
    }
    if (span.length)
        return scan_span(reader, span);
    if (reader->scan.offset == place.offset)
        return LINE_END;
    return finish(reader, more_blocks_follow(reader));
}

void line_forget(struct line_reader *reader)
{
    reader->state = READER_IDLE;
    reader->chained.program = PROGRAM_NONE;
}

static const char *read_slashes(const char *at, struct line_head *head)
{
    for (; *at == '/'; at += is_digit(at[1]) ? 2 : 1)
        head->slashes = head->slashes ? 2 : 1;
    return at;
}

struct line_head line_head(const struct line *line)
{
    struct line_head head = {0};
    const char *at = read_slashes(line->code, &head);

    if (at[0] == 'N' && is_digit(at[1])) {
        head.has_label = true;
        for (at++; is_digit(*at) && head.label <= LABEL_MAX; at++)
            head.label = head.label * 10 + (uint32_t)(*at - '0');
    }
    head.rest = read_slashes(at, &head);
    return head;
}

bool line_is_name(const struct line *line)
{
    const char *at = line->code + 1;

    if (line->place.program == PROGRAM_MDI || line->place.offset != 0)
        return false;
    if (line->code[0] == '<')
        return strchr(at, '>') == line->code + line->length - 1;
    if (line->code[0] != 'O' || !is_letter(line->code[line->length - 1]))
        return false;
    /* A digit after a letter could be a word, which must not be passed over. */
    while (is_digit(*at))
        at++;
    while (is_letter(*at) || *at == '_' || *at == '-')
        at++;
    return !*at;
}
