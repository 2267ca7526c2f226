#include "tests/support/swarf.h"

#include "tests/support/test.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ARGUMENTS_MAX = 64 };

/* Holding every text in a list keeps it valid, and the leak checker quiet. */
static struct kept {
    struct kept *next;
    char *text;
} * kept_texts;

static void write_file(const char *path, const char *text)
{
    FILE *file = fopen(path, "w");

    if (!file || fputs(text, file) < 0 || fclose(file) != 0)
        abort();
}

const char *scratch_file(const char *name, const char *text)
{
    const char *path = scratch_path(name);

    write_file(path, text);
    return path;
}

const char *file_text(const char *path)
{
    FILE *file = fopen(path, "r");
    size_t room = 0;

    if (!file)
        return "";

    struct kept *kept = calloc(1, sizeof *kept);

    if (!kept)
        abort();
    kept->next = kept_texts;
    kept_texts = kept;

    ssize_t size = getdelim(&kept->text, &room, '\0', file);

    fclose(file);
    return size > 0 ? kept->text : "";
}

struct outcome swarf_run(const char *input, const char *const *arguments)
{
    static const char *in, *out, *err;
    const char *words[ARGUMENTS_MAX + 2] = {getenv("SWARF")};
    posix_spawn_file_actions_t files;
    pid_t child = 0;
    int status = 0;

    if (!in) {
        in = scratch_path("swarf.in");
        out = scratch_path("swarf.out");
        err = scratch_path("swarf.err");
    }
    for (size_t i = 0; i < ARGUMENTS_MAX && arguments[i]; i++)
        words[i + 1] = arguments[i];
    write_file(in, input);
    /* By default a sanitizer's report ends the program with 1, which swarf uses too. */
    setenv("ASAN_OPTIONS", "exitcode=99", 0);
    setenv("UBSAN_OPTIONS", "exitcode=99", 0);
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_addopen(&files, STDIN_FILENO, in, O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, out, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    posix_spawn_file_actions_addopen(&files, STDERR_FILENO, err, O_WRONLY | O_CREAT | O_TRUNC,
                                     0600);
    if (!words[0] || posix_spawn(&child, words[0], &files, NULL, (char **)words, environ) != 0 ||
        waitpid(child, &status, 0) != child) {
        fputs("cannot run the program that $SWARF should name\n", stderr);
        abort();
    }
    posix_spawn_file_actions_destroy(&files);
    return (struct outcome){WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status),
                            file_text(out), file_text(err)};
}
