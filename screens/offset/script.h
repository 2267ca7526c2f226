/* Writes the macro program of a measurement. Lengths are given in mm, in the work coordinates in
 * force at CYCLE START, and written in the program's unit. A hit is a local variable. */
#ifndef SCREENS_OFFSET_SCRIPT_H
#define SCREENS_OFFSET_SCRIPT_H

#include "screens/page.h"

enum { SCRIPT_SIZE = 8192 };

/* What the program writes to #3000. */
enum script_failure { SCRIPT_BLOCKED = 91, SCRIPT_MISSED, SCRIPT_OUT_OF_TOLERANCE };

/* The locals that hold where the last touch came, and the height that script_to_level() goes to.
 * The pages may use those from #10. */
enum { SCRIPT_HIT_X = 1, SCRIPT_HIT_Y, SCRIPT_HIT_Z, SCRIPT_LEVEL };

struct script {
    struct panel *panel;
    double unit_mm;
    double at[AXIS_Z + 1]; /* Z is not followed after script_to_level() */
    size_t length;
    char text[SCRIPT_SIZE];
};

/* Says why not, and returns false, unless the machine is fit for plain moves from where it is. */
bool script_begin(struct script *script, struct panel *panel);
void script_line(struct script *script, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
double script_length(const struct script *script, double mm);
/* The system variable for an offset or an origin. */
unsigned script_variable(const struct script *script, struct datum datum);

/* These fail as SCRIPT_BLOCKED if anything is touched on the way. */
void script_to(struct script *script, double x, double y);
void script_to_z(struct script *script, double z);
void script_to_level(struct script *script);
/* Touches twice, the second time slowly, going no further than given, and comes back. */
void script_touch(struct script *script, double x, double y);
void script_touch_z(struct script *script, double z);

void script_fail_if(struct script *script, enum script_failure failure, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
/* Ends the program and hands it to the board. */
bool script_hand_over(struct script *script, struct place *start);

#endif
