/* The two lists that the backup page opens in its own place. */
#ifndef SCREENS_PAGES_BACKUP_VIEWS_H
#define SCREENS_PAGES_BACKUP_VIEWS_H

#include "db/versions.h"
#include "screens/page.h"
#include "screens/widgets/grid.h"

/* What a restore would change. Starts as {0}, and is so again after preview_clear(). */
struct preview {
    struct grid grid;
    char **lines;
    int count;
    bool incomplete; /* memory ran out */
};

/* A `report` for struct db_restore, whose context is the preview. */
void preview_add(void *context, const char *change);
void preview_draw(struct preview *preview, struct canvas *canvas, struct rect area);
void preview_clear(struct preview *preview);

/* The earlier versions of programs. Starts as {0}, and is so again after version_view_close(). */
struct version_view {
    struct grid grid;
    struct db_version *versions;
    size_t count;
};

bool version_view_open(struct panel *panel, struct version_view *view); /* says why not */
void version_view_draw(struct panel *panel, struct version_view *view, struct canvas *canvas,
                       struct rect area);
/* Both are for the version at the cursor. The first says why not. */
bool version_view_may_bring_back(struct panel *panel, const struct version_view *view);
void version_view_bring_back(struct panel *panel, const struct version_view *view);
void version_view_close(struct version_view *view);

/* Whether no cycle or move is under way; refuses the key if one is. */
bool restore_is_safe(struct panel *panel);

#endif
