#include "screens/layout.h"

#include <string.h>

static const struct layout *const layouts[] = {&layout_980t, &layout_k1000t, &layout_gsk218mc,
                                               &layout_iso_mill};

const struct layout *layout_find(const struct control *control)
{
    for (size_t i = 0; i < COUNT_OF(layouts); i++)
        if (strcmp(layouts[i]->name, control->panel) == 0)
            return layouts[i];
    return NULL;
}
