#include "screens/layouts/common.h"

const struct layout_page help_pages[] = {
    {.page = &legend_page, .caption = "KEYS", .title = "KEY LEGEND"},
    {0},
};
