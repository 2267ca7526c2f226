/* A trace as plain absolute G-code in mm, for the same control with its factory data. */
#include "cli/trace.h"

#include <stdio.h>

enum { BLOCK_SIZE = 256, DECIMALS = 4 };

/* The codes in which a lathe and a mill differ. */
struct dialect {
    const char *opening, *set_position, *thread, *per_minute, *per_rev;
};

static const struct dialect dialects[] = {
    [MACHINE_LATHE] = {"G21\nG98\n", "G50", "G32", "G98\n", "G99\n"},
    [MACHINE_MILL] = {"G21\nG90 G94\n", "G92", "G33", "G94\n", "G95\n"},
};

static const struct dialect *dialect_of(const struct trace *trace)
{
    return &dialects[trace->workspace.control->kind];
}

/* Always with a point: some controls read a bare number as least increments. */
static void add_word(struct text *text, char letter, double value, int decimals)
{
    size_t start = text->length;

    text_add_char(text, ' ');
    text_add_char(text, letter);
    text_add_number(text, value, decimals);
    while (start < text->length && text->bytes[start] != '.')
        start++;
    if (start == text->length)
        text_add_char(text, '.');
}

static void add_axes(struct text *text, const struct trace *trace, struct point machine)
{
    const struct interp *interp = &trace->tracer.interp;
    struct point work = point_subtract(machine, trace->written.origin);

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (interp->axes.in_use & AXIS_BIT(axis))
            add_word(text, interp->axes.absolute[axis], trace_mm(trace, axis, work.axis[axis]),
                     DECIMALS);
}

/* Offsets of every kind become a renaming of the present point. */
static void follow_origin(struct text *text, struct trace *trace)
{
    const struct modal *modal = interp_modal(&trace->tracer.interp);

    if (point_equal(&modal->origin, &trace->written.origin))
        return;
    trace->written.origin = modal->origin;
    text_add(text, dialect_of(trace)->set_position);
    add_axes(text, trace, trace->tracer.from);
    text_add_char(text, '\n');
}

static void follow_feed_mode(struct text *text, struct trace *trace, const struct op *op)
{
    bool per_rev = op->flags & OP_PER_REV;

    if ((op->kind != OP_LINE && op->kind != OP_ARC) || per_rev == trace->written.per_rev)
        return;
    trace->written.per_rev = per_rev;
    text_add(text, per_rev ? dialect_of(trace)->per_rev : dialect_of(trace)->per_minute);
}

static void add_arc(struct text *text, const struct trace *trace, const struct op *op)
{
    static const char *const planes[] = {"G17 ", "G18 ", "G19 "};
    enum axis axes[] = {plane_first(op->move.plane), plane_second(op->move.plane)};

    if (trace->workspace.control->kind == MACHINE_MILL)
        text_add(text, planes[op->move.plane]);
    text_add(text, op->flags & OP_CLOCKWISE ? "G02" : "G03");
    add_axes(text, trace, op->move.to);
    for (int i = 0; i < 2; i++)
        add_word(text, (char)('I' + axes[i]),
                 mm_from_nm(op->move.centre[i] - trace->tracer.from.axis[axes[i]]), DECIMALS);
}

static void add_move(struct text *text, struct trace *trace, const struct op *op)
{
    follow_origin(text, trace);
    follow_feed_mode(text, trace, op);
    if (op->kind == OP_ARC) {
        add_arc(text, trace, op);
    } else {
        text_add(text, op->kind == OP_RAPID  ? "G00"
                       : op->kind == OP_LINE ? "G01"
                                             : dialect_of(trace)->thread);
        add_axes(text, trace, op->move.to);
    }
    if (op->kind != OP_RAPID)
        add_word(text, 'F', op->move.feed, 6);
}

static void add_speed(struct text *text, struct trace *trace, uint32_t speed)
{
    const struct modal *modal = interp_modal(&trace->tracer.interp);

    if (modal->constant_surface && isfinite(modal->spindle_limit_rpm)) {
        text_add(text, dialect_of(trace)->set_position);
        text_add(text, " S");
        text_add_number(text, modal->spindle_limit_rpm, 0);
        text_add_char(text, '\n');
    }
    if (modal->constant_surface != trace->written.constant_surface)
        text_add(text, modal->constant_surface ? "G96 " : "G97 ");
    trace->written.constant_surface = modal->constant_surface;
    text_add_char(text, 'S');
    text_add_number(text, modal->constant_surface ? modal->surface_m_per_min : speed, 0);
}

static void add_code(struct text *text, const struct trace *trace, const struct op *op)
{
    bool lathe_tool = op->kind == OP_T && trace->workspace.control->kind == MACHINE_LATHE;

    text_add_char(text, op->kind == OP_M ? 'M' : 'T');
    text_add_whole(text, lathe_tool ? op->tool * 100U : op->code, lathe_tool ? 4 : 2);
}

static void write_begin(struct trace *trace)
{
    trace->written = (struct modal){0};
    printf("%%\nO0001\n%s", dialect_of(trace)->opening);
}

static void write_op(struct trace *trace, const struct op *op)
{
    char block[BLOCK_SIZE];
    struct text text = text_start(block, sizeof block);

    if (op->flags & OP_IMPLIED)
        return;
    if (op_is_move(op)) {
        add_move(&text, trace, op);
    } else if (op->kind == OP_DWELL) {
        text_add(&text, "G04");
        add_word(&text, 'X', op->dwell, DECIMALS);
    } else if (op->kind == OP_S) {
        add_speed(&text, trace, op->code);
    } else {
        add_code(&text, trace, op);
    }
    text_add_char(&text, '\n');
    fwrite(block, 1, text.length, stdout);
}

static void write_end(struct trace *trace)
{
    puts(trace->tracer.alarm.fault ? "(STOPPED BY AN ALARM)\n%" : "%");
}

const struct trace_format trace_as_gcode = {write_begin, write_op, write_end};
