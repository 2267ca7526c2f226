#include "tests/support/toolpath.h"

#include "io/program_file.h"
#include "tests/support/settings.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PAGE_BYTES = 7, OP_LIMIT = 50000 };

struct slow_source {
    struct source whole;
    bool waited;
};

struct streams {
    FILE *moves, *machine, *codes;
};

static enum source_status read_slowly(void *context, uint32_t program, uint32_t offset,
                                      struct source_span *span)
{
    struct slow_source *slow = context;

    slow->waited = !slow->waited;
    if (slow->waited)
        return SOURCE_WAIT;

    enum source_status status = slow->whole.read(slow->whole.context, program, offset, span);

    if (status == SOURCE_READY && span->length > PAGE_BYTES)
        span->length = PAGE_BYTES;
    return status;
}

static void print_word(FILE *stream, const char *address, double value)
{
    char number[32];
    struct text text = text_start(number, sizeof number);

    text_add_number(&text, value, 3);
    fprintf(stream, " %s%s", address, number);
}

static void print_axis(FILE *stream, const struct data *data, const char *prefix, enum axis axis,
                       nm_t value)
{
    bool diameter = axis == AXIS_X && data->control->kind == MACHINE_LATHE;
    char address[4];

    snprintf(address, sizeof address, "%s%c", prefix, data_axis_letter(data, axis));
    print_word(stream, address, mm_from_nm(value) * (diameter ? 2 : 1));
}

static void print_move(FILE *stream, const struct data *data, const struct op *op,
                       const struct point *origin)
{
    static const char *const names[] = {"rapid", "line", "ccw", "thread"};

    fputs(op->kind == OP_ARC && op->flags & OP_CLOCKWISE ? "cw" : names[op->kind], stream);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        nm_t value = op->move.to.axis[axis] - origin->axis[axis];

        if (data_axes(data) & AXIS_BIT(axis) && (axis <= AXIS_Z || value))
            print_axis(stream, data, "", axis, value);
    }
    for (enum axis axis = 0; op->kind == OP_ARC && axis <= AXIS_Z; axis++)
        if (axis != plane_normal(op->move.plane))
            print_axis(stream, data, "C", axis,
                       op->move.centre[axis != plane_first(op->move.plane)] - origin->axis[axis]);
    if (op->kind != OP_RAPID)
        print_word(stream, "F", op->move.feed);
}

static void print_op(FILE *stream, const struct data *data, const struct op *op,
                     const struct point *origin)
{
    if (ftell(stream))
        fputs(", ", stream);
    if (op->kind == OP_DWELL) {
        fputs("dwell", stream);
        print_word(stream, "", op->dwell);
    } else {
        print_move(stream, data, op, origin);
    }
}

static void print(const struct streams *streams, const struct data *data,
                  const struct traced_op *traced)
{
    static const struct point zero;
    const struct op *op = &traced->op;

    if (op_is_move(op) || op->kind == OP_DWELL) {
        print_op(streams->moves, data, op, &traced->origin);
        print_op(streams->machine, data, op, &zero);
    } else if (op->kind != OP_NOTHING && !(op->flags & OP_IMPLIED)) {
        fprintf(streams->codes, "%s%c%u", ftell(streams->codes) ? " " : "", "MST"[op->kind - OP_M],
                op -> code);
    }
}

static void describe(struct toolpath *path)
{
    size_t sizes[3];
    struct streams streams = {open_memstream(&path->moves, &sizes[0]),
                              open_memstream(&path->machine, &sizes[1]),
                              open_memstream(&path->codes, &sizes[2])};

    for (size_t i = 0; i < path->count; i++)
        print(&streams, &path->data, &path->ops[i]);
    if (path->alarm.fault) {
        alarm_code(path->data.control, &path->alarm, path->alarm_code);
        alarm_text(path->data.control, &path->alarm, path->alarm_text);
        fprintf(streams.moves, "%salarm %s", ftell(streams.moves) ? ", " : "", path->alarm_code);
    }
    fclose(streams.moves);
    fclose(streams.machine);
    fclose(streams.codes);
}

static void run(struct toolpath *path, struct program_set *set)
{
    static struct tracer tracer;
    static struct slow_source slow;
    static struct traced_op ops[2 * OP_LIMIT];
    struct op op;

    slow = (struct slow_source){program_set_source(set), false};
    path->ops = ops;
    tracer_start(&tracer, &path->data, (struct source){read_slowly, &slow}, set->programs[0].number,
                 OP_LIMIT);
    while (tracer_next(&tracer, &op))
        if (path->count < COUNT_OF(ops))
            ops[path->count++] =
                (struct traced_op){op, tracer.from, interp_modal(&tracer.interp)->origin};
    path->alarm = tracer.alarm;
}

const struct toolpath *toolpath_of(const char *control, const char *settings, const char *programs)
{
    static struct toolpath path;
    struct program_set set = {0};

    free(path.moves);
    free(path.machine);
    free(path.codes);
    memset(&path, 0, sizeof path);
    data_init(&path.data, control_find(control));
    apply_settings(&path.data, settings);
    if (program_set_add(&set, "test", programs, strlen(programs)))
        run(&path, &set);
    else
        EXPECT_TEXT(set.error, "");
    program_set_free(&set);
    describe(&path);
    return &path;
}

double toolpath_variable(const struct toolpath *path, unsigned number)
{
    return data_get(&path->data, (struct datum){DATUM_VARIABLE, 0, (uint16_t)number});
}
