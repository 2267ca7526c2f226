/* The panel's life: opening, following the session, and the memory of its pages. */
#include "db/changes.h"
#include "db/memories.h"
#include "io/session.h"
#include "screens/frame/frame.h"

#include <stdlib.h>

/* Calls one of struct page_memory's functions on every memory that has it. */
#define TELL_PAGES(panel, function)                 \
    for (int i = 0; i < (panel)->memory_count; i++) \
        if ((panel)->memories[i].kind->function)    \
    (panel)->memories[i].kind->function(panel, (panel)->memories[i].bytes)

void *panel_memory_of(const struct panel *panel, const struct page *page)
{
    for (int i = 0; i < panel->memory_count; i++)
        if (panel->memories[i].kind == page->memory)
            return panel->memories[i].bytes;
    return NULL;
}

static bool give_memory(struct panel *panel, const struct page *page)
{
    if (!page->memory || panel_memory_of(panel, page))
        return true;
    void *bytes = panel->memory_count < MEMORIES_MAX ? calloc(1, page->memory->size) : NULL;
    if (!bytes)
        return false;
    panel->memories[panel->memory_count].kind = page->memory;
    panel->memories[panel->memory_count++].bytes = bytes;
    return true;
}

static bool give_memories(struct panel *panel)
{
    for (const struct layout_screen *screen = panel->layout->screens; screen->key; screen++)
        for (const struct layout_page *page = screen->pages; page->page; page++)
            if (!give_memory(panel, page->page))
                return false;
    return true;
}

static void free_panel(struct panel *panel)
{
    for (int i = 0; i < panel->memory_count; i++)
        free(panel->memories[i].bytes);
    free(panel);
}

struct panel *panel_open(struct session *session, const struct legend *legend)
{
    struct panel *panel = calloc(1, sizeof *panel);

    if (!panel)
        return NULL;
    panel->session = session;
    panel->legend = *legend;
    panel->layout = layout_find(session_data(session)->control);
    if (!panel->layout || !give_memories(panel)) {
        free_panel(panel);
        return NULL;
    }
    panel->program = db_selected_program(panel_db(panel));
    panel->seen_mode = panel_status(panel)->mode;
    panel->seen_refusals = panel_status(panel)->refusals;
    db_changes_by(panel_db(panel), DB_BY_PANEL);
    access_start(panel);
    clock_start(panel);
    navigation_start(panel);
    TELL_PAGES(panel, open);
    return panel;
}

void panel_close(struct panel *panel)
{
    if (!panel)
        return;
    TELL_PAGES(panel, close);
    free_panel(panel);
}

void panel_take_news(struct panel *panel, unsigned news)
{
    const struct status *status = panel_status(panel);

    if (status->refusals != panel->seen_refusals)
        panel_refuse(panel, "%s", refusal_text(status->refusal));
    panel->seen_refusals = status->refusals;
    if (news & SESSION_NEWS_ERROR)
        panel_refuse(panel, "%s", session_error(panel->session));
    if (status->mode != panel->seen_mode)
        navigation_mode_changed(panel);
    panel->seen_mode = status->mode;
    panel->news = news;
    TELL_PAGES(panel, update);
}

void panel_update(struct panel *panel, uint64_t now_ms, time_t wall_time)
{
    panel->now_ms = now_ms;
    panel->wall_time = wall_time;
    panel_take_news(panel, session_poll(panel->session));
    machine_watch_start_button(panel);
}

bool panel_work(struct panel *panel)
{
    for (int i = 0; i < panel->memory_count; i++)
        if (panel->memories[i].kind->work &&
            panel->memories[i].kind->work(panel, panel->memories[i].bytes))
            return true;
    return false;
}

void panel_reset_pages(struct panel *panel)
{
    TELL_PAGES(panel, reset);
}

bool panel_reload(struct panel *panel)
{
    bool reloaded = session_reload(panel->session);

    panel->awaiting_board = true;
    panel->program = db_selected_program(panel_db(panel));
    clock_start(panel);
    TELL_PAGES(panel, reload);
    return reloaded;
}

bool panel_find_start(struct panel *panel, struct place *start)
{
    for (int i = 0; i < panel->memory_count; i++)
        if (panel->memories[i].kind->claims_start &&
            panel->memories[i].kind->claims_start(panel, panel->memories[i].bytes))
            return panel->memories[i].kind->start(panel, panel->memories[i].bytes, start);
    for (int i = 0; i < panel->memory_count; i++)
        if (panel->memories[i].kind->start && !panel->memories[i].kind->claims_start)
            return panel->memories[i].kind->start(panel, panel->memories[i].bytes, start);
    return false;
}

void panel_select_program(struct panel *panel, uint32_t number)
{
    panel->program = number;
    if (db_select_program(panel_db(panel), number) != DB_OK)
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
}

uint32_t panel_program(const struct panel *panel)
{
    return panel->program;
}

bool panel_wants_to_quit(const struct panel *panel)
{
    return panel->quit;
}

struct session *panel_session(const struct panel *panel)
{
    return panel->session;
}

struct db *panel_db(const struct panel *panel)
{
    return session_db(panel->session);
}

const struct data *panel_data(const struct panel *panel)
{
    return session_data(panel->session);
}

const struct status *panel_status(const struct panel *panel)
{
    return session_status(panel->session);
}

const struct layout *panel_layout(const struct panel *panel)
{
    return panel->layout;
}

const struct legend *panel_legend(const struct panel *panel)
{
    return &panel->legend;
}

uint64_t panel_now_ms(const struct panel *panel)
{
    return panel->now_ms;
}

unsigned panel_news(const struct panel *panel)
{
    return panel->news;
}

bool panel_in_mode(const struct panel *panel, unsigned modes)
{
    uint8_t mode = panel_status(panel)->mode;

    return mode < MODE_COUNT && modes & MODE_BIT(mode);
}
