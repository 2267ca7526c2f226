#include "screens/program/desk.h"

#include "core/machine/status.h"
#include "io/session.h"
#include "screens/program/words.h"

#include <stdlib.h>

struct document *desk_document(struct desk *desk)
{
    return desk->in_called ? &desk->called : &desk->selected;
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
    panel_select_program(panel, number);
    open_selected(panel, desk);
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

bool desk_may_change_programs(struct panel *panel)
{
    if (!desk_is_idle(panel))
        return false;
    if (panel_status(panel)->mode != MODE_EDIT) {
        panel_refuse(panel, "Programs are changed in EDIT mode: press {mode-edit}");
        return false;
    }
    if (!data_flag(panel_data(panel), SETTING_PROGRAM_SWITCH)) {
        panel_fault(panel, FAULT_PROGRAM_SWITCH_OFF, "");
        return false;
    }
    return true;
}

bool desk_has_program(struct panel *panel, struct desk *desk)
{
    if (desk_document(desk)->number != PROGRAM_NONE)
        return true;
    panel_refuse(panel, "No program is selected: on PRG, type O and its number, then {enter}");
    return false;
}

bool desk_may_edit(struct panel *panel, struct desk *desk)
{
    desk->listed = false; /* the edit will change a size, and perhaps a title */
    return desk_may_change_programs(panel) && desk_has_program(panel, desk);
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
    free(desk->clipboard);
    free(desk->programs);
}

static void follow(struct panel *panel, struct desk *desk, struct place place)
{
    struct document *document = &desk->mdi;

    if (place.program == PROGRAM_NONE)
        return;
    if (place.program != PROGRAM_MDI) {
        desk->in_called = place.program != desk->selected.number;
        document = desk_document(desk);
        if (document->number != place.program)
            document_open(panel, document, place.program);
    }
    if (document->cursor != place.offset)
        document_move(document, place.offset);
}

static void end_cycle(struct panel *panel, struct desk *desk, const struct status *status)
{
    bool finished = status->cycle_end == END_DONE || status->cycle_end == END_REWIND;
    bool was_reset = status->cycle_end == END_RESET;

    if (status->main_program == PROGRAM_MDI) {
        follow(panel, desk, status->place);
        if ((finished && data_flag(panel_data(panel), SETTING_MDI_ERASE_AFTER_RUN)) ||
            (was_reset && data_flag(panel_data(panel), SETTING_MDI_ERASE_ON_RESET)))
            desk_clear_mdi(panel, desk);
    } else if (status->cycle_end == END_REWIND || (was_reset && status->mode == MODE_EDIT)) {
        desk_rewind(desk);
    } else {
        follow(panel, desk, status->place);
    }
}

/* Said on whatever page is showing, since most do not show the cursor. */
static void warn_of_start(struct panel *panel, struct desk *desk, const struct status *status)
{
    bool ready = status->mode == MODE_AUTO && status->run == RUN_IDLE && status->alarm_count == 0;
    uint32_t line = ready && !desk->in_called ? desk_start_place(desk).line : 1;

    if (line > 1 && !desk->warned)
        panel_say(panel, "{cycle-start} starts at line %u. For the top: {mode-edit}, {reset}",
                  line);
    desk->warned = line > 1;
}

static void update(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    const struct status *status = panel_status(panel);

    if (desk->selection != panel_program(panel))
        open_selected(panel, desk);
    if (status->mode != MODE_EDIT)
        desk->in_place = false;
    if (status->cycles_ended != desk->cycles_ended) {
        desk->cycles_ended = status->cycles_ended;
        end_cycle(panel, desk, status);
    }
    if (status->run != RUN_IDLE)
        follow(panel, desk, status->place);
    else
        document_refresh(panel, desk_document(desk));
    warn_of_start(panel, desk, status);
}

static void reset(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    const struct status *status = panel_status(panel);

    desk->in_place = false;
    desk->mdi_spent = true;
    if (status->run != RUN_IDLE)
        return;
    if (status->mode == MODE_EDIT)
        desk_rewind(desk);
    if (data_flag(panel_data(panel), SETTING_MDI_ERASE_ON_RESET))
        desk_clear_mdi(panel, desk);
}

/* Typing a program leaves the cursor past its last block, and there it stands for the top. */
struct place desk_start_place(struct desk *desk)
{
    struct document *document = &desk->selected;
    struct buffer *text = &document->text;
    struct line line = document_line(document);

    while (line.offset < text->length && words_skip_blanks(line, 0) == line.length)
        line = buffer_line_at(text, buffer_after(text, line));
    if (line.offset == 0 || line.offset == text->length)
        return (struct place){document->number, 0, 1};
    return (struct place){document->number, (uint32_t)line.offset,
                          (uint32_t)buffer_line_number(text, line.offset)};
}

static bool start_mdi(struct panel *panel, struct desk *desk, struct place *place)
{
    char text[DOCUMENT_MDI_SIZE];
    size_t length = desk->mdi.text.length;

    if (length == 0) {
        panel_refuse(panel, "There is no MDI block: press {program}, type one, then {enter}");
        return false;
    }
    buffer_read(&desk->mdi.text, 0, length, text);
    if (!session_give_text(panel_session(panel), PROGRAM_MDI, text, length)) {
        panel_refuse(panel, "%s", session_error(panel_session(panel)));
        return false;
    }
    desk->mdi_spent = true;
    *place = (struct place){PROGRAM_MDI, 0, 1};
    return true;
}

static bool start_auto(struct panel *panel, struct desk *desk, struct place *place)
{
    /* The way back from a subprogram ended with its cycle, and we do not guess at it. */
    if (desk->in_called) {
        desk_rewind(desk);
        panel_refuse(panel,
                     "Cannot start in a subprogram. {cycle-start} now runs O%04u from its top",
                     desk->selected.number);
        return false;
    }
    if (document_refresh(panel, &desk->selected) || !desk_has_program(panel, desk))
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
    return start_auto(panel, desk, place);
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
