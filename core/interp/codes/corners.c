/* The words that ask for a chamfer or a corner arc after a move. The geometry is in core/path/. */
#include "core/interp/codes/codes.h"
#include "core/interp/transform.h"
#include "core/interp/word.h"

static bool ask(struct interp *interp, enum corner_kind kind, int address)
{
    double size_mm = fabs(mm_from_nm(word_length(interp, address)));

    if (interp->corner.kind != CORNER_NONE)
        return fail_word(interp, FAULT_TWO_CORNERS, address);
    interp->corner = (struct corner_request){.kind = size_mm > 0 ? (uint8_t)kind : CORNER_NONE,
                                             .size_mm = size_mm};
    return !failed(interp);
}

static bool is_line(const struct interp *interp)
{
    return interp->acting->mode == MOTION_LINE;
}

/* The forms of other Fanuc-style controls. Their addresses need switch.extended. */
static bool read_common_forms(struct interp *interp)
{
    bool c_is_axis = interp->axes.bits & ADDRESS_BIT('C');

    return (!has(interp, COMMA_C) || ask(interp, CORNER_CHAMFER_LEGS, COMMA_C)) &&
           (!has(interp, COMMA_R) || ask(interp, CORNER_ROUND, COMMA_R)) &&
           (!has(interp, 'C') || c_is_axis || ask(interp, CORNER_CHAMFER_LEGS, 'C'));
}

bool corner_by_length(struct interp *interp)
{
    /* The L of a call is its count. */
    if (has(interp, 'L') && !has(interp, 'P') && !ask(interp, CORNER_CHAMFER_LENGTH, 'L'))
        return false;
    if (has(interp, 'D') && !ask(interp, CORNER_ROUND, 'D'))
        return false;
    if (has(interp, 'R') && is_line(interp) &&
        !(need_extended(interp, FAULT_BAD_ADDRESS, 'R') && ask(interp, CORNER_ROUND, 'R')))
        return false;
    return read_common_forms(interp);
}

static int last_corner_word(const struct interp *interp)
{
    int last = 0;

    for (const char *letter = "IKR"; *letter; letter++)
        if (has(interp, *letter) && (!last || interp->block.word[*letter - 'A'].position >
                                                  interp->block.word[last - 'A'].position))
            last = (unsigned char)*letter;
    return last;
}

/* Between a move along one axis and a move along the other, which the word's sign foretells. */
bool corner_at_right_angle(struct interp *interp)
{
    int address = is_line(interp) ? last_corner_word(interp) : 0;
    axis_mask named = word_named_axes(interp);
    bool along_z = named == AXIS_BIT(AXIS_Z);

    if (!address)
        return read_common_forms(interp);
    if (!along_z && named != AXIS_BIT(AXIS_X))
        return fail_word(interp, FAULT_CORNER_ON_TAPER, address);
    if (address == (along_z ? 'K' : 'I'))
        return fail_word(interp, FAULT_CORNER_NEXT_DIRECTION, address);
    if (!ask(interp, address == 'R' ? CORNER_ROUND : CORNER_CHAMFER_LEGS, address))
        return false;

    int8_t sign = word_value(interp, address) < 0 ? -1 : 1;

    if (along_z)
        interp->corner.next_v =
            (int8_t)(transform_mirrors(&interp->modes, PLANE_ZX) ? -sign : sign);
    else
        interp->corner.next_u = sign;
    return read_common_forms(interp);
}
