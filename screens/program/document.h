/* An open program, or the MDI text: its buffer, its cursor and the changes that can be undone.
 * Every change goes through document_change(), which stores it before it can be seen. */
#ifndef SCREENS_PROGRAM_DOCUMENT_H
#define SCREENS_PROGRAM_DOCUMENT_H

#include "screens/page.h"
#include "screens/program/buffer.h"

enum { DOCUMENT_MDI_SIZE = 2048, DOCUMENT_UNDO_DEPTH = 200 };

/* Replaces `range` with `bytes`, which it owns. */
struct reversal {
    struct range range;
    char *bytes;
    size_t length;
};

struct document {
    uint32_t number; /* PROGRAM_MDI, a stored program, or PROGRAM_NONE while nothing is open */
    struct buffer text;
    size_t cursor;    /* bytes from the start; at the text's length it is past the last block */
    size_t top;       /* somewhere in the first line on show */
    int rows;         /* how many lines the page last showed */
    bool browsing;    /* the view has been scrolled away from the cursor */
    int64_t revision; /* of the stored program that `text` is a copy of */
    /* Oldest first. Those below `done` undo a change; the rest redo one. */
    struct reversal history[DOCUMENT_UNDO_DEPTH];
    size_t done, recorded;
};

/* A program that cannot be read leaves the document closed. */
void document_open(struct panel *panel, struct document *document, uint32_t number);
void document_close(struct document *document);
bool document_is_stale(struct panel *panel, const struct document *document);
/* Tells the board of a change to a stored program, unless a cycle has to go on without it. */
void document_announce(struct panel *panel, uint32_t number);
/* Reads the text again if another process has changed it, and returns whether it had. */
bool document_refresh(struct panel *panel, struct document *document);

/* Replaces `range` with `bytes` and leaves the cursor after them. It keeps the text's last LF and
 * the program's number as they are. If it cannot, it says why, and nothing has changed. */
bool document_change(struct panel *panel, struct document *document, struct range range,
                     const char *bytes, size_t length);
void document_undo(struct panel *panel, struct document *document);
void document_redo(struct panel *panel, struct document *document);

void document_move(struct document *document, size_t offset);
struct buffer_line document_line(const struct document *document); /* the cursor's */
struct range document_block(const struct document *document);      /* the same with its LF */
/* The length of the O word that opens the text, or 0. */
size_t document_heading(const struct document *document);

#endif
