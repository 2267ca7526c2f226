#include "cli/trace.h"

#include "core/data/slot.h"
#include "core/machine/alarms.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

/* The limit is for loops: a long program without one gets this many more ops for each byte. */
enum { DEFAULT_LIMIT = 1000000, OPS_PER_BYTE = 1 };
enum { OUTPUT_BUFFER_SIZE = 65536 };

static bool read_limit(const struct invocation *invocation, const struct program_set *files,
                       uint64_t *limit)
{
    const char *given = invocation_value(invocation, "--limit", NULL);
    char *end;

    if (given) {
        errno = 0;
        *limit = strtoull(given, &end, 10);
        return is_digit(given[0]) && !*end && !errno &&
               *limit <= UINT32_MAX / (2 * TRACE_BLOCKS_PER_OP);
    }
    *limit = DEFAULT_LIMIT;
    for (size_t i = 0; i < files->count; i++)
        *limit += OPS_PER_BYTE * files->programs[i].size;
    return true;
}

/* A trace starts at machine zero with no offset in force, wherever the machine was left. */
static void forget_state(struct data *data)
{
    for (int field = 0; field < STATE_FIELD_COUNT; field++)
        for (struct datum datum = {DATUM_STATE, (uint8_t)field, 0};
             slot_of(data->control, datum) >= 0; datum.number++)
            data_load(data, datum, data_factory(data->control, datum));
}

int trace_open(struct trace *trace, const struct invocation *invocation)
{
    struct program_set *files = &trace->workspace.files;
    uint64_t limit;
    int status =
        workspace_open(&trace->workspace, invocation, WORKSPACE_DB_OPTIONAL | WORKSPACE_FILES);

    if (status != EXIT_DONE)
        return status;
    if (!read_limit(invocation, files, &limit)) {
        workspace_close(&trace->workspace);
        return complain(EXIT_TROUBLE, "--limit takes a whole number up to %u",
                        UINT32_MAX / (2 * TRACE_BLOCKS_PER_OP));
    }
    forget_state(&trace->workspace.data);
    tracer_start(&trace->tracer, &trace->workspace.data, program_set_source(files),
                 files->programs[0].number, limit);
    return EXIT_DONE;
}

static int run_trace(struct trace *trace, const struct trace_format *format)
{
    static char buffer[OUTPUT_BUFFER_SIZE];
    const struct program_set *files = &trace->workspace.files;
    struct op op = {0};

    setvbuf(stdout, buffer, _IOFBF, sizeof buffer);
    if (format->begin)
        format->begin(trace);
    while (!ferror_unlocked(stdout) && !trace->plain.refusal && tracer_next(&trace->tracer, &op))
        if (op.kind != OP_NOTHING)
            format->op(trace, &op);
    alarm_report(trace->workspace.control, &trace->tracer.alarm, &trace->alarm);
    format->end(trace);
    fflush(stdout);
    if (trace->plain.refusal)
        return place_complain(files, op.mark.place, "no plain G-code", trace->plain.refusal);
    return trace->tracer.alarm.fault ? alarm_complain(files, &trace->alarm) : EXIT_DONE;
}

int trace_command(const struct invocation *invocation)
{
    struct trace trace = {.for_linuxcnc = invocation_has(invocation, "--linuxcnc")};
    bool json = invocation_has(invocation, "--json");
    int status = trace_open(&trace, invocation);

    if (status != EXIT_DONE)
        return status;
    if (trace.for_linuxcnc && (json || trace.workspace.control->kind != MACHINE_MILL))
        status = complain(EXIT_TROUBLE, "--linuxcnc is for a mill's G-code, without --json");
    else
        status = run_trace(&trace, json ? &trace_as_json : &trace_as_gcode);
    workspace_close(&trace.workspace);
    return status;
}
