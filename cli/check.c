#include "cli/check.h"

#include "cli/json.h"
#include "cli/trace.h"
#include "db/printable.h"
#include "io/check/check.h"

#include <stdlib.h>
#include <string.h>

enum { DECIMALS = 4 };

static bool uses_axis(const struct trace *trace, enum axis axis)
{
    return (data_axes(&trace->workspace.data) & AXIS_BIT(axis)) != 0;
}

static void print_finding(const struct program_set *files, const struct finding *finding)
{
    uint32_t number = finding->place.program;
    const struct file_program *program = program_set_find(files, number);
    char stored[16], line[2048], shown[sizeof line];

    snprintf(stored, sizeof stored, "O%04u", number);
    snprintf(line, sizeof line, "%s:%u: %s %s: %s", program ? program->file : stored,
             program_set_line(files, number, finding->place.line),
             finding->kind == FINDING_ALARM ? "alarm" : "warning", finding->code, finding->text);
    printable_copy(shown, sizeof shown, line, strlen(line));
    puts(shown);
}

static void print_reach(const struct trace *trace, const char *title, const struct reach *reach)
{
    if (!reach->known)
        return;
    puts(title);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (uses_axis(trace, axis))
            printf("  %c %10.3f to %10.3f\n", data_axis_letter(&trace->workspace.data, axis),
                   trace_mm(trace, axis, reach->box.low.axis[axis]),
                   trace_mm(trace, axis, reach->box.high.axis[axis]));
}

static void print_times(const struct stopwatch *watch)
{
    char all[CHECK_TIME_SIZE], cutting[CHECK_TIME_SIZE];

    if (watch->tool_count > 0)
        puts(watch->state == STOPWATCH_ENDED ? "Tools" : "Tools, as far as the program runs");
    for (size_t i = 0; i < watch->tool_count; i++) {
        check_write_time(watch->tools[i].ms, all);
        check_write_time(watch->tools[i].cutting_ms, cutting);
        printf("  T%02u %9s, cutting %s\n", watch->tools[i].tool, all, cutting);
    }
    check_write_time(watch->ms, all);
    if (watch->state == STOPWATCH_ENDED)
        printf("Cycle time %s (%.3f s)\n", all, (double)watch->ms / 1000);
    else
        puts("No cycle time: the program does not reach its end");
}

static void print_report(const struct trace *trace, const struct check *check)
{
    const struct findings *findings = &check->findings;
    char counts[CHECK_COUNTS_SIZE];

    for (size_t i = 0; i < findings->count; i++)
        print_finding(&trace->workspace.files, &findings->list[i]);
    check_write_counts(findings, counts);
    puts(counts);
    print_reach(trace, "Extents of the cuts, in work coordinates (mm)", &check->cuts);
    print_reach(trace, "Extents of all moves, in machine coordinates (mm)", &check->slides);
    print_times(&check->stopwatch);
}

static void print_json_finding(const struct program_set *files, const struct finding *finding)
{
    uint32_t number = finding->place.program;
    const struct file_program *program = program_set_find(files, number);

    printf("{\"op\":\"%s\",\"code\":", finding->kind == FINDING_ALARM ? "alarm" : "warning");
    json_string(stdout, finding->code);
    fputs(",\"text\":", stdout);
    json_string(stdout, finding->text);
    if (program) {
        fputs(",\"file\":", stdout);
        json_string(stdout, program->file);
    }
    printf(",\"program\":%u,\"line\":%u}\n", number,
           program_set_line(files, number, finding->place.line));
}

static void print_json_reach(const struct trace *trace, const char *name, const struct reach *reach)
{
    char separator = '{';

    if (!reach->known)
        return;
    printf(",\"%s\":", name);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!uses_axis(trace, axis))
            continue;
        printf("%c\"%c\":[", separator, data_axis_letter(&trace->workspace.data, axis));
        json_number(stdout, trace_mm(trace, axis, reach->box.low.axis[axis]), DECIMALS);
        putchar(',');
        json_number(stdout, trace_mm(trace, axis, reach->box.high.axis[axis]), DECIMALS);
        putchar(']');
        separator = ',';
    }
    putchar('}');
}

static void print_json_seconds(const char *name, uint64_t ms)
{
    printf(",\"%s\":", name);
    json_number(stdout, (double)ms / 1000, 3);
}

static void print_json(const struct trace *trace, const struct check *check)
{
    const struct findings *findings = &check->findings;
    const struct stopwatch *watch = &check->stopwatch;

    for (size_t i = 0; i < findings->count; i++)
        print_json_finding(&trace->workspace.files, &findings->list[i]);
    for (size_t i = 0; i < watch->tool_count; i++) {
        printf("{\"op\":\"tool\",\"tool\":%u", watch->tools[i].tool);
        print_json_seconds("seconds", watch->tools[i].ms);
        print_json_seconds("cutting", watch->tools[i].cutting_ms);
        puts("}");
    }
    printf("{\"op\":\"end\",\"blocks\":%u,\"alarms\":%zu,\"warnings\":%zu", check->blocks,
           findings->alarms, findings->count - findings->alarms);
    if (findings->overflowed)
        fputs(",\"more\":true", stdout);
    if (watch->state == STOPWATCH_ENDED)
        print_json_seconds("seconds", watch->ms);
    print_json_reach(trace, "cuts", &check->cuts);
    print_json_reach(trace, "machine", &check->slides);
    puts("}");
}

static int run_check(struct trace *trace, const struct invocation *invocation)
{
    struct check *check = calloc(1, sizeof *check);
    struct op op;

    if (!check)
        return complain(EXIT_TROUBLE, "out of memory");
    check_start(check, &trace->tracer, trace->workspace.db != NULL);
    while (check_step(check, &op) != TRACER_END)
        continue;
    if (invocation_has(invocation, "--json"))
        print_json(trace, check);
    else
        print_report(trace, check);

    int status = check->findings.alarms > 0 ? EXIT_REFUSED : EXIT_DONE;

    check_drop(check);
    free(check);
    return status;
}

int check_command(const struct invocation *invocation)
{
    struct trace trace;
    int status = trace_open(&trace, invocation);

    if (status != EXIT_DONE)
        return status;
    status = run_check(&trace, invocation);
    workspace_close(&trace.workspace);
    return status;
}
