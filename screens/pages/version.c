/* DIAG: what this panel is, what it is connected to, and how well. */
#include "db/db.h"
#include "io/session.h"
#include "screens/pages/pages.h"

#include <stdio.h>

enum { LABEL_WIDTH = 12 };

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    static const char *const states[] = {[SESSION_LOADING] = "loading its data",
                                         [SESSION_CONNECTED] = "connected",
                                         [SESSION_SILENT] = "silent",
                                         [SESSION_LOST] = "lost"};
    const struct session_link *link = session_link(panel_session(panel));
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    unsigned heard = link->frames_received + link->frames_damaged;
    double timeout_ms = data_setting(panel_data(panel), SETTING_LINK_TIMEOUT_MS);
    char frames[120], health[120], timeout[120];

    (void)memory;
    snprintf(frames, sizeof frames, "%u sent, %u received, %u damaged, %u repeated",
             (unsigned)link->frames_sent, (unsigned)link->frames_received,
             (unsigned)link->frames_damaged, (unsigned)link->frames_repeated);
    snprintf(health, sizeof health, "%.2f%% of the board's frames arrive damaged",
             heard ? 100.0 * link->frames_damaged / heard : 0);
    snprintf(timeout, sizeof timeout,
             timeout_ms > 0 ? "the board holds after %.0f ms of silence"
                            : "none: the board does not hold when the link is silent",
             timeout_ms);
    const char *const facts[][2] = {
        {"CONTROL", panel_data(panel)->control->title},
        {"PANEL", "swarf " SWARF_VERSION},
        {"BOARD", link->simulated ? "simulated: nothing real moves" : "real"},
        {"FIRMWARE", link->board_version},
        {"LINK", states[link->state]},
        {"FRAMES", frames},
        {"HEALTH", health},
        {"TIMEOUT", timeout},
        {"KEYMAP", panel_legend(panel)->name},
        {"DATABASE", db_path(panel_db(panel))},
    };
    struct rect value = {inside.x + LABEL_WIDTH, inside.y + 1, inside.width - LABEL_WIDTH, 4};
    for (size_t i = 0; i < COUNT_OF(facts); i++, value.y++) {
        canvas_text(canvas, inside.x, value.y, LABEL_WIDTH, STYLE_LABEL, facts[i][0]);
        canvas_wrap(canvas, value, STYLE_VALUE, facts[i][1]);
    }
}

const struct page version_page = {.draw = draw};
