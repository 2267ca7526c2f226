#include "io/transfer/folder.h"

#include <mntent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { SLICE_ENTRIES = 64 };

void folder_close(struct folder *folder)
{
    if (folder->reading)
        closedir(folder->reading);
    for (size_t i = 0; i < folder->count; i++)
        free(folder->entries[i].name);
    free(folder->entries);
    folder->reading = NULL;
    folder->entries = NULL;
    folder->count = 0;
}

bool folder_open(struct folder *folder, const char *path)
{
    struct folder opened = {0};

    if (!realpath(path, opened.path))
        return false;
    opened.reading = opendir(opened.path);
    opened.entries = opened.reading ? calloc(FOLDER_ENTRIES_MAX, sizeof *opened.entries) : NULL;
    if (!opened.entries) {
        if (opened.reading)
            closedir(opened.reading);
        return false;
    }
    folder_close(folder);
    *folder = opened;
    return true;
}

static bool comes_before(const struct folder_entry *first, const struct folder_entry *second)
{
    if (first->is_folder != second->is_folder)
        return first->is_folder;
    if (first->name[0] == '.' || second->name[0] == '.')
        return first->name[0] == '.';
    return strcasecmp(first->name, second->name) < 0;
}

static void insert(struct folder *folder, struct folder_entry entry)
{
    size_t low = 0, high = folder->count;

    while (low < high) {
        size_t middle = (low + high) / 2;

        if (comes_before(&entry, &folder->entries[middle]))
            high = middle;
        else
            low = middle + 1;
    }
    memmove(folder->entries + low + 1, folder->entries + low,
            (folder->count++ - low) * sizeof entry);
    folder->entries[low] = entry;
}

static void consider(struct folder *folder, const char *name)
{
    struct stat file;

    if ((name[0] == '.' && strcmp(name, "..") != 0) ||
        fstatat(dirfd(folder->reading), name, &file, 0) != 0 ||
        !(S_ISDIR(file.st_mode) || S_ISREG(file.st_mode)))
        return;

    char *copy = strdup(name);

    if (copy)
        insert(folder, (struct folder_entry){copy, (size_t)file.st_size, S_ISDIR(file.st_mode)});
}

bool folder_read_more(struct folder *folder)
{
    for (int i = 0; i < SLICE_ENTRIES && folder->reading; i++) {
        const struct dirent *entry = readdir(folder->reading);

        if (entry && folder->count < FOLDER_ENTRIES_MAX) {
            consider(folder, entry->d_name);
        } else {
            closedir(folder->reading);
            folder->reading = NULL;
        }
    }
    return folder->reading != NULL;
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

bool folder_locate(const struct folder *folder, const char *name, char path[PATH_MAX])
{
    const char *home = getenv("HOME");

    if (home && starts_with(name, "~/"))
        return snprintf(path, PATH_MAX, "%s%s", home, name + 1) < PATH_MAX;
    if (name[0] == '/')
        return snprintf(path, PATH_MAX, "%s", name) < PATH_MAX;
    return snprintf(path, PATH_MAX, "%s/%s", folder->path, name) < PATH_MAX;
}

bool folder_next_stick(const char *mounts, const char *after, char path[PATH_MAX])
{
    FILE *table = setmntent(mounts, "re");
    const struct mntent *mount = NULL;
    bool wanted = true;

    path[0] = '\0';
    while (table && (mount = getmntent(table))) {
        if (!starts_with(mount->mnt_dir, "/media/") && !starts_with(mount->mnt_dir, "/mnt") &&
            !starts_with(mount->mnt_dir, "/run/media/"))
            continue;
        if (wanted)
            snprintf(path, PATH_MAX, "%s", mount->mnt_dir);
        wanted = strcmp(mount->mnt_dir, after) == 0;
    }
    if (table)
        endmntent(table);
    return path[0] != '\0';
}
