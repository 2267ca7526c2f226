/* The opening, the modes, dwells and codes. */
#include "cli/plain/blocks.h"

static const char *set_position(const struct plain *plain)
{
    return plain->dialect == PLAIN_LATHE ? "G50" : "G92";
}

static void name_shifted_axes(struct plain *plain, const struct point *origin)
{
    for (enum axis axis = AXIS_4; axis < AXIS_MAX; axis++)
        if (origin->axis[axis])
            plain->axes = (axis_mask)(plain->axes | (plain->interp->axes.in_use & AXIS_BIT(axis)));
}

void plain_begin(struct plain *plain, struct text *text, const struct interp *interp,
                 enum plain_dialect dialect)
{
    static const struct point zero;
    bool fine = data_flag(interp->data, SETTING_FINE_INCREMENT);

    *plain = (struct plain){.interp = interp,
                            .dialect = dialect,
                            .decimals = fine ? 4 : 3,
                            .axes = interp->axes.in_use & (AXIS_BIT(AXIS_4) - 1U),
                            .origin_known = point_equal(&interp_modal(interp)->origin, &zero),
                            .spindle_limit_rpm = INFINITY,
                            .spindle = M_SPINDLE_FORWARD};
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        plain->increment[axis] = (fine ? 100 : 1000) / data_axis_scale(interp->data, axis);
    name_shifted_axes(plain, &interp_modal(interp)->origin);
    text_add(text, "%\nO0001\n(START AT MACHINE ZERO. THE OFFSETS ARE WORKED IN)\nG21\n");
    text_add(text, dialect == PLAIN_LATHE ? "G98\n" : "G90 G94\n");
}

/* Offsets of every kind become a renaming of the present point. */
static void follow_origin(struct plain *plain, struct text *text, const struct modal *modal)
{
    if (plain->origin_known && point_equal(&modal->origin, &plain->true_origin))
        return;
    plain->true_origin = modal->origin;
    plain->origin = plain_round(plain, &modal->origin);
    name_shifted_axes(plain, &plain->origin);
    plain->origin_known = true;
    text_add(text, set_position(plain));
    plain_axes(plain, text, &plain->at);
    text_add_char(text, '\n');
}

static void add_speed(struct plain *plain, struct text *text, const struct modal *modal)
{
    if (modal->constant_surface != plain->constant_surface)
        text_add(text, modal->constant_surface ? "G96 " : "G97 ");
    plain->constant_surface = modal->constant_surface;
    text_add_char(text, 'S');
    text_add_number(text, modal->constant_surface ? modal->surface_m_per_min : modal->spindle_rpm,
                    0);
    if (modal->constant_surface && modal->surface_axis != AXIS_X)
        plain_whole_word(text, 'P', modal->surface_axis + 1);
    text_add_char(text, '\n');
}

/* A new limit, and G96 or G97 without S, give no op of their own. */
static void follow_spindle(struct plain *plain, struct text *text, const struct op *op,
                           const struct modal *modal)
{
    if (modal->spindle_limit_rpm != plain->spindle_limit_rpm &&
        isfinite(modal->spindle_limit_rpm) && plain->dialect != PLAIN_LINUXCNC) {
        plain->spindle_limit_rpm = modal->spindle_limit_rpm;
        text_add(text, set_position(plain));
        plain_whole_word(text, 'S', modal->spindle_limit_rpm);
        text_add_char(text, '\n');
    }
    if (modal->constant_surface && plain->dialect == PLAIN_LINUXCNC)
        plain->refusal = "LinuxCNC keeps a constant surface speed only on a lathe";
    else if (op->kind == OP_S || modal->constant_surface != plain->constant_surface)
        add_speed(plain, text, modal);
}

/* A mill's has P, since LinuxCNC would take X for a move. */
static void add_dwell(struct plain *plain, struct text *text, const struct op *op)
{
    const struct data *data = plain->interp->data;
    double rpm = interp_modal(plain->interp)->spindle_rpm;
    bool turns = op->flags & OP_PER_REV;

    if (data_flag(data, SETTING_DWELL_COUNTS_TURNS))
        plain_feed_mode(plain, text, turns);
    text_add(text, "G04");
    if (plain->dialect == PLAIN_LATHE)
        plain_word(text, 'X', op->dwell, 3);
    else if (plain->dialect == PLAIN_MILL)
        plain_whole_word(text, 'P', op->dwell * (data_flag(data, SETTING_FINE_DWELL) ? 1e4 : 1e3));
    else
        plain_word(text, 'P', turns && rpm > 0 ? 60 * op->dwell / rpm : op->dwell, 4);
    text_add_char(text, '\n');
}

/* A code that does nothing here may do something on another machine, so it becomes a comment. */
static void add_m(struct plain *plain, struct text *text, const struct op *op)
{
    if (op->action == M_SPINDLE_FORWARD || op->action == M_SPINDLE_REVERSE)
        plain->spindle = op->action;
    if (op->flags & OP_IMPLIED) {
        plain_action(plain, text, op->action == M_SPINDLE_RESUME ? plain->spindle : op->action);
        return;
    }
    text_add(text, op->action == M_NOTHING ? "(M" : "M");
    text_add_whole(text, op->code, 2);
    if (op->timed)
        plain_whole_word(text, 'P', op->on_ms);
    if (op->awaits_input)
        plain_whole_word(text, 'Q', 1);
    text_add(text, op->action == M_NOTHING ? ")\n" : "\n");
}

static void add_tool(const struct plain *plain, struct text *text, const struct op *op)
{
    bool lathe = plain->dialect == PLAIN_LATHE;

    /* There a T is a move, even one of no length. */
    text_add(text,
             lathe && data_flag(plain->interp->data, SETTING_OFFSET_MOVES_TOOL) ? "G00 T" : "T");
    text_add_whole(text, lathe ? op->tool * 100U : op->tool, lathe ? 4 : 2);
    text_add_char(text, '\n');
}

void plain_op(struct plain *plain, struct text *text, const struct op *op, const struct point *from)
{
    const struct modal *modal = interp_modal(plain->interp);

    if (op_is_move(op) || modal->constant_surface)
        follow_origin(plain, text, modal);
    follow_spindle(plain, text, op, modal);
    if (plain_tap(plain, text, op, from))
        return;
    if (op_is_move(op))
        plain_move(plain, text, op, from);
    else if (op->kind == OP_DWELL)
        add_dwell(plain, text, op);
    else if (op->kind == OP_M)
        add_m(plain, text, op);
    else if (op->kind == OP_T)
        add_tool(plain, text, op);
}
