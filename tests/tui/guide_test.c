/* Follows docs/guide.md on the real program. A "swarf" command in it starts the panel. Each row of
 * a table headed "Keys" gives keys to press, and in its last column what the screen must show. */
#include "core/base/units.h"
#include "tests/support/pty.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GUIDE "docs/guide.md"

enum { WORD_SIZE = 80, ARGUMENTS_MAX = 12 };

struct reader {
    struct pty *pty;
    unsigned line, panels_closed;
    bool in_steps;
};

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static void press(struct reader *reader, const char *name)
{
    static const char *const keys[][2] = {{"F2", KEY_POS},          {"F3", KEY_PRG},
                                          {"F4", KEY_OFFSET},       {"F8", KEY_SETTING},
                                          {"F9", "\033[20~"},       {"Enter", "\r"},
                                          {"Esc", KEY_RESET},       {"Up", KEY_ARROW_UP},
                                          {"Down", KEY_ARROW_DOWN}, {"Right", KEY_ARROW_RIGHT}};
    char last = name[strlen(name) - 1];
    char chord[3] = "";
    const char *bytes = chord;

    if (starts_with(name, "Ctrl-"))
        chord[0] = (char)(last & 0x1F);
    if (starts_with(name, "Alt-"))
        snprintf(chord, sizeof chord, "\033%c", last >= 'A' && last <= 'Z' ? last | 0x20 : last);
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (strcmp(name, keys[i][0]) == 0)
            bytes = keys[i][1];
    expect_text(*bytes ? name : "an unknown key", name, GUIDE, reader->line);
    pty_type(reader->pty, bytes);
}

/* Takes a key's name or a `text` from a cell. False at the cell's end. */
static bool next_word(const char **cell, char word[WORD_SIZE], bool *is_text)
{
    const char *at = *cell + strspn(*cell, " ");

    *is_text = *at == '`';
    at += *is_text;
    size_t length = strcspn(at, *is_text ? "`" : " |");

    snprintf(word, WORD_SIZE, "%.*s", (int)length, at);
    *cell = at + length + (at[length] == '`');
    return length > 0;
}

static void follow_row(struct reader *reader, const char *row)
{
    const char *cell = row + 1;
    char word[WORD_SIZE];
    bool is_text, quits = starts_with(row, "| Ctrl-Q |");

    while (next_word(&cell, word, &is_text)) {
        if (is_text)
            pty_type(reader->pty, word);
        else
            press(reader, word);
    }
    cell = strchr(cell + 1, '|') + 1;
    while (next_word(&cell, word, &is_text))
        pty_expect(reader->pty, word, true, GUIDE, reader->line);
    if (quits) {
        EXPECT_EQUAL(pty_wait(reader->pty), 0);
        pty_free(reader->pty);
        reader->pty = NULL;
        reader->panels_closed++;
    }
}

static void switch_on(struct reader *reader, char *command)
{
    /* A loaded test machine must not count as a broken cable. */
    const char *arguments[ARGUMENTS_MAX] = {"--set", "link.timeout=0"};
    size_t count = 2;
    char *state = NULL;

    for (char *word = strtok_r(command, " ", &state); word && count + 1 < ARGUMENTS_MAX;
         word = strtok_r(NULL, " ", &state))
        arguments[count++] = strstr(word, ".db") ? scratch_path(word) : word;
    reader->pty = pty_start(NULL, arguments);
    EXPECT_SHOWN(reader->pty, "READY*SIMULATED");
}

static void follow_line(struct reader *reader, char *line)
{
    reader->line++;
    if (starts_with(line, "    swarf ") && !reader->pty)
        switch_on(reader, line + strlen("    swarf "));
    else if (*line != '|' || starts_with(line, "| Keys |"))
        reader->in_steps = *line == '|';
    else if (reader->in_steps && reader->pty && starts_with(line, "| "))
        follow_row(reader, line);
}

TEST(guide, its_keys_lead_from_power_on_to_a_part_on_a_lathe_and_a_mill)
{
    struct reader reader = {0};
    char *text = strdup(file_text(GUIDE));

    for (char *rest = text; rest;)
        follow_line(&reader, strsep(&rest, "\n"));
    free(text);
    EXPECT_EQUAL(reader.panels_closed, 2);
    EXPECT_TEXT(SWARF("get", "--db", scratch_path("practice.db"), "state.parts", "wear.1.x").out,
                "1\n-0.02\n");
    EXPECT_CONTAINS(SWARF("export", "--db", scratch_path("practice-mill.db"), "2").out,
                    "G01 Z-1. F200.\nX30. F600.\n");
}
