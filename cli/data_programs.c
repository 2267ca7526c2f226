/* swarf import, swarf list, swarf export */
#include "cli/data_commands.h"

#include "cli/workspace.h"
#include "core/base/place.h"
#include "db/legacy_text.h"
#include "db/programs.h"
#include "io/program_import.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int read_program_number(const char *text, uint32_t *number)
{
    if (program_number_parse(text, strlen(text), number))
        return EXIT_DONE;
    return complain(EXIT_TROUBLE, "\"%s\" is not a program number, such as 12 or O0012", text);
}

static int import_all(struct workspace *workspace, struct import_request request)
{
    static const char *const outcomes[] = {
        [IMPORT_ADDED] = "added", [IMPORT_REPLACED] = "replaced", [IMPORT_UNCHANGED] = "unchanged"};
    struct program_set *set = &workspace->files;
    struct imported *results = calloc(set->count, sizeof *results);

    if (!results)
        return complain(EXIT_TROUBLE, "out of memory");

    enum db_status status = program_import(workspace->db, set, request, results);

    for (size_t i = 0; status == DB_OK && i < set->count; i++)
        printf("O%04" PRIu32 " %s\n", results[i].number, outcomes[results[i].outcome]);
    free(results);
    if (status == DB_OK)
        return EXIT_DONE;
    complain(EXIT_REFUSED, "%s", set->error);
    return complain(status == DB_FAILED ? EXIT_TROUBLE : EXIT_REFUSED, "nothing was stored");
}

int import_files(struct workspace *workspace, const struct invocation *invocation)
{
    struct import_request request = {invocation_has(invocation, "--replace"), PROGRAM_NONE};
    const char *number = invocation_value(invocation, "--number", NULL);
    int status = number ? read_program_number(number, &request.first_number) : EXIT_DONE;

    return status == EXIT_DONE ? import_all(workspace, request) : status;
}

int import_command(const struct invocation *invocation)
{
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation, WORKSPACE_FILES | WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = import_files(&workspace, invocation);
    workspace_close(&workspace);
    return status;
}

int list_command(const struct invocation *invocation)
{
    struct workspace workspace;
    struct db_program *programs = NULL;
    size_t count = 0;
    int status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, db_program_list(workspace.db, &programs, &count));
    for (size_t i = 0; i < count; i++)
        printf("O%04" PRIu32 " %9zu%s%s\n", programs[i].number, programs[i].size,
               *programs[i].title ? "  " : "", programs[i].title);
    free(programs);
    workspace_close(&workspace);
    return status;
}

static void show_line(const char *line, size_t size)
{
    enum text_encoding encoding = text_encoding_of(line, size);
    char character[TEXT_CHARACTER_SIZE];

    for (size_t at = 0; at < size;) {
        const char *otherwise = line[at] == '\t' ? "\t" : line[at] == '\n' ? "\n" : "?";

        at += text_character(encoding, line + at, size - at, character);
        fputs(character[0] ? character : otherwise, stdout);
    }
}

/* A file or a pipe gets the very bytes; a terminal gets UTF-8, and nothing that it would obey. */
void print_program_text(const char *text, size_t size)
{
    if (!isatty(STDOUT_FILENO)) {
        fwrite(text, 1, size, stdout);
        return;
    }
    for (size_t at = 0, length = 0; at < size; at += length) {
        const char *end = memchr(text + at, '\n', size - at);

        length = end ? (size_t)(end - text) + 1 - at : size - at;
        show_line(text + at, length);
    }
}

int export_command(const struct invocation *invocation)
{
    struct workspace workspace;
    uint32_t number = 0;
    char *text = NULL;
    size_t size = 0;
    int status = read_program_number(invocation->arguments[0], &number);

    if (status == EXIT_DONE)
        status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);
    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, db_program_get(workspace.db, number, &text, &size));
    if (status == EXIT_DONE)
        print_program_text(text, size);
    free(text);
    workspace_close(&workspace);
    return status;
}
