#include "screens/program/manage.h"
#include "db/snapshots.h"

#include "db/heading.h"
#include "db/programs.h"
#include "screens/access.h"
#include "screens/layout.h"
#include "screens/program/edit.h"
#include "screens/program/rules.h"
#include "screens/program/typing.h"
#include "screens/program/words.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LIST_LIFE_MS = 500 };

/* A prompt takes the number without its O. `title`, where one may follow the number, gets
 * the comment or "". */
static bool read_name(struct panel *panel, const char *name, uint32_t *number, const char **title)
{
    char whole[ENTRY_SIZE + 1];
    size_t added = name[0] != 'O';

    snprintf(whole, sizeof whole, "%s%s", added ? "O" : "", name);

    struct buffer_line line = words_of(whole);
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
    struct program_name name = rules_name(panel, number);

    if (status == DB_MISSING)
        panel_fault(panel, FAULT_PANEL_NO_PROGRAM, name.text);
    else if (status == DB_EXISTS)
        panel_fault(panel, FAULT_PANEL_NUMBER_TAKEN, name.text);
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
    document_announce(panel, PROGRAM_NONE);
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
    if ((!desk_in_background(panel) && !desk_is_idle(panel)) ||
        !access_allows(panel, RIGHT_SELECT) || !exists(panel, number))
        return false;
    desk_open(panel, desk, number);
    return true;
}

bool manage_add(struct panel *panel, struct desk *desk, uint32_t number, const char *text,
                size_t length)
{
    if (!desk_may_change_program(panel, desk, number) || !may_be_made(panel, number) ||
        !succeeded(panel, db_program_add(panel_db(panel), number, text, length), number))
        return false;
    programs_changed(panel, desk);
    desk_open(panel, desk, number);
    panel_say(panel, "%s is stored, and is now open", rules_name(panel, number).text);
    return true;
}

static bool create(struct panel *panel, struct desk *desk, uint32_t number, const char *title)
{
    struct program_name name = rules_name(panel, number);
    char text[ENTRY_SIZE + sizeof name + 2];
    size_t length =
        (size_t)snprintf(text, sizeof text, "%s%s%s\n", name.text, *title ? " " : "", title);

    if (!manage_add(panel, desk, number, text, length))
        return false;
    document_move(desk_document(panel, desk), length);
    panel_say(panel, "%s is new: type a block, then {enter}", name.text);
    return true;
}

bool manage_merge(struct panel *panel, struct desk *desk, const char *name)
{
    uint32_t number;
    char *text;
    size_t length;

    if (!desk_may_edit(panel, desk) || !read_name(panel, name, &number, NULL) ||
        !rules_allow_reading(panel, number) ||
        !succeeded(panel, db_program_get(panel_db(panel), number, &text, &length), number))
        return false;

    const char *first_end = memchr(text, '\n', length);
    size_t start = first_end && heading_read(text, length).kind == HEADING_GOOD
                       ? (size_t)(first_end + 1 - text)
                       : 0;
    bool done = start == length || edit_put_blocks(panel, desk, text + start, length - start);

    free(text);
    if (done)
        panel_say(panel, "The blocks of %s are merged, with its end code",
                  rules_name(panel, number).text);
    return done;
}

bool manage_open(struct panel *panel, struct desk *desk, const char *name)
{
    bool editing = desk_is_editing(panel);
    const char *title;
    uint32_t number;

    if (!read_name(panel, name, &number, &title))
        return false;
    if (editing && db_program_find(panel_db(panel), number, NULL) == DB_MISSING)
        return create(panel, desk, number, title);
    if (!manage_select(panel, desk, number))
        return false;
    panel_say(panel, editing ? "%s already exists, and is now open" : "%s is selected",
              rules_name(panel, number).text);
    return true;
}

static bool read_new_name(struct panel *panel, struct desk *desk, uint32_t from, const char *name,
                          uint32_t *to)
{
    if (!desk_may_change_programs(panel))
        return false;
    if (from == PROGRAM_NONE) {
        panel_refuse(panel, "Open a program first");
        return false;
    }
    return read_name(panel, name, to, NULL) && may_be_made(panel, *to) && exists(panel, from) &&
           rules_allow_reading(panel, from) && desk_may_change_program(panel, desk, *to);
}

bool manage_copy(struct panel *panel, struct desk *desk, uint32_t from, const char *name)
{
    uint32_t to;

    if (!read_new_name(panel, desk, from, name, &to) ||
        !succeeded(panel, db_program_copy(panel_db(panel), from, to), to))
        return false;
    programs_changed(panel, desk);
    desk_open(panel, desk, to);
    panel_say(panel, "%s is copied to %s, which is now open", rules_name(panel, from).text,
              rules_name(panel, to).text);
    return true;
}

bool manage_rename(struct panel *panel, struct desk *desk, uint32_t from, const char *name)
{
    uint32_t selection = desk->selection;
    uint32_t to;

    if (!read_new_name(panel, desk, from, name, &to) ||
        !desk_may_change_program(panel, desk, from) ||
        !succeeded(panel, db_program_rename(panel_db(panel), from, to), to))
        return false;
    programs_changed(panel, desk);
    if (from == selection || from == desk->called.number)
        desk_select(panel, desk, from == selection ? to : selection);
    if (from == desk->background.number)
        document_open(panel, &desk->background, to);
    desk->listed_cursor = to;
    panel_say(panel, "%s is now %s", rules_name(panel, from).text, rules_name(panel, to).text);
    return true;
}

static void keep_a_program(struct panel *panel, struct desk *desk)
{
    manage_list(panel, desk);
    if (desk->program_count == 0 && rules_habit(panel, HABIT_KEEPS_A_PROGRAM))
        create(panel, desk, 1, "");
}

static void delete_subject(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    uint32_t number = desk->subject;

    if (!desk_may_change_program(panel, desk, number) ||
        !succeeded(panel, db_program_delete(panel_db(panel), number), number))
        return;
    programs_changed(panel, desk);
    if (number == desk->selection || number == desk->called.number)
        desk_select(panel, desk, number == desk->selection ? PROGRAM_NONE : desk->selection);
    desk->listed_cursor = number;
    keep_a_program(panel, desk);
    panel_say(panel, "%s is deleted", rules_name(panel, number).text);
}

bool manage_delete(struct panel *panel, struct desk *desk, uint32_t number)
{
    if (!desk_may_change_program(panel, desk, number) || !exists(panel, number))
        return false;
    desk->subject = number;
    panel_ask(panel, delete_subject, "Delete program %s?", rules_name(panel, number).text);
    return true;
}

static size_t count_protected(struct panel *panel, struct desk *desk)
{
    size_t count = 0;

    desk->listed = false;
    manage_list(panel, desk);
    for (size_t i = 0; i < desk->program_count; i++)
        count += rules_protect(panel, desk->programs[i].number);
    return count;
}

static void delete_all(struct panel *panel, void *memory)
{
    struct desk *desk = memory;
    struct db *db = panel_db(panel);

    if (!desk_may_change_programs(panel))
        return;

    size_t kept = count_protected(panel, desk);
    enum db_status status = db_begin(db);

    if (status == DB_OK)
        status = db_snapshot_take(db, DB_PART_PROGRAMS, "before delete all");
    for (size_t i = 0; status == DB_OK && i < desk->program_count; i++)
        if (!rules_protect(panel, desk->programs[i].number))
            status = db_program_delete(db, desk->programs[i].number);
    if (db_end(db, status) != DB_OK) {
        panel_refuse(panel, "Nothing was deleted: %s", db_error(db));
        return;
    }
    programs_changed(panel, desk);
    desk_select(panel, desk, PROGRAM_NONE);
    keep_a_program(panel, desk);
    panel_say(panel, "All programs are deleted%s", kept ? " but the protected ones" : "");
}

static bool delete_named(struct panel *panel, struct desk *desk, const char *name)
{
    uint32_t number;

    /* The manuals give all three forms. */
    if (strcmp(name, "O-99999") != 0 && strcmp(name, "O-9999") != 0 && strcmp(name, "O-999") != 0)
        return read_name(panel, name, &number, NULL) && manage_delete(panel, desk, number);
    if (!desk_may_change_programs(panel))
        return false;
    if (desk_in_background(panel)) {
        panel_refuse(panel, "In the background, programs are deleted one by one");
        return false;
    }

    size_t kept = count_protected(panel, desk);

    panel_ask(panel, delete_all, "Delete ALL %zu programs%s?", desk->program_count - kept,
              kept ? " that are not protected" : "");
    return true;
}

void manage_rewind(struct panel *panel, struct desk *desk)
{
    if (desk_in_background(panel))
        document_move(&desk->background, 0);
    else if (desk_is_idle(panel))
        desk_rewind(desk);
}

/* O alone steps to the next or the previous program, round and round. */
static bool search(struct panel *panel, struct desk *desk, const char *name, bool forward)
{
    uint32_t number;

    if (strcmp(name, "O") != 0)
        return read_name(panel, name, &number, NULL) && manage_select(panel, desk, number);
    if (!forward && rules_habit(panel, HABIT_O_UP_REWINDS)) {
        manage_rewind(panel, desk);
        return true;
    }
    manage_list(panel, desk);

    uint32_t open = desk_in_background(panel) ? desk->background.number : desk->selection;
    size_t count = desk->program_count;

    if (count == 0) {
        panel_refuse(panel, "No program is stored");
        return false;
    }
    for (size_t i = 0; i < count; i++) {
        number = desk->programs[forward ? i : count - 1 - i].number;
        if (forward ? number > open : number < open)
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
