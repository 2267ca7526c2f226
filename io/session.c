/* A session's life, and its dealings with the link. */
#include "io/device_line.h"
#include "io/session_state.h"
#include "io/sim_line.h"

#include <inttypes.h>
#include <poll.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE_MS = 10000, LOOK_MS = 100 };

bool session_fail(struct session *session, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(session->error, sizeof session->error, format, arguments);
    va_end(arguments);
    return false;
}

void session_order(struct session *session, enum order_kind kind, const struct wire_writer *body)
{
    link_order(session->link, session->connection, (uint8_t)kind, body);
    session->orders++;
    session->facts.at_rest = false;
}

static bool has_flag(const struct session *session, enum summary_flag flag)
{
    return (session->view.summary.flags & flag) != 0;
}

static bool is_loaded(const struct session *session)
{
    return session->view.connection == session->connection &&
           !number_before(session->view.summary.orders_taken, session->load_end);
}

bool session_settled(const struct session *session)
{
    return is_loaded(session) && session->view.summary.orders_taken == session->orders;
}

static enum session_link_state lose(struct session *session, const char *why)
{
    if (session->facts.state != SESSION_LOST)
        session_fail(session, "%s", why);
    return SESSION_LOST;
}

static bool says_simulated(const struct session *session)
{
    return (session->view.welcome.flags & WELCOME_SIMULATED) != 0;
}

/* A simulated board's position must never reach a real one, nor the other way round. */
static bool has_changed_kind(const struct session *session)
{
    return session->connection != 0 && session->view.connected &&
           says_simulated(session) != session->facts.simulated;
}

static enum session_link_state link_state(struct session *session)
{
    const struct link_view *view = &session->view;

    if (view->lost)
        return lose(session, "the board has gone");
    if (view->answered && view->welcome.version != PROTOCOL_VERSION) {
        session_fail(session,
                     "the board speaks version %" PRIu32 " of the link protocol, and this swarf "
                     "version %d: give it the firmware of this release",
                     view->welcome.version, PROTOCOL_VERSION);
        return SESSION_LOST;
    }
    if (has_changed_kind(session))
        return lose(session, "another kind of board is on the line now: start swarf again");
    if (is_loaded(session) && !has_flag(session, SUMMARY_READY))
        return lose(session, "the board does not know this control or some of its data: "
                             "give it the firmware of this release");
    if (view->silent)
        return SESSION_SILENT;
    return is_loaded(session) ? SESSION_CONNECTED : SESSION_LOADING;
}

static unsigned update_facts(struct session *session)
{
    const struct link_view *view = &session->view;
    struct session_link *facts = &session->facts;
    enum session_link_state before = facts->state;

    facts->state = link_state(session);
    facts->at_rest = session_settled(session) && has_flag(session, SUMMARY_AT_REST) &&
                     has_flag(session, SUMMARY_ALL_STORED);
    snprintf(facts->board_version, sizeof facts->board_version, "%s", view->welcome.release);
    facts->frames_sent = view->frames_sent;
    facts->frames_received = view->frames_received;
    facts->frames_damaged = view->frames_damaged;
    facts->frames_repeated = view->frames_repeated;
    if (facts->state == before)
        return 0;
    return facts->state == SESSION_LOST ? SESSION_NEWS_LINK | SESSION_NEWS_ERROR
                                        : SESSION_NEWS_LINK;
}

unsigned session_poll(struct session *session)
{
    struct link_view *view = &session->view;
    uint32_t reports = view->report_count, refused = view->summary.data_refused;
    bool was_loaded = is_loaded(session);
    unsigned news = 0;

    link_look(session->link, view);
    /* The first connection is loaded by session_open(); a later one follows a board's reset. */
    if (view->connected && session->connection != 0 && view->connection != session->connection &&
        !has_changed_kind(session)) {
        session->connection = view->connection;
        session->orders = 0;
        session->reset_untold = true;
        session_data_send(session, LOAD_KEEP | LOAD_AFTER_RESET);
    }
    if (is_loaded(session) && view->report_count != reports) {
        session->status = view->status;
        news |= SESSION_NEWS_STATUS;
    }
    if (was_loaded && is_loaded(session) && view->summary.data_refused != refused) {
        session_fail(session, "the board refused the value just entered, and keeps the old one");
        news |= SESSION_NEWS_ERROR;
    }
    if (session->reset_untold && is_loaded(session)) {
        session->reset_untold = false;
        session_fail(session, "the board was reset and has lost its position: home the machine");
        news |= SESSION_NEWS_ERROR;
    }
    news |= session_data_take_events(session);
    if (!session_data_follow_run(session))
        news |= SESSION_NEWS_ERROR;
    return news | update_facts(session);
}

unsigned session_wait(struct session *session, int timeout_ms)
{
    poll(&(struct pollfd){session_fd(session), POLLIN, 0}, 1, timeout_ms);
    return session_poll(session);
}

/* False if the board goes, or takes no order for PATIENCE_MS, first. */
static bool wait_until(struct session *session, bool (*done)(const struct session *))
{
    uint32_t since_ms = link_now_ms();

    while (session->facts.state != SESSION_LOST && !done(session)) {
        uint32_t taken = session->view.summary.orders_taken;

        if (link_now_ms() - since_ms >= PATIENCE_MS)
            return false;
        session_wait(session, LOOK_MS);
        if (session->view.summary.orders_taken != taken)
            since_ms = link_now_ms();
    }
    return session->facts.state != SESSION_LOST;
}

static bool is_connected(const struct session *session)
{
    return session->view.connected;
}

static bool explain_no_answer(struct session *session)
{
    if (session->facts.state == SESSION_LOST)
        return false;
    if (session->view.answered && !session->view.connected)
        return session_fail(session, "the board is in use by another terminal: close that one");
    if (session->view.frames_damaged > 0 && !session->view.answered)
        return session_fail(session,
                            "the board does not answer, but something on the line sends "
                            "noise: check the baud rate, and that it has swarf's firmware");
    return session_fail(session, "the board does not answer: check its power, its cable and the "
                                 "baud rate, and that it has swarf's firmware");
}

static bool open_line(struct session *session, const struct session_options *options)
{
    const char *board = options->board ? options->board : "sim";

    if (options->line) {
        session->line = *options->line;
        return true;
    }
    if (strcmp(board, "sim") == 0)
        return sim_line_open(&session->line, options->simulator, !options->fast,
                             options->samples_path, session->error, sizeof session->error);
    _Static_assert((int)SESSION_ERROR_SIZE >= (int)TRANSPORT_ERROR_SIZE, "it writes the error");
    if (options->samples_path)
        return session_fail(session, "--samples needs --board sim");
    return device_line_open(&session->line, board, session->error);
}

static bool start_link(struct session *session)
{
    _Static_assert((int)SESSION_ERROR_SIZE >= (int)DB_ERROR_SIZE, "db_open() writes the error");
    if (session->db) {
        session->link_db = db_open(db_path(session->db), db_control(session->db), session->error);
        if (!session->link_db)
            return false;
    }
    session->texts = texts_new();
    if (session->texts)
        session->link = link_start(session->line, session->texts, session->link_db);
    return session->link || session_fail(session, "cannot start the link: out of resources");
}

/* Which position is the stored one depends on what the board says that it is. */
static bool load_board(struct session *session, const struct session_options *options)
{
    if (!wait_until(session, is_connected))
        return explain_no_answer(session);
    session->facts.simulated = says_simulated(session);
    if (!session_data_open(session, options->control, options->data))
        return false;
    session->connection = session->view.connection;
    session_data_send(session, LOAD_KEEP);
    return wait_until(session, is_loaded) || explain_no_answer(session);
}

static bool release(struct session *session)
{
    if (session->link)
        link_stop(session->link);

    bool closed = !session->line.close || session->line.close(session->line.context);

    db_close(session->link_db);
    texts_free(session->texts);
    free(session->passing.entries);
    free(session->sent.entries);
    free(session);
    return closed;
}

struct session *session_open(const struct session_options *options, char error[SESSION_ERROR_SIZE])
{
    struct session *session = calloc(1, sizeof *session);

    if (!session) {
        snprintf(error, SESSION_ERROR_SIZE, "out of memory");
        return NULL;
    }
    session->db = options->db;
    if (open_line(session, options) && start_link(session) && load_board(session, options))
        return session;
    memcpy(error, session->error, SESSION_ERROR_SIZE);
    release(session);
    return NULL;
}

static bool has_stopped(const struct session *session)
{
    return session_settled(session) && !status_in_motion(&session->status) &&
           has_flag(session, SUMMARY_ALL_STORED);
}

static bool bring_to_rest(struct session *session)
{
    struct command reset = command_make(COMMAND_RESET, 0, 0);

    if (session->facts.at_rest)
        return true;
    /* Any order brings a report from after this moment. */
    session_program_changed(session, PROGRAM_MDI);
    if (session->facts.state == SESSION_SILENT || !wait_until(session, session_settled))
        return false;
    if (status_in_motion(&session->status))
        session_command(session, &reset);
    return wait_until(session, has_stopped);
}

bool session_close(struct session *session)
{
    if (!session)
        return true;

    bool stored = bring_to_rest(session);

    return release(session) && stored;
}

int session_fd(const struct session *session)
{
    return link_fd(session->link);
}

const char *session_error(const struct session *session)
{
    return session->error;
}

const struct status *session_status(const struct session *session)
{
    return &session->status;
}

const struct data *session_data(const struct session *session)
{
    return &session->data;
}

struct db *session_db(const struct session *session)
{
    return session->db;
}

const struct session_link *session_link(const struct session *session)
{
    return &session->facts;
}

/* Another process may have changed a program, so each cycle starts from what is stored now. The
 * main program, which may be large, is read here rather than on the link's thread. */
static bool renew_texts(struct session *session, uint32_t program)
{
    session_program_changed(session, PROGRAM_NONE);
    return session_hold_program(session, program);
}

bool session_command(struct session *session, const struct command *command)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};
    enum session_link_state state = session->facts.state;

    if (state == SESSION_LOST || session->view.connection != session->connection ||
        (state == SESSION_SILENT && !command_is_stop(command)))
        return session_fail(session, "the board is not connected");
    if (command->kind == COMMAND_CYCLE_START && session->status.run == RUN_IDLE) {
        if (!renew_texts(session, (uint32_t)command->argument[0]))
            return false;
        session_data_begin_run(session, (struct place){(uint32_t)command->argument[0],
                                                       (uint32_t)command->argument[1], 1});
    }
    wire_put_count(&body, session->view.summary.silences);
    command_put(&body, command);
    session_order(session, ORDER_COMMAND, &body);
    return true;
}

bool session_reload(struct session *session)
{
    if (!session_data_read(session))
        return false;
    session_data_send(session, 0);
    update_facts(session);
    return true;
}
