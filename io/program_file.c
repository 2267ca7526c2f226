#include "io/program_file.h"

#include "io/plain_text.h"
#include "io/program_split.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The programs point into these, so a file's text is held once. */
struct program_storage {
    struct program_storage *next;
    char *bytes;
    char name[];
};

static bool fail(struct program_set *set, const char *name, const char *why)
{
    snprintf(set->error, sizeof set->error, "%s: %s", name, why);
    return false;
}

static void note(const struct program_set *set, const struct file_program *where, const char *what)
{
    char message[2 * DB_ERROR_SIZE];

    snprintf(message, sizeof message, "%s:%" PRIu32 ": %s", where->file, where->first_line, what);
    if (set->note)
        set->note(set->note_context, message);
}

static void mark_twins(struct program_set *set, struct file_program *program)
{
    char what[DB_ERROR_SIZE];

    for (size_t i = 0; i < set->count && program->naming == PROGRAM_NUMBERED; i++) {
        struct file_program *twin = &set->programs[i];

        if (twin->naming != PROGRAM_NUMBERED || twin->number != program->number)
            continue;
        if (!twin->ambiguous && twin->size == program->size &&
            memcmp(twin->text, program->text, twin->size) == 0)
            return;
        twin->ambiguous = program->ambiguous = true;
        snprintf(what, sizeof what, "O%04" PRIu32 " is also the program at %s:%" PRIu32,
                 twin->number, twin->file, twin->first_line);
        note(set, program, what);
        return;
    }
}

static bool append(struct program_set *set, struct file_program *program)
{
    if (set->count == PROGRAM_SET_MAX)
        return fail(set, program->file, "10000 programs at most can be read at once");

    struct file_program *grown = reallocarray(set->programs, set->count + 1, sizeof *grown);

    if (!grown)
        return fail(set, program->file, strerror(ENOMEM));
    set->programs = grown;
    mark_twins(set, program);
    set->programs[set->count++] = *program;
    return true;
}

static void reverse(char *start, char *end)
{
    for (; end - start > 1; start++) {
        char first = *start;

        *start = *--end;
        *end = first;
    }
}

/* Blocks above the O line are to run, so they change places with it. */
static void take_lead_in(struct file_program *program, char *bytes)
{
    char *start = bytes + (program->preface - bytes), *heading = start + program->preface_size;
    char *end = (char *)memchr(heading, '\n', program->size) + 1;

    reverse(start, heading);
    reverse(heading, end);
    reverse(start, end);
    program->text = start;
    program->size += program->preface_size;
    program->preface_size = 0;
}

static bool add_programs(struct program_set *set, const char *name, struct file_bytes file)
{
    struct program_split split = {file.bytes, file.bytes + file.size, 1, false};
    struct file_program program;
    enum split_item item;

    while ((item = program_split_next(&split, &program)) != SPLIT_END) {
        program.file = name;
        if (program.lead_in_lines)
            take_lead_in(&program, file.bytes);
        if (item == SPLIT_TITLE)
            note(set, &program, "text above the O number is taken for a title and left out");
        else if (item == SPLIT_LEFT_OUT)
            note(set, &program, "text after % with no O number above it is left out");
        else if (!append(set, &program))
            return false;
    }
    return split.found || fail(set, name, "there is no program in it");
}

/* Takes over the file's bytes. `failure` is that of getting them, if any. */
static bool adopt(struct program_set *set, const char *name, struct file_bytes file,
                  const char *failure)
{
    size_t name_size = strlen(name) + 1;

    if (!failure)
        failure = plain_text_clean(&file);

    struct program_storage *storage = failure ? NULL : malloc(sizeof *storage + name_size);

    if (!storage) {
        free(file.bytes);
        return fail(set, name, failure ? failure : strerror(ENOMEM));
    }
    storage->next = set->storage;
    storage->bytes = file.bytes;
    memcpy(storage->name, name, name_size);
    set->storage = storage;
    return add_programs(set, storage->name, file);
}

bool program_set_read(struct program_set *set, const char *path)
{
    struct file_bytes file = {NULL, 0};
    const char *failure = plain_text_read(&file, path);

    return adopt(set, strcmp(path, "-") == 0 ? "standard input" : path, file, failure);
}

bool program_set_add(struct program_set *set, const char *name, const char *bytes, size_t size)
{
    struct file_bytes file = {malloc(size + 1), size};

    if (file.bytes)
        memcpy(file.bytes, bytes, size);
    return adopt(set, name, file, file.bytes ? NULL : strerror(ENOMEM));
}

void program_set_free(struct program_set *set)
{
    while (set->storage) {
        struct program_storage *storage = set->storage;

        set->storage = storage->next;
        free(storage->bytes);
        free(storage);
    }
    free(set->programs);
    set->programs = NULL;
    set->count = 0;
}

/* Of the programs with no number, only the main one can be reached. */
static const struct file_program *first_with_number(const struct program_set *set, uint32_t number)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->programs[i].number == number &&
            (i == 0 || set->programs[i].naming == PROGRAM_NUMBERED))
            return &set->programs[i];
    return NULL;
}

const struct file_program *program_set_find(const struct program_set *set, uint32_t number)
{
    const struct file_program *program = first_with_number(set, number);

    return program && program->ambiguous && program != set->programs ? NULL : program;
}

uint32_t program_set_line(const struct program_set *set, uint32_t number, uint32_t line)
{
    const struct file_program *program = first_with_number(set, number);

    if (!program)
        return line;
    if (line == 1)
        return program->first_line;
    return program->first_line - program->lead_in_lines + line -
           (line <= program->lead_in_lines + 1 ? 2 : 1);
}

static enum source_status read_text(void *context, uint32_t number, uint32_t offset,
                                    struct source_span *span)
{
    const struct program_set *set = context;
    const struct file_program *program = program_set_find(set, number);

    if (!program && set->fallback.read && !first_with_number(set, number))
        return set->fallback.read(set->fallback.context, number, offset, span);
    if (!program)
        return SOURCE_MISSING;

    size_t start = offset < program->size ? offset : program->size;

    *span = (struct source_span){program->text + start, (uint32_t)(program->size - start)};
    return SOURCE_READY;
}

struct source program_set_source(struct program_set *set)
{
    return (struct source){read_text, set};
}
