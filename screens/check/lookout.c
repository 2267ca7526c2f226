#include "screens/check/lookout.h"

#include "screens/check/pages.h"
#include "screens/files/dnc.h"
#include "screens/graph/graph.h"
#include "screens/graph/pages.h"
#include "screens/readout.h"

#include <stdio.h>

enum { BAR_CELLS = 30 };

static struct preview *preview_of(const struct panel *panel)
{
    struct graph *graph = panel_memory_of(panel, &graph_page);

    return &graph->preview;
}

static bool work(struct panel *panel, void *memory)
{
    (void)memory;
    return preview_work(panel, preview_of(panel));
}

const struct check *lookout_check(struct panel *panel)
{
    preview_work(panel, preview_of(panel));
    return &preview_of(panel)->check;
}

static bool is_timed(const struct check *check)
{
    return check->stage == CHECK_DONE && check->stopwatch.state == STOPWATCH_ENDED;
}

static void update(struct panel *panel, void *memory)
{
    struct lookout *lookout = memory;
    const struct status *status = panel_status(panel);
    struct preview *preview = preview_of(panel);

    /* AUTO must not show the result of the text before the last edit. */
    if (status->mode != lookout->mode)
        preview_doubt(preview);
    lookout->mode = status->mode;
    if (status->run != RUN_IDLE && !dnc_is_on(panel) && status->main_program == preview->program &&
        status->cycles_ended == lookout->cycles_ended && is_timed(&preview->check))
        timeline_follow(&preview->check.stopwatch.timeline, &lookout->progress, status);
    else
        lookout->progress = (struct timeline_cursor){0};
    lookout->cycles_ended = status->cycles_ended;
}

static void write_progress(const struct timeline_cursor *progress, char *text, size_t size)
{
    unsigned seconds = (unsigned)ceil(progress->seconds_left);
    char bar[BAR_CELLS + 1] = "";

    for (int i = 0; i < BAR_CELLS; i++)
        bar[i] = i + 0.5 < progress->share_done * BAR_CELLS ? '#' : '.';
    snprintf(text, size, "[%s] %3.0f%% done, %u:%02u:%02u left", bar,
             floor(100 * progress->share_done), seconds / 3600, seconds / 60 % 60, seconds % 60);
}

static enum style write_result(struct panel *panel, char *text, size_t size)
{
    const struct check *check = lookout_check(panel);
    const struct findings *findings = &check->findings;
    char counts[CHECK_COUNTS_SIZE], time[CHECK_TIME_SIZE], place[READOUT_SIZE];

    check_write_counts(findings, counts);
    check_write_time(check->stopwatch.ms, time);
    if (findings->count > 0) {
        readout_place(panel, findings->list[0].place.program, findings->list[0].place.line, place);
        snprintf(text, size, "Check: %s. See %s, on {graph} CHECK", counts, place);
        return findings->alarms ? STYLE_FAULT : STYLE_CAUTION;
    }
    if (check->stage == CHECK_DONE)
        snprintf(text, size, "Check: %s. Cycle time %s", counts,
                 is_timed(check) ? time : "unknown");
    else if (check->stage != CHECK_NONE)
        snprintf(text, size, "Check: still under way");
    return STYLE_TEXT;
}

static enum style notice(struct panel *panel, void *memory, char *text, size_t size)
{
    const struct lookout *lookout = memory;
    const struct status *status = panel_status(panel);

    if (dnc_is_on(panel)) {
        if (panel_page(panel) == &check_page)
            snprintf(text, size, "DNC is on: its file is not checked. This is the stored program");
        return STYLE_CAUTION;
    }
    if (lookout->progress.found)
        write_progress(&lookout->progress, text, size);
    else if (status->mode == MODE_AUTO && status->run == RUN_IDLE &&
             panel_page(panel) != &check_page)
        return write_result(panel, text, size);
    return STYLE_TEXT;
}

const struct page_memory lookout_memory = {
    .size = sizeof(struct lookout), .update = update, .work = work, .notice = notice};
