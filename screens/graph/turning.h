/* Keeps a lathe's stock up to date: as the program would leave it, and as the tool has so far. */
#ifndef SCREENS_GRAPH_TURNING_H
#define SCREENS_GRAPH_TURNING_H

#include "io/rehearsal.h"
#include "io/stock.h"

/* Starts as {0}. */
struct turning {
    struct stock foreseen, now;
    struct bar given;
    bool started;
    unsigned path_edition, track_edition;
};

/* A slice of the work. `given` is as for stock_choose(). Returns whether more is left. */
bool turning_work(struct turning *turning, struct bar given, const struct rehearsal *rehearsal,
                  const struct trail *track);
/* The program's first rapid through the stock, or NULL. */
const struct stroke *turning_crash(const struct turning *turning,
                                   const struct rehearsal *rehearsal);

#endif
