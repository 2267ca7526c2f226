/* Any bytes as a backup: it is restored or refused with a reason, and never harms the database. */
#include "db/backup.h"
#include "tests/fuzz/fuzz.h"

#include <unistd.h>

static char folder[] = "/tmp/swarf-fuzz-XXXXXX";
static struct db *db;

static void remove_database(void)
{
    char path[sizeof folder + sizeof "/db"];

    db_close(db);
    snprintf(path, sizeof path, "%s/db", folder);
    unlink(path);
    rmdir(folder);
}

static void make_database(void)
{
    char path[sizeof folder + sizeof "/db"], error[DB_ERROR_SIZE];

    REQUIRE(mkdtemp(folder) != NULL);
    snprintf(path, sizeof path, "%s/db", folder);
    db = db_open(path, NULL, error);
    REQUIRE(db != NULL);
    atexit(remove_database);
}

static void take_change(void *context, const char *change)
{
    (void)context;
    REQUIRE(change[0] != '\0');
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const struct db_restore how = {.dry_run = true, .report = take_change};
    FILE *stream = fmemopen((void *)bytes, size, "r");

    REQUIRE(stream != NULL);
    if (!db)
        make_database();

    enum db_status status = db_restore_stream(db, stream, "file", &how);

    REQUIRE(status == DB_OK || (status == DB_REFUSED && db_error(db)[0]));
    fclose(stream);
    return 0;
}
