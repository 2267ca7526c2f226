#include "core/macro/watch.h"

#include "core/macro/system.h"

/* Takes the rows' variables off `*place` if it lies beyond them. */
static bool nth_of(const struct system_variable *rows, size_t count, unsigned *place,
                   struct watch_item *item)
{
    for (size_t i = 0; i < count; i++) {
        if (*place < rows[i].count) {
            *item = (struct watch_item){&rows[i], rows[i].first + *place};
            return true;
        }
        *place -= rows[i].count;
    }
    return false;
}

bool watch_nth(const struct data *data, unsigned place, struct watch_item *item)
{
    const struct macro_language *macro = data->control->language->macro;
    bool extended = data_flag(data, SETTING_EXTENDED);
    unsigned locals = macro->statements || extended ? macro->locals : 0;

    if (place < locals) {
        *item = (struct watch_item){NULL, place + 1};
        return true;
    }
    place -= locals;
    return nth_of(macro->variables, macro->variable_count, &place, item) ||
           (extended &&
            nth_of(macro->extended_variables, macro->extended_variable_count, &place, item));
}

double watch_value(const struct interp *interp, const struct live *live, unsigned place)
{
    struct watch_item item;

    if (!watch_nth(interp->data, place, &item))
        return NAN;
    return item.row ? system_variable_value(interp, live, item.row, item.number)
                    : interp->macro.locals[interp->macro.level][item.number - 1];
}
