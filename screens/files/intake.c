/* Stores what a transfer has brought: all of it or none, and nothing over old data unasked. */
#include "core/machine/status.h"
#include "io/program_import.h"
#include "io/session.h"
#include "screens/access.h"
#include "screens/files/files.h"
#include "screens/program/desk.h"
#include "screens/program/pages.h"
#include "screens/program/rules.h"

#include <stdio.h>
#include <stdlib.h>

bool intake_is_allowed(struct panel *panel, enum cargo cargo)
{
    static const struct {
        enum right right;
        int its_switch;
        enum fault fault;
    } guards[CARGO_COUNT] = {
        [CARGO_PROGRAMS] = {RIGHT_PROGRAMS, SETTING_PROGRAM_SWITCH, FAULT_PROGRAM_SWITCH_OFF},
        [CARGO_OFFSETS] = {RIGHT_OFFSETS, SETTING_NONE, FAULT_NONE},
        [CARGO_PARAMETERS] = {RIGHT_PARAMETERS, SETTING_PARAMETER_SWITCH,
                              FAULT_PARAMETER_SWITCH_OFF},
    };

    if (guards[cargo].its_switch != SETTING_NONE &&
        !data_flag(panel_data(panel), guards[cargo].its_switch)) {
        panel_fault(panel, guards[cargo].fault, "");
        return false;
    }
    return desk_is_idle(panel) && access_allows(panel, guards[cargo].right);
}

struct tally {
    size_t replaced, unchanged;
    uint32_t first, first_replaced;
    bool replaces_selection;
};

/* Says why, if one of them is protected. */
static bool count_up(struct panel *panel, const struct imported *results, size_t count,
                     struct tally *tally)
{
    tally->first = results[0].number;
    for (size_t i = 0; i < count; i++) {
        if (!rules_allow_change(panel, results[i].number))
            return false;
        tally->unchanged += results[i].outcome == IMPORT_UNCHANGED;
        if (results[i].outcome != IMPORT_REPLACED)
            continue;
        if (tally->replaced++ == 0)
            tally->first_replaced = results[i].number;
        tally->replaces_selection |= results[i].number == panel_program(panel);
    }
    return true;
}

/* Only an import tells which numbers it takes, so one that needs a question is undone. Returns
 * DB_EXISTS then; it has said why for any other failure. */
static enum db_status import(struct panel *panel, struct job *job, struct tally *tally)
{
    struct db *db = panel_db(panel);
    struct program_set *set = &job->programs;
    struct imported *results = calloc(set->count, sizeof *results);

    if (!results) {
        panel_refuse(panel, "Not stored: out of memory");
        return DB_FAILED;
    }

    enum db_status status = db_begin(db);
    const char *why = db_error(db);

    if (status == DB_OK) {
        status = program_import(db, set, (struct import_request){true, job->number}, results);
        why = set->error;
    }
    if (status != DB_OK) {
        panel_refuse(panel, "Not stored: %s", why);
        status = DB_FAILED;
    } else if (!count_up(panel, results, set->count, tally)) {
        status = DB_REFUSED;
    } else if (tally->replaced > 0 && !job->asked) {
        status = DB_EXISTS;
    }
    free(results);
    if (db_end(db, status) == DB_OK || status != DB_OK)
        return status;
    panel_refuse(panel, "Not stored: %s", db_error(db));
    return DB_FAILED;
}

static void announce(struct panel *panel, const struct job *job, const struct tally *tally)
{
    struct desk *desk = panel_memory_of(panel, &program_content_page);
    size_t count = job->programs.count;
    char what[ENTRY_SIZE];

    session_program_changed(panel_session(panel), PROGRAM_NONE);
    desk->listed = false;
    if (tally->replaces_selection)
        document_open(panel, &desk->selected, desk->selection);
    if (count == 1)
        snprintf(what, sizeof what, "%s %s", rules_name(panel, tally->first).text,
                 tally->replaced    ? "replaced"
                 : tally->unchanged ? "was there already"
                                    : "stored");
    else
        snprintf(what, sizeof what, "%zu programs stored: %zu new, %zu replaced, %zu unchanged",
                 count, count - tally->replaced - tally->unchanged, tally->replaced,
                 tally->unchanged);
    (*job->note ? panel_refuse : panel_say)(panel, "%s%s%s", what, *job->note ? ". " : "",
                                            job->note);
}

static void go_ahead(struct panel *panel, void *memory)
{
    intake_finish(panel, memory);
}

/* This and the next return whether they have asked. */
static bool take_programs(struct panel *panel, struct job *job)
{
    struct tally tally = {0};
    enum db_status status = import(panel, job, &tally);

    if (status == DB_OK)
        announce(panel, job, &tally);
    else if (status == DB_EXISTS && tally.replaced == 1)
        panel_ask(panel, go_ahead, "Replace the stored %s?",
                  rules_name(panel, tally.first_replaced).text);
    else if (status == DB_EXISTS)
        panel_ask(panel, go_ahead, "Replace the stored %s and %zu more?",
                  rules_name(panel, tally.first_replaced).text, tally.replaced - 1);
    return status == DB_EXISTS;
}

static void store_values(struct panel *panel, const struct job *job,
                         const struct session_value *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!access_allows_datum(panel, values[i].datum))
            return;
    if (data_file_snapshot(panel_db(panel), job->cargo) != DB_OK)
        panel_refuse(panel, "Not stored: %s", db_error(panel_db(panel)));
    else if (panel_store_all(panel, values, count))
        panel_say(panel, "%zu value%s changed. A snapshot holds the old %s", count,
                  count == 1 ? "" : "s", cargo_names[job->cargo]);
}

static bool take_data(struct panel *panel, struct job *job)
{
    struct session_value values[DATA_SLOTS + PITCH_SLOTS];
    struct data read = *panel_data(panel);
    char error[DB_ERROR_SIZE];
    struct datum datum;
    size_t count = 0;

    if (!data_file_read(&read, job->cargo, &job->transfer.parcel, job_name(job), error)) {
        panel_refuse(panel, "Not stored: %s", error);
        return false;
    }
    while (data_take_change(&read, &datum))
        values[count++] = (struct session_value){datum, data_get(&read, datum)};
    if (count == 0)
        panel_say(panel, "The %s are already as %s has them", cargo_names[job->cargo],
                  job_name(job));
    else if (job->asked)
        store_values(panel, job, values, count);
    else
        panel_ask(panel, go_ahead, "Load the %s, and change %zu value%s?", cargo_names[job->cargo],
                  count, count == 1 ? "" : "s");
    return count > 0 && !job->asked;
}

void intake_finish(struct panel *panel, struct files *files)
{
    struct job *job = &files->job;

    job->asked = intake_is_allowed(panel, job->cargo) &&
                 (job->cargo == CARGO_PROGRAMS ? take_programs : take_data)(panel, job);
    if (job->asked)
        return;
    files->listed = false;
    job_drop(job);
}
