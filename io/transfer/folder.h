/* A folder's names, read a slice at a time. */
#ifndef IO_TRANSFER_FOLDER_H
#define IO_TRANSFER_FOLDER_H

#include <dirent.h>
#include <limits.h>
#include <stdbool.h>
#include <stddef.h>

enum { FOLDER_ENTRIES_MAX = 10000 };

struct folder_entry {
    char *name; /* any bytes */
    size_t size;
    bool is_folder;
};

/* Starts as {0}. */
struct folder {
    char path[PATH_MAX];          /* absolute */
    struct folder_entry *entries; /* "..", the folders, the files; no hidden ones */
    size_t count;
    DIR *reading; /* NULL once all are there */
};

/* False, with errno set and `folder` as it was, if it cannot be read. */
bool folder_open(struct folder *folder, const char *path);
/* Returns whether more is left. */
bool folder_read_more(struct folder *folder);
void folder_close(struct folder *folder);
/* The path of a name as it was typed or listed: absolute, from ~/, or else within the folder. */
bool folder_locate(const struct folder *folder, const char *name, char path[PATH_MAX]);

/* The next place after `after` in a table of mounts where a stick may be, going round. */
bool folder_next_stick(const char *mounts, const char *after, char path[PATH_MAX]);

#endif
