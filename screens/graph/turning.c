#include "screens/graph/turning.h"

#include <string.h>

static bool same_bar(struct bar a, struct bar b)
{
    return a.radius_mm == b.radius_mm && a.bore_radius_mm == b.bore_radius_mm &&
           a.face_mm == b.face_mm && a.length_mm == b.length_mm;
}

bool turning_work(struct turning *turning, struct bar given, const struct rehearsal *rehearsal,
                  const struct trail *track)
{
    const struct trail *path = &rehearsal->path;
    struct stock *foreseen = &turning->foreseen;
    struct stock *now = &turning->now;

    if (rehearsal->state == REHEARSAL_RUNNING)
        return false;
    if (!turning->started || turning->path_edition != path->edition ||
        !same_bar(turning->given, given)) {
        stock_start(foreseen, stock_choose(given, path));
        turning->given = given;
        turning->path_edition = path->edition;
        turning->started = true;
    }
    if (stock_foresee(foreseen, path))
        return true;
    if (turning->track_edition != track->edition || !same_bar(now->bar, foreseen->bar) ||
        memcmp(now->bores, foreseen->bores, sizeof now->bores) != 0) {
        stock_start(now, foreseen->bar);
        memcpy(now->bores, foreseen->bores, sizeof now->bores);
        turning->track_edition = track->edition;
    }
    return stock_follow(now, track);
}

const struct stroke *turning_crash(const struct turning *turning, const struct rehearsal *rehearsal)
{
    bool current = turning->path_edition == rehearsal->path.edition;

    return current && turning->foreseen.crashes
               ? &rehearsal->path.strokes[turning->foreseen.first_crash]
               : NULL;
}
