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

static void offer(struct panel *panel, struct session *session, const struct file_program *program)
{
    struct db *db = session_db(session);
    enum db_status status = db_program_add(db, program->number, program->text, program->size);

    if (status != DB_OK && status != DB_EXISTS) {
        panel_refuse(panel, "The example could not be stored: %s", db_error(db));
        return;
    }
    session_program_changed(session, program->number);
    panel_select_program(panel, program->number);
    /* Nobody is invited to start a program under the example's name that is not the example. */
    if (is_stored(db, program))
        panel_say(panel, "O%04u is an example part: {program} shows its text, {help} all the keys",
                  program->number);
    else
        panel_refuse(panel, "O%04u is not the example as it came, and was left as it is.",
                     program->number);
}

void example_offer(struct panel *panel, struct session *session)
{
    const char *id = db_control(session_db(session))->id;
    char folder[FOLDER_SIZE];
    struct program_set set = {0};

    snprintf(folder, sizeof folder, "examples/%s", id);
    const char *text = embedded_text(folder, "first-part.nc");

    if (!text)
        panel_refuse(panel, "There is no example for %s.", id);
    else if (!program_set_add(&set, folder, text, strlen(text)))
        panel_refuse(panel, "%s", set.error);
    else
        offer(panel, session, &set.programs[0]);
    program_set_free(&set);
}
