/* The handlers that the controls' tables map their codes to. See struct gcode. */
#ifndef CORE_INTERP_CODES_CODES_H
#define CORE_INTERP_CODES_CODES_H

#include "core/interp/state.h"

/* modes.c */
void mode_enter(struct interp *interp, const struct gcode *code);
/* Enters the code of this meaning, if the control has one. */
void mode_choose(struct interp *interp, enum group group, int mode);
bool code_unit(struct interp *interp);
bool code_plane(struct interp *interp);
void feed_take(struct interp *interp);

/* moves.c */
bool code_rapid(struct interp *interp);
bool code_line(struct interp *interp);
bool code_dwell(struct interp *interp);

/* arc.c */
bool code_arc(struct interp *interp);

/* reference.c */
bool code_reference_return(struct interp *interp);

/* coordinates.c */
bool code_work_system(struct interp *interp);
bool code_set_position(struct interp *interp);

/* spindle.c */
void spindle_take_speed(struct interp *interp);

/* lathe_tool.c */
bool lathe_select_tool(struct interp *interp);

#endif
