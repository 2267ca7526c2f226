/* A trace as plain absolute G-code in mm, for a machine with the same parameters. */
#ifndef CLI_PLAIN_PLAIN_H
#define CLI_PLAIN_PLAIN_H

#include "core/base/text.h"
#include "core/trace/tracer.h"

enum plain_dialect { PLAIN_LATHE, PLAIN_MILL, PLAIN_LINUXCNC };

/* The state that the blocks so far have set up in the control that reads them. */
struct plain {
    const struct interp *interp;
    enum plain_dialect dialect;
    int decimals;
    axis_mask axes; /* those that a move may name: the fourth and fifth only once they have moved */
    nm_t increment[AXIS_MAX];
    struct point at, origin; /* in whole increments, so that no rounding adds up */
    struct point true_origin;
    bool origin_known;
    double feed; /* 0 if the next cut must give one */
    bool per_rev, constant_surface;
    bool run_out_stands; /* a thread's J and K are modal */
    double spindle_limit_rpm;
    enum m_action spindle; /* the sense in which it last ran */
    struct {
        bool open, going_in;
        bool dwells_at_top; /* by itself, so that the next dwell is already written */
        struct point top;
        struct move stroke;
        double dwell_seconds;
    } tap;
    const char *refusal; /* why the last op has no plain form */
};

/* Writes the opening blocks. */
void plain_begin(struct plain *plain, struct text *text, const struct interp *interp,
                 enum plain_dialect dialect);
/* Writes the blocks of an op that begins at `from`, or sets plain->refusal. */
void plain_op(struct plain *plain, struct text *text, const struct op *op,
              const struct point *from);

#endif
