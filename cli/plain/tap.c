/* No plain block reverses the spindle in step with the slide, so a tap that is tied to the spindle
 * stays a cycle: one for each way in and out again. */
#include "cli/plain/blocks.h"
#include "core/cycle/cycles.h"

/* A lathe's tapping cycles, in the order of choice. */
static const struct lathe_tap {
    bool (*run)(struct interp *interp);
    enum axis axis;
    bool canned; /* it can dwell, takes no start angle, and lasts until G80 */
    bool stops_spindle;
} lathe_taps[] = {
    {cycle_rigid_tap_face, AXIS_Z, true, false},
    {cycle_rigid_tap_side, AXIS_X, true, false},
    {cycle_tap_and_resume, AXIS_Z, false, false},
    {cycle_tap_and_stop, AXIS_Z, false, true},
};

static const struct gcode *code_of(const struct language *language, const struct lathe_tap *form)
{
    const struct gcode *code;

    for (size_t i = 0; (code = language_nth_g(language, i)); i++)
        if (code->run == form->run)
            break;
    return code;
}

static void add_bottom(const struct plain *plain, struct text *text, enum axis axis)
{
    plain_axis(plain, text, plain->interp->axes.absolute[axis], axis,
               plain_round(plain, &plain->tap.stroke.to).axis[axis]);
}

static void add_lathe_tap(struct plain *plain, struct text *text, enum axis axis)
{
    const struct move *stroke = &plain->tap.stroke;

    for (const struct lathe_tap *form = lathe_taps; form < lathe_taps + COUNT_OF(lathe_taps);
         form++) {
        const struct gcode *code = code_of(plain->interp->language, form);

        if (!code || form->axis != axis ||
            (form->canned ? stroke->start_degrees != 0 : plain->tap.dwell_seconds > 0))
            continue;
        text_add_char(text, 'G');
        text_add_whole(text, code->number / 10U, 2);
        add_bottom(plain, text, axis);
        plain_rate(text, 'F', stroke->feed);
        plain_start_angle(plain, text, stroke->start_degrees);
        if (form->canned)
            plain_whole_word(text, 'P', plain->tap.dwell_seconds * 1000);
        text_add(text, form->canned ? "\nG80\n" : "\n");
        if (form->stops_spindle)
            plain_action(plain, text, plain->spindle);
        return;
    }
    plain->refusal = "none of this control's tapping cycles makes this stroke alone";
}

static void add_mill_tap(struct plain *plain, struct text *text)
{
    double rpm = interp_modal(plain->interp)->spindle_rpm;

    plain_feed_mode(plain, text, false);
    plain_action(plain, text, M_RIGID_TAP);
    text_add(text, plain->spindle == M_SPINDLE_REVERSE ? "G17 G99 G74" : "G17 G99 G84");
    add_bottom(plain, text, AXIS_Z);
    plain_axis(plain, text, 'R', AXIS_Z, plain->at.axis[AXIS_Z]);
    plain_rate(text, 'F', plain->tap.stroke.feed * rpm);
    plain_whole_word(text, 'P', plain->tap.dwell_seconds * 1000);
    text_add(text, "\nG80\n");
    plain->tap.dwells_at_top =
        plain->tap.dwell_seconds > 0 && plain->interp->language->mill.tap_dwells_at_top;
}

static void add_linuxcnc_tap(const struct plain *plain, struct text *text)
{
    text_add(text, "G33.1");
    add_bottom(plain, text, AXIS_Z);
    plain_rate(text, 'K', plain->tap.stroke.feed);
    text_add_char(text, '\n');
}

static void add_tap(struct plain *plain, struct text *text)
{
    bool along_x = plain->tap.stroke.to.axis[AXIS_X] != plain->tap.top.axis[AXIS_X];

    if (plain->dialect == PLAIN_LATHE)
        add_lathe_tap(plain, text, along_x ? AXIS_X : AXIS_Z);
    else if (plain->dialect == PLAIN_MILL)
        add_mill_tap(plain, text);
    else
        add_linuxcnc_tap(plain, text);
    plain->feed = 0;
}

bool plain_tap(struct plain *plain, struct text *text, const struct op *op,
               const struct point *from)
{
    if (op->kind == OP_DWELL && plain->tap.going_in) {
        plain->tap.dwell_seconds = op->dwell;
        return true;
    }
    if (op->kind == OP_DWELL && plain->tap.dwells_at_top) {
        plain->tap.dwells_at_top = false;
        return true;
    }
    if (op->kind != OP_THREAD || !(op->flags & (OP_TAP_IN | OP_TAP_OUT)))
        return false;
    if (!plain->tap.open)
        plain->tap.top = *from;
    if (op->flags & OP_TAP_IN) {
        plain->tap.stroke = op->move;
        plain->tap.dwell_seconds = 0;
    } else if (plain->tap.going_in) {
        add_tap(plain, text);
    }
    plain->tap.going_in = op->flags & OP_TAP_IN;
    plain->tap.open = !point_equal(&op->move.to, &plain->tap.top);
    return true;
}
