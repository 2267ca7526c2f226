#include "screens/program/desk.h"

#include "core/machine/status.h"
#include "io/session.h"
#include "screens/access.h"
#include "screens/files/dnc.h"
#include "screens/program/pages.h"
#include "screens/program/rules.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static struct document *foreground(struct desk *desk)
{
    return desk->in_called ? &desk->called : &desk->selected;
}

bool desk_in_background(const struct panel *panel)
{
    return panel_page(panel) == &program_background_page;
}

bool desk_is_editing(const struct panel *panel)
{
    const struct status *status = panel_status(panel);

    return desk_in_background(panel) || (status->mode == MODE_EDIT && status->run == RUN_IDLE);
}

struct document *desk_document(const struct panel *panel, struct desk *desk)
{
    return desk_in_background(panel) ? &desk->background : foreground(desk);
}

struct document *desk_running(const struct panel *panel, struct desk *desk)
{
    return panel_status(panel)->mode == MODE_MDI ? &desk->mdi : foreground(desk);
}

static void open_selected(struct panel *panel, struct desk *desk)
{
    desk->selection = panel_program(panel);
    desk->in_called = desk->in_place = desk->listed = false;
    desk->listed_cursor = desk->selection;
    document_close(&desk->called);
    document_open(panel, &desk->selected, desk->selection);
}

void desk_select(struct panel *panel, struct desk *desk, uint32_t number)
{
    dnc_end(panel);
    panel_select_program(panel, number);
    open_selected(panel, desk);
}

void desk_open(struct panel *panel, struct desk *desk, uint32_t number)
{
    if (desk_in_background(panel))
        document_open(panel, &desk->background, number);
    else
        desk_select(panel, desk, number);
}

void desk_rewind(struct desk *desk)
{
    desk->in_called = false;
    document_move(&desk->selected, 0);
}

void desk_clear_mdi(struct panel *panel, struct desk *desk)
{
    if (desk->mdi.text.length > 0)
        document_change(panel, &desk->mdi, (struct range){0, desk->mdi.text.length}, "", 0);
}

bool desk_is_idle(struct panel *panel)
{
    if (panel_status(panel)->run == RUN_IDLE)
        return true;
    panel_refuse(panel, "A program is under way: let it end, or press {reset}");
    return false;
}

bool desk_may_enter_mdi(struct panel *panel)
{
    if (panel_status(panel)->mode == MODE_MDI)
        return desk_is_idle(panel);
    panel_refuse(panel, "Blocks are entered here in MDI mode: press {mode-mdi}");
    return false;
}

struct range desk_mdi_place(const struct desk *desk)
{
    size_t length = desk->mdi.text.length;

    return desk->mdi_spent ? (struct range){0, length} : (struct range){length, 0};
}

bool desk_put_mdi(struct panel *panel, struct desk *desk, struct range range, const char *blocks,
                  size_t length)
{
    if (!desk_may_enter_mdi(panel) || !document_change(panel, &desk->mdi, range, blocks, length))
        return false;
    document_move(&desk->mdi, range.offset);
    desk->mdi_spent = desk->single.ran_last = false;
    return true;
}

/* A program's alarms have a bare number, and the machine's a prefix. */
static bool alarm_bars_editing(const struct panel *panel)
{
    const struct status *status = panel_status(panel);

    for (int i = 0; i < status->alarm_count; i++)
        if (status->alarms[i].code[0] >= '0' && status->alarms[i].code[0] <= '9')
            return data_flag(panel_data(panel), SETTING_ALARM_BARS_EDITING);
    return false;
}

bool desk_may_change_programs(struct panel *panel)
{
    if (!desk_is_editing(panel)) {
        if (desk_is_idle(panel))
            panel_refuse(panel, "Programs are changed in EDIT mode: press {mode-edit}");
        return false;
    }
    if (!data_flag(panel_data(panel), SETTING_PROGRAM_SWITCH)) {
        panel_fault(panel, FAULT_PROGRAM_SWITCH_OFF, "");
        return false;
    }
    if (alarm_bars_editing(panel)) {
        panel_refuse(panel, "Programs are not changed during an alarm: press {reset}");
        return false;
    }
    return access_allows(panel, RIGHT_PROGRAMS);
}

/* The cycle may be inside this program or may call it later, so it must keep the old text. */
static bool release_to_background(struct panel *panel, struct desk *desk, uint32_t number)
{
    if (number == desk->selection || number == foreground(desk)->number) {
        panel_refuse(panel, "%s is in the foreground: here it can only be read",
                     rules_name(panel, number).text);
        return false;
    }
    if (number == desk->called.number)
        document_close(&desk->called);
    if (session_hold_program(panel_session(panel), number))
        return true;
    panel_refuse(panel, "%s", session_error(panel_session(panel)));
    return false;
}

bool desk_may_change_program(struct panel *panel, struct desk *desk, uint32_t number)
{
    desk->listed = false; /* a size will change, and perhaps a title */
    return desk_may_change_programs(panel) && rules_allow_change(panel, number) &&
           (!desk_in_background(panel) || release_to_background(panel, desk, number));
}

static bool has_program(struct panel *panel, const struct document *document)
{
    if (document->number != PROGRAM_NONE)
        return true;
    panel_refuse(panel, "No program is selected: on PRG, type O and its number, then {enter}");
    return false;
}

bool desk_may_read(struct panel *panel, struct desk *desk)
{
    const struct document *document = desk_document(panel, desk);

    return has_program(panel, document) && rules_allow_reading(panel, document->number);
}

bool desk_may_edit(struct panel *panel, struct desk *desk)
{
    return desk_may_change_programs(panel) && desk_may_read(panel, desk) &&
           desk_may_change_program(panel, desk, desk_document(panel, desk)->number);
}

static void load(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    open_selected(panel, desk);
    document_open(panel, &desk->mdi, PROGRAM_MDI);
    desk->mdi_spent = true;
    desk->cycles_ended = panel_status(panel)->cycles_ended;
}

static void unload(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    (void)panel;
    document_close(&desk->selected);
    document_close(&desk->called);
    document_close(&desk->mdi);
    document_close(&desk->background);
    free(desk->clipboard);
    free(desk->programs);
}

static void follow(struct panel *panel, struct desk *desk, struct place place)
{
    struct document *document = &desk->mdi;

    if (place.program == PROGRAM_NONE || place.program == PROGRAM_PROBE ||
        (place.program == PROGRAM_MDI && desk->single.ran_last))
        return;
    if (place.program != PROGRAM_MDI && dnc_is_on(panel))
        return;
    if (place.program != PROGRAM_MDI) {
        desk->in_called = place.program != desk->selected.number;
        document = foreground(desk);
        if (document->number != place.program)
            document_open(panel, document, place.program);
    }
    if (document->cursor != place.offset)
        document_move(document, place.offset);
}

void program_show_block(struct panel *panel, struct place place)
{
    struct desk *desk = panel_memory_of(panel, &program_content_page);

    if (!desk_is_idle(panel) || !rules_allow_reading(panel, place.program))
        return;
    follow(panel, desk, place);
    panel_show(panel, &program_content_page);
}

static bool reset_rewinds(struct panel *panel)
{
    return panel_status(panel)->mode == MODE_EDIT ||
           data_flag(panel_data(panel), SETTING_RESET_ALWAYS_REWINDS);
}

static void end_cycle(struct panel *panel, struct desk *desk, const struct status *status)
{
    bool finished = status->cycle_end == END_DONE || status->cycle_end == END_REWIND;
    bool was_reset = status->cycle_end == END_RESET;

    if (status->main_program == PROGRAM_MDI && desk->single.ran_last)
        return;
    if (status->main_program == PROGRAM_MDI) {
        follow(panel, desk, status->place);
        if ((finished && data_flag(panel_data(panel), SETTING_MDI_ERASE_AFTER_RUN)) ||
            (was_reset && data_flag(panel_data(panel), SETTING_MDI_ERASE_ON_RESET)))
            desk_clear_mdi(panel, desk);
    } else if (status->cycle_end == END_REWIND || (was_reset && reset_rewinds(panel))) {
        desk_rewind(desk);
    } else {
        follow(panel, desk, status->place);
    }
}

/* Said on whatever page is showing, since most do not show the cursor. */
static void warn_of_start(struct panel *panel, struct desk *desk, const struct status *status)
{
    bool ready = status->mode == MODE_AUTO && status->run == RUN_IDLE && status->alarm_count == 0;
    uint32_t line =
        ready && !desk->in_called && !dnc_is_on(panel) ? desk_start_place(desk).line : 1;

    if (line > 1 && !desk->warned)
        panel_say(panel,
                  "{cycle-start} starts at line %u. For the top: {mode-edit}, {reset}. RESTART is "
                  "{restart}",
                  line);
    desk->warned = line > 1;
}

struct place program_cursor_place(struct panel *panel)
{
    return desk_start_place(panel_memory_of(panel, &program_content_page));
}

bool program_warns_of_start(struct panel *panel)
{
    return ((struct desk *)panel_memory_of(panel, &program_content_page))->warned;
}

static void update(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    const struct status *status = panel_status(panel);

    if (desk->selection != panel_program(panel))
        open_selected(panel, desk);
    if (!desk_is_editing(panel))
        desk->in_place = false;
    if (desk_in_background(panel) && document_is_stale(panel, &desk->background))
        document_open(panel, &desk->background, desk->background.number);
    if (status->cycles_ended != desk->cycles_ended) {
        desk->cycles_ended = status->cycles_ended;
        if (status->main_program != PROGRAM_PROBE)
            end_cycle(panel, desk, status);
    }
    if (status->run != RUN_IDLE)
        follow(panel, desk, status->place);
    else
        document_refresh(panel, foreground(desk));
    warn_of_start(panel, desk, status);
}

static void reset(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    const struct status *status = panel_status(panel);

    desk->in_place = false;
    desk->mdi_spent = true;
    desk->single.typed[0] = '\0';
    if (status->run != RUN_IDLE)
        return;
    if (reset_rewinds(panel))
        desk_rewind(desk);
    if (data_flag(panel_data(panel), SETTING_MDI_ERASE_ON_RESET))
        desk_clear_mdi(panel, desk);
}

/* Typing a program leaves the cursor past its last block, and there it stands for the top. */
struct place desk_start_place(struct desk *desk)
{
    struct document *document = &desk->selected;
    struct buffer *text = &document->text;
    struct buffer_line line = document_line(document);

    while (line.offset < text->length && words_skip_blanks(line, 0) == line.length)
        line = buffer_line_at(text, buffer_after(text, line));
    if (line.offset == 0 || line.offset == text->length)
        return (struct place){document->number, 0, 1};
    return (struct place){document->number, (uint32_t)line.offset,
                          (uint32_t)buffer_line_number(text, line.offset)};
}

static bool give_mdi(struct panel *panel, const char *text, size_t length)
{
    if (session_give_text(panel_session(panel), PROGRAM_MDI, text, length))
        return true;
    panel_refuse(panel, "%s", session_error(panel_session(panel)));
    return false;
}

static bool start_single_block(struct panel *panel, struct desk *desk)
{
    char text[ENTRY_SIZE + 1];

    if (!give_mdi(panel, text, (size_t)snprintf(text, sizeof text, "%s\n", desk->single.typed)))
        return false;
    memcpy(desk->single.running, desk->single.typed, ENTRY_SIZE);
    desk->single.typed[0] = '\0';
    desk->single.ran_last = true;
    return true;
}

static bool start_mdi(struct panel *panel, struct desk *desk, struct place *place)
{
    struct document *mdi = &desk->mdi;
    char text[DOCUMENT_MDI_SIZE];

    *place = (struct place){PROGRAM_MDI, 0, 1};
    if (*desk->single.typed)
        return start_single_block(panel, desk);
    /* A second CYCLE START after a single block must not run a text that is out of sight. */
    if (mdi->text.length == 0 || desk->single.ran_last || rules_habit(panel, HABIT_ONE_BLOCK_MDI) ||
        panel_page(panel) == &program_modal_page) {
        panel_refuse(panel, "There is no MDI block: press {program}, type one, then {enter}");
        return false;
    }
    buffer_read(&mdi->text, 0, mdi->text.length, text);
    /* The board runs an MDI text from its top, and the cursor follows it by offsets. */
    if (data_flag(panel_data(panel), SETTING_MDI_FROM_CURSOR))
        for (size_t i = 0, end = document_line(mdi).offset; i < end; i++)
            text[i] = text[i] == '\n' ? '\n' : ' ';
    if (!give_mdi(panel, text, mdi->text.length))
        return false;
    desk->mdi_spent = true;
    return true;
}

static bool start_auto(struct panel *panel, struct desk *desk, struct place *place)
{
    /* The way back from a subprogram ended with its cycle, and we do not guess at it. */
    if (desk->in_called) {
        desk_rewind(desk);
        panel_refuse(panel, "Cannot start in a subprogram. {cycle-start} now runs %s from its top",
                     rules_name(panel, desk->selected.number).text);
        return false;
    }
    if (document_refresh(panel, &desk->selected) || !has_program(panel, &desk->selected))
        return false;
    document_refresh(panel, &desk->called);
    *place = desk_start_place(desk);
    if (place->line > 1)
        panel_say(panel, "Starting at the cursor, line %u", place->line);
    return true;
}

static bool start(struct panel *panel, void *memory, struct place *place)
{
    struct desk *desk = memory;

    /* Otherwise an older text or program would run in place of the one being typed. */
    if (*panel_entry(panel) && !desk->finding) {
        panel_refuse(panel, "What you typed is not entered: press {enter} or {cancel} first");
        return false;
    }
    if (panel_status(panel)->mode == MODE_MDI)
        return start_mdi(panel, desk, place);
    return dnc_is_on(panel) ? dnc_start(panel, place) : start_auto(panel, desk, place);
}

const struct page_memory desk_memory = {
    .size = sizeof(struct desk),
    .open = load,
    .close = unload,
    .update = update,
    .reset = reset,
    .reload = load,
    .start = start,
};
