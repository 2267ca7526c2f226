#include "core/trace/tracer.h"

void tracer_start(struct tracer *tracer, struct data *data, struct source source, uint32_t program,
                  uint64_t op_limit)
{
    tracer->live = (struct live){.referenced = data_axes(data)};
    tracer->ops = 0;
    tracer->op_limit = op_limit;
    tracer->looped = false;
    tracer->alarm.fault = FAULT_NONE;
    interp_init(&tracer->interp, data, source);
    interp_start(&tracer->interp, (struct place){program, 0, 1}, &tracer->live);
}

static void do_op(struct tracer *tracer, const struct op *op)
{
    interp_reached(&tracer->interp, &op->mark);
    tracer->from = tracer->live.position;
    if (op_is_move(op))
        tracer->live.position = op->move.to;
    tracer->looped = op->kind == OP_M && op->action == M_RETURN;
    tracer->ops += op->kind != OP_NOTHING;
}

static bool past_limit(const struct tracer *tracer)
{
    return tracer->ops > tracer->op_limit ||
           interp_block_count(&tracer->interp) / TRACE_BLOCKS_PER_OP > tracer->op_limit;
}

bool tracer_next(struct tracer *tracer, struct op *op)
{
    while (!tracer->looped) {
        if (past_limit(tracer)) {
            tracer->alarm = (struct alarm){.fault = FAULT_ENDLESS, .place = tracer->interp.place};
            return false;
        }
        switch (interp_next(&tracer->interp, op)) {
        case INTERP_OP:
            do_op(tracer, op);
            return true;
        case INTERP_WAIT_IDLE:
            interp_idle(&tracer->interp, &tracer->live);
            break;
        case INTERP_ALARM:
            tracer->alarm = *interp_alarm(&tracer->interp);
            return false;
        case INTERP_END:
            return false;
        case INTERP_BUSY:
        case INTERP_WAIT_TEXT:
            break;
        }
    }
    return false;
}
