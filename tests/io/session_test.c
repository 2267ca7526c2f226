/* Sessions with a real board process and a real database. */
#include "core/data/key.h"
#include "db/datums.h"
#include "db/history.h"
#include "db/programs.h"
#include "io/session.h"
#include "tests/support/cable.h"
#include "tests/support/sessions.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <sqlite3.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

static struct db *open_db(const char *name)
{
    char error[DB_ERROR_SIZE];
    struct db *db = db_open(scratch_path(name), controls[0], error);

    if (!db)
        abort();
    return db;
}

static double stored(struct db *db, const char *name)
{
    static struct data data;

    EXPECT_EQUAL(db_load(db, DB_SIMULATED, &data), DB_OK);
    return data_get(&data, datum_of(name));
}

static void put(struct db *db, uint32_t number, const char *text)
{
    EXPECT_EQUAL(db_program_put(db, number, text, strlen(text)), DB_OK);
}

TEST(session, runs_stored_programs_and_the_next_session_starts_where_it_ended)
{
    struct db *db = open_db("runs.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});

    put(db, 1, "O0001\nG0 W-10.\nM98 P2\nM30\n");
    put(db, 2, "O0002\nG1 W-2.5 F500\nM99\n");
    run_to_rest(session, 1);
    EXPECT_EQUAL(z_mm(session), -12.5);
    EXPECT_EQUAL(stored(db, "state.position.z"), -12.5);
    CU_ASSERT(session_link(session)->simulated);
    CU_ASSERT(session_close(session));

    session = open_session((struct session_options){.db = db, .fast = true});
    EXPECT_EQUAL(z_mm(session), -12.5);
    session_close(session);
    db_close(db);
}

TEST(session, a_cycle_runs_the_text_as_it_is_at_its_start)
{
    struct db *db = open_db("stale.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});

    put(db, 1, "O0001\nG0 W-1.\nM30\n");
    run_to_rest(session, 1);
    put(db, 1, "O0001\nG0 W-2.\nM30\n");
    run_to_rest(session, 1);
    EXPECT_EQUAL(z_mm(session), -3);
    session_close(session);
    db_close(db);
}

TEST(session, a_set_value_is_stored_at_once_and_reaches_the_board)
{
    struct db *db = open_db("set.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});
    struct session_value one_bad[] = {{datum_of("work.g54.z"), 1}, {datum_of("offset.1.t"), 77}};

    CU_ASSERT(session_set(session, datum_of("work.g54.z"), -40));
    EXPECT_EQUAL(stored(db, "work.g54.z"), -40);
    CU_ASSERT(!session_set_all(session, one_bad, 2));
    EXPECT_CONTAINS(session_error(session), "offset.1.t");
    EXPECT_EQUAL(stored(db, "work.g54.z"), -40);
    put(db, 1, "O0001\nG54 G0 Z0\nM30\n");
    run_to_rest(session, 1);
    EXPECT_EQUAL(z_mm(session), -40);
    session_close(session);
    db_close(db);
}

TEST(session, a_passing_value_acts_outlasts_a_reload_and_is_never_stored)
{
    static struct data data;
    struct db *db = open_db("passing.db");

    data_init(&data, controls[0]);
    data_load(&data, datum_of("work.g54.z"), -7);

    struct session *session =
        open_session((struct session_options){.db = db, .data = &data, .fast = true});

    put(db, 1, "O0001\nG54 G0 X0 Z0\nM30\n");
    db_store(db, DB_SIMULATED, datum_of("work.g54.x"), -30);
    CU_ASSERT(session_reload(session));
    run_to_rest(session, 1);
    EXPECT_EQUAL(z_mm(session), -7);
    EXPECT_EQUAL(session_status(session)->machine.axis[AXIS_X], -15000000);
    session_close(session);
    EXPECT_EQUAL(stored(db, "work.g54.z"), 0);
    db_close(db);
}

TEST(session, a_change_from_the_board_does_not_undo_a_newer_one_from_the_panel)
{
    struct db *db = open_db("cross.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});

    give_command(session, command_make(COMMAND_LATCH, LATCH_BLOCK_SKIP, TURN_ON));
    usleep(100000);
    CU_ASSERT(session_set(session, datum_of("switch.skip"), 0));
    WAIT_FOR(session, session_link(session)->at_rest);
    CU_ASSERT(!status_latched(session_status(session), LATCH_BLOCK_SKIP));
    EXPECT_EQUAL(stored(db, "switch.skip"), 0);
    session_close(session);
    db_close(db);
}

TEST(session, an_alarm_is_repeated_until_it_is_stored_and_stored_once)
{
    struct db *db = open_db("alarm.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});
    struct db_alarm *alarms;
    size_t count;
    sqlite3 *other;

    sqlite3_open(db_path(db), &other);
    EXPECT_EQUAL(sqlite3_exec(other,
                              "CREATE TRIGGER full BEFORE INSERT ON alarm "
                              "BEGIN SELECT RAISE(FAIL, 'disk is full'); END",
                              NULL, NULL, NULL),
                 SQLITE_OK);
    put(db, 1, "O0001\nG0 W-1.\nG123\n");
    start_program(session, 1);
    WAIT_FOR(session, strstr(session_error(session), "disk is full") != NULL);
    sqlite3_exec(other, "DROP TRIGGER full", NULL, NULL, NULL);
    sqlite3_close(other);
    WAIT_FOR(session, session_link(session)->at_rest);
    EXPECT_EQUAL(db_alarm_list(db, &alarms, &count), DB_OK);
    CU_ASSERT_FATAL(count == 1);
    EXPECT_TEXT(alarms[0].code, session_status(session)->alarms[0].code);
    EXPECT_EQUAL(alarms[0].line, 3);
    free(alarms);
    session_close(session);
    db_close(db);
}

static struct session *start_slow_cut(struct session_options options)
{
    static const char text[] = "G1 W-100. F60\nM30\n";
    struct session *session = open_session(options);

    /* No pause of a busy test machine is to count as silence. */
    CU_ASSERT(session_set(session, datum_of("link.timeout"), 0));
    session_give_text(session, 1, text, strlen(text));
    start_program(session, 1);
    WAIT_FOR(session, session_status(session)->moving);
    return session;
}

TEST(session, a_pulled_cable_holds_until_a_new_cycle_start)
{
    struct cable cable;

    cable_open(&cable, true);

    struct session *session = start_slow_cut((struct session_options){.line = &cable.line});
    const struct status *status = session_status(session);
    struct command resume = command_start((struct place){1, 0, 1});

    CU_ASSERT(session_set(session, datum_of("link.timeout"), 250));
    WAIT_FOR(session, session_settled(session));
    cable.pulled = true;
    CU_ASSERT(session_command(session, &resume));
    WAIT_FOR(session, session_link(session)->state == SESSION_SILENT);
    CU_ASSERT(!session_command(session, &resume));
    CU_ASSERT(session_set(session, datum_of("link.timeout"), 0));
    cable.pulled = false;
    WAIT_FOR(session, session_settled(session) && !status->moving);
    EXPECT_EQUAL(status->run, RUN_HELD);
    CU_ASSERT(status->link_held);
    give_command(session, resume);
    WAIT_FOR(session, status->moving);
    CU_ASSERT(session_close(session));
}

TEST(session, closing_in_mid_cut_stops_the_machine_and_stores_where)
{
    struct db *db = open_db("close.db");
    struct session *session = start_slow_cut((struct session_options){.db = db});

    CU_ASSERT(!session_set(session, datum_of("param.22"), 1000));
    EXPECT_TEXT(session_error(session), refusal_text(REFUSAL_IN_CYCLE));
    WAIT_FOR(session, z_mm(session) < -0.01);

    double seen = z_mm(session);

    CU_ASSERT(session_close(session));
    CU_ASSERT(stored(db, "state.position.z") <= seen);
    db_close(db);
}

TEST(session, the_board_gets_its_text_while_the_caller_does_not_poll)
{
    struct db *db = open_db("busy.db");
    struct session *session = open_session((struct session_options){.db = db, .fast = true});

    put(db, 1, "O0001\nM98 P2\nM30\n");
    put(db, 2, "O0002\nG0 W-3.\nM99\n");
    start_program(session, 1);
    /* The second look is for a busy test machine. */
    for (int looks = 0; looks < 2 && session_status(session)->cycles_ended == 0; looks++) {
        usleep(looks == 0 ? 300000 : 10000000);
        session_poll(session);
    }
    EXPECT_EQUAL(z_mm(session), -3);
    session_close(session);
    db_close(db);
}

TEST(session, a_board_that_goes_is_reported_and_values_are_still_stored)
{
    struct db *db = open_db("gone.db");
    struct command hold = command_make(COMMAND_FEED_HOLD, 0, 0);
    struct pollfd socket[TRANSPORT_WATCH_MAX];
    struct cable cable;

    cable_open(&cable, false);

    struct session *session = open_session((struct session_options){.db = db, .line = &cable.line});

    cable.line.watch(&cable, false, socket);
    shutdown(socket[0].fd, SHUT_WR);
    WAIT_FOR(session, session_link(session)->state == SESSION_LOST);
    EXPECT_TEXT(session_error(session), "the board has gone");
    CU_ASSERT(!session_command(session, &hold));
    CU_ASSERT(session_set(session, datum_of("wear.1.z"), 0.25));
    EXPECT_EQUAL(stored(db, "wear.1.z"), 0.25);
    CU_ASSERT(!session_close(session));
    db_close(db);
}

TEST(session, samples_reach_their_file_when_standard_input_is_closed)
{
    const char *path = scratch_path("closed.csv"), *text = "G0 W-1.\nM30\n";
    int input = dup(STDIN_FILENO);

    close(STDIN_FILENO);

    struct session *session =
        open_session((struct session_options){.fast = true, .samples_path = path});

    session_give_text(session, 1, text, strlen(text));
    run_to_rest(session, 1);
    CU_ASSERT(session_close(session));
    dup2(input, STDIN_FILENO);
    close(input);
    EXPECT_CONTAINS(file_text(path), ",-1.000000000\n");
}
