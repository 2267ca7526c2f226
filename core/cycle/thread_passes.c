/* G76: a whole thread, in passes that each take about the same area of chip. */
#include "core/cycle/cycles.h"
#include "core/cycle/thread.h"

static bool is_usual_angle(uint32_t degrees)
{
    return degrees == 0 || degrees == 29 || degrees == 30 || degrees == 55 || degrees == 60 ||
           degrees == 80;
}

/* P holds pairs of digits: finishing passes, run-out and tool angle. */
static bool store_packed(struct interp *interp)
{
    const struct word *word = &interp->block.word['P' - 'A'];
    uint32_t packed = word_whole(interp, 'P');
    int digits = !interp->language->lathe.short_p_keeps_rest ? 6
                 : word->computed                            ? (packed > 9999 ? 6
                                                                : packed > 99 ? 4
                                                                              : 2)
                                                             : word->digits;

    if (interp->language->lathe.six_tool_angles && !is_usual_angle(packed % 100) &&
        !need_extended(interp, FAULT_THREAD_TOOL_ANGLE, 'P'))
        return false;
    return cycle_store(interp, 'P', SETTING_THREAD_TOOL_DEGREES, packed % 100,
                       FAULT_THREAD_TOOL_ANGLE) &&
           (digits <= 2 || cycle_store(interp, 'P', SETTING_RUN_OUT_TENTHS, packed / 100 % 100,
                                       FAULT_RUN_OUT_WIDTH)) &&
           (digits <= 4 || cycle_store(interp, 'P', SETTING_THREAD_FINISH_PASSES,
                                       floor(packed / 1e4), FAULT_THREAD_PASS_COUNT));
}

static bool store_values(struct interp *interp)
{
    return (!has(interp, 'P') || store_packed(interp)) &&
           cycle_store(interp, 'Q', SETTING_THREAD_LEAST_CUT_MM,
                       mm_from_nm(word_increments(interp, 'Q')), FAULT_THREAD_LEAST_CUT) &&
           cycle_store_length(interp, 'R', SETTING_THREAD_ALLOWANCE_MM, FAULT_THREAD_ALLOWANCE);
}

static double next_depth(const struct interp *interp, const struct threading *job)
{
    double by_root = sqrt(job->pass + 1) * job->first_cut;
    double last =
        interp->language->lathe.least_cut_adds_up ? job->depth : sqrt(job->pass) * job->first_cut;

    return fmin(fmax(by_root, last + job->least_cut), job->height - job->allowance);
}

static void place_pass(struct threading *job, double outward, double slope,
                       struct thread_pass *pass)
{
    double length = mm_from_nm(job->root_end.axis[AXIS_Z] - job->start.axis[AXIS_Z]);
    double above_root = outward * (job->height - job->depth);

    job->shift = fmin(job->shift, fabs(length));
    pass->from.axis[AXIS_Z] += nm_from_mm(copysign(job->shift, length));
    pass->from.axis[AXIS_X] =
        job->root_end.axis[AXIS_X] + job->taper + nm_from_mm(above_root + slope * job->shift);
    pass->to.axis[AXIS_X] += nm_from_mm(above_root);
}

static enum progress cut_pass(struct interp *interp)
{
    struct threading *job = &interp->work.threading;
    struct thread_pass pass = {.from = job->start, .to = job->root_end};
    double outward = job->start.axis[AXIS_X] > job->root_end.axis[AXIS_X] ? 1 : -1;
    double slope =
        -(double)job->taper / (double)size_of(job->root_end.axis[AXIS_Z] - job->start.axis[AXIS_Z]);
    bool roughing = job->depth < job->height - job->allowance - 1e-9;

    if (roughing) {
        job->depth = next_depth(interp, job);
        job->pass++;
        /* It enters where its own line meets the flank that leaves the crest at the start.
         * Finishing enters straight under the last such point, and so cleans both flanks. */
        job->shift = job->depth * job->flank / fmax(0.5, 1 + outward * slope * job->flank);
    } else {
        job->depth = job->height;
        job->finishing_left--;
    }
    place_pass(job, outward, slope, &pass);
    thread_set_run_out(interp, job->run_out_tenths, false, &pass);
    thread_emit_cycle(interp, &job->start, &pass);
    return job->finishing_left ? PROGRESS_MORE : PROGRESS_DONE;
}

static bool read_one_line(struct interp *interp, struct threading *job)
{
    if (!need_extended(interp, FAULT_BAD_ADDRESS, 'D'))
        return false;
    if (has(interp, 'Q') || (has(interp, 'P') && word_value(interp, 'P') != 1))
        return fail_word(interp, FAULT_ONE_LINE_FORM, has(interp, 'Q') ? 'Q' : 'P');
    if (word_value(interp, 'A') < 0 || word_value(interp, 'A') > 120)
        return fail_word(interp, FAULT_THREAD_TOOL_ANGLE, 'A');
    job->taper = word_length(interp, 'I');
    job->height = mm_from_nm(word_length(interp, 'K'));
    job->first_cut = mm_from_nm(word_counted(interp, 'D'));
    job->flank = tan(word_value(interp, 'A') * PI / 360);
    return true;
}

static void read_second_line(struct interp *interp, struct threading *job)
{
    job->taper = word_length(interp, 'R');
    job->height = mm_from_nm(cycle_count(interp, 'P', FAULT_THREAD_NO_HEIGHT));
    job->first_cut = mm_from_nm(cycle_count(interp, 'Q', FAULT_THREAD_NO_FIRST_CUT));
    job->flank = tan(setting(interp, SETTING_THREAD_TOOL_DEGREES) * PI / 360);
}

static bool check(struct interp *interp, const struct threading *job)
{
    nm_t depth = job->root_end.axis[AXIS_X] - job->start.axis[AXIS_X];

    if (!depth || job->root_end.axis[AXIS_Z] == job->start.axis[AXIS_Z])
        return fail(interp, FAULT_THREAD_NO_TRAVEL);
    if (job->height == 0)
        return fail(interp, FAULT_THREAD_NO_HEIGHT);
    if (job->height <= job->allowance)
        return fail_setting(interp, FAULT_THREAD_HEIGHT, has(interp, 'D') ? 'K' : 'P',
                            SETTING_THREAD_ALLOWANCE_MM);
    if (job->first_cut <= 0)
        return fail(interp, FAULT_THREAD_NO_FIRST_CUT);
    if (sign_of(depth) * (depth + job->taper) < 0)
        return fail(interp, FAULT_THREAD_TAPER);
    return nm_from_mm(job->height) <= size_of(depth) || fail(interp, FAULT_THREAD_START_INSIDE);
}

bool cycle_thread_passes(struct interp *interp)
{
    struct threading *job = &interp->work.threading;
    bool one_line = has(interp, 'D');

    if (!has_axis(interp))
        return store_values(interp) && (!has(interp, 'F') || thread_take_lead(interp, false));
    *job = (struct threading){
        .start = interp->here,
        .root_end = interp->here,
        .least_cut = setting(interp, SETTING_THREAD_LEAST_CUT_MM),
        .allowance = setting(interp, SETTING_THREAD_ALLOWANCE_MM),
        .finishing_left = (uint32_t)fmax(1, setting(interp, SETTING_THREAD_FINISH_PASSES)),
        .run_out_tenths = (uint32_t)setting(interp, SETTING_RUN_OUT_TENTHS),
    };
    word_target(interp, &job->root_end);
    if (!one_line)
        read_second_line(interp, job);
    if (!cycle_in_plane(interp) || (one_line && !read_one_line(interp, job)) ||
        !check(interp, job) || !thread_take_lead(interp, !one_line))
        return false;
    if (interp->language->lathe.run_out_is_ratio && !one_line && !thread_take_extras(interp))
        return false;
    interp->job = cut_pass;
    return true;
}
