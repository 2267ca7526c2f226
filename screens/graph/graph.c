#include "screens/graph/graph.h"

#include "core/machine/status.h"
#include "db/memories.h"

#include <stdio.h>
#include <stdlib.h>

enum { TRACK_STROKES_MAX = 200000, SIDE_WIDTH = 17, NUMBER_SIZE = 32 };

#define SCALE_MIN 0.01
#define SCALE_MAX 100.0
#define LENGTH_MAX_MM 100000.0
#define FIT_MARGIN 1.1

static const char *const memory_names[GRAPH_SETTING_COUNT] = {
    "graph.view",       "graph.shows",    "graph.erase",      "graph.framing",  "graph.scale",
    "graph.centre.x",   "graph.centre.y", "graph.centre.z",   "graph.max.x",    "graph.max.y",
    "graph.max.z",      "graph.min.x",    "graph.min.y",      "graph.min.z",    "graph.stock",
    "graph.bar.radius", "graph.bar.bore", "graph.bar.length", "graph.bar.face",
};

struct graph_range graph_range(const struct panel *panel, enum graph_setting setting)
{
    switch (setting) {
    case GRAPH_VIEW:
        return (struct graph_range){0, view_count(panel_data(panel)->control->kind) - 1, true};
    case GRAPH_SHOWS:
        return (struct graph_range){0, SHOWS_TRACK, true};
    case GRAPH_AUTO_ERASE:
    case GRAPH_STOCK:
        return (struct graph_range){0, 1, true};
    case GRAPH_FRAMING:
        return (struct graph_range){0, FRAMING_FIXED, true};
    case GRAPH_SCALE:
        return (struct graph_range){SCALE_MIN, SCALE_MAX, false};
    case GRAPH_BAR_RADIUS:
    case GRAPH_BAR_BORE_RADIUS:
    case GRAPH_BAR_LENGTH:
        return (struct graph_range){0, LENGTH_MAX_MM, false};
    default:
        return (struct graph_range){-LENGTH_MAX_MM, LENGTH_MAX_MM, false};
    }
}

bool graph_allows(const struct panel *panel, enum graph_setting setting, double value)
{
    struct graph_range range = graph_range(panel, setting);

    return value >= range.min && value <= range.max && (!range.whole || value == floor(value));
}

bool graph_save(struct panel *panel, const struct graph *graph)
{
    struct db *db = panel_db(panel);
    enum db_status status = db_begin(db);

    for (int i = 0; i < GRAPH_SETTING_COUNT && status == DB_OK; i++) {
        char text[NUMBER_SIZE];

        snprintf(text, sizeof text, "%.9g", graph->setting[i]);
        status = db_remember(db, memory_names[i], text);
    }
    if (db_end(db, status) == DB_OK)
        return true;
    panel_refuse(panel, "%s", db_error(db));
    return false;
}

/* What is missing or makes no sense takes its factory value. */
static void load(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    for (enum graph_setting i = 0; i < GRAPH_SETTING_COUNT; i++) {
        char text[NUMBER_SIZE];
        char *end;

        db_recall(panel_db(panel), memory_names[i], text, sizeof text);
        graph->setting[i] = strtod(text, &end);
        if (end == text || *end || !graph_allows(panel, i, graph->setting[i]))
            graph->setting[i] = i == GRAPH_AUTO_ERASE || i == GRAPH_SCALE || i == GRAPH_STOCK;
    }
    graph->track.limit = TRACK_STROKES_MAX;
    graph->tool = spot_of_point(panel_status(panel)->absolute);
    graph->origin = panel_status(panel)->modal.origin;
    preview_follow(panel, &graph->preview);
}

static void release(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    (void)panel;
    rehearsal_drop(&graph->preview.rehearsal);
    trail_clear(&graph->track);
    plot_free(&graph->plot);
}

static void extend_track(struct graph *graph, const struct status *status, struct spot tool)
{
    bool cutting = status->activity == ACTIVITY_CUT || status->activity == ACTIVITY_THREAD;
    struct stroke stroke = {
        .to = tool, .tool = status->modal.tool, .kind = cutting ? STROKE_CUT : STROKE_RAPID};

    if (graph->track.count + 2 > graph->track.limit)
        trail_forget_older_half(&graph->track);
    trail_add(&graph->track, graph->tool, stroke);
}

static void follow(struct panel *panel, void *memory)
{
    struct graph *graph = memory;
    const struct status *status = panel_status(panel);
    struct spot tool = spot_of_point(status->absolute);
    bool starts = graph->run == RUN_IDLE && status->run != RUN_IDLE;
    bool moved = false;

    for (int i = 0; i < SPOT_AXES; i++)
        moved = moved || tool.mm[i] != graph->tool.mm[i];
    if (starts && status->main_program != PROGRAM_MDI && graph->setting[GRAPH_AUTO_ERASE] != 0)
        trail_clear(&graph->track);
    /* A new origin changes the reading though nothing has moved. */
    if (moved && !graph->track_stopped && point_equal(&graph->origin, &status->modal.origin))
        extend_track(graph, status, tool);
    graph->tool = tool;
    graph->origin = status->modal.origin;
    graph->run = status->run;
    preview_follow(panel, &graph->preview);
}

static bool turn_bar(struct panel *panel, struct graph *graph)
{
    const double *mm = graph->setting;
    struct bar given = {(float)mm[GRAPH_BAR_RADIUS], (float)mm[GRAPH_BAR_BORE_RADIUS],
                        (float)mm[GRAPH_BAR_FACE], (float)mm[GRAPH_BAR_LENGTH]};

    return panel_data(panel)->control->kind == MACHINE_LATHE && mm[GRAPH_STOCK] != 0 &&
           turning_work(&graph->turning, given, &graph->preview.rehearsal, &graph->track);
}

bool graph_shows_stock(const struct graph *graph)
{
    return graph->setting[GRAPH_STOCK] != 0 && graph->turning.now.bar.radius_mm > 0;
}

static bool work(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    return graph->showing &&
           (preview_work(panel, &graph->preview) || turn_bar(panel, graph) ||
            plot_paint(&graph->plot, LAYER_PREVIEW, &graph->preview.rehearsal.path) ||
            plot_paint(&graph->plot, LAYER_TRACK, &graph->track));
}

const struct page_memory graph_memory = {.size = sizeof(struct graph),
                                         .open = load,
                                         .close = release,
                                         .update = follow,
                                         .reload = load,
                                         .work = work};

void graph_advance(struct panel *panel, struct graph *graph)
{
    graph->showing = true;
    preview_work(panel, &graph->preview);
    turn_bar(panel, graph);
}

void graph_leave(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    (void)panel;
    graph->showing = false;
    preview_doubt(&graph->preview);
}

const struct view *graph_view(const struct panel *panel, const struct graph *graph)
{
    return view_nth(panel_data(panel)->control->kind, (int)graph->setting[GRAPH_VIEW]);
}

struct rect graph_picture(struct rect page)
{
    return (struct rect){page.x + 1, page.y + 1, page.width - SIDE_WIDTH - 2, page.height - 2};
}

static struct spot spot_at(const struct graph *graph, enum graph_setting first)
{
    const double *mm = &graph->setting[first];

    return (struct spot){{(float)mm[0], (float)mm[1], (float)mm[2]}};
}

static struct extent box_to_fit(const struct graph *graph)
{
    const struct trail *path = &graph->preview.rehearsal.path;
    struct extent box = {0};

    if (graph->setting[GRAPH_FRAMING] == FRAMING_LIMITS) {
        extent_add(&box, spot_at(graph, GRAPH_MIN));
        extent_add(&box, spot_at(graph, GRAPH_MAX));
        return box;
    }
    if (graph->setting[GRAPH_FRAMING] == FRAMING_CUTS && path->cuts.known)
        return graph_shows_stock(graph) ? stock_frame(&graph->turning.now.bar, path->cuts)
                                        : path->cuts;
    box = path->all;
    if (graph->track.all.known) {
        extent_add(&box, graph->track.all.low);
        extent_add(&box, graph->track.all.high);
    }
    extent_add(&box, graph->tool);
    return box;
}

static void fit(struct graph *graph, const struct view *view, struct rect area)
{
    struct extent box = box_to_fit(graph);
    struct vec size = view_size(view, &box);
    double aspect = (double)(area.width * DOTS_ACROSS) / (area.height * DOTS_DOWN);
    double width_mm = FIT_MARGIN * fmax(size.u, size.v * aspect);
    double scale = width_mm > 0 ? GRAPH_WIDTH_AT_SCALE_1_MM / width_mm : 1;

    graph->setting[GRAPH_SCALE] = fmax(SCALE_MIN, fmin(SCALE_MAX, scale));
    for (int i = 0; i < SPOT_AXES; i++)
        graph->setting[GRAPH_CENTRE + i] = ((double)box.low.mm[i] + box.high.mm[i]) / 2;
}

struct camera graph_frame(struct panel *panel, struct graph *graph, struct rect area)
{
    const struct view *view = graph_view(panel, graph);

    if (graph->setting[GRAPH_FRAMING] != FRAMING_FIXED)
        fit(graph, view, area);
    return (struct camera){view, view_project(view, spot_at(graph, GRAPH_CENTRE)),
                           area.width * DOTS_ACROSS * graph->setting[GRAPH_SCALE] /
                               GRAPH_WIDTH_AT_SCALE_1_MM,
                           area.width, area.height};
}
