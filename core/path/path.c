#include "core/path/path.h"

void path_clear(struct path *path)
{
    path->first = path->count = 0;
}

struct step *path_append(struct path *path)
{
    return path->count < PATH_STEPS ? &path->step[path->count++] : NULL;
}

struct step *path_take(struct path *path)
{
    if (path->first < path->count)
        return &path->step[path->first++];
    path_clear(path);
    return NULL;
}
