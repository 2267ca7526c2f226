/* G71 and G72: their words, and what their profile must be like. */
#include "core/cycle/rough.h"

#include "core/cycle/cycles.h"

/* An arc may bulge this far the wrong way: its radius and ends are rounded. */
#define BULGE_MM 0.005

struct vec rough_start(const struct interp *interp)
{
    return outline_element(interp, 0).from;
}

double rough_level(const struct interp *interp, uint32_t level)
{
    return rough_start(interp).v - level * interp->work.roughing.depth;
}

void rough_rapid(struct interp *interp, struct vec to)
{
    emit_rapid(interp, outline_to_point(interp, to), cycle_leg(interp));
}

void rough_feed(struct interp *interp, struct vec to)
{
    emit_line(interp, outline_to_point(interp, to), cycle_leg(interp));
}

/* How far the curve reaches in the direction `out`. */
static double reach(const struct curve *curve, struct vec out)
{
    double farthest = fmax(vec_dot(curve->from, out), vec_dot(curve->to, out));

    if (curve->turn && curve_angle_to(curve, vec_add(curve->centre, out)) < curve_sweep(curve))
        return fmax(farthest, vec_dot(curve->centre, out) + curve_radius(curve));
    return farthest;
}

static bool only_advances(const struct curve *curve, struct vec way)
{
    struct vec back = vec_scale(way, -1);

    return reach(curve, way) <= vec_dot(curve->to, way) + BULGE_MM &&
           reach(curve, back) <= vec_dot(curve->from, back) + BULGE_MM;
}

static bool check_element(struct interp *interp, int index, bool pockets)
{
    const struct roughing *job = &interp->work.roughing;
    struct curve element = outline_element(interp, index);

    if (element.turn && curve_sweep(&element) > PI + BULGE_MM / curve_radius(&element))
        return fail(interp, FAULT_PROFILE_TURNS_BACK);
    if ((pockets || job->check_both_axes) && !only_advances(&element, (struct vec){1, 0}))
        return fail(interp, FAULT_PROFILE_TURNS_BACK);
    if (!pockets && job->check_both_axes && index && !only_advances(&element, (struct vec){0, 1}))
        return fail(interp, FAULT_PROFILE_TURNS_BACK);
    if (pockets && reach(&element, (struct vec){0, 1}) > rough_start(interp).v + BULGE_MM)
        return fail(interp, FAULT_PROFILE_PASSES_START);
    return true;
}

/* An element at a time: on a board, all at once would hold up the moves before the cycle. */
static enum progress check_profile(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;

    if (!check_element(interp, job->checked, job->pockets))
        return PROGRESS_DONE;
    outline_divide(interp, job->checked);
    if (++job->checked < interp->profile.count)
        return PROGRESS_MORE;
    rough_rapid(interp, rough_start(interp));
    if (job->pockets)
        rough_with_pockets(interp);
    else
        rough_in_layers(interp);
    return PROGRESS_DONE;
}

/* With pockets the first move need not go in at all; the profile's depth then says which way is in.
 */
static double way_in(const struct profile *profile, const struct rough_frame *plain, bool pockets)
{
    double start = outline_turned(plain, profile->start).v;
    double way = 0;

    for (int i = 0; i < (pockets ? profile->count : 1) && way == 0; i++) {
        struct curve curve = profile_curve(profile, i);

        way = outline_turned(plain, curve.turn ? curve_point(&curve, 0.5) : curve.to).v - start;
    }
    return way;
}

static bool start_roughing(struct interp *interp)
{
    const struct profile *profile = &interp->profile;
    struct rough_frame *frame = &interp->work.roughing.frame;
    bool pockets = profile->entry_axes & AXIS_BIT(frame->facing ? AXIS_X : AXIS_Z);
    double inward = way_in(profile, frame, pockets);
    double along = outline_turned(frame, vec_subtract(profile->element[profile->count - 1].to,
                                                      profile->element[0].to))
                       .u;

    if (pockets && !flag(interp, SETTING_EXTENDED)) {
        interp->place = interp->contour.first;
        return fail_setting(interp,
                            frame->facing ? FAULT_ROUGH_FIRST_HAS_X : FAULT_ROUGH_FIRST_HAS_Z,
                            frame->facing ? 'X' : 'Z', SETTING_EXTENDED);
    }
    if (inward == 0 || along == 0)
        return fail(interp, FAULT_PROFILE_NO_SHAPE);
    frame->up = inward < 0 ? 1 : -1;
    frame->along = along > 0 ? 1 : -1;
    interp->work.roughing.pockets = pockets;
    interp->job = check_profile;
    return true;
}

static bool store_values(struct interp *interp, int depth_letter)
{
    if (has(interp, depth_letter) &&
        cycle_small_length(interp, depth_letter, FAULT_ROUGH_DEPTH) <= 0)
        return fail_word(interp, FAULT_ROUGH_DEPTH, depth_letter);
    return cycle_store_length(interp, depth_letter, SETTING_ROUGH_DEPTH_MM, FAULT_ROUGH_DEPTH) &&
           cycle_store_length(interp, 'R', SETTING_ROUGH_LIFT_MM, FAULT_ROUGH_LIFT);
}

static bool rough(struct interp *interp, bool facing)
{
    struct roughing *job = &interp->work.roughing;
    int depth_letter = facing ? 'W' : 'U';
    bool one_line = has(interp, 'D');

    if (!has_any(interp, "PQD"))
        return store_values(interp, depth_letter);
    if (one_line && !need_extended(interp, FAULT_BAD_ADDRESS, 'D'))
        return false;
    if (one_line && (word_value(interp, 'I') != 0 || word_value(interp, 'K') != 0))
        return fail_word(interp, FAULT_ONE_LINE_FORM, word_value(interp, 'I') != 0 ? 'I' : 'K');
    *job = (struct roughing){
        .frame = {facing, 1, 1},
        .allowance = cycle_allowance(interp),
        .depth = one_line ? mm_from_nm(word_counted(interp, 'D'))
                          : setting(interp, SETTING_ROUGH_DEPTH_MM),
        .lift = setting(interp, SETTING_ROUGH_LIFT_MM),
        .check_both_axes = word_value(interp, 'K') == 1,
    };
    if (job->depth <= 0)
        return fail_setting(interp, FAULT_ROUGH_DEPTH, one_line ? 'D' : 'G',
                            SETTING_ROUGH_DEPTH_MM);
    return contour_read(interp, start_roughing);
}

bool cycle_rough_turn(struct interp *interp)
{
    return rough(interp, false);
}

bool cycle_rough_face(struct interp *interp)
{
    return rough(interp, true);
}
