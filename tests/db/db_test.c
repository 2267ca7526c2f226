#include "db/history.h"
#include "db/memories.h"
#include "db/programs.h"
#include "tests/db/fixture.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *refusal(const char *path, const struct control *control)
{
    static char error[DB_ERROR_SIZE];
    struct db *db = db_open(path, control, error);

    if (!db)
        return error;
    db_close(db);
    return "it opened";
}

TEST(db, values_outlast_the_handle)
{
    struct db *db = open_scratch("values.db");

    CU_ASSERT(db_is_new(db));
    put_key(db, DB_SIMULATED, "offset.1.x=-12.345");
    put_key(db, DB_SIMULATED, "m.ignore=7,77,777");
    put_key(db, DB_SIMULATED, "var.500=0.125");
    put_key(db, DB_SIMULATED, "var.501=3");
    put_key(db, DB_SIMULATED, "var.501=");
    put_key(db, DB_SIMULATED, "var.100=5");
    db_close(db);
    db = open_scratch("values.db");
    CU_ASSERT(!db_is_new(db));
    EXPECT_TEXT(stored_value(db, DB_REAL, "offset.1.x"), "-12.345");
    EXPECT_TEXT(stored_value(db, DB_REAL, "m.ignore"), "7,77,777");
    EXPECT_TEXT(stored_value(db, DB_REAL, "var.500"), "0.125");
    EXPECT_TEXT(stored_value(db, DB_REAL, "var.501"), "");
    EXPECT_TEXT(stored_value(db, DB_REAL, "var.100"), "");
    db_close(db);
}

TEST(db, practice_leaves_the_real_state_alone)
{
    struct db *db = open_scratch("state.db");

    put_key(db, DB_REAL, "state.position.z=-120.5");
    put_key(db, DB_SIMULATED, "state.position.z=-3");
    put_key(db, DB_SIMULATED, "state.parts=9");
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.position.z"), "-120.5");
    EXPECT_TEXT(stored_value(db, DB_REAL, "state.parts"), "0");
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "state.position.z"), "-3");
    db_close(db);
}

TEST(db, a_refused_value_undoes_its_transaction)
{
    struct db *db = open_scratch("undo.db");
    struct datum x = {DATUM_OFFSET, OFFSET_X, 1}, z = {DATUM_OFFSET, OFFSET_Z, 1};

    EXPECT_EQUAL(db_begin(db), DB_OK);
    EXPECT_EQUAL(db_store(db, DB_SIMULATED, x, 5), DB_OK);
    EXPECT_EQUAL(db_end(db, db_store(db, DB_SIMULATED, z, 1e12)), DB_REFUSED);
    EXPECT_CONTAINS(db_error(db), "offset.1.z");
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "offset.1.x"), "0");
    db_close(db);
}

TEST(db, a_bit_set_for_one_run_is_not_stored_with_its_neighbour)
{
    struct db *db = open_scratch("passing.db");
    struct datum byte = {DATUM_PARAMETER, BANK_BITS, 4};

    put_key(db, DB_SIMULATED, "bits.4=01000000");
    EXPECT_EQUAL(db_note_passing(db, byte, 0x40, 0x60), DB_OK);
    EXPECT_EQUAL(db_store(db, DB_SIMULATED, byte, 0x61), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "bits.4"), "01000001");
    /* Once the operator has changed that bit too, it is theirs. */
    EXPECT_EQUAL(db_store(db, DB_SIMULATED, byte, 0x41), DB_OK);
    EXPECT_EQUAL(db_store(db, DB_SIMULATED, byte, 0x61), DB_OK);
    EXPECT_TEXT(stored_value(db, DB_SIMULATED, "bits.4"), "01100001");
    db_close(db);
}

TEST(db, files_it_cannot_use_are_refused_and_left_alone)
{
    static const char prose[] = "These are someone's notes, and not a database of any kind.\n";
    const char *notes = scratch_file("notes.db", prose), *path = scratch_path("refused.db");
    struct control other = *controls[0];

    EXPECT_CONTAINS(refusal(notes, NULL), "not a swarf database");
    EXPECT_TEXT(file_text(notes), prose);
    EXPECT_CONTAINS(refusal(scratch_path("no/folder.db"), NULL), "No such file");
    tamper(scratch_path("foreign.db"), "CREATE TABLE recipes (name)");
    EXPECT_CONTAINS(refusal(scratch_path("foreign.db"), NULL), "another program's");
    db_close(open_scratch("refused.db"));
    other.id = "other";
    EXPECT_CONTAINS(refusal(path, &other), "belongs to control c1000t, not other");
    tamper(path, "PRAGMA user_version = 999");
    EXPECT_CONTAINS(refusal(path, NULL), "newer swarf");
}

TEST(db, a_bad_stored_value_is_named_and_never_defaulted)
{
    struct db *db = open_scratch("bad-value.db");
    struct data data;

    tamper(db_path(db), "INSERT INTO datum VALUES ('data', 'param.22', '-5')");
    EXPECT_EQUAL(db_load(db, DB_SIMULATED, &data), DB_FAILED);
    EXPECT_CONTAINS(db_error(db), "param.22");
    db_close(db);
}

TEST(db, a_changed_digit_in_a_stored_program_is_never_served)
{
    struct db *db = open_scratch("rot.db");

    put_program(db, 1, "G0 X10.\n");
    tamper(db_path(db), "UPDATE piece_text SET bytes = CAST(replace(bytes, '1', '7') AS BLOB)");
    EXPECT_CONTAINS(stored_text(db, 1), "the database is damaged");
    db_close(db);
}

TEST(db, a_damaged_page_is_found_before_the_machine_is_taken)
{
    static const char noise[512] = "noise";
    struct db *db = open_scratch("page.db");

    db_close(db);

    FILE *file = fopen(scratch_path("page.db"), "r+b");

    fseek(file, 2 * 4096L, SEEK_SET);
    fwrite(noise, 1, sizeof noise, file);
    fclose(file);
    db = open_scratch("page.db");
    EXPECT_EQUAL(db_claim(db), DB_FAILED);
    EXPECT_CONTAINS(db_error(db), "the database is damaged");
    db_close(db);
}

TEST(db, a_read_only_folder_is_named_as_the_cause)
{
    const char *folder = scratch_path("sealed"), *old = scratch_path("sealed/old.db");
    const char *absent = scratch_path("sealed/new.db");
    enum { NOBODY = 65534 };
    int status = 0;

    mkdir(folder, 0755);
    db_close(open_scratch("sealed/old.db"));
    chmod(scratch_path("."), 0711);
    chmod(folder, 0555);

    pid_t child = fork();

    /* Permissions do not bind root. */
    if (child == 0)
        _exit((geteuid() == 0 && setuid(NOBODY) != 0) ||
              !strstr(refusal(old, NULL), "folder is read-only") ||
              !strstr(refusal(absent, NULL), "folder is read-only"));
    waitpid(child, &status, 0);
    EXPECT_EQUAL(status, 0);
    chmod(folder, 0755);
}

TEST(db, the_history_keeps_the_newest)
{
    struct db *db = open_scratch("history.db");
    struct db_alarm alarm = {.code = "010", .text = "'); DROP TABLE alarm; --"}, *alarms = NULL;
    size_t count = 0;

    EXPECT_EQUAL(db_begin(db), DB_OK);
    for (alarm.line = 1; alarm.line <= DB_ALARMS_MAX + 5; alarm.line++)
        db_alarm_add(db, &alarm);
    EXPECT_EQUAL(db_end(db, DB_OK), DB_OK);
    EXPECT_EQUAL(db_alarm_list(db, &alarms, &count), DB_OK);
    EXPECT_EQUAL(count, DB_ALARMS_MAX);
    EXPECT_EQUAL(alarms[0].line, DB_ALARMS_MAX + 5);
    EXPECT_EQUAL(alarms[DB_ALARMS_MAX - 1].line, 6);
    EXPECT_TEXT(alarms[0].text, alarm.text);
    free(alarms);
    db_close(db);
}

TEST(db, memories_come_back)
{
    struct db *db = open_scratch("memories.db");
    char text[8];

    EXPECT_EQUAL(db_recall(db, "mdi", text, sizeof text), DB_MISSING);
    EXPECT_EQUAL(db_remember(db, "mdi", "G0 X1\nM30\n"), DB_OK);
    EXPECT_EQUAL(db_recall(db, "mdi", text, sizeof text), DB_OK);
    EXPECT_TEXT(text, "G0 X1\nM");
    EXPECT_EQUAL(db_remember(db, "a=b", ""), DB_REFUSED);
    db_close(db);
}

/* Types one character at a time, and says so after each. */
static void type_until_killed(int confirmations)
{
    struct db *db = open_scratch("killed.db");

    for (size_t size = strlen(stored_text(db, 1));; size++)
        if (db_program_splice(db, 1, size, 0, "X", 1) != DB_OK || write(confirmations, "", 1) != 1)
            _exit(1);
}

static size_t confirmed_before_a_kill(size_t least)
{
    size_t confirmed = 0;
    int ends[2];
    char byte;

    if (pipe(ends) != 0)
        abort();

    pid_t child = fork();

    if (child < 0)
        abort();
    if (child == 0)
        type_until_killed(ends[1]);
    close(ends[1]);
    while (read(ends[0], &byte, 1) == 1)
        if (++confirmed == least)
            kill(child, SIGKILL);
    close(ends[0]);
    waitpid(child, NULL, 0);
    CU_ASSERT(confirmed >= least);
    return confirmed;
}

TEST(db, what_was_confirmed_survives_a_kill)
{
    struct db *db = open_scratch("killed.db");
    size_t size = 0;

    put_program(db, 1, "");
    for (size_t round = 1; round <= 5; round++) {
        db_close(db);

        size_t confirmed = size + confirmed_before_a_kill(3 * round);

        db = open_scratch("killed.db");
        size = strspn(stored_text(db, 1), "X");
        CU_ASSERT(size == confirmed || size == confirmed + 1);
    }
    db_close(db);
}
