#include "screens/pages/parameter_marks.h"

#include "db/memories.h"

#include <stdio.h>
#include <string.h>

#define MARKS_MEMORY "parameters.marked"

enum { ITEM_SIZE = KEY_NAME_SIZE + 2 };

static void item_of(const struct panel *panel, struct key key, char item[ITEM_SIZE])
{
    char name[KEY_NAME_SIZE];

    key_name(panel_data(panel)->control, key, name);
    snprintf(item, ITEM_SIZE, " %s ", name);
}

void parameter_marks_load(struct panel *panel, struct parameter_marks *marks)
{
    db_recall(panel_db(panel), MARKS_MEMORY, marks->names, sizeof marks->names);
}

bool parameter_is_marked(const struct panel *panel, const struct parameter_marks *marks,
                         struct key key)
{
    char item[ITEM_SIZE];

    item_of(panel, key, item);
    return strstr(marks->names, item) != NULL;
}

void parameter_toggle_mark(struct panel *panel, struct key key)
{
    struct parameter_marks marks;
    char item[ITEM_SIZE];

    parameter_marks_load(panel, &marks);
    item_of(panel, key, item);
    char *found = strstr(marks.names, item);
    size_t used = strlen(marks.names);
    size_t length = strlen(item);

    if (found) {
        memmove(found, found + length, strlen(found + length) + 1);
    } else if (used + length < sizeof marks.names) {
        memcpy(marks.names + used, item, length + 1);
    } else {
        panel_refuse(panel, "The often-used list is full: take another off it first");
        return;
    }
    if (db_remember(panel_db(panel), MARKS_MEMORY, marks.names) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
    else
        panel_say(panel, "%sis %s the often-used list", item + 1, found ? "off" : "on");
}
