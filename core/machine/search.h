/* The search for a block: a run with no motion from the program's top, which leaves the interpreter
 * at that block and notes what the machine must be brought to. The terminal makes it on a copy of
 * the data, to judge and show it; the board then repeats it from the same premises. */
#ifndef CORE_MACHINE_SEARCH_H
#define CORE_MACHINE_SEARCH_H

#include "core/interp/interp.h"

/* Kinds below these are an enum datum_kind, and set that datum. They cross the link and are stored:
 * only add to them. Lengths are in nm. */
enum premise_kind {
    PREMISE_PROGRAM =
        64,       /* the main program. Takes the modes of power-on, so it follows the data */
    PREMISE_CODE, /* a modal G code, in tenths */
    PREMISE_WORK_SYSTEM,
    PREMISE_POSITION,   /* number: the axis */
    PREMISE_TOOL_SHIFT, /* number: the axis */
    PREMISE_FEED,
    PREMISE_RPM,
    PREMISE_SURFACE_SPEED,
    PREMISE_RPM_LIMIT,
    PREMISE_TOOL,
    PREMISE_OFFSET_NUMBER,
    PREMISE_RADIUS_NUMBER,
    PREMISE_OUTPUTS,
    PREMISE_LOADED_TOOL,
    PREMISE_SPINDLE, /* its direction */
    PREMISE_GOAL_PROGRAM,
    PREMISE_GOAL_LINE,
    PREMISE_GOAL_PASS,
    PREMISE_LAST_AXIS, /* of the approach */
    PREMISE_ARRIVAL,   /* number: the axis. Where the terminal's search ended */
    PREMISE_END,
};

struct premise {
    struct datum what;
    double value;
};

/* On the link a premise is a line of hexadecimal digits. */
enum { PREMISE_BYTES = 25 };
void premise_write(const struct premise *premise, char line[PREMISE_BYTES]);
bool premise_read(const char line[PREMISE_BYTES], struct premise *premise);

/* What M codes leave on or off. From KEPT_GEAR up to KEPT_AXIS_CLAMP they are restored in order. */
enum kept_code {
    KEPT_GEAR,
    KEPT_LUBE,
    KEPT_OUTPUT_1,
    KEPT_OUTPUT_2,
    KEPT_SPINDLE,
    KEPT_SPINDLE_2,
    KEPT_COOLANT,
    KEPT_AIR,
    KEPT_FLUSH,
    KEPT_CONVEYOR,
    KEPT_AXIS_CLAMP,
    KEPT_CHUCK,
    KEPT_TAILSTOCK,
    KEPT_SPINDLE_CLAMP,
    KEPT_SPINDLE_MODE,
    KEPT_SPINDLE_2_MODE,
    KEPT_DRAWBAR,
    KEPT_COUNT,
};

/* Starts as {0}. Points are in machine coordinates. */
struct search {
    struct point position;
    struct point change_point; /* where the program last changed tools */
    nm_t highest_x, lowest_x, highest_z;
    uint32_t program;
    uint32_t ops; /* passed over */
    uint32_t s_code;
    uint16_t tool;            /* the one that cuts */
    uint8_t kept[KEPT_COUNT]; /* the last enum m_action of each, or M_NOTHING */
    uint8_t resumes;          /* what the spindle did before a cycle stopped it */
    uint8_t last_axis;
    bool has_s, changed_tool;
};

/* False if the premise is unknown or out of range. */
bool search_assume(struct search *search, struct interp *interp, const struct premise *premise);
/* After the last premise. */
void search_begin(struct search *search, struct interp *interp, axis_mask referenced);
/* As interp_next(), but it never waits for the machine. */
enum interp_status search_next(const struct search *search, struct interp *interp, struct op *op);
/* Takes an op as done. */
void search_pass(struct search *search, struct interp *interp, const struct op *op);

static inline bool search_has_arrived(const struct op *op)
{
    return op->mark.visit == VISIT_PAST_GOAL;
}

#endif
