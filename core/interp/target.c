/* Where a block's axis words lead: absolute, incremental or polar. */
#include "core/interp/word.h"
#include "core/path/curve.h"

#define COORDINATE_MAX_MM 1e9
#define TURN_NM INT64_C(360000000)

bool word_is_incremental(const struct interp *interp, enum axis axis)
{
    return interp->modes.mode[GROUP_DISTANCE] == MODE_ON ||
           word_axis_address(interp, axis) != interp->axes.absolute[axis];
}

axis_mask word_absolute(struct interp *interp, struct point *point)
{
    axis_mask named = word_named_axes(interp);

    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        if (named & AXIS_BIT(axis))
            point->axis[axis] = word_travel(interp, word_axis_address(interp, axis), axis);
    return named;
}

static nm_t shorter_way(nm_t way)
{
    way %= TURN_NM;
    return way > TURN_NM / 2 ? way - TURN_NM : way <= -TURN_NM / 2 ? way + TURN_NM : way;
}

static void move_axis(struct interp *interp, enum axis axis, int address, nm_t *at)
{
    nm_t given = word_travel(interp, address, axis);

    if (word_is_incremental(interp, axis))
        *at += given;
    else if (flag(interp, SETTING_ROTARY_SHORTER_WAY) &&
             flag(interp, SETTING_ROTARY_WRAPS + (int)axis) &&
             data_axis_is_rotary(interp->data, axis))
        *at += shorter_way(given - *at);
    else
        *at = given;
    /* Increments could add up until nothing can hold them. */
    if (fabs(mm_from_nm(*at)) > COORDINATE_MAX_MM)
        fail_word(interp, FAULT_TOO_MANY_DIGITS, address);
}

/* The plane's first axis gives the radius and its second the angle. Under G90 the pole is the work
 * zero. Under G91 a radius moves the pole to the present point, and a lone angle turns on about it.
 */
static void move_polar(struct interp *interp, enum plane plane, struct point *point)
{
    struct polar *polar = &interp->modes.transform.polar;
    struct vec *pole = &polar->pole;
    int radius_address = word_axis_address(interp, plane_first(plane));
    int angle_address = word_axis_address(interp, plane_second(plane));
    bool incremental = interp->modes.mode[GROUP_DISTANCE] == MODE_ON;
    struct vec at = vec_of_point(point, plane);

    if (!incremental)
        *pole = (struct vec){0, 0};

    double sign = polar->negative ? -1 : 1;
    struct vec spoke = vec_scale(vec_subtract(at, *pole), sign);
    double radians = vec_length(spoke) > 0 ? atan2(spoke.v, spoke.u) : (double)polar->radians;
    double radius =
        radius_address ? mm_from_nm(word_length(interp, radius_address)) : sign * vec_length(spoke);

    if (angle_address)
        radians = (incremental && !radius_address ? radians : 0) +
                  word_units(interp, angle_address) * PI / 180;
    if (incremental && radius_address)
        *pole = at;
    polar->negative = radius < 0;
    polar->radians = radius == 0 ? (float)remainder(radians, 2 * PI) : 0;
    vec_into_point(vec_step(*pole, (struct vec){cos(radians), sin(radians)}, radius), plane, point);
}

axis_mask word_target(struct interp *interp, struct point *point)
{
    enum plane plane = interp->modes.mode[GROUP_PLANE];
    axis_mask in_plane = AXIS_BIT(plane_first(plane)) | AXIS_BIT(plane_second(plane));
    unsigned polar = interp->modes.mode[GROUP_POLAR] == MODE_ON ? in_plane : 0U;
    axis_mask named = 0;

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        int address = word_axis_address(interp, axis);

        if (!address)
            continue;
        named |= AXIS_BIT(axis);
        if (!(polar & AXIS_BIT(axis)))
            move_axis(interp, axis, address, &point->axis[axis]);
    }
    if (named & polar)
        move_polar(interp, plane, point);
    return named;
}
