/* The variables that only the board knows, as a list for a page: the locals, then the system's. */
#ifndef CORE_MACRO_WATCH_H
#define CORE_MACRO_WATCH_H

#include "core/interp/state.h"

struct watch_item {
    const struct system_variable *row; /* NULL for a local */
    unsigned number;
};

/* False past the last. */
bool watch_nth(const struct data *data, unsigned place, struct watch_item *item);
/* NAN if the variable is empty, or there is none at that place. */
double watch_value(const struct interp *interp, const struct live *live, unsigned place);

#endif
