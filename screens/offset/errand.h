/* A measurement that moves the machine: START makes it ready, and CYCLE START runs it in place of
 * the selected program. A page's memory begins with this, so that its hooks can be these. */
#ifndef SCREENS_OFFSET_ERRAND_H
#define SCREENS_OFFSET_ERRAND_H

#include "screens/offset/form.h"
#include "screens/offset/script.h"

enum errand_stage { ERRAND_NONE, ERRAND_READY, ERRAND_RUNNING };

struct errand {
    struct form form;
    const struct page *page;
    /* Writes the program after script_begin(), or says why not. */
    bool (*write)(struct panel *panel, struct form *form, struct script *script);
    void (*report)(struct panel *panel, const struct form *form); /* after a good run */
    enum errand_stage stage;
    uint32_t cycles_ended;
};

void errand_make_ready(struct panel *panel, struct errand *errand);
/* The form's entry, unless a measurement is under way. */
bool errand_enter(struct panel *panel, struct errand *errand, const char *entry);
const char *errand_hint(const struct errand *errand, const char *otherwise);

void errand_update(struct panel *panel, void *memory);
void errand_drop(struct panel *panel, void *memory);
bool errand_claims_start(struct panel *panel, void *memory);
bool errand_start(struct panel *panel, void *memory, struct place *start);

#endif
