#include "screens/graph/preview.h"

#include "core/machine/status.h"
#include "db/programs.h"
#include "io/session.h"

#include <stdlib.h>
#include <string.h>

enum { SLICE_STEPS = 200, LOOK_EVERY_MS = 1000 };

static bool same_bytes(const void *a, const void *b, size_t size)
{
    return memcmp(a, b, size) == 0;
}

void preview_follow(struct panel *panel, struct preview *preview)
{
    const struct status *status = panel_status(panel);
    const struct data *data = panel_data(panel);
    /* Under machine lock this is where the control takes the slides to be. */
    struct point position = point_add(status->absolute, status->modal.origin);

    if (preview->data.control && (status->run != RUN_IDLE || status->moving))
        return;
    /* By their bytes, since an empty variable is a NAN. */
    if (same_bytes(preview->data.value, data->value, sizeof data->value) &&
        point_equal(&preview->live.position, &position) &&
        preview->live.referenced == status->referenced)
        return;
    preview->data = *data;
    preview->live = (struct live){.position = position, .referenced = status->referenced};
    preview->stale = true;
}

/* Any program may be called, and another process may change one. */
static uint64_t mix_revisions(struct db *db, uint64_t *bytes)
{
    struct db_program *programs;
    size_t count;
    uint64_t mixed = 0;

    if (db_program_list(db, &programs, &count) != DB_OK)
        return 0;
    *bytes = 0;
    for (size_t i = 0; i < count; i++) {
        mixed = (mixed * 1000003 + programs[i].number) * 1000003 + (uint64_t)programs[i].revision;
        *bytes += programs[i].size;
    }
    free(programs);
    return mixed;
}

static const struct preview_page *page_at(struct preview *preview, uint32_t program,
                                          uint32_t offset)
{
    for (unsigned i = 0; i < PREVIEW_PAGES && i < preview->pages_read; i++)
        if (preview->pages[i].program == program && preview->pages[i].offset == offset)
            return &preview->pages[i];

    struct preview_page *page = &preview->pages[preview->pages_read++ % PREVIEW_PAGES];
    bool read = db_program_read(preview->db, program, offset, page->bytes, sizeof page->bytes,
                                &page->size) == DB_OK;
    page->program = read ? program : PROGRAM_NONE;
    page->offset = offset;
    return read ? page : NULL;
}

/* The interpreter asks for each line by itself, which is far too often for the database. */
static enum source_status read_text(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    uint32_t skipped = offset % PREVIEW_PAGE_SIZE;
    const struct preview_page *page = page_at(context, program, offset - skipped);

    if (!page)
        return SOURCE_MISSING;
    *span = (struct source_span){page->bytes + skipped,
                                 page->size > skipped ? (uint32_t)page->size - skipped : 0};
    return SOURCE_READY;
}

static void restart(struct panel *panel, struct preview *preview)
{
    preview->stale = false;
    preview->program = panel_program(panel);
    preview->db = panel_db(panel);
    preview->pages_read = 0;
    rehearsal_drop(&preview->rehearsal);
    if (preview->program == PROGRAM_NONE)
        return;
    rehearsal_start(&preview->rehearsal, &preview->data, (struct source){read_text, preview},
                    preview->program, &preview->live);
    rehearsal_check(&preview->rehearsal, &preview->check,
                    !session_link(panel_session(panel))->simulated, preview->bytes);
}

bool preview_work(struct panel *panel, struct preview *preview)
{
    if (panel_now_ms(panel) >= preview->look_ms) {
        uint64_t revisions = mix_revisions(panel_db(panel), &preview->bytes);

        preview->stale = preview->stale || revisions != preview->revisions;
        preview->revisions = revisions;
        preview->look_ms = panel_now_ms(panel) + LOOK_EVERY_MS;
    }
    if (preview->stale || preview->program != panel_program(panel))
        restart(panel, preview);
    return rehearsal_advance(&preview->rehearsal, SLICE_STEPS);
}

void preview_doubt(struct preview *preview)
{
    preview->look_ms = 0;
}
