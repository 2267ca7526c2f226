#include "io/restart_plan.h"

#include "core/data/key.h"
#include "core/machine/alarms.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { STEPS_MAX = 20000000, FOLLOW_STEPS_MAX = 2000000, DOUBT_NM = 137000 };

__attribute__((format(printf, 2, 3))) static void refuse(struct restart_plan *plan,
                                                         const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(plan->reason, sizeof plan->reason, format, arguments);
    va_end(arguments);
    plan->state = PLAN_REFUSED;
}

static void refuse_at(struct restart_plan *plan, struct place place, const char *what)
{
    refuse(plan, "On the way, O%04u line %u %s", place.program, place.line, what);
}

static void assume(void *context, struct premise premise)
{
    struct restart_plan *plan = context;

    if (!search_assume(&plan->run.search, &plan->run.interp, &premise))
        refuse(plan, "The record of the broken run does not fit this machine: FORGET it");
}

/* Toward the middle of the travel, and by another amount on each axis. */
static void displace(struct plan_run *run)
{
    struct box limits = travel_limits(&run->data);

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        nm_t *at = &run->search.position.axis[axis];
        bool high = *at > limits.low.axis[axis] / 2 + limits.high.axis[axis] / 2;

        if (data_axes(&run->data) & AXIS_BIT(axis))
            *at += (nm_t)(high ? -DOUBT_NM : DOUBT_NM) * (axis + 1);
    }
}

static void begin(struct restart_plan *plan, enum plan_state state)
{
    struct plan_run *run = &plan->run;

    plan->state = state;
    plan->steps = 0;
    plan->arrived = plan->in_thread = plan->sought_move = false;
    run->data = plan->data;
    run->search = (struct search){0};
    interp_init(&run->interp, &run->data, plan->source);
    restart_plan_premises(plan, state == PLAN_COUNTING ? UINT32_MAX : plan->goal.pass, assume,
                          plan);
    if (state == PLAN_DOUBTING)
        displace(run);
    search_begin(&run->search, &run->interp, plan->status.referenced);
}

static bool is_homed_shift(const struct data *data, struct datum datum, double value)
{
    return datum.kind == DATUM_STATE && data_flag(data, SETTING_HOMING_SETS_SHIFT) &&
           nm_from_mm(value) == -data_axis_nm(data, SETTING_HOMED_WORK_MM, datum.number);
}

/* The replay would write over it. */
static void refuse_mended_data(struct restart_plan *plan)
{
    const struct data *data = &plan->data;
    char name[KEY_NAME_SIZE];

    for (size_t i = 0; i < plan->record.change_count; i++) {
        const struct run_change *change = &plan->record.changes[i];
        double now = data_get(data, change->datum);

        if (!data_exists(data->control, change->datum) ||
            !data_is_kept(data->control, change->datum) ||
            run_same_value(change->before, change->after) || run_same_value(now, change->after) ||
            run_same_value(now, change->before) || is_homed_shift(data, change->datum, now))
            continue;
        key_name(data->control, key_of(change->datum), name);
        refuse(
            plan,
            "The broken run changed %s from %.10g to %.10g, and it has been changed again since. "
            "Set it back, or FORGET the run",
            name, change->before, change->after);
    }
}

void restart_plan_start(struct restart_plan *plan, struct plan_goal goal, const struct data *data,
                        const struct status *status, const struct run_record *broken,
                        struct source source)
{
    struct datum datum;

    memset(plan, 0, sizeof *plan);
    plan->goal = goal;
    plan->data = *data;
    while (data_take_change(&plan->data, &datum))
        continue;
    plan->status = *status;
    plan->source = source;
    if (broken)
        plan->record = *broken;
    else
        beginning_take(&plan->record.beginning, data, status);
    begin(plan, PLAN_COUNTING);
    refuse_mended_data(plan);
    if (plan->record.overflowed)
        refuse(plan, "The record of the broken run is incomplete: FORGET it");
    if (plan->record.beginning.barring_code)
        refuse(plan, "G%02u was already in force as the program began, with words that are unknown",
               plan->record.beginning.barring_code / 10);
    if (data_axes(data) & ~status->referenced)
        refuse(plan, "An axis has not been homed, so its position is unknown: home it first");
}

/* The pass in which the run broke. After an alarm, its last block had not begun. */
static void note_broken_pass(struct restart_plan *plan, const struct op *op)
{
    struct plan_goal *goal = &plan->goal;
    struct place last = plan->record.place;
    uint32_t read = plan->run.interp.goal.visits;
    uint32_t pass = read - (read - op->mark.visit) % VISIT_PAST_GOAL;

    if (goal->program == last.program && goal->line == last.line &&
        (op->mark.place.program != last.program || op->mark.place.line != last.line))
        pass++;
    goal->pass = pass ? pass : 1;
}

static void end_count(struct restart_plan *plan, bool whole)
{
    plan->passes = plan->run.interp.goal.visits;
    plan->more_passes = !whole;
    if (!plan->goal.pass && plan->passes > 1)
        refuse(plan, "This block runs more than once: say which pass, as P1");
    else if (whole && plan->passes && plan->goal.pass > plan->passes)
        refuse(plan, "There is no pass %u of this block", plan->goal.pass);
    if (plan->state == PLAN_REFUSED)
        return;
    plan->goal.pass = plan->goal.pass ? plan->goal.pass : 1;
    begin(plan, PLAN_SEARCHING);
}

static bool loops_back(const struct op *op)
{
    return op->kind == OP_M && op->action == M_RETURN;
}

static void count_step(struct restart_plan *plan)
{
    struct plan_run *run = &plan->run;
    struct op op;
    enum interp_status status = search_next(&run->search, &run->interp, &op);

    if (status == INTERP_OP) {
        search_pass(&run->search, &run->interp, &op);
        if (!plan->goal.pass && plan->record.knows_ops && run->search.ops == plan->record.ops)
            note_broken_pass(plan, &op);
    }
    if (status == INTERP_END || status == INTERP_ALARM || run->interp.goal.input_line ||
        ++plan->steps > STEPS_MAX ||
        (status == INTERP_OP &&
         (op.flags & OP_SKIPPABLE || (loops_back(&op) && run->search.ops >= plan->record.ops))))
        end_count(plan, status == INTERP_END);
}

static void refuse_unrestorable(struct restart_plan *plan)
{
    const uint8_t *kept = plan->run.search.kept;
    const struct goal *goal = &plan->run.interp.goal;

    if (kept[KEPT_SPINDLE_MODE] == M_SPINDLE_POSITION_MODE ||
        kept[KEPT_SPINDLE_2_MODE] == M_SPINDLE2_POSITION_MODE ||
        kept[KEPT_SPINDLE_CLAMP] == M_SPINDLE_CLAMP)
        refuse(plan, "The spindle is clamped or under position control there, at an unknown "
                     "angle: start before that");
    if (kept[KEPT_DRAWBAR] == M_TOOL_RELEASE)
        refuse(plan, "The tool is released there: start before the tool change, or after it");
    if (goal->in_profile)
        refuse(plan, "This block is part of a cycle's profile: start at the cycle's own block");
}

static void digest(struct restart_plan *plan, struct point point)
{
    uint64_t *digests = plan->digest[plan->state == PLAN_DOUBTING];

    for (int axis = 0; axis < AXIS_MAX; axis++)
        digests[axis] = (digests[axis] + (uint64_t)point.axis[axis]) * 1099511628211U;
}

static void arrive(struct restart_plan *plan)
{
    struct plan_run *run = &plan->run;

    plan->arrived = true;
    plan->steps = 0;
    digest(plan, run->search.position);
    if (plan->state == PLAN_DOUBTING) {
        for (int axis = 0; axis < AXIS_MAX; axis++)
            if (interp_modal(&run->interp)->origin.axis[axis] !=
                interp_modal(&plan->arrival.interp)->origin.axis[axis])
                plan->moved |= AXIS_BIT(axis);
        return;
    }
    plan->arrival = *run;
    plan->arrival.interp.data = &plan->arrival.data;
    refuse_unrestorable(plan);
}

/* An axis that the program has not yet used may stand anywhere, as at a start from the top. */
static void judge_start_position(struct restart_plan *plan)
{
    plan->state = PLAN_READY;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if ((plan->moved & AXIS_BIT(axis) || (plan->has_cut && axis <= AXIS_Z)) &&
            plan->digest[0][axis] != plan->digest[1][axis])
            refuse(plan,
                   "%c depends on where the program began (G50, G92 or increments), which is not "
                   "on record: run it from the top",
                   data_axis_letter(&plan->data, axis));
}

static void end_search(struct restart_plan *plan)
{
    if (plan->state == PLAN_DOUBTING)
        judge_start_position(plan);
    else if (plan->record.knows_position)
        plan->state = PLAN_READY;
    else
        begin(plan, PLAN_DOUBTING);
}

/* Threads in a row are one cut, and so are a tap's ways in and out. */
static bool is_tied_to_spindle(const struct op *op)
{
    return op->kind != OP_RAPID && op->flags & OP_NO_HOLD;
}

static void pass_on_the_way(struct restart_plan *plan, const struct op *op)
{
    if (op->flags & OP_SKIPPABLE)
        refuse_at(plan, op->mark.place, "probes, and what it would find is unknown");
    if (op_is_move(op)) {
        plan->has_cut |= op->kind != OP_RAPID;
        plan->in_thread = is_tied_to_spindle(op) && !(op->flags & OP_TAP_OUT);
        for (int axis = 0; axis < AXIS_MAX; axis++)
            if (op->move.to.axis[axis] != plan->run.search.position.axis[axis])
                plan->moved |= AXIS_BIT(axis);
    }
    search_pass(&plan->run.search, &plan->run.interp, op);
    if (interp_modal(&plan->run.interp)->life_tool)
        refuse_at(plan, op->mark.place, "picks a tool by its life, which has changed since");
}

/* Past the goal: as far as the first move, or to the end if the starting point is in doubt. */
static void follow(struct restart_plan *plan, enum interp_status status, const struct op *op)
{
    struct plan_run *run = &plan->run;
    bool is_op = status == INTERP_OP;

    if (is_op && op_is_move(op)) {
        if (!plan->sought_move && plan->in_thread && is_tied_to_spindle(op)) {
            refuse(plan, "This is the middle of a chain of threads or of a tap: start at its first "
                         "block");
            return;
        }
        plan->sought_move = true;
        digest(plan, op->move.to);
    }
    if (is_op)
        search_pass(&run->search, &run->interp, op);
    if (status == INTERP_WAIT_IDLE)
        interp_idle(&run->interp, &(struct live){.position = run->search.position,
                                                 .referenced = plan->status.referenced});
    if (status == INTERP_END || status == INTERP_ALARM || (is_op && loops_back(op)) ||
        (plan->sought_move && plan->record.knows_position) || plan->steps > FOLLOW_STEPS_MAX)
        end_search(plan);
}

static void refuse_alarm(struct restart_plan *plan)
{
    struct alarm_report report;

    alarm_report(plan->data.control, interp_alarm(&plan->run.interp), &report);
    refuse(plan, "O%04u line %u raises alarm %s: %s", report.place.program, report.place.line,
           report.code, report.text);
}

static void search_step(struct restart_plan *plan)
{
    struct plan_run *run = &plan->run;
    const struct goal *goal = &run->interp.goal;
    struct op op;
    enum interp_status status = search_next(&run->search, &run->interp, &op);

    plan->steps++;
    if (goal->input_line)
        refuse_at(plan, (struct place){goal->input_program, 0, goal->input_line},
                  "reads an input, and what it read is unknown");
    else if (!plan->arrived &&
             (status == INTERP_WAIT_IDLE || (status == INTERP_OP && search_has_arrived(&op))))
        arrive(plan);
    if (plan->state == PLAN_REFUSED)
        return;
    if (plan->arrived)
        follow(plan, status, &op);
    else if (status == INTERP_END || plan->steps > STEPS_MAX ||
             (status == INTERP_OP && loops_back(&op) && !goal->visits))
        refuse(plan, "The program never reaches this block");
    else if (status == INTERP_OP)
        pass_on_the_way(plan, &op);
    else if (status == INTERP_ALARM)
        refuse_alarm(plan);
}

static bool is_working(const struct restart_plan *plan)
{
    return plan->state >= PLAN_COUNTING && plan->state <= PLAN_DOUBTING;
}

bool restart_plan_advance(struct restart_plan *plan, unsigned steps)
{
    for (unsigned i = 0; i < steps && is_working(plan); i++) {
        if (plan->state == PLAN_COUNTING)
            count_step(plan);
        else
            search_step(plan);
    }
    return is_working(plan);
}
