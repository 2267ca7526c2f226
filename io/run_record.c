#include "io/run_record.h"

#include "db/memories.h"
#include "db/programs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* A record is stored as premises. A change is two of them, and one more kind holds the figures. */
enum { FIGURE = 255, SAVE_EVERY_MS = 1000 };

static const size_t figures[] = {
    offsetof(struct run_record, broken),
    offsetof(struct run_record, knows_position),
    offsetof(struct run_record, knows_ops),
    offsetof(struct run_record, overflowed),
    offsetof(struct run_record, ops),
    offsetof(struct run_record, place.program),
    offsetof(struct run_record, place.line),
    offsetof(struct run_record, revision),
    offsetof(struct run_record, beginning.barring_code),
};

enum {
    TEXT_SIZE =
        (COUNT_OF(figures) + BEGINNING_MAX + (size_t)2 * RUN_CHANGES_MAX) * PREMISE_BYTES + 1
};

static void add(struct beginning *beginning, enum premise_kind kind, int axis, double value)
{
    beginning->premises[beginning->count++] =
        (struct premise){{(uint8_t)kind, 0, (uint16_t)axis}, value};
}

/* The other groups hold figures that the status does not show. */
static void add_codes(struct beginning *beginning, const struct data *data,
                      const struct modal *modal)
{
    static const uint8_t plain[] = {GROUP_MOTION,     GROUP_PLANE,     GROUP_DISTANCE,
                                    GROUP_SPEED_MODE, GROUP_FEED_MODE, GROUP_LENGTH,
                                    GROUP_RETURN,     GROUP_PATH_MODE, GROUP_ZONE};

    for (int group = 0; group < GROUP_COUNT; group++) {
        const struct gcode *code = language_find_g(data->control->language, modal->code[group]);

        if (!code || group == GROUP_WORK || group == GROUP_UNIT)
            continue;
        if (memchr(plain, group, sizeof plain))
            add(beginning, PREMISE_CODE, 0, code->number);
        else if (code->mode != MODE_OFF)
            beginning->barring_code = code->number;
    }
}

void beginning_take(struct beginning *beginning, const struct data *data,
                    const struct status *status)
{
    const struct modal *modal = &status->modal;

    *beginning = (struct beginning){0};
    add_codes(beginning, data, modal);
    add(beginning, PREMISE_WORK_SYSTEM, 0,
        data_get(data, (struct datum){DATUM_STATE, STATE_WORK_SYSTEM, 0}));
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        add(beginning, PREMISE_POSITION, axis,
            (double)(status->absolute.axis[axis] + modal->origin.axis[axis]));
        add(beginning, PREMISE_TOOL_SHIFT, axis, (double)modal->tool_shift.axis[axis]);
    }
    add(beginning, PREMISE_FEED, 0, round(modal->feed * 1e6) / 1e6);
    add(beginning, PREMISE_RPM, 0, modal->spindle_rpm);
    add(beginning, PREMISE_SURFACE_SPEED, 0, modal->surface_m_per_min);
    add(beginning, PREMISE_RPM_LIMIT, 0, modal->spindle_limit_rpm);
    add(beginning, PREMISE_TOOL, 0, modal->tool);
    add(beginning, PREMISE_OFFSET_NUMBER, 0, modal->offset_number);
    add(beginning, PREMISE_RADIUS_NUMBER, 0, modal->radius_number);
    add(beginning, PREMISE_OUTPUTS, 0, modal->outputs);
    add(beginning, PREMISE_LOADED_TOOL, 0, status->tool);
    add(beginning, PREMISE_SPINDLE, 0, status->spindle_direction);
}

static void name_of(enum db_board board, uint32_t program, char name[DB_MEMORY_NAME_SIZE])
{
    snprintf(name, DB_MEMORY_NAME_SIZE, "run.%s.%u", board == DB_REAL ? "real" : "simulated",
             program);
}

static char *put(char *text, struct datum what, double value)
{
    premise_write(&(struct premise){what, value}, text);
    return text + PREMISE_BYTES;
}

enum db_status run_record_store(struct db *db, enum db_board board, const struct run_record *record)
{
    char name[DB_MEMORY_NAME_SIZE], text[TEXT_SIZE];
    char *end = text;

    for (size_t i = 0; i < COUNT_OF(figures); i++) {
        uint32_t figure;

        memcpy(&figure, (const char *)record + figures[i], sizeof figure);
        end = put(end, (struct datum){FIGURE, 0, (uint16_t)i}, figure);
    }
    for (size_t i = 0; i < record->beginning.count; i++)
        end = put(end, record->beginning.premises[i].what, record->beginning.premises[i].value);
    for (size_t i = 0; i < record->change_count; i++) {
        end = put(end, record->changes[i].datum, record->changes[i].before);
        end = put(end, record->changes[i].datum, record->changes[i].after);
    }
    *end = '\0';
    name_of(board, record->program, name);
    return db_remember(db, name, record->broken ? text : "");
}

static struct run_change *find_change(struct run_record *record, struct datum datum)
{
    for (size_t i = 0; i < record->change_count; i++)
        if (memcmp(&record->changes[i].datum, &datum, sizeof datum) == 0)
            return &record->changes[i];
    return NULL;
}

static void note_change(struct run_record *record, struct run_change change)
{
    struct run_change *known = find_change(record, change.datum);

    if (known)
        known->after = change.after;
    else if (record->change_count < RUN_CHANGES_MAX)
        record->changes[record->change_count++] = change;
    else
        record->overflowed = true;
}

static void take(struct run_record *record, struct premise premise)
{
    struct beginning *beginning = &record->beginning;

    if (premise.what.kind < PREMISE_PROGRAM) {
        note_change(record, (struct run_change){premise.what, premise.value, premise.value});
    } else if (premise.what.kind != FIGURE && beginning->count < BEGINNING_MAX) {
        beginning->premises[beginning->count++] = premise;
    } else if (premise.what.kind == FIGURE && premise.what.number < COUNT_OF(figures)) {
        uint32_t figure = (uint32_t)fmin(fmax(premise.value, 0), UINT32_MAX);

        memcpy((char *)record + figures[premise.what.number], &figure, sizeof figure);
    }
}

bool run_record_load(struct db *db, enum db_board board, uint32_t program,
                     struct run_record *record)
{
    char name[DB_MEMORY_NAME_SIZE], text[TEXT_SIZE] = "";
    struct premise premise;

    *record = (struct run_record){.program = program};
    name_of(board, program, name);
    db_recall(db, name, text, sizeof text);
    for (const char *line = text; *line && !record->overflowed; line += PREMISE_BYTES) {
        if (strnlen(line, PREMISE_BYTES) == PREMISE_BYTES && premise_read(line, &premise))
            take(record, premise);
        else
            record->overflowed = true;
    }
    return record->broken;
}

/* A power cut would take these with it. */
static void note_passing_variables(struct run_record *record, const struct data *data)
{
    struct datum datum;

    for (size_t i = 0; data_nth(data->control, i, &datum); i++) {
        if (datum.kind != DATUM_VARIABLE || data_is_kept(data->control, datum))
            continue;

        double value = data_get(data, datum);

        if (!run_same_value(value, data_factory(data->control, datum)))
            note_change(record, (struct run_change){datum, value, value});
    }
}

void run_recorder_begin(struct run_recorder *recorder, struct db *db, enum db_board board,
                        struct place start, const struct data *data, const struct status *status)
{
    struct run_record *record = &recorder->record;
    bool searches = start.line == 0, from_top = !searches && start.offset == 0;

    recorder->open = start.program <= DB_PROGRAM_NUMBER_MAX;
    recorder->unsaved = false;
    recorder->cycles_ended = status->cycles_ended;
    recorder->run = RUN_IDLE;
    recorder->saved_ms = 0;
    if (!recorder->open)
        return;
    if (from_top || !run_record_load(db, board, start.program, record)) {
        *record = (struct run_record){.program = start.program, .place.program = start.program};
        record->knows_position = from_top && !status_latched(status, LATCH_MACHINE_LOCK) &&
                                 (data_axes(data) & ~status->referenced) == 0;
        beginning_take(&record->beginning, data, status);
        note_passing_variables(record, data);
    }
    record->broken = true;
    record->knows_ops = from_top || searches;
}

void run_recorder_change(struct run_recorder *recorder, const struct control *control,
                         struct run_change change)
{
    struct datum datum = change.datum;
    bool is_shift = datum.kind == DATUM_STATE && datum.field == STATE_SHIFT;
    bool running = recorder->run != RUN_IDLE;

    /* The position, the counters and the tools' wear are facts, which no replay takes back. */
    if (!recorder->open || run_same_value(change.before, change.after) ||
        (datum.kind == DATUM_STATE && !is_shift) || datum.kind == DATUM_TOOL_LIFE)
        return;
    recorder->unsaved |=
        !running || data_is_kept(control, datum) || !find_change(&recorder->record, datum);
    note_change(&recorder->record, change);
}

static bool has_moved_on(const struct run_recorder *recorder, const struct status *status)
{
    bool ended = status->cycles_ended != recorder->cycles_ended;

    if (status->main_program != recorder->record.program || !status->ops ||
        (status->run == RUN_IDLE && !ended))
        return false;
    if (status->run != recorder->run || status->ops != recorder->record.ops)
        return status->run != RUN_RUNNING || status->run != recorder->run ||
               status->clock_ms - recorder->saved_ms >= SAVE_EVERY_MS;
    return status->run == RUN_IDLE && !recorder->saved_ms;
}

enum db_status run_recorder_follow(struct run_recorder *recorder, struct db *db,
                                   enum db_board board, const struct status *status)
{
    struct run_record *record = &recorder->record;
    struct db_program program = {0};

    if (recorder->open && has_moved_on(recorder, status)) {
        db_program_find(db, status->place.program, &program);
        record->revision = (uint32_t)program.revision;
        record->place = status->place;
        record->ops = status->ops;
        record->broken = status->run != RUN_IDLE ||
                         (status->cycle_end != END_DONE && status->cycle_end != END_REWIND);
        recorder->run = status->run;
        recorder->saved_ms = status->clock_ms;
        recorder->unsaved = true;
    }
    if (!recorder->unsaved)
        return DB_OK;
    recorder->unsaved = false;
    return run_record_store(db, board, record);
}
