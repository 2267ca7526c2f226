/* A session's data: kept the same in memory, in the database and on the board. */
#include "core/data/key.h"
#include "db/changes.h"
#include "db/datums.h"
#include "db/history.h"
#include "io/session_state.h"

#include <stdlib.h>
#include <string.h>
#include <time.h>

static struct noted_datum *find_note(const struct datum_notes *notes, struct datum datum)
{
    for (size_t i = 0; i < notes->count; i++)
        if (memcmp(&notes->entries[i].datum, &datum, sizeof datum) == 0)
            return &notes->entries[i];
    return NULL;
}

static bool add_note(struct session *session, struct datum_notes *notes, struct noted_datum note)
{
    struct noted_datum *entry = find_note(notes, note.datum);

    if (!entry) {
        entry = reallocarray(notes->entries, notes->count + 1, sizeof *entry);
        if (!entry)
            return session_fail(session, "out of memory");
        notes->entries = entry;
        entry += notes->count++;
    }
    *entry = note;
    return true;
}

static void drop_note(struct datum_notes *notes, struct datum datum)
{
    struct noted_datum *entry = find_note(notes, datum);

    if (entry)
        *entry = notes->entries[--notes->count];
}

static enum db_board board_kind(const struct session *session)
{
    return session->facts.simulated ? DB_SIMULATED : DB_REAL;
}

static bool db_done(struct session *session, enum db_status status)
{
    return status == DB_OK || session_fail(session, "%s", db_error(session->db));
}

bool session_data_read(struct session *session)
{
    struct data *data = malloc(sizeof *data);

    if (!data)
        return session_fail(session, "out of memory");
    data_init(data, session->data.control);

    bool read = !session->db || db_done(session, db_load(session->db, board_kind(session), data));

    for (size_t i = 0; i < session->passing.count; i++)
        data_load(data, session->passing.entries[i].datum, session->passing.entries[i].value);
    if (read)
        session->data = *data;
    free(data);
    return read;
}

bool session_data_open(struct session *session, const struct control *control,
                       const struct data *wanted)
{
    struct datum datum;

    session->data.control = control;
    if (!session_data_read(session))
        return false;
    for (size_t i = 0; wanted && data_nth(control, i, &datum); i++) {
        double stored = data_get(&session->data, datum), value = data_get(wanted, datum);

        if (run_same_value(value, stored))
            continue;
        data_load(&session->data, datum, value);
        if (!add_note(session, &session->passing, (struct noted_datum){datum, value, 0}))
            return false;
    }
    return true;
}

static void send_datum(struct session *session, struct datum datum)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};

    datum_put(&body, datum, data_get(&session->data, datum));
    session_order(session, ORDER_DATUM, &body);
}

/* LOAD empties the tables, in every release. Other factory values may differ between releases, and
 * the board answers a state datum with its own, so those are always sent. */
static bool goes_without_saying(const struct data *data, struct datum datum)
{
    return datum.kind != DATUM_PARAMETER && datum.kind != DATUM_OWN && datum.kind != DATUM_STATE &&
           run_same_value(data_get(data, datum), data_factory(data->control, datum));
}

void session_data_send(struct session *session, uint8_t flags)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};
    struct datum datum;

    wire_put_text(&body, session->data.control->id);
    wire_put_byte(&body, flags);
    session_order(session, ORDER_LOAD, &body);
    for (size_t i = 0; data_nth(session->data.control, i, &datum); i++)
        if (!goes_without_saying(&session->data, datum))
            send_datum(session, datum);
    session_program_changed(session, PROGRAM_NONE);
    body.length = 0;
    session_order(session, ORDER_LOADED, &body);
    session->load_end = session->orders;
    session->sent.count = 0;
}

/* A change that crossed a newer value on its way here has since been overwritten on the board. */
static bool is_overtaken(const struct session *session, struct datum datum, uint32_t orders_taken)
{
    const struct noted_datum *sent = find_note(&session->sent, datum);

    return number_before(orders_taken, session->load_end) ||
           (sent && !number_before(sent->order, orders_taken));
}

static enum db_status take_datum(struct session *session, struct wire_reader body)
{
    uint32_t orders_taken = (uint32_t)wire_count(&body);
    struct datum datum;
    double value = datum_read(&body, &datum);
    struct run_change change = {datum, data_get(&session->data, datum), value};

    if (is_overtaken(session, datum, orders_taken) ||
        data_load(&session->data, datum, value) != DATA_OK || !session->db)
        return DB_OK;
    run_recorder_change(&session->recorder, session->data.control, change);
    if (find_note(&session->passing, datum))
        return DB_OK;
    db_changes_by(session->db, DB_BY_PROGRAM);

    enum db_status status = db_store(session->db, board_kind(session), datum, value);

    db_changes_by(session->db, DB_BY_PANEL);
    return status;
}

static enum db_status take_alarm(struct session *session, struct wire_reader body)
{
    struct alarm_report report = {0};

    alarm_report_read(&body, &report);
    if (report.place.program == PROGRAM_PROBE) /* its text is not kept */
        report.place = (struct place){.program = PROGRAM_NONE};

    struct db_alarm alarm = {
        .time_s = time(NULL), .program = report.place.program, .line = report.place.line};

    memcpy(alarm.code, report.code, sizeof alarm.code);
    memcpy(alarm.text, report.text, sizeof alarm.text);
    return session->db ? db_alarm_add(session->db, &alarm) : DB_OK;
}

static enum db_status follow_run(struct session *session)
{
    return run_recorder_follow(&session->recorder, session->db, board_kind(session),
                               &session->status);
}

bool session_data_follow_run(struct session *session)
{
    return !session->db || db_done(session, follow_run(session));
}

void session_data_begin_run(struct session *session, struct place start)
{
    if (start.program == PROGRAM_RESTART)
        start = (struct place){session->restart_program, 0, 0};
    if (session->db && start.program != PROGRAM_NONE)
        run_recorder_begin(&session->recorder, session->db, board_kind(session), start,
                           &session->data, &session->status);
}

bool session_broken_run(struct session *session, uint32_t program, struct run_record *record)
{
    return session->db && run_record_load(session->db, board_kind(session), program, record);
}

bool session_forget_run(struct session *session, uint32_t program)
{
    session->recorder.open = false;
    return !session->db ||
           db_done(session, run_record_store(session->db, board_kind(session),
                                             &(struct run_record){.program = program}));
}

unsigned session_data_take_events(struct session *session)
{
    struct inbox *events = &session->view.events;
    struct record event;
    unsigned news = 0;

    if (!inbox_peek(events, &event))
        return 0;

    enum db_status status = session->db ? db_begin(session->db) : DB_OK;

    for (; status == DB_OK && inbox_peek(events, &event); inbox_drop(events)) {
        if (event.kind == EVENT_DATUM) {
            status = take_datum(session, event.body);
            news |= SESSION_NEWS_DATA;
        } else if (event.kind == EVENT_ALARM) {
            status = take_alarm(session, event.body);
            news |= SESSION_NEWS_ALARM;
        }
    }
    if (session->db && status == DB_OK)
        status = follow_run(session);
    if (session->db && !db_done(session, db_end(session->db, status)))
        return news | SESSION_NEWS_ERROR;
    link_stored(session->link, session->connection, events->next);
    return news;
}

/* A change in the making: the data as it will be, and what has to be stored and sent. */
struct change {
    struct data data;
    struct datum_notes datums;
};

static struct change *begin_change(struct session *session)
{
    struct change *change = calloc(1, sizeof *change);

    if (change)
        change->data = session->data;
    else
        session_fail(session, "out of memory");
    return change;
}

static bool refuse(struct session *session, struct datum datum, const char *why)
{
    char name[KEY_NAME_SIZE];

    key_name(session->data.control, key_of(datum), name);
    return session_fail(session, "%s: %s", name, why);
}

static bool include(struct session *session, struct change *change, struct datum datum)
{
    enum refusal refusal = status_change_refusal(&session->status, datum);

    if (refusal != REFUSAL_NONE)
        return session_fail(session, "%s", refusal_text(refusal));
    return add_note(session, &change->datums, (struct noted_datum){.datum = datum});
}

static bool store_change(struct session *session, const struct change *change)
{
    enum db_status status = db_begin(session->db);

    for (size_t i = 0; status == DB_OK && i < change->datums.count; i++) {
        struct datum datum = change->datums.entries[i].datum;

        status = db_store(session->db, board_kind(session), datum, data_get(&change->data, datum));
    }
    return db_done(session, db_end(session->db, status));
}

static bool end_change(struct session *session, struct change *change, bool good)
{
    good = good && (!session->db || store_change(session, change));
    if (good)
        session->data = change->data;
    for (size_t i = 0; good && i < change->datums.count; i++) {
        struct datum datum = change->datums.entries[i].datum;

        drop_note(&session->passing, datum);
        add_note(session, &session->sent, (struct noted_datum){datum, 0, session->orders});
        send_datum(session, datum);
    }
    free(change->datums.entries);
    free(change);
    return good;
}

static bool change_value(struct session *session, struct change *change, struct session_value given)
{
    switch (data_set(&change->data, given.datum, given.value)) {
    case DATA_OK:
        /* The mark names it as the board will, if it goes by two names. */
        data_take_change(&change->data, &given.datum);
        return include(session, change, given.datum);
    case DATA_NO_SUCH:
        return session_fail(session, "this control stores no such value");
    case DATA_NOT_WHOLE:
        return refuse(session, given.datum, "the value must be a whole number");
    default:
        return refuse(session, given.datum, "the value is out of range");
    }
}

bool session_set_all(struct session *session, const struct session_value *values, size_t count)
{
    struct change *change = begin_change(session);
    bool good = true;

    if (!change)
        return false;
    for (size_t i = 0; good && i < count; i++)
        good = change_value(session, change, values[i]);
    return end_change(session, change, good);
}

bool session_set(struct session *session, struct datum datum, double value)
{
    return session_set_all(session, &(struct session_value){datum, value}, 1);
}

bool session_set_setting(struct session *session, int setting, double value)
{
    struct change *change = begin_change(session);
    struct datum datum;

    if (!change)
        return false;

    bool good = data_set_setting(&change->data, setting, value) == DATA_OK ||
                session_fail(session, "this setting cannot take that value");

    while (good && data_take_change(&change->data, &datum))
        good = include(session, change, datum);
    return end_change(session, change, good);
}
