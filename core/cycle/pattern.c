/* G73: the profile again and again, each time nearer to its place. */
#include "core/cycle/contour.h"
#include "core/cycle/cycles.h"

enum { PASSES_MAX = 9999 };

static struct vec shift_of_pass(const struct pattern *job)
{
    double left = job->passes > 1 ? (double)(job->passes - 1 - job->pass) / (job->passes - 1) : 0;

    return vec_step(job->allowance, job->relief, left);
}

static enum progress cut_element(struct interp *interp)
{
    struct pattern *job = &interp->work.pattern;
    struct vec shift = shift_of_pass(job);

    if (!job->element)
        emit_rapid(interp, cycle_point(interp, vec_add(interp->profile.start, shift)),
                   job->pass ? OP_BLOCK_END : cycle_leg(interp));
    profile_emit(interp, job->element, shift);
    if (++job->element < interp->profile.count)
        return PROGRESS_MORE;
    job->element = 0;
    if (++job->pass < job->passes)
        return PROGRESS_MORE;
    emit_rapid(interp, interp->contour.here, 0);
    return PROGRESS_DONE;
}

static bool start(struct interp *interp)
{
    interp->job = cut_element;
    return true;
}

/* R3, R3. and R0.003 all mean three. */
static double read_count(const struct interp *interp, int address)
{
    double count = word_value(interp, address);

    return count > 0 && count < 1 && interp->language->truncates ? round(count * 1000)
                                                                 : trunc(count);
}

static bool store_relief(struct interp *interp, int address, enum setting setting)
{
    return cycle_store(interp, address, setting, mm_from_nm(cycle_length(interp, address)),
                       FAULT_PATTERN_RELIEF);
}

static bool store_values(struct interp *interp)
{
    if (has(interp, 'R') && read_count(interp, 'R') < 1)
        return fail_word(interp, FAULT_PATTERN_PASSES, 'R');
    return store_relief(interp, 'U', SETTING_PATTERN_RELIEF_X_MM) &&
           store_relief(interp, 'W', SETTING_PATTERN_RELIEF_Z_MM) &&
           cycle_store(interp, 'R', SETTING_PATTERN_PASSES, read_count(interp, 'R'),
                       FAULT_PATTERN_PASSES);
}

bool cycle_pattern(struct interp *interp)
{
    struct pattern *job = &interp->work.pattern;
    bool one_line = has(interp, 'D');
    double passes = one_line ? read_count(interp, 'D') : setting(interp, SETTING_PATTERN_PASSES);

    if (!has_any(interp, "PQD"))
        return store_values(interp);
    if (one_line && !need_extended(interp, FAULT_BAD_ADDRESS, 'D'))
        return false;
    if (passes < 1 || passes > PASSES_MAX)
        return fail_setting(interp, FAULT_PATTERN_PASSES, one_line ? 'D' : 'R',
                            SETTING_PATTERN_PASSES);
    *job = (struct pattern){
        .allowance = cycle_allowance(interp),
        .relief = {setting(interp, SETTING_PATTERN_RELIEF_Z_MM),
                   setting(interp, SETTING_PATTERN_RELIEF_X_MM)},
        .passes =
            passes == 1 && interp->language->lathe.pattern_at_least_twice ? 2 : (uint32_t)passes,
    };
    if (one_line)
        job->relief = (struct vec){mm_from_nm(cycle_length(interp, 'K')),
                                   mm_from_nm(cycle_length(interp, 'I'))};
    return contour_read(interp, start);
}
