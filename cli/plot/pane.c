#include "cli/plot/pane.h"

#include "core/base/text.h"

enum { GRID_PX = 56, NUMBER_SIZE = 32 };

#define CHORD_ERROR_PX 0.05
#define DETAIL_PX 0.4 /* a point nearer than this to the last one is left out */

struct dot {
    double x, y;
};

/* Leaves out the points that would not show, so that a long program makes a small file. */
struct pen {
    FILE *file;
    struct dot inked, at;
};

static struct dot dot_at(const struct pane *pane, double across_mm, double up_mm)
{
    return (struct dot){(across_mm - pane->left_mm) * pane->px_per_mm,
                        (pane->top_mm - up_mm) * pane->px_per_mm};
}

static struct dot dot_of(const struct pane *pane, struct spot spot)
{
    return dot_at(pane, spot.mm[pane->across], spot.mm[pane->up]);
}

static void put_dot(struct pen *pen, char command, struct dot dot)
{
    char words[2 * NUMBER_SIZE];
    struct text text = text_start(words, sizeof words);

    text_add_char(&text, command);
    text_add_number(&text, dot.x, 1);
    text_add_char(&text, ' ');
    text_add_number(&text, dot.y, 1);
    fputs(words, pen->file);
    pen->inked = pen->at = dot;
}

static void pen_lift(struct pen *pen)
{
    if (pen->at.x != pen->inked.x || pen->at.y != pen->inked.y)
        put_dot(pen, 'L', pen->at);
}

static void pen_move(struct pen *pen, struct dot to)
{
    pen_lift(pen);
    fputc('\n', pen->file);
    put_dot(pen, 'M', to);
}

static void pen_draw(struct pen *pen, struct dot to)
{
    if (hypot(to.x - pen->inked.x, to.y - pen->inked.y) >= DETAIL_PX)
        put_dot(pen, 'L', to);
    pen->at = to;
}

double pane_round_step(double least)
{
    double power = pow(10, floor(log10(least)));

    return power * (power >= least ? 1 : 2 * power >= least ? 2 : 5 * power >= least ? 5 : 10);
}

static void write_tick(FILE *file, double x, double y, const char *anchor, double reading)
{
    char number[NUMBER_SIZE];
    struct text text = text_start(number, sizeof number);

    text_add_number(&text, reading, 4);
    fprintf(file, "<text class=\"tick\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y,
            anchor, number);
}

static void write_grid(FILE *file, const struct pane *pane)
{
    double step = pane_round_step(GRID_PX / pane->px_per_mm);
    double first_across = ceil(pane->left_mm / step);
    double first_up = floor(pane->top_mm / step);

    for (int i = 0; i <= pane->width / GRID_PX; i++) {
        double mm = (first_across + i) * step;
        double x = pane->left + dot_at(pane, mm, 0).x;

        if (x > pane->left + pane->width)
            break;
        fprintf(file, "<path class=\"%s\" d=\"M%.1f %.1fv%.1f\"/>\n", mm == 0 ? "zero" : "grid", x,
                pane->top, pane->height);
        write_tick(file, x, pane->top + pane->height + 16, "middle", mm);
    }
    for (int i = 0; i <= pane->height / GRID_PX; i++) {
        double mm = (first_up - i) * step;
        double y = pane->top + dot_at(pane, 0, mm).y;

        if (y > pane->top + pane->height)
            break;
        fprintf(file, "<path class=\"%s\" d=\"M%.1f %.1fh%.1f\"/>\n", mm == 0 ? "zero" : "grid",
                pane->left, y, pane->width);
        write_tick(file, pane->left - 6, y + 4, "end", mm * pane->up_reading);
    }
}

void pane_open(FILE *file, const struct pane *pane)
{
    write_grid(file, pane);
    fprintf(file, "<text class=\"view\" x=\"%.1f\" y=\"%.1f\">%s</text>\n", pane->left,
            pane->top - 8, pane->name);
    fprintf(file, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">%s</text>\n",
            pane->left + pane->width / 2, pane->top + pane->height + 34, pane->across_label);
    fprintf(file,
            "<text transform=\"translate(20 %.1f) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
            pane->top + pane->height / 2, pane->up_label);
    fprintf(file, "<svg x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\">\n", pane->left,
            pane->top, pane->width, pane->height);
}

void pane_close(FILE *file, const struct pane *pane)
{
    fprintf(
        file,
        "</svg>\n<rect class=\"frame\" x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\"/>\n",
        pane->left, pane->top, pane->width, pane->height);
}

static float edge_mm(const struct stock *stock, int slice, bool outer)
{
    const struct stock_slice *ring = &stock->slices[slice];

    return outer ? fmaxf(ring->outer_mm, ring->inner_mm) : ring->inner_mm;
}

/* Out along the outside and back along the bore. Within a straight run, a slice adds nothing. */
static void draw_edge(struct pen *pen, const struct pane *pane, const struct stock *stock,
                      int count, double side, bool outer)
{
    for (int n = 0; n < count; n++) {
        int i = outer ? n : count - 1 - n;
        float mm = edge_mm(stock, i, outer);

        if (i == 0 || i == count - 1 || edge_mm(stock, i - 1, outer) != mm ||
            edge_mm(stock, i + 1, outer) != mm)
            pen_draw(pen, dot_at(pane, stock_slice_z_mm(stock, i + (i == count - 1)), side * mm));
    }
}

void pane_stock(FILE *file, const struct pane *pane, const struct stock *stock, int side)
{
    const struct bar *bar = &stock->bar;
    struct dot corner = dot_at(pane, bar->face_mm - bar->length_mm, (double)side * bar->radius_mm);
    struct dot face = dot_at(pane, bar->face_mm, (double)side * bar->bore_radius_mm);
    struct pen pen = {.file = file};
    int count = STOCK_SLICES;

    while (count > 0 && edge_mm(stock, count - 1, true) == edge_mm(stock, count - 1, false))
        count--;
    fprintf(file, "<path class=\"bar\" d=\"M%.1f %.1fH%.1fV%.1fH%.1fZ\"/>\n", corner.x, corner.y,
            face.x, face.y, corner.x);
    fputs("<path class=\"part\" d=\"", file);
    pen_move(&pen, (struct dot){corner.x, face.y});
    draw_edge(&pen, pane, stock, count, side, true);
    draw_edge(&pen, pane, stock, count, side, false);
    fputs("Z\"/>\n", file);
}

static void draw_stroke(struct pen *pen, const struct pane *pane, const struct trail *path,
                        size_t index)
{
    const struct stroke *stroke = &path->strokes[index];
    int chords = trail_chord_count(stroke, CHORD_ERROR_PX / pane->px_per_mm);

    for (int i = 1; i <= chords; i++)
        pen_draw(pen, dot_of(pane, trail_spot(path, index, (double)i / chords)));
}

void pane_strokes(FILE *file, const struct pane *pane, const struct trail *path, size_t first,
                  size_t end, enum stroke_kind kind, const char *attributes)
{
    struct pen pen = {.file = file};
    bool opened = false;

    for (size_t i = first; i < end; i++) {
        if (path->strokes[i].kind != kind)
            continue;
        if (!opened)
            fprintf(file, "<path %s d=\"", attributes);
        if (!opened || path->strokes[i - 1].kind != kind)
            pen_move(&pen, dot_of(pane, path->strokes[i - 1].to));
        opened = true;
        draw_stroke(&pen, pane, path, i);
    }
    pen_lift(&pen);
    if (opened)
        fputs("\"/>\n", file);
}

static bool is_plunge(const struct pane *pane, const struct trail *path, size_t index)
{
    const struct stroke *stroke = &path->strokes[index];
    const float *from = path->strokes[index - 1].to.mm;

    return stroke->kind == STROKE_CUT && stroke->sweep_radians == 0 &&
           from[pane->across] == stroke->to.mm[pane->across] &&
           from[pane->up] == stroke->to.mm[pane->up] && stroke->to.mm[AXIS_Z] < from[AXIS_Z];
}

void pane_plunges(FILE *file, const struct pane *pane, const struct trail *path, size_t first,
                  size_t end, const char *attributes)
{
    struct dot last = {NAN, NAN};

    for (size_t i = first; i < end; i++) {
        struct dot dot = dot_of(pane, path->strokes[i].to);

        if (!is_plunge(pane, path, i) || (dot.x == last.x && dot.y == last.y))
            continue;
        fprintf(file, "<circle %s cx=\"%.1f\" cy=\"%.1f\" r=\"4\"/>\n", attributes, dot.x, dot.y);
        last = dot;
    }
}
