/* The running block word by word: beside the modal state, where one MDI block is also entered, or
 * beside the block that follows it. */
#include "core/machine/status.h"
#include "screens/files/dnc.h"
#include "screens/program/desk.h"
#include "screens/program/listing.h"
#include "screens/program/pages.h"
#include "screens/program/rules.h"
#include "screens/program/single_block.h"
#include "screens/program/typing.h"
#include "screens/program/words.h"

#include <string.h>

enum { MODAL_WIDTH = 28, POSITION_WIDTH = 24, BLANK_REACH_LINES = 100 };

static const struct buffer_line no_line = {"", 0, 0};

/* A word a row. A macro statement has no words, and is shown as it stands. */
static void draw_words(struct canvas *canvas, struct rect inside, struct buffer_line line)
{
    size_t at = words_skip_blanks(line, 0);

    for (int row = 0; at < line.length && row < inside.height; row++) {
        struct token token = words_token(line, at);
        bool is_word = token.kind == TOKEN_WORD && token.end > at + 1;
        size_t end = (is_word || token.kind == TOKEN_COMMENT || line.bytes[at] == '/') &&
                             row + 1 < inside.height
                         ? token.end
                         : line.length;

        listing_draw_text(canvas, (struct rect){inside.x, inside.y + row, inside.width, 1},
                          (struct buffer_line){line.bytes + at, 0, end - at});
        at = words_skip_blanks(line, end);
    }
}

static bool shows_single_block(struct panel *panel, const struct desk *desk)
{
    const struct status *status = panel_status(panel);

    if (status->run == RUN_IDLE)
        return status->mode == MODE_MDI;
    return status->main_program == PROGRAM_MDI && desk->single.ran_last;
}

/* The running block, or else the one at the cursor; or the block that stands after that. */
static struct buffer_line shown_block(struct panel *panel, struct desk *desk, bool next)
{
    const struct document *document = desk_running(panel, desk);
    struct buffer_line line = document_line(document);

    if (shows_single_block(panel, desk))
        return next ? no_line
                    : words_of(panel_status(panel)->run == RUN_IDLE ? desk->single.typed
                                                                    : desk->single.running);
    if (document != &desk->mdi && dnc_is_on(panel))
        return dnc_block(panel, next);
    if (rules_hide(panel, document->number))
        return no_line;
    for (int i = 0; next && i < BLANK_REACH_LINES; i++) {
        line = buffer_line_at(&document->text, buffer_after(&document->text, line));
        next = words_skip_blanks(line, 0) == line.length;
    }
    return line;
}

static void draw_with_modal(struct panel *panel, void *memory, struct canvas *canvas,
                            struct rect area)
{
    struct desk *desk = memory;
    struct rect left = {area.x, area.y, area.width - MODAL_WIDTH, area.height};
    struct rect right = {area.x + left.width, area.y, MODAL_WIDTH, area.height};
    bool single = shows_single_block(panel, desk);
    struct rect inside = canvas_box(canvas, left, single ? "MDI BLOCK" : "CURRENT BLOCK");
    struct buffer_line block = shown_block(panel, desk, false);

    readout_modal(panel, canvas, canvas_box(canvas, right, "MODAL"));
    draw_words(canvas, inside, block);
    if (single)
        listing_draw_fault(panel, canvas,
                           (struct rect){inside.x, inside.y + inside.height, inside.width, 1},
                           PROGRAM_MDI, block);
}

static void draw_with_next(struct panel *panel, void *memory, struct canvas *canvas,
                           struct rect area)
{
    int width = (area.width - POSITION_WIDTH) / 2;
    struct rect current = {area.x, area.y, width, area.height};
    struct rect next = {area.x + width, area.y, width, area.height};
    struct rect position = {next.x + width, area.y, area.width - 2 * width, area.height / 2};

    draw_words(canvas, canvas_box(canvas, current, "CURRENT BLOCK"),
               shown_block(panel, memory, false));
    draw_words(canvas, canvas_box(canvas, next, "NEXT BLOCK"), shown_block(panel, memory, true));
    readout_box(panel, canvas, position, READOUT_ABSOLUTE);
    position.y += position.height;
    position.height = area.height - position.height;
    readout_box(panel, canvas, position, READOUT_TO_GO);
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct desk *desk = memory;

    if (panel_status(panel)->run != RUN_IDLE)
        return "The running block is shown";
    if (panel_status(panel)->mode != MODE_MDI)
        return "Press {mode-mdi} to type and run a block here";
    if (!*desk->single.typed)
        return "Type words, then {enter}; {cycle-start} runs them as one block";
    return "{cycle-start} runs it  A word replaces its like  A letter and {delete} removes";
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct desk *desk = memory;
    char cancelled = desk->single.cancelled;
    char typed[ENTRY_SIZE];

    stroke = typing_key(stroke, panel_entry(panel), strlen(panel_entry(panel)));
    typing_copy(panel, typed);
    desk->finding = false;
    desk->single.cancelled = (char)(stroke.key == PK_CANCEL && strlen(typed) == 1 ? typed[0] : 0);
    if (stroke.key == PK_CHARACTER) {
        typing_add(panel, stroke.character);
        return true;
    }
    if (stroke.key != PK_EOB && stroke.key != PK_INPUT && stroke.key != PK_INSERT &&
        stroke.key != PK_DELETE)
        return false;
    if (!desk_may_enter_mdi(panel) || !typing_is_whole(panel))
        return true;
    if (stroke.key == PK_DELETE || cancelled)
        single_block_remove(panel, desk->single.typed, (char)(cancelled ? cancelled : typed[0]));
    else if (!single_block_add(panel, desk->single.typed, typed))
        return true;
    panel_set_entry(panel, "");
    return true;
}

static void clear(struct panel *panel, void *memory)
{
    if (desk_may_enter_mdi(panel))
        ((struct desk *)memory)->single.typed[0] = '\0';
}

static const struct soft_key soft_keys[] = {{"CLEAR", clear}, {NULL, NULL}};

const struct page program_modal_page = {
    .memory = &desk_memory,
    .entry = ENTRY_WORDS,
    .draw = draw_with_modal,
    .key = take_key,
    .hint = hint,
    .soft_keys = soft_keys,
};

const struct page program_next_page = {.memory = &desk_memory, .draw = draw_with_next};
