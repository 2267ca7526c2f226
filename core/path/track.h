/* Lays down the way of the tool's centre: checks a compensated move, gives it its end, and inserts
 * the links that lead to the next. cutter.c decides where those points are. Each function that
 * returns a bool returns false after a fault. */
#ifndef CORE_PATH_TRACK_H
#define CORE_PATH_TRACK_H

#include "core/path/path.h"

/* The step that compensation is taking. */
static inline struct step *track_present(struct path *path)
{
    return &path->step[path->compensated];
}

/* A move that does not name the plane's axes leaves the tool where it stands in the plane. */
void track_stand_aside(const struct cutter *cutter, struct step *step);

/* Ends the open move, if there is one, with the centre at `end`. No compensated move follows on. */
bool track_close(struct path *path, struct vec end);

/* Takes the tool through the junction to the start of the present move, whose curve is `next`. */
bool track_turn_corner(struct path *path, const struct curve *next, struct junction *junction);

/* The same on an arc of the tool's own radius about the corner. */
bool track_roll_round(struct path *path, const struct curve *next);

#endif
