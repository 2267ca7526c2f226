#include "screens/graph/plot.h"

#include <stdlib.h>
#include <string.h>

/* Work is counted in dots. */
enum { SLICE_WORK = 60000, CHORD_WORK = 20, RAPID_DOT_SPACING = 3 };

enum { BRAILLE_BLANK = 0x2800 };

#define CHORD_ERROR_DOTS 0.25

static const uint8_t dot_bits[DOTS_DOWN][DOTS_ACROSS] = {{1, 8}, {2, 16}, {4, 32}, {64, 128}};

static size_t cell_count(const struct camera *camera)
{
    return (size_t)camera->width * (size_t)camera->height;
}

void plot_free(struct plot *plot)
{
    for (int layer = 0; layer < LAYER_COUNT; layer++)
        free(plot->layers[layer].cells);
    memset(plot, 0, sizeof *plot);
}

bool plot_aim(struct plot *plot, struct camera camera)
{
    const struct camera *old = &plot->camera;

    if (old->view == camera.view && old->width == camera.width && old->height == camera.height &&
        old->dots_per_mm == camera.dots_per_mm && vec_distance(old->centre, camera.centre) == 0)
        return true;
    plot_free(plot);
    for (int layer = 0; layer < LAYER_COUNT; layer++) {
        plot->layers[layer].cells = calloc(cell_count(&camera), sizeof(struct plot_cell));
        if (!plot->layers[layer].cells) {
            plot_free(plot);
            return false;
        }
    }
    plot->camera = camera;
    return true;
}

/* From the top left corner; v runs down. */
static struct vec in_dots(const struct camera *camera, struct spot spot)
{
    struct vec off = vec_subtract(view_project(camera->view, spot), camera->centre);

    return (struct vec){camera->width * DOTS_ACROSS / 2.0 + off.u * camera->dots_per_mm,
                        camera->height * DOTS_DOWN / 2.0 - off.v * camera->dots_per_mm};
}

bool plot_cell_of(const struct plot *plot, struct spot spot, int *x, int *y)
{
    struct vec dot = in_dots(&plot->camera, spot);
    double column = floor(dot.u / DOTS_ACROSS);
    double row = floor(dot.v / DOTS_DOWN);

    *x = (int)fmax(0, fmin(plot->camera.width - 1, column));
    *y = (int)fmax(0, fmin(plot->camera.height - 1, row));
    return *x == column && *y == row;
}

/* Narrows the fractions of a line to those at which one coordinate lies from 0 to `size`. */
static void clip(double start, double run, double size, double *enter, double *leave)
{
    if (run == 0) {
        *leave = start < 0 || start > size ? -1 : *leave;
        return;
    }
    *enter = fmax(*enter, fmin(-start / run, (size - start) / run));
    *leave = fmin(*leave, fmax(-start / run, (size - start) / run));
}

static char slope_of(struct vec run)
{
    if (fabs(run.v) <= fabs(run.u) * 0.6)
        return '-';
    if (fabs(run.u) <= fabs(run.v) * 0.3)
        return '|';
    return run.u * run.v > 0 ? '\\' : '/';
}

/* Returns the work done. A rapid's dots are tied to the grid, so that rapids which overlap, or
 * come in short pieces, stay dotted. */
static int paint_line(const struct camera *camera, struct plot_cell *cells, struct vec from,
                      struct vec to, enum stroke_kind kind)
{
    struct vec run = vec_subtract(to, from);
    bool level = fabs(run.u) >= fabs(run.v);
    char slope = slope_of(run);
    double enter = 0;
    double leave = 1;

    clip(from.u, run.u, camera->width * DOTS_ACROSS, &enter, &leave);
    clip(from.v, run.v, camera->height * DOTS_DOWN, &enter, &leave);
    if (enter > leave)
        return CHORD_WORK;

    int steps = 1 + (int)(fabs(level ? run.u : run.v) * (leave - enter));
    for (int i = 0; i <= steps; i++) {
        struct vec dot = vec_step(from, run, enter + (leave - enter) * i / steps);
        int x = (int)dot.u;
        int y = (int)dot.v;

        if (x < 0 || y < 0 || x >= camera->width * DOTS_ACROSS || y >= camera->height * DOTS_DOWN)
            continue;
        struct plot_cell *cell = &cells[y / DOTS_DOWN * camera->width + x / DOTS_ACROSS];
        if (kind == STROKE_CUT) {
            cell->cut_dots |= dot_bits[y % DOTS_DOWN][x % DOTS_ACROSS];
            cell->slope = slope;
        } else if ((level ? x : y) % RAPID_DOT_SPACING == 0) {
            cell->rapid_dots |= dot_bits[y % DOTS_DOWN][x % DOTS_ACROSS];
        }
    }
    return CHORD_WORK + steps;
}

static int paint_stroke(const struct camera *camera, struct plot_cell *cells,
                        const struct trail *path, size_t index)
{
    const struct stroke *stroke = &path->strokes[index];

    if (stroke->kind == STROKE_JUMP)
        return 1;

    struct vec from = in_dots(camera, path->strokes[index - 1].to);
    int chords = trail_chord_count(stroke, CHORD_ERROR_DOTS / camera->dots_per_mm);
    int work = 0;
    for (int i = 1; i <= chords; i++) {
        struct vec to =
            in_dots(camera, i < chords ? trail_spot(path, index, (double)i / chords) : stroke->to);

        work += paint_line(camera, cells, from, to, stroke->kind);
        from = to;
    }
    return work;
}

bool plot_paint(struct plot *plot, enum layer layer, const struct trail *path)
{
    struct plot_cell *cells = plot->layers[layer].cells;
    size_t *painted = &plot->layers[layer].painted;

    if (!cells)
        return false;
    if (plot->layers[layer].edition != path->edition) {
        memset(cells, 0, cell_count(&plot->camera) * sizeof *cells);
        plot->layers[layer].edition = path->edition;
        *painted = 0;
    }
    for (int work = 0; work < SLICE_WORK && *painted < path->count; ++*painted)
        work += paint_stroke(&plot->camera, cells, path, *painted);
    return *painted < path->count;
}

/* A cell has one colour: that of the first of these that it holds. Braille shows the dots of both
 * paths, but those of rapids only where nothing cuts, so that the part's outline stays clean. */
static struct cell look_of(struct plot_cell preview, struct plot_cell track, bool braille)
{
    uint32_t cuts = BRAILLE_BLANK | preview.cut_dots | track.cut_dots;
    uint32_t rapids = BRAILLE_BLANK | preview.rapid_dots | track.rapid_dots;

    if (track.cut_dots)
        return (struct cell){.code = braille ? cuts : '#', .style = STYLE_READOUT};
    if (preview.cut_dots)
        return (struct cell){.code = braille ? cuts : (uint8_t)preview.slope, .style = STYLE_LABEL};
    if (track.rapid_dots)
        return (struct cell){.code = braille ? rapids : ':', .style = STYLE_CAUTION};
    return (struct cell){.code = braille ? rapids : '.', .style = STYLE_CODE_FEED};
}

static bool holds_dot(const struct camera *camera, const struct stock *stock, int x, int y)
{
    double u =
        camera->centre.u + (x + 0.5 - camera->width * DOTS_ACROSS / 2.0) / camera->dots_per_mm;
    double v =
        camera->centre.v - (y + 0.5 - camera->height * DOTS_DOWN / 2.0) / camera->dots_per_mm;
    struct spot spot;

    for (int i = 0; i < SPOT_AXES; i++)
        spot.mm[i] = (float)(u * camera->view->right[i] + v * camera->view->up[i]);
    return stock_holds(stock, spot);
}

/* The dots of a cell that lie in the stock, and those of them that are on its outline. */
static uint8_t stock_dots(const struct camera *camera, const struct stock *stock, int column,
                          int row, uint8_t *outline)
{
    uint8_t dots = *outline = 0;

    for (int i = 0; i < DOTS_ACROSS * DOTS_DOWN; i++) {
        int x = column * DOTS_ACROSS + i % DOTS_ACROSS;
        int y = row * DOTS_DOWN + i / DOTS_ACROSS;

        if (!holds_dot(camera, stock, x, y))
            continue;
        dots |= dot_bits[i / DOTS_ACROSS][i % DOTS_ACROSS];
        if (!holds_dot(camera, stock, x - 1, y) || !holds_dot(camera, stock, x + 1, y) ||
            !holds_dot(camera, stock, x, y - 1) || !holds_dot(camera, stock, x, y + 1))
            *outline |= dot_bits[i / DOTS_ACROSS][i % DOTS_ACROSS];
    }
    return dots;
}

void plot_show_stock(const struct plot *plot, const struct stock *stock, struct canvas *canvas,
                     struct rect area)
{
    for (int i = 0; i < area.width * area.height; i++) {
        int x = i % area.width;
        int y = i / area.width;
        uint8_t outline;
        uint8_t dots = stock_dots(&plot->camera, stock, x, y, &outline);

        if (outline)
            canvas_put(canvas, area.x + x, area.y + y, STYLE_TEXT,
                       canvas->lacks_braille ? '=' : BRAILLE_BLANK | (uint32_t)outline);
        else if (dots && !canvas->lacks_braille)
            canvas_put(canvas, area.x + x, area.y + y, STYLE_FAINT, U'░');
    }
}

void plot_show(const struct plot *plot, struct canvas *canvas, struct rect area, unsigned layers)
{
    for (int i = 0; i < area.width * area.height; i++) {
        struct plot_cell cells[LAYER_COUNT] = {{0}};
        bool inked = false;

        for (int layer = 0; layer < LAYER_COUNT; layer++) {
            if (layers >> layer & 1)
                cells[layer] = plot->layers[layer].cells[i];
            inked = inked || cells[layer].cut_dots || cells[layer].rapid_dots;
        }
        struct cell look =
            look_of(cells[LAYER_PREVIEW], cells[LAYER_TRACK], !canvas->lacks_braille);
        if (inked)
            canvas_put(canvas, area.x + i % area.width, area.y + i / area.width, look.style,
                       look.code);
    }
}
