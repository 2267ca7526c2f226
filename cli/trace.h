/* `swarf trace` and its two forms of output. */
#ifndef CLI_TRACE_H
#define CLI_TRACE_H

#include "cli/alarm_output.h"
#include "cli/plain/plain.h"
#include "cli/workspace.h"
#include "core/trace/tracer.h"

struct trace {
    struct workspace workspace;
    struct tracer tracer;
    struct alarm_report alarm; /* at the end, if the tracer has one */
    struct plain plain;
    bool for_linuxcnc;
};

struct trace_format {
    void (*begin)(struct trace *trace);
    void (*op)(struct trace *trace, const struct op *op);
    void (*end)(struct trace *trace);
};

extern const struct trace_format trace_as_json, trace_as_gcode;

/* Opens the workspace and starts the tracer, within any --limit. Returns as workspace_open(). */
int trace_open(struct trace *trace, const struct invocation *invocation);
int trace_command(const struct invocation *invocation);

/* A coordinate as the control shows it: mm, and on a lathe X as a diameter. */
static inline double trace_mm(const struct trace *trace, enum axis axis, nm_t length)
{
    bool diameter = axis == AXIS_X && trace->workspace.control->kind == MACHINE_LATHE;

    return mm_from_nm(diameter ? 2 * length : length);
}

#endif
