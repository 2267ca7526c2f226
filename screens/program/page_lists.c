/* The PRG pages of each control. */
#include "screens/program/pages.h"

const struct layout_page program_pages_980t[] = {
    {&program_content_page, "CONTENT", "PRG CONTENT",
     .opens_in = MODE_BIT(MODE_EDIT) | MODE_BIT(MODE_AUTO)},
    {&program_mdi_page, "MDI", "PRG STATE (MDI)", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "LIST", .title = "PRG LIST"},
    {0},
};

const struct layout_page program_pages_k1000t[] = {
    {&program_content_page, "CONTENT", "PRG CONTENT",
     .opens_in = MODE_BIT(MODE_EDIT) | MODE_BIT(MODE_AUTO)},
    {&program_mdi_page, "MDI", "PRG STATE (MDI)", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "LIST", .title = "PRG LIST"},
    {0},
};

const struct layout_page program_pages_mill[] = {
    {&program_content_page, "CONTENT", "PRG CONTENT",
     .opens_in = MODE_BIT(MODE_EDIT) | MODE_BIT(MODE_AUTO)},
    {&program_mdi_page, "MDI", "PRG STATE (MDI)", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "LIST", .title = "PRG LIST"},
    {0},
};
