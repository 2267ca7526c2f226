/* What the PRG pages share: the open texts, whose cursors follow the machine and say where a cycle
 * begins, and the state of the editor. */
#ifndef SCREENS_PROGRAM_DESK_H
#define SCREENS_PROGRAM_DESK_H

#include "screens/program/document.h"

struct db_program;

struct desk {
    struct document selected;
    struct document called; /* the subprogram that last ran, kept so that calls cost no reading */
    struct document mdi;
    struct document background;
    bool in_called;     /* the cursor is in `called` */
    bool mdi_spent;     /* it has been started or reset, so the next block begins a new text */
    uint32_t selection; /* panel_program() when `selected` was opened */
    uint32_t cycles_ended;
    bool warned; /* that AUTO stands ready to start below the top */

    struct {
        char typed[ENTRY_SIZE], running[ENTRY_SIZE];
        char cancelled; /* the letter that CANCEL has just dropped: INPUT removes its word */
        bool ran_last;  /* and the MDI text has not been on show since */
    } single;           /* the MDI block that is entered word by word */

    bool block_open;    /* INSERT began a block that still lacks its EOB... */
    size_t open_cursor; /* ...as long as the cursor stays here */
    struct {
        char old[ENTRY_SIZE], new[ENTRY_SIZE];
    } replacing;
    bool in_place; /* characters go straight into the text, not to the entry line */
    bool finding;  /* the entry line holds what was last found */
    char *clipboard;
    size_t clipboard_length;
    struct range doomed_text; /* what a question is about */
    uint32_t subject;         /* the program that a question or a prompt is about */

    struct db_program *programs; /* the list page's */
    size_t program_count;
    bool listed;            /* `programs` is up to date */
    uint64_t listed_ms;     /* when it was read: another process may add to it */
    uint32_t listed_cursor; /* a program number */
};

extern const struct page_memory desk_memory;

bool desk_in_background(const struct panel *panel);
bool desk_is_editing(const struct panel *panel);
/* The program that the editor shows. */
struct document *desk_document(const struct panel *panel, struct desk *desk);
/* The program or MDI text whose cursor follows the machine. */
struct document *desk_running(const struct panel *panel, struct desk *desk);
/* Selects the program, or in the background only opens it. */
void desk_open(struct panel *panel, struct desk *desk, uint32_t number);
/* Opens the program afresh with the cursor at its top. */
void desk_select(struct panel *panel, struct desk *desk, uint32_t number);
void desk_rewind(struct desk *desk);
/* Where CYCLE START would begin in the selected program. */
struct place desk_start_place(struct desk *desk);
void desk_clear_mdi(struct panel *panel, struct desk *desk);
/* Where new MDI blocks go: a text that has run is replaced, so that it does not run again. */
struct range desk_mdi_place(const struct desk *desk);
/* Puts whole blocks in place of `range`, and the cursor on the first. Says why if it fails. */
bool desk_put_mdi(struct panel *panel, struct desk *desk, struct range range, const char *blocks,
                  size_t length);

/* These say why not. */
bool desk_is_idle(struct panel *panel);
bool desk_may_change_programs(struct panel *panel);
/* Call it just before the change: a cycle under way keeps the program as it is then. */
bool desk_may_change_program(struct panel *panel, struct desk *desk, uint32_t number);
bool desk_may_enter_mdi(struct panel *panel);
bool desk_may_read(struct panel *panel, struct desk *desk);
bool desk_may_edit(struct panel *panel, struct desk *desk);

#endif
