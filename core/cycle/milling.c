#include "core/cycle/milling.h"

#include "core/interp/transform.h"

#include <string.h>

double milling_radius(const struct interp *interp)
{
    return fabs(interp->modes.tool_radius_mm) / transform_size(&interp->modes, PLANE_XY);
}

int milling_turn(const struct interp *interp)
{
    return interp->modes.mode[GROUP_CYCLE] == CYCLE_CLOCKWISE ? -1 : 1;
}

struct vec milling_place(const struct interp *interp)
{
    return vec_of_point(&interp->work.hole.at, PLANE_XY);
}

static bool check_transform(struct interp *interp)
{
    const struct modes *modes = &interp->modes;
    double x = transform_ratio(modes, AXIS_X);

    return (x > 0 && x == transform_ratio(modes, AXIS_Y) && !modes->transform.mirrored) ||
           fail(interp, FAULT_MILLING_MIRRORED);
}

bool milling_take_words(struct interp *interp, const char *needed)
{
    struct hole_words *hole = &interp->modes.hole;
    struct milling_words *words = &hole->milling;
    const struct {
        nm_t *value;
        enum fault missing;
        char letter;
        bool signed_counts;
    } table[] = {
        {&words->width, FAULT_MILLING_NO_I, 'I', false},
        {&words->height, FAULT_MILLING_NO_J, 'J', false},
        {&words->step, FAULT_MILLING_L_SMALL, 'L', false},
        {&words->corner, FAULT_NONE, 'U', false},
        {&words->first_depth, FAULT_MILLING_NO_W, 'W', true},
        {&words->clearance, FAULT_MILLING_NO_V, 'V', true},
    };

    for (size_t i = 0; i < COUNT_OF(table); i++) {
        if (has(interp, table[i].letter) && !(interp->axes.bits & ADDRESS_BIT(table[i].letter))) {
            nm_t value = word_length(interp, table[i].letter);

            *table[i].value = table[i].signed_counts ? value : size_of(value);
        }
    }
    if (!mill_hole_take_levels(interp, false) || !check_transform(interp))
        return false;
    if (!interp->modes.modal.radius_number || interp->modes.tool_radius_mm == 0)
        return fail_word(interp, FAULT_MILLING_NO_D, 'D');
    for (size_t i = 0; i < COUNT_OF(table); i++)
        if (strchr(needed, table[i].letter) && *table[i].value <= 0)
            return fail_word(interp, table[i].missing, table[i].letter);
    return !strchr(needed, 'Q') || hole->peck || fail_word(interp, FAULT_MILLING_NO_Q, 'Q');
}

bool milling_check_corner(struct interp *interp)
{
    const struct milling_words *words = &interp->modes.hole.milling;

    if (2 * words->corner > words->width || 2 * words->corner > words->height)
        return fail_word(interp, FAULT_MILLING_U_LARGE, 'U');
    return !words->corner || mm_from_nm(words->corner) >= milling_radius(interp) ||
           fail_word(interp, FAULT_MILLING_U_SMALL, 'U');
}

static struct point in_plane(const struct interp *interp, struct vec at)
{
    struct point point = interp->here;

    vec_into_point(at, PLANE_XY, &point);
    return point;
}

void milling_line(struct interp *interp, struct vec to)
{
    struct point point = in_plane(interp, to);

    if (!point_equal(&point, &interp->here))
        emit_line(interp, point, 0);
}

void milling_lap(struct interp *interp, const struct lap *lap)
{
    int turn = milling_turn(interp);
    struct vec start = {lap->centre.u + lap->half.u, lap->centre.v};
    double corner = lap->corner < 0.001 ? 0 : lap->corner;

    milling_line(interp, start);
    if (corner > 0 && corner == lap->half.u && corner == lap->half.v) {
        emit_arc(interp, interp->here, lap->centre, turn, 0);
        return;
    }
    for (int quarter = 0; quarter < 4; quarter++) {
        struct vec side = {quarter == 0 || quarter == 3 ? 1 : -1, quarter < 2 ? turn : -turn};
        struct vec pivot = {lap->centre.u + side.u * (lap->half.u - corner),
                            lap->centre.v + side.v * (lap->half.v - corner)};
        struct vec on_x_side = {pivot.u + side.u * corner, pivot.v};
        struct vec on_y_side = {pivot.u, pivot.v + side.v * corner};

        milling_line(interp, quarter % 2 ? on_y_side : on_x_side);
        if (corner > 0)
            emit_arc(interp, in_plane(interp, quarter % 2 ? on_x_side : on_y_side), pivot, turn, 0);
    }
    milling_line(interp, start);
}
