/* What a plan tells the board, and the approach that will follow. */
#include "core/path/zone.h"
#include "io/restart_plan.h"

#include <stdio.h>
#include <stdlib.h>

static struct premise premise_of(enum premise_kind kind, int axis, double value)
{
    return (struct premise){{(uint8_t)kind, 0, (uint16_t)axis}, value};
}

static void give_beginning(const struct beginning *beginning, uint32_t program, premise_taker take,
                           void *context)
{
    take(context, premise_of(PREMISE_PROGRAM, 0, program));
    for (size_t i = 0; i < beginning->count; i++)
        take(context, beginning->premises[i]);
}

/* What the run left alone stays as the operator has it, unless a power cut has emptied it. */
static bool is_taken_back(const struct data *data, const struct run_change *change)
{
    return !run_same_value(change->before, change->after) ||
           (!data_is_kept(data->control, change->datum) &&
            run_same_value(data_get(data, change->datum),
                           data_factory(data->control, change->datum)));
}

void restart_plan_premises(const struct restart_plan *plan, uint32_t pass, premise_taker take,
                           void *context)
{
    const struct run_record *record = &plan->record;
    struct point now = point_add(plan->status.absolute, plan->status.modal.origin);

    for (size_t i = 0; i < record->change_count; i++)
        if (is_taken_back(&plan->data, &record->changes[i]))
            take(context, (struct premise){record->changes[i].datum, record->changes[i].before});
    give_beginning(&record->beginning, plan->goal.main_program, take, context);
    for (int axis = 0; axis < AXIS_MAX && !record->knows_position; axis++)
        take(context, premise_of(PREMISE_POSITION, axis, (double)now.axis[axis]));
    take(context, premise_of(PREMISE_GOAL_PROGRAM, 0, plan->goal.program));
    take(context, premise_of(PREMISE_GOAL_LINE, 0, plan->goal.line));
    take(context, premise_of(PREMISE_GOAL_PASS, 0, pass));
}

static void print(void *file, struct premise premise)
{
    char line[PREMISE_BYTES];

    premise_write(&premise, line);
    fwrite(line, 1, sizeof line, file);
}

/* Every datum that the search wrote is marked, even if it ended as it began. */
static bool print_undoing(const struct restart_plan *plan, FILE *file)
{
    struct data *written = malloc(sizeof *written);
    struct beginning now;
    struct datum datum;

    if (!written)
        return false;
    *written = plan->arrival.data;
    while (data_take_change(written, &datum))
        print(file, (struct premise){datum, data_get(&plan->data, datum)});
    free(written);
    beginning_take(&now, &plan->data, &plan->status);
    give_beginning(&now, plan->goal.main_program, print, file);
    print(file, premise_of(PREMISE_END, 0, 0));
    return true;
}

char *restart_plan_text(const struct restart_plan *plan, enum axis last_axis, size_t *length)
{
    char *text = NULL;
    FILE *file = open_memstream(&text, length);

    if (!file)
        return NULL;
    restart_plan_premises(plan, plan->goal.pass, print, file);
    print(file, premise_of(PREMISE_LAST_AXIS, 0, last_axis));
    for (int axis = 0; axis < AXIS_MAX; axis++)
        print(file,
              premise_of(PREMISE_ARRIVAL, axis, (double)plan->arrival.search.position.axis[axis]));
    print(file, premise_of(PREMISE_END, 0, 0));

    bool whole = print_undoing(plan, file) && !ferror(file);

    if (fclose(file) == 0 && whole)
        return text;
    free(text);
    return NULL;
}

struct approach restart_plan_approach(struct restart_plan *plan, enum axis last_axis)
{
    plan->arrival.search.last_axis = (uint8_t)last_axis;
    return (struct approach){
        .at = point_add(plan->status.absolute, plan->status.modal.origin),
        .tool = plan->status.tool,
        .tool_is_loose =
            data_get(&plan->data, (struct datum){DATUM_STATE, STATE_TOOL_LOOSE, 0}) > 0,
    };
}

const char *restart_plan_obstacle(struct restart_plan *plan, enum axis last_axis)
{
    const struct search *search = &plan->arrival.search;
    const struct interp *interp = &plan->arrival.interp;
    struct approach approach = restart_plan_approach(plan, last_axis);
    struct overtravel over;
    struct op op;

    if (search->kept[KEPT_CHUCK] == M_CHUCK_CLAMP && !plan->status.chuck_clamped)
        return "The program has clamped the chuck by then: clamp it first";
    if (search->kept[KEPT_CHUCK] == M_CHUCK_RELEASE && plan->status.chuck_clamped)
        return "The program has opened the chuck by then: open it first";
    if (search->kept[KEPT_TAILSTOCK] == M_TAILSTOCK_FORWARD && !plan->status.tailstock_forward)
        return "The program has advanced the tailstock by then: advance it first";
    if (search->kept[KEPT_TAILSTOCK] == M_TAILSTOCK_BACK && plan->status.tailstock_forward)
        return "The program has drawn the tailstock back by then: draw it back first";
    for (struct point from = approach.at; approach_next(&approach, search, interp, &op);
         from = approach.at)
        if (op_is_move(&op) && interp->has_forbidden &&
            zone_entered(interp->data, &interp->forbidden, &from, &op, &over))
            return "The approach would cross the forbidden zone: move the axes first";
    return NULL;
}
