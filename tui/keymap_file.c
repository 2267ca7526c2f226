/* Reads keymap files, and refuses those that would leave the operator without a way to stop. */
#include "tui/keymap.h"

#include "io/plain_text.h"
#include "tui/embedded.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { LINE_SIZE = 256, WORDS_MAX = 2 };

struct reader {
    struct keymap *keymap;
    const char *file;
    const char *rest; /* of the text */
    unsigned line;
    char *error;
    char buffer[LINE_SIZE];
    char *words[WORDS_MAX + 1];
    size_t word_count;
};

__attribute__((format(printf, 2, 3))) static bool refuse(const struct reader *reader,
                                                         const char *format, ...)
{
    char cause[KEYMAP_ERROR_SIZE / 2];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    snprintf(reader->error, KEYMAP_ERROR_SIZE, "%s:%u: %s", reader->file, reader->line, cause);
    return false;
}

/* Steps to the next line that has words; a word that starts with # starts a comment. */
static bool next_line(struct reader *reader)
{
    reader->word_count = 0;
    while (reader->word_count == 0 && *reader->rest) {
        size_t length = strcspn(reader->rest, "\n");
        char *state = NULL;

        snprintf(reader->buffer, sizeof reader->buffer, "%.*s", (int)length, reader->rest);
        reader->rest += length + (reader->rest[length] == '\n');
        reader->line++;
        for (char *word = strtok_r(reader->buffer, " \t", &state);
             word && *word != '#' && reader->word_count <= WORDS_MAX;
             word = strtok_r(NULL, " \t", &state))
            reader->words[reader->word_count++] = word;
    }
    return reader->word_count > 0;
}

static bool bind_chord(struct reader *reader, struct chord chord, enum panel_key key)
{
    struct keymap *keymap = reader->keymap;
    size_t i = 0;

    while (i < keymap->count && !chord_equal(keymap->bindings[i].chord, chord))
        i++;
    if (i == KEYMAP_BINDINGS_MAX)
        return refuse(reader, "a keymap holds at most %d keys", KEYMAP_BINDINGS_MAX);
    if (i == keymap->count)
        keymap->count++;
    else if (keymap->bindings[i].line > 0)
        return refuse(reader, "%s is already bound on line %u", reader->words[0],
                      keymap->bindings[i].line);
    keymap->bindings[i] = (struct key_binding){chord, key, reader->line};
    return true;
}

static bool read_binding(struct reader *reader)
{
    struct chord chord;

    if (strcasecmp(reader->words[0], "base") == 0)
        return refuse(reader, "\"base NAME\" goes once, before the first key");
    if (reader->word_count != WORDS_MAX)
        return refuse(reader, "expected a terminal key and a panel key, as in \"F2 position\"");
    const char *cause = chord_parse(reader->words[0], &chord);
    char *name = reader->words[1];

    if (cause)
        return refuse(reader, "%s: %s", reader->words[0], cause);
    for (char *letter = name; *letter; letter++) {
        if (*letter >= 'A' && *letter <= 'Z')
            *letter += 'a' - 'A';
    }
    enum panel_key key = panel_key_find(name);

    if (key == PK_NONE && strcmp(name, "none") != 0)
        return refuse(reader, "%s: no panel key has this name; see swarf-keymap(5)", name);
    if (key == PK_CYCLE_START && ((chord.modifiers & WITH_ALT) || chord.code == CHORD_ESC))
        return refuse(reader, "cycle-start may not be on Esc or an Alt chord, which a terminal "
                              "sends as Esc and a key");
    return bind_chord(reader, chord, key);
}

/* From the line in hand to the end. */
static bool read_bindings(struct reader *reader)
{
    for (; reader->word_count > 0; next_line(reader)) {
        if (!read_binding(reader))
            return false;
    }
    return true;
}

static bool read_base(struct reader *reader)
{
    if (reader->word_count != WORDS_MAX || strcasecmp(reader->words[0], "base") != 0)
        return true;
    struct reader base = {.keymap = reader->keymap,
                          .file = reader->words[1],
                          .rest = embedded_text("keymaps", reader->words[1]),
                          .error = reader->error};

    if (!base.rest)
        return refuse(reader, "%s: no built-in keymap has this name", base.file);
    next_line(&base);
    if (!read_bindings(&base))
        return false;
    for (size_t i = 0; i < reader->keymap->count; i++)
        reader->keymap->bindings[i].line = 0;
    next_line(reader);
    return true;
}

static bool check_stop_keys(struct reader *reader)
{
    static const enum panel_key needed[] = {PK_FEED_HOLD, PK_RESET, PK_EMERGENCY_STOP, PK_QUIT};
    struct legend legend;

    keymap_legend(reader->keymap, &legend);
    reader->line += reader->line == 0;
    for (size_t i = 0; i < sizeof needed / sizeof *needed; i++) {
        if (!legend.keys[needed[i]][0])
            return refuse(reader,
                          "the keymap ends with no key for %s: bind one, or begin with "
                          "\"base pc\"",
                          panel_keys[needed[i]].name);
    }
    return true;
}

static bool read_text(struct keymap *keymap, const char *file, const char *text, char *error)
{
    struct reader reader = {.keymap = keymap, .file = file, .rest = text, .error = error};
    const char *slash = strrchr(file, '/');

    keymap->count = 0;
    snprintf(keymap->name, sizeof keymap->name, "%s", slash ? slash + 1 : file);
    next_line(&reader);
    return read_base(&reader) && read_bindings(&reader) && check_stop_keys(&reader);
}

bool keymap_load(struct keymap *keymap, const char *name_or_file, char error[KEYMAP_ERROR_SIZE])
{
    const char *built_in = embedded_text("keymaps", name_or_file);

    if (built_in)
        return read_text(keymap, name_or_file, built_in, error);
    struct file_bytes file = {0};
    const char *failure = plain_text_read(&file, name_or_file);
    bool loaded = false;

    if (!failure)
        failure = plain_text_clean(&file);
    if (!failure && memchr(file.bytes, 0, file.size))
        failure = "it is not a text file";
    if (failure) {
        snprintf(error, KEYMAP_ERROR_SIZE, "keymap %s: %s", name_or_file, failure);
    } else {
        file.bytes[file.size] = 0;
        loaded = read_text(keymap, name_or_file, file.bytes, error);
    }
    free(file.bytes);
    return loaded;
}
