/* Positions, lengths and the modal state in the operator's units, for any page. */
#ifndef SCREENS_READOUT_H
#define SCREENS_READOUT_H

#include "screens/page.h"

enum { READOUT_SIZE = 32 };

enum readout { READOUT_RELATIVE, READOUT_ABSOLUTE, READOUT_MACHINE, READOUT_TO_GO };

/* The axes in use, in order. Returns how many. */
int readout_axes(const struct panel *panel, enum axis axes[AXIS_MAX]);
char readout_letter(const struct panel *panel, enum readout readout, enum axis axis);

/* What one unit on the screen is in mm: 25.4 under G20, but for a rotary axis. A length that
 * belongs to no axis passes AXIS_X. */
double readout_unit_mm(const struct panel *panel, enum axis axis);
void readout_length(const struct panel *panel, enum axis axis, double mm, char text[READOUT_SIZE]);
void readout_position(const struct panel *panel, enum readout readout, enum axis axis,
                      char text[READOUT_SIZE]);

int readout_digits(const struct panel *panel); /* of a program's or a block's number */
/* "O0012", "MDI", "O----" */
void readout_program(const struct panel *panel, uint32_t program, char text[READOUT_SIZE]);
/* "O0012 line 7"; empty for PROGRAM_NONE. */
void readout_place(const struct panel *panel, uint32_t program, uint32_t line,
                   char text[READOUT_SIZE]);
void readout_tool(const struct panel *panel, char text[READOUT_SIZE]); /* "T0101" */
void readout_feed(const struct panel *panel, char text[READOUT_SIZE]); /* "0.2 mm/rev" */
void readout_rate(const struct panel *panel, double mm_per_min, char text[READOUT_SIZE]);
void readout_step(const struct panel *panel, unsigned increments, char text[READOUT_SIZE]);
void readout_speed(const struct panel *panel, char text[READOUT_SIZE]); /* "180 m/min" */

/* A label at the left of the row and its value at the right. Draws nothing below `area`. */
void readout_fact(struct canvas *canvas, struct rect area, int row, const char *label,
                  const char *value);
/* Returns the column for the next lamp. */
int readout_lamp(struct canvas *canvas, int x, int y, const char *name, bool lit, enum style style);
/* A frame with one position of every axis, as large as there is room for. */
void readout_titled(struct panel *panel, struct canvas *canvas, struct rect area,
                    enum readout readout, const char *title);
void readout_box(struct panel *panel, struct canvas *canvas, struct rect area,
                 enum readout readout);
/* The G and M codes, F, S and T in force: about six rows of 24 columns. */
void readout_modal(struct panel *panel, struct canvas *canvas, struct rect inside);

#endif
