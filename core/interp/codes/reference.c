/* Returns to the reference point. */
#include "core/interp/codes/codes.h"
#include "core/interp/emit.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

bool code_reference_return(struct interp *interp)
{
    struct point middle = interp->here;
    axis_mask named = word_target(interp, &middle);

    if (!named)
        return true;
    emit_rapid(interp, middle, OP_BLOCK_END);

    struct point home = interp->machine;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (named & AXIS_BIT(axis))
            home.axis[axis] = data_axis_nm(interp->data, SETTING_REFERENCE_1_MM, axis);
    origin_home(interp, named);
    emit_machine_rapid(interp, home, named, 0);
    return true;
}
