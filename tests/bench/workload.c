#include "tests/bench/workload.h"

#include "core/base/units.h"
#include "tests/bench/bench.h"

#include <stdlib.h>

struct spot {
    double x, y, z;
};

struct writer {
    FILE *file;
    struct spot here;
    int code, blocks;
    unsigned short seed[3];
};

static double to_microns(double mm)
{
    return round(mm * 1000) / 1000 + 0.0; /* never -0 */
}

static struct spot spot_at(double x, double y, double z)
{
    return (struct spot){to_microns(x), to_microns(y), to_microns(z)};
}

static double between(struct writer *writer, double low, double high)
{
    return low + (high - low) * erand48(writer->seed);
}

static struct writer begin(const char *path, struct spot start, int feed)
{
    struct writer writer = {bench_open(path, "w"), start, 1, 0, {1, 1, 1}};

    fprintf(writer.file, "%%\nO1001\nG17 G21 G90\nG40 G49 G80 G94\n");
    fprintf(writer.file, "G00 X%.3f Y%.3f Z1.000\nG01 Z%.3f F%d.\n", start.x, start.y, start.z,
            feed);
    return writer;
}

static void end(struct writer *writer)
{
    fprintf(writer->file, "G00 Z1.000\nM30\n%%\n");
    bench_close(writer->file);
}

/* `i` and `j` count only in an arc. */
static void cut(struct writer *writer, int code, struct spot to, double i, double j)
{
    if (code != writer->code || code != 1)
        fprintf(writer->file, "G%02d ", code);
    if (to.x != writer->here.x)
        fprintf(writer->file, "X%.3f ", to.x);
    if (to.y != writer->here.y)
        fprintf(writer->file, "Y%.3f ", to.y);
    if (to.z != writer->here.z)
        fprintf(writer->file, "Z%.3f ", to.z);
    if (code != 1)
        fprintf(writer->file, "I%.3f J%.3f", i, j);
    fputc('\n', writer->file);
    writer->here = to;
    writer->code = code;
    writer->blocks++;
}

static struct spot on_surface(double x, double y)
{
    return spot_at(x, y,
                   -5 + 3 * sin(x / 9 + 0.8442) * cos(y / 11 + 5.3246) +
                       0.6 * sin(x / 2.5 + y / 4 + 4.7989));
}

static void cut_row(struct writer *writer, double y, int way, int blocks)
{
    while (writer->blocks < blocks && (way > 0 ? writer->here.x < 100 : writer->here.x > 0.3)) {
        struct spot to = on_surface(writer->here.x + way * between(writer, 0.04, 0.3), y);
        double length = hypot(to.x - writer->here.x, to.z - writer->here.z);

        if (length >= 0.05 && length <= 0.3)
            cut(writer, 1, to, 0, 0);
    }
}

void workload_surface(const char *path, int blocks, int feed)
{
    struct writer writer = begin(path, on_surface(0, 0), feed);

    for (int row = 0; writer.blocks < blocks; row++) {
        if (row)
            cut(&writer, 1, on_surface(writer.here.x, row * 0.2), 0, 0);
        cut_row(&writer, row * 0.2, row % 2 ? -1 : 1, blocks);
    }
    end(&writer);
}

void workload_chords(const char *path, int laps)
{
    enum { CHORDS = 1257 };
    struct writer writer = begin(path, spot_at(0, 0, 0), 6000);

    for (int k = 1; k <= laps * CHORDS; k++) {
        double angle = 2 * PI * k / CHORDS;

        cut(&writer, 1, spot_at(20 - 20 * cos(angle), -20 * sin(angle), 0), 0, 0);
    }
    end(&writer);
}

/* Leads in, bites with two arcs, lifts and links back. Returns how far the slot has grown. */
static double cut_loop(struct writer *writer, struct spot at, int way)
{
    double r = way * to_microns(between(writer, 2.5, 4));
    double lead = way * to_microns(between(writer, 0.3, 0.8));
    double step = way * to_microns(between(writer, 0.3, 0.9));
    double x = at.x + step;

    cut(writer, 1, spot_at(at.x - lead, at.y - r + lead, at.z), 0, 0);
    cut(writer, 3, spot_at(at.x, at.y - r, at.z), lead, 0);
    cut(writer, 1, spot_at(x, at.y - r, at.z), 0, 0);
    cut(writer, 3, spot_at(x + r, at.y, at.z), 0, r);
    cut(writer, 3, spot_at(x, at.y + r, at.z), -r, 0);
    cut(writer, 3, spot_at(x - lead, at.y + r - lead, at.z + 0.1), 0, -lead);
    cut(writer, 1, spot_at(x - lead, at.y + lead, at.z + 0.1), 0, 0);
    cut(writer, 2, spot_at(x - 2 * lead, at.y, at.z + 0.1), -lead, 0);
    return step;
}

void workload_arcs(const char *path, int blocks)
{
    struct writer writer = begin(path, spot_at(10, 0, -0.5), 2400);

    for (int slot = 0; writer.blocks < blocks; slot++) {
        int layer = slot / 8;
        int lane = layer % 2 ? 7 - slot % 8 : slot % 8;
        struct spot at = {slot % 2 ? 120 : 10, 10.0 * lane, -0.5 * (layer + 1)};

        while (at.x >= 10 && at.x <= 120 && writer.blocks < blocks)
            at.x += cut_loop(&writer, at, slot % 2 ? -1 : 1);
    }
    end(&writer);
}
