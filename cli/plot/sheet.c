#include "cli/plot/sheet.h"

#include "cli/plot/pane.h"
#include "db/printable.h"

#include <string.h>

enum {
    SHEET_WIDTH = 960,
    LEFT = 76,
    RIGHT = 28,
    TOP = 88,
    PANE_WIDTH = SHEET_WIDTH - LEFT - RIGHT
};
enum { PANE_GAP = 72, PANE_HEIGHT_MIN = 90, PANES_HEIGHT_MAX = 720, PADDING = 30, PANES_MAX = 2 };
enum { ROW_HEIGHT = 22, KEY_WIDTH = 88, SCALE_BAR_PX = 50, KEYS_A_ROW = 8, TOOLS_MAX = 128 };
enum { LINE_CHARACTERS = 120, TITLE_CHARACTERS = 72, ATTRIBUTES_SIZE = 64 };

#define SIZE_MIN_MM 1.0

static const char style[] =
    "<style>\n"
    "text{font:13px sans-serif;fill:#222}\n"
    ".title{font-size:19px;font-weight:bold}.view{font-weight:bold}\n"
    ".tick{font-size:11px;fill:#555}.warning{fill:#c00}\n"
    "path,circle,.frame{fill:none;stroke-linejoin:round;stroke-linecap:round}\n"
    ".frame{stroke:#888}.grid{stroke:#e8e8e8}.zero{stroke:#888;stroke-dasharray:14 4 2 4}\n"
    ".bar{fill:#000;fill-opacity:.04;stroke:#aaa}.part{fill:#d5d9de;stroke:#555}\n"
    ".rapid{stroke-width:.8;stroke-dasharray:3 4;opacity:.6}.cut{stroke-width:1.5}\n"
    ".crash{stroke:#e00;stroke-width:5;opacity:.6}\n"
    "</style>\n";

/* In the order of first use. Any beyond TOOLS_MAX share one colour. */
struct tools {
    uint16_t numbers[TOOLS_MAX];
    int count;
};

struct layout {
    struct pane panes[PANES_MAX];
    int pane_count;
    double legend_top;
};

static void write_escaped(FILE *file, const char *text, int most)
{
    for (size_t left = strlen(text); left > 0 && most-- > 0;) {
        size_t length = printable_length(text, left);
        /* U+FFFE and U+FFFF are good UTF-8, but not XML. */
        bool barred = length == 3 && memcmp(text, "\xEF\xBF", 2) == 0 && (uint8_t)text[2] >= 0xBE;

        if (length == 0 || barred || most == 0)
            fputs(most ? "\uFFFD" : "…", file);
        else if (strchr("<>&", *text))
            fputs(*text == '<' ? "&lt;" : *text == '>' ? "&gt;" : "&amp;", file);
        else
            fwrite(text, 1, length, file);
        length += length == 0;
        text += length;
        left -= length;
    }
}

static void write_line(FILE *file, const char *class, double y, const char *text, int most)
{
    fprintf(file, "<text class=\"%s\" x=\"%d\" y=\"%.1f\">", class, LEFT, y);
    write_escaped(file, text, most);
    fputs("</text>\n", file);
}

static int rank_of(const struct tools *tools, uint16_t number)
{
    int rank = 0;

    while (rank < tools->count && tools->numbers[rank] != number)
        rank++;
    return rank;
}

/* Those that cut. */
static void list_tools(struct tools *tools, const struct trail *path)
{
    tools->count = 0;
    for (size_t i = 0; i < path->count && tools->count < TOOLS_MAX; i++)
        if (path->strokes[i].kind == STROKE_CUT &&
            rank_of(tools, path->strokes[i].tool) == tools->count)
            tools->numbers[tools->count++] = path->strokes[i].tool;
}

/* The first are told apart also by the colour-blind. Later hues step by the golden angle. */
static void name_look(char attributes[ATTRIBUTES_SIZE], const char *class,
                      const struct tools *tools, int rank)
{
    static const char *const colours[] = {"#0072b2", "#d55e00", "#009e73", "#aa3377",
                                          "#c99700", "#332288", "#33aadd", "#775533"};

    if (rank < (int)COUNT_OF(colours) || rank == tools->count)
        snprintf(attributes, ATTRIBUTES_SIZE, "class=\"%s\" stroke=\"%s\"", class,
                 rank == tools->count ? "#555" : colours[rank]);
    else
        snprintf(attributes, ATTRIBUTES_SIZE, "class=\"%s\" stroke=\"hsl(%d,70%%,%d%%)\"", class,
                 rank * 137 % 360, 30 + rank % 3 * 10);
}

/* The cuts set the frame: a rapid to the reference point would shrink the part to a speck. */
static struct extent frame_of(const struct sheet *sheet)
{
    if (sheet->stock)
        return stock_frame(&sheet->stock->bar, sheet->path->cuts);
    return sheet->path->cuts.known ? sheet->path->cuts : sheet->path->all;
}

static double size_mm(const struct extent *box, enum axis axis)
{
    return (double)box->high.mm[axis] - box->low.mm[axis];
}

static double middle_mm(const struct extent *box, enum axis axis)
{
    return ((double)box->high.mm[axis] + box->low.mm[axis]) / 2;
}

/* The panes stand above each other, at one scale. */
static struct layout lay_out(const struct sheet *sheet)
{
    static const struct layout lathe = {
        .panes = {{"Half section", "Z (mm)", "X (mm, diameter)", AXIS_Z, AXIS_X, .up_reading = 2}},
        .pane_count = 1};
    static const struct layout mill = {
        .panes = {{"Top view", "X (mm)", "Y (mm)", AXIS_X, AXIS_Y, .up_reading = 1},
                  {"Side view", "X (mm)", "Z (mm)", AXIS_X, AXIS_Z, .up_reading = 1}},
        .pane_count = 2};
    struct layout layout = sheet->lathe ? lathe : mill;
    struct extent box = frame_of(sheet);
    double across_mm = fmax(SIZE_MIN_MM, size_mm(&box, layout.panes[0].across));
    double up_mm = 0;
    double top = TOP;

    for (int i = 0; i < layout.pane_count; i++)
        up_mm += size_mm(&box, layout.panes[i].up);

    double px_per_mm =
        fmin((PANE_WIDTH - 2 * PADDING) / across_mm, PANES_HEIGHT_MAX / fmax(SIZE_MIN_MM, up_mm));

    for (struct pane *pane = layout.panes; pane < layout.panes + layout.pane_count; pane++) {
        pane->left = LEFT;
        pane->top = top;
        pane->width = PANE_WIDTH;
        pane->height =
            fmax(PANE_HEIGHT_MIN, ceil(size_mm(&box, pane->up) * px_per_mm) + 2 * PADDING);
        pane->px_per_mm = px_per_mm;
        pane->left_mm = middle_mm(&box, pane->across) - pane->width / 2 / px_per_mm;
        pane->top_mm = middle_mm(&box, pane->up) + pane->height / 2 / px_per_mm;
        top += pane->height + PANE_GAP;
    }
    layout.legend_top = top - 10;
    return layout;
}

static size_t end_of_tool(const struct trail *path, size_t first)
{
    size_t end = first + 1;

    while (end < path->count && (path->strokes[end].kind == STROKE_JUMP ||
                                 path->strokes[end].tool == path->strokes[first].tool))
        end++;
    return end;
}

static void write_path(FILE *file, const struct pane *pane, const struct trail *path,
                       const struct tools *tools, enum stroke_kind kind)
{
    char look[ATTRIBUTES_SIZE];

    for (size_t first = 1, end; first < path->count; first = end) {
        end = end_of_tool(path, first);
        name_look(look, kind == STROKE_CUT ? "cut" : "rapid", tools,
                  rank_of(tools, path->strokes[first].tool));
        pane_strokes(file, pane, path, first, end, kind, look);
        if (kind == STROKE_CUT)
            pane_plunges(file, pane, path, first, end, look);
    }
}

static void write_pane(FILE *file, const struct sheet *sheet, const struct pane *pane,
                       const struct tools *tools)
{
    const struct stock *stock = sheet->stock;

    pane_open(file, pane);
    if (stock)
        pane_stock(file, pane, stock, middle_mm(&sheet->path->cuts, AXIS_X) < 0 ? -1 : 1);
    write_path(file, pane, sheet->path, tools, STROKE_RAPID);
    write_path(file, pane, sheet->path, tools, STROKE_CUT);
    if (stock && stock->crashes)
        pane_strokes(file, pane, sheet->path, stock->first_crash, stock->first_crash + 1,
                     STROKE_RAPID, "class=\"crash\"");
    pane_close(file, pane);
}

/* A key for each tool, and one for rapids. */
static void write_legend(FILE *file, const struct layout *layout, const struct tools *tools)
{
    double px_per_mm = layout->panes[0].px_per_mm;
    double bar_mm = pane_round_step(SCALE_BAR_PX / px_per_mm);
    char look[ATTRIBUTES_SIZE];

    for (int rank = 0; rank <= tools->count; rank++) {
        int x = LEFT + rank % KEYS_A_ROW * KEY_WIDTH;
        int row = rank / KEYS_A_ROW;
        double y = layout->legend_top + row * ROW_HEIGHT;

        name_look(look, rank < tools->count ? "cut" : "rapid", tools, rank);
        fprintf(file, "<path %s d=\"M%d %.1fh26\"/><text x=\"%d\" y=\"%.1f\">", look, x, y - 4,
                x + 32, y);
        if (rank < tools->count && tools->numbers[rank])
            fprintf(file, "T%02u</text>\n", tools->numbers[rank]);
        else
            fputs(rank < tools->count ? "cut</text>\n" : "rapid</text>\n", file);
    }
    fprintf(file, "<path stroke=\"#222\" d=\"M%d %.1fv6h%.1fv-6\"/>\n", SHEET_WIDTH - RIGHT,
            layout->legend_top - 4, -bar_mm * px_per_mm);
    fprintf(file, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">%g mm</text>\n",
            SHEET_WIDTH - RIGHT - bar_mm * px_per_mm / 2, layout->legend_top - 4, bar_mm);
}

void sheet_write(FILE *file, const struct sheet *sheet)
{
    struct layout layout = lay_out(sheet);
    struct tools tools;

    list_tools(&tools, sheet->path);

    int legend_rows = tools.count / KEYS_A_ROW + 1;
    double notes_top = layout.legend_top + legend_rows * ROW_HEIGHT;
    double height = notes_top + sheet->warning_count * ROW_HEIGHT;

    fprintf(file,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%.0f\" "
            "viewBox=\"0 0 %d %.0f\">\n<title>",
            SHEET_WIDTH, height, SHEET_WIDTH, height);
    write_escaped(file, sheet->title, SHEET_TEXT_SIZE);
    fprintf(file, "</title>\n%s<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n", style);
    write_line(file, "title", 30, sheet->title, TITLE_CHARACTERS);
    write_line(file, "subtitle", 50, sheet->subtitle, LINE_CHARACTERS);
    for (int i = 0; i < layout.pane_count; i++)
        write_pane(file, sheet, &layout.panes[i], &tools);
    write_legend(file, &layout, &tools);
    for (int i = 0; i < sheet->warning_count; i++)
        write_line(file, "warning", notes_top + i * ROW_HEIGHT, sheet->warnings[i],
                   LINE_CHARACTERS);
    fputs("</svg>\n", file);
}
