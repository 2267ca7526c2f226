/* A machine's data in memory: parameters, offsets, variables, swarf's own settings and the state
 * that outlasts a power cut. The board and the terminal each hold a copy. */
#ifndef CORE_DATA_DATA_H
#define CORE_DATA_DATA_H

#include "core/control/control.h"

/* These values, and those of the fields below, cross the link: only add to them. */
enum datum_kind {
    DATUM_PARAMETER, /* field: enum bank. A bit parameter is one datum, 0 to 255 */
    DATUM_OFFSET,    /* field: enum offset_field; number: the row. mm, as on its page */
    DATUM_WORK,      /* field: enum axis; number: enum work_system. mm, a lathe's X as a diameter */
    DATUM_VARIABLE,  /* number: a common macro variable. NAN while it is empty */
    DATUM_OWN,       /* number: a row of swarf's own keys */
    DATUM_M_IGNORE,  /* number n: bit b stands for M(32n + b) */
    DATUM_STATE,     /* field: enum state_field; number: the axis, or 0 */
    DATUM_TOOL_LIFE, /* field: enum life_field; number: see data_life() */
    DATUM_PITCH,     /* field: enum axis; number: the row of its pitch table */
};

enum { DATUM_KIND_COUNT = DATUM_PITCH + 1 };

enum life_field {
    LIFE_TOOL,       /* its T code; 0 for a place that is not used */
    LIFE_LIMIT,      /* its life */
    LIFE_IN_MINUTES, /* 0: in uses */
    LIFE_USED,       /* in the same unit; may have a fraction */
    LIFE_FIELD_COUNT,
};

enum { LIFE_GROUP_TOOLS = 8 };

/* Lengths here are mm of slide travel. */
enum state_field {
    STATE_POSITION,      /* per axis: machine coordinates */
    STATE_RELATIVE_ZERO, /* per axis: where the relative position reads zero */
    STATE_SHIFT,         /* per axis: what G50 or G92 added to the origin */
    STATE_TOOL_SHIFT,    /* per axis: the tool offset in force */
    STATE_TOOL,
    STATE_OFFSET_NUMBER,
    STATE_WORK_SYSTEM, /* enum work_system; WORK_G54 from the factory */
    STATE_PARTS,
    STATE_CUT_SECONDS,
    STATE_GEAR,
    STATE_SPINDLE_TOOL, /* on a mill, whose STATE_TOOL is the preselected one */
    STATE_TOOL_LOOSE,   /* 1 from the start of a tool change to its good end */
    STATE_FIELD_COUNT,
};

struct datum {
    uint8_t kind;
    uint8_t field;
    uint16_t number;
};

/* `group` counts from 1 to the shape's life_groups, `place` from 0 to LIFE_GROUP_TOOLS - 1. */
static inline struct datum data_life(unsigned group, unsigned place, enum life_field field)
{
    return (struct datum){DATUM_TOOL_LIFE, (uint8_t)field,
                          (uint16_t)((group - 1) * LIFE_GROUP_TOOLS + place)};
}

enum data_verdict { DATA_OK, DATA_NO_SUCH, DATA_OUT_OF_RANGE, DATA_NOT_WHOLE };

struct data_range {
    double min, max;
    uint8_t decimals; /* as a page shows it; with none, only whole numbers pass */
    bool may_be_empty;
    const char *unit;
};

enum {
    DATA_SLOTS = 2688,   /* enough for a mill with 660 parameters and 256 offsets */
    M_IGNORE_MAX = 999,  /* the highest code that can be listed */
    M_IGNORE_WORDS = 32, /* their last bit stands for every higher code */
    PITCH_ROWS_MAX = 256,
    PITCH_SLOTS = AXIS_MAX * PITCH_ROWS_MAX,
};

/* Holds no pointer into itself, so it may be copied. */
struct data {
    const struct control *control;
    uint16_t first_slot[DATUM_KIND_COUNT];
    bool on_real_board; /* whose pulses take time; only the board's own copy says so */
    double setting[SETTING_COUNT];
    double value[DATA_SLOTS];
    int16_t pitch[AXIS_MAX][PITCH_ROWS_MAX]; /* as doubles they would take 10 KB */
    uint32_t changed[(DATA_SLOTS + PITCH_SLOTS) / 32];
};

void data_init(struct data *data, const struct control *control); /* factory values */

bool data_exists(const struct control *control, struct datum datum);
double data_get(const struct data *data, struct datum datum); /* NAN if there is no such datum */
/* The datum that holds this one's value: a parameter may be a work offset, a radius a length. */
struct datum data_resolve(const struct control *control, struct datum datum);
struct data_range data_range(const struct control *control, struct datum datum); /* if it exists */
/* The factory value always passes, even where a vendor's lies outside its own range. */
enum data_verdict data_check(const struct control *control, struct datum datum, double value);

/* Checks, stores, and marks the datum for data_take_change() if the value is new. */
enum data_verdict data_set(struct data *data, struct datum datum, double value);
/* As data_set() without the mark: for a value that came from the other side, or from storage. */
enum data_verdict data_load(struct data *data, struct datum datum, double value);
/* As data_set(), for one bit of a bit parameter. */
enum data_verdict data_set_bit(struct data *data, struct datum datum, int bit, double value);
/* Takes one mark away and says whose it was. */
bool data_take_change(struct data *data, struct datum *datum);

/* Every datum once: for (size_t i = 0; data_nth(control, i, &datum); i++). A parameter that is a
 * work offset is listed, and marked, only as the work offset. */
bool data_nth(const struct control *control, size_t index, struct datum *datum);
double data_factory(const struct control *control, struct datum datum);
/* False for what power-off clears, such as the variables from #100. */
bool data_is_kept(const struct control *control, struct datum datum);

/* `setting` is an enum setting, plus an axis where it has one value for each. */
static inline double data_setting(const struct data *data, int setting)
{
    return data->setting[setting];
}

/* By its bits, since a board compares doubles in software. The shift drops the sign. */
static inline bool data_flag(const struct data *data, int setting)
{
    union {
        double value;
        uint64_t bits;
    } both = {data->setting[setting]};

    return both.bits << 1 != 0;
}

/* What a setting is on a control that does not bind it. */
double data_unbound_setting(int setting);

/* Writes the parameter or own key behind a setting, as data_set() does. A parameter gets the
 * value rounded to the decimals that it has. */
enum data_verdict data_set_setting(struct data *data, int setting, double value);

axis_mask data_axes(const struct data *data); /* those in use */
char data_axis_letter(const struct data *data, enum axis axis);
bool data_axis_is_rotary(const struct data *data, enum axis axis);

/* What one mm of slide travel reads as: 2 for an X that is programmed as a diameter, else 1. */
static inline int data_axis_scale(const struct data *data, enum axis axis)
{
    return axis == AXIS_X && data_flag(data, SETTING_DIAMETER_INPUT) ? 2 : 1;
}

/* A per-axis setting that is a coordinate, such as a soft limit, as slide travel. */
static inline nm_t data_axis_nm(const struct data *data, enum setting setting, enum axis axis)
{
    return nm_from_mm(data_setting(data, (int)setting + (int)axis)) / data_axis_scale(data, axis);
}

bool data_ignores_m(const struct data *data, uint32_t code);

#endif
