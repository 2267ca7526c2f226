#include "screens/program/words.h"

#include <string.h>

enum { NUMBER_DIGITS_MAX = 9 };

static bool is_digit(char byte)
{
    return byte >= '0' && byte <= '9';
}

static bool is_blank(char byte)
{
    return byte == ' ' || byte == '\t';
}

char words_capital(char byte)
{
    return (char)(byte >= 'a' && byte <= 'z' ? byte - 'a' + 'A' : byte);
}

struct buffer_line words_of(const char *text)
{
    return (struct buffer_line){text, 0, strlen(text)};
}

size_t words_skip_blanks(struct buffer_line line, size_t column)
{
    while (column < line.length && is_blank(line.bytes[column]))
        column++;
    return column;
}

/* Blanks may stand between a word's letter and its number. */
static size_t word_end(struct buffer_line line, size_t after_letter)
{
    size_t first = words_skip_blanks(line, after_letter);
    size_t end = first;

    if (end < line.length && (line.bytes[end] == '-' || line.bytes[end] == '+'))
        end++;
    if (end < line.length && line.bytes[end] == '#')
        end++;
    while (end < line.length && (is_digit(line.bytes[end]) || line.bytes[end] == '.'))
        end++;
    return end > first ? end : after_letter;
}

struct token words_token(struct buffer_line line, size_t start)
{
    char first = words_capital(line.bytes[start]);

    if (first >= 'A' && first <= 'Z')
        return (struct token){TOKEN_WORD, first, start, word_end(line, start + 1)};
    if (first != '(' && first != ';')
        return (struct token){TOKEN_OTHER, 0, start, words_next_character(line, start)};

    const char *close = first == '(' ? memchr(line.bytes + start, ')', line.length - start) : NULL;

    return (struct token){TOKEN_COMMENT, 0, start,
                          close ? (size_t)(close + 1 - line.bytes) : line.length};
}

struct token words_token_at(struct buffer_line line, size_t column)
{
    struct token token = words_token(line, 0);

    while (token.end <= column)
        token = words_token(line, token.end);
    return token;
}

bool words_leading(struct buffer_line line, char letter, uint32_t *number, size_t *end)
{
    size_t start = words_skip_blanks(line, 0);

    if (letter == 'N' && start < line.length && line.bytes[start] == '/')
        start = words_skip_blanks(line, start + 1);
    if (start == line.length || words_capital(line.bytes[start]) != letter)
        return false;

    size_t first = words_skip_blanks(line, start + 1);
    size_t last = word_end(line, start + 1);

    if (last <= first || last - first > NUMBER_DIGITS_MAX)
        return false;
    *number = 0;
    for (size_t i = first; i < last; i++) {
        if (!is_digit(line.bytes[i]))
            return false;
        *number = *number * 10 + (uint32_t)(line.bytes[i] - '0');
    }
    if (end)
        *end = last;
    return true;
}

bool words_open(const char *text)
{
    struct token first = *text ? words_token(words_of(text), 0) : (struct token){0};

    return first.kind == TOKEN_WORD && first.end > 1;
}

bool words_name_block(const char *text, uint32_t *number)
{
    size_t end;

    return words_leading(words_of(text), 'N', number, &end) && !text[end];
}

bool words_in_comment(const char *text, size_t length)
{
    while (length > 0 && text[length - 1] != '(' && text[length - 1] != ')')
        length--;
    return length > 0 && text[length - 1] == '(';
}

/* Its start decides, so that a step costs no more in a very long line. */
static enum text_encoding encoding_of(struct buffer_line line)
{
    return text_encoding_of(line.bytes, line.length < 256 ? line.length : 256);
}

size_t words_character(struct buffer_line line, size_t column, char utf8[TEXT_CHARACTER_SIZE])
{
    enum text_encoding encoding = line.bytes[column] & 0x80 ? encoding_of(line) : TEXT_UTF8;

    return column + text_character(encoding, line.bytes + column, line.length - column, utf8);
}

size_t words_next_character(struct buffer_line line, size_t column)
{
    char character[TEXT_CHARACTER_SIZE];

    return column < line.length ? words_character(line, column, character) : column + 1;
}

size_t words_previous_character(struct buffer_line line, size_t column)
{
    size_t start = column - 1;

    /* Only a walk forward can find where a GBK character starts. No ASCII byte starts one. */
    while (start > 0 && line.bytes[start - 1] & 0x80)
        start--;
    for (size_t next = 0; (next = words_next_character(line, start)) < column;)
        start = next;
    return start;
}

/* Where the match that begins at `column` ends, or 0. */
static size_t match_end(struct buffer_line line, size_t column, const char *wanted)
{
    if (is_blank(line.bytes[column]))
        return 0;
    for (; *wanted; wanted++) {
        if (is_blank(*wanted))
            continue;
        column = words_skip_blanks(line, column);
        if (column == line.length || words_capital(line.bytes[column]) != words_capital(*wanted))
            return 0;
        column++;
    }
    return column;
}

/* The same for whole words. */
static size_t word_match_end(struct buffer_line line, size_t column, const char *wanted)
{
    size_t end = match_end(line, column, wanted);

    if (!end || words_token_at(line, column).start != column)
        return 0;

    size_t last_end = words_token_at(line, end - 1).end;

    return last_end == end || !wanted[1] ? last_end : 0;
}

bool words_find(const struct buffer *buffer, struct wanted wanted, size_t from, int step,
                struct range *found)
{
    char first = words_capital(wanted.text[strspn(wanted.text, " \t")]);
    bool is_address = first >= 'A' && first <= 'Z' && !wanted.text[1];
    size_t (*match)(struct buffer_line, size_t, const char *) =
        wanted.whole_words && (is_address || words_open(wanted.text)) ? word_match_end : match_end;
    struct buffer_line line = {0};

    /* A step back from 0 wraps round to beyond the end. */
    for (size_t at = from; at < buffer->length; at += (size_t)step) {
        if (at < line.offset || at >= line.offset + line.length)
            line = buffer_line_at(buffer, at);

        size_t column = at - line.offset;
        bool may_match = column < line.length && words_capital(line.bytes[column]) == first;
        size_t end = may_match ? match(line, column, wanted.text) : 0;

        if (end) {
            *found = (struct range){at, end - column};
            return true;
        }
    }
    return false;
}
