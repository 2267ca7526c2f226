/* A child process works on a faulty disk. What it leaves must be as after the last step that it was
 * told had succeeded, or wholly as after the next. */
#include "db/backup.h"
#include "db/changes.h"
#include "db/snapshots.h"
#include "db/versions.h"
#include "io/session.h"
#include "tests/db/faulty_disk.h"
#include "tests/db/fixture.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

enum { STEPS_MAX = 8, CUTS_PER_FAULT = 12, LONG_SIZE = 40000, STATE_SIZE = 200, PATIENCE_S = 120 };

/* Shared with the child. */
struct progress {
    int confirmed;
    unsigned operations;
    char error[DB_ERROR_SIZE];
};

struct work {
    int steps;
    enum db_status (*step)(struct db *db, int step);
};

static struct progress *shared_progress(void)
{
    static struct progress *progress;

    if (!progress)
        progress =
            mmap(NULL, sizeof *progress, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    *progress = (struct progress){0};
    return progress;
}

static bool in_child(void)
{
    pid_t child = fork();
    int status = 0;

    if (child == 0) {
        alarm(PATIENCE_S);
        faulty_disk_install();
        return true;
    }
    CU_ASSERT(child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status));
    CU_ASSERT(WEXITSTATUS(status) == 0 || WEXITSTATUS(status) == DISK_DIED);
    return false;
}

/* The values, the programs, and how much has been kept of their past. */
static void describe(struct db *db, char state[STATE_SIZE])
{
    char *text = NULL;
    size_t size = 0, version_count = 0, change_count = 0;
    FILE *stream = open_memstream(&text, &size);
    struct db_version *versions = NULL;
    struct db_change *changes = NULL;
    struct db_snapshots snapshots;

    EXPECT_EQUAL(db_claim(db), DB_OK);
    EXPECT_EQUAL(db_backup_stream(db, stream, "state"), DB_OK);
    EXPECT_EQUAL(db_version_list(db, &versions, &version_count), DB_OK);
    EXPECT_EQUAL(db_change_list(db, &changes, &change_count), DB_OK);
    EXPECT_EQUAL(db_snapshot_list(db, &snapshots), DB_OK);
    fclose(stream);
    snprintf(state, STATE_SIZE, "data %lx, %zu versions, %zu changes, %zu snapshots",
             crc32_z(0, (const Bytef *)text, size), version_count, change_count, snapshots.count);
    free(text);
    free(versions);
    free(changes);
}

static void make_the_start(void)
{
    static char text[LONG_SIZE + 1];
    struct db *db = open_scratch("start.db");

    for (size_t i = 0; i < LONG_SIZE; i++)
        text[i] = "G1 X12.5\n"[i % 9];
    if (db_is_new(db)) {
        put_program(db, 1, "O0001\nM30\n");
        put_key(db, DB_SIMULATED, "param.22=3000");
        put_key(db, DB_SIMULATED, "offset.3.z=-8");
        EXPECT_EQUAL(db_backup(db, scratch_path("start.txt")), DB_OK);
        put_program(db, 1, text);
        put_program(db, 2, "O0002\nM99\n");
        put_key(db, DB_SIMULATED, "param.22=4000");
    }
    db_close(db);
}

static void start_afresh(void)
{
    unlink(scratch_path("cut.db-wal"));
    unlink(scratch_path("cut.db-shm"));
    copy_file(scratch_path("start.db"), scratch_path("cut.db"));
}

/* Closing is part of the work, since it moves the log into the file. */
static const struct progress *attempt(const struct work *work, enum disk_fault fault,
                                      unsigned after)
{
    struct progress *progress = shared_progress();

    start_afresh();
    if (in_child()) {
        faulty_disk_arm(fault, after);

        struct db *db = open_scratch("cut.db");

        while (progress->confirmed < work->steps && work->step(db, progress->confirmed) == DB_OK)
            progress->confirmed++;
        memcpy(progress->error, db_error(db), DB_ERROR_SIZE);
        db_close(db);
        progress->operations = faulty_disk_operations();
        _exit(0);
    }
    return progress;
}

static void learn_states(const struct work *work, char states[][STATE_SIZE])
{
    start_afresh();

    struct db *db = open_scratch("cut.db");

    for (int step = 0; step <= work->steps; step++) {
        describe(db, states[step]);
        if (step < work->steps)
            EXPECT_EQUAL(work->step(db, step), DB_OK);
    }
    db_close(db);
}

static void cut_everywhere(const struct work *work)
{
    char states[STEPS_MAX + 2][STATE_SIZE] = {""}, found[STATE_SIZE];
    unsigned stopped_at = 0;

    make_the_start();
    learn_states(work, states);

    unsigned operations = attempt(work, DISK_KILLED, INT32_MAX)->operations;

    for (unsigned cut = 0; cut < CUTS_PER_FAULT * DISK_FAULT_COUNT; cut++) {
        enum disk_fault fault = cut % DISK_FAULT_COUNT;
        const struct progress *progress =
            attempt(work, fault, cut * operations / (CUTS_PER_FAULT * DISK_FAULT_COUNT));
        struct db *db = open_scratch("cut.db");

        describe(db, found);
        db_close(db);
        if (strcmp(found, states[progress->confirmed + 1]) != 0)
            EXPECT_TEXT(found, states[progress->confirmed]);
        if (fault == DISK_FULL && progress->confirmed < work->steps)
            EXPECT_CONTAINS(progress->error, "the disk is full");
        stopped_at |= 1U << progress->confirmed;
    }
    EXPECT_EQUAL(stopped_at, (2U << work->steps) - 1);
}

static enum db_status edit(struct db *db, int step)
{
    switch (step) {
    case 0:
        return db_program_splice(db, 1, LONG_SIZE / 2 - 5, 10, "(ACROSS TWO PIECES)", 19);
    case 1:
        return db_store(db, DB_SIMULATED, (struct datum){DATUM_OFFSET, OFFSET_X, 1}, 2.5);
    case 2:
        return db_program_rename(db, 1, 7);
    case 3:
        return db_program_put(db, 2, "O0002\nG4 X1\nM99\n", 16);
    default:
        return db_program_delete(db, 7);
    }
}

TEST(power, edits_are_whole_and_none_that_was_confirmed_is_lost)
{
    cut_everywhere(&(struct work){5, edit});
}

static enum db_status restore(struct db *db, int step)
{
    switch (step) {
    case 0:
        return db_restore(db, scratch_path("start.txt"), NULL);
    case 1:
        return db_slot_save(db, 1);
    case 2:
        return db_restore_from(db, DB_FROM_FACTORY, 0, NULL);
    default:
        return db_restore_from(db, DB_FROM_SNAPSHOT, 1, NULL);
    }
}

TEST(power, a_restore_and_its_snapshot_are_wholly_there_or_not_at_all)
{
    cut_everywhere(&(struct work){4, restore});
}

TEST(power, a_cut_in_a_migration_leaves_a_file_that_opens)
{
    for (unsigned after = 0; after < 100; after += 7) {
        unlink(scratch_path("moving.db-wal"));
        copy_file("tests/fixtures/format-1.db", scratch_path("moving.db"));
        if (in_child()) {
            faulty_disk_arm(DISK_POWER_CUT, after);
            db_close(open_scratch("moving.db"));
            _exit(0);
        }

        struct db *db = open_scratch("moving.db");

        EXPECT_CONTAINS(stored_text(db, 12), "O0012 (BUSH");
        db_close(db);
    }
}

/* Counts in #500 as it moves, and copies the count to #501. */
static const char counting_program[] = "O0001\nN1 G65 H02 P#500 Q#500 R1\nG0 W-0.1\n"
                                       "G65 H01 P#501 Q#500\nG0 W0.1\nG65 H80 P1\n";

/* What the session shows, it has confirmed to the board. */
static void machine_until_the_fault(struct progress *progress, enum disk_fault fault,
                                    unsigned after)
{
    char error[SESSION_ERROR_SIZE];
    struct db *db = open_scratch("machining.db");
    struct session_options options = {
        .control = db_control(db), .db = db, .simulator = getenv("SWARF"), .fast = true};
    struct command start = command_start((struct place){.program = 1, .line = 1});
    struct session *session = session_open(&options, error);

    if (!session || !session_command(session, &(struct command){COMMAND_MODE, {MODE_AUTO}}) ||
        !session_command(session, &start))
        _exit(1);
    faulty_disk_arm(fault, after);
    while (!(session_wait(session, 20) & SESSION_NEWS_ERROR))
        progress->confirmed =
            (int)data_get(session_data(session), (struct datum){DATUM_VARIABLE, 0, 500});
    snprintf(progress->error, sizeof progress->error, "%s", session_error(session));
    _exit(0);
}

TEST(power, what_a_running_program_had_stored_is_there_and_in_order)
{
    struct db *db = open_scratch("machining.db");
    double count = 0;

    put_program(db, 1, counting_program);
    for (unsigned cut = 0; cut < 12; cut++) {
        struct progress *progress = shared_progress();
        enum disk_fault fault = cut % DISK_FAULT_COUNT;

        put_key(db, DB_SIMULATED, "var.500=0");
        put_key(db, DB_SIMULATED, "var.501=0");
        db_close(db);
        if (in_child())
            machine_until_the_fault(progress, fault, 5 * cut);
        db = open_scratch("machining.db");
        EXPECT_EQUAL(db_claim(db), DB_OK);
        count = strtod(stored_value(db, DB_SIMULATED, "var.500"), NULL);
        CU_ASSERT(count >= progress->confirmed);
        EXPECT_NEAR(strtod(stored_value(db, DB_SIMULATED, "var.501"), NULL), count - 0.5, 0.5);
        if (fault == DISK_FULL)
            EXPECT_CONTAINS(progress->error, "the disk is full");
    }
    CU_ASSERT(count > 0);
    db_close(db);
}
