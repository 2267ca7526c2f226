/* A span is an unbroken stretch of one level in the stock. The spans form a tree: each lies within
 * one of the level above. It is walked depth first, so that a pocket is finished before the next is
 * begun, and with no stack: the next span can always be found from the last. */
#include "core/cycle/rough.h"

static enum progress find_span(struct interp *interp);

static struct vec tool_at(const struct interp *interp)
{
    return outline_turned(&interp->work.roughing.frame, vec_of_point(&interp->here, PLANE_ZX));
}

static enum progress follow(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;

    if (job->at < job->goal)
        job->at = outline_emit(interp, job->at, job->goal);
    if (job->at < job->goal)
        return PROGRESS_MORE;
    job->then(interp);
    return PROGRESS_DONE;
}

static void follow_then(struct interp *interp, double from, double to,
                        void (*then)(struct interp *interp))
{
    struct roughing *job = &interp->work.roughing;

    job->at = from;
    job->goal = to;
    job->then = then;
    interp->job = follow;
}

static void rapid_over(struct interp *interp, double height, double u)
{
    rough_rapid(interp, (struct vec){tool_at(interp).u, height});
    rough_rapid(interp, (struct vec){u, height});
}

static void return_to_start(struct interp *interp)
{
    rapid_over(interp, rough_start(interp).v, rough_start(interp).u);
    emit_rapid(interp, interp->contour.here, 0);
}

static void cut_whole_profile(struct interp *interp)
{
    rapid_over(interp, rough_start(interp).v, rough_start(interp).u);
    profile_emit(interp, 0, interp->work.roughing.allowance);
    follow_then(interp, 2, outline_end(interp), return_to_start);
}

static void return_to_span_start(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;
    struct vec start = {outline_point(interp, job->span_from).u, rough_level(interp, job->level)};
    struct vec top = tool_at(interp);

    /* A radial line from the profile's end closes it. */
    if (job->goal >= outline_end(interp) && top.v < rough_level(interp, job->level - 1)) {
        top.v = rough_level(interp, job->level - 1);
        rough_feed(interp, top);
    }
    rough_feed(interp, (struct vec){top.u, top.v + job->lift});
    rough_rapid(interp, (struct vec){start.u, top.v + job->lift});
    emit_line(interp, outline_to_point(interp, start), OP_BLOCK_END);
    job->cut_to = job->span_from;
    job->level++;
    interp->job = find_span;
}

static void cut_across(struct interp *interp)
{
    const struct roughing *job = &interp->work.roughing;
    double above = rough_level(interp, job->level - 1);
    bool open_end = job->span_to >= outline_end(interp);

    rough_feed(interp, (struct vec){outline_point(interp, job->span_to).u,
                                    rough_level(interp, job->level)});
    follow_then(interp, job->span_to,
                open_end ? job->span_to : outline_climb(interp, job->span_to, above, 1),
                return_to_span_start);
}

static void cut_span(struct interp *interp, double from)
{
    struct roughing *job = &interp->work.roughing;
    double above = rough_level(interp, job->level - 1);
    double top = outline_climb(interp, from, above, -1);
    struct vec entry = outline_point(interp, top);

    job->span_from = from;
    job->span_to = outline_rise(interp, from, rough_level(interp, job->level));
    if (vec_distance(entry, tool_at(interp)) > 1e-3) {
        rapid_over(interp, above + job->lift, entry.u);
        rough_feed(interp, entry);
    }
    follow_then(interp, top, from, cut_across);
}

/* Looks for the next span of the present level within the span above. If there is none, that span
 * is finished, and the search goes on beyond it one level up. */
static enum progress find_span(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;
    double from = outline_fall(interp, job->cut_to, rough_level(interp, job->level));
    double limit = job->level > 1
                       ? outline_rise(interp, job->cut_to, rough_level(interp, job->level - 1))
                       : outline_end(interp);

    if (from >= 0 && from < limit) {
        cut_span(interp, from);
        return PROGRESS_DONE;
    }
    job->cut_to = limit;
    if (--job->level)
        return PROGRESS_MORE;
    cut_whole_profile(interp);
    return PROGRESS_DONE;
}

void rough_with_pockets(struct interp *interp)
{
    interp->work.roughing.level = 1;
    interp->job = find_span;
}
