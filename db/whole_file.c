#include "db/whole_file.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

void whole_file_abandon(struct whole_file *file)
{
    int cause = errno;

    if (file->stream)
        fclose(file->stream);
    if (file->draft)
        unlink(file->draft);
    free(file->draft);
    free(file->path);
    *file = (struct whole_file){0};
    errno = cause;
}

static void start_draft(struct whole_file *file)
{
    char *draft = NULL;

    if (asprintf(&draft, "%s.%ld-%lld.part", file->path, (long)getpid(), (long long)time(NULL)) < 0)
        return;
    file->stream = fopen(draft, "wxe");
    if (file->stream)
        file->draft = draft;
    else
        free(draft);
}

bool whole_file_start(struct whole_file *file, const char *path)
{
    struct stat old;
    bool exists = stat(path, &old) == 0;

    *file = (struct whole_file){0};
    if (exists && !S_ISREG(old.st_mode)) {
        file->stream = fopen(path, "we");
        return file->stream != NULL;
    }
    if (exists && access(path, W_OK) != 0)
        return false;
    file->path = exists ? realpath(path, NULL) : strdup(path);
    if (file->path)
        start_draft(file);
    if (!file->stream) {
        whole_file_abandon(file);
        return false;
    }
    /* A memory stick's file system may have no permissions to set. */
    if (exists)
        fchmod(fileno(file->stream), old.st_mode & ACCESSPERMS);
    return true;
}

/* Makes the new name durable, where the file system can. Cuts `path` short. */
static void flush_folder_of(char *path)
{
    int folder = open(dirname(path), O_RDONLY | O_DIRECTORY | O_CLOEXEC);

    if (folder >= 0) {
        fsync(folder);
        close(folder);
    }
}

bool whole_file_finish(struct whole_file *file)
{
    bool done = fflush(file->stream) == 0;

    if (done && file->draft)
        done = fsync(fileno(file->stream)) == 0 && rename(file->draft, file->path) == 0;
    if (done && file->draft) {
        flush_folder_of(file->path);
        free(file->draft);
        file->draft = NULL;
    }
    whole_file_abandon(file);
    return done;
}
