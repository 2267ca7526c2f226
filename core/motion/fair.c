#include "core/motion/fair.h"

#include "core/motion/limits.h"

#define LONGEST_LINE_MM 0.6F
#define SHARPEST_COSINE 0.97F /* 14 degrees */
#define REACH_MM 1.8F
#define LARGEST_SHIFT_MM 0.002F

/* The sums of a weighted least-squares parabola, in the distance s along the path. */
struct fit {
    float powers[5];            /* of s */
    float moments[3][AXIS_MAX]; /* each axis, times powers of s */
};

static const struct fair_line *line_back(const struct fair *fair, unsigned back)
{
    return &fair->lines[(fair->newest - back) % FAIR_RING];
}

bool fair_is_short(const struct fair_line *line)
{
    return line->length <= LONGEST_LINE_MM;
}

bool fair_continues(const struct fair *fair, const struct fair_line *line)
{
    const struct fair_line *last = line_back(fair, 0);
    float dot = 0;

    for (int i = 0; i < AXIS_MAX; i++)
        dot += last->step[i] * line->step[i];
    return dot >= SHARPEST_COSINE * last->length * line->length;
}

void fair_add(struct fair *fair, const struct fair_line *line)
{
    fair->newest++;
    fair->lines[fair->newest % FAIR_RING] = *line;
    if (fair->known < FAIR_RING)
        fair->known++;
    fair->open++;
}

static void fit_point(struct fit *fit, float s, const float offset[AXIS_MAX], float weight)
{
    float weight1 = weight * s;
    float weight2 = weight1 * s;

    fit->powers[0] += weight;
    fit->powers[1] += weight1;
    fit->powers[2] += weight2;
    fit->powers[3] += weight2 * s;
    fit->powers[4] += weight2 * s * s;
    for (int i = 0; i < AXIS_MAX; i++) {
        fit->moments[0][i] += weight * offset[i];
        fit->moments[1][i] += weight1 * offset[i];
        fit->moments[2][i] += weight2 * offset[i];
    }
}

/* Adds the points that `count` lines lead to, from the one `back` from the newest, forwards if
 * `way` is 1 and backwards if -1. Weights fade to nothing, so that the fit changes smoothly. */
static void fit_side(struct fit *fit, const struct fair *fair, unsigned back, unsigned count,
                     float way)
{
    float offset[AXIS_MAX] = {0};
    float s = 0;

    for (unsigned k = 0; k < count && k < FAIR_REACH; k++) {
        const struct fair_line *line = line_back(fair, way > 0 ? back - k : back + k);

        s += way * line->length;

        float far = greater(fabsf(s) * (1 / REACH_MM), (float)(k + 1) * (1.0F / (FAIR_REACH + 1)));
        float near = 1 - far * far;

        if (near <= 0)
            return;
        for (int i = 0; i < AXIS_MAX; i++)
            offset[i] += way * line->step[i];
        fit_point(fit, s, offset, near * near * near);
    }
}

/* The parabola's value at s = 0, by Cramer's rule. Returns its length. */
static float fit_solve(const struct fit *fit, float shift[AXIS_MAX])
{
    const float *p = fit->powers;
    float c0 = p[2] * p[4] - p[3] * p[3];
    float c1 = p[2] * p[3] - p[1] * p[4];
    float c2 = p[1] * p[3] - p[2] * p[2];
    float determinant = p[0] * c0 + p[1] * c1 + p[2] * c2;
    float sum = 0;

    if (determinant <= 1e-4F * p[0] * p[2] * p[4] + 1e-30F)
        return 0;
    for (int i = 0; i < AXIS_MAX; i++) {
        shift[i] = (c0 * fit->moments[0][i] + c1 * fit->moments[1][i] + c2 * fit->moments[2][i]) /
                   determinant;
        sum += shift[i] * shift[i];
    }
    return sqrtf(sum);
}

void fair_close(struct fair *fair, float tolerance, int16_t shift_nm[AXIS_MAX])
{
    unsigned back = --fair->open;
    struct fit fit = {.powers = {1}};
    float shift[AXIS_MAX] = {0};

    if (back == 0) {
        fair->known = 0;
        return;
    }
    fit_side(&fit, fair, back - 1, back, 1);
    fit_side(&fit, fair, back, fair->known - back, -1);

    float shortest = lesser(line_back(fair, back)->length, line_back(fair, back - 1)->length);
    float most = lesser(lesser(FAIR_SHARE * tolerance, LARGEST_SHIFT_MM), shortest / 4);
    float length = fit_solve(&fit, shift);
    float nm_per_mm = (float)NM_PER_MM * (length > most ? most / length : 1);

    for (int i = 0; i < AXIS_MAX; i++)
        shift_nm[i] = (int16_t)(shift[i] * nm_per_mm);
}
