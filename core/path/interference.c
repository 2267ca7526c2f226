#include "core/path/interference.h"

enum { CLEARANCE_SAMPLES = 32 };

double interference_way_mm(const struct curve *curve, double left, struct vec entry,
                           struct vec exit)
{
    if (!curve->turn)
        return curve_advance(curve, entry, exit);

    double radius = curve_radius(curve);
    double offset_radius = radius - curve->turn * left;

    /* An arc of the tool's own radius shrinks to a point, which has no direction. */
    if (fabs(offset_radius) <= NO_WAY_MM)
        return vec_distance(entry, exit) <= 4 * NO_WAY_MM ? 0 : -1;
    if (offset_radius < 0)
        return -1;

    double trimmed =
        curve_advance(curve, curve->from, entry) - curve_advance(curve, curve->to, exit);

    return (curve_sweep(curve) - trimmed / radius) * offset_radius;
}

bool interference_clears(const struct curve *curve, double radius, struct vec from, struct vec to)
{
    for (int i = 0; i <= CLEARANCE_SAMPLES; i++) {
        struct vec at = vec_step(from, vec_subtract(to, from), (double)i / CLEARANCE_SAMPLES);

        if (curve_distance(curve, at) < radius - NO_WAY_MM)
            return false;
    }
    return true;
}
