/* The findings of the check, with the program's extents, tools and cycle time. */
#include "screens/check/lookout.h"
#include "screens/check/pages.h"
#include "screens/program/pages.h"
#include "screens/readout.h"

#include <stdio.h>

enum { DETAIL_ROWS = 3, TOOLS_WIDTH = 25, PLACE_WIDTH = 18, NUMBER_WIDTH = 11, LINE_SIZE = 320 };

static void describe(const struct panel *panel, const struct finding *finding, char text[LINE_SIZE])
{
    char code[SHOWN_CODE_SIZE];

    if (finding->kind != FINDING_ALARM) {
        snprintf(text, LINE_SIZE, "%s", finding->text);
        return;
    }
    panel_show_code(panel, finding->code, code);
    snprintf(text, LINE_SIZE, "Alarm %s: %s", code, finding->text);
}

static void draw_finding(const struct panel *panel, const struct finding *finding,
                         struct canvas *canvas, struct rect row)
{
    char place[READOUT_SIZE], text[LINE_SIZE];

    readout_place(panel, finding->place.program, finding->place.line, place);
    describe(panel, finding, text);
    canvas_text(canvas, row.x, row.y, PLACE_WIDTH - 1,
                finding->kind == FINDING_ALARM ? STYLE_FAULT : STYLE_CAUTION, place);
    canvas_line(canvas, (struct rect){row.x + PLACE_WIDTH, row.y, row.width - PLACE_WIDTH, 1},
                STYLE_TEXT, text);
}

static void draw_findings(struct panel *panel, const struct check *check, struct grid *grid,
                          struct canvas *canvas, struct rect area)
{
    const struct findings *findings = &check->findings;
    char program[READOUT_SIZE], counts[CHECK_COUNTS_SIZE], text[LINE_SIZE];

    readout_program(panel, panel_program(panel), program);
    check_write_counts(findings, counts);
    snprintf(text, sizeof text, "%s  %s  %s", panel_title(panel), program,
             check->stage == CHECK_DONE   ? counts
             : check->stage == CHECK_NONE ? "No program is selected"
                                          : "Still under way");

    struct rect inside = canvas_box(canvas, area, text);

    if (findings->count == 0) {
        if (check->stage == CHECK_DONE)
            canvas_wrap(canvas, inside, STYLE_GOOD,
                        "Nothing found. The check knows nothing of the clamps or of the tools' "
                        "shapes: prove a new program with care.");
        return;
    }
    grid_arrange(
        grid, canvas,
        (struct rect){inside.x, inside.y + DETAIL_ROWS, inside.width, inside.height - DETAIL_ROWS},
        (int)findings->count, 0);
    for (int i = grid->first; i < grid->end; i++)
        draw_finding(panel, &findings->list[i], canvas, grid_cell(grid, i));
    canvas_restyle(canvas, grid_cell(grid, grid->cursor), STYLE_CURSOR);
    describe(panel, &findings->list[grid->cursor], text);
    canvas_wrap(canvas, (struct rect){inside.x, inside.y, inside.width, DETAIL_ROWS}, STYLE_VALUE,
                text);
}

static void draw_reach(const struct panel *panel, const struct reach *reach, const char *title,
                       struct canvas *canvas, int x, int y)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    canvas_text_right(canvas, x + 2 * NUMBER_WIDTH, y, STYLE_LABEL, title);
    for (int i = 0; i < count && reach->known; i++) {
        const nm_t ends[] = {reach->box.low.axis[axes[i]], reach->box.high.axis[axes[i]]};

        for (int end = 0; end < 2; end++) {
            char number[READOUT_SIZE];

            readout_length(panel, axes[i],
                           mm_from_nm(ends[end]) * data_axis_scale(panel_data(panel), axes[i]),
                           number);
            canvas_text_right(canvas, x + (end + 1) * NUMBER_WIDTH, y + 1 + i, STYLE_VALUE, number);
        }
    }
}

static void draw_extents(const struct panel *panel, const struct check *check,
                         struct canvas *canvas, struct rect area)
{
    struct rect inside = canvas_box(canvas, area, "EXTENTS");
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    for (int i = 0; i < count; i++)
        canvas_put(canvas, inside.x, inside.y + 1 + i, STYLE_LABEL,
                   (uint32_t)readout_letter(panel, READOUT_ABSOLUTE, axes[i]));
    draw_reach(panel, &check->cuts, "cuts, absolute", canvas, inside.x + 2, inside.y);
    draw_reach(panel, &check->slides, "all moves, machine", canvas, inside.x + 2 * NUMBER_WIDTH + 6,
               inside.y);
}

/* The tools that do not fit are summed in the last row. */
static void draw_times(const struct check *check, struct canvas *canvas, struct rect area)
{
    const struct stopwatch *watch = &check->stopwatch;
    struct rect inside = canvas_box(canvas, area, "TIME");
    size_t rows = (size_t)inside.height - 1;
    char name[READOUT_SIZE], time[CHECK_TIME_SIZE];
    uint64_t left_ms = watch->ms;

    if (check->stage != CHECK_DONE)
        return;
    check_write_time(watch->ms, time);
    readout_fact(canvas, inside, 0, "Cycle", watch->state == STOPWATCH_ENDED ? time : "unknown");
    for (size_t i = 0; i < watch->tool_count && i < rows; i++) {
        bool sums = i + 1 == rows && watch->tool_count > rows;

        if (sums)
            snprintf(name, sizeof name, "%zu more", watch->tool_count - i);
        else
            snprintf(name, sizeof name, "T%02u", watch->tools[i].tool);
        check_write_time(sums ? left_ms : watch->tools[i].ms, time);
        readout_fact(canvas, inside, (int)i + 1, name, time);
        left_ms -= watch->tools[i].ms;
    }
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct lookout *lookout = memory;
    const struct check *check = lookout_check(panel);
    int below = area.height * 4 / 9;
    int y = area.y + area.height - below;

    draw_findings(panel, check, &lookout->grid, canvas,
                  (struct rect){area.x, area.y, area.width, area.height - below});
    draw_extents(panel, check, canvas, (struct rect){area.x, y, area.width - TOOLS_WIDTH, below});
    draw_times(check, canvas,
               (struct rect){area.x + area.width - TOOLS_WIDTH, y, TOOLS_WIDTH, below});
}

static void go_to_finding(struct panel *panel, void *memory)
{
    const struct lookout *lookout = memory;
    const struct findings *findings = &lookout_check(panel)->findings;
    char text[LINE_SIZE];

    if ((size_t)lookout->grid.cursor >= findings->count) {
        panel_refuse(panel, "There is no finding to go to");
        return;
    }

    const struct finding *finding = &findings->list[lookout->grid.cursor];

    describe(panel, finding, text);
    program_show_block(panel, finding->place);
    if (panel_page(panel) != &check_page)
        panel_say(panel, "%s", text);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct lookout *lookout = memory;
    int count = (int)lookout_check(panel)->findings.count;

    if (stroke.key != PK_INPUT)
        return count > 0 && grid_key(&lookout->grid, count, stroke.key);
    go_to_finding(panel, memory);
    return true;
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)memory;
    return lookout_check(panel)->findings.count > 0
               ? "The arrows pick a finding; {enter} puts the program's cursor on it"
               : "The check is redone whenever a program, an offset or a parameter changes";
}

static const struct soft_key soft_keys[] = {{"GO TO", go_to_finding}, {0}};

const struct page check_page = {
    .memory = &lookout_memory, .draw = draw, .key = take_key, .hint = hint, .soft_keys = soft_keys};
