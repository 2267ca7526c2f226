/* A toolpath as a sheet of SVG. */
#ifndef CLI_PLOT_SHEET_H
#define CLI_PLOT_SHEET_H

#include "io/stock.h"

#include <stdio.h>

enum { SHEET_WARNINGS_MAX = 2, SHEET_TEXT_SIZE = 512 };

struct sheet {
    const struct trail *path;
    bool lathe;
    const struct stock *stock; /* as the path leaves it; NULL for none */
    /* Any bytes will do in these. */
    char title[SHEET_TEXT_SIZE], subtitle[SHEET_TEXT_SIZE];
    char warnings[SHEET_WARNINGS_MAX][SHEET_TEXT_SIZE];
    int warning_count;
};

void sheet_write(FILE *file, const struct sheet *sheet);

#endif
