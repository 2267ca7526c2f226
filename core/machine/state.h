/* The machine's memory, public so that its owner can hold it without a heap. */
#ifndef CORE_MACHINE_STATE_H
#define CORE_MACHINE_STATE_H

#include "core/interp/interp.h"
#include "core/machine/alarms.h"
#include "core/machine/approach.h"
#include "core/machine/encoder.h"
#include "core/machine/ladder/ladder.h"
#include "core/motion/motion.h"
#include "core/pulse/screw.h"

/* What stands between the reader and the interpreter's next op. */
enum gate {
    GATE_OPEN,
    GATE_OP,    /* `next` waits for room, or for the machine to come to rest */
    GATE_IDLE,  /* the interpreter waits for the machine to come to rest */
    GATE_ALARM, /* and so does its alarm */
    GATE_END,
};

struct reader {
    enum gate gate;
    struct op next;
    bool waiting_for_text;
    bool stop_due; /* the last op read ends the block of the stop sequence number */
};

/* An op that runs by itself, from rest to rest: a dwell, a code, a skip or a homing move. */
struct solo {
    struct op op;
    bool active;
    uint32_t ms;  /* spent on it, or on waiting to begin it */
    double turns; /* that a dwell has counted */
    bool touched; /* the skip input has come */
    struct point touch;
};

enum tap_phase { TAP_FORWARD, TAP_DWELLING, TAP_REVERSED };

struct tap {
    enum tap_phase phase;
    int8_t direction; /* of the spindle before the dwell */
    uint32_t dwelt_ms;
};

struct cycle {
    enum run_state run;
    enum mode mode;        /* AUTO or MDI */
    enum cycle_end ending; /* how this cycle is going to end, once that is known */
    enum cycle_end end;    /* how the last one did */
    uint32_t main_program;
    uint32_t sequence;  /* of the op last reached */
    struct place place; /* that op's, until the cycle ends elsewhere */
    uint32_t begun;     /* motion_begun() when last looked at */
    uint32_t ended, blocks;
    uint32_t ops;          /* begun, counted from the program's top */
    uint8_t uncounted_ops; /* of an approach, and the first after it */
    uint64_t ms;
    uint32_t stalled_ms; /* waiting for a spindle that cannot be followed */
    bool reset_due, link_held;
    struct tap tap;
    /* What must be as it was when the cycle came to rest, for it to go on. */
    int8_t spindle_direction;
    uint16_t station;
};

struct hand {
    enum axis axis; /* of the last direction key */
    int8_t way;     /* of the jog under way, or 0 */
    uint16_t lease_ms;
    uint16_t increment;
    nm_t step_goal;
    axis_mask sent; /* to program zero, or back to where the program stopped */
};

enum home_phase {
    HOME_IDLE,
    HOME_RETREAT,   /* from a known place beyond the dog, back to it */
    HOME_APPROACH,  /* fast, to the dog */
    HOME_TURN,      /* stopping, to creep back */
    HOME_FIND_DOG,  /* creeping back to a dog that it ran over */
    HOME_LEAVE_DOG, /* creeping off it */
    HOME_FIND_INDEX,
    HOME_LAND, /* on the reference point */
};

struct homing {
    uint8_t phase[AXIS_MAX]; /* enum home_phase */
    struct point goal;       /* the reference point, in the coordinates from before homing */
    axis_mask active;
    axis_mask begun; /* by their keys, since the mode was selected */
    axis_mask known; /* referenced at some time since power-on, so roughly where they seem */
    bool by_program;
    bool demanded; /* before a program moves an axis, whatever the parameters say */
};

struct wheel {
    uint16_t count;
    bool counted;    /* `count` has been read once */
    float credit_ms; /* of running at full speed, that the detents have paid for */
};

enum aside_phase {
    ASIDE_NONE,
    ASIDE_PARKED,    /* the axes are the operator's */
    ASIDE_RETURNING, /* to `point` */
    ASIDE_FINISHING, /* the rest of the block, parallel to its path; then on from `next` */
};

/* Hand moves in a cycle that is held or paused. */
struct aside {
    enum aside_phase phase;
    bool onward;        /* it was ASIDE_FINISHING when parked */
    struct point point; /* where the cycle came to rest */
    struct point shift; /* that the origin is to take */
    struct place next;
};

/* What the program last asked of the spindle. */
struct speed {
    double rpm, surface_m_per_min, limit_rpm;
    double radius_mm;
    bool constant_surface;
    bool by_key; /* a key started it */
};

struct axes {
    struct point position; /* where the program has them */
    struct point slides;   /* where they are: behind `position` only under machine lock */
    struct point overrun;  /* see struct live */
    struct point sensed;   /* where they were when this tick's inputs were read */
    int32_t unsent_nm[LAG_MS_MAX][AXIS_MAX]; /* the travel of each tick within the board's lag */
    int64_t pulses[AXIS_MAX];
    struct screw screws[AXIS_MAX];
    bool taking_up; /* the backlash of some axis */
    axis_mask referenced, moving, moving_minus;
    axis_mask on_limit; /* whose limit switch has been reported */
};

struct keeper {
    uint16_t cut_ms;             /* toward the next whole second */
    uint16_t life_tool, life_ms; /* whose cutting time is not yet in its life, and how much */
    uint16_t unsaved_ms;
    struct point saved;
};

struct external {
    signal_mask pedals_up;
    uint32_t low_pressure_ms;
};

enum restart_phase {
    RESTART_NONE,
    RESTART_ASSUMING,
    RESTART_SEARCHING,
    RESTART_SKIPPING, /* cut short: on to the premises that undo it */
    RESTART_UNDOING,
    RESTART_APPROACHING,
};

struct restart {
    enum restart_phase phase;
    uint32_t offset;  /* of the next premise */
    uint16_t outputs; /* the macro outputs, which a search must not work */
    bool has_first;
    struct op first; /* of the goal, which waits for the approach */
    struct search search;
    struct approach approach; /* until then, `at` is where the search should end */
};

struct machine {
    struct data *data;
    struct interp interp;
    struct motion motion;
    struct ladder ladder;
    struct encoder encoder;
    struct alarms alarms;
    struct reader reader;
    struct solo solo;
    struct cycle cycle;
    struct hand hand;
    struct homing homing;
    struct wheel wheel;
    struct aside aside;
    struct restart restart;
    struct speed speed;
    struct axes axes;
    struct keeper keeper;
    struct external external;

    enum mode mode;
    uint16_t latches;
    uint16_t watch;
    uint8_t override[OVERRIDE_COUNT];
    bool emergency_key, emergency;
    bool data_changed; /* and not yet passed on to the planner and the interpreter */
    uint32_t m_code, s_code, t_code;
    uint32_t refusals;
    enum refusal refusal;
    uint64_t clock_ms;
};

#endif
