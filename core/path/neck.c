#include "core/path/neck.h"

#include "core/path/interference.h"

/* The ends of an arc may lie this far off its circle, so a lesser cut proves nothing. */
#define GOUGE_MM 0.01
/* Moves at a right angle, give or take rounding, do not face each other. */
#define FACING_RADIANS (PI / 2 + 0.002)

void neck_forget(struct neck *neck)
{
    neck->count = 0;
}

static struct neck_piece *piece_at(struct neck *neck, int age)
{
    return &neck->piece[(neck->oldest + age) % NECK_PIECES];
}

static const struct neck_piece *remember(struct neck *neck, enum piece_kind kind,
                                         const struct curve *curve)
{
    struct vec way = curve_heading(curve, curve->from);
    double spread = curve->turn ? curve_sweep(curve) / 2 : 0;

    if (neck->count == NECK_PIECES)
        neck->oldest = (uint8_t)((neck->oldest + 1) % NECK_PIECES);
    else
        neck->count++;

    struct neck_piece *piece = piece_at(neck, neck->count - 1);

    *piece = (struct neck_piece){*curve, (float)(atan2(way.v, way.u) + curve->turn * spread),
                                 (float)spread, (uint8_t)kind};
    return piece;
}

/* Spares a smooth contour nearly all of the work. */
static bool may_face(const struct neck_piece *a, const struct neck_piece *b)
{
    float apart = fabsf(remainderf(a->heading - b->heading, (float)(2 * PI)));

    return apart + a->spread + b->spread > (float)FACING_RADIANS;
}

/* A wall that runs the same way as the tool is another lap, which is meant to be cut away. */
static bool gouges(const struct neck_piece *track, const struct neck_piece *wall, double radius)
{
    if (track->kind != PIECE_TRACK || wall->kind != PIECE_WALL || !may_face(track, wall))
        return false;

    struct vec at[APPROACHES_MAX];
    int count = interference_approaches(&track->curve, &wall->curve, at);

    for (int i = 0; i < count; i++) {
        struct vec on_wall = curve_nearest(&wall->curve, at[i]);

        if (vec_distance(at[i], on_wall) < radius - GOUGE_MM &&
            fabs(vec_angle(curve_heading(&track->curve, at[i]),
                           curve_heading(&wall->curve, on_wall))) > FACING_RADIANS)
            return true;
    }
    return false;
}

static bool touch(const struct curve *earlier, const struct curve *later, bool in_a_row)
{
    struct vec at[APPROACHES_MAX];
    int count = interference_approaches(earlier, later, at);

    for (int i = 0; i < count; i++)
        if (curve_distance(later, at[i]) < NO_WAY_MM &&
            !(in_a_row && vec_distance(at[i], later->from) < GOUGE_MM))
            return true;
    return false;
}

static bool touches_earlier_move(struct neck *neck, int age)
{
    const struct curve *move = &piece_at(neck, age)->curve;
    bool in_a_row = true;

    if (move->turn && vec_distance(move->from, move->to) < NO_WAY_MM)
        return true;
    while (age-- > 0) {
        const struct neck_piece *earlier = piece_at(neck, age);

        if (earlier->kind == PIECE_TRACK)
            continue;
        if (touch(&earlier->curve, move, in_a_row))
            return true;
        in_a_row = false;
    }
    return false;
}

/* Such a contour has closed or overlaps itself: some of it is no wall, and we cannot tell which. */
static bool meets_itself(struct neck *neck)
{
    for (int age = 0; age < neck->count; age++)
        if (piece_at(neck, age)->kind != PIECE_TRACK && touches_earlier_move(neck, age))
            return true;
    return false;
}

bool neck_admits(struct neck *neck, enum piece_kind kind, const struct curve *curve, double radius)
{
    if (!curve->turn && vec_distance(curve->from, curve->to) == 0)
        return true;

    const struct neck_piece *piece = remember(neck, kind, curve);

    for (int age = 0; age < neck->count - 1; age++) {
        const struct neck_piece *other = piece_at(neck, age);

        if (gouges(piece, other, radius) || gouges(other, piece, radius)) {
            if (!meets_itself(neck))
                return false;
            neck_forget(neck);
        }
    }
    return true;
}
