/* The CNC as a board holds it: the machine, its data and its text, under a terminal's orders. */
#ifndef CORE_LINK_CNC_H
#define CORE_LINK_CNC_H

#include "core/link/channel.h"
#include "core/link/pages.h"
#include "core/machine/machine.h"

struct motion_block;

enum { CNC_REST_MS = 1000 };

enum cnc_stage {
    CNC_OFF,      /* no data yet, or data that it could not take */
    CNC_LOADING,  /* taking data; the machine does not tick */
    CNC_ON,       /* ticking */
    CNC_STOPPING, /* ticking, but coming to rest so that new data can be loaded */
};

struct cnc {
    struct data data;
    struct machine machine;
    struct status status; /* as of the last tick or order */
    struct pages pages;
    struct motion_block *look_ahead;
    size_t blocks;
    bool simulated;
    signal_mask thrown; /* the switches of a simulated machine */
    uint16_t button_left_ms;

    uint8_t stage;
    bool keeps_state;  /* this load leaves position, tool and counters as the board has them */
    bool has_state;    /* it has been on since the board was reset */
    bool must_home;    /* it was reset under a terminal, and has not been homed since */
    bool refused_load; /* some datum of this load */
    uint32_t power_ons;
    uint32_t data_refused;
    uint32_t silences;
    uint32_t rest_ms;
};

/* `cnc` must be all zeros. */
void cnc_init(struct cnc *cnc, struct motion_block *look_ahead, size_t blocks, bool simulated);

/* False if the order has to wait: give it again after some ticks. */
bool cnc_obey(struct cnc *cnc, struct record order);
/* Holds the machine. Commands that were given before the terminal learns of this are void. */
void cnc_lose_terminal(struct cnc *cnc);

/* As machine_work() and machine_tick(). Tick only while cnc_is_ticking(). */
enum work cnc_work(struct cnc *cnc);
void cnc_tick(struct cnc *cnc, const struct machine_inputs *inputs,
              struct machine_outputs *outputs);

static inline bool cnc_is_ticking(const struct cnc *cnc)
{
    return cnc->stage == CNC_ON || cnc->stage == CNC_STOPPING;
}

/* It moves, or will by itself. */
bool cnc_is_busy(const struct cnc *cnc);
/* It has not been busy, or had an order, for CNC_REST_MS. */
bool cnc_is_at_rest(const struct cnc *cnc);

#endif
