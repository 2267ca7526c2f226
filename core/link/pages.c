#include "core/link/pages.h"

#include <string.h>

static struct text_page *find(struct pages *pages, uint32_t program, uint32_t offset)
{
    /* From the page last read, which is nearly always the one. */
    for (unsigned i = 0; i < PAGE_COUNT; i++) {
        struct text_page *page = &pages->page[(pages->open + i) % PAGE_COUNT];

        if (page->state != PAGE_FREE && page->program == program && page->offset == offset)
            return page;
    }
    return NULL;
}

static uint32_t age(const struct pages *pages, const struct text_page *page)
{
    return page->state == PAGE_FREE ? UINT32_MAX : pages->turns - page->used;
}

/* Finds the page, or makes room for it in place of the one that was used longest ago. */
static struct text_page *want(struct pages *pages, uint32_t program, uint32_t offset)
{
    struct text_page *page = find(pages, program, offset);

    if (page)
        return page;
    page = &pages->page[0];
    for (unsigned i = 1; i < PAGE_COUNT; i++)
        if (age(pages, &pages->page[i]) > age(pages, page))
            page = &pages->page[i];
    page->program = program;
    page->offset = offset;
    page->state = PAGE_WANTED;
    page->used = pages->turns;
    return page;
}

/* The nearer a page is to the reader, the fresher its mark, so the sooner it is asked for. */
static void read_ahead(struct pages *pages, struct text_page *page)
{
    uint32_t left = page->program_length > page->offset ? page->program_length - page->offset : 0;

    page->used = ++pages->turns;
    for (uint32_t ahead = PAGES_AHEAD * PAGE_BYTES; ahead > 0; ahead -= PAGE_BYTES) {
        if (ahead < left) {
            struct text_page *later = want(pages, page->program, page->offset + ahead);

            later->used = ++pages->turns;
        }
    }
    page->used = ++pages->turns;
}

enum source_status pages_read(struct pages *pages, uint32_t program, uint32_t offset,
                              struct source_span *span)
{
    uint32_t within = offset % PAGE_BYTES;
    struct text_page *page = want(pages, program, offset - within);

    if (page->state != PAGE_HELD) {
        page->used = ++pages->turns;
        return page->state == PAGE_MISSING ? SOURCE_MISSING : SOURCE_WAIT;
    }
    if (page != &pages->page[pages->open] || within == 0 || page->used != pages->turns)
        read_ahead(pages, page);
    pages->open = (uint8_t)(page - pages->page);

    uint32_t left = page->program_length > offset ? page->program_length - offset : 0;

    span->bytes = page->bytes + within;
    span->length = left < PAGE_BYTES - within ? left : PAGE_BYTES - within;
    return SOURCE_READY;
}

void pages_renew(struct pages *pages, uint32_t edition)
{
    for (unsigned i = 0; i < PAGE_COUNT; i++)
        pages->page[i].state = PAGE_FREE;
    pages->edition = edition;
}

bool pages_ask(struct pages *pages, uint32_t now_ms, struct page_request *request)
{
    struct text_page *next = NULL;
    unsigned in_flight = 0;

    for (unsigned i = 0; i < PAGE_COUNT; i++) {
        struct text_page *page = &pages->page[i];

        if (page->state == PAGE_ASKED && now_ms - page->asked_ms >= PAGE_REPEAT_MS)
            page->state = PAGE_WANTED;
        if (page->state == PAGE_ASKED)
            in_flight++;
        if (page->state == PAGE_WANTED && (!next || age(pages, page) < age(pages, next)))
            next = page;
    }
    if (!next || in_flight >= PAGES_IN_FLIGHT)
        return false;
    next->state = PAGE_ASKED;
    next->asked_ms = now_ms;
    *request = (struct page_request){next->program, next->offset, PAGE_BYTES};
    return true;
}

void pages_take(struct pages *pages, const struct page_reply *reply)
{
    struct text_page *page = find(pages, reply->program, reply->offset);
    uint32_t left =
        reply->program_length > reply->offset ? reply->program_length - reply->offset : 0;

    if (!page || reply->edition != pages->edition ||
        (page->state != PAGE_ASKED && page->state != PAGE_WANTED) ||
        reply->text.left != (left < PAGE_BYTES ? left : PAGE_BYTES))
        return;
    page->state = reply->exists ? PAGE_HELD : PAGE_MISSING;
    page->program_length = reply->program_length;
    memcpy(page->bytes, reply->text.bytes, reply->text.left);
}
