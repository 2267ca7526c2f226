/* Toolpaths as dots, two across and four down in each cell. The dots are kept from frame to frame,
 * so a long path is painted a slice at a time and only once. */
#ifndef SCREENS_GRAPH_PLOT_H
#define SCREENS_GRAPH_PLOT_H

#include "io/stock.h"
#include "screens/canvas.h"
#include "screens/graph/view.h"

/* A cell is about twice as high as it is wide, so the dots are square. */
enum { DOTS_ACROSS = 2, DOTS_DOWN = 4 };

enum layer { LAYER_PREVIEW, LAYER_TRACK, LAYER_COUNT };

struct camera {
    const struct view *view;
    struct vec centre;
    double dots_per_mm;
    int width, height; /* in cells */
};

struct plot_cell {
    uint8_t cut_dots, rapid_dots; /* as in a Braille character */
    char slope;                   /* of the last cut through it, in ASCII */
};

/* Starts as {0}. */
struct plot {
    struct camera camera;
    struct {
        struct plot_cell *cells;
        size_t painted;   /* strokes */
        unsigned edition; /* of their path */
    } layers[LAYER_COUNT];
};

/* Wipes the dots unless the camera is as it was. False if memory ran out. */
bool plot_aim(struct plot *plot, struct camera camera);
/* Paints a bounded number of the strokes that are new. Returns whether more are left. */
bool plot_paint(struct plot *plot, enum layer layer, const struct trail *path);
/* `layers` has bit n for enum layer n. `area` is as large as the camera's. */
void plot_show(const struct plot *plot, struct canvas *canvas, struct rect area, unsigned layers);
/* A lathe's stock, which the paths may then cover. */
void plot_show_stock(const struct plot *plot, const struct stock *stock, struct canvas *canvas,
                     struct rect area);
/* The cell of a spot. If it lies outside, false and the nearest cell on the edge. */
bool plot_cell_of(const struct plot *plot, struct spot spot, int *x, int *y);
void plot_free(struct plot *plot);

#endif
