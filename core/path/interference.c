#include "core/path/interference.h"

static double turned(const struct curve *arc, struct vec from, struct vec to)
{
    return arc->turn * vec_angle(vec_subtract(from, arc->centre), vec_subtract(to, arc->centre));
}

double interference_way_mm(const struct curve *curve, double left, struct vec entry,
                           struct vec exit)
{
    if (!curve->turn)
        return curve_advance(curve, entry, exit);

    double at_start = curve_radius(curve) - curve->turn * left;
    double at_end = vec_distance(curve->to, curve->centre) - curve->turn * left;

    if (fmin(at_start, at_end) < -NO_WAY_MM)
        return -1;
    /* An arc of the tool's own radius shrinks to a point, which has no direction. */
    if (fmin(at_start, at_end) <= NO_WAY_MM)
        return vec_distance(entry, exit) <= 5 * NO_WAY_MM ? 0 : -1;
    return at_start * (curve_sweep(curve) - turned(curve, curve->from, entry) +
                       turned(curve, curve->to, exit));
}

/* Away from their ends, two curves are nearest where they cross or where they share a normal. */
int interference_approaches(const struct curve *track, const struct curve *wall,
                            struct vec at[APPROACHES_MAX])
{
    struct carrier own = curve_carrier(track, track->from, 0);
    struct carrier other = curve_carrier(wall, wall->from, 0);
    int count = 0;

    at[count++] = track->from;
    at[count++] = track->to;
    at[count++] = wall->from;
    at[count++] = wall->to;
    if (own.round) {
        struct vec normal =
            other.round ? vec_unit(vec_subtract(other.at, own.at)) : vec_left(other.way);

        at[count++] = vec_step(own.at, normal, own.radius);
        at[count++] = vec_step(own.at, normal, -own.radius);
    } else if (other.round) {
        at[count++] = other.at;
    }
    count += carriers_cross(&own, &other, &at[count]);
    for (int i = 2; i < count; i++)
        at[i] = curve_nearest(track, at[i]);
    return count;
}

bool interference_clears(const struct curve *track, const struct curve *wall, double radius)
{
    struct vec at[APPROACHES_MAX];
    int count = interference_approaches(track, wall, at);

    for (int i = 0; i < count; i++)
        if (curve_distance(wall, at[i]) < radius - NO_WAY_MM)
            return false;
    return true;
}
