/* ALARM: those that are active, and the history. */
#include "core/machine/status.h"
#include "db/history.h"
#include "io/session.h"
#include "screens/clock.h"
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

#include <stdlib.h>
#include <string.h>

enum { CODE_WIDTH = 8, DETAIL_HEIGHT = 5 };

static bool is_listed(const struct panel *panel, const struct alarm_report *alarm)
{
    return panel_argument(panel) == ALARMS_ALL || strncmp(alarm->code, "EXT", 3) == 0;
}

static void draw_active(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct status *status = panel_status(panel);
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    struct rect words = {inside.x + CODE_WIDTH, inside.y + 1, inside.width - CODE_WIDTH,
                         inside.height - 1};

    (void)memory;
    for (int i = 0; i < status->alarm_count && i < ALARMS_MAX && words.height > 0; i++) {
        const struct alarm_report *alarm = &status->alarms[i];
        char code[SHOWN_CODE_SIZE];
        char place[READOUT_SIZE];

        if (!is_listed(panel, alarm))
            continue;
        panel_show_code(panel, alarm->code, code);
        readout_place(panel, alarm->place.program, alarm->place.line, place);
        canvas_print(canvas, inside.x, words.y, CODE_WIDTH, STYLE_LIT_RED, " %s ", code);
        int rows = canvas_wrap(canvas, words, STYLE_VALUE, alarm->text);
        if (*place && rows < words.height)
            canvas_print(canvas, words.x, words.y + rows++, words.width, STYLE_LABEL, "in %s",
                         place);
        words.y += rows + 1;
        words.height -= rows + 1;
    }
    if (words.y == inside.y + 1)
        canvas_text(canvas, inside.x, words.y, inside.width, STYLE_GOOD,
                    panel_argument(panel) == ALARMS_ALL ? "No alarm"
                                                        : "No alarm of the machine's logic");
}

static const char *active_hint(struct panel *panel, void *memory)
{
    (void)memory;
    if (panel_status(panel)->emergency_stop)
        return "Make the machine safe, then {release} releases the emergency stop";
    return panel_status(panel)->alarm_count > 0 ? "Mend the cause, then {reset} (RESET) clears it"
                                                : "{alarm} again turns to the next page";
}

/* The memory is how many alarms were active at the last look. */
static void come_forward(struct panel *panel, void *memory)
{
    uint8_t *seen = memory;
    uint8_t count = panel_status(panel)->alarm_count;

    if (count > *seen && data_flag(panel_data(panel), SETTING_ALARM_SHOWS_SCREEN))
        panel_show_as(panel, &alarm_page, ALARMS_ALL);
    *seen = count;
}

static const struct page_memory active_memory = {.size = sizeof(uint8_t), .update = come_forward};

const struct page alarm_page = {.memory = &active_memory, .draw = draw_active, .hint = active_hint};

struct history {
    struct grid grid;
    struct db_alarm *alarms;
    size_t count;
};

static void forget(struct panel *panel, void *memory)
{
    struct history *history = memory;

    (void)panel;
    free(history->alarms);
    history->alarms = NULL;
    history->count = 0;
}

static void load(struct panel *panel, void *memory)
{
    struct history *history = memory;

    forget(panel, memory);
    history->grid.cursor = 0;
    if (db_alarm_list(panel_db(panel), &history->alarms, &history->count) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
}

static void follow(struct panel *panel, void *memory)
{
    if (panel_news(panel) & SESSION_NEWS_ALARM)
        load(panel, memory);
}

static void draw_record(struct panel *panel, struct canvas *canvas, struct rect row,
                        const struct db_alarm *alarm)
{
    char date[CLOCK_TEXT_SIZE];
    char code[SHOWN_CODE_SIZE];

    clock_text(panel, alarm->time_s, date);
    panel_show_code(panel, alarm->code, code);
    int x = canvas_print(canvas, row.x, row.y, row.width, STYLE_LABEL, "%s  ", date);
    x = canvas_print(canvas, x, row.y, CODE_WIDTH + 2, STYLE_FAULT, "%s  ", code);
    canvas_line(canvas, (struct rect){x, row.y, row.x + row.width - x, 1}, STYLE_TEXT, alarm->text);
}

static void draw_history(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct history *history = memory;
    struct grid *grid = &history->grid;

    area.height -= history->count > 0 ? DETAIL_HEIGHT : 0;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    if (history->count == 0) {
        canvas_text(canvas, inside.x, inside.y + 1, inside.width, STYLE_GOOD, "No alarm on record");
        return;
    }
    grid_arrange(grid, canvas, inside, (int)history->count, 0);
    for (int i = grid->first; i < grid->end; i++)
        draw_record(panel, canvas, grid_cell(grid, i), &history->alarms[i]);
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_SELECTED);

    const struct db_alarm *alarm = &history->alarms[grid->cursor];
    struct rect detail = {area.x, area.y + area.height, area.width, DETAIL_HEIGHT};
    char place[READOUT_SIZE];
    readout_place(panel, alarm->program, alarm->line, place);
    canvas_wrap(canvas, canvas_box(canvas, detail, place), STYLE_TEXT, alarm->text);
}

static void clear(struct panel *panel, void *memory)
{
    if (db_alarm_clear(panel_db(panel)) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    load(panel, memory);
}

static bool history_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct history *history = memory;

    if (stroke.key != PK_DELETE)
        return grid_key(&history->grid, (int)history->count, stroke.key);
    if (access_allows(panel, RIGHT_HISTORY))
        panel_ask(panel, clear, "Clear the whole alarm history?");
    return true;
}

static const char *history_hint(struct panel *panel, void *memory)
{
    (void)panel;
    return ((struct history *)memory)->count > 0
               ? "Newest first. The arrows pick one to read. {delete} clears them all"
               : "";
}

static const struct page_memory history_memory = {.size = sizeof(struct history),
                                                  .open = load,
                                                  .close = forget,
                                                  .update = follow,
                                                  .reload = load};

const struct page alarm_history_page = {
    .memory = &history_memory, .draw = draw_history, .key = history_key, .hint = history_hint};
