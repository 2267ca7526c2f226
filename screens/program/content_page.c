/* PRG CONTENT: the editor in EDIT mode, and the running program in the other modes. */
#include "core/machine/status.h"
#include "screens/program/cursor.h"
#include "screens/program/edit.h"
#include "screens/program/listing.h"
#include "screens/program/manage.h"
#include "screens/program/pages.h"
#include "screens/program/typing.h"

#include <stdio.h>
#include <string.h>

enum { CAPTION_SIZE = 120 };

static bool is_editing(struct panel *panel)
{
    return panel_status(panel)->mode == MODE_EDIT && panel_status(panel)->run == RUN_IDLE;
}

static bool is_line_number(const char *typed)
{
    return *typed && !typed[strspn(typed, "0123456789")];
}

/* What the cursor's place means for CYCLE START. */
static void draw_start(struct desk *desk, struct canvas *canvas, int end_x, int y)
{
    uint32_t line = desk_start_place(desk).line;
    char text[CAPTION_SIZE];

    if (desk->in_called)
        snprintf(text, sizeof text, " REWIND returns to O%04u ", desk->selection);
    else if (line > 1)
        snprintf(text, sizeof text, " AUTO starts at line %u, not at the top ", line);
    else
        snprintf(text, sizeof text, " AUTO starts at the top ");
    canvas_text_right(canvas, end_x, y, desk->in_called || line > 1 ? STYLE_CAUTION : STYLE_GOOD,
                      text);
}

static void draw_position(struct document *document, struct canvas *canvas, int end_x, int y)
{
    size_t line = buffer_line_number(&document->text, document->cursor);
    char text[CAPTION_SIZE];

    if (document->cursor == document->text.length)
        snprintf(text, sizeof text, " End, after line %zu ", document->text.line_ends);
    else
        snprintf(text, sizeof text, " Line %zu of %zu ", line, document->text.line_ends);
    canvas_text_right(canvas, end_x, y, STYLE_LABEL, text);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct desk *desk = memory;
    struct document *document = desk_document(desk);
    enum listing_cursor cursor = listing_block_cursor(panel, document);
    char title[CAPTION_SIZE];

    if (desk->in_called)
        snprintf(title, sizeof title, "%s: subprogram O%04u", panel_title(panel), document->number);
    else
        snprintf(title, sizeof title, "%s", panel_title(panel));

    struct rect inside = canvas_box(canvas, area, title);
    int end_x = inside.x + inside.width;
    int bottom = inside.y + inside.height;

    if (document->number == PROGRAM_NONE) {
        canvas_text(canvas, inside.x, inside.y, inside.width, STYLE_FAINT,
                    "No program is selected");
        return;
    }
    if (is_editing(panel))
        cursor = desk->in_place ? LISTING_CARET : LISTING_CHARACTER;
    if (desk->in_place)
        canvas_text(canvas, inside.x, bottom, inside.width, STYLE_LIT_YELLOW, " INS ");
    if (panel_status(panel)->run == RUN_IDLE)
        draw_start(desk, canvas, end_x, area.y);
    document->rows = inside.height;
    listing_draw(canvas, inside, document, &document->top, cursor);
    draw_position(document, canvas, end_x, bottom);
}

void program_draw_running(struct panel *panel, struct canvas *canvas, struct rect inside)
{
    struct desk *desk = panel_memory_of(panel, &program_content_page);
    bool mdi = panel_status(panel)->mode == MODE_MDI;
    struct document *document = mdi ? &desk->mdi : desk_document(desk);
    size_t top = buffer_step_lines(&document->text, document->cursor, -(inside.height / 3));

    document->browsing = false;
    if (document->text.length > 0)
        listing_draw(canvas, inside, document, &top, listing_block_cursor(panel, document));
    else
        canvas_text(canvas, inside.x, inside.y, inside.width, STYLE_FAINT,
                    mdi ? "No MDI block is entered" : "No program is selected");
}

static const char *hint(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    if (panel_status(panel)->run != RUN_IDLE)
        return "The cursor follows the running block";
    if (desk_document(desk)->number == PROGRAM_NONE)
        return is_editing(panel)
                   ? "Type O and a number, then {enter}, to create or open a program"
                   : "O, a number and {enter} selects a program; {mode-edit} to write one";
    if (panel_status(panel)->mode == MODE_AUTO)
        return "{cycle-start} runs  O, a number and {enter} selects  {mode-edit} edits";
    if (!is_editing(panel))
        return "{mode-auto} to run this program, {mode-edit} to edit it";
    if (!data_flag(panel_data(panel), SETTING_PROGRAM_SWITCH))
        return "The program switch is off: {setting} to turn it on";
    if (desk->in_place)
        return "Typing goes straight into the text until {insert}";
    return "Type a block, then {enter}.  {insert} types in place  {reset} rewinds";
}

/* The cursor says where a cycle starts, so outside the editor nothing but REWIND moves it. */
static bool may_move(struct panel *panel, struct desk *desk)
{
    if (!desk_is_idle(panel) || !desk_has_program(panel, desk))
        return false;
    if (!is_editing(panel))
        panel_refuse(panel, "The cursor is moved in EDIT mode: press {mode-edit}");
    return is_editing(panel);
}

/* Types a character, and says what the keys would now do with the entry line. */
static void type(struct panel *panel, uint32_t character)
{
    const char *typed = panel_entry(panel);

    if (!typing_add(panel, character) || !is_editing(panel))
        return;
    if (typed[0] == 'O')
        panel_say(
            panel,
            "{enter}: open or create  {change}: copy to  {alter}: rename to  {delete}: delete");
    else if (is_line_number(typed))
        panel_say(
            panel,
            "{enter}: go to line  {insert}: insert  {alter}: replace character  {down}: find");
    else if (typed[0] == 'N' && (!typed[1] || is_line_number(typed + 1)))
        panel_say(panel,
                  "{enter}: new block  {delete}: delete to it  {output}: copy to it  {down}: find");
    else
        panel_say(
            panel,
            "{enter}: new block  {insert}: into this block  {alter}: replace word  {down}: find");
}

static void find(struct panel *panel, struct desk *desk, const char *wanted, int step)
{
    panel_say(panel, "{down}: next  {up}: previous  {enter}: done");
    desk->finding = may_move(panel, desk) && cursor_find(panel, desk_document(desk), wanted, step);
    panel_set_entry(panel, desk->finding ? wanted : "");
}

static bool enter(struct panel *panel, struct desk *desk, const char *typed)
{
    /* The mark that opens and ends a file is no part of a stored program. */
    if (!*typed || strcmp(typed, "%") == 0)
        return true;
    if (!is_line_number(typed))
        return edit_add_block(panel, desk, typed);
    if (may_move(panel, desk))
        cursor_go_to_line(panel, desk_document(desk), typed);
    return true;
}

static bool insert(struct panel *panel, struct desk *desk, const char *typed)
{
    if (*typed)
        return edit_insert(panel, desk, typed);
    desk->in_place = !desk->in_place && desk_may_edit(panel, desk);
    return true;
}

/* A key that acts on what has been typed, if anything. Text that was refused stays typed. */
static bool act(struct panel *panel, struct desk *desk, enum panel_key key)
{
    char typed[ENTRY_SIZE];
    bool done = true;

    typing_copy(panel, typed);
    if (key == PK_EOB || key == PK_INPUT)
        done = typing_is_whole(panel) && enter(panel, desk, typed);
    else if (key == PK_INSERT)
        done = typing_is_whole(panel) && insert(panel, desk, typed);
    else if (key == PK_ALTER)
        done = typing_is_whole(panel) && edit_alter(panel, desk, typed);
    else if (key == PK_DELETE)
        edit_delete(panel, desk, typed);
    else if (key == PK_OUTPUT)
        edit_copy(panel, desk, typed);
    else if (key == PK_CHANGE)
        done = !*typed && edit_paste(panel, desk);
    else
        return false;
    if (done)
        panel_set_entry(panel, "");
    return true;
}

static bool key_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke)
{
    struct document *document = desk_document(desk);
    struct line line = document_line(document);

    stroke = typing_key(stroke, line.bytes, document->cursor - line.offset);
    if (stroke.key != PK_CHARACTER && stroke.key != PK_EOB && stroke.key != PK_BACKSPACE)
        return false;
    edit_in_place(panel, desk, stroke);
    return true;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct desk *desk = memory;
    struct document *document = desk_document(desk);
    bool vertical = stroke.key == PK_UP || stroke.key == PK_DOWN;
    char typed[ENTRY_SIZE];

    if (desk->finding && !vertical)
        panel_set_entry(panel, "");
    desk->finding = false;
    if (desk->in_place && key_in_place(panel, desk, stroke))
        return true;
    stroke = typing_key(stroke, panel_entry(panel), strlen(panel_entry(panel)));
    typing_copy(panel, typed);
    if (manage_key(panel, desk, document->number, stroke.key) || act(panel, desk, stroke.key))
        return true;
    if (stroke.key == PK_CHARACTER)
        type(panel, stroke.character);
    else if (vertical && *typed)
        find(panel, desk, typed, stroke.key == PK_DOWN ? 1 : -1);
    else if (is_editing(panel))
        return cursor_move(document, stroke.key);
    else
        return cursor_scroll(document, stroke.key);
    return true;
}

static void press_alter(struct panel *panel, void *memory)
{
    take_key(panel, memory, (struct keystroke){PK_ALTER, 0});
}

static void press_insert(struct panel *panel, void *memory)
{
    take_key(panel, memory, (struct keystroke){PK_INSERT, 0});
}

static void press_copy(struct panel *panel, void *memory)
{
    take_key(panel, memory, (struct keystroke){PK_OUTPUT, 0});
}

static void press_paste(struct panel *panel, void *memory)
{
    edit_paste(panel, memory);
}

static void press_delete_block(struct panel *panel, void *memory)
{
    edit_delete(panel, memory, "N");
}

static void press_undo(struct panel *panel, void *memory)
{
    if (desk_may_edit(panel, memory))
        document_undo(panel, desk_document(memory));
}

static void press_redo(struct panel *panel, void *memory)
{
    if (desk_may_edit(panel, memory))
        document_redo(panel, desk_document(memory));
}

static void press_rewind(struct panel *panel, void *memory)
{
    if (desk_is_idle(panel))
        desk_rewind(memory);
}

static void find_prompted(struct panel *panel, void *memory, const char *text)
{
    char wanted[ENTRY_SIZE];

    snprintf(wanted, sizeof wanted, "%s", text + strspn(text, " "));
    if (*wanted)
        find(panel, memory, wanted, 1);
}

static void press_find(struct panel *panel, void *memory)
{
    if (may_move(panel, memory))
        panel_prompt(panel, "Find", ENTRY_TEXT, "", find_prompted);
}

static void go_to_prompted(struct panel *panel, void *memory, const char *text)
{
    if (*text && may_move(panel, memory))
        cursor_go_to_line(panel, desk_document(memory), text);
}

static void press_go_to(struct panel *panel, void *memory)
{
    if (may_move(panel, memory))
        panel_prompt(panel, "Go to line", ENTRY_WORDS, "", go_to_prompted);
}

static void press_numbering(struct panel *panel, void *memory)
{
    bool on = !data_flag(panel_data(panel), SETTING_AUTO_SEQUENCE);

    (void)memory;
    if (panel_store_setting(panel, SETTING_AUTO_SEQUENCE, on))
        panel_say(panel, "Automatic block numbers are %s", on ? "on" : "off");
}

static const struct soft_key soft_keys[] = {
    {"REWIND", press_rewind}, {"ALTER", press_alter},      {"DEL BLK", press_delete_block},
    {"UNDO", press_undo},     {"COPY BLK", press_copy},    {"PASTE", press_paste},
    {"FIND", press_find},     {"GO TO", press_go_to},      {"INSERT", press_insert},
    {"REDO", press_redo},     {"AUTO N", press_numbering}, {NULL, NULL},
};

const struct page program_content_page = {
    .memory = &desk_memory,
    .entry = ENTRY_TEXT,
    .draw = draw,
    .key = take_key,
    .hint = hint,
    .soft_keys = soft_keys,
};
