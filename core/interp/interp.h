/* The interpreter: program text in, ops out, one at a time and in bounded time.
 *
 * It reads ahead of the machine. The machine tells it which op it has reached, so that the panel
 * shows the modal state of the running block and a reset goes back to that state. */
#ifndef CORE_INTERP_INTERP_H
#define CORE_INTERP_INTERP_H

#include "core/control/alarm.h"
#include "core/data/data.h"
#include "core/interp/modal.h"
#include "core/interp/state.h"
#include "core/path/op.h"
#include "core/text/source.h"

enum interp_status {
    INTERP_OP,        /* here is the next op */
    INTERP_BUSY,      /* it did a bounded piece of work; call again */
    INTERP_WAIT_TEXT, /* the source said SOURCE_WAIT */
    INTERP_WAIT_IDLE, /* finish every op given so far, then call interp_idle() */
    INTERP_ALARM,     /* finish every op given so far, then raise interp_alarm() */
    INTERP_END,       /* the program, or the MDI text, is over */
};

/* Power-on: takes the modal state from the parameters and the kept state in `data`. */
void interp_init(struct interp *interp, struct data *data, struct source source);

/* Starts at a block, with the modal state as it stands and the machine at rest as in `live`. */
void interp_start(struct interp *interp, struct place place, const struct live *live);

/* Starts again within a run, at an OP_RESTARTABLE block, with the origin moved by a `shift` that
 * interp_can_go_on() allows. Homing takes the shift back. */
void interp_go_on(struct interp *interp, struct place place, const struct live *live,
                  const struct point *shift);
bool interp_can_go_on(const struct interp *interp, const struct point *shift);

enum interp_status interp_next(struct interp *interp, struct op *op);

/* Every op given so far is done. The next move starts from `live->position`. */
void interp_idle(struct interp *interp, const struct live *live);

/* The machine has begun the op with this mark. Marks may be skipped but never reordered. */
void interp_reached(struct interp *interp, const struct mark *mark);

/* The state of the op last reached. */
const struct modal *interp_modal(const struct interp *interp);
const struct alarm *interp_alarm(const struct interp *interp);
uint32_t interp_block_count(const struct interp *interp); /* read since the start */

/* Drops all that was read ahead, and returns to the state of the op last reached.
 * interp_abandon() does only that; interp_reset() also clears what the RESET key clears. */
void interp_abandon(struct interp *interp);
void interp_reset(struct interp *interp);

/* In machine coordinates. False if no program has set one. */
bool interp_program_zero(const struct interp *interp, struct point *point);

/* For use between programs. */
void interp_drop_offset(struct interp *interp, enum axis axis);
void interp_data_changed(struct interp *interp); /* work offsets and the unit act at once */
void interp_homed(struct interp *interp, enum axis axis); /* drops its shift and tool offset */
void interp_tool_changed(struct interp *interp, uint16_t tool); /* by a key; the offset stays */
void interp_speed_changed(struct interp *interp, double rpm);   /* by a key */

#endif
