/* A mill's head: it waits for the spindle to come to rest, orients it, and has the changer swap
 * tools. Each step waits for the machine's answer. */
#ifndef CORE_MACHINE_LADDER_HEAD_H
#define CORE_MACHINE_LADDER_HEAD_H

#include "core/machine/ladder/wiring.h"

/* In the order in which they follow each other. */
enum head_step { HEAD_AT_REST, HEAD_STOPPING, HEAD_ORIENTING, HEAD_CHANGING };

struct head {
    uint8_t step, last_step; /* enum head_step */
    bool unfinished;         /* a change was cut short, so the tool may be loose */
    uint16_t next_tool;      /* the preselected one; the ladder's owner keeps this true */
    uint32_t step_ms;
};

/* Runs the steps up to `last_step`. The spindle must have been told to stop. */
void head_begin(struct head *head, struct wiring *wiring, enum head_step last_step);
enum fault head_tick(struct head *head, struct wiring *wiring, bool spindle_turning);
void head_interrupt(struct head *head, struct wiring *wiring);

/* The tool in the spindle; 0 for none. */
uint16_t head_tool(const struct wiring *wiring);
bool head_needs_change(const struct head *head, const struct wiring *wiring);

#endif
