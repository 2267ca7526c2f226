#include "screens/access.h"

#include "db/db.h"
#include "screens/frame/frame.h"

#include <stdio.h>

#define RIGHT_AS_WORDS(name, words) words,

const char *access_words(enum right right)
{
    static const char *const words[RIGHT_COUNT] = {RIGHTS(RIGHT_AS_WORDS)};

    return words[right];
}

void access_start(struct panel *panel)
{
    const struct access_rules *rules = panel->layout->access;
    struct db *db = panel_db(panel);

    panel->level = rules && rules->logs_out ? db_password_opens(db, "") : db_level(db);
    if (panel->level == LEVEL_BUILDER && db_password_is_set(db, LEVEL_BUILDER))
        panel->level = LEVEL_MANAGER;
}

int access_level(const struct panel *panel)
{
    return panel->level;
}

bool access_set_level(struct panel *panel, int level)
{
    if (db_set_level(panel_db(panel), level) != DB_OK) {
        panel_refuse(panel, "%s", db_error(panel_db(panel)));
        return false;
    }
    panel->level = level;
    return true;
}

int access_needs(const struct panel *panel, enum right right)
{
    const struct access_rules *rules = panel->layout->access;
    bool waived =
        right == RIGHT_PARAMETERS && !data_flag(panel_data(panel), SETTING_PARAMETERS_NEED_LEVEL);

    return rules && rules->needs[right] && !waived ? rules->needs[right] : LEVEL_OPERATOR;
}

bool access_has(const struct panel *panel, enum right right)
{
    return panel->level <= access_needs(panel, right);
}

bool access_allows(struct panel *panel, enum right right)
{
    char subject[ENTRY_SIZE];

    if (access_has(panel, right))
        return true;
    snprintf(subject, sizeof subject, "Level %d", access_needs(panel, right));
    panel_fault(panel, FAULT_PANEL_LEVEL_TOO_LOW, subject);
    return false;
}

static enum right right_to(struct datum datum)
{
    switch (datum.kind) {
    case DATUM_PARAMETER:
    case DATUM_OWN:
    case DATUM_M_IGNORE:
        return RIGHT_PARAMETERS;
    case DATUM_PITCH:
        return RIGHT_PITCH;
    default:
        return RIGHT_OFFSETS;
    }
}

bool access_allows_datum(struct panel *panel, struct datum datum)
{
    return access_allows(panel, right_to(datum));
}
