/* The editor's keys. What is typed gathers in the entry line, and the next key says what for. */
#include "core/machine/status.h"
#include "screens/pages/pages.h"
#include "screens/program/content.h"
#include "screens/program/cursor.h"
#include "screens/program/edit.h"
#include "screens/program/manage.h"
#include "screens/program/rules.h"
#include "screens/program/stretch.h"
#include "screens/program/typing.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <string.h>

static bool is_line_number(const char *typed)
{
    return *typed && !typed[strspn(typed, "0123456789")];
}

/* The cursor says where a cycle starts, so outside the editor no slip of a key may move it. */
bool content_may_move(struct panel *panel, struct desk *desk)
{
    if (!desk_is_editing(panel) && desk_is_idle(panel))
        panel_refuse(panel, "The cursor is moved in EDIT mode: press {mode-edit}");
    return desk_is_editing(panel) && desk_may_read(panel, desk);
}

/* Types a character, and says what the keys would now do with the entry line. */
static void type(struct panel *panel, uint32_t character)
{
    const char *typed = panel_entry(panel);

    if (!typing_add(panel, character) || !desk_is_editing(panel))
        return;
    if (typed[0] == 'O')
        panel_say(
            panel,
            "{enter}: open or create  {change}: copy to  {alter}: rename to  {delete}: delete");
    else if (is_line_number(typed) && rules_habit(panel, HABIT_BY_WORD))
        panel_say(panel, "{enter}: go to line");
    else if (is_line_number(typed))
        panel_say(
            panel,
            "{enter}: go to line  {insert}: insert  {alter}: replace character  {down}: find");
    else if (typed[0] == 'N' && is_line_number(typed + 1) &&
             rules_habit(panel, HABIT_N_COUNTS_BLOCKS))
        panel_say(panel, "{enter}: new block  {delete}: delete so many blocks  {down}: find");
    else if (typed[0] == 'N' && (!typed[1] || is_line_number(typed + 1)))
        panel_say(panel,
                  "{enter}: new block  {delete}: delete to it  {output}: copy to it  {down}: find");
    else
        panel_say(
            panel,
            "{enter}: new block  {insert}: into this block  {alter}: replace word  {down}: find");
}

static bool seek(struct panel *panel, struct desk *desk, const char *wanted, int step)
{
    struct document *document = desk_document(panel, desk);
    uint32_t number;
    bool by_number =
        step > 0 && rules_habit(panel, HABIT_BY_WORD) && words_name_block(wanted, &number);

    if (by_number && rules_habit(panel, HABIT_SEEKS_IN_AUTO) && !desk_is_editing(panel) &&
        panel_status(panel)->mode == MODE_AUTO)
        return desk_is_idle(panel) && desk_may_read(panel, desk) &&
               cursor_find_block(panel, document, number);
    return content_may_move(panel, desk) &&
           (by_number ? cursor_find_block(panel, document, number)
                      : cursor_find(panel, document, wanted, step));
}

void content_find(struct panel *panel, struct desk *desk, const char *wanted, int step)
{
    panel_say(panel, "{down}: next  {up}: previous  {enter}: done");
    desk->finding = seek(panel, desk, wanted, step);
    panel_set_entry(panel, desk->finding ? wanted : "");
}

/* `pressed` is the key as it came: Enter alone never splits a block. */
static bool enter(struct panel *panel, struct desk *desk, const char *typed, enum panel_key pressed)
{
    /* The mark that opens and ends a file is no part of a stored program. */
    if (strcmp(typed, "%") == 0)
        return true;
    if (!is_line_number(typed))
        return edit_end_block(panel, desk, typed, pressed != PK_ENTER && pressed != PK_INPUT);
    if (content_may_move(panel, desk))
        cursor_go_to_line(panel, desk_document(panel, desk), typed);
    return true;
}

/* INSERT alone follows EOB in the word editors' manuals, so there it starts nothing. */
static bool insert(struct panel *panel, struct desk *desk, const char *typed)
{
    if (*typed)
        return edit_insert(panel, desk, typed);
    desk->in_place =
        !desk->in_place && !rules_habit(panel, HABIT_BY_WORD) && desk_may_edit(panel, desk);
    return true;
}

/* Enters each block that an EOB ends in the entry line, and leaves the rest there. */
static bool enter_ended_blocks(struct panel *panel, struct desk *desk)
{
    char typed[ENTRY_SIZE];

    typing_copy(panel, typed);
    for (size_t end = 0; typed[end];) {
        if (typed[end] != ';' || words_in_comment(typed, end)) {
            end++;
            continue;
        }
        typed[end] = '\0';
        if (!edit_end_block(panel, desk, typed, true))
            return false;
        panel_set_entry(panel, typed + end + 1);
        typing_copy(panel, typed);
        end = 0;
    }
    return true;
}

/* A key that acts on what has been typed, if anything. Text that was refused stays typed. */
static bool act(struct panel *panel, struct desk *desk, enum panel_key key, enum panel_key pressed)
{
    bool entering = key == PK_EOB || key == PK_INPUT;
    char typed[ENTRY_SIZE];
    bool done = true;

    if ((entering || key == PK_INSERT || key == PK_ALTER) && !typing_is_whole(panel))
        return true;
    if ((entering || key == PK_INSERT) && *panel_entry(panel) &&
        (!enter_ended_blocks(panel, desk) || !*panel_entry(panel)))
        return true;
    typing_copy(panel, typed);
    if (entering)
        done = enter(panel, desk, typed, pressed);
    else if (key == PK_INSERT)
        done = insert(panel, desk, typed);
    else if (key == PK_ALTER)
        done = edit_alter(panel, desk, typed);
    else if (key == PK_DELETE)
        stretch_delete(panel, desk, typed);
    else if (key == PK_OUTPUT && typed[0] == 'N' && rules_habit(panel, HABIT_N_SAVES_SLOT))
        backup_offer_slot(panel, typed + 1);
    else if (key == PK_OUTPUT)
        stretch_copy(panel, desk, typed);
    else if (key == PK_CHANGE)
        done = !*typed && stretch_paste(panel, desk);
    else
        return false;
    if (done)
        panel_set_entry(panel, "");
    return true;
}

static bool key_in_place(struct panel *panel, struct desk *desk, struct keystroke stroke)
{
    struct document *document = desk_document(panel, desk);
    struct buffer_line line = document_line(document);

    stroke = typing_key(stroke, line.bytes, document->cursor - line.offset);
    if (stroke.key != PK_CHARACTER && stroke.key != PK_EOB && stroke.key != PK_BACKSPACE)
        return false;
    edit_in_place(panel, desk, stroke);
    return true;
}

static bool take_key(struct panel *panel, struct desk *desk, struct keystroke stroke)
{
    struct document *document = desk_document(panel, desk);
    enum panel_key pressed = stroke.key;
    char typed[ENTRY_SIZE];

    stroke = typing_key(stroke, panel_entry(panel), strlen(panel_entry(panel)));
    typing_copy(panel, typed);
    if (manage_key(panel, desk, document->number, stroke.key))
        return true;
    if (stroke.key == PK_EOB && pressed != PK_ENTER &&
        data_flag(panel_data(panel), SETTING_EOB_WAITS_FOR_INSERT))
        stroke = (struct keystroke){PK_CHARACTER, ';'};
    if (act(panel, desk, stroke.key, pressed))
        return true;
    if (stroke.key == PK_CHARACTER)
        type(panel, stroke.character);
    else if ((stroke.key == PK_UP || stroke.key == PK_DOWN) && *typed)
        content_find(panel, desk, typed, stroke.key == PK_DOWN ? 1 : -1);
    else if (!desk_is_editing(panel))
        return cursor_scroll(document, stroke.key);
    else if (rules_habit(panel, HABIT_BY_WORD) && !desk->in_place)
        return cursor_move_by_word(document, stroke.key);
    else
        return cursor_move(document, stroke.key);
    return true;
}

bool content_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct desk *desk = memory;

    if (desk->finding && stroke.key != PK_UP && stroke.key != PK_DOWN)
        panel_set_entry(panel, "");
    desk->finding = false;

    bool taken =
        (desk->in_place && key_in_place(panel, desk, stroke)) || take_key(panel, desk, stroke);
    struct document *document = desk_document(panel, desk);

    /* What a search found inside a comment must not be found again. */
    if (rules_habit(panel, HABIT_BY_WORD) && desk_is_editing(panel) && !desk->in_place &&
        !desk->finding)
        cursor_settle_on_word(document);
    desk->block_open = desk->block_open && desk->open_cursor == document->cursor;
    return taken;
}
