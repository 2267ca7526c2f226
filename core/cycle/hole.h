/* One mechanism for every drilling, boring and tapping cycle: to the hole, to the R level, in by
 * pecks, and out again. A recipe says how. The levels are in interp->modes.hole. */
#ifndef CORE_CYCLE_HOLE_H
#define CORE_CYCLE_HOLE_H

#include "core/cycle/common.h"

enum peck_style {
    PECK_NONE,
    PECK_BACK_OFF, /* a little way back between pecks */
    PECK_CLEAR,    /* back to the R level, and down again to just short of the depth reached */
};

struct hole_recipe {
    /* From the hole's place to where the cut starts. NULL: a rapid to the R level. */
    void (*enter)(struct interp *interp);
    /* One stroke along the drilling axis. NULL: in at feed, out at rapid. */
    void (*stroke)(struct interp *interp, nm_t to, bool inward);
    /* From the bottom to the R level, or to where the last rapid may start. */
    void (*leave)(struct interp *interp);
    enum peck_style (*pecks)(const struct interp *interp); /* NULL: none */
    /* Once the tool is out. May be NULL. */
    void (*after)(struct interp *interp);
    /* For a milling cycle: how far from its place it starts (may be NULL), and the job that takes
     * over at the R level in place of strokes, and ends with hole_finish(). */
    struct vec (*aside)(const struct interp *interp);
    interp_job cut;
    bool leaves_to_top; /* whatever G99 says */
};

/* Starts interp->work.hole as the block's job. */
void hole_start(struct interp *interp);

void hole_finish(struct interp *interp);

/* A mill's length offset comes in with this move. */
void hole_to_r_level(struct interp *interp);
void hole_rapid(struct interp *interp, nm_t level);
void hole_dwell(struct interp *interp);

/* Parts of recipes. */
void hole_leave_after_dwell(struct interp *interp);
void hole_stroke_rigid(struct interp *interp, nm_t to, bool inward);
void hole_enter_rigid(struct interp *interp);
void hole_leave_rigid(struct interp *interp);

#endif
