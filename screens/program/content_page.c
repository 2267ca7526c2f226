/* PRG CONTENT: the editor in EDIT mode, and the running program in the other modes. The background
 * page is the same editor, on a program of its own and in any mode. */
#include "core/machine/status.h"
#include "screens/files/dnc.h"
#include "screens/program/content.h"
#include "screens/program/listing.h"
#include "screens/program/pages.h"
#include "screens/program/paste.h"
#include "screens/program/rules.h"

#include <stdio.h>

enum { CAPTION_SIZE = 120 };

/* What the cursor's place means for CYCLE START. */
static void draw_start(struct panel *panel, struct desk *desk, struct canvas *canvas, int end_x,
                       int y)
{
    uint32_t line = desk_start_place(desk).line;
    char text[CAPTION_SIZE];

    if (desk->in_called)
        snprintf(text, sizeof text, " REWIND returns to %s ",
                 rules_name(panel, desk->selection).text);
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
    struct document *document = desk_document(panel, desk);
    enum listing_cursor cursor = listing_block_cursor(panel, document);
    char title[CAPTION_SIZE];

    if (dnc_is_on(panel) && !desk_in_background(panel)) {
        dnc_draw(panel, canvas, canvas_box(canvas, area, panel_title(panel)));
        return;
    }
    if (document != &desk->selected && document->number != PROGRAM_NONE)
        snprintf(title, sizeof title, "%s: %s%s", panel_title(panel),
                 document == &desk->called ? "subprogram " : "",
                 rules_name(panel, document->number).text);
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
    if (desk_is_editing(panel))
        cursor = desk->in_place                      ? LISTING_CARET
                 : rules_habit(panel, HABIT_BY_WORD) ? LISTING_WORD
                                                     : LISTING_CHARACTER;
    if (panel_status(panel)->run == RUN_IDLE && !desk_in_background(panel))
        draw_start(panel, desk, canvas, end_x, area.y);
    document->rows = inside.height;
    listing_draw(panel, canvas, inside, document, &document->top, cursor);

    int x = desk->in_place
                ? canvas_text(canvas, inside.x, bottom, inside.width, STYLE_LIT_YELLOW, " INS ")
                : inside.x;

    if (!listing_draw_present_fault(panel, canvas, (struct rect){x, bottom, end_x - x, 1},
                                    document))
        draw_position(document, canvas, end_x, bottom);
}

void program_draw_running(struct panel *panel, struct canvas *canvas, struct rect inside)
{
    struct desk *desk = panel_memory_of(panel, &program_content_page);
    bool mdi = panel_status(panel)->mode == MODE_MDI;
    struct document *document = desk_running(panel, desk);
    size_t top = buffer_step_lines(&document->text, document->cursor, -(inside.height / 3));

    document->browsing = false;
    if (!mdi && dnc_is_on(panel))
        dnc_draw(panel, canvas, inside);
    else if (mdi && (*desk->single.typed || desk->single.ran_last))
        canvas_line(canvas, inside, STYLE_TEXT,
                    *desk->single.typed || panel_status(panel)->run == RUN_IDLE
                        ? desk->single.typed
                        : desk->single.running);
    else if (document->text.length > 0)
        listing_draw(panel, canvas, inside, document, &top, listing_block_cursor(panel, document));
    else
        canvas_text(canvas, inside.x, inside.y, inside.width, STYLE_FAINT,
                    mdi ? "No MDI block is entered" : "No program is selected");
}

static const char *hint(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    if (panel_status(panel)->run != RUN_IDLE)
        return desk_in_background(panel)
                   ? "O and a number opens. Type no blanks: Space is FEED HOLD"
                   : "The cursor follows the running block";
    if (desk_document(panel, desk)->number == PROGRAM_NONE)
        return desk_is_editing(panel)
                   ? "Type O and a number, then {enter}, to create or open a program"
                   : "O, a number and {enter} selects a program; {mode-edit} to write one";
    if (panel_status(panel)->mode == MODE_AUTO && !desk_in_background(panel))
        return "{cycle-start} runs  O, a number and {enter} selects  {mode-edit} edits";
    if (!desk_is_editing(panel))
        return "{mode-auto} to run this program, {mode-edit} to edit it";
    if (!data_flag(panel_data(panel), SETTING_PROGRAM_SWITCH))
        return "The program switch is off: {setting} to turn it on";
    if (desk->in_place)
        return "Typing goes straight into the text until {insert}";
    if (rules_habit(panel, HABIT_BY_WORD))
        return "Type a block, then {enter}; or a word, then {insert} or {alter}";
    return "Type a block, then {enter}.  {insert} types in place  {reset} rewinds";
}

static void leave(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    (void)panel;
    desk->in_place = desk->block_open = false;
}

/* clang-format off */
#define EDITOR_PAGE { \
    .memory = &desk_memory, \
    .entry = ENTRY_TEXT, \
    .draw = draw, \
    .key = content_key, \
    .paste = paste_into_program, \
    .leave = leave, \
    .hint = hint, \
    .soft_keys = content_soft_keys, \
    .more_fills_row = true, \
}
/* clang-format on */

const struct page program_content_page = EDITOR_PAGE;
const struct page program_background_page = EDITOR_PAGE;
