#include "core/control/control.h"

#include <string.h>

#include "core/control/c1000t/parts.h"
#include "core/control/gsk218mc/parts.h"
#include "core/control/iso_mill/parts.h"
#include "core/control/k1000t/parts.h"
#include "core/control/ky980tc/parts.h"

const struct control *const controls[] = {
    &c1000t_control, &ky980tc_control, &k1000t_control, &gsk218mc_control, &iso_mill_control, NULL,
};

const struct control *control_find(const char *id)
{
    for (const struct control *const *control = controls; *control; control++)
        if (strcmp((*control)->id, id) == 0)
            return *control;
    return NULL;
}

const struct binding *control_nth_binding(const struct control *control, size_t index)
{
    for (const struct control_part *const *part = control->parts; *part; part++) {
        if (index < (*part)->binding_count)
            return &(*part)->bindings[index];
        index -= (*part)->binding_count;
    }
    return NULL;
}

const struct binding *control_binding(const struct control *control, int setting)
{
    const struct binding *binding;

    for (size_t i = 0; (binding = control_nth_binding(control, i)); i++)
        if (binding->setting == setting)
            return binding;
    return NULL;
}
