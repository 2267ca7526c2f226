#include "core/path/path.h"

#include "core/path/corner.h"
#include "core/path/cutter.h"

#include <string.h>

void path_clear(struct path *path)
{
    path->first = path->settled = path->compensated = path->cornered = path->count = 0;
    path->cutter = (struct cutter){.open = NO_STEP};
    path->fault = FAULT_NONE;
}

struct step *path_insert(struct path *path, int index)
{
    if (path->count == PATH_STEPS)
        return NULL;
    memmove(&path->step[index + 1], &path->step[index],
            (size_t)(path->count++ - index) * sizeof path->step[0]);
    if (index < path->cornered)
        path->cornered++;
    if (index <= path->compensated && index < path->count - 1)
        path->compensated++;
    return &path->step[index];
}

bool path_fail(struct path *path, enum fault fault, int index)
{
    path->fault = fault;
    path->fault_place = path->step[index].op.mark.place;
    return false;
}

static int next_move(const struct path *path, int index)
{
    while (++index < path->count)
        if (op_is_move(&path->step[index].op))
            return index;
    return NO_STEP;
}

static bool cut_corner(struct path *path, int first, int second)
{
    struct step joint;
    enum fault fault = corner_cut(&path->step[first], &path->step[second], &joint);

    if (fault)
        return path_fail(path, fault, first);
    if (joint.op.kind == OP_NOTHING)
        return true;

    struct step *room = path_insert(path, first + 1);

    if (!room)
        return path_fail(path, FAULT_TOO_MANY_IDLE_BLOCKS, first);
    *room = joint;
    return true;
}

static bool cut_corners(struct path *path, bool end)
{
    for (; path->cornered < path->count; path->cornered++) {
        if (path->step[path->cornered].corner.kind == CORNER_NONE)
            continue;

        int second = next_move(path, path->cornered);

        if (second == NO_STEP)
            return !end || path_fail(path, FAULT_CORNER_NEXT_BLOCK, path->cornered);
        if (!cut_corner(path, path->cornered, second))
            return false;
    }
    return true;
}

bool path_advance(struct path *path, bool end)
{
    if (!cut_corners(path, end))
        return false;
    for (; path->compensated < path->cornered; path->compensated++)
        if (!cutter_take(path))
            return false;
    return !end || cutter_finish(path);
}

static void drop_taken(struct path *path)
{
    int taken = path->first;

    memmove(&path->step[0], &path->step[taken],
            (size_t)(path->count - taken) * sizeof path->step[0]);
    path->first = 0;
    path->settled -= taken;
    path->compensated -= taken;
    path->cornered -= taken;
    path->count -= taken;
    if (path->cutter.open != NO_STEP)
        path->cutter.open -= taken;
}

struct step *path_take(struct path *path)
{
    if (path->first < path->settled)
        return &path->step[path->first++];
    if (path->first)
        drop_taken(path);
    return NULL;
}
