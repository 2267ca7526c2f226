/* The one transfer that is under way. Its bytes move between keys; what cannot be divided (getting
 * programs out of the database or into it, and the last flush) is done only at rest. */
#include "core/machine/status.h"
#include "screens/files/dnc.h"
#include "screens/files/files.h"
#include "screens/program/rules.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Up to here a step that cannot be divided takes a few milliseconds. */
enum { BRIEF_BYTES = 256 * 1024, PORT_NAP_MS = 1, PORT_SILENT_MS = 1000 };

const char *job_name(const struct job *job)
{
    return job->by_port ? job->where : basename(job->where);
}

void job_drop(struct job *job)
{
    transfer_drop(&job->transfer);
    program_set_free(&job->programs);
    job->kind = JOB_NONE;
}

static bool is_at_rest(const struct panel *panel)
{
    return panel_status(panel)->run == RUN_IDLE && !panel_status(panel)->moving;
}

static void give_up(struct panel *panel, struct job *job, const char *why)
{
    bool names_it = strncmp(why, job->where, strlen(job->where)) == 0;

    panel_refuse(panel, "%s: %s%s%s", job->kind == JOB_DNC ? "No DNC" : "Not copied",
                 names_it ? "" : job_name(job), names_it ? "" : ": ", why);
    job_drop(job);
}

/* Hidden programs stay behind, and the note says so. */
static bool pack_programs(struct panel *panel, struct job *job)
{
    struct parcel *parcel = &job->transfer.parcel;
    struct db_program *programs = NULL;
    size_t count = 0, packed = 0;
    enum db_status status = db_program_list(panel_db(panel), &programs, &count);

    parcel_print(parcel, "%%\n");
    for (size_t i = 0; status == DB_OK && i < count; i++) {
        if (job->number != PROGRAM_NONE && programs[i].number != job->number)
            continue;
        if (rules_hide(panel, programs[i].number)) {
            snprintf(job->note, sizeof job->note, ", without the protected programs");
            continue;
        }
        status = parcel_add_program(parcel, panel_db(panel), programs[i].number);
        packed++;
    }
    parcel_print(parcel, "%%\n");
    free(programs);
    if (status == DB_OK && packed > 0)
        return true;
    give_up(panel, job,
            status == DB_OK ? "there is no program to copy" : db_error(panel_db(panel)));
    return false;
}

static void start(struct panel *panel, void *memory)
{
    struct files *files = memory;
    struct job *job = &files->job;
    struct transfer *transfer = &job->transfer;
    char error[TRANSPORT_ERROR_SIZE];
    struct port port;

    if (job->by_port && !port_parse(&port, files->port, panel_data(panel), error)) {
        give_up(panel, job, error);
        return;
    }
    if (job->kind == JOB_OUT && job->cargo != CARGO_PROGRAMS)
        data_file_write(&transfer->parcel, job->cargo, panel_data(panel));
    else if (job->kind == JOB_OUT && !pack_programs(panel, job))
        return;
    if (job->by_port)
        (job->kind == JOB_OUT ? transfer_send : transfer_receive)(transfer, &port);
    else
        (job->kind == JOB_OUT ? transfer_write : transfer_read)(transfer, job->where,
                                                                panel_db(panel));
    transfer->empty_line_ends = job->cargo == CARGO_PARAMETERS;
    job->asked = false;
}

static void overwrite(struct panel *panel, void *memory)
{
    if (is_at_rest(panel))
        start(panel, memory);
    else
        give_up(panel, &((struct files *)memory)->job, "the machine has started");
}

static bool may_begin(struct panel *panel, const struct job *job, struct job_order order)
{
    if (job->kind != JOB_NONE && !job->asked)
        panel_refuse(panel, "A transfer is under way: let it end, or press {reset}");
    else if (!is_at_rest(panel))
        panel_refuse(panel, "A cycle or a move is under way: let it end, or press {reset}");
    else if (order.kind == JOB_DNC && panel_status(panel)->mode != MODE_AUTO)
        panel_refuse(panel, "DNC works in AUTO mode: press {mode-auto}");
    else if (order.kind == JOB_IN)
        return intake_is_allowed(panel, order.cargo);
    else
        return order.number == PROGRAM_NONE || rules_allow_reading(panel, order.number);
    return false;
}

void job_begin(struct panel *panel, struct files *files, struct job_order order)
{
    struct job *job = &files->job;

    if (!may_begin(panel, job, order))
        return;
    job_drop(job);
    *job = (struct job){order.kind, order.cargo, order.number, .by_port = !order.path};
    if (order.path)
        snprintf(job->where, sizeof job->where, "%s", order.path);
    else
        snprintf(job->where, sizeof job->where, "%.*s", (int)strcspn(files->port, ","),
                 files->port);
    job->asked = order.kind == JOB_OUT && order.path && access(order.path, F_OK) == 0;
    if (job->asked)
        panel_ask(panel, overwrite, "Replace the file %s?", job_name(job));
    else
        start(panel, files);
}

static void take_note(void *context, const char *message)
{
    struct job *job = context;

    if (!*job->note)
        snprintf(job->note, sizeof job->note, "%s", message);
}

static bool read_programs(struct panel *panel, struct job *job)
{
    struct parcel *parcel = &job->transfer.parcel;

    job->programs = (struct program_set){.note = take_note, .note_context = job};
    if (!program_set_add(&job->programs, job_name(job), parcel->size ? parcel->bytes : "",
                         parcel->size)) {
        panel_refuse(panel, "%s", job->programs.error);
        job_drop(job);
        return false;
    }
    parcel_free(parcel);
    return true;
}

static void finish(struct panel *panel, struct files *files)
{
    struct job *job = &files->job;

    if (job->kind == JOB_OUT) {
        panel_say(panel, "Copied %zu bytes to %s%s", job->transfer.done, job_name(job), job->note);
        files->listed = false;
        job_drop(job);
    } else if (job->cargo == CARGO_PROGRAMS && !read_programs(panel, job)) {
        return;
    } else if (job->kind == JOB_DNC) {
        dnc_take(panel, files);
        job_drop(job);
    } else {
        intake_finish(panel, files);
    }
}

/* A question is put only on this page, where its answer goes. */
bool job_is_held(const struct panel *panel, const struct job *job)
{
    const struct transfer *transfer = &job->transfer;

    if (transfer->state == TRANSFER_FLUSHING)
        return status_in_motion(panel_status(panel));
    if (transfer->state != TRANSFER_DONE || job->kind == JOB_OUT)
        return false;
    return !is_at_rest(panel) || (job->kind == JOB_IN && panel_page(panel) != &files_page) ||
           (transfer->done > BRIEF_BYTES && panel_status(panel)->spindle_direction != 0);
}

bool job_work(struct panel *panel, struct files *files)
{
    struct job *job = &files->job;
    struct transfer *transfer = &job->transfer;

    if (job->kind == JOB_NONE || job->asked || job_is_held(panel, job))
        return false;
    if (transfer->state == TRANSFER_FAILED) {
        give_up(panel, job, transfer->error);
    } else if (transfer->state == TRANSFER_DONE) {
        finish(panel, files);
    } else if (transfer_step(transfer, panel_now_ms(panel)) && job->by_port) {
        /* A port that has fallen silent is looked at only with each update. */
        if (panel_now_ms(panel) - transfer->stirred_ms > PORT_SILENT_MS)
            return false;
        transfer_wait(transfer, PORT_NAP_MS);
    }
    return true;
}
