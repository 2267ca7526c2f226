#include "screens/program/manage.h"

#include "core/machine/status.h"
#include "db/programs.h"
#include "io/session.h"
#include "screens/layout.h"
#include "screens/program/typing.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { NAME_SIZE = 16 };
enum { LIST_LIFE_MS = 500 };

/* A prompt takes the number without its O. `title`, where one may follow the number, gets
 * the comment or "". */
static bool read_name(struct panel *panel, const char *name, uint32_t *number, const char **title)
{
    char whole[ENTRY_SIZE + 1];
    size_t added = name[0] != 'O';

    snprintf(whole, sizeof whole, "%s%s", added ? "O" : "", name);

    struct line line = words_of(whole);
    size_t end = 0;
    bool good = words_leading(line, 'O', number, &end);

    end = words_skip_blanks(line, end);
    if (good && title) {
        *title = name + end - added;
        if (whole[end] == '(')
            end = words_token(line, end).end;
    }
    if (good && end == line.length)
        return true;
    panel_fault(panel, FAULT_PANEL_BAD_PROGRAM_NUMBER, "");
    return false;
}

/* Programs with longer numbers come from files. They can be opened, but not made here. */
static bool may_be_made(struct panel *panel, uint32_t number)
{
    if (number > panel_layout(panel)->highest_number)
        panel_fault(panel, FAULT_PANEL_BAD_PROGRAM_NUMBER, "");
    return number <= panel_layout(panel)->highest_number;
}

static bool succeeded(struct panel *panel, enum db_status status, uint32_t number)
{
    char name[NAME_SIZE];

    snprintf(name, sizeof name, "O%04u", number);
    if (status == DB_MISSING)
        panel_fault(panel, FAULT_PANEL_NO_PROGRAM, name);
    else if (status == DB_EXISTS)
        panel_fault(panel, FAULT_PANEL_NUMBER_TAKEN, name);
    else if (status != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    return status == DB_OK;
}

static bool exists(struct panel *panel, uint32_t number)
{
    return succeeded(panel, db_program_find(panel_db(panel), number, NULL), number);
}

static void programs_changed(struct panel *panel, struct desk *desk)
{
    session_program_changed(panel_session(panel), PROGRAM_NONE);
    desk->listed = false;
}

void manage_list(struct panel *panel, struct desk *desk)
{
    struct db *db = panel_db(panel);

    if (desk->listed && panel_now_ms(panel) - desk->listed_ms < LIST_LIFE_MS)
        return;
    free(desk->programs);
    if (!succeeded(panel, db_program_list(db, &desk->programs, &desk->program_count), 0)) {
        desk->programs = NULL;
        desk->program_count = 0;
    }
    desk->listed = true;
    desk->listed_ms = panel_now_ms(panel);
}

bool manage_select(struct panel *panel, struct desk *desk, uint32_t number)
{
    if (!desk_is_idle(panel) || !exists(panel, number))
        return false;
    desk_select(panel, desk, number);
    return true;
}

static bool create(struct panel *panel, struct desk *desk, uint32_t number, const char *title)
{
    char text[ENTRY_SIZE + NAME_SIZE];
    int length = snprintf(text, sizeof text, "O%04u%s%s\n", number, *title ? " " : "", title);

    if (!desk_may_change_programs(panel) || !may_be_made(panel, number) ||
        !succeeded(panel, db_program_add(panel_db(panel), number, text, (size_t)length), number))
        return false;
    programs_changed(panel, desk);
    desk_select(panel, desk, number);
    document_move(&desk->selected, (size_t)length);
    panel_say(panel, "O%04u is new: type a block, then {enter}", number);
    return true;
}

bool manage_open(struct panel *panel, struct desk *desk, const char *name)
{
    bool editing = panel_status(panel)->mode == MODE_EDIT;
    const char *title;
    uint32_t number;

    if (!read_name(panel, name, &number, &title))
        return false;
    if (editing && db_program_find(panel_db(panel), number, NULL) == DB_MISSING)
        return create(panel, desk, number, title);
    if (!manage_select(panel, desk, number))
        return false;
    panel_say(panel, editing ? "O%04u already exists, and is now open" : "O%04u is selected",
              number);
    return true;
}

static bool read_new_name(struct panel *panel, uint32_t from, const char *name, uint32_t *to)
{
    if (!desk_may_change_programs(panel))
        return false;
    if (from == PROGRAM_NONE) {
        panel_refuse(panel, "Open a program first");
        return false;
    }
    return read_name(panel, name, to, NULL) && may_be_made(panel, *to) && exists(panel, from);
}

bool manage_copy(struct panel *panel, struct desk *desk, uint32_t from, const char *name)
{
    uint32_t to;

    if (!read_new_name(panel, from, name, &to) ||
        !succeeded(panel, db_program_copy(panel_db(panel), from, to), to))
        return false;
    programs_changed(panel, desk);
    desk_select(panel, desk, to);
    panel_say(panel, "O%04u is copied to O%04u, which is now open", from, to);
    return true;
}

bool manage_rename(struct panel *panel, struct desk *desk, uint32_t from, const char *name)
{
    uint32_t selection = desk->selection;
    uint32_t to;

    if (!read_new_name(panel, from, name, &to) ||
        !succeeded(panel, db_program_rename(panel_db(panel), from, to), to))
        return false;
    programs_changed(panel, desk);
    if (from == selection || from == desk->called.number)
        desk_select(panel, desk, from == selection ? to : selection);
    desk->listed_cursor = to;
    panel_say(panel, "O%04u is now O%04u", from, to);
    return true;
}

static void delete_subject(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    uint32_t number = desk->subject;

    if (!desk_may_change_programs(panel) ||
        !succeeded(panel, db_program_delete(panel_db(panel), number), number))
        return;
    programs_changed(panel, desk);
    if (number == desk->selection || number == desk->called.number)
        desk_select(panel, desk, number == desk->selection ? PROGRAM_NONE : desk->selection);
    desk->listed_cursor = number;
    panel_say(panel, "O%04u is deleted", number);
}

bool manage_delete(struct panel *panel, struct desk *desk, uint32_t number)
{
    if (!desk_may_change_programs(panel) || !exists(panel, number))
        return false;
    desk->subject = number;
    panel_ask(panel, delete_subject, "Delete program O%04u?", number);
    return true;
}

static void delete_all(struct panel *panel, void *memory)
{
    struct desk *desk = memory;

    if (!desk_may_change_programs(panel) ||
        !succeeded(panel, db_program_delete_all(panel_db(panel)), 0))
        return;
    programs_changed(panel, desk);
    desk_select(panel, desk, PROGRAM_NONE);
    panel_say(panel, "All programs are deleted");
}

static bool delete_named(struct panel *panel, struct desk *desk, const char *name)
{
    uint32_t number;

    /* The manuals give all three forms. */
    if (strcmp(name, "O-99999") != 0 && strcmp(name, "O-9999") != 0 && strcmp(name, "O-999") != 0)
        return read_name(panel, name, &number, NULL) && manage_delete(panel, desk, number);
    if (!desk_may_change_programs(panel))
        return false;
    manage_list(panel, desk);
    panel_ask(panel, delete_all, "Delete ALL %zu programs?", desk->program_count);
    return true;
}

/* O alone steps to the next or the previous program, round and round. */
static bool search(struct panel *panel, struct desk *desk, const char *name, bool forward)
{
    uint32_t number;

    if (strcmp(name, "O") != 0)
        return read_name(panel, name, &number, NULL) && manage_select(panel, desk, number);
    manage_list(panel, desk);

    size_t count = desk->program_count;

    if (count == 0) {
        panel_refuse(panel, "No program is stored");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        number = desk->programs[forward ? i : count - 1 - i].number;
        if (forward ? number > desk->selection : number < desk->selection)
            return manage_select(panel, desk, number);
    }
    return manage_select(panel, desk, desk->programs[forward ? 0 : count - 1].number);
}

bool manage_key(struct panel *panel, struct desk *desk, uint32_t current, enum panel_key key)
{
    char name[ENTRY_SIZE];

    typing_copy(panel, name);
    /* A word such as OUTER is text to search for. */
    if (name[0] != 'O' || (name[1] >= 'A' && name[1] <= 'Z'))
        return false;
    if (key == PK_EOB || key == PK_INPUT || key == PK_INSERT)
        manage_open(panel, desk, name);
    else if (key == PK_DOWN || key == PK_UP)
        search(panel, desk, name, key == PK_DOWN);
    else if (key == PK_CHANGE)
        manage_copy(panel, desk, current, name);
    else if (key == PK_ALTER)
        manage_rename(panel, desk, current, name);
    else if (key == PK_DELETE)
        delete_named(panel, desk, name);
    else
        return false;
    panel_set_entry(panel, "");
    return true;
}
