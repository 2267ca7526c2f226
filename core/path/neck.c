#include "core/path/neck.h"

#include "core/path/interference.h"
#include "core/path/junction.h"

/* The ends of an arc may lie this far off its circle, so a lesser cut proves nothing. */
#define GOUGE_MM 0.01
/* Where the contour turns less than this between two pieces, the check of each move is enough. */
#define GENTLE_RADIANS (PI / 8)
/* After three right angles a wall may belong to another lap, which is meant to be cut away. */
#define LAP_RADIANS (3 * PI / 2 - 0.01)
#define ROUGH_MARGIN 1.01F

void neck_forget(struct neck *neck)
{
    neck->count = neck->moves = 0;
}

static struct neck_piece *piece_at(struct neck *neck, int age)
{
    return &neck->piece[(neck->oldest + age) % NECK_PIECES];
}

static double heading_at(const struct neck_piece *piece, struct vec at)
{
    const struct curve *curve = &piece->curve;

    return piece->heading + (curve->turn && vec_distance(at, curve->from) > NO_WAY_MM
                                 ? curve->turn * curve_angle_to(curve, at)
                                 : 0);
}

/* Spares a smooth contour nearly all of the work. */
static bool is_gentle(const struct neck_piece *a, const struct neck_piece *b)
{
    return fabsf(a->heading - b->heading) + fabsf(a->bend) + fabsf(b->bend) < (float)GENTLE_RADIANS;
}

static float rough_length(struct vec a)
{
    return sqrtf((float)a.u * (float)a.u + (float)a.v * (float)a.v);
}

/* This test and the next are quick, and err toward false. The exact ones take a board a millisecond
 * for a pair of arcs. */
static bool are_apart(const struct neck_piece *a, const struct neck_piece *b, double gap)
{
    struct vec twice =
        vec_subtract(vec_add(a->curve.from, a->curve.to), vec_add(b->curve.from, b->curve.to));

    return rough_length(twice) / 2 > ROUGH_MARGIN * (a->reach + b->reach + (float)gap);
}

static bool clears_circle(const struct curve *arc, struct vec at, double gap)
{
    float out = rough_length(vec_subtract(at, arc->centre));
    float start = rough_length(vec_subtract(arc->from, arc->centre));
    float end = rough_length(vec_subtract(arc->to, arc->centre));

    return fabsf(out - start) - fabsf(end - start) - 1e-6F * (out + start) > (float)gap;
}

static bool gouges(const struct neck_piece *track, const struct neck_piece *wall, double radius)
{
    if (track->kind != PIECE_TRACK || wall->kind != PIECE_WALL || is_gentle(track, wall) ||
        are_apart(track, wall, radius))
        return false;

    struct vec at[APPROACHES_MAX];
    int count = interference_approaches(&track->curve, &wall->curve, at);

    for (int i = 0; i < count; i++) {
        if (wall->curve.turn && clears_circle(&wall->curve, at[i], radius - GOUGE_MM))
            continue;

        struct vec on_wall = curve_nearest(&wall->curve, at[i]);

        if (vec_distance(at[i], on_wall) < radius - GOUGE_MM &&
            fabs(heading_at(track, at[i]) - heading_at(wall, on_wall)) < LAP_RADIANS)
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
    const struct neck_piece *piece = piece_at(neck, age);
    const struct curve *move = &piece->curve;
    bool in_a_row = true;

    if (move->turn && vec_distance(move->from, move->to) < NO_WAY_MM)
        return true;
    while (age-- > 0) {
        const struct neck_piece *earlier = piece_at(neck, age);

        if (earlier->kind == PIECE_TRACK)
            continue;
        if (!are_apart(earlier, piece, GOUGE_MM) && touch(&earlier->curve, move, in_a_row))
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

static float longest(const struct curve *curve, float bend)
{
    if (!curve->turn)
        return rough_length(vec_subtract(curve->to, curve->from));

    float start = rough_length(vec_subtract(curve->from, curve->centre));
    float growth = fabsf(rough_length(vec_subtract(curve->to, curve->centre)) - start);

    return (start + growth) * fabsf(bend) + growth;
}

static bool admit(struct neck *neck, enum piece_kind kind, const struct curve *curve,
                  double heading, double radius)
{
    if (neck->count == NECK_PIECES)
        neck->oldest = (uint8_t)((neck->oldest + 1) % NECK_PIECES);
    else
        neck->count++;

    struct neck_piece *piece = piece_at(neck, neck->count - 1);
    float bend = curve->turn ? (float)(curve->turn * curve_sweep(curve)) : 0;

    *piece =
        (struct neck_piece){*curve, (float)heading, bend, longest(curve, bend) / 2, (uint8_t)kind};
    if (kind != PIECE_TRACK)
        neck->last_move = (uint8_t)(piece - neck->piece);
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

static double heading_after(const struct neck_piece *before, const struct curve *move, double left)
{
    const struct curve *in = &before->curve;
    double corner = vec_angle(curve_heading(in, in->to), curve_heading(move, move->from));

    /* At a reversal the angle alone does not tell which way round the tool goes. */
    return before->heading + before->bend +
           copysign(corner, junction_is_outer(in, move, left) ? -left : left);
}

bool neck_admits_move(struct neck *neck, const struct curve *move, double left, bool is_last)
{
    bool leads_in = neck->moves == 0 || (neck->moves == 1 && move->turn * left > 0);
    double heading = neck->moves ? heading_after(&neck->piece[neck->last_move], move, left) : 0;

    if (neck->moves < 2)
        neck->moves++;
    return admit(neck, leads_in || is_last ? PIECE_LEAD : PIECE_WALL, move, heading, fabs(left));
}

bool neck_admits_track(struct neck *neck, const struct curve *track, double left)
{
    const struct neck_piece *move = &neck->piece[neck->last_move];

    if (!neck->moves)
        return true;

    double askew =
        vec_angle(curve_heading(&move->curve, move->curve.from), curve_heading(track, track->from));

    /* What is left of a move may be too short to have a direction. */
    return admit(neck, PIECE_TRACK, track,
                 move->heading + (curve_length(track) > NO_WAY_MM ? askew : 0), fabs(left));
}
