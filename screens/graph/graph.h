/* What the two GRAPH pages share: the settings, the preview and the tool's track. */
#ifndef SCREENS_GRAPH_GRAPH_H
#define SCREENS_GRAPH_GRAPH_H

#include "screens/graph/plot.h"
#include "screens/graph/preview.h"
#include "screens/graph/turning.h"
#include "screens/widgets/grid.h"

#define GRAPH_WIDTH_AT_SCALE_1_MM 152.0

/* Lengths are mm of slide travel. */
enum graph_setting {
    GRAPH_VIEW,
    GRAPH_SHOWS,
    GRAPH_AUTO_ERASE,
    GRAPH_FRAMING,
    GRAPH_SCALE,
    GRAPH_CENTRE, /* this and the next two have one for each of X, Y and Z */
    GRAPH_MAX = GRAPH_CENTRE + SPOT_AXES,
    GRAPH_MIN = GRAPH_MAX + SPOT_AXES,
    GRAPH_STOCK = GRAPH_MIN + SPOT_AXES, /* from here on, a lathe's only */
    GRAPH_BAR_RADIUS,
    GRAPH_BAR_BORE_RADIUS,
    GRAPH_BAR_LENGTH,
    GRAPH_BAR_FACE,
    GRAPH_SETTING_COUNT,
};

/* The values of these two are stored: only add to them. */
enum graph_shows { SHOWS_BOTH, SHOWS_PREVIEW, SHOWS_TRACK };
/* All but the last work out the scale and the centre. */
enum graph_framing { FRAMING_CUTS, FRAMING_ALL, FRAMING_LIMITS, FRAMING_FIXED };

struct graph_range {
    double min, max;
    bool whole;
};

struct graph {
    double setting[GRAPH_SETTING_COUNT];
    struct preview preview;
    struct turning turning;
    struct plot plot;
    bool showing;     /* nothing is painted while another screen shows */
    struct grid grid; /* on the page of settings */

    struct trail track;
    bool track_stopped;
    struct spot tool; /* at the last status */
    struct point origin;
    uint8_t run;
};

extern const struct page_memory graph_memory;

struct graph_range graph_range(const struct panel *panel, enum graph_setting setting);
bool graph_allows(const struct panel *panel, enum graph_setting setting, double value);
bool graph_save(struct panel *panel, const struct graph *graph); /* says why not */

const struct view *graph_view(const struct panel *panel, const struct graph *graph);
bool graph_shows_stock(const struct graph *graph);
/* A page calls this before it draws, so that no frame shows a path that is out of date. */
void graph_advance(struct panel *panel, struct graph *graph);
/* Brings the scale and the centre up to date, for a picture that fills `area`. */
struct camera graph_frame(struct panel *panel, struct graph *graph, struct rect area);
/* The picture's part of a page. */
struct rect graph_picture(struct rect page);
void graph_leave(struct panel *panel, void *memory);

#endif
