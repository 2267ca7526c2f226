/* A trace as plain G-code. */
#include "cli/trace.h"

#include <stdio.h>

enum { BLOCKS_SIZE = 1024 }; /* an op takes a few blocks at most */

static void write_begin(struct trace *trace)
{
    char blocks[BLOCKS_SIZE];
    struct text text = text_start(blocks, sizeof blocks);
    bool lathe = trace->workspace.control->kind == MACHINE_LATHE;

    plain_begin(&trace->plain, &text, &trace->tracer.interp,
                lathe                 ? PLAIN_LATHE
                : trace->for_linuxcnc ? PLAIN_LINUXCNC
                                      : PLAIN_MILL);
    fputs(blocks, stdout);
}

static void write_op(struct trace *trace, const struct op *op)
{
    char blocks[BLOCKS_SIZE];
    struct text text = text_start(blocks, sizeof blocks);

    plain_op(&trace->plain, &text, op, &trace->tracer.from);
    if (!trace->plain.refusal)
        fwrite_unlocked(blocks, 1, text.length, stdout);
}

static void write_end(struct trace *trace)
{
    if (trace->tracer.alarm.fault)
        puts("(STOPPED BY AN ALARM)");
    if (trace->plain.refusal)
        puts("(STOPPED AT A BLOCK THAT HAS NO PLAIN FORM)");
    puts("%");
}

const struct trace_format trace_as_gcode = {write_begin, write_op, write_end};
