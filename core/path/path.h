/* The ops between the interpreter and the machine, in machine coordinates. Two stages work on them
 * in place: corners are cut, then the tool's radius is compensated. Each must see the next move
 * before it can finish one, so a few steps are always held back. */
#ifndef CORE_PATH_PATH_H
#define CORE_PATH_PATH_H

#include "core/control/fault.h"
#include "core/path/junction.h"
#include "core/path/neck.h"
#include "core/path/step.h"

enum { PATH_STEPS = 40, NO_STEP = -1 };

/* How a control compensates. */
struct cutter_rules {
    double shortest_link_mm; /* a link that is shorter on both axes is left out */
    uint8_t idle_bridged;    /* blocks without a move that are read through */
    uint8_t idle_limit;      /* more of them in a row are a fault; 0: no limit */
    bool type_b;             /* start and cancel go round an outer corner */
    bool zero_move_squares;  /* a move of no length ends the one before it square */
    bool unchecked;          /* interference is no fault */
    bool start_spans_radius; /* a start move shorter than the radius is interference */
};

/* The last move in the plane that was compensated. */
struct cutter {
    enum { CUTTER_OFF, CUTTER_STARTING, CUTTER_ON } phase;
    int open;            /* its step, while its end is undecided; else NO_STEP */
    struct curve curve;  /* as programmed */
    struct curve before; /* the move before it */
    struct cutter_request request;
    uint8_t plane;
    struct junction way_in; /* the centre's points from the move before to where it takes this up */
    struct vec centre;      /* where it ends, once that is decided */
    struct vec aside;       /* how far the tool then stands from the programmed point */
    bool is_aside;
    bool rounds; /* the next corner */
    uint8_t idle_blocks;
    struct neck neck;
};

struct path {
    struct step step[PATH_STEPS];
    /* first <= settled <= compensated <= cornered <= count */
    int first, settled, compensated, cornered, count;
    struct cutter_rules rules;
    struct cutter cutter;
    enum fault fault;
    struct place fault_place;
};

void path_clear(struct path *path);
/* Room for one more step, before the one at `index` or at the end. NULL if there is none. */
struct step *path_insert(struct path *path, int index);
/* Runs the stages as far as they can go; at the `end` of a program, to the last step.
 * False after a fault. */
bool path_advance(struct path *path, bool end);
/* The next step that no stage will change again, or NULL. Valid until the path next changes. */
struct step *path_take(struct path *path);
/* Records a fault against a step. Returns false. */
bool path_fail(struct path *path, enum fault fault, int index);

#endif
