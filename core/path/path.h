/* The ops between the interpreter and the machine, in machine coordinates. */
#ifndef CORE_PATH_PATH_H
#define CORE_PATH_PATH_H

#include "core/path/op.h"

enum { PATH_STEPS = 32 };

struct step {
    struct op op;
    struct point from;
};

struct path {
    struct step step[PATH_STEPS];
    uint8_t first; /* the next to leave */
    uint8_t count;
};

void path_clear(struct path *path);
/* Room at the end for one more step, or NULL. */
struct step *path_append(struct path *path);
/* The next step that no stage will change again, or NULL. Valid until the path next changes. */
struct step *path_take(struct path *path);

#endif
