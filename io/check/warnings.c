#include "io/check/warnings.h"

#include "core/cycle/cycles.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"
#include "core/motion/thread.h"

enum { INCREMENTS_MEANT = 1000 }; /* nobody means a length of so many mm */

#define SLOWEST_MM_PER_MIN 2.0
#define BAR_PULL_MM_PER_MIN 500.0
#define FASTEST_MM_PER_REV 20.0

static bool has_any_offset(const struct data *data)
{
    struct datum datum;

    for (size_t i = 0; data_nth(data->control, i, &datum); i++)
        if ((datum.kind == DATUM_OFFSET || datum.kind == DATUM_WORK) && data_get(data, datum) != 0)
            return true;
    return false;
}

void warnings_start(struct warnings *warnings, struct findings *findings, const struct data *data,
                    bool own_data)
{
    *warnings =
        (struct warnings){.findings = findings, .offsets_matter = own_data || has_any_offset(data)};
    limits_read(&warnings->limits, data);
}

/* Older controls give a simple cycle's taper with I or K. In G92 they may have another use. */
static void check_taper_word(struct warnings *warnings, const struct interp *interp)
{
    const struct gcode *code = interp->acting;

    if (!code || (code->run != cycle_turn && code->run != cycle_face && code->run != cycle_thread))
        return;

    bool thread = code->run == cycle_thread;
    bool uses_i = thread && !has(interp, 'F');
    bool uses_k = thread && flag(interp, SETTING_RUN_OUT_WORDS);
    bool ignores_i = !uses_i && word_value(interp, 'I') != 0;

    if (ignores_i || (!uses_k && word_value(interp, 'K') != 0))
        findings_warn(warnings->findings, WARNING_TAPER_IGNORED, interp->place,
                      "G%u ignores this %c: for a taper, write R", code->number / 10U,
                      ignores_i ? 'I' : 'K');
}

void warnings_see_length(struct warnings *warnings, const struct interp *interp, int address,
                         bool increments)
{
    const struct word *word = &interp->block.word[address - 'A'];
    bool inch = interp->modes.modal.inch;
    int decimals = (inch ? 4 : 3) + data_flag(interp->data, SETTING_FINE_INCREMENT);

    check_taper_word(warnings, interp);
    if (word->computed || word->value == 0 || address > 'Z' || interp->alarm.fault)
        return;
    if (!increments) {
        warnings->lengths_in_units++;
    } else if (fabs(word->value) >= INCREMENTS_MEANT) {
        warnings->many_increments++;
    } else {
        warnings->few_increments++;
        findings_warn(warnings->findings, WARNING_NO_POINT, interp->place,
                      "%c%.0f has no decimal point, so it is %.*f %s: write %c%.0f. for %s",
                      address, word->value, decimals, word->value / pow(10, decimals),
                      inch ? "inch" : "mm", address, word->value, inch ? "inches" : "mm");
    }
}

/* A program that is written in increments throughout means its small ones too. */
void warnings_end(struct warnings *warnings)
{
    if (warnings->many_increments > warnings->lengths_in_units &&
        warnings->many_increments >= warnings->few_increments)
        findings_withdraw(warnings->findings, WARNING_NO_POINT);
}

static bool is_mill(const struct interp *interp)
{
    return interp->data->control->kind == MACHINE_MILL;
}

/* The code of a group that is in force at the op last given. */
static const struct gcode *code_of(const struct interp *interp, enum group group)
{
    static const struct gcode none = {0};
    const struct gcode *code = language_find_g(interp->language, interp_modal(interp)->code[group]);

    return code ? code : &none;
}

static void see_code(struct warnings *warnings, const struct modal *modal, const struct op *op)
{
    switch (op->action) {
    case M_SPINDLE_FORWARD:
    case M_SPINDLE_REVERSE:
    case M_SPINDLE_RESUME:
        warnings->spindle_on = true;
        warnings->spindle_excused = false;
        break;
    case M_TOOL_CHANGE:
        warnings->spindle_on &= modal->tool == warnings->spindle_tool;
        warnings->spindle_tool = modal->tool;
        warnings->offset_place.line = 0;
        warnings->seen.length_with_tool = 0;
        warnings->spindle_excused = false;
        break;
    case M_SPINDLE_STOP:
    case M_SPINDLE_NEUTRAL:
    case M_SPINDLE_ORIENT:
    case M_SPINDLE_POSITION_MODE:
        warnings->spindle_on = false;
        warnings->spindle_excused = op->flags & OP_IMPLIED || op->action == M_SPINDLE_ORIENT ||
                                    op->action == M_SPINDLE_POSITION_MODE;
        break;
    case M_SPINDLE2_FORWARD:
    case M_SPINDLE2_REVERSE:
    case M_SPINDLE2_STOP:
        warnings->second_spindle_on = op->action != M_SPINDLE2_STOP;
        break;
    default:
        break;
    }
}

/* A mill's tool on its way up, or a lathe's bar puller on the centre line. */
static bool cuts_nothing(const struct tracer *tracer, const struct op *op)
{
    nm_t centre = interp_modal(&tracer->interp)->origin.axis[AXIS_X];

    if (op->kind != OP_LINE)
        return false;
    if (is_mill(&tracer->interp))
        return op->move.to.axis[AXIS_Z] > tracer->from.axis[AXIS_Z];
    return tracer->from.axis[AXIS_X] == centre && op->move.to.axis[AXIS_X] == centre &&
           op->move.feed >= BAR_PULL_MM_PER_MIN;
}

static void check_spindle(struct warnings *warnings, const struct tracer *tracer,
                          const struct op *op)
{
    const struct modal *modal = interp_modal(&tracer->interp);
    double speed = modal->constant_surface ? modal->surface_m_per_min : modal->spindle_rpm;
    bool needs_s = data_flag(tracer->interp.data, SETTING_SPINDLE_ANALOG);

    if (modal->constant_surface && isinf(modal->spindle_limit_rpm) && !warnings->seen.speed_limit) {
        warnings->seen.speed_limit = true;
        findings_warn(warnings->findings, WARNING_NO_SPEED_LIMIT, op->mark.place,
                      "G96 has no speed limit, so the spindle races near the centre: give %s S",
                      is_mill(&tracer->interp) ? "G92" : "G50");
    }
    if ((warnings->spindle_on && (speed > 0 || !needs_s)) || warnings->second_spindle_on ||
        warnings->spindle_excused || cuts_nothing(tracer, op))
        return;
    warnings->spindle_excused = true;
    findings_warn(warnings->findings, WARNING_SPINDLE_STOPPED, op->mark.place,
                  "A cut with the spindle stopped: give %s first",
                  warnings->spindle_on ? "S" : "M03 or M04");
}

static void check_feed(struct warnings *warnings, const struct interp *interp, const struct op *op)
{
    double feed = op->move.feed;
    bool was_odd = warnings->seen.odd_feed;

    if (op->kind == OP_THREAD || op->flags & OP_NO_OVERRIDE)
        return;
    warnings->seen.odd_feed =
        op->flags & OP_PER_REV ? feed > FASTEST_MM_PER_REV : feed < SLOWEST_MM_PER_MIN;
    if (was_odd || !warnings->seen.odd_feed)
        return;
    if (op->flags & OP_PER_REV)
        findings_warn(warnings->findings, WARNING_FEED_UNIT, op->mark.place,
                      "The feed is %g mm a revolution: for a feed per minute give %s", feed,
                      is_mill(interp) ? "G94" : "G98");
    else
        findings_warn(warnings->findings, WARNING_FEED_UNIT, op->mark.place,
                      "The feed is %g mm a minute: for a feed per revolution give %s", feed,
                      is_mill(interp) ? "G95" : "G99");
}

static bool is_news(uint16_t *seen, uint16_t number)
{
    bool news = number != *seen;

    *seen = number;
    return news;
}

static void check_work_offset(struct warnings *warnings, const struct interp *interp,
                              struct place place)
{
    const struct modal *modal = interp_modal(interp);

    if (!is_news(&warnings->seen.work, modal->code[GROUP_WORK]) || modal->extra_work)
        return;

    uint8_t system = code_of(interp, GROUP_WORK)->mode;

    /* G54 is also what a program gets that sets its origin with G50 or G92. */
    if (system <= WORK_G54 || system > WORK_G59)
        return;
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (fabs(data_get(interp->data, (struct datum){DATUM_WORK, (uint8_t)axis, system})) > 0)
            return;
    findings_warn(warnings->findings, WARNING_OFFSET_UNSET, place,
                  "The work offset G%u is all zeros: set it", modal->code[GROUP_WORK] / 10U);
}

static void check_lathe_offset(struct warnings *warnings, const struct interp *interp,
                               struct place place)
{
    uint16_t row = interp_modal(interp)->offset_number;

    if (is_news(&warnings->seen.offset, row) && row && warnings->offsets_matter &&
        origin_offset_mm(interp, OFFSET_X, row) == 0 &&
        origin_offset_mm(interp, OFFSET_Z, row) == 0)
        findings_warn(warnings->findings, WARNING_OFFSET_UNSET, place,
                      "Offset %02u is all zeros: set the tool", row);
}

static void check_length(struct warnings *warnings, const struct interp *interp, struct place place)
{
    uint16_t row = interp_modal(interp)->offset_number;

    if (!row || row == warnings->seen.length_with_tool ||
        code_of(interp, GROUP_LENGTH)->mode == LENGTH_CANCEL)
        return;
    warnings->seen.length_with_tool = row;
    if (warnings->spindle_tool && row != warnings->spindle_tool)
        findings_warn(warnings->findings, WARNING_OTHER_TOOLS_LENGTH, place,
                      "H%02u is in force, but T%02u is in the spindle: check the H", row,
                      warnings->spindle_tool);
    if (warnings->offsets_matter && origin_offset_mm(interp, OFFSET_LENGTH, row) == 0)
        findings_warn(warnings->findings, WARNING_OFFSET_UNSET, place,
                      "The length H%02u is zero: set the tool", row);
}

static void check_radius(struct warnings *warnings, const struct interp *interp, struct place place)
{
    uint16_t row = interp_modal(interp)->radius_number;

    if (!row || row == warnings->seen.radius ||
        code_of(interp, GROUP_CUTTER)->mode == CUTTER_CANCEL)
        return;
    warnings->seen.radius = row;
    if (origin_offset_mm(interp, OFFSET_RADIUS, row) == 0)
        findings_warn(warnings->findings, WARNING_OFFSET_UNSET, place,
                      "The radius D%02u is zero: set it, unless the path allows for the tool", row);
}

static void check_offsets(struct warnings *warnings, const struct tracer *tracer,
                          const struct op *op)
{
    const struct interp *interp = &tracer->interp;
    struct place place = op->mark.place;
    struct place given = warnings->offset_place.line ? warnings->offset_place : place;

    /* CAM programs feed to the first point in X and Y before they give the new tool's H. */
    if (!is_mill(interp))
        check_lathe_offset(warnings, interp, given);
    else if (warnings->offset_place.line || op->move.to.axis[AXIS_Z] != tracer->from.axis[AXIS_Z])
        check_length(warnings, interp, given);
    if (!warnings->offsets_matter)
        return;
    check_work_offset(warnings, interp, place);
    if (is_mill(interp))
        check_radius(warnings, interp, place);
}

static double thread_rpm(const struct tracer *tracer)
{
    const struct modal *modal = interp_modal(&tracer->interp);
    double radius_mm = fabs(mm_from_nm(tracer->from.axis[AXIS_X] - modal->origin.axis[AXIS_X]));
    double rpm = modal->constant_surface
                     ? fmin(1000 * modal->surface_m_per_min / (2 * PI * fmax(radius_mm, 1e-3)),
                            modal->spindle_limit_rpm)
                     : modal->spindle_rpm;

    return fmin(rpm, data_setting(tracer->interp.data, SETTING_SPINDLE_TOP_RPM));
}

/* The stock is not known, so the part's face is taken to be Z0. */
static void check_thread(struct warnings *warnings, const struct tracer *tracer,
                         const struct op *op)
{
    struct motion_block block = {
        .to = op->move.to, .lead_mm = op->move.feed, .lead_axis = op->move.lead_axis};
    struct thread thread;

    thread_begin(&thread, &warnings->limits,
                 &(struct queue){.blocks = &block, .capacity = 1, .count = 1}, &tracer->from);

    double rpm = thread_rpm(tracer);
    double speed = rpm / 60 * op->move.feed;
    double needed_mm = speed * speed / (2 * thread.ramp_accel) +
                       speed * warnings->limits.filter_ticks * MOTION_TICK_S / 2;
    nm_t face = interp_modal(&tracer->interp)->origin.axis[AXIS_Z];
    double lead_in_mm = mm_from_nm(tracer->from.axis[AXIS_Z] - face);

    if (speed > thread.top_speed)
        findings_warn(warnings->findings, WARNING_THREAD_TOO_FAST, op->mark.place,
                      "A lead of %g mm at %.0f r/min is too fast for the axis: keep to %.0f r/min",
                      op->move.feed, rpm, floor(60 * thread.top_speed / op->move.feed + 1e-3));
    else if (!(op->flags & OP_TAP_IN) && !is_mill(&tracer->interp) && lead_in_mm >= 0 &&
             lead_in_mm < needed_mm && op->move.to.axis[AXIS_Z] < face)
        findings_warn(warnings->findings, WARNING_THREAD_LEAD_IN, op->mark.place,
                      "The thread starts %.2f mm before Z0, and the axis needs %.2f mm to get up "
                      "to speed: start farther out, or lower S",
                      lead_in_mm, needed_mm);
}

static void check_finishing(struct warnings *warnings, const struct interp *interp,
                            const struct op *op)
{
    if (op->kind != OP_ARC || warnings->seen.finishing)
        return;

    const struct gcode *cycle = code_of(interp, GROUP_CYCLE);

    if (cycle->run != cycle_finish_bore && cycle->run != cycle_finish_boss &&
        cycle->run != cycle_finish_inside && cycle->run != cycle_finish_outside)
        return;
    warnings->seen.finishing = true;
    findings_warn(warnings->findings, WARNING_FINISHING_RULING, op->mark.place,
                  "swarf takes the X Y of G%u as the start of the lead-in, not as the shape's "
                  "centre. That ruling is doubtful: look at the path first",
                  cycle->number / 10U);
}

void warnings_see_op(struct warnings *warnings, const struct tracer *tracer, const struct op *op)
{
    const struct interp *interp = &tracer->interp;

    if (is_news(&warnings->offset_number, interp_modal(interp)->offset_number))
        warnings->offset_place = op->mark.place;
    if (op->kind == OP_M)
        see_code(warnings, interp_modal(interp), op);
    if (!op_is_move(op))
        return;
    if (op->kind == OP_THREAD && !warnings->in_thread &&
        data_flag(interp->data, SETTING_SPINDLE_ANALOG))
        check_thread(warnings, tracer, op);
    warnings->in_thread = op->kind == OP_THREAD;
    if (op->kind == OP_RAPID || op->flags & OP_SKIPPABLE)
        return;
    check_spindle(warnings, tracer, op);
    check_feed(warnings, interp, op);
    check_offsets(warnings, tracer, op);
    check_finishing(warnings, interp, op);
}
