/* What the two halves of the RESTART page share: its keys, and its picture. */
#ifndef SCREENS_PROGRAM_RESTART_H
#define SCREENS_PROGRAM_RESTART_H

#include "io/restart_plan.h"
#include "screens/page.h"

struct restart_page {
    struct plan_goal goal; /* as asked for; line 0 until the page has chosen one */
    enum axis last_axis;   /* of the approach; AXIS_MAX until a lathe's operator has said */
    struct restart_plan plan;
    bool fresh;       /* the plan is for this goal */
    struct data data; /* the machine's, as the plan found it */
    struct run_record record;
    bool edited; /* since the run broke */
    char *text;  /* of the goal's program, or NULL */
    size_t length;
    uint32_t cycles_ended;
    bool offer_due;
};

void restart_draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area);
/* Line `number` of the text, from 1, without its LF. NULL if there is none. */
const char *restart_line(const struct restart_page *page, uint32_t number, int *length);
/* Why CYCLE START would not go, or NULL. */
const char *restart_obstacle(struct panel *panel, struct restart_page *page);

#endif
