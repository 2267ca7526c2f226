#include "io/check/check.h"

#include "core/path/curve.h"

#include <stdio.h>

enum { SKIPS_MAX = 4 * FINDING_ALARMS_MAX, SPARE_BLOCKS = 1000 };

static void see_length(void *context, const struct interp *interp, int address, bool increments)
{
    struct check *check = context;

    warnings_see_length(&check->warnings, interp, address, increments);
}

static void see_alarm(void *context, const struct alarm *alarm)
{
    struct check *check = context;

    if (!check->first_alarm.fault)
        check->first_alarm = *alarm;
    findings_add_alarm(&check->findings, check->tracer->interp.data->control, alarm);
}

void check_drop(struct check *check)
{
    stopwatch_drop(&check->stopwatch);
    check->stage = CHECK_NONE;
    check->findings = (struct findings){0};
    check->first_alarm.fault = FAULT_NONE;
    check->cuts.known = check->slides.known = false;
    check->blocks = check->skipped = 0;
}

void check_start(struct check *check, struct tracer *tracer, bool own_data)
{
    check_drop(check);
    check->stage = CHECK_TRACING;
    check->tracer = tracer;
    check->program = tracer->interp.place.program;
    check->watcher = (struct interp_watcher){see_length, see_alarm, check};
    tracer->interp.watcher = &check->watcher;
    warnings_start(&check->warnings, &check->findings, tracer->interp.data, own_data);
    stopwatch_load(&check->stopwatch, tracer->interp.data, &tracer->live.position);
}

static void reach_to(struct reach *reach, struct point point)
{
    for (int i = 0; i < AXIS_MAX; i++) {
        if (!reach->known || point.axis[i] < reach->box.low.axis[i])
            reach->box.low.axis[i] = point.axis[i];
        if (!reach->known || point.axis[i] > reach->box.high.axis[i])
            reach->box.high.axis[i] = point.axis[i];
    }
    reach->known = true;
}

static void pass_through(struct check *check, const struct op *op, struct point point)
{
    reach_to(&check->slides, point);
    if (op->kind != OP_RAPID)
        reach_to(&check->cuts, point_subtract(point, interp_modal(&check->tracer->interp)->origin));
}

static void measure(struct check *check, const struct op *op)
{
    static const struct vec compass[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};

    pass_through(check, op, check->tracer->from);
    pass_through(check, op, op->move.to);
    if (op->kind != OP_ARC)
        return;

    struct curve arc = curve_of_move(&check->tracer->from, op, op->move.plane);
    double sweep = curve_sweep(&arc);

    for (size_t i = 0; i < COUNT_OF(compass); i++) {
        struct vec farthest = vec_step(arc.centre, compass[i], curve_radius(&arc));
        struct point point = op->move.to;

        vec_into_point(farthest, op->move.plane, &point);
        if (curve_angle_to(&arc, farthest) <= sweep)
            pass_through(check, op, point);
    }
}

/* False if the trace goes on. */
static bool trace_is_over(struct check *check)
{
    struct tracer *tracer = check->tracer;
    enum fault fault = (enum fault)tracer->alarm.fault;

    check->blocks = interp_block_count(&tracer->interp);
    /* The end may have been in a block that was skipped. */
    if (!fault || (check->skipped && (fault == FAULT_NO_END_CODE || fault == FAULT_END_MARK_RUN)))
        return true;
    see_alarm(check, &tracer->alarm);
    /* And so may the M03. */
    check->warnings.spindle_excused = true;
    return ++check->skipped > SKIPS_MAX || !tracer_skip_fault(tracer);
}

static void begin_timing(struct check *check)
{
    warnings_end(&check->warnings);
    check->stage = check->first_alarm.fault == FAULT_ENDLESS ? CHECK_DONE : CHECK_TIMING;
    if (check->stage == CHECK_TIMING)
        stopwatch_start(&check->stopwatch, check->tracer->interp.reader.source, check->program,
                        2 * check->blocks + SPARE_BLOCKS);
}

/* The machine also has alarms that no trace can see: of the spindle, the turret and the chuck. */
static void time_a_piece(struct check *check)
{
    struct stopwatch *watch = &check->stopwatch;

    if (watch->state == STOPWATCH_RUNNING) {
        stopwatch_step(watch);
        return;
    }
    for (int i = 0; i < watch->machine.alarms.active_count; i++) {
        struct alarm alarm = watch->machine.alarms.active[i];

        if (alarm.place.program == PROGRAM_NONE)
            alarm.place = watch->machine.cycle.place;
        findings_add_alarm(&check->findings, watch->data.control, &alarm);
    }
    check->stage = CHECK_DONE;
}

enum tracer_news check_step(struct check *check, struct op *op)
{
    if (check->stage == CHECK_TIMING)
        time_a_piece(check);
    if (check->stage != CHECK_TRACING)
        return check->stage == CHECK_TIMING ? TRACER_BUSY : TRACER_END;

    enum tracer_news news = tracer_step(check->tracer, op);

    if (news == TRACER_END && trace_is_over(check))
        begin_timing(check);
    if (news != TRACER_OP)
        return TRACER_BUSY;
    warnings_see_op(&check->warnings, check->tracer, op);
    if (op_is_move(op))
        measure(check, op);
    return TRACER_OP;
}

void check_write_time(uint64_t ms, char text[CHECK_TIME_SIZE])
{
    unsigned tenths = (unsigned)((ms + 50) / 100);
    unsigned seconds = tenths / 10;

    if (seconds < 3600)
        snprintf(text, CHECK_TIME_SIZE, "%u:%02u.%u", seconds / 60, seconds % 60, tenths % 10);
    else
        snprintf(text, CHECK_TIME_SIZE, "%u:%02u:%02u", seconds / 3600, seconds / 60 % 60,
                 seconds % 60);
}

void check_write_counts(const struct findings *findings, char text[CHECK_COUNTS_SIZE])
{
    size_t warnings = findings->count - findings->alarms;
    char alarms_text[24] = "No", warnings_text[24] = "no";

    if (findings->alarms)
        snprintf(alarms_text, sizeof alarms_text, "%zu", findings->alarms);
    if (warnings)
        snprintf(warnings_text, sizeof warnings_text, "%zu", warnings);
    snprintf(text, CHECK_COUNTS_SIZE, "%s alarm%s, %s warning%s%s", alarms_text,
             findings->alarms > 1 ? "s" : "", warnings_text, warnings > 1 ? "s" : "",
             findings->overflowed ? " and more alike" : "");
}
