#include "tests/db/faulty_disk.h"

#include "tests/support/test.h"

#include <sqlite3.h>
#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

enum { SECTOR_SIZE = 512, SECTORS_MAX = 16384, METHOD_SETS_MAX = 4 };

/* What a stretch of a file held before a write that has not been flushed. */
struct sector {
    sqlite3_file *file; /* NULL once it has been */
    sqlite3_int64 offset;
    int size;
    char old[SECTOR_SIZE];
};

/* The first member is what a file points to, so the real methods can be found from it. */
struct methods {
    sqlite3_io_methods faulty;
    const sqlite3_io_methods *real;
};

static struct {
    sqlite3_vfs faulty, *real;
    struct methods methods[METHOD_SETS_MAX];
    struct sector *sectors;
    size_t sector_count;
    unsigned operations, fault_at;
    enum disk_fault fault;
} disk;

static const sqlite3_io_methods *real(const sqlite3_file *file)
{
    return ((const struct methods *)file->pMethods)->real;
}

/* Sometimes all that was not flushed is lost, and sometimes a few sectors here and there. */
static void lose_sectors(void)
{
    uint64_t seed = disk.fault_at;
    uint32_t one_in = disk.fault_at % 2 ? 1 : 8;

    while (disk.sector_count > 0) {
        const struct sector *sector = &disk.sectors[--disk.sector_count];

        if (sector->file && random_below(&seed, one_in) == 0)
            real(sector->file)->xWrite(sector->file, sector->old, sector->size, sector->offset);
    }
}

static int next_operation(void)
{
    if (++disk.operations < disk.fault_at || disk.fault_at == 0)
        return SQLITE_OK;
    if (disk.fault == DISK_FULL)
        return SQLITE_FULL;
    if (disk.fault == DISK_HICCUP)
        return disk.operations == disk.fault_at ? SQLITE_IOERR_WRITE : SQLITE_OK;
    if (disk.fault == DISK_POWER_CUT)
        lose_sectors();
    _exit(DISK_DIED);
}

static int write_file(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset)
{
    int result = next_operation();

    if (result != SQLITE_OK)
        return result;
    for (int at = 0; at < size; at += SECTOR_SIZE) {
        if (disk.sector_count == SECTORS_MAX)
            abort();

        struct sector *sector = &disk.sectors[disk.sector_count++];

        *sector = (struct sector){file, offset + at,
                                  size - at < SECTOR_SIZE ? size - at : SECTOR_SIZE, ""};
        real(file)->xRead(file, sector->old, sector->size, sector->offset);
    }
    return real(file)->xWrite(file, bytes, size, offset);
}

static void settle(const sqlite3_file *file)
{
    for (size_t i = 0; i < disk.sector_count; i++)
        if (disk.sectors[i].file == file)
            disk.sectors[i].file = NULL;
    while (disk.sector_count > 0 && !disk.sectors[disk.sector_count - 1].file)
        disk.sector_count--;
}

/* The real disk need not be flushed: its power stays on. */
static int flush_file(sqlite3_file *file, int flags)
{
    int result = next_operation();

    (void)flags;
    if (result == SQLITE_OK)
        settle(file);
    return result;
}

static int close_file(sqlite3_file *file)
{
    settle(file);
    return real(file)->xClose(file);
}

static int open_file(sqlite3_vfs *vfs, const char *name, sqlite3_file *file, int flags, int *got)
{
    int result = disk.real->xOpen(disk.real, name, file, flags, got);
    struct methods *methods = disk.methods;

    (void)vfs;
    if (result != SQLITE_OK)
        return result;
    while (methods->real && methods->real != file->pMethods)
        if (++methods == disk.methods + METHOD_SETS_MAX)
            abort();
    if (!methods->real) {
        *methods = (struct methods){*file->pMethods, file->pMethods};
        methods->faulty.xWrite = write_file;
        methods->faulty.xSync = flush_file;
        methods->faulty.xClose = close_file;
    }
    file->pMethods = &methods->faulty;
    return SQLITE_OK;
}

void faulty_disk_install(void)
{
    disk.sectors = calloc(SECTORS_MAX, sizeof *disk.sectors);
    if (!disk.sectors)
        abort();
    disk.real = sqlite3_vfs_find(NULL);
    disk.faulty = *disk.real;
    disk.faulty.zName = "faulty";
    disk.faulty.xOpen = open_file;
    sqlite3_vfs_register(&disk.faulty, true);
}

void faulty_disk_arm(enum disk_fault fault, unsigned operations)
{
    disk.fault = fault;
    disk.fault_at = disk.operations + operations + 1;
}

unsigned faulty_disk_operations(void)
{
    return disk.operations;
}
