/* The pages of the PRG screen. They share one memory, whose `start` says where a cycle begins. */
#ifndef SCREENS_PROGRAM_PAGES_H
#define SCREENS_PROGRAM_PAGES_H

#include "screens/layout.h"
#include "screens/program/habits.h"

extern const struct page program_content_page, program_mdi_page, program_list_page;
extern const struct page program_background_page, program_modal_page, program_next_page;
extern const struct page program_restart_page, program_mill_restart_page;

extern const struct layout_page program_pages_980t[], program_pages_k1000t[], program_pages_mill[];

/* Fills `inside` with the blocks around the running one, or around the cursor while idle. */
void program_draw_running(struct panel *panel, struct canvas *canvas, struct rect inside);
/* Shows the editor with its cursor on that block of the selected program, or of one that it calls.
 * Says why not. */
void program_show_block(struct panel *panel, struct place place);
/* Where a plain CYCLE START in AUTO would begin, and whether that has been warned of. */
struct place program_cursor_place(struct panel *panel);
bool program_warns_of_start(struct panel *panel);

#endif
