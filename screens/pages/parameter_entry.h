/* What the PARAM pages share: the guards on writing, the search, and a list of explained values. */
#ifndef SCREENS_PAGES_PARAMETER_ENTRY_H
#define SCREENS_PAGES_PARAMETER_ENTRY_H

#include "screens/page.h"
#include "screens/widgets/grid.h"

#define NO_EFFECT_MARK "(no effect)"

/* Says why not, if the level, a switch or the mode forbids it. */
bool parameter_may_write(struct panel *panel, struct datum datum);
/* What is still to be done before a value can be written, or else `ready`. */
const char *parameter_hint(struct panel *panel, struct datum datum, const char *ready);
/* Stores behind the guards, and reports the old and the new value. Clears the entry line unless a
 * guard refused, so that the operator need not type it again. */
void parameter_write(struct panel *panel, struct key key, const char *label, const char *text);
/* Takes a search from the entry line, if that is what it holds. */
bool parameter_search(struct panel *panel, enum bank bank, struct grid *grid);
void parameter_label(const struct panel *panel, enum bank bank, unsigned number, int bit,
                     char label[PARAMETER_LABEL_SIZE]);

/* Each turns to the parameter's own page, with the cursor on it. */
void parameter_show_number(struct panel *panel, struct key key);
void parameter_show_bit(struct panel *panel, struct key key);

struct explained_value {
    char label[KEY_NAME_SIZE];
    char value[KEY_VALUE_SIZE];
    char limits[160]; /* the range and the factory value, in words */
    const char *name, *unit, *meaning;
    bool has_effect, changed;
};

struct value_list {
    int count, label_width;
    void (*describe)(const struct panel *panel, int index, struct explained_value *value);
};

void value_list_draw(struct panel *panel, struct grid *grid, struct canvas *canvas,
                     struct rect area, const struct value_list *list);

#endif
