/* Keeps a rehearsal and a check of the selected program up to date with the programs and the
 * machine. */
#ifndef SCREENS_GRAPH_PREVIEW_H
#define SCREENS_GRAPH_PREVIEW_H

#include "io/rehearsal.h"
#include "screens/page.h"

enum { PREVIEW_PAGE_SIZE = 16384, PREVIEW_PAGES = 8 };

struct preview_page {
    uint32_t program, offset;
    size_t size;
    char bytes[PREVIEW_PAGE_SIZE];
};

/* Starts as {0}. */
struct preview {
    struct rehearsal rehearsal;
    struct check check;
    /* The machine when it last stood idle, so that during a cycle the path is that cycle's. */
    struct data data;
    struct live live;
    uint32_t program;
    uint64_t revisions; /* of all programs, mixed */
    uint64_t bytes;     /* of them all */
    uint64_t look_ms;   /* when to read them again */
    bool stale;
    struct db *db;
    struct preview_page pages[PREVIEW_PAGES]; /* the text last read */
    unsigned pages_read;
};

/* Call after each new status. It is cheap. */
void preview_follow(struct panel *panel, struct preview *preview);
/* A slice of the work. Returns whether more is left. */
bool preview_work(struct panel *panel, struct preview *preview);
/* The next slice looks for changed programs at once, not within a second. */
void preview_doubt(struct preview *preview);

#endif
