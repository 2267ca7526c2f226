/* The operator's own list of often-used parameters, kept in the database. */
#ifndef SCREENS_PAGES_PARAMETER_MARKS_H
#define SCREENS_PAGES_PARAMETER_MARKS_H

#include "screens/page.h"

struct parameter_marks {
    char names[2048]; /* keys, each between two spaces */
};

void parameter_marks_load(struct panel *panel, struct parameter_marks *marks);
bool parameter_is_marked(const struct panel *panel, const struct parameter_marks *marks,
                         struct key key);
/* Puts it on the list or takes it off, and says which. */
void parameter_toggle_mark(struct panel *panel, struct key key);

#endif
