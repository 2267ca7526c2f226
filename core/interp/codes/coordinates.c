/* Codes that give the present point other coordinates. None of them moves. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

bool code_work_system(struct interp *interp)
{
    origin_change(interp);
    return true;
}

bool code_set_position(struct interp *interp)
{
    struct modes *modes = &interp->modes;
    struct point named = interp->here;

    word_target(interp, &named);
    modes->shift = point_add(modes->shift, point_subtract(interp->here, named));
    origin_change(interp);
    return true;
}
