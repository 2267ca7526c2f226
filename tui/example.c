#include "tui/example.h"

#include "db/programs.h"
#include "io/program_file.h"
#include "tui/embedded.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { FOLDER_SIZE = 64 };

static bool is_stored(struct db *db, const struct file_program *program)
{
    char *text;
    size_t size;

    if (db_program_get(db, program->number, &text, &size) != DB_OK)
        return false;
    bool same = size == program->size && memcmp(text, program->text, size) == 0;

    free(text);
    return same;
}

/* Stores the program unless its number is taken. False, having said why, if that fails. */
static bool store(struct panel *panel, struct session *session, const struct file_program *program)
{
    struct db *db = session_db(session);
    enum db_status status = db_program_add(db, program->number, program->text, program->size);

    if (status != DB_OK && status != DB_EXISTS) {
        panel_refuse(panel, "The example could not be stored: %s", db_error(db));
        return false;
    }
    session_program_changed(session, program->number);
    return true;
}

static void offer(struct panel *panel, struct session *session, const struct program_set *set)
{
    struct db *db = session_db(session);
    const struct file_program *first = &set->programs[0];

    for (size_t i = 0; i < set->count; i++)
        if (!store(panel, session, &set->programs[i]))
            return;
    panel_select_program(panel, first->number);
    /* Nobody is invited to start a program under the example's name that is not the example. */
    if (!is_stored(db, first))
        panel_refuse(panel, "O%04u is not the example as it came, and was left as it is.",
                     first->number);
    else if (set->count > 1 && is_stored(db, &set->programs[1]))
        panel_say(panel,
                  "O%04u is an example part; so is O%04u. {program} shows them, {help} all keys",
                  first->number, set->programs[1].number);
    else
        panel_say(panel, "O%04u is an example part: {program} shows its text, {help} all the keys",
                  first->number);
}

/* A file that does not exist adds nothing. */
static bool add(struct program_set *set, const char *machine, const char *name)
{
    char folder[FOLDER_SIZE];

    snprintf(folder, sizeof folder, "examples/%s", machine);
    const char *text = embedded_text(folder, name);

    return !text || program_set_add(set, name, text, strlen(text));
}

void example_offer(struct panel *panel, struct session *session)
{
    const struct control *control = db_control(session_db(session));
    struct program_set set = {0};

    if (!add(&set, control->id, "first-part.nc") ||
        (control->kind == MACHINE_LATHE && !add(&set, "lathe", "shaft.nc")))
        panel_refuse(panel, "%s", set.error);
    else if (set.count == 0)
        panel_refuse(panel, "There is no example for %s.", control->id);
    else
        offer(panel, session, &set);
    program_set_free(&set);
}
