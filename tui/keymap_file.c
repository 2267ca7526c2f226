/* Reads keymap files, and refuses those that would leave the operator without a way to stop. */
#include "tui/keymap.h"

#include "io/plain_text.h"
#include "tui/embedded.h"

#include <limits.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

enum { LINE_SIZE = 256, WORDS_MAX = 3 };

struct reader {
    struct keymap *keymap;
    const char *file;
    const char *rest; /* of the text */
    unsigned layer, line;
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

static struct chord first_key(const struct key_binding *binding)
{
    return binding->prefix.code != CHORD_NONE ? binding->prefix : binding->chord;
}

/* A key is either bound by itself or begins sequences. */
static bool clash(const struct key_binding *a, const struct key_binding *b)
{
    bool both_sequences = a->prefix.code != CHORD_NONE && b->prefix.code != CHORD_NONE;

    if (!chord_equal(first_key(a), first_key(b)))
        return false;
    return !both_sequences || chord_equal(a->chord, b->chord);
}

static bool add_binding(struct reader *reader, struct key_binding binding)
{
    struct keymap *keymap = reader->keymap;
    size_t kept = 0;

    for (size_t i = 0; i < keymap->count; i++) {
        const struct key_binding *old = &keymap->bindings[i];

        if (!clash(old, &binding))
            keymap->bindings[kept++] = *old;
        else if (old->layer == reader->layer)
            return refuse(reader, "%s is already bound on line %u", reader->words[0], old->line);
    }
    if (kept == KEYMAP_BINDINGS_MAX)
        return refuse(reader, "a keymap holds at most %d keys", KEYMAP_BINDINGS_MAX);
    keymap->bindings[kept] = binding;
    keymap->count = kept + 1;
    return true;
}

static bool read_chord(struct reader *reader, const char *name, struct chord *chord)
{
    const char *cause = chord_parse(name, chord);

    return !cause || refuse(reader, "%s: %s", name, cause);
}

static bool comes_as_esc(struct chord chord)
{
    return (chord.modifiers & WITH_ALT) || chord.code == CHORD_ESC;
}

static bool read_panel_key(struct reader *reader, char *name, enum panel_key *key)
{
    for (char *letter = name; *letter; letter++) {
        if (*letter >= 'A' && *letter <= 'Z')
            *letter += 'a' - 'A';
    }
    *key = panel_key_find(name);
    return *key != PK_NONE || strcmp(name, "none") == 0 ||
           refuse(reader, "%s: no panel key has this name; see swarf-keymap(5)", name);
}

static bool read_binding(struct reader *reader)
{
    struct key_binding binding = {.layer = reader->layer, .line = reader->line};
    size_t last = reader->word_count - 1;

    if (strcasecmp(reader->words[0], "base") == 0)
        return refuse(reader, "\"base NAME\" goes once, before the first key");
    if (strcasecmp(reader->words[0], "alt") == 0)
        return refuse(reader, "\"alt KEY\" goes once, straight after \"base NAME\"");
    /* "F1 = help" is a slip far more often than a sequence. */
    if (last == 0 || last >= WORDS_MAX || (last == 2 && strcmp(reader->words[1], "=") == 0))
        return refuse(reader, "expected a terminal key and a panel key, as in \"F2 position\"");
    if ((last == 2 && !read_chord(reader, reader->words[0], &binding.prefix)) ||
        !read_chord(reader, reader->words[last - 1], &binding.chord) ||
        !read_panel_key(reader, reader->words[last], &binding.key))
        return false;
    if (binding.key == PK_CYCLE_START &&
        (comes_as_esc(binding.prefix) || comes_as_esc(binding.chord)))
        return refuse(reader, "cycle-start may not be on Esc or an Alt chord, which a terminal "
                              "sends as Esc and a key");
    return add_binding(reader, binding);
}

static bool at_directive(const struct reader *reader, const char *name)
{
    return reader->word_count == 2 && strcasecmp(reader->words[0], name) == 0;
}

/* "alt KEY": each of the base's Alt chords becomes KEY and then the character. */
static bool read_alt(struct reader *reader)
{
    struct keymap *keymap = reader->keymap;
    struct chord prefix;

    if (!at_directive(reader, "alt"))
        return true;
    if (!read_chord(reader, reader->words[1], &prefix))
        return false;
    if (keymap_find(keymap, prefix) != PK_NONE || keymap_is_prefix(keymap, prefix))
        return refuse(reader, "%s is taken in the base", reader->words[1]);
    for (size_t i = 0; i < keymap->count; i++) {
        struct key_binding *binding = &keymap->bindings[i];

        if (binding->prefix.code == CHORD_NONE && binding->chord.modifiers == WITH_ALT &&
            binding->chord.code < CHORD_ESC) {
            binding->prefix = prefix;
            binding->chord.modifiers = 0;
        }
    }
    next_line(reader);
    return true;
}

static bool read_layer(struct reader *reader)
{
    if (at_directive(reader, "base")) {
        next_line(reader);
        if (!read_alt(reader))
            return false;
    }
    for (; reader->word_count > 0; next_line(reader)) {
        if (!read_binding(reader))
            return false;
    }
    return true;
}

static bool has_key(const struct keymap *keymap, enum panel_key key)
{
    for (size_t i = 0; i < keymap->count; i++) {
        const struct key_binding *binding = &keymap->bindings[i];

        /* A stop takes one press. */
        if (binding->key == key && (key == PK_QUIT || binding->prefix.code == CHORD_NONE))
            return true;
    }
    return false;
}

static bool check_stop_keys(struct reader *reader)
{
    static const enum panel_key needed[] = {PK_FEED_HOLD, PK_RESET, PK_EMERGENCY_STOP, PK_QUIT};
    const struct keymap *keymap = reader->keymap;

    reader->line += reader->line == 0;
    for (size_t i = 0; i < sizeof needed / sizeof *needed; i++) {
        if (!has_key(keymap, needed[i]))
            return refuse(reader,
                          "the keymap ends with no key for %s: bind one, or begin with "
                          "\"base pc\"",
                          panel_keys[needed[i]].name);
    }
    for (size_t i = 0; i < keymap->count; i++) {
        const struct key_binding *binding = &keymap->bindings[i];

        if (binding->layer == 0 && binding->prefix.code != CHORD_NONE &&
            (keymap_stops(keymap, binding->chord) || binding->chord.code == ' ')) {
            reader->line = binding->line;
            return refuse(reader, "a key that stops the machine may not end a sequence");
        }
    }
    return true;
}

static bool read_text(struct keymap *keymap, const char *file, const char *text, char *error)
{
    struct reader readers[KEYMAP_LAYERS_MAX] = {
        {.keymap = keymap, .file = file, .rest = text, .error = error}};
    const char *slash = strrchr(file, '/');
    unsigned layers = 1;

    keymap->count = 0;
    snprintf(keymap->name, sizeof keymap->name, "%s", slash ? slash + 1 : file);
    for (struct reader *top = readers; next_line(top) && at_directive(top, "base"); top++) {
        const char *base = embedded_text("keymaps", top->words[1]);

        if (!base || layers == KEYMAP_LAYERS_MAX)
            return refuse(top, "%s: no built-in keymap has this name", top->words[1]);
        top[1] = (struct reader){.keymap = keymap,
                                 .file = top->words[1],
                                 .rest = base,
                                 .layer = layers++,
                                 .error = error};
    }
    while (layers > 0) {
        if (!read_layer(&readers[--layers]))
            return false;
    }
    return check_stop_keys(readers);
}

static bool find_own(const char *name, char path[PATH_MAX])
{
    const char *folder = getenv("XDG_CONFIG_HOME");
    const char *below = "";

    if (!folder || !*folder) {
        folder = getenv("HOME");
        below = "/.config";
    }
    return folder && *name && !strchr(name, '/') &&
           snprintf(path, PATH_MAX, "%s%s/swarf/keymaps/%s", folder, below, name) < PATH_MAX &&
           access(path, F_OK) == 0;
}

static bool read_file(struct keymap *keymap, const char *path, char *error)
{
    struct file_bytes file = {0};
    const char *failure = plain_text_read(&file, path);
    bool loaded = false;

    if (!failure)
        failure = plain_text_clean(&file);
    if (!failure && memchr(file.bytes, 0, file.size))
        failure = "it is not a text file";
    if (failure) {
        snprintf(error, KEYMAP_ERROR_SIZE, "keymap %.800s: %s", path, failure);
    } else {
        file.bytes[file.size] = 0;
        loaded = read_text(keymap, path, file.bytes, error);
    }
    free(file.bytes);
    return loaded;
}

bool keymap_load(struct keymap *keymap, const char *name_or_file, char error[KEYMAP_ERROR_SIZE])
{
    const char *built_in = embedded_text("keymaps", name_or_file);
    char own[PATH_MAX];

    if (find_own(name_or_file, own))
        return read_file(keymap, own, error);
    if (built_in)
        return read_text(keymap, name_or_file, built_in, error);
    return read_file(keymap, name_or_file, error);
}
