/* The PRG pages of each control. */
#include "screens/pages/pages.h"
#include "screens/program/pages.h"

#define EDIT_AND_AUTO (MODE_BIT(MODE_EDIT) | MODE_BIT(MODE_AUTO))

const struct layout_page program_pages_980t[] = {
    {&program_content_page, "CONTENT", "PRG CONTENT", .opens_in = EDIT_AND_AUTO},
    {&program_mdi_page, "MDI", "PRG STATE (MDI)", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "LIST", .title = "PRG LIST"},
    {.page = &files_page, .caption = "FILES", .title = "FILES"},
    {.page = &program_restart_page, .title = "START FROM ANY BLOCK"},
    {0},
};

const struct layout_page program_pages_k1000t[] = {
    {&program_content_page, "PRGRM", "PROGRAM", .opens_in = EDIT_AND_AUTO},
    {&program_modal_page, "ADR", "BLOCK AND MODAL", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "INDEX", .title = "PROGRAM INDEX"},
    {.page = &program_next_page, .caption = "NEXT", .title = "BLOCK AND NEXT"},
    {.page = &files_page, .caption = "FILES", .title = "FILES"},
    {.page = &program_restart_page, .title = "START FROM ANY BLOCK"},
    {0},
};

const struct layout_page program_pages_mill[] = {
    {&program_content_page, "PROGRAM", "PROGRAM", .opens_in = EDIT_AND_AUTO},
    {&program_mdi_page, "MDI", "PROGRAM (MDI)", .opens_in = MODE_BIT(MODE_MDI)},
    {.page = &program_list_page, .caption = "DIR", .title = "DIRECTORY"},
    {.page = &program_modal_page, .caption = "CUR/MOD", .title = "BLOCK AND MODAL"},
    {.page = &program_next_page, .caption = "CUR/NXT", .title = "BLOCK AND NEXT"},
    {.page = &program_background_page, .caption = "B.EDIT", .title = "BACKGROUND EDIT"},
    {.page = &program_mill_restart_page, .title = "START FROM ANY BLOCK"},
    {0},
};
