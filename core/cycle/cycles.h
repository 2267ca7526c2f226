/* The handlers of the canned cycles. See struct gcode. */
#ifndef CORE_CYCLE_CYCLES_H
#define CORE_CYCLE_CYCLES_H

#include "core/interp/state.h"

/* simple.c */
bool cycle_turn(struct interp *interp);
bool cycle_face(struct interp *interp);
bool cycle_thread(struct interp *interp);

/* thread.c */
bool code_thread(struct interp *interp);
bool code_varying_thread(struct interp *interp);

/* thread_passes.c */
bool cycle_thread_passes(struct interp *interp);

/* tap.c */
bool cycle_tap_and_stop(struct interp *interp);
bool cycle_tap_and_resume(struct interp *interp);

/* rough.c, pattern.c, contour.c */
bool cycle_rough_turn(struct interp *interp);
bool cycle_rough_face(struct interp *interp);
bool cycle_pattern(struct interp *interp);
bool cycle_finish(struct interp *interp);

/* groove.c */
bool cycle_groove_face(struct interp *interp);
bool cycle_groove_side(struct interp *interp);

/* lathe_hole.c */
bool cycle_drill_face(struct interp *interp);
bool cycle_drill_side(struct interp *interp);
bool cycle_rigid_tap_face(struct interp *interp);
bool cycle_rigid_tap_side(struct interp *interp);

/* mill_hole.c */
bool cycle_drill(struct interp *interp);
bool cycle_drill_and_dwell(struct interp *interp);
bool cycle_chip_break(struct interp *interp);
bool cycle_deep_drill(struct interp *interp);
bool cycle_ream(struct interp *interp);
bool cycle_ream_and_dwell(struct interp *interp);
bool cycle_bore(struct interp *interp);
bool cycle_bore_by_hand(struct interp *interp);
bool cycle_fine_bore(struct interp *interp);
bool cycle_back_bore(struct interp *interp);

/* mill_tap.c */
bool cycle_tap_right(struct interp *interp);
bool cycle_tap_left(struct interp *interp);

/* pocket.c, finish.c */
bool cycle_round_pocket(struct interp *interp);
bool cycle_rectangular_pocket(struct interp *interp);
bool cycle_finish_bore(struct interp *interp);
bool cycle_finish_boss(struct interp *interp);
bool cycle_finish_inside(struct interp *interp);
bool cycle_finish_outside(struct interp *interp);

#endif
