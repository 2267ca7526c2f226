#include "io/rehearsal.h"

#include "core/path/curve.h"

/* Codes and dwells are ops too, so a path that fits may take more ops than it has strokes. */
enum { OPS_MAX = 2 * REHEARSAL_STROKES_MAX };

void rehearsal_drop(struct rehearsal *rehearsal)
{
    rehearsal->state = REHEARSAL_NONE;
    trail_clear(&rehearsal->path);
    if (rehearsal->check)
        check_drop(rehearsal->check);
    rehearsal->check = NULL;
}

void rehearsal_start(struct rehearsal *rehearsal, const struct data *data, struct source source,
                     uint32_t program, const struct live *live)
{
    rehearsal_drop(rehearsal);
    rehearsal->state = REHEARSAL_RUNNING;
    rehearsal->data = *data;
    rehearsal->changed_tool = 0;
    rehearsal->path.limit = REHEARSAL_STROKES_MAX;
    limits_read(&rehearsal->limits, data);
    tracer_start_at(&rehearsal->tracer, &rehearsal->data, source, program, OPS_MAX, live);
}

void rehearsal_check(struct rehearsal *rehearsal, struct check *check, bool own_data,
                     uint64_t more_ops)
{
    rehearsal->check = check;
    rehearsal->tracer.op_limit += more_ops;
    check_start(check, &rehearsal->tracer, own_data);
}

/* Each axis runs at its own rate, so the path bends wherever one of them arrives. */
static bool add_dogleg(struct rehearsal *rehearsal, struct spot from, struct stroke leg)
{
    const struct spot start = from;
    const struct spot end = leg.to;
    float seconds[SPOT_AXES];
    float now = 0;

    for (int i = 0; i < SPOT_AXES; i++)
        seconds[i] = fabsf(end.mm[i] - start.mm[i]) / greater(rehearsal->limits.speed[i], 1e-3F);
    for (int bend = 0; bend < SPOT_AXES; bend++) {
        float next = INFINITY;

        for (int i = 0; i < SPOT_AXES; i++)
            next = seconds[i] > now ? lesser(next, seconds[i]) : next;
        if (isinf(next))
            break;
        now = next;
        for (int i = 0; i < SPOT_AXES; i++)
            leg.to.mm[i] = seconds[i] > now
                               ? start.mm[i] + (end.mm[i] - start.mm[i]) * now / seconds[i]
                               : end.mm[i];
        if (!trail_add(&rehearsal->path, from, leg))
            return false;
        from = leg.to;
    }
    return true;
}

static void bend_into_arc(const struct tracer *tracer, const struct op *op, struct stroke *stroke)
{
    struct curve arc = curve_of_move(&tracer->from, op, op->move.plane);
    struct vec origin = vec_of_point(&interp_modal(&tracer->interp)->origin, op->move.plane);

    stroke->plane = op->move.plane;
    stroke->centre_mm[0] = (float)(arc.centre.u - origin.u);
    stroke->centre_mm[1] = (float)(arc.centre.v - origin.v);
    stroke->sweep_radians = (float)(arc.turn * curve_sweep(&arc));
}

static bool add_move(struct rehearsal *rehearsal, const struct op *op)
{
    const struct modal *modal = interp_modal(&rehearsal->tracer.interp);
    struct spot from = spot_of_point(point_subtract(rehearsal->tracer.from, modal->origin));
    struct stroke stroke = {.to = spot_of_point(point_subtract(op->move.to, modal->origin)),
                            .program = op->mark.place.program,
                            .line = op->mark.place.line,
                            .tool = rehearsal->changed_tool ? rehearsal->changed_tool : modal->tool,
                            .kind = op->kind == OP_RAPID ? STROKE_RAPID : STROKE_CUT};

    if (op->kind == OP_RAPID && op->flags & OP_DOGLEG)
        return add_dogleg(rehearsal, from, stroke);
    if (op->kind == OP_ARC)
        bend_into_arc(&rehearsal->tracer, op, &stroke);
    return trail_add(&rehearsal->path, from, stroke);
}

/* `op` is NULL if the last piece of work gave none. */
static enum rehearsal_state extend_path(struct rehearsal *rehearsal, const struct op *op,
                                        bool ended)
{
    rehearsal->alarm = rehearsal->check ? rehearsal->check->first_alarm : rehearsal->tracer.alarm;
    if (op && op->kind == OP_M && op->action == M_TOOL_CHANGE)
        rehearsal->changed_tool = interp_modal(&rehearsal->tracer.interp)->tool;
    if (op && op_is_move(op) && !add_move(rehearsal, op))
        return REHEARSAL_CUT_SHORT;
    if (rehearsal->alarm.fault)
        return rehearsal->alarm.fault == FAULT_ENDLESS ? REHEARSAL_CUT_SHORT : REHEARSAL_ALARM;
    return ended ? REHEARSAL_ENDED : REHEARSAL_RUNNING;
}

static void step(struct rehearsal *rehearsal)
{
    struct check *check = rehearsal->check;
    struct op op;
    enum tracer_news news = check ? check_step(check, &op) : tracer_step(&rehearsal->tracer, &op);

    if (rehearsal->state == REHEARSAL_RUNNING)
        rehearsal->state = extend_path(rehearsal, news == TRACER_OP ? &op : NULL,
                                       check ? check->stage != CHECK_TRACING : news == TRACER_END);
}

static bool has_work(const struct rehearsal *rehearsal)
{
    return rehearsal->state == REHEARSAL_RUNNING ||
           (rehearsal->check && rehearsal->check->stage != CHECK_DONE);
}

bool rehearsal_advance(struct rehearsal *rehearsal, unsigned steps)
{
    for (unsigned i = 0; i < steps && has_work(rehearsal); i++)
        step(rehearsal);
    return has_work(rehearsal);
}
