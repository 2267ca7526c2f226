/* The handlers that the controls' tables map their codes to. See struct gcode. */
#ifndef CORE_INTERP_CODES_CODES_H
#define CORE_INTERP_CODES_CODES_H

#include "core/interp/state.h"

/* settings.c */
void settings_take(struct interp *interp);

/* modes.c */
void mode_enter(struct interp *interp, const struct gcode *code);
/* Enters the code of this meaning, if the control has one. */
void mode_choose(struct interp *interp, enum group group, int mode);
/* Before a block's codes are entered: drops the words of the cycles that they end. */
void modes_forget_cycle_words(struct interp *interp);
bool code_unit(struct interp *interp);
bool code_plane(struct interp *interp);
void feed_take(struct interp *interp);

/* reset.c */
void modes_power_on(struct interp *interp);
void modes_end_program(struct interp *interp);
void modes_reset(struct interp *interp);

/* moves.c */
/* As word_target(), for a move that also takes up length offsets on the axes that may. */
axis_mask move_target(struct interp *interp, struct point *to, axis_mask may_take_length);
bool code_rapid(struct interp *interp);
bool code_line(struct interp *interp);
bool code_dwell(struct interp *interp);
bool code_look_ahead(struct interp *interp);

/* arc.c */
bool code_arc(struct interp *interp);
bool code_arc_through(struct interp *interp);
bool code_arc_through_absolute(struct interp *interp);

/* corners.c: for struct language's read_corner */
bool corner_by_length(struct interp *interp);
bool corner_at_right_angle(struct interp *interp);

/* angle_line.c */
bool angle_line_is_given(const struct interp *interp);
bool angle_line_run(struct interp *interp);
/* False, with an alarm, if a line waits for its end and this block cannot give it. */
bool angle_line_allows(struct interp *interp);

/* compensation.c */
/* Before a modal code is entered. */
bool compensation_allows(struct interp *interp, const struct gcode *code);
bool compensation_begin_block(struct interp *interp);
struct cutter_request compensation_request(struct interp *interp, bool for_move);
bool compensation_is_on(const struct interp *interp);

/* reference.c */
bool code_reference_check(struct interp *interp);
bool code_reference_return(struct interp *interp);
bool code_from_reference(struct interp *interp);
bool code_other_reference(struct interp *interp);
bool code_machine_rapid(struct interp *interp);

/* probe.c */
bool code_skip(struct interp *interp);
bool code_measure_x(struct interp *interp);
bool code_measure_z(struct interp *interp);

/* coordinates.c */
bool code_work_system(struct interp *interp);
bool code_set_position(struct interp *interp);
bool code_local_origin(struct interp *interp);
/* `system` is an enum work_system. */
void work_system_enter(struct interp *interp, unsigned system);

/* transforms.c */
bool code_scale(struct interp *interp);
bool code_rotate(struct interp *interp);
bool code_polar_end(struct interp *interp);
bool code_mirror(struct interp *interp);
bool code_mirror_x(struct interp *interp);
/* Before a block's codes are entered: whether the transforms and the cycle in force allow them. */
bool transforms_allow_block(struct interp *interp);

/* mill_moves.c */
bool code_one_way(struct interp *interp);
bool code_mill_thread(struct interp *interp);
bool code_round_corner(struct interp *interp);
bool code_surface_speed(struct interp *interp);
bool code_feed_per_rev(struct interp *interp);
bool corner_by_comma(struct interp *interp);

/* outside.c */
bool code_drill_or_external(struct interp *interp);
/* Both do nothing in a block that has no B code. */
void table_index_check(struct interp *interp);
void table_index_run(struct interp *interp);

/* mill_tool.c */
bool mill_select_tool(struct interp *interp);
bool mill_take_offsets(struct interp *interp);
/* Puts the length offsets of these axes in force for the next move. Tells which have changed. */
axis_mask length_apply(struct interp *interp, axis_mask axes);
/* After a block that changed an offset and moved nothing: the axis moves by the change. */
void length_move_if_due(struct interp *interp);

/* mill_input.c */
bool code_input_mill(struct interp *interp);
bool code_input_close(struct interp *interp);
bool code_input_single_table(struct interp *interp);

/* zone.c */
bool code_zone(struct interp *interp);
void zone_update_limits(struct interp *interp);

/* spindle.c */
void spindle_take_speed(struct interp *interp);

/* lathe_tool.c */
bool lathe_select_tool(struct interp *interp);

/* tool_life.c */
bool tool_life_begin_input(struct interp *interp);
bool tool_life_take_block(struct interp *interp);
/* Turns Tgg99 or Tgg88 into an ordinary T code. */
bool tool_life_choose(struct interp *interp, uint32_t *code);
void tool_life_end_run(struct interp *interp);

/* input.c */
bool code_input_wear_or_shape(struct interp *interp);
bool code_input_offsets(struct interp *interp);
bool code_input_end(struct interp *interp);
/* Between G10 and G11: whether this block ends the input, and what to do with one that does not. */
bool input_ends(const struct interp *interp);
bool input_take_block(struct interp *interp, const struct line_head *head);

/* core/cycle/simple.c */
/* Whether a block with no words of its own runs the cycle in force again. */
bool simple_cycle_repeats(const struct interp *interp);

#endif
