#include "io/program_import.h"

#include "core/base/place.h"
#include "db/heading.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct import {
    struct db *db;
    struct program_set *set;
    struct import_request request;
    struct imported *results;
};

bool program_number_parse(const char *text, size_t size, uint32_t *number)
{
    char line[32];

    if (size == 0 || size > sizeof line - 2)
        return false;

    int length = snprintf(line, sizeof line, "%s%.*s", isdigit((unsigned char)*text) ? "O" : "",
                          (int)size, text);
    struct heading heading = heading_read(line, (size_t)length);

    *number = heading.number;
    return heading.kind == HEADING_GOOD && heading.length == (size_t)length;
}

static enum db_status refuse(struct import *import, size_t index, const char *why)
{
    const struct file_program *program = &import->set->programs[index];
    uint32_t number = import->results[index].number;
    char name[16] = "the program";

    if (number != PROGRAM_NONE)
        snprintf(name, sizeof name, "O%04" PRIu32, number);
    snprintf(import->set->error, sizeof import->set->error, "%s:%" PRIu32 ": %s %s", program->file,
             program->first_line, name, why);
    return DB_REFUSED;
}

/* PROGRAM_NONE if neither the request, its O line nor its file's name gives one. */
static uint32_t given_number(const struct import *import, size_t index)
{
    const struct file_program *program = &import->set->programs[index];
    const char *name = basename(program->file);
    uint32_t number = 0;

    if (index == 0 && import->request.first_number != PROGRAM_NONE)
        return import->request.first_number;
    if (program->naming == PROGRAM_NUMBERED)
        return program->number;
    if (program->naming == PROGRAM_UNNUMBERED &&
        program_number_parse(name, strcspn(name, "."), &number))
        return number;
    return PROGRAM_NONE;
}

/* Whether one of the first `count` programs goes under this number. */
static bool is_among(const struct import *import, size_t count, uint32_t number)
{
    for (size_t i = 0; i < count; i++)
        if (import->results[i].number == number)
            return true;
    return false;
}

static uint32_t free_number(const struct import *import)
{
    uint32_t number = 1;

    while (is_among(import, import->set->count, number) ||
           db_program_find(import->db, number, NULL) == DB_OK)
        number++;
    return number;
}

static bool has_words(const char *text, size_t size)
{
    while (size > 0 && isspace((unsigned char)text[size - 1]))
        size--;
    return size > 0;
}

/* The text to store: an O line with the right number, the comments that stood above it, the rest.
 */
static char *compose(const struct file_program *program, uint32_t number, size_t *size)
{
    struct heading heading = heading_read(program->text, program->size);
    const char *line = program->text, *end = line + program->size;
    const char *body =
        heading.kind == HEADING_NONE ? line : (const char *)memchr(line, '\n', program->size) + 1;
    char *text = malloc(program->size + program->preface_size + sizeof "O99999999\n"), *at = text;

    if (!text)
        return NULL;
    if (heading.kind != HEADING_GOOD || heading.number != number) {
        at += sprintf(at, "O%04" PRIu32 "%s", number, heading.kind == HEADING_NONE ? "\n" : "");
        line += heading.start + heading.length;
    }
    at = mempcpy(at, line, (size_t)(body - line));
    if (has_words(program->preface, program->preface_size))
        at = mempcpy(at, program->preface, program->preface_size);
    at = mempcpy(at, body, (size_t)(end - body));
    *size = (size_t)(at - text);
    return text;
}

static enum db_status store(struct import *import, size_t index, const char *text, size_t size)
{
    struct imported *result = &import->results[index];
    char *old = NULL;
    size_t old_size = 0;
    enum db_status status = db_program_get(import->db, result->number, &old, &old_size);
    bool same = status == DB_OK && old_size == size && memcmp(old, text, size) == 0;

    free(old);
    result->outcome = same ? IMPORT_UNCHANGED : status == DB_OK ? IMPORT_REPLACED : IMPORT_ADDED;
    if (status == DB_MISSING)
        return db_program_add(import->db, result->number, text, size);
    if (status != DB_OK || same)
        return status;
    if (is_among(import, index, result->number))
        return refuse(import, index, "comes twice, with different texts");
    if (!import->request.replace)
        return refuse(import, index,
                      "is stored already, with another text: give --replace to overwrite it, or "
                      "--number N");
    if (db_claim(import->db) != DB_OK)
        return DB_FAILED;
    return db_program_put(import->db, result->number, text, size);
}

static enum db_status import_one(struct import *import, size_t index)
{
    const struct file_program *program = &import->set->programs[index];
    struct imported *result = &import->results[index];
    size_t size = 0;

    if (result->number == PROGRAM_NONE && program->naming == PROGRAM_MISNUMBERED)
        return refuse(import, index,
                      index ? "needs a number of 1 to 8 digits after its O: mend it"
                            : "needs a number of 1 to 8 digits after its O: mend it, or give "
                              "--number N");
    if (result->number == PROGRAM_NONE)
        result->number = free_number(import);

    char *text = compose(program, result->number, &size);
    enum db_status status =
        text ? store(import, index, text, size) : refuse(import, index, "does not fit in memory");

    free(text);
    return status;
}

enum db_status program_import(struct db *db, struct program_set *set, struct import_request request,
                              struct imported *results)
{
    struct import import = {db, set, request, results};
    enum db_status status = db_begin(db);

    set->error[0] = '\0';
    for (size_t i = 0; i < set->count; i++)
        results[i].number = given_number(&import, i);
    for (size_t i = 0; status == DB_OK && i < set->count; i++)
        status = import_one(&import, i);
    status = db_end(db, status);
    if (status != DB_OK && !set->error[0])
        snprintf(set->error, sizeof set->error, "%s", db_error(db));
    return status;
}
