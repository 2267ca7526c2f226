/* How large a lathe's bar is. */
#include "io/stock.h"

#define APPROACH_MM 3.0F /* cuts start this far from the bar, at most */
#define OVERHANG_MM 5.0F

static float turned_radius(const struct trail *path, size_t index)
{
    const float *from = path->strokes[index - 1].to.mm;
    const float *to = path->strokes[index].to.mm;

    if (path->strokes[index].kind != STROKE_CUT ||
        fabsf(to[AXIS_Z] - from[AXIS_Z]) <= 2 * fabsf(to[AXIS_X] - from[AXIS_X]))
        return 0;
    return fmaxf(fabsf(from[AXIS_X]), fabsf(to[AXIS_X]));
}

/* Plunges start in the air, so a cut along the bar tells more. The diameter is a whole mm. */
static float guess_radius(const struct trail *path)
{
    float widest = fmaxf(fabsf(path->cuts.low.mm[AXIS_X]), fabsf(path->cuts.high.mm[AXIS_X]));
    float radius = 0;

    for (size_t i = 1; i < path->count; i++)
        radius = fmaxf(radius, turned_radius(path, i));
    if (radius == 0)
        radius = fmaxf(0, widest - APPROACH_MM);
    return (floorf(2 * radius) + 1) / 2;
}

struct bar stock_choose(struct bar given, const struct trail *path)
{
    float low = path->cuts.low.mm[AXIS_Z];
    float high = path->cuts.high.mm[AXIS_Z];

    if (given.radius_mm == 0 && !path->cuts.known)
        return (struct bar){0};
    if (given.radius_mm == 0) {
        given.radius_mm = guess_radius(path);
        given.face_mm = low < 0 ? fminf(0, ceilf(high)) : high - APPROACH_MM;
    }
    if (given.length_mm == 0)
        given.length_mm = ceilf(fmaxf(0, given.face_mm - low) + OVERHANG_MM);
    return given;
}

struct extent stock_frame(const struct bar *bar, struct extent cuts)
{
    bool behind = cuts.low.mm[AXIS_X] + cuts.high.mm[AXIS_X] < 0;

    extent_add(&cuts, (struct spot){{0, 0, bar->face_mm}});
    extent_add(&cuts, (struct spot){{behind ? -bar->radius_mm : bar->radius_mm, 0,
                                     bar->face_mm - bar->length_mm}});
    return cuts;
}
