#include "core/trace/tracer.h"

#include <string.h>

void tracer_start(struct tracer *tracer, struct data *data, struct source source, uint32_t program,
                  uint64_t op_limit)
{
    struct live live = {.referenced = data_axes(data)};

    tracer_start_at(tracer, data, source, program, op_limit, &live);
}

void tracer_start_at(struct tracer *tracer, struct data *data, struct source source,
                     uint32_t program, uint64_t op_limit, const struct live *live)
{
    tracer->live = *live;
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

enum tracer_news tracer_step(struct tracer *tracer, struct op *op)
{
    if (tracer->looped)
        return TRACER_END;
    if (past_limit(tracer)) {
        tracer->alarm = (struct alarm){.fault = FAULT_ENDLESS, .place = tracer->interp.place};
        return TRACER_END;
    }
    switch (interp_next(&tracer->interp, op)) {
    case INTERP_OP:
        do_op(tracer, op);
        return TRACER_OP;
    case INTERP_WAIT_IDLE:
        interp_idle(&tracer->interp, &tracer->live);
        break;
    case INTERP_ALARM:
        tracer->alarm = *interp_alarm(&tracer->interp);
        return TRACER_END;
    case INTERP_END:
        return TRACER_END;
    case INTERP_BUSY:
    case INTERP_WAIT_TEXT:
        break;
    }
    return TRACER_BUSY;
}

bool tracer_next(struct tracer *tracer, struct op *op)
{
    enum tracer_news news = TRACER_BUSY;

    while (news == TRACER_BUSY)
        news = tracer_step(tracer, op);
    return news == TRACER_OP;
}

static bool find_next_line(struct source source, struct place *place)
{
    struct source_span span;

    while (source.read(source.context, place->program, place->offset, &span) == SOURCE_READY &&
           span.length > 0) {
        const char *end = memchr(span.bytes, '\n', span.length);

        place->offset += end ? (uint32_t)(end - span.bytes) + 1 : span.length;
        if (end) {
            place->line++;
            return true;
        }
    }
    return false;
}

bool tracer_skip_fault(struct tracer *tracer)
{
    struct interp *interp = &tracer->interp;
    struct place next = interp->place;
    const struct loops loops = interp->macro.loops;
    const uint32_t blocks = interp->block_count;
    const uint8_t depth = interp->depth, level = interp->macro.level;

    if (tracer->alarm.fault == FAULT_ENDLESS || interp->contour.phase != CONTOUR_NONE ||
        interp->next.program != next.program || !find_next_line(interp->reader.source, &next))
        return false;
    interp_start(interp, next, &tracer->live);
    interp->macro.loops = loops;
    interp->macro.level = level;
    interp->depth = depth;
    interp->block_count = blocks;
    tracer->alarm.fault = FAULT_NONE;
    return true;
}
