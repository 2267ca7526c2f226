#include "screens/graph/view.h"

/* A view's number is stored: only add at the end. The first is a front tool post's, in which the
 * tool goes the way of the jog arrows. */
static const struct view lathe_views[] = {
    {"Z→ X↓", {0, 0, 1}, {-1, 0, 0}},  {"Z→ X↑", {0, 0, 1}, {1, 0, 0}},
    {"Z← X↓", {0, 0, -1}, {-1, 0, 0}}, {"Z← X↑", {0, 0, -1}, {1, 0, 0}},
    {"X→ Z↑", {1, 0, 0}, {0, 0, 1}},   {"X→ Z↓", {1, 0, 0}, {0, 0, -1}},
    {"X← Z↑", {-1, 0, 0}, {0, 0, 1}},  {"X← Z↓", {-1, 0, 0}, {0, 0, -1}},
};

static const struct view mill_views[] = {
    {"X→ Y↑", {1, 0, 0}, {0, 1, 0}},
    {"X→ Z↑", {1, 0, 0}, {0, 0, 1}},
    {"Y→ Z↑", {0, 1, 0}, {0, 0, 1}},
    {"ISO front", {0.70711F, 0.70711F, 0}, {-0.40825F, 0.40825F, 0.81650F}},
    {"ISO back", {-0.70711F, -0.70711F, 0}, {0.40825F, -0.40825F, 0.81650F}},
    {"Y→ X↓", {0, 1, 0}, {-1, 0, 0}},
};

int view_count(enum machine_kind kind)
{
    return kind == MACHINE_LATHE ? (int)COUNT_OF(lathe_views) : (int)COUNT_OF(mill_views);
}

const struct view *view_nth(enum machine_kind kind, int index)
{
    return &(kind == MACHINE_LATHE ? lathe_views : mill_views)[index];
}

struct vec view_project(const struct view *view, struct spot spot)
{
    struct vec flat = {0, 0};

    for (int i = 0; i < SPOT_AXES; i++) {
        flat.u += (double)view->right[i] * spot.mm[i];
        flat.v += (double)view->up[i] * spot.mm[i];
    }
    return flat;
}

struct vec view_size(const struct view *view, const struct extent *box)
{
    struct vec size = {0, 0};

    for (int i = 0; i < SPOT_AXES; i++) {
        size.u += fabsf(view->right[i] * (box->high.mm[i] - box->low.mm[i]));
        size.v += fabsf(view->up[i] * (box->high.mm[i] - box->low.mm[i]));
    }
    return size;
}
