#include "core/cycle/thread.h"

#include "core/cycle/cycles.h"

#define LEAD_MAX_MM 500.0
enum { STARTS_MAX = 100, RATIO_MAX = 65536 };

static double lead_of_threads_per_inch(struct interp *interp)
{
    double count = word_units(interp, 'I');

    if (count <= 0)
        return fail_word(interp, FAULT_LEAD_OUT_OF_RANGE, 'I');
    /* A control that cuts off surplus digits works the lead out to four decimals. */
    return interp->language->truncates ? round(MM_PER_INCH / count * 1e4) / 1e4
                                       : MM_PER_INCH / count;
}

static bool check_speed(struct interp *interp)
{
    const struct modal *modal = &interp->modes.modal;
    enum setting ceiling = flag(interp, SETTING_OWN_FEED_MAX_MM_PER_MIN)
                               ? SETTING_OWN_FEED_MAX_MM_PER_MIN
                               : SETTING_FEED_MAX_MM_PER_MIN;

    if (!interp->language->lathe.thread_checks_speed || modal->constant_surface ||
        modal->spindle_rpm * interp->modes.thread.lead_mm <= setting(interp, ceiling))
        return true;
    return fail_setting(interp, FAULT_THREAD_FEED_TOO_HIGH, 'F', ceiling);
}

bool thread_take_lead(struct interp *interp, bool i_is_lead)
{
    struct thread_words *words = &interp->modes.thread;
    int address = i_is_lead && !has(interp, 'F') && has(interp, 'I') ? 'I' : 'F';

    if (has(interp, address))
        words->lead_mm = address == 'F' ? word_rate(interp, 'F') : lead_of_threads_per_inch(interp);
    if (words->lead_mm == 0 && !has(interp, address))
        return fail(interp, FAULT_NO_LEAD);
    if (words->lead_mm == 0 || words->lead_mm > LEAD_MAX_MM)
        return fail_word(interp, FAULT_LEAD_OUT_OF_RANGE, address);
    return !failed(interp) && check_speed(interp);
}

static nm_t ratio_term(struct interp *interp, int address)
{
    double value = word_value(interp, address);

    return value >= 1 && value <= RATIO_MAX ? (nm_t)value : 0;
}

bool thread_take_extras(struct interp *interp)
{
    struct thread_words *words = &interp->modes.thread;
    bool ratio = interp->language->lathe.run_out_is_ratio;
    uint32_t starts = word_whole(interp, 'L');

    if (has(interp, 'J') && flag(interp, SETTING_RUN_OUT_WORDS)) {
        words->run_out_across = ratio ? ratio_term(interp, 'J') : word_length(interp, 'J');
        words->across_given = true;
    }
    if (has(interp, 'K') && flag(interp, SETTING_RUN_OUT_WORDS))
        words->run_out_along = ratio ? ratio_term(interp, 'K') : size_of(word_length(interp, 'K'));
    if (has(interp, 'L') && flag(interp, SETTING_THREAD_STARTS)) {
        if (!ratio && (starts < 1 || starts >= STARTS_MAX))
            return fail_word(interp, FAULT_THREAD_STARTS, 'L');
        words->starts = (uint8_t)(starts > STARTS_MAX ? 1 : starts);
    }
    return !failed(interp);
}

float thread_start_angle(struct interp *interp)
{
    bool whole_degrees = interp->language->lathe.angle_in_degrees;
    double degrees = trunc(word_value(interp, 'Q')) / (whole_degrees ? 1 : 1000);

    if (degrees < 0 || (degrees > 360 && !whole_degrees))
        return fail_word(interp, FAULT_THREAD_ANGLE, 'Q');
    return degrees < 360 && flag(interp, SETTING_THREAD_STARTS) ? (float)degrees : 0;
}

uint32_t thread_starts(const struct interp *interp)
{
    bool q_wins = has(interp, 'Q') && interp->language->lathe.angle_in_degrees;

    return q_wins || !interp->modes.thread.starts ? 1 : interp->modes.thread.starts;
}

float thread_angle_of_start(const struct threading *job)
{
    return (float)fmod(job->start_degrees + 360.0 * job->pass / job->passes, 360);
}

void thread_set_run_out(const struct interp *interp, double tenths, bool words_count,
                        struct thread_pass *pass)
{
    const struct thread_words *words = &interp->modes.thread;
    nm_t standard = nm_from_mm(tenths * words->lead_mm / 10);

    pass->run_out_along = pass->run_out_across = standard;
    if (interp->language->lathe.run_out_is_ratio) {
        if (words->run_out_across && words->run_out_along)
            pass->run_out_across = standard * words->run_out_across / words->run_out_along;
    } else if (words_count) {
        pass->run_out_across = words->across_given ? size_of(words->run_out_across) : standard;
        pass->run_out_along = words->run_out_along ? words->run_out_along : pass->run_out_across;
    }
}

static enum axis long_axis(const struct point *from, const struct point *to)
{
    return size_of(to->axis[AXIS_X] - from->axis[AXIS_X]) >
                   size_of(to->axis[AXIS_Z] - from->axis[AXIS_Z])
               ? AXIS_X
               : AXIS_Z;
}

/* The lead after `travel_mm`: its square grows by twice the change for each mm. */
static double lead_squared_after(double lead_mm, double change_mm, double travel_mm)
{
    return lead_mm * lead_mm + 2 * change_mm * travel_mm;
}

/* The run-out is a second thread, so the long axis keeps its lead to the very end. */
static void emit_pass(struct interp *interp, const struct thread_pass *pass)
{
    enum axis along = long_axis(&pass->from, &pass->to);
    enum axis across = along == AXIS_X ? AXIS_Z : AXIS_X;
    nm_t length = size_of(pass->to.axis[along] - pass->from.axis[along]);
    struct move shape = {.lead_change_mm = pass->lead_change_mm,
                         .start_degrees = pass->start_degrees,
                         .lead_axis = AXIS_MAX};

    if (!pass->run_out_across || !pass->run_out_along || !length) {
        emit_thread(interp, pass->to, &shape, 0);
        return;
    }
    double full_depth = fmax(0, 1 - (double)pass->run_out_along / (double)length);
    struct curve line = {.from = vec_of_point(&pass->from, PLANE_ZX),
                         .to = vec_of_point(&pass->to, PLANE_ZX)};
    struct point end = pass->to;
    double lead_mm = interp->modes.thread.lead_mm;

    emit_thread(interp, cycle_point(interp, curve_point(&line, full_depth)), &shape, 0);
    shape.lead_axis = (uint8_t)along;
    end.axis[across] += pass->run_out_across;

    struct op *run_out = emit_thread(interp, end, &shape, 0);

    if (run_out && pass->lead_change_mm != 0)
        run_out->move.feed = sqrt(
            lead_squared_after(lead_mm, pass->lead_change_mm, full_depth * mm_from_nm(length)));
}

void thread_emit_cycle(struct interp *interp, const struct point *start, struct thread_pass *pass)
{
    nm_t room = start->axis[AXIS_X] - pass->to.axis[AXIS_X];

    /* The run-out lifts toward the start point, and never beyond it. */
    pass->run_out_across =
        sign_of(room) *
        (pass->run_out_across < size_of(room) ? pass->run_out_across : size_of(room));
    if (long_axis(&pass->from, &pass->to) == AXIS_X)
        pass->run_out_across = 0;
    emit_rapid(interp, pass->from, 0);
    emit_pass(interp, pass);
    emit_rapid(interp, cycle_along(interp, AXIS_X, start->axis[AXIS_X]), OP_NO_HOLD);
    emit_rapid(interp, *start, OP_BLOCK_END);
}

static bool cut_thread(struct interp *interp, double lead_change_mm)
{
    const struct thread_words *words = &interp->modes.thread;
    struct thread_pass pass = {
        .from = interp->here, .to = interp->here, .lead_change_mm = lead_change_mm};

    if (!word_target(interp, &pass.to) && !has_any(interp, "FI"))
        return true;
    if (has(interp, 'S') && interp->language->lathe.thread_checks_speed &&
        !need_extended(interp, FAULT_S_IN_THREAD, 'S'))
        return false;
    if (has_any(interp, "acr"))
        return fail(interp, FAULT_CORNER_ON_THREAD);
    if (!thread_take_lead(interp, true))
        return false;
    if (!interp->language->lathe.run_out_is_ratio && thread_take_extras(interp)) {
        pass.run_out_across = words->run_out_across;
        pass.run_out_along =
            words->run_out_along ? words->run_out_along : size_of(words->run_out_across);
    }
    enum axis along = long_axis(&pass.from, &pass.to);
    double last_squared =
        lead_squared_after(words->lead_mm, lead_change_mm,
                           mm_from_nm(size_of(pass.to.axis[along] - pass.from.axis[along])));

    if (fabs(lead_change_mm) > LEAD_MAX_MM || last_squared <= 0 ||
        last_squared > LEAD_MAX_MM * LEAD_MAX_MM)
        return fail(interp, FAULT_LEAD_CHANGE);
    pass.start_degrees = thread_start_angle(interp);
    if (has_axis(interp))
        emit_pass(interp, &pass);
    return true;
}

bool code_thread(struct interp *interp)
{
    if (interp->language->lathe.run_out_is_ratio && has_any(interp, "KR"))
        return fail(interp, FAULT_CORNER_ON_THREAD);
    return cut_thread(interp, 0);
}

/* Where J and K are lengths, K is taken and the change of lead is R. */
bool code_varying_thread(struct interp *interp)
{
    double change = word_value(interp, interp->language->lathe.run_out_is_ratio ? 'K' : 'R');

    return cut_thread(interp, interp->modes.modal.inch ? change * MM_PER_INCH : change);
}
