/* One view on a sheet: its grid and axes, and what is drawn in it. Lengths on the sheet are px. */
#ifndef CLI_PLOT_PANE_H
#define CLI_PLOT_PANE_H

#include "io/stock.h"

#include <stdio.h>

struct pane {
    const char *name, *across_label, *up_label;
    enum axis across, up;
    double up_reading; /* what 1 mm of travel reads on the upright axis: 2 for a diameter */
    double left, top, width, height;
    double px_per_mm;
    double left_mm, top_mm; /* the work coordinates of its corner */
};

/* 1, 2 or 5 times a power of ten, and at least so much. */
double pane_round_step(double least);

/* What is written between these two is clipped to the pane. */
void pane_open(FILE *file, const struct pane *pane);
void pane_close(FILE *file, const struct pane *pane);

/* `side` is the sign of X on which the half section lies. */
void pane_stock(FILE *file, const struct pane *pane, const struct stock *stock, int side);
/* The strokes of this kind from `first` up to `end`, as one element; none if there are none. */
void pane_strokes(FILE *file, const struct pane *pane, const struct trail *path, size_t first,
                  size_t end, enum stroke_kind kind, const char *attributes);
/* A ring for each cut straight down, which makes no line in the top view. */
void pane_plunges(FILE *file, const struct pane *pane, const struct trail *path, size_t first,
                  size_t end, const char *attributes);

#endif
