#include "tests/bench/judge.h"

#include "tests/bench/bench.h"

#include <err.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#define PERIOD_S 0.001

enum { AXES = 3, STRIDE = 4, CORNERS_AHEAD = 8, LINE_SIZE = 256 };

struct track {
    double (*points)[AXES];
    size_t count, capacity;
};

static void track_add(struct track *track, const double point[AXES])
{
    if (track->count == track->capacity) {
        track->capacity = 2 * track->capacity + 1024;
        track->points = reallocarray(track->points, track->capacity, sizeof *track->points);
    }
    if (!track->points)
        err(2, "reading points");
    memcpy(track->points[track->count++], point, sizeof *track->points);
}

static struct track read_corners(const char *path)
{
    FILE *file = bench_open(path, "r");
    struct track track = {0};
    double here[AXES] = {0};
    char line[LINE_SIZE];

    while (fgets(line, sizeof line, file)) {
        if (!track.count && strstr(line, "G01"))
            track_add(&track, here);
        for (const char *at = line; (at = strpbrk(at, "XYZ")); at++)
            here[*at - 'X'] = strtod(at + 1, NULL);
        if (track.count && strpbrk(line, "XYZ"))
            track_add(&track, here);
    }
    bench_close(file);
    return track;
}

static struct track read_samples(const char *path)
{
    FILE *file = bench_open(path, "r");
    struct track track = {0};
    char line[LINE_SIZE];

    while (fgets(line, sizeof line, file)) {
        char *at = strchr(line, ',');
        double point[AXES];

        if (!at || line[0] == 't')
            continue;
        for (int i = 0; i < AXES; i++)
            point[i] = strtod(at + 1, &at);
        track_add(&track, point);
    }
    bench_close(file);
    return track;
}

static double distance_to_line(const double *point, const double *from, const double *to)
{
    double along = 0;
    double length2 = 0;
    double distance2 = 0;

    for (int i = 0; i < AXES; i++) {
        along += (point[i] - from[i]) * (to[i] - from[i]);
        length2 += (to[i] - from[i]) * (to[i] - from[i]);
    }
    along = length2 > 0 ? fmin(fmax(along / length2, 0), 1) : 0;
    for (int i = 0; i < AXES; i++)
        distance2 += pow(from[i] + along * (to[i] - from[i]) - point[i], 2);
    return sqrt(distance2);
}

/* Walks the path in order, so that a neighbouring row cannot excuse a sample. */
static double path_error(const struct track *samples, const struct track *corners)
{
    double(*corner)[AXES] = corners->points;
    size_t last = corners->count - 2;
    size_t at = 0;
    size_t k = 0;
    double worst = 0;

    while (k < samples->count && distance_to_line(samples->points[k], corner[0], corner[1]) > 0.002)
        k++;
    for (; k < samples->count; k++) {
        size_t farthest = at + CORNERS_AHEAD < last ? at + CORNERS_AHEAD : last;
        double nearest = INFINITY;

        for (size_t i = at ? at - 1 : 0; i <= farthest; i++) {
            double distance = distance_to_line(samples->points[k], corner[i], corner[i + 1]);

            if (distance < nearest) {
                nearest = distance;
                at = i;
            }
        }
        worst = fmax(worst, nearest);
    }
    if (at != last ||
        distance_to_line(samples->points[k - 1], corner[last + 1], corner[last + 1]) > 0.001)
        return INFINITY;
    return worst;
}

/* Replaces the track by its rate of change, and returns the highest. */
static double differentiate(struct track *track)
{
    double peak = 0;

    track->count -= STRIDE;
    for (size_t k = 0; k < track->count; k++) {
        for (int i = 0; i < AXES; i++) {
            double *value = &track->points[k][i];

            *value = (track->points[k + STRIDE][i] - *value) / (STRIDE * PERIOD_S);
            peak = fmax(peak, fabs(*value));
        }
    }
    return peak;
}

struct verdict judge_samples(const char *program, const char *samples)
{
    struct track corners = read_corners(program);
    struct track track = read_samples(samples);

    if (corners.count < 2 || track.count / STRIDE <= 3)
        errx(2, "%s or %s is too short to judge", program, samples);

    struct verdict verdict = {.seconds = (double)track.count * PERIOD_S,
                              .path_error_mm = path_error(&track, &corners)};

    for (int order = 0; order < 3; order++)
        verdict.peak[order] = differentiate(&track);
    free(corners.points);
    free(track.points);
    return verdict;
}
