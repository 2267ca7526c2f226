/* Earlier versions of programs. One is kept when a program is replaced or deleted, and before each
 * spell of editing. It stays under the number that the program then had. */
#ifndef DB_VERSIONS_H
#define DB_VERSIONS_H

#include "db/programs.h"

/* Past a count the oldest go; past the bytes, the largest. The newest stays whatever its size. */
enum {
    DB_VERSIONS_OF_ONE_KEPT = 20,
    DB_VERSIONS_KEPT = 2000,
    DB_VERSION_BYTES_KEPT = 256 * 1024 * 1024,
    DB_EDITING_SPELL_S = 600,
};

struct db_version {
    int64_t id; /* never used again */
    uint32_t program;
    int64_t time_s; /* when it ceased to be the program */
    size_t size;
    char fate[16]; /* "edited", "replaced" or "deleted" */
    char title[DB_TITLE_SIZE];
};

/* Newest first. The caller frees `*versions`. */
enum db_status db_version_list(struct db *db, struct db_version **versions, size_t *count);
/* Its first `most` bytes, or fewer, with a NUL after them. The caller frees `*text`. */
enum db_status db_version_get(struct db *db, int64_t id, size_t most, char **text, size_t *size);
/* Makes it the program again. The text that this replaces becomes a version. */
enum db_status db_version_bring_back(struct db *db, int64_t id, uint32_t *program);

#endif
