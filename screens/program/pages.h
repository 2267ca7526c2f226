/* The pages of the PRG screen. They share one memory, whose `start` says where a cycle begins. */
#ifndef SCREENS_PROGRAM_PAGES_H
#define SCREENS_PROGRAM_PAGES_H

#include "screens/page.h"

extern const struct page program_content_page, program_mdi_page, program_list_page;

/* Fills `inside` with the blocks around the running one, or around the cursor while idle. */
void program_draw_running(struct panel *panel, struct canvas *canvas, struct rect inside);

#endif
