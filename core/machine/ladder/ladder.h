/* The machine logic, which a vendor's control leaves to its ladder: M, S and T codes and their
 * keys go in, relays come out. It knows nothing of modes or motion. */
#ifndef CORE_MACHINE_LADDER_LADDER_H
#define CORE_MACHINE_LADDER_LADDER_H

#include "core/machine/ladder/grip.h"
#include "core/machine/ladder/head.h"
#include "core/machine/ladder/lube.h"
#include "core/machine/ladder/servo.h"
#include "core/machine/ladder/spindle.h"
#include "core/machine/ladder/turret.h"
#include "core/path/op.h"

struct ladder {
    struct wiring wiring;
    struct spindle spindle;
    struct turret turret;
    struct head head;
    struct grip grip;
    struct lube lube;
    struct servo servo;
    struct wait wait;
    signal_mask pulsed;    /* the relays that go off as the code ends */
    int8_t held_direction; /* of the spindle, before the three-position switch stopped it */
    uint32_t code_left_ms;
    int8_t resume_direction; /* of the spindle, before a cycle stopped it */
    bool coasting; /* the encoder says that the spindle turns; its owner keeps this true */
};

void ladder_init(struct ladder *ladder, struct data *data);
/* `wiring.inputs` must be up to date. */
enum fault ladder_tick(struct ladder *ladder);

/* What an M code, or its key, does. */
enum fault ladder_act(struct ladder *ladder, enum m_action action);
/* Begins an OP_M, OP_S or OP_T, which is done once the ladder is no longer busy. */
enum fault ladder_begin(struct ladder *ladder, const struct op *op);
bool ladder_busy(const struct ladder *ladder);
bool ladder_spindle_turning(const struct ladder *ladder);
/* The tool that cuts: the turret's station, or the one in a mill's spindle. */
uint16_t ladder_tool(const struct ladder *ladder);
/* Why that tool may be loose, if it may. */
enum fault ladder_tool_fault(const struct ladder *ladder);

/* Gives up whatever is waited for. */
void ladder_interrupt(struct ladder *ladder);
void ladder_stop_spindles(struct ladder *ladder);
/* Spindles, coolant, lubrication, chip removal and the builder's outputs. */
void ladder_switch_off(struct ladder *ladder);

#endif
