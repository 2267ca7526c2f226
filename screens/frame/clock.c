#include "screens/clock.h"

#include "db/memories.h"
#include "screens/frame/frame.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define CLOCK_MEMORY "clock.shift"
#define SHIFT_MAX_S (INT64_C(300) * 366 * 24 * 3600)

void clock_start(struct panel *panel)
{
    char text[CLOCK_TEXT_SIZE];

    db_recall(panel_db(panel), CLOCK_MEMORY, text, sizeof text);
    int64_t shift_s = strtoll(text, NULL, 10);
    panel->clock_shift_s = shift_s > -SHIFT_MAX_S && shift_s < SHIFT_MAX_S ? shift_s : 0;
}

static struct tm shifted(const struct panel *panel, int64_t time_s)
{
    time_t when = (time_t)((uint64_t)time_s + (uint64_t)panel->clock_shift_s);
    struct tm local = {0};

    return localtime_r(&when, &local) ? local : (struct tm){0};
}

struct tm clock_now(const struct panel *panel)
{
    return shifted(panel, panel->wall_time);
}

void clock_text(const struct panel *panel, int64_t time_s, char text[CLOCK_TEXT_SIZE])
{
    struct tm local = shifted(panel, time_s);

    strftime(text, CLOCK_TEXT_SIZE, CLOCK_FORMAT, &local);
}

int64_t clock_shift_s(const struct panel *panel)
{
    return panel->clock_shift_s;
}

bool clock_set(struct panel *panel, const struct tm *local)
{
    char text[CLOCK_TEXT_SIZE];
    int64_t shift_s = 0;

    if (local) {
        struct tm wanted = *local;
        wanted.tm_isdst = -1;
        shift_s = mktime(&wanted) - panel->wall_time;
    }
    snprintf(text, sizeof text, "%" PRId64, shift_s);
    if (db_remember(panel_db(panel), CLOCK_MEMORY, text) != DB_OK) {
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
        return false;
    }
    panel->clock_shift_s = shift_s;
    return true;
}
