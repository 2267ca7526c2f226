/* Rapids, lines, arcs and threads. */
#include "cli/plain/blocks.h"
#include "core/path/curve.h"

/* Rounding could turn an arc whose ends are nearer than this into a full circle, or the reverse. */
#define SAFE_CHORD_MM 0.005
#define HALF_TURN_NM 180000000

static void end_block(struct plain *plain, struct text *text, const struct op *op,
                      const struct point *to)
{
    if (op->kind != OP_RAPID && op->move.feed != plain->feed) {
        plain->feed = op->move.feed;
        plain_rate(text, 'F', plain->feed);
    }
    text_add_char(text, '\n');
    plain->at = *to;
}

static void add_straight(struct plain *plain, struct text *text, const struct op *op)
{
    struct point to = plain_round(plain, &op->move.to);

    text_add(text, op->kind == OP_RAPID ? "G00" : "G01");
    for (enum axis axis = 0; plain->axes >> axis; axis++)
        if (plain->axes & AXIS_BIT(axis) &&
            (op->kind == OP_RAPID || to.axis[axis] != plain->at.axis[axis]))
            plain_axis(plain, text, plain->interp->axes.absolute[axis], axis, to.axis[axis]);
    end_block(plain, text, op, &to);
}

static void add_arc_to(struct plain *plain, struct text *text, const struct op *op,
                       const struct point *end)
{
    static const char *const planes[] = {"G17 ", "G18 ", "G19 "};
    enum axis axes[] = {plane_first(op->move.plane), plane_second(op->move.plane)};
    struct point to = plain_round(plain, end);
    int first = axes[0] > axes[1];

    if (plain->dialect != PLAIN_LATHE || plain->interp->axes.in_use & AXIS_BIT(AXIS_Y))
        text_add(text, planes[op->move.plane]);
    text_add(text, op->flags & OP_CLOCKWISE ? "G02" : "G03");
    plain_axes(plain, text, &to);
    for (int i = 0; i < 2; i++)
        plain_word(text, (char)('I' + axes[i ^ first]),
                   mm_from_nm(op->move.centre[i ^ first] - plain->at.axis[axes[i ^ first]]),
                   plain->decimals);
    end_block(plain, text, op, &to);
}

static void add_arc(struct plain *plain, struct text *text, const struct op *op,
                    const struct point *from)
{
    struct curve arc = curve_of_move(from, op, op->move.plane);
    double chord_mm = vec_distance(arc.from, arc.to);
    struct point middle;

    if (chord_mm < SAFE_CHORD_MM &&
        (curve_sweep(&arc) < PI || curve_radius(&arc) < SAFE_CHORD_MM)) {
        add_straight(plain, text, op);
        return;
    }
    if (chord_mm < SAFE_CHORD_MM && chord_mm > 0) {
        for (int axis = 0; axis < AXIS_MAX; axis++)
            middle.axis[axis] = (from->axis[axis] + op->move.to.axis[axis]) / 2;
        vec_into_point(curve_point(&arc, 0.5), op->move.plane, &middle);
        add_arc_to(plain, text, op, &middle);
    }
    add_arc_to(plain, text, op, &op->move.to);
}

/* A thread's block gives the lead on the axis that travels farthest, but LinuxCNC's gives it along
 * the path. A run-out's op keeps the lead of the thread's own axis. */
static double lead_ratio(const struct plain *plain, const struct op *op, const struct point *from)
{
    struct point way = point_subtract(op->move.to, *from);
    double farthest = 0;
    double length = 0;

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        farthest = fmax(farthest, fabs(mm_from_nm(way.axis[axis])));
        length = hypot(length, mm_from_nm(way.axis[axis]));
    }
    double own =
        op->move.lead_axis < AXIS_MAX ? fabs(mm_from_nm(way.axis[op->move.lead_axis])) : farthest;

    return own > 0 ? (plain->dialect == PLAIN_LINUXCNC ? length : farthest) / own : 1;
}

/* Where J and K are a run-out's lengths, a thread that is all run-out keeps the lead as it is. */
static bool takes_run_out_words(const struct plain *plain)
{
    return plain->dialect == PLAIN_LATHE && !plain->interp->language->lathe.run_out_is_ratio &&
           data_flag(plain->interp->data, SETTING_RUN_OUT_WORDS);
}

static void add_run_out(struct plain *plain, struct text *text, const struct point *to,
                        enum axis along)
{
    enum axis across = along == AXIS_X ? AXIS_Z : AXIS_X;
    struct point way = point_subtract(*to, plain->at);
    struct point end = *to;

    end.axis[across] = plain->at.axis[across];
    plain_axes(plain, text, &end);
    plain_word(text, 'J', mm_from_nm(way.axis[across]), plain->decimals);
    plain_word(text, 'K', fabs(mm_from_nm(way.axis[along])), plain->decimals);
}

static void add_thread(struct plain *plain, struct text *text, const struct op *op,
                       const struct point *from)
{
    struct point to = plain_round(plain, &op->move.to);
    double ratio = lead_ratio(plain, op, from);
    bool run_out = ratio > 1 && takes_run_out_words(plain);
    bool varies = op->move.lead_change_mm != 0;

    text_add(text, plain->dialect != PLAIN_LATHE ? "G33" : varies ? "G34" : "G32");
    if (run_out) {
        add_run_out(plain, text, &to, op->move.lead_axis);
        ratio = 1;
    } else {
        plain_axes(plain, text, &to);
        text_add(text, plain->run_out_stands ? " J0. K0." : "");
    }
    plain_rate(text, plain->dialect == PLAIN_LINUXCNC ? 'K' : 'F', op->move.feed * ratio);
    if (varies)
        plain_rate(text, plain->interp->language->lathe.run_out_is_ratio ? 'K' : 'R',
                   op->move.lead_change_mm * ratio);
    plain_start_angle(plain, text, op->move.start_degrees);
    text_add_char(text, '\n');
    plain->at = to;
    plain->feed = 0;
    plain->run_out_stands = run_out;
}

static bool would_turn_shorter_way(const struct plain *plain, const struct op *op,
                                   const struct point *from)
{
    const struct data *data = plain->interp->data;

    if (plain->dialect == PLAIN_LINUXCNC || !data_flag(data, SETTING_ROTARY_SHORTER_WAY))
        return false;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        nm_t way = op->move.to.axis[axis] - from->axis[axis];

        if ((way > HALF_TURN_NM || way <= -HALF_TURN_NM) &&
            data_flag(data, SETTING_ROTARY_WRAPS + (int)axis) && data_axis_is_rotary(data, axis))
            return true;
    }
    return false;
}

void plain_move(struct plain *plain, struct text *text, const struct op *op,
                const struct point *from)
{
    if (would_turn_shorter_way(plain, op, from)) {
        plain->refusal = "an absolute word would turn the rotary axis the shorter way";
        return;
    }
    for (enum axis axis = AXIS_4; axis < AXIS_MAX; axis++)
        if (op->move.to.axis[axis] != from->axis[axis])
            plain->axes |= AXIS_BIT(axis);
    if (op->kind == OP_LINE || op->kind == OP_ARC)
        plain_feed_mode(plain, text, op->flags & OP_PER_REV);
    if (op->kind == OP_ARC)
        add_arc(plain, text, op, from);
    else if (op->kind == OP_THREAD)
        add_thread(plain, text, op, from);
    else
        add_straight(plain, text, op);
}
