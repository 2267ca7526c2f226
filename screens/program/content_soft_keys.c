/* The editor's soft keys. */
#include "screens/program/content.h"
#include "screens/program/cursor.h"
#include "screens/program/manage.h"
#include "screens/program/stretch.h"
#include "screens/program/typing.h"

#include <stdio.h>
#include <string.h>

static void press_alter(struct panel *panel, void *memory)
{
    content_key(panel, memory, (struct keystroke){PK_ALTER, 0});
}

static void press_insert(struct panel *panel, void *memory)
{
    content_key(panel, memory, (struct keystroke){PK_INSERT, 0});
}

static void press_copy(struct panel *panel, void *memory)
{
    char typed[ENTRY_SIZE];

    typing_copy(panel, typed);
    if (typed[0] != 'N') {
        content_key(panel, memory, (struct keystroke){typed[0] == 'O' ? PK_CHANGE : PK_OUTPUT, 0});
        return;
    }
    /* After an N, OUTPUT itself may mean a slot. */
    stretch_copy(panel, memory, typed);
    panel_set_entry(panel, "");
}

/* Hands over what is typed, but not what a search left in the entry line. */
static void use_entry(struct panel *panel, struct desk *desk,
                      bool (*operation)(struct panel *panel, struct desk *desk, const char *typed))
{
    char typed[ENTRY_SIZE];

    if (desk->finding)
        panel_set_entry(panel, "");
    desk->finding = false;
    typing_copy(panel, typed);
    if (typing_is_whole(panel) && operation(panel, desk, typed))
        panel_set_entry(panel, "");
}

static void press_cut(struct panel *panel, void *memory)
{
    use_entry(panel, memory, stretch_cut);
}

static void press_replace(struct panel *panel, void *memory)
{
    use_entry(panel, memory, stretch_replace);
}

static void press_merge(struct panel *panel, void *memory)
{
    use_entry(panel, memory, manage_merge);
}

static void press_check(struct panel *panel, void *memory)
{
    if (content_may_move(panel, memory))
        cursor_find_fault(panel, desk_document(panel, memory));
}

static void press_type(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    desk->in_place = !desk->in_place && desk_may_edit(panel, desk);
}

static void press_paste(struct panel *panel, void *memory)
{
    stretch_paste(panel, memory);
}

static void press_delete_block(struct panel *panel, void *memory)
{
    stretch_delete(panel, memory, "N");
}

static void press_undo(struct panel *panel, void *memory)
{
    if (desk_may_edit(panel, memory))
        document_undo(panel, desk_document(panel, memory));
}

static void press_redo(struct panel *panel, void *memory)
{
    if (desk_may_edit(panel, memory))
        document_redo(panel, desk_document(panel, memory));
}

static void press_rewind(struct panel *panel, void *memory)
{
    manage_rewind(panel, memory);
}

static void find_prompted(struct panel *panel, void *memory, const char *text)
{
    char wanted[ENTRY_SIZE];

    snprintf(wanted, sizeof wanted, "%s", text + strspn(text, " "));
    if (*wanted)
        content_find(panel, memory, wanted, 1);
}

static void press_find(struct panel *panel, void *memory)
{
    if (content_may_move(panel, memory))
        panel_prompt(panel, "Find", ENTRY_TEXT, "", find_prompted);
}

static void go_to_prompted(struct panel *panel, void *memory, const char *text)
{
    if (*text && content_may_move(panel, memory))
        cursor_go_to_line(panel, desk_document(panel, memory), text);
}

static void press_go_to(struct panel *panel, void *memory)
{
    if (content_may_move(panel, memory))
        panel_prompt(panel, "Go to line", ENTRY_WORDS, "", go_to_prompted);
}

static void press_numbering(struct panel *panel, void *memory)
{
    bool on = !data_flag(panel_data(panel), SETTING_AUTO_SEQUENCE);

    (void)memory;
    if (panel_store_setting(panel, SETTING_AUTO_SEQUENCE, on))
        panel_say(panel, "Automatic block numbers are %s", on ? "on" : "off");
}

const struct soft_key content_soft_keys[] = {
    {"REWIND", press_rewind},    {"ALTER", press_alter}, {"DEL BLK", press_delete_block},
    {"UNDO", press_undo},        {"COPY", press_copy},   {"PASTE", press_paste},
    {"CUT", press_cut},          {"FIND", press_find},   {"GO TO", press_go_to},
    {"REPLACE", press_replace},  {"REDO", press_redo},   {"INSERT", press_insert},
    {"TYPE", press_type},        {"MERGE", press_merge}, {"CHECK", press_check},
    {"AUTO N", press_numbering}, {NULL, NULL},
};
