#include "db/backup.h"
#include "db/history.h"
#include "db/memories.h"
#include "db/programs.h"
#include "tests/db/fixture.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

/* As the first release wrote it, less most keys. Every later release must read it. */
static const char first_format[] = "swarf-backup 1\n"
                                   "control c1000t\n"
                                   "[data]\n"
                                   "param.22=4321\n"
                                   "offset.2.z=-7.5\n"
                                   "[state simulated]\n"
                                   "state.parts=12\n"
                                   "[state real]\n"
                                   "state.position.z=-40\n"
                                   "state.parts=3\n"
                                   "[memories]\n"
                                   "program.selected=5\n"
                                   "[alarms]\n"
                                   "2020-02-03T04:05:06Z 010 O0005 2 G77: no such code\n"
                                   "[program 5]\n"
                                   "|O0005 (90\\xB0)\n"
                                   "|M30\\\n"
                                   "[end]\n";

static enum db_status restore_bytes(struct db *db, const char *bytes, size_t size,
                                    const struct db_restore *how)
{
    FILE *stream = fmemopen((char *)bytes, size, "r");
    enum db_status status = db_restore_stream(db, stream, "b", how);

    fclose(stream);
    return status;
}

static enum db_status restore(struct db *db, const char *text)
{
    return restore_bytes(db, text, strlen(text), NULL);
}

static const char *backup_of(struct db *db)
{
    const char *path = scratch_path("backup.txt");

    EXPECT_EQUAL(db_backup(db, path), DB_OK);
    return file_text(path);
}

TEST(backup, the_first_format_is_read)
{
    struct db *db = open_scratch("first.db");

    put_key(db, DB_SIMULATED, "offset.1.x=1");
    put_program(db, 6, "O6\n");
    EXPECT_EQUAL(restore(db, first_format), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "param.22"), "4321");
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "offset.1.x"), "0");
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "state.parts"), "12");
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.position.z"), "-40");
    EXPECT_TEXT(stored_text(db, 5), "O0005 (90\xB0)\nM30");
    EXPECT_EQUAL(db_program_find(db, 6, NULL), DB_MISSING);
    EXPECT_EQUAL(db_selected_program(db), 5);
    EXPECT_CONTAINS(backup_of(db), "\n2020-02-03T04:05:06Z 010 O0005 2 G77: no such code\n");
    db_close(db);
}

TEST(backup, a_restore_does_not_misplace_the_real_slides)
{
    struct db *db = open_scratch("iron.db");

    put_key(db, DB_REAL, "state.position.z=-200");
    put_key(db, DB_REAL, "state.parts=50");
    EXPECT_EQUAL(restore(db, first_format), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.position.z"), "-200");
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.parts"), "3");
    db_close(db);
}

TEST(backup, any_bytes_come_back)
{
    static const char alphabet[] = "\n\n\r\\|[]#x5C \t\x1B\xC3\x98\xFF";
    struct db *from = open_scratch("from.db"), *to = open_scratch("to.db");
    struct db_alarm alarm = {1, "A B", " two\nlines\\", PROGRAM_MDI, 1};
    char texts[30][40], got[40];
    uint64_t seed = 5;
    size_t size = 0;

    for (uint32_t n = 0; n < COUNT_OF(texts); n++) {
        for (size_t i = 0; i < n; i++)
            texts[n][i] = alphabet[random_below(&seed, sizeof alphabet)];
        EXPECT_EQUAL(db_program_put(from, n, texts[n], n), DB_OK);
    }
    put_key(from, DB_SIMULATED, "m.ignore=all");
    put_key(from, DB_SIMULATED, "var.500=0.000012345678912");
    EXPECT_EQUAL(db_remember(from, "mdi", "G0 X1\n[end]\n"), DB_OK);
    EXPECT_EQUAL(db_alarm_add(from, &alarm), DB_OK);
    EXPECT_EQUAL(restore(to, backup_of(from)), DB_OK);
    EXPECT_TEXT(backup_of(to), backup_of(from));
    for (uint32_t n = 0; n < COUNT_OF(texts); n++) {
        EXPECT_EQUAL(db_program_read(to, n, 0, got, sizeof got, &size), DB_OK);
        CU_ASSERT(size == n && memcmp(got, texts[n], n) == 0);
    }
    db_close(from);
    db_close(to);
}

TEST(backup, cut_anywhere_it_is_refused)
{
    struct db *db = open_scratch("cut.db");

    put_program(db, 1, "O1\n");

    const char *before = backup_of(db);

    for (size_t size = 1; size < strlen(first_format) - 1; size++)
        EXPECT_EQUAL(restore_bytes(db, first_format, size, NULL), DB_REFUSED);
    EXPECT_CONTAINS(db_error(db), "b:18: the backup is cut short");
    EXPECT_TEXT(backup_of(db), before);
    db_close(db);
}

TEST(backup, a_bad_line_is_named_and_nothing_changes)
{
    static const struct {
        const char *old, *new, *message;
    } faults[] = {
        {"backup 1", "backup 2", "b:1: a newer swarf"},
        {"swarf-backup", "O0001", "b:1: this is not a swarf backup"},
        {"c1000t", "gsk218mc", "b:2: this backup is for control gsk218mc"},
        {"4321", "99999999", "b:4: param.22"},
        {"offset.2.z", "offset.2.q", "b:5: "},
        {"offset.2.z=-7.5", "param.22=1", "b:5: param.22 is given twice"},
        {"offset.2.z", "state.position.z", "b:5: state.position.z does not belong"},
        {"[memories]\nprogram.selected=5\n", "", "b:16: [memories] is missing"},
        {"02-03T", "02-33T", "b:14: expected an alarm"},
        {"\\xB0", "\\xB", "b:16: a backslash"},
        {"|M30", "M30", "b:17: each line"},
        {"[end]", "[program 5]", "b:18: [program 5] is given twice"},
        {"[end]", "[end]\n[end]", "b:19: there is text after"},
    };
    struct db *db = open_scratch("faults.db");
    const char *before = backup_of(db);
    char text[2 * sizeof first_format];

    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        const char *at = strstr(first_format, faults[i].old);

        snprintf(text, sizeof text, "%.*s%s%s", (int)(at - first_format), first_format,
                 faults[i].new, at + strlen(faults[i].old));
        EXPECT_EQUAL(restore(db, text), DB_REFUSED);
        EXPECT_CONTAINS(db_error(db), faults[i].message);
    }
    EXPECT_TEXT(backup_of(db), before);
    db_close(db);
}

TEST(backup, a_damaged_file_is_taken_or_refused_by_line)
{
    struct db *db = open_scratch("damage.db");
    struct db_restore dry = {.dry_run = true};
    char text[sizeof first_format];
    uint64_t seed = 3;

    for (int round = 0; round < 500; round++) {
        memcpy(text, first_format, sizeof text);
        for (int i = 0; i < 2; i++)
            text[random_below(&seed, sizeof text)] = first_format[random_below(&seed, sizeof text)];
        if (restore_bytes(db, text, sizeof text - 1, &dry) != DB_OK)
            CU_ASSERT(strncmp(db_error(db), "b:", 2) == 0);
    }
    EXPECT_EQUAL(db_program_find(db, 5, NULL), DB_MISSING);
    db_close(db);
}

TEST(backup, a_changed_digit_or_a_lost_line_is_noticed)
{
    struct db *db = open_scratch("sum.db");
    struct db_restore dry = {.dry_run = true};

    put_program(db, 1, "O1\nG0 X10.\nG1 Z-5.\n");

    char *text = strdup(backup_of(db)), *digit = strstr(text, "X10.") + 1;

    *digit = '7';
    EXPECT_EQUAL(restore(db, text), DB_REFUSED);
    EXPECT_CONTAINS(db_error(db), "damaged or was edited");
    *digit = '1';
    for (size_t cut = 2; cut < 20; cut++)
        EXPECT_EQUAL(restore_bytes(db, text, strlen(text) - cut, &dry), DB_REFUSED);
    *strstr(text, "|G1") = '#';
    EXPECT_EQUAL(restore(db, text), DB_REFUSED);
    memcpy(strstr(text, "[end "), "[end]", sizeof "[end]");
    EXPECT_EQUAL(restore(db, text), DB_OK);
    EXPECT_TEXT(stored_text(db, 1), "O1\nG0 X10.\n");
    free(text);
    db_close(db);
}

TEST(backup, as_powershell_saves_it_the_checksum_still_holds)
{
    struct db *from = open_scratch("narrow.db"), *to = open_scratch("wide.db");
    char *wide = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&wide, &size);

    put_program(from, 1, "O1 (A)\n");
    fputs("\xFF\xFE", stream);
    for (const char *at = backup_of(from); *at; at++) {
        if (*at == '\n')
            fwrite("\r", 2, 1, stream);
        fwrite((const char[]){*at, 0}, 2, 1, stream);
    }
    fclose(stream);
    EXPECT_EQUAL(restore_bytes(to, wide, size, NULL), DB_OK);
    EXPECT_TEXT(stored_text(to, 1), "O1 (A)\n");
    free(wide);
    db_close(from);
    db_close(to);
}

static struct db *open_as(const struct control *control, const char *role)
{
    char name[64], error[DB_ERROR_SIZE];

    snprintf(name, sizeof name, "%s-%s.db", role, control->id);
    return db_open(scratch_path(name), control, error);
}

/* So a kind of datum that is added later is covered too. */
TEST(backup, every_kind_of_datum_of_every_control_comes_back)
{
    static struct data written, read;
    struct datum datum;

    for (size_t n = 0; controls[n]; n++) {
        struct db *from = open_as(controls[n], "every"), *to = open_as(controls[n], "again");
        size_t lost = 0;

        data_init(&written, controls[n]);
        for (size_t i = 0; data_nth(controls[n], i, &datum); i++)
            if (data_is_kept(controls[n], datum) &&
                (datum.number < 8 || datum.kind == DATUM_OWN || i % 16 == 0))
                data_set(&written, datum, data_get(&written, datum) == 1 ? 0 : 1);
        EXPECT_EQUAL(db_store_changes(from, DB_SIMULATED, &written), DB_OK);
        EXPECT_EQUAL(restore(to, backup_of(from)), DB_OK);
        EXPECT_EQUAL(db_load(to, DB_SIMULATED, &read), DB_OK);
        for (size_t i = 0; data_nth(controls[n], i, &datum); i++)
            lost += !isnan(data_get(&written, datum)) &&
                    data_get(&read, datum) != data_get(&written, datum);
        EXPECT_EQUAL(lost, 0);
        db_close(from);
        db_close(to);
    }
}

TEST(backup, real_slides_at_zero_stay_there_through_two_restores)
{
    struct db *db = open_scratch("zero.db");
    const char *empty = backup_of(db);

    put_key(db, DB_REAL, "state.position.z=-1");
    put_key(db, DB_REAL, "state.position.z=0");
    EXPECT_EQUAL(restore(db, empty), DB_OK);
    EXPECT_EQUAL(restore(db, first_format), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.position.z"), "0");
    db_close(db);
}

/* To a writer, a limit on the size of files is a full disk. */
static void limit_file_size(rlim_t size)
{
    struct rlimit limit;

    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &limit);
    limit.rlim_cur = size < limit.rlim_max ? size : limit.rlim_max;
    setrlimit(RLIMIT_FSIZE, &limit);
}

TEST(backup, a_full_disk_spoils_neither_the_file_nor_the_database)
{
    struct db *db = open_scratch("full.db");
    const char *path = scratch_file("good.txt", first_format), *before = backup_of(db);

    limit_file_size(4096);

    enum db_status written = db_backup(db, path), restored = db_restore(db, path, NULL);

    limit_file_size(RLIM_INFINITY);
    EXPECT_EQUAL(written, DB_FAILED);
    EXPECT_EQUAL(restored, DB_FAILED);
    EXPECT_TEXT(file_text(path), first_format);
    EXPECT_TEXT(backup_of(db), before);
    EXPECT_EQUAL(db_restore(db, path, NULL), DB_OK);
    db_close(db);
}

TEST(backup, never_replaces_the_database)
{
    struct db *db = open_scratch("self.db");

    EXPECT_EQUAL(db_backup(db, scratch_path("./self.db")), DB_FAILED);
    EXPECT_EQUAL(db_backup(db, scratch_path("self.db-wal")), DB_FAILED);
    EXPECT_CONTAINS(db_error(db), "the database itself");
    db_close(db);
}

TEST(backup, every_control_reads_its_own_and_no_other)
{
    char error[DB_ERROR_SIZE];
    const char *previous = NULL;

    for (size_t i = 0; controls[i]; i++) {
        struct db *db = db_open(scratch_path(controls[i]->id), controls[i], error);
        const char *own = backup_of(db);

        EXPECT_EQUAL(restore(db, own), DB_OK);
        EXPECT_TEXT(backup_of(db), own);
        if (previous)
            EXPECT_EQUAL(restore(db, previous), DB_REFUSED);
        previous = own;
        db_close(db);
    }
}
