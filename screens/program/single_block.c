#include "screens/program/single_block.h"

#include "core/data/data.h"
#include "core/interp/language.h"
#include "screens/program/words.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ANY_GROUP = -1, UNKNOWN_GROUP = -2, G_TENTHS_MAX = 99999 };

static int group_of(const struct panel *panel, struct buffer_line line, struct token word)
{
    char digits[ENTRY_SIZE];

    if (word.letter != 'G')
        return ANY_GROUP;
    snprintf(digits, sizeof digits, "%.*s", (int)(word.end - word.start - 1),
             line.bytes + word.start + 1);

    double tenths = round(strtod(digits, NULL) * 10);
    const struct gcode *code =
        tenths >= 0 && tenths <= G_TENTHS_MAX
            ? language_find_g(panel_data(panel)->control->language, (uint32_t)tenths)
            : NULL;

    return code ? code->group : UNKNOWN_GROUP;
}

static bool append(char block[ENTRY_SIZE], struct buffer_line line, struct token word)
{
    size_t length = strlen(block);
    int added = snprintf(block + length, ENTRY_SIZE - length, "%s%.*s", length ? " " : "",
                         (int)(word.end - word.start), line.bytes + word.start);

    return length + (size_t)added < ENTRY_SIZE;
}

static void remove_words(const struct panel *panel, char block[ENTRY_SIZE], char letter, int group)
{
    char kept[ENTRY_SIZE] = "";
    struct buffer_line line = words_of(block);

    for (size_t at = 0; at < line.length;) {
        struct token word = words_token(line, at);

        if (word.letter != letter || (group != ANY_GROUP && group != group_of(panel, line, word)))
            append(kept, line, word);
        at = words_skip_blanks(line, word.end);
    }
    memcpy(block, kept, sizeof kept);
}

/* Of two words in one entry neither is dropped: the block is then shown to be faulty. */
bool single_block_add(struct panel *panel, char block[ENTRY_SIZE], const char *typed)
{
    struct buffer_line line = words_of(typed);
    char trial[ENTRY_SIZE];

    memcpy(trial, block, sizeof trial);
    for (size_t at = 0; at < line.length;) {
        struct token word = words_token(line, at);

        if (word.kind != TOKEN_WORD || word.end == word.start + 1) {
            panel_refuse(panel, "This page takes only words: a letter with its number");
            return false;
        }
        remove_words(panel, trial, word.letter, group_of(panel, line, word));
        at = words_skip_blanks(line, word.end);
    }
    for (size_t at = 0; at < line.length;) {
        struct token word = words_token(line, at);

        if (!append(trial, line, word)) {
            panel_refuse(panel, "The block is full");
            return false;
        }
        at = words_skip_blanks(line, word.end);
    }
    memcpy(block, trial, sizeof trial);
    return true;
}

void single_block_remove(struct panel *panel, char block[ENTRY_SIZE], char letter)
{
    remove_words(panel, block, letter, ANY_GROUP);
}
