/* PRG MDI: a few blocks to run at once, beside the modal state. */
#include "core/machine/status.h"
#include "screens/program/cursor.h"
#include "screens/program/desk.h"
#include "screens/program/listing.h"
#include "screens/program/pages.h"
#include "screens/program/paste.h"
#include "screens/program/typing.h"
#include "screens/readout.h"

#include <stdio.h>
#include <string.h>

enum { MODAL_WIDTH = 28 };

static const char *start_note(struct panel *panel, const struct desk *desk)
{
    if (data_flag(panel_data(panel), SETTING_MDI_FROM_CURSOR))
        return " The text runs from the marked block ";
    return desk->mdi_spent ? " A new block replaces this text "
                           : " All blocks run, from the first ";
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct desk *desk = memory;
    struct document *mdi = &desk->mdi;
    struct rect left = {area.x, area.y, area.width - MODAL_WIDTH, area.height};
    struct rect right = {area.x + left.width, area.y, MODAL_WIDTH, area.height};
    struct rect inside = canvas_box(canvas, left, panel_title(panel));
    bool empty = mdi->text.length == 0;

    readout_modal(panel, canvas, canvas_box(canvas, right, "MODAL"));
    mdi->rows = inside.height;
    listing_draw(panel, canvas, inside, mdi, &mdi->top,
                 empty ? LISTING_NO_CURSOR : listing_block_cursor(panel, mdi));
    if (panel_status(panel)->run != RUN_IDLE)
        return;
    desk->single.ran_last = false;

    struct rect edge = {inside.x, inside.y + inside.height, inside.width, 1};

    if (*desk->single.typed)
        canvas_line(canvas, edge, STYLE_CAUTION, " The block on CUR/MOD runs in place of this ");
    else if (!listing_draw_present_fault(panel, canvas, edge, mdi) && !empty)
        canvas_line(canvas, edge, STYLE_LABEL, start_note(panel, desk));
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct desk *desk = memory;

    if (panel_status(panel)->mode != MODE_MDI)
        return "Press {mode-mdi} to type and run blocks here";
    if (panel_status(panel)->run != RUN_IDLE)
        return "The cursor follows the running block";
    if (desk->mdi.text.length == 0)
        return "Type a block, then {enter}; {cycle-start} runs it";
    return "{cycle-start} runs this text; or type a block, then {enter}";
}

/* Puts the typed block in place of `range`, and the cursor on it. */
static void put_block(struct panel *panel, struct desk *desk, struct range range)
{
    char typed[ENTRY_SIZE];
    char block[ENTRY_SIZE + 1];

    typing_copy(panel, typed);
    snprintf(block, sizeof block, "%s\n", typed);
    if (*typed && typing_is_whole(panel) && desk_put_mdi(panel, desk, range, block, strlen(block)))
        panel_set_entry(panel, "");
}

/* With nothing typed, it brings the cursor's block into the entry line to be changed. */
static void alter_block(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    struct buffer_line line = document_line(&desk->mdi);
    char text[ENTRY_SIZE];

    if (*panel_entry(panel)) {
        put_block(panel, desk, document_block(&desk->mdi));
        return;
    }
    snprintf(text, sizeof text, "%.*s", (int)line.length, line.bytes);
    panel_set_entry(panel, text);
    panel_say(panel, "{alter} puts what is typed in place of the marked block");
}

static void keep_cursor_on_a_block(struct document *mdi)
{
    if (mdi->cursor == mdi->text.length)
        document_move(mdi, buffer_step_lines(&mdi->text, mdi->cursor, -1));
}

static void delete_block(struct panel *panel, void *memory)
{
    struct document *mdi = &((struct desk *)memory)->mdi;

    if (desk_may_enter_mdi(panel) && mdi->text.length > 0)
        document_change(panel, mdi, document_block(mdi), "", 0);
    keep_cursor_on_a_block(mdi);
}

static void clear(struct panel *panel, void *memory)
{
    if (desk_may_enter_mdi(panel))
        desk_clear_mdi(panel, memory);
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct desk *desk = memory;

    desk->finding = false;
    stroke = typing_key(stroke, panel_entry(panel), strlen(panel_entry(panel)));
    if (stroke.key == PK_CHARACTER)
        typing_add(panel, stroke.character);
    else if (stroke.key == PK_EOB || stroke.key == PK_INPUT || stroke.key == PK_INSERT)
        put_block(panel, desk, desk_mdi_place(desk));
    else if (stroke.key == PK_ALTER)
        alter_block(panel, desk);
    else if (stroke.key == PK_DELETE)
        delete_block(panel, desk);
    else if (cursor_move(&desk->mdi, stroke.key))
        keep_cursor_on_a_block(&desk->mdi);
    else
        return false;
    return true;
}

static const struct soft_key soft_keys[] = {
    {"ALTER", alter_block},
    {"DEL BLK", delete_block},
    {"CLEAR", clear},
    {NULL, NULL},
};

const struct page program_mdi_page = {
    .memory = &desk_memory,
    .entry = ENTRY_TEXT,
    .draw = draw,
    .key = take_key,
    .paste = paste_into_mdi,
    .hint = hint,
    .soft_keys = soft_keys,
};
