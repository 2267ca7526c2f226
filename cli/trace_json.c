/* A trace as JSON lines. */
#include "cli/json.h"
#include "cli/trace.h"
#include "core/data/slot.h"

enum { RECORD_SIZE = 640, DECIMALS = 6 };

static void add_number(struct text *text, const char *name, double value)
{
    text_add(text, ",\"");
    text_add(text, name);
    text_add(text, "\":");
    text_add_number(text, value, DECIMALS);
}

static void add_point(struct text *text, const struct trace *trace, const char *opening,
                      const struct point *point, axis_mask axes)
{
    char separator = '{';

    text_add(text, opening);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (!(axes & AXIS_BIT(axis)))
            continue;
        char name[] = {separator, '"', trace->tracer.interp.axes.absolute[axis], '"', ':', '\0'};

        text_add(text, name);
        text_add_number(text, trace_mm(trace, axis, point->axis[axis]), DECIMALS);
        separator = ',';
    }
    text_add_char(text, '}');
}

static void add_arc(struct text *text, const struct trace *trace, const struct move *move)
{
    static const char *const planes[] = {",\"plane\":\"XY\"", ",\"plane\":\"ZX\"",
                                         ",\"plane\":\"YZ\""};
    enum axis first = plane_first(move->plane);
    enum axis second = plane_second(move->plane);
    struct point centre = {{0}};

    centre.axis[first] = move->centre[0];
    centre.axis[second] = move->centre[1];
    centre = point_subtract(centre, interp_modal(&trace->tracer.interp)->origin);
    add_point(text, trace, ",\"center\":", &centre, AXIS_BIT(first) | AXIS_BIT(second));
    text_add(text, planes[move->plane]);
}

static void add_move(struct text *text, const struct trace *trace, const struct op *op)
{
    const struct interp *interp = &trace->tracer.interp;
    struct point work = point_subtract(op->move.to, interp_modal(interp)->origin);

    add_point(text, trace, ",\"to\":", &work, interp->axes.in_use);
    add_point(text, trace, ",\"machine\":", &op->move.to, interp->axes.in_use);
    if (op->kind == OP_ARC)
        add_arc(text, trace, &op->move);
    if (op->kind == OP_THREAD) {
        add_number(text, "lead", op->move.feed);
        if (op->move.lead_change_mm != 0)
            add_number(text, "lead_change", op->move.lead_change_mm);
        if (op->move.start_degrees != 0)
            add_number(text, "angle", round(op->move.start_degrees * 1e3) / 1e3);
    } else if (op->kind != OP_RAPID) {
        add_number(text, "feed", op->move.feed);
        text_add(text, op->flags & OP_PER_REV ? ",\"per\":\"rev\"" : ",\"per\":\"min\"");
    }
}

static void add_place(struct text *text, const struct trace *trace, struct place place)
{
    text_add(text, ",\"program\":");
    text_add_whole(text, place.program, 1);
    text_add(text, ",\"line\":");
    text_add_whole(text, program_set_line(&trace->workspace.files, place.program, place.line), 1);
    text_add(text, "}\n");
}

static void add_dwell(struct text *text, const struct trace *trace, const struct op *op)
{
    double rpm = interp_modal(&trace->tracer.interp)->spindle_rpm;

    if (op->flags & OP_PER_REV) {
        add_number(text, "seconds", rpm > 0 ? 60 * op->dwell / rpm : 0);
        add_number(text, "turns", op->dwell);
    } else {
        add_number(text, "seconds", op->dwell);
    }
}

static void write_op(struct trace *trace, const struct op *op)
{
    static const char *const names[] = {
        [OP_RAPID] = "rapid", [OP_LINE] = "line", [OP_ARC] = "ccw", [OP_THREAD] = "thread",
        [OP_DWELL] = "dwell", [OP_M] = "m",       [OP_S] = "s",     [OP_T] = "t",
    };
    char record[RECORD_SIZE];
    struct text text = text_start(record, sizeof record);

    if (op->flags & OP_IMPLIED)
        return;
    text_add(&text, "{\"op\":\"");
    text_add(&text, op->kind == OP_ARC && op->flags & OP_CLOCKWISE ? "cw" : names[op->kind]);
    text_add_char(&text, '"');
    if (op_is_move(op))
        add_move(&text, trace, op);
    else if (op->kind == OP_DWELL)
        add_dwell(&text, trace, op);
    else
        add_number(&text, "code", op->code);
    add_place(&text, trace, op->mark.place);
    fwrite_unlocked(record, 1, text.length, stdout);
}

static void write_end(struct trace *trace)
{
    const struct data *data = &trace->workspace.data;
    const char *separator = "";
    struct datum datum;

    if (trace->tracer.alarm.fault)
        alarm_print_json(&trace->workspace.files, &trace->alarm);
    printf("{\"op\":\"end\",\"blocks\":%u,\"vars\":{", interp_block_count(&trace->tracer.interp));
    for (size_t i = 0; slot_datum(data->control, i, &datum); i++) {
        double value = datum.kind == DATUM_VARIABLE ? data_get(data, datum) : NAN;

        /* A variable that cannot be empty counts as set once it is not zero. */
        if (isnan(value) || value == data_factory(data->control, datum))
            continue;
        printf("%s\"%u\":", separator, datum.number);
        json_number(stdout, value, 9);
        separator = ",";
    }
    puts("}}");
}

const struct trace_format trace_as_json = {NULL, write_op, write_end};
