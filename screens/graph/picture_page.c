/* GRAPH: the selected program's path, and the tool on it. */
#include "core/machine/status.h"
#include "screens/graph/graph.h"
#include "screens/graph/pages.h"
#include "screens/readout.h"

#include <stdio.h>
#include <string.h>

enum { PANS_ACROSS = 8, SCALE_BAR_CELLS_MAX = 14, TITLE_SIZE = 96 };

#define ZOOM_STEP 1.5

static void draw_zero(const struct plot *plot, struct canvas *canvas, struct rect picture)
{
    int x;
    int y;

    if (plot_cell_of(plot, (struct spot){{0}}, &x, &y))
        canvas_put(canvas, picture.x + x, picture.y + y, STYLE_VALUE, '+');
}

/* Outside the picture, an arrow on the edge points to it. */
static void draw_tool(const struct graph *graph, struct canvas *canvas, struct rect picture)
{
    uint32_t mark = '@';
    int x;
    int y;

    if (!plot_cell_of(&graph->plot, graph->tool, &x, &y)) {
        mark = y == 0 ? U'▲' : U'▼';
        if (x == 0 || x == picture.width - 1)
            mark = x == 0 ? U'◀' : U'▶';
    }
    canvas_put(canvas, picture.x + x, picture.y + y, STYLE_LIT_RED, mark);
}

/* On the frame's bottom edge: 1, 2 or 5 times a power of ten. */
static void draw_scale_bar(struct panel *panel, const struct camera *camera, struct canvas *canvas,
                           struct rect picture)
{
    double unit_mm = readout_unit_mm(panel, AXIS_X);
    double cells_per_unit = camera->dots_per_mm * unit_mm / DOTS_ACROSS;
    double most = SCALE_BAR_CELLS_MAX / cells_per_unit;
    double length = pow(10, floor(log10(most)));

    length *= most >= 5 * length ? 5 : most >= 2 * length ? 2 : 1;
    int cells = (int)lround(length * cells_per_unit);
    int x = picture.x + 1;
    int y = picture.y + picture.height;
    canvas_restyle(canvas, (struct rect){x, y, cells, 1}, STYLE_VALUE);
    canvas_put(canvas, x, y, STYLE_VALUE, U'┴');
    canvas_put(canvas, x + cells, y, STYLE_VALUE, U'┴');
    canvas_print(canvas, x + cells + 1, y, picture.width, STYLE_LABEL, " %g %s ", length,
                 unit_mm == 1 ? "mm" : "inch");
}

static int draw_key(struct canvas *canvas, struct rect side, int y)
{
    static const struct {
        const char *braille, *ascii, *name;
        enum style style;
    } rows[] = {
        {"⠒⠒⠒", "---", "cut", STYLE_LABEL},
        {"⠂⠐⠀", "...", "rapid", STYLE_CODE_FEED},
        {"⠒⠒⠒", "###", "track", STYLE_READOUT},
    };

    for (size_t i = 0; i < COUNT_OF(rows); i++, y++) {
        canvas_text(canvas, side.x, y, side.width, rows[i].style,
                    canvas->lacks_braille ? rows[i].ascii : rows[i].braille);
        canvas_text(canvas, side.x + 4, y, side.width - 4, STYLE_TEXT, rows[i].name);
    }
    return y;
}

static void draw_outcome(const struct rehearsal *rehearsal, struct canvas *canvas, struct rect area)
{
    static const char *const texts[] = {
        [REHEARSAL_NONE] = "No program is selected",
        [REHEARSAL_RUNNING] = "Working out the path",
        [REHEARSAL_ENDED] = "Path complete",
        [REHEARSAL_ALARM] = "The path ends in an alarm",
        [REHEARSAL_CUT_SHORT] = "Endless or too long: only its start is drawn",
    };
    bool amiss = rehearsal->state == REHEARSAL_ALARM || rehearsal->state == REHEARSAL_CUT_SHORT;

    canvas_wrap(canvas, area, amiss ? STYLE_CAUTION : STYLE_FAINT, texts[rehearsal->state]);
}

static void draw_side(struct panel *panel, const struct graph *graph, struct canvas *canvas,
                      struct rect area)
{
    struct rect side = canvas_box(canvas, area, "ABSOLUTE");
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    for (int i = 0; i < count; i++) {
        char letter[] = {readout_letter(panel, READOUT_ABSOLUTE, axes[i]), '\0'};
        char number[READOUT_SIZE];

        readout_position(panel, READOUT_ABSOLUTE, axes[i], number);
        readout_fact(canvas, side, i, letter, number);
    }
    int y = draw_key(canvas, side, side.y + count + 1);
    canvas_text(canvas, side.x, y++, side.width, STYLE_TEXT, "@ tool + zero");
    readout_lamp(canvas, side.x, y++, "S track on", !graph->track_stopped, STYLE_GOOD);
    readout_lamp(canvas, side.x, y++, "T stopped", graph->track_stopped, STYLE_CAUTION);
    y += count < AXIS_MAX;
    draw_outcome(&graph->preview.rehearsal, canvas,
                 (struct rect){side.x, y, side.width, side.y + side.height - y});
}

/* These return the rows that they take at the foot of `area`. */
static int draw_note(struct canvas *canvas, struct rect area, enum style style, const char *text)
{
    int rows = canvas_wrap(canvas, (struct rect){0, 0, area.width - 2, 0}, style, text);

    canvas_wrap(canvas,
                (struct rect){area.x + 1, area.y + area.height - rows, area.width - 2, rows}, style,
                text);
    return rows;
}

static int draw_crash(struct panel *panel, const struct graph *graph, struct canvas *canvas,
                      struct rect area)
{
    const struct stroke *rapid = turning_crash(&graph->turning, &graph->preview.rehearsal);
    char place[READOUT_SIZE];
    char text[2 * TITLE_SIZE];

    if (!rapid || !graph_shows_stock(graph))
        return 0;
    readout_place(panel, rapid->program, rapid->line, place);
    snprintf(text, sizeof text, "%s: a rapid goes through the stock%s", place,
             graph->setting[GRAPH_BAR_RADIUS] == 0 ? ", whose size is a guess" : "");
    return draw_note(canvas, area, STYLE_FAULT, text);
}

static int draw_alarm(struct panel *panel, const struct rehearsal *rehearsal, struct canvas *canvas,
                      struct rect area)
{
    const struct alarm *alarm = &rehearsal->alarm;
    char code[ALARM_CODE_SIZE];
    char shown[SHOWN_CODE_SIZE];
    char place[READOUT_SIZE];
    char cause[ALARM_TEXT_SIZE];
    char text[2 * ALARM_TEXT_SIZE];

    if (rehearsal->state != REHEARSAL_ALARM)
        return 0;
    alarm_code(rehearsal->data.control, alarm, code);
    alarm_text(rehearsal->data.control, alarm, cause);
    panel_show_code(panel, code, shown);
    readout_place(panel, alarm->place.program, alarm->place.line, place);
    snprintf(text, sizeof text, "%s would raise alarm %s: %s", *place ? place : "The program",
             shown, cause);
    return draw_note(canvas, area, STYLE_CAUTION, text);
}

/* On the frame's bottom edge, at the right. */
static void draw_bar_size(struct panel *panel, const struct graph *graph, struct canvas *canvas,
                          struct rect picture)
{
    const struct bar *bar = &graph->turning.now.bar;
    double unit_mm = readout_unit_mm(panel, AXIS_X);
    char text[TITLE_SIZE];
    int width = snprintf(text, sizeof text, " Bar %.4g x %.4g%s ", 2 * bar->radius_mm / unit_mm,
                         bar->length_mm / unit_mm,
                         graph->setting[GRAPH_BAR_RADIUS] == 0 ? ", a guess" : "");

    canvas_text(canvas, picture.x + picture.width - width - 1, picture.y + picture.height, width,
                STYLE_TEXT, text);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    static const unsigned layers[] = {[SHOWS_BOTH] = 1U << LAYER_PREVIEW | 1U << LAYER_TRACK,
                                      [SHOWS_PREVIEW] = 1U << LAYER_PREVIEW,
                                      [SHOWS_TRACK] = 1U << LAYER_TRACK};
    struct graph *graph = memory;
    char program[READOUT_SIZE];
    char title[TITLE_SIZE];

    graph_advance(panel, graph);
    area.height -= draw_alarm(panel, &graph->preview.rehearsal, canvas, area);
    area.height -= draw_crash(panel, graph, canvas, area);
    struct rect picture = graph_picture(area);
    struct camera camera = graph_frame(panel, graph, picture);
    int frame_width = picture.width + 2;

    readout_program(panel, panel_program(panel), program);
    snprintf(title, sizeof title, "%s %s  %s", panel_title(panel), program, camera.view->name);
    canvas_box(canvas, (struct rect){area.x, area.y, frame_width, area.height}, title);
    draw_side(panel, graph, canvas,
              (struct rect){area.x + frame_width, area.y, area.width - frame_width, area.height});
    if (!plot_aim(&graph->plot, camera)) {
        canvas_line(canvas, picture, STYLE_FAULT, "Out of memory");
        return;
    }
    plot_paint(&graph->plot, LAYER_PREVIEW, &graph->preview.rehearsal.path);
    plot_paint(&graph->plot, LAYER_TRACK, &graph->track);
    if (graph_shows_stock(graph)) {
        plot_show_stock(&graph->plot, &graph->turning.now, canvas, picture);
        draw_bar_size(panel, graph, canvas, picture);
    }
    plot_show(&graph->plot, canvas, picture, layers[(int)graph->setting[GRAPH_SHOWS]]);
    draw_zero(&graph->plot, canvas, picture);
    draw_tool(graph, canvas, picture);
    draw_scale_bar(panel, &camera, canvas, picture);
}

static void set_within_range(struct panel *panel, struct graph *graph, enum graph_setting setting,
                             double value)
{
    struct graph_range range = graph_range(panel, setting);

    graph->setting[setting] = fmax(range.min, fmin(range.max, value));
    graph->setting[GRAPH_FRAMING] = FRAMING_FIXED;
}

static void zoom_in(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    set_within_range(panel, graph, GRAPH_SCALE, graph->setting[GRAPH_SCALE] * ZOOM_STEP);
}

static void zoom_out(struct panel *panel, void *memory)
{
    struct graph *graph = memory;

    set_within_range(panel, graph, GRAPH_SCALE, graph->setting[GRAPH_SCALE] / ZOOM_STEP);
}

/* The path goes the way of the arrow. */
static void pan(struct panel *panel, struct graph *graph, enum panel_key key)
{
    const struct view *view = graph_view(panel, graph);
    const float *way = key == PK_LEFT || key == PK_RIGHT ? view->right : view->up;
    double step_mm = GRAPH_WIDTH_AT_SCALE_1_MM / graph->setting[GRAPH_SCALE] / PANS_ACROSS;

    if (key == PK_RIGHT || key == PK_UP)
        step_mm = -step_mm;
    for (enum graph_setting i = GRAPH_CENTRE; i < GRAPH_MAX; i++)
        set_within_range(panel, graph, i, graph->setting[i] + way[i - GRAPH_CENTRE] * step_mm);
}

static void fit(struct panel *panel, void *memory)
{
    struct graph *graph = memory;
    bool all = graph->setting[GRAPH_FRAMING] == FRAMING_CUTS;

    graph->setting[GRAPH_FRAMING] = all ? FRAMING_ALL : FRAMING_CUTS;
    if (graph_save(panel, graph))
        panel_say(panel, "Fitted to %s", all ? "all moves and the tool" : "the cuts");
}

static void next_view(struct panel *panel, void *memory)
{
    struct graph *graph = memory;
    double next = graph->setting[GRAPH_VIEW] + 1;

    graph->setting[GRAPH_VIEW] = graph_allows(panel, GRAPH_VIEW, next) ? next : 0;
    graph_save(panel, graph);
}

static void clear(struct panel *panel, void *memory)
{
    trail_clear(&((struct graph *)memory)->track);
    panel_say(panel, "The track is cleared");
}

static void start_track(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct graph *)memory)->track_stopped = false;
}

static void stop_track(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct graph *)memory)->track_stopped = true;
}

static void turn_track(struct panel *panel, void *memory)
{
    (((struct graph *)memory)->track_stopped ? start_track : stop_track)(panel, memory);
}

/* Each vendor's letters work on every control, as none of them clash. */
static bool take_letter(struct panel *panel, void *memory, uint32_t letter)
{
    static const struct {
        const char *letters;
        void (*press)(struct panel *panel, void *memory);
    } keys[] = {
        {"Ss", start_track}, {"Tt", stop_track}, {"JjRr", clear},   {"Ii+=", zoom_in},
        {"Mm-", zoom_out},   {"Ff", fit},        {"Vv", next_view},
    };

    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        if (letter < 0x80 && strchr(keys[i].letters, (int)letter)) {
            keys[i].press(panel, memory);
            return true;
        }
    }
    return false;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    switch (stroke.key) {
    case PK_CHARACTER:
        return take_letter(panel, memory, stroke.character);
    case PK_DELETE:
        clear(panel, memory);
        return true;
    case PK_UP:
    case PK_DOWN:
    case PK_LEFT:
    case PK_RIGHT:
        pan(panel, memory, stroke.key);
        return true;
    default:
        return false;
    }
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "Arrows pan. + - zoom. F fits. V view. Track: S starts, T stops, R clears";
}

static const struct soft_key soft_keys[] = {
    {"FIT", fit},
    {"ZOOM+", zoom_in},
    {"ZOOM-", zoom_out},
    {"VIEW", next_view},
    {"TRACK", turn_track},
    {"CLEAR", clear},
    {0},
};

const struct page graph_page = {.memory = &graph_memory,
                                .draw = draw,
                                .key = take_key,
                                .leave = graph_leave,
                                .hint = hint,
                                .soft_keys = soft_keys};
