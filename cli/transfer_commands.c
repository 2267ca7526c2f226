/* swarf send, swarf receive */
#include "cli/data_commands.h"
#include "cli/workspace.h"
#include "core/data/key.h"
#include "db/programs.h"
#include "io/monotonic.h"
#include "io/program_import.h"
#include "io/transfer/data_file.h"
#include "io/transfer/transfer.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { LOOK_MS = 5, PROGRESS_MS = 200 };

struct errand {
    const struct invocation *invocation;
    struct workspace workspace;
    enum cargo cargo;
    const char *file;  /* NULL for a port */
    const char *where; /* the file or the port, for messages */
    struct port port;
    struct transfer transfer;
};

static enum cargo cargo_named(const char *word)
{
    enum cargo cargo = 0;

    while (cargo < CARGO_COUNT && strcmp(word, cargo_names[cargo]) != 0)
        cargo++;
    return cargo;
}

static int carry(struct errand *errand, const char *verb)
{
    struct transfer *transfer = &errand->transfer;
    bool watched = !errand->file && isatty(STDERR_FILENO);
    char words[PORT_WORDS_SIZE];
    uint64_t shown_ms = 0;

    if (!errand->file && transfer->state == TRANSFER_MOVING) {
        port_describe(&errand->port, words);
        complain(EXIT_DONE, "%s on %s at %s", verb, errand->where, words);
    }
    while (transfer_step(transfer, (uint64_t)monotonic_ms())) {
        if (watched && (uint64_t)monotonic_ms() - shown_ms >= PROGRESS_MS) {
            fprintf(stderr, "%zu bytes\r", transfer->done);
            shown_ms = (uint64_t)monotonic_ms();
        }
        transfer_wait(transfer, LOOK_MS);
    }
    if (watched)
        fprintf(stderr, "%zu bytes\n", transfer->done);
    if (transfer->state == TRANSFER_DONE)
        return EXIT_DONE;
    if (strncmp(transfer->error, errand->where, strlen(errand->where)) == 0 && !errand->file)
        return complain(EXIT_TROUBLE, "%s", transfer->error);
    return complain(EXIT_TROUBLE, "%s: %s", errand->where, transfer->error);
}

static int pack_all_programs(struct errand *errand)
{
    struct db *db = errand->workspace.db;
    struct db_program *programs = NULL;
    size_t count = 0;
    enum db_status status = db_program_list(db, &programs, &count);

    for (size_t i = 0; status == DB_OK && i < count; i++)
        status = parcel_add_program(&errand->transfer.parcel, db, programs[i].number);
    free(programs);
    if (status == DB_OK && count == 0)
        return complain(EXIT_REFUSED, "no program is stored");
    return workspace_verdict(&errand->workspace, status);
}

static int pack_program(struct errand *errand, const char *word)
{
    uint32_t number = 0;

    if (!program_number_parse(word, strlen(word), &number))
        return complain(EXIT_TROUBLE,
                        "\"%s\": give program numbers, or one of programs, offsets and parameters",
                        word);
    return workspace_verdict(&errand->workspace, parcel_add_program(&errand->transfer.parcel,
                                                                    errand->workspace.db, number));
}

static int pack(struct errand *errand)
{
    const struct invocation *invocation = errand->invocation;
    struct parcel *parcel = &errand->transfer.parcel;
    int status = EXIT_DONE;

    if (errand->cargo == CARGO_OFFSETS || errand->cargo == CARGO_PARAMETERS) {
        data_file_write(parcel, errand->cargo, &errand->workspace.data);
        return EXIT_DONE;
    }
    parcel_print(parcel, "%%\n");
    if (errand->cargo == CARGO_PROGRAMS)
        status = pack_all_programs(errand);
    else
        for (size_t i = 0; status == EXIT_DONE && i < invocation->argument_count; i++)
            status = pack_program(errand, invocation->arguments[i]);
    parcel_print(parcel, "%%\n");
    return status;
}

static int send_cargo(struct errand *errand)
{
    int status = pack(errand);

    if (status != EXIT_DONE)
        return status;
    if (!errand->file)
        transfer_send(&errand->transfer, &errand->port);
    else if (access(errand->file, F_OK) != 0 || invocation_has(errand->invocation, "--replace"))
        transfer_write(&errand->transfer, errand->file, errand->workspace.db);
    else
        return complain(EXIT_REFUSED, "%s exists: give --replace to overwrite it", errand->file);
    return carry(errand, "sending");
}

static void print_changes(const struct data *old, struct data new)
{
    char name[KEY_NAME_SIZE], before[KEY_VALUE_SIZE], after[KEY_VALUE_SIZE];
    struct datum datum;

    while (data_take_change(&new, &datum)) {
        key_name(old->control, key_of(datum), name);
        key_value(old, key_of(datum), before);
        key_value(&new, key_of(datum), after);
        printf("%s: %s -> %s\n", name, before, after);
    }
}

static enum db_status store_changes(struct errand *errand, struct data read)
{
    struct db *db = errand->workspace.db;
    struct data probe = read;
    struct datum datum;

    if (!data_take_change(&probe, &datum))
        return DB_OK;

    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = data_file_snapshot(db, errand->cargo);
    if (status == DB_OK)
        status = db_store_changes(db, errand->workspace.board, &read);
    return db_end(db, status);
}

static int store_data(struct errand *errand)
{
    struct workspace *workspace = &errand->workspace;
    struct data read = workspace->data;
    char error[DB_ERROR_SIZE];
    enum db_status status = DB_OK;

    if (!data_file_read(&read, errand->cargo, &errand->transfer.parcel, errand->where, error)) {
        complain(EXIT_REFUSED, "%s", error);
        return complain(EXIT_REFUSED, "nothing was stored");
    }

    if (!invocation_has(errand->invocation, "--dry-run"))
        status = store_changes(errand, read);
    if (status == DB_OK)
        print_changes(&workspace->data, read);
    return workspace_verdict(workspace, status);
}

static void pass_on(void *context, const char *message)
{
    (void)context;
    complain(EXIT_DONE, "%s", message);
}

static int store_programs(struct errand *errand)
{
    struct program_set *set = &errand->workspace.files;
    const struct parcel *parcel = &errand->transfer.parcel;

    set->note = pass_on;
    if (!program_set_add(set, errand->where, parcel->size ? parcel->bytes : "", parcel->size))
        return complain(EXIT_REFUSED, "%s", set->error);
    return import_files(&errand->workspace, errand->invocation);
}

static int receive_cargo(struct errand *errand)
{
    if (errand->file)
        transfer_read(&errand->transfer, errand->file, errand->workspace.db);
    else
        transfer_receive(&errand->transfer, &errand->port);
    errand->transfer.empty_line_ends = errand->cargo == CARGO_PARAMETERS;

    int status = carry(errand, "waiting for the sender");

    if (status != EXIT_DONE)
        return status;
    return errand->cargo == CARGO_PROGRAMS ? store_programs(errand) : store_data(errand);
}

static int run_errand(const struct invocation *invocation, enum cargo cargo, unsigned flags,
                      int (*job)(struct errand *errand))
{
    const char *port = invocation_value(invocation, "--port", NULL);
    const char *file = invocation_value(invocation, "--file", NULL);
    struct errand errand = {.invocation = invocation, .cargo = cargo, .file = file};
    char error[TRANSPORT_ERROR_SIZE];

    if (!port == !file)
        return complain(EXIT_TROUBLE, "give either --port DEVICE or --file FILE");

    int status = workspace_open(&errand.workspace, invocation, flags | WORKSPACE_STORED_ONLY);

    if (status != EXIT_DONE)
        return status;
    errand.where = file ? file : errand.port.device;
    if (port && !port_parse(&errand.port, port, &errand.workspace.data, error))
        status = complain(EXIT_TROUBLE, "--port: %s", error);
    else
        status = job(&errand);
    transfer_drop(&errand.transfer);
    workspace_close(&errand.workspace);
    return status;
}

int send_command(const struct invocation *invocation)
{
    bool alone = invocation->argument_count == 1;

    return run_errand(invocation, alone ? cargo_named(invocation->arguments[0]) : CARGO_COUNT, 0,
                      send_cargo);
}

int receive_command(const struct invocation *invocation)
{
    enum cargo cargo = cargo_named(invocation->arguments[0]);
    bool dry_run = invocation_has(invocation, "--dry-run");

    if (cargo == CARGO_COUNT)
        return complain(EXIT_TROUBLE, "\"%s\": give programs, offsets or parameters",
                        invocation->arguments[0]);
    if (cargo == CARGO_PROGRAMS && dry_run)
        return complain(EXIT_TROUBLE, "--dry-run is for offsets and parameters");
    return run_errand(invocation, cargo, cargo == CARGO_PROGRAMS || dry_run ? 0 : WORKSPACE_CLAIM,
                      receive_cargo);
}
