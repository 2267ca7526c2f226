/* A line as the editor sees it: words, comments and the rest. It judges nothing, since a program
 * with mistakes must still be shown and mended. */
#ifndef SCREENS_PROGRAM_WORDS_H
#define SCREENS_PROGRAM_WORDS_H

#include "db/legacy_text.h"
#include "screens/program/buffer.h"

#include <stdint.h>

enum token_kind { TOKEN_WORD, TOKEN_COMMENT, TOKEN_OTHER };

struct token {
    enum token_kind kind;
    char letter;       /* of a word, in upper case */
    size_t start, end; /* within the line */
};

struct buffer_line words_of(const char *text);
char words_capital(char byte);
size_t words_skip_blanks(struct buffer_line line, size_t column);

/* The token that begins at `start`, which is inside the line. */
struct token words_token(struct buffer_line line, size_t start);
/* The token that holds `column`, which is inside the line. */
struct token words_token_at(struct buffer_line line, size_t column);

/* Whether the line opens with `letter` and a whole number; a block-skip mark may come before an N.
 * `end`, which may be NULL, gets the column after the number. */
bool words_leading(struct buffer_line line, char letter, uint32_t *number, size_t *end);
/* Whether what is typed after `text` would be inside a comment. */
bool words_in_comment(const char *text, size_t length);

/* The character at `column`, as text_character() gives it. Returns the column after it. */
size_t words_character(struct buffer_line line, size_t column, char utf8[TEXT_CHARACTER_SIZE]);
/* The next and the previous character's place. */
size_t words_next_character(struct buffer_line line, size_t column);
size_t words_previous_character(struct buffer_line line, size_t column);

/* Whether `text` opens with a letter and its number. */
bool words_open(const char *text);
/* Whether all of `text` is N and a whole number. */
bool words_name_block(const char *text, uint32_t *number);

struct wanted {
    const char *text;
    bool whole_words; /* X1 is then no part of X10 or of a comment; a letter finds its word */
};

/* Finds `wanted` whatever its case and blanks, at `from` or the nearest place in the direction
 * `step` (1 or -1). */
bool words_find(const struct buffer *buffer, struct wanted wanted, size_t from, int step,
                struct range *found);

#endif
