#include "screens/widgets/grid.h"

#include "core/data/decimal.h"

#include <stdio.h>
#include <string.h>

static void keep_within(struct grid *grid, int count)
{
    if (grid->cursor >= count)
        grid->cursor = count - 1;
    if (grid->cursor < 0)
        grid->cursor = 0;
}

bool grid_key(struct grid *grid, int count, enum panel_key key)
{
    int across = grid->columns > 1 ? grid->rows : 0;
    int page = grid->rows * grid->columns;
    const struct {
        enum panel_key key;
        int step;
    } moves[] = {{PK_UP, -1},         {PK_DOWN, 1},         {PK_LEFT, -across}, {PK_RIGHT, across},
                 {PK_PAGE_UP, -page}, {PK_PAGE_DOWN, page}, {PK_HOME, -count},  {PK_END, count}};

    for (size_t i = 0; i < sizeof moves / sizeof moves[0]; i++) {
        if (moves[i].key == key) {
            grid->cursor += moves[i].step;
            keep_within(grid, count);
            return true;
        }
    }
    return false;
}

void grid_arrange(struct grid *grid, struct canvas *canvas, struct rect area, int count,
                  int item_width)
{
    keep_within(grid, count);
    grid->area = area;
    grid->rows = area.height > 1 ? area.height : 1;
    grid->columns = item_width > 0 && area.width > item_width ? area.width / item_width : 1;

    int page = grid->rows * grid->columns;
    grid->first = grid->cursor / page * page;
    grid->end = grid->first + page < count ? grid->first + page : count;
    if (count > page) {
        char text[40];
        snprintf(text, sizeof text, " page %d/%d ", grid->first / page + 1,
                 (count + page - 1) / page);
        canvas_text_right(canvas, area.x + area.width, area.y + area.height, STYLE_LABEL, text);
    }
}

struct rect grid_cell(const struct grid *grid, int index)
{
    int width = grid->area.width / grid->columns;
    int place = index - grid->first;

    return (struct rect){grid->area.x + place / grid->rows * width,
                         grid->area.y + place % grid->rows, width - (grid->columns > 1), 1};
}

bool grid_is_search(const char *entry, const char **wanted)
{
    if (entry[0] != 'P')
        return false;
    *wanted = entry + 1 + strspn(entry + 1, " ");
    return true;
}

int grid_search_number(const char *wanted, const char *prefix)
{
    unsigned number;

    if (strncmp(wanted, prefix, strlen(prefix)) == 0)
        wanted += strlen(prefix);
    return decimal_take_whole(&wanted, UINT16_MAX, &number) && !*wanted ? (int)number : -1;
}

void grid_draw_search_tip(struct canvas *canvas, struct rect frame)
{
    canvas_text_right(canvas, frame.x + frame.width - 2, frame.y, STYLE_LABEL,
                      " P and a number finds one ");
}
