#include "screens/pages/backup_views.h"

#include "core/machine/status.h"
#include "screens/access.h"
#include "screens/clock.h"
#include "screens/program/rules.h"

#include <stdlib.h>
#include <string.h>

enum { TEXT_SHOWN_SIZE = 4096 };

bool restore_is_safe(struct panel *panel)
{
    const struct status *status = panel_status(panel);

    if (status->run == RUN_IDLE && !status->moving)
        return true;
    panel_refuse(panel, "Not restored: a cycle or a move is under way. {reset} ends it");
    return false;
}

void preview_add(void *context, const char *change)
{
    struct preview *preview = context;
    char **grown = reallocarray(preview->lines, (size_t)preview->count + 1, sizeof *grown);
    char *line = grown ? strdup(change) : NULL;

    if (grown)
        preview->lines = grown;
    if (line)
        grown[preview->count++] = line;
    else
        preview->incomplete = true;
}

void preview_draw(struct preview *preview, struct canvas *canvas, struct rect area)
{
    struct rect inside = canvas_box(canvas, area, "WHAT THE RESTORE WOULD CHANGE");
    struct grid *grid = &preview->grid;

    if (preview->count == 0) {
        canvas_line(canvas, inside, STYLE_GOOD, "No value and no program");
        return;
    }
    grid_arrange(grid, canvas, inside, preview->count, 0);
    for (int i = grid->first; i < grid->end; i++)
        canvas_line(canvas, grid_cell(grid, i), STYLE_TEXT, preview->lines[i]);
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_SELECTED);
}

void preview_clear(struct preview *preview)
{
    for (int i = 0; i < preview->count; i++)
        free(preview->lines[i]);
    free(preview->lines);
    *preview = (struct preview){0};
}

void version_view_close(struct version_view *view)
{
    free(view->versions);
    *view = (struct version_view){0};
}

bool version_view_open(struct panel *panel, struct version_view *view)
{
    if (db_version_list(panel_db(panel), &view->versions, &view->count) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    else if (view->count == 0)
        panel_refuse(panel, "No program has been edited, replaced or deleted yet");
    else
        return true;
    version_view_close(view);
    return false;
}

static void draw_text(struct panel *panel, const struct db_version *version, struct canvas *canvas,
                      struct rect inside)
{
    char *text = NULL;
    size_t size = 0;

    if (rules_hide(panel, version->program)) {
        canvas_line(canvas, inside, STYLE_LABEL, "This program is protected");
    } else if (db_version_get(panel_db(panel), version->id, TEXT_SHOWN_SIZE, &text, &size) !=
               DB_OK) {
        canvas_wrap(canvas, inside, STYLE_TEXT, db_error(panel_db(panel)));
    } else {
        for (char *rest = text; rest && inside.height > 0; inside.y++, inside.height--)
            canvas_line(canvas, inside, STYLE_TEXT, strsep(&rest, "\n"));
    }
    free(text);
}

void version_view_draw(struct panel *panel, struct version_view *view, struct canvas *canvas,
                       struct rect area)
{
    struct rect top = {area.x, area.y, area.width, area.height / 2};
    struct rect bottom = {area.x, area.y + top.height, area.width, area.height - top.height};
    struct grid *grid = &view->grid;
    char date[CLOCK_TEXT_SIZE];

    grid_arrange(grid, canvas, canvas_box(canvas, top, "EARLIER VERSIONS OF PROGRAMS"),
                 (int)view->count, 0);
    for (int i = grid->first; i < grid->end; i++) {
        const struct db_version *version = &view->versions[i];
        struct rect row = grid_cell(grid, i);

        clock_text(panel, version->time_s, date);
        canvas_print(canvas, row.x, row.y, row.width, STYLE_TEXT, "%-6s %-8s %s %9zu B  %s",
                     rules_name(panel, version->program).text, version->fate, date, version->size,
                     rules_hide(panel, version->program) ? "" : version->title);
    }
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_SELECTED);
    draw_text(panel, &view->versions[grid->cursor], canvas,
              canvas_box(canvas, bottom, "HOW IT BEGAN"));
}

bool version_view_may_bring_back(struct panel *panel, const struct version_view *view)
{
    if (!data_flag(panel_data(panel), SETTING_PROGRAM_SWITCH)) {
        panel_fault(panel, FAULT_PROGRAM_SWITCH_OFF, "");
        return false;
    }
    return restore_is_safe(panel) && access_allows(panel, RIGHT_PROGRAMS) &&
           rules_allow_change(panel, view->versions[view->grid.cursor].program);
}

void version_view_bring_back(struct panel *panel, const struct version_view *view)
{
    struct db *db = panel_db(panel);
    uint32_t program = 0;

    if (!version_view_may_bring_back(panel, view))
        return;
    if (db_version_bring_back(db, view->versions[view->grid.cursor].id, &program) != DB_OK)
        panel_refuse(panel, "Not restored: %s", db_error(db));
    else if (panel_reload(panel))
        panel_say(panel, "%s is back as it was", rules_name(panel, program).text);
    else
        panel_refuse(panel, "Restored, but the board has not been told: start swarf again");
}
