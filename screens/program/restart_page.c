/* RESTART: picks a block and its pass, keeps a plan for it, and hands that over at CYCLE START. */
#include "db/programs.h"
#include "io/session.h"
#include "screens/program/pages.h"
#include "screens/program/restart.h"
#include "screens/readout.h"

#include <stdlib.h>
#include <string.h>

enum { SLICE_STEPS = 200 };

static bool is_showing(const struct panel *panel)
{
    return panel_page(panel)->draw == restart_draw;
}

static bool has_broken_run(struct panel *panel, struct restart_page *page)
{
    return session_broken_run(panel_session(panel), panel_program(panel), &page->record) &&
           page->record.place.line;
}

static void read_text(struct panel *panel, struct restart_page *page, uint32_t program)
{
    free(page->text);
    if (db_program_get(panel_db(panel), program, &page->text, &page->length) != DB_OK)
        page->text = NULL;
}

const char *restart_line(const struct restart_page *page, uint32_t number, int *length)
{
    const char *line = page->text;

    for (uint32_t i = 1; line && i <= number; i++) {
        const char *end = memchr(line, '\n', page->length - (size_t)(line - page->text));

        if (end && i == number) {
            *length = (int)(end - line);
            return line;
        }
        line = end ? end + 1 : NULL;
    }
    return NULL;
}

static void aim(struct panel *panel, struct restart_page *page, struct place place, uint32_t pass)
{
    bool lathe = panel_data(panel)->control->kind == MACHINE_LATHE;

    page->goal = (struct plan_goal){panel_program(panel), place.program, place.line, pass};
    page->last_axis = lathe ? AXIS_MAX : AXIS_Z;
    page->fresh = false;
    read_text(panel, page, place.program);
}

static void aim_at_cursor(struct panel *panel, void *memory)
{
    aim(panel, memory, program_cursor_place(panel), 0);
}

static void aim_at_break(struct panel *panel, void *memory)
{
    struct restart_page *page = memory;

    if (has_broken_run(panel, page))
        aim(panel, page, page->record.place, 0);
    else
        panel_refuse(panel, "This program has no broken run on record");
}

static bool machine_has_changed(const struct panel *panel, const struct restart_page *page)
{
    const struct status *now = panel_status(panel), *then = &page->plan.status;
    /* By their bytes, since an empty variable is a NAN. */
    const void *data = panel_data(panel), *planned = &page->data;

    return memcmp(data, planned, sizeof page->data) != 0 ||
           !point_equal(&now->machine, &then->machine) || now->referenced != then->referenced ||
           memcmp(now->modal.code, then->modal.code, sizeof now->modal.code) != 0 ||
           now->tool != then->tool || now->spindle_direction != then->spindle_direction ||
           now->chuck_clamped != then->chuck_clamped ||
           now->tailstock_forward != then->tailstock_forward ||
           now->cycles_ended != then->cycles_ended;
}

static bool is_idle(const struct panel *panel)
{
    return panel_status(panel)->run == RUN_IDLE && !panel_status(panel)->moving;
}

static void replan(struct panel *panel, struct restart_page *page)
{
    bool broken = session_broken_run(panel_session(panel), panel_program(panel), &page->record);
    struct db_program program = {0};

    db_program_find(panel_db(panel), page->record.place.program, &program);
    page->edited = broken && (uint32_t)program.revision != page->record.revision;
    memcpy(&page->data, panel_data(panel), sizeof page->data);
    restart_plan_start(&page->plan, page->goal, &page->data, panel_status(panel),
                       broken ? &page->record : NULL, db_program_source(panel_db(panel)));
    page->fresh = true;
}

static bool work(struct panel *panel, void *memory)
{
    struct restart_page *page = memory;

    if (!is_showing(panel) || !is_idle(panel) || panel_program(panel) == PROGRAM_NONE)
        return false;
    if (!page->goal.line || page->goal.main_program != panel_program(panel)) {
        aim_at_cursor(panel, page);
        if (has_broken_run(panel, page))
            aim_at_break(panel, page);
    }
    if (!page->fresh || machine_has_changed(panel, page))
        replan(panel, page);
    return restart_plan_advance(&page->plan, SLICE_STEPS);
}

/* Where the cursor stands below the top, the desk has a warning of its own. */
static void offer(struct panel *panel, struct restart_page *page)
{
    const struct status *status = panel_status(panel);
    char place[READOUT_SIZE];

    if (status->mode != MODE_AUTO || status->run != RUN_IDLE || status->alarm_count)
        return;
    page->offer_due = false;
    if (is_showing(panel) || program_warns_of_start(panel) || !has_broken_run(panel, page))
        return;
    readout_place(panel, page->record.place.program, page->record.place.line, place);
    panel_say(panel, "The last run broke off at %s. To go on, press {restart}", place);
}

static void update(struct panel *panel, void *memory)
{
    struct restart_page *page = memory;

    if (panel_status(panel)->cycles_ended != page->cycles_ended) {
        page->cycles_ended = panel_status(panel)->cycles_ended;
        page->offer_due = true;
        page->fresh = false;
        page->goal.line = panel_status(panel)->ops ? 0 : page->goal.line;
    }
    if (page->offer_due)
        offer(panel, page);
}

static void open_page(struct panel *panel, void *memory)
{
    struct restart_page *page = memory;

    page->cycles_ended = panel_status(panel)->cycles_ended;
    page->offer_due = true;
}

static void close_page(struct panel *panel, void *memory)
{
    (void)panel;
    free(((struct restart_page *)memory)->text);
}

static void leave(struct panel *panel, void *memory)
{
    struct restart_page *page = memory;

    (void)panel;
    page->goal.line = 0;
    page->fresh = false;
}

const char *restart_obstacle(struct panel *panel, struct restart_page *page)
{
    if (panel_program(panel) == PROGRAM_NONE)
        return "Select a program first";
    if (!is_idle(panel))
        return "The machine is at work";
    if (!page->fresh || machine_has_changed(panel, page) || page->plan.state < PLAN_READY)
        return "Searching...";
    if (page->plan.state == PLAN_REFUSED)
        return page->plan.reason;
    if (page->last_axis == AXIS_MAX)
        return "Say where the tool works: OUTSIDE comes in along X, and BORE along Z";
    return restart_plan_obstacle(&page->plan, page->last_axis);
}

static bool claims_start(struct panel *panel, void *memory)
{
    (void)memory;
    return is_showing(panel) && panel_status(panel)->mode == MODE_AUTO;
}

static bool start(struct panel *panel, void *memory, struct place *place)
{
    struct restart_page *page = memory;
    const char *obstacle = *panel_entry(panel)
                               ? "What you typed is not entered: press {enter} or {cancel} first"
                               : restart_obstacle(panel, page);
    size_t length;

    if (obstacle) {
        char expanded[MESSAGE_SIZE];

        message_expand(panel, obstacle, expanded);
        panel_refuse(panel, "Not started. %s", expanded);
        return false;
    }

    char *text = restart_plan_text(&page->plan, page->last_axis, &length);
    bool given =
        text && session_give_restart(panel_session(panel), page->goal.main_program, text, length);

    free(text);
    if (!given)
        panel_refuse(panel, "Not started: out of memory");
    *place = (struct place){PROGRAM_RESTART, 0, 1};
    return given;
}

/* The first line that opens with that N, or 0. */
static uint32_t line_of_label(const struct restart_page *page, uint32_t label)
{
    const char *line = page->text;

    for (uint32_t number = 1; line; number++) {
        const char *end = memchr(line, '\n', page->length - (size_t)(line - page->text));
        const char *word = end ? line + strspn(line, " \t/") : "";

        if ((*word == 'N' || *word == 'n') && word[1] >= '0' && word[1] <= '9' &&
            strtoul(word + 1, NULL, 10) == label)
            return number;
        line = end ? end + 1 : NULL;
    }
    return 0;
}

/* Takes "O12 N30 P2" or any part of it, with L for a line. False if it is none of that. */
static bool read_entry(const char *entry, uint32_t values[4])
{
    static const char letters[] = "ONLP";

    while (*(entry += strspn(entry, " "))) {
        const char *letter = strchr(letters, *entry++);
        size_t digits = strspn(entry, "0123456789");

        if (!letter || digits < 1 || digits > 9)
            return false;
        values[letter - letters] = (uint32_t)strtoul(entry, NULL, 10);
        entry += digits;
    }
    return true;
}

static void take_entry(struct panel *panel, struct restart_page *page)
{
    enum { PROGRAM, LABEL, LINE, PASS, NOT_GIVEN = INT32_MAX };
    uint32_t given[] = {NOT_GIVEN, NOT_GIVEN, NOT_GIVEN, NOT_GIVEN};
    struct place place = {page->goal.program, 0, page->goal.line};
    int length;

    if (!read_entry(panel_entry(panel), given) || !given[PASS]) {
        panel_refuse(panel, "Type N30, L12 for a line, O1002 for a subprogram, P2 for a pass");
        return;
    }
    if (given[PROGRAM] != NOT_GIVEN)
        place = (struct place){given[PROGRAM], 0, 1};
    read_text(panel, page, place.program);
    place.line = given[LABEL] != NOT_GIVEN  ? line_of_label(page, given[LABEL])
                 : given[LINE] != NOT_GIVEN ? given[LINE]
                                            : place.line;
    if (!restart_line(page, place.line, &length)) {
        panel_refuse(panel, page->text ? "There is no such block" : "There is no such program");
        read_text(panel, page, page->goal.program);
        return;
    }
    aim(panel, page, place, given[PASS] == NOT_GIVEN ? 0 : given[PASS]);
    panel_set_entry(panel, "");
}

static bool key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct restart_page *page = memory;
    struct place place = {page->goal.program, 0, page->goal.line};
    uint32_t pass = page->goal.pass ? page->goal.pass : page->plan.goal.pass;
    int length;

    if (stroke.key == PK_INPUT) {
        take_entry(panel, page);
    } else if (stroke.key == PK_UP || stroke.key == PK_DOWN) {
        place.line = stroke.key == PK_UP ? place.line - 1 : place.line + 1;
        if (restart_line(page, place.line, &length))
            aim(panel, page, place, 0);
    } else if (stroke.key == PK_LEFT || stroke.key == PK_RIGHT) {
        aim(panel, page, place, stroke.key == PK_RIGHT ? pass + 1 : pass > 1 ? pass - 1 : 1);
    } else {
        return false;
    }
    return true;
}

static void choose_outside(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct restart_page *)memory)->last_axis = AXIS_X;
}

static void choose_bore(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct restart_page *)memory)->last_axis = AXIS_Z;
}

static void forget(struct panel *panel, void *memory)
{
    ((struct restart_page *)memory)->fresh = false;
    if (!session_forget_run(panel_session(panel), panel_program(panel)))
        panel_refuse(panel, "%s", session_error(panel_session(panel)));
}

static void ask_to_forget(struct panel *panel, void *memory)
{
    if (!is_idle(panel))
        panel_refuse(panel, "%s", refusal_text(REFUSAL_IN_CYCLE));
    else if (session_broken_run(panel_session(panel), panel_program(panel),
                                &((struct restart_page *)memory)->record))
        panel_ask(panel, forget,
                  "Forget the broken run? What it added to data will be added again");
    else
        panel_refuse(panel, "This program has no broken run on record");
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "{up} {down} block, {left} {right} pass, or type O1002 N30 P2 (L12: a line)";
}

static const struct page_memory restart_memory = {
    .size = sizeof(struct restart_page),
    .open = open_page,
    .close = close_page,
    .update = update,
    .reload = leave,
    .work = work,
    .start = start,
    .claims_start = claims_start,
};

/* A mill always comes in along Z, and has no use for the first two. */
static const struct soft_key soft_keys[] = {
    {"OUTSIDE", choose_outside}, {"BORE", choose_bore},     {"BROKEN", aim_at_break},
    {"CURSOR", aim_at_cursor},   {"FORGET", ask_to_forget}, {0},
};

const struct page program_restart_page = {
    .memory = &restart_memory,
    .entry = ENTRY_WORDS,
    .draw = restart_draw,
    .key = key,
    .leave = leave,
    .hint = hint,
    .soft_keys = soft_keys,
};

const struct page program_mill_restart_page = {
    .memory = &restart_memory,
    .entry = ENTRY_WORDS,
    .draw = restart_draw,
    .key = key,
    .leave = leave,
    .hint = hint,
    .soft_keys = soft_keys + 2,
    .more_fills_row = true,
};
