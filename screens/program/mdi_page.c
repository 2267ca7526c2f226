/* PRG MDI: a few blocks to run at once, beside the modal state. */
#include "core/machine/status.h"
#include "screens/program/cursor.h"
#include "screens/program/desk.h"
#include "screens/program/listing.h"
#include "screens/program/pages.h"
#include "screens/program/typing.h"
#include "screens/readout.h"

#include <stdio.h>
#include <string.h>

enum { MODAL_WIDTH = 28 };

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
    listing_draw(canvas, inside, mdi, &mdi->top,
                 empty ? LISTING_NO_CURSOR : listing_block_cursor(panel, mdi));
    if (!empty && panel_status(panel)->run == RUN_IDLE)
        canvas_text(canvas, inside.x, inside.y + inside.height, inside.width, STYLE_LABEL,
                    desk->mdi_spent ? " A new block replaces this text "
                                    : " All blocks run, from the first ");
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

static bool may_change(struct panel *panel)
{
    if (panel_status(panel)->mode == MODE_MDI)
        return desk_is_idle(panel);
    panel_refuse(panel, "Blocks are entered here in MDI mode: press {mode-mdi}");
    return false;
}

/* Puts the typed block in place of `range`, and the cursor on it. */
static void put_block(struct panel *panel, struct desk *desk, struct range range)
{
    char typed[ENTRY_SIZE];
    char block[ENTRY_SIZE + 1];

    typing_copy(panel, typed);
    snprintf(block, sizeof block, "%s\n", typed);
    if (!*typed || !may_change(panel) || !typing_is_whole(panel) ||
        !document_change(panel, &desk->mdi, range, block, strlen(block)))
        return;
    document_move(&desk->mdi, range.offset);
    desk->mdi_spent = false;
    panel_set_entry(panel, "");
}

/* A block that has run must not run again just because another was typed after it. */
static void add_block(struct panel *panel, struct desk *desk)
{
    size_t length = desk->mdi.text.length;

    put_block(panel, desk, desk->mdi_spent ? (struct range){0, length} : (struct range){length, 0});
}

/* With nothing typed, it brings the cursor's block into the entry line to be changed. */
static void alter_block(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    struct line line = document_line(&desk->mdi);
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

    if (may_change(panel) && mdi->text.length > 0)
        document_change(panel, mdi, document_block(mdi), "", 0);
    keep_cursor_on_a_block(mdi);
}

static void clear(struct panel *panel, void *memory)
{
    if (may_change(panel))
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
        add_block(panel, desk);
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
    .hint = hint,
    .soft_keys = soft_keys,
};
