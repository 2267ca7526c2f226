/* GRAPH: the vendors' graph parameters. */
#include "core/data/data.h"
#include "screens/graph/graph.h"
#include "screens/graph/pages.h"
#include "screens/readout.h"
#include "screens/widgets/grid.h"
#include "screens/widgets/word.h"

#include <stdio.h>

enum { LABEL_WIDTH = 12, VALUE_WIDTH = 12, CHOICES_MAX = 4 };

static const struct {
    const char *label;
    const char *choices[CHOICES_MAX]; /* what each value means; or one note for any */
} rows[GRAPH_SETTING_COUNT] = {
    [GRAPH_VIEW] = {"View", {0}},
    [GRAPH_SHOWS] = {"Mode", {"The program and the track", "The program only", "The track only"}},
    [GRAPH_AUTO_ERASE] = {"Auto erase",
                          {"The track stays", "The next cycle in AUTO clears the track"}},
    [GRAPH_FRAMING] = {"Frame",
                       {"Fits the cuts", "Fits all moves and the tool",
                        "Fits the maximum and minimum", "Keeps the scale and the centre"}},
    [GRAPH_SCALE] = {"Scale", {"At 1 the picture is 152 mm wide"}},
    [GRAPH_STOCK] = {"Stock",
                     {"Neither drawn nor watched", "Drawn, with a warning for a rapid through it"}},
    [GRAPH_BAR_RADIUS] = {"Bar X", {"Its outside. 0: a guess from the cuts"}},
    [GRAPH_BAR_BORE_RADIUS] = {"Bar bore X", {"0 for a solid bar"}},
    [GRAPH_BAR_LENGTH] = {"Bar length", {"From its face. 0: a guess from the cuts"}},
    [GRAPH_BAR_FACE] = {"Bar face Z", {"Counts once Bar X is given"}},
};

static enum axis axis_of(enum graph_setting setting)
{
    if (setting > GRAPH_STOCK)
        return setting < GRAPH_BAR_LENGTH ? AXIS_X : AXIS_Z;
    return (enum axis)((setting - GRAPH_CENTRE) % SPOT_AXES);
}

static bool is_listed(const struct data *data, enum graph_setting setting)
{
    if (setting >= GRAPH_STOCK)
        return data->control->kind == MACHINE_LATHE;
    return setting < GRAPH_CENTRE || data_axes(data) & AXIS_BIT(axis_of(setting));
}

static int list_settings(const struct panel *panel, enum graph_setting list[GRAPH_SETTING_COUNT])
{
    int count = 0;

    for (enum graph_setting i = 0; i < GRAPH_SETTING_COUNT; i++)
        if (is_listed(panel_data(panel), i))
            list[count++] = i;
    return count;
}

/* What 1 on the page is as it is stored. */
static double unit_of(const struct panel *panel, enum graph_setting setting)
{
    if (setting < GRAPH_CENTRE || setting == GRAPH_STOCK)
        return 1;
    return readout_unit_mm(panel, axis_of(setting)) /
           data_axis_scale(panel_data(panel), axis_of(setting));
}

static const char *note_of(const struct panel *panel, const struct graph *graph,
                           enum graph_setting setting)
{
    if (!rows[setting].label)
        return "";
    if (setting == GRAPH_VIEW)
        return graph_view(panel, graph)->name;
    return rows[setting]
        .choices[graph_range(panel, setting).whole ? (int)graph->setting[setting] : 0];
}

static void draw_row(struct panel *panel, const struct graph *graph, struct canvas *canvas,
                     struct rect row, enum graph_setting setting)
{
    static const char *const lengths[] = {"Centre", "Maximum", "Minimum"};
    int note_x = row.x + LABEL_WIDTH + VALUE_WIDTH + 2;

    if (rows[setting].label)
        canvas_text(canvas, row.x, row.y, LABEL_WIDTH, STYLE_LABEL, rows[setting].label);
    else
        canvas_print(canvas, row.x, row.y, LABEL_WIDTH, STYLE_LABEL, "%s %c",
                     lengths[(setting - GRAPH_CENTRE) / SPOT_AXES],
                     data_axis_letter(panel_data(panel), axis_of(setting)));
    canvas_print(canvas, row.x + LABEL_WIDTH, row.y, VALUE_WIDTH, STYLE_VALUE, "%*.*f", VALUE_WIDTH,
                 graph_range(panel, setting).whole ? 0 : 3,
                 graph->setting[setting] / unit_of(panel, setting));
    canvas_text(canvas, note_x, row.y, row.x + row.width - note_x, STYLE_TEXT,
                note_of(panel, graph, setting));
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct graph *graph = memory;
    enum graph_setting list[GRAPH_SETTING_COUNT];
    int count = list_settings(panel, list);

    graph_advance(panel, graph);
    graph_frame(panel, graph, graph_picture(area));
    grid_arrange(&graph->grid, canvas, canvas_box(canvas, area, panel_title(panel)), count, 0);
    for (int i = graph->grid.first; i < graph->grid.end; i++)
        draw_row(panel, graph, canvas, grid_cell(&graph->grid, i), list[i]);

    struct rect row = grid_cell(&graph->grid, graph->grid.cursor);
    canvas_restyle(canvas, (struct rect){row.x + LABEL_WIDTH, row.y, VALUE_WIDTH, 1}, STYLE_CURSOR);
}

static void enter(struct panel *panel, struct graph *graph, enum graph_setting setting)
{
    struct graph_range range = graph_range(panel, setting);
    double unit = unit_of(panel, setting);
    struct typed_word word;

    if (!typed_word_parse(panel_entry(panel), &word) || word.letter || !word.has_number ||
        !graph_allows(panel, setting, word.number * unit)) {
        panel_refuse(panel, "Type a %snumber from %g to %g", range.whole ? "whole " : "",
                     range.min / unit, range.max / unit);
        return;
    }
    graph->setting[setting] = word.number * unit;
    if (setting >= GRAPH_SCALE && setting < GRAPH_STOCK)
        graph->setting[GRAPH_FRAMING] = setting >= GRAPH_MAX ? FRAMING_LIMITS : FRAMING_FIXED;
    panel_set_entry(panel, "");
    graph_save(panel, graph);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct graph *graph = memory;
    enum graph_setting list[GRAPH_SETTING_COUNT] = {0};
    int count = list_settings(panel, list);
    enum graph_setting setting = list[graph->grid.cursor];

    if (stroke.key == PK_INPUT) {
        enter(panel, graph, setting);
        return true;
    }
    if ((stroke.key == PK_LEFT || stroke.key == PK_RIGHT) && graph_range(panel, setting).whole) {
        double choices = graph_range(panel, setting).max + 1;

        graph->setting[setting] =
            fmod(graph->setting[setting] + (stroke.key == PK_RIGHT ? 1 : choices - 1), choices);
        graph_save(panel, graph);
        return true;
    }
    return grid_key(&graph->grid, count, stroke.key);
}

static const char *hint(struct panel *panel, void *memory)
{
    enum graph_setting list[GRAPH_SETTING_COUNT] = {0};

    list_settings(panel, list);
    return graph_range(panel, list[((struct graph *)memory)->grid.cursor]).whole
               ? "{left} and {right} choose, or type the number and press {enter}"
               : "Type a number and press {enter}";
}

const struct page graph_setup_page = {.memory = &graph_memory,
                                      .entry = ENTRY_WORDS,
                                      .draw = draw,
                                      .key = take_key,
                                      .leave = graph_leave,
                                      .hint = hint};
