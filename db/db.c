#include "db/sql.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BUSY_TIMEOUT_MS = 10000 };

#define LOCK_SUFFIX ".lock"

static enum db_status open_file(struct db *db, const char *path)
{
    /* To SQLite, "", ":memory:" and "file:..." would not be the names of files. */
    char *plain = sqlite3_mprintf("%s%s", path[0] == '/' ? "" : "./", path);

    db->path = strdup(path);
    if (plain && db->path)
        sqlite3_open_v2(plain, &db->sqlite, SQLITE_OPEN_READWRITE | SQLITE_OPEN_CREATE, NULL);
    sqlite3_free(plain);
    if (!db->sqlite)
        return db_fail_memory(db);
    if (sqlite3_errcode(db->sqlite) != SQLITE_OK)
        return db_fail_sqlite(db);
    sqlite3_busy_timeout(db->sqlite, BUSY_TIMEOUT_MS);
    free(db->path);
    db->path = strdup(sqlite3_db_filename(db->sqlite, "main"));
    return db->path ? DB_OK : db_fail_memory(db);
}

struct db *db_open(const char *path, const struct control *control, char error[DB_ERROR_SIZE])
{
    struct db *db = calloc(1, sizeof *db);

    if (!db) {
        snprintf(error, DB_ERROR_SIZE, "out of memory");
        return NULL;
    }
    db->lock_file = -1;
    if (open_file(db, path) == DB_OK && schema_prepare(db, control) == DB_OK)
        return db;
    memcpy(error, db->error, DB_ERROR_SIZE);
    db_close(db);
    return NULL;
}

void db_close(struct db *db)
{
    if (!db)
        return;
    sqlite3_close(db->sqlite);
    if (db->lock_file >= 0)
        close(db->lock_file);
    free(db->passing);
    free(db->path);
    free(db);
}

static bool make_folders_above(char *path, char error[DB_ERROR_SIZE])
{
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        if (access(path, F_OK) != 0 && mkdir(path, 0700) != 0 && errno != EEXIST) {
            snprintf(error, DB_ERROR_SIZE, "cannot make the folder %s: %s", path, strerror(errno));
            return false;
        }
        *slash = '/';
    }
    return true;
}

char *db_default_path(const struct control *control, char error[DB_ERROR_SIZE])
{
    const char *base = getenv("XDG_DATA_HOME"), *below = "";
    char *path = NULL;

    if (!base || !*base) {
        base = getenv("HOME");
        below = "/.local/share";
    }
    if (!base || !*base || asprintf(&path, "%s%s/swarf/%s.db", base, below, control->id) < 0) {
        snprintf(error, DB_ERROR_SIZE, "neither XDG_DATA_HOME nor HOME is set: give --db FILE");
        return NULL;
    }
    if (make_folders_above(path, error))
        return path;
    free(path);
    return NULL;
}

const struct control *db_control(const struct db *db)
{
    return db->control;
}

const char *db_path(const struct db *db)
{
    return db->path;
}

bool db_is_new(const struct db *db)
{
    return db->is_new;
}

bool db_owns_file(const struct db *db, const char *path)
{
    static const char *const suffixes[] = {"", "-wal", "-shm", LOCK_SUFFIX};
    char *real = realpath(path, NULL);
    size_t length = strlen(db->path);
    bool owned = false;

    if (real && strncmp(real, db->path, length) == 0)
        for (size_t i = 0; i < COUNT_OF(suffixes); i++)
            owned = owned || strcmp(real + length, suffixes[i]) == 0;
    free(real);
    return owned;
}

/* A record lock, unlike flock(), is not handed down to the simulated board's process, and it tells
 * who holds it. */
static enum db_status lock_whole_file(struct db *db, int file)
{
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};

    if (fcntl(file, F_SETLK, &lock) == 0)
        return DB_OK;
    if (errno != EAGAIN && errno != EACCES)
        return db_fail(db, DB_FAILED, "%s: cannot lock it: %s", db->path, strerror(errno));
    fcntl(file, F_GETLK, &lock);
    return db_fail(db, DB_REFUSED,
                   "%s: the machine is in use by another swarf (process %ld): work there, or quit "
                   "it first",
                   db->path, (long)lock.l_pid);
}

static enum db_status check_pages(struct db *db)
{
    int64_t sound = 0;

    if (sql_number(db, "SELECT quick_check = 'ok' FROM pragma_quick_check", NULL, &sound) != DB_OK)
        return DB_FAILED;
    return sound ? DB_OK : db_fail_damaged(db, "its pages do not fit together");
}

enum db_status db_claim(struct db *db)
{
    char *path = NULL;

    if (db->lock_file >= 0)
        return DB_OK;
    if (asprintf(&path, "%s" LOCK_SUFFIX, db->path) < 0)
        return db_fail_memory(db);

    int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    enum db_status status = file >= 0 ? lock_whole_file(db, file)
                                      : db_fail(db, DB_FAILED, "%s: %s", path, strerror(errno));

    free(path);
    if (status == DB_OK)
        status = check_pages(db);
    if (status == DB_OK)
        db->lock_file = file;
    else if (file >= 0)
        close(file);
    return status;
}
