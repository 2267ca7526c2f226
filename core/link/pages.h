/* The board's cache of program text. It is the interpreter's source, asks the terminal for the
 * pages that it lacks, and reads ahead of the interpreter. */
#ifndef CORE_LINK_PAGES_H
#define CORE_LINK_PAGES_H

#include "core/link/protocol.h"
#include "core/text/source.h"

enum {
    PAGE_COUNT = 12,
    PAGES_AHEAD = 4,
    PAGES_IN_FLIGHT = 3, /* bounds the board's receive buffer, and the text ahead of a stop */
    PAGE_REPEAT_MS = 120,
};

enum page_state { PAGE_FREE, PAGE_WANTED, PAGE_ASKED, PAGE_HELD, PAGE_MISSING };

struct text_page {
    uint32_t program, offset;
    uint32_t program_length;
    uint32_t used; /* when, counted in turns of the page */
    uint32_t asked_ms;
    uint8_t state;
    char bytes[PAGE_BYTES];
};

/* All zeros is an empty cache of edition 0. */
struct pages {
    struct text_page page[PAGE_COUNT];
    uint32_t edition;
    uint32_t turns;
    uint8_t open; /* the page last read */
};

enum source_status pages_read(struct pages *pages, uint32_t program, uint32_t offset,
                              struct source_span *span);
/* Drops every page. From now on only pages of this edition are taken. */
void pages_renew(struct pages *pages, uint32_t edition);
/* Fills in the next request, if one is due. */
bool pages_ask(struct pages *pages, uint32_t now_ms, struct page_request *request);
void pages_take(struct pages *pages, const struct page_reply *reply);

#endif
