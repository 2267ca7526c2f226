/* A lathe's one-pass cycles: in, along, out and back to the start. */
#include "core/cycle/cycles.h"
#include "core/interp/emit.h"
#include "core/interp/word.h"

/* The corner opposite the start. X, Z and R hold from block to block. */
static struct point read_corner(struct interp *interp)
{
    struct simple_cycle *cycle = &interp->modes.simple;
    struct point corner = interp->here;
    axis_mask named = word_target(interp, &corner);
    axis_mask held = cycle->given & (axis_mask)~named;

    if (held & AXIS_BIT(AXIS_X))
        corner.axis[AXIS_X] = cycle->end_x;
    if (held & AXIS_BIT(AXIS_Z))
        corner.axis[AXIS_Z] = cycle->end_z;
    cycle->end_x = corner.axis[AXIS_X];
    cycle->end_z = corner.axis[AXIS_Z];
    cycle->given |= named;
    if (has(interp, 'R'))
        cycle->taper = word_length(interp, 'R');
    return corner;
}

/* A taper that starts the cut on the far side of the start point would cut on the way in. */
static bool taper_passes_start(nm_t depth, nm_t taper)
{
    return depth > 0 ? depth + taper < 0 : depth < 0 && depth + taper > 0;
}

static bool run(struct interp *interp, enum axis infeed, enum fault too_steep)
{
    if (!has_axis(interp) && !has(interp, 'R'))
        return true;
    if (interp->modes.mode[GROUP_PLANE] != PLANE_ZX)
        return fail(interp, FAULT_CYCLE_NEEDS_ZX);

    struct point start = interp->here;
    struct point corner = read_corner(interp);
    struct point entry = start;
    struct point exit = corner;
    nm_t taper = interp->modes.simple.taper;

    if (taper_passes_start(corner.axis[infeed] - start.axis[infeed], taper))
        return fail(interp, too_steep);
    entry.axis[infeed] = corner.axis[infeed] + taper;
    exit.axis[infeed] = start.axis[infeed];
    emit_rapid(interp, entry, OP_BLOCK_END);
    emit_line(interp, corner, OP_BLOCK_END);
    emit_line(interp, exit, OP_BLOCK_END);
    emit_rapid(interp, start, 0);
    return true;
}

bool cycle_turn(struct interp *interp)
{
    return run(interp, AXIS_X, FAULT_TURN_TAPER_TOO_STEEP);
}

bool cycle_face(struct interp *interp)
{
    return run(interp, AXIS_Z, FAULT_FACE_TAPER_TOO_STEEP);
}
