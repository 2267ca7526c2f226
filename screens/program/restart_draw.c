/* The RESTART page's picture: the block, what will be restored, and the approach. */
#include "core/data/key.h"
#include "screens/program/restart.h"
#include "screens/readout.h"

#include <stdio.h>

enum { BLOCK_ROWS = 6, VERDICT_ROWS = 2, WORDS_SIZE = 400 };

struct words {
    char text[WORDS_SIZE];
    size_t length;
};

static void add(struct words *words, const char *first, const char *second)
{
    int added = snprintf(words->text + words->length, WORDS_SIZE - words->length, "%s%s%s",
                         words->length ? " " : "", first, second);

    words->length = (size_t)fmin((double)words->length + added, WORDS_SIZE - 1);
}

static void add_number(struct words *words, const char *letter, double number)
{
    char digits[READOUT_SIZE];

    snprintf(digits, sizeof digits, "%02.10g", number);
    add(words, letter, digits);
}

static void draw_block(struct panel *panel, const struct restart_page *page, struct canvas *canvas,
                       struct rect area)
{
    const struct restart_plan *plan = &page->plan;
    char place[READOUT_SIZE], title[2 * READOUT_SIZE + 40];
    int length;

    readout_place(panel, page->goal.line ? page->goal.program : PROGRAM_NONE, page->goal.line,
                  place);
    if (page->fresh && plan->passes && plan->goal.pass)
        snprintf(title, sizeof title, "START AT %s, pass %u of %u%s", place, plan->goal.pass,
                 plan->passes, plan->more_passes ? " or more" : "");
    else
        snprintf(title, sizeof title, "START AT %s", place);
    area = canvas_box(canvas, area, title);
    for (int row = 0; row < 3; row++) {
        uint32_t number = page->goal.line + (uint32_t)row - 1;
        const char *line = restart_line(page, number, &length);

        if (line && page->goal.line)
            canvas_print(canvas, area.x, area.y + row, area.width,
                         row == 1 ? STYLE_CURSOR : STYLE_TEXT, "%5u %.*s", number, length, line);
    }
    readout_place(panel, page->record.place.program, page->record.place.line, place);
    if (page->record.broken && page->record.place.line)
        canvas_print(canvas, area.x, area.y + 3, area.width,
                     page->edited ? STYLE_CAUTION : STYLE_LABEL, "The last run broke off at %s%s",
                     place, page->edited ? "; edited since: check the line" : "");
}

static void add_modes(const struct panel *panel, const struct plan_run *run, struct words *words)
{
    const struct modal *modal = interp_modal(&run->interp);

    for (int group = 0; group < GROUP_COUNT; group++)
        if (modal->code[group] != CODE_NONE)
            add_number(words, "G", modal->code[group] / 10.0);
    if (modal->extra_work)
        add_number(words, "P", modal->extra_work);
    add_number(words, "F", round(modal->feed / (modal->inch ? MM_PER_INCH : 1) * 1e4) / 1e4);
    add_number(words, "S", modal->constant_surface ? modal->surface_m_per_min : modal->spindle_rpm);
    if (panel_data(panel)->control->kind == MACHINE_LATHE) {
        char tool[READOUT_SIZE];

        snprintf(tool, sizeof tool, "%02u%02u", run->search.tool, modal->offset_number);
        add(words, "T", tool);
        return;
    }
    add_number(words, "T", run->search.tool);
    add_number(words, "H", modal->offset_number);
    add_number(words, "D", modal->radius_number);
}

static bool will_change(const struct restart_plan *plan, struct datum datum)
{
    return (datum.kind != DATUM_STATE || datum.field == STATE_SHIFT) &&
           !run_same_value(data_get(&plan->data, datum), data_get(&plan->arrival.data, datum));
}

static void draw_state(struct panel *panel, const struct restart_plan *plan, struct canvas *canvas,
                       struct rect area)
{
    const struct control *control = plan->data.control;
    struct words words = {0};
    struct datum datum;
    int unseen = 0;

    area = canvas_box(canvas, area, "WILL BE RESTORED");
    add_modes(panel, &plan->arrival, &words);

    int row = canvas_wrap(canvas, area, STYLE_CODE_G, words.text);

    for (size_t i = 0; data_nth(control, i, &datum); i++) {
        char name[KEY_NAME_SIZE], value[KEY_VALUE_SIZE];

        if (!will_change(plan, datum))
            continue;
        key_name(control, key_of(datum), name);
        key_value(&plan->arrival.data, key_of(datum), value);
        if (row < area.height - 1)
            readout_fact(canvas, area, row++, name, *value ? value : "empty");
        else
            unseen++;
    }
    if (unseen)
        canvas_print(canvas, area.x, area.y + area.height - 1, area.width, STYLE_LABEL,
                     "and %d more", unseen);
}

static void add_move(const struct panel *panel, const struct modal *modal, struct point from,
                     const struct op *op, struct words *words)
{
    const struct data *data = panel_data(panel);

    add(words, op->kind == OP_RAPID ? "rapid" : "feed", "");
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        char letter[] = {data_axis_letter(data, axis), '\0'}, length[READOUT_SIZE];
        nm_t travel = op->move.to.axis[axis] - modal->origin.axis[axis];

        readout_length(panel, axis, mm_from_nm(travel * data_axis_scale(data, axis)), length);
        if (op->move.to.axis[axis] != from.axis[axis])
            add(words, letter, length);
    }
}

/* A row for each move, and one for the codes between two moves. Returns how many there are. */
static int list_approach(struct panel *panel, struct restart_page *page, struct words *rows,
                         int most)
{
    const struct plan_run *run = &page->plan.arrival;
    struct approach approach = restart_plan_approach(&page->plan, page->last_axis);
    bool after_move = true;
    struct op op;
    int count = 0;

    for (struct point from = approach.at;
         count < most && approach_next(&approach, &run->search, &run->interp, &op);
         from = approach.at) {
        count += after_move || op_is_move(&op);
        after_move = op_is_move(&op);
        if (after_move)
            add_move(panel, interp_modal(&run->interp), from, &op, &rows[count - 1]);
        else
            add_number(&rows[count - 1],
                       op.kind == OP_M   ? "M"
                       : op.kind == OP_S ? "S"
                                         : "T",
                       op.kind == OP_T ? op.tool : op.code);
    }
    return count;
}

static void draw_approach(struct panel *panel, struct restart_page *page, struct canvas *canvas,
                          struct rect area)
{
    struct words rows[16] = {0};
    int count = page->last_axis == AXIS_MAX ? 0 : list_approach(panel, page, rows, COUNT_OF(rows));

    area = canvas_box(canvas, area, "APPROACH, IN WORK COORDINATES");
    for (int i = 0; i < count && i < area.height; i++)
        canvas_print(canvas, area.x, area.y + i, area.width, STYLE_TEXT, "%2d %s", i + 1,
                     rows[i].text);
}

void restart_draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct restart_page *page = memory;
    const char *obstacle = restart_obstacle(panel, page);
    int left = area.width / 2, height = area.height - BLOCK_ROWS;
    struct rect verdict = {area.x + 1, area.y + BLOCK_ROWS, area.width - 2, height};
    char ready[MESSAGE_SIZE];

    draw_block(panel, page, canvas, (struct rect){area.x, area.y, area.width, BLOCK_ROWS});
    if (page->fresh && page->plan.state == PLAN_READY) {
        draw_state(panel, &page->plan, canvas,
                   (struct rect){area.x, verdict.y, left, height - VERDICT_ROWS});
        draw_approach(panel, page, canvas,
                      (struct rect){area.x + left, verdict.y, area.width - left, height});
        verdict =
            (struct rect){verdict.x, verdict.y + height - VERDICT_ROWS, left - 2, VERDICT_ROWS};
    }
    message_expand(panel, "Check that the way is clear, then press {cycle-start} in AUTO", ready);
    canvas_wrap(canvas, verdict, obstacle ? STYLE_CAUTION : STYLE_GOOD,
                obstacle ? obstacle : ready);
}
