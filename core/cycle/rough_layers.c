#include "core/cycle/rough.h"

/* The first element, which only leads in, is the pieces 0 and 1. */
enum { PROFILE_BEGINS = 2 };

static void feed_in(struct interp *interp, struct vec to)
{
    if (interp->profile.enters_rapid)
        rough_rapid(interp, to);
    else
        rough_feed(interp, to);
}

static enum progress follow_profile(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;

    job->at = outline_emit(interp, job->at, outline_end(interp));
    if (job->at < outline_end(interp))
        return PROGRESS_MORE;
    emit_rapid(interp, interp->contour.here, 0);
    return PROGRESS_DONE;
}

static enum progress cut_layer(struct interp *interp)
{
    struct roughing *job = &interp->work.roughing;
    struct vec start = rough_start(interp);
    struct vec bottom = outline_element(interp, 0).to;
    double level = rough_level(interp, ++job->level);

    if (level <= bottom.v + OUTLINE_SLACK_MM) {
        feed_in(interp, bottom);
        job->at = PROFILE_BEGINS;
        interp->job = follow_profile;
        return PROGRESS_DONE;
    }
    struct vec end = {outline_point(interp, outline_rise(interp, PROFILE_BEGINS, level)).u, level};

    feed_in(interp, (struct vec){start.u, level});
    rough_feed(interp, end);
    rough_feed(interp, (struct vec){end.u - job->lift, level + job->lift});
    emit_rapid(interp, outline_to_point(interp, (struct vec){start.u, level + job->lift}),
               OP_BLOCK_END);
    return PROGRESS_MORE;
}

void rough_in_layers(struct interp *interp)
{
    interp->job = cut_layer;
}
