#include "screens/offset/guard.h"

#include "core/data/key.h"
#include "core/machine/status.h"
#include "screens/access.h"
#include "screens/layout.h"

bool guard_refuse(struct panel *panel, int setting, const char *reason)
{
    const struct control *control = panel_data(panel)->control;
    const struct binding *binding = control_binding(control, setting);
    char name[KEY_NAME_SIZE];

    if (binding && binding->bank != BANK_NONE) {
        key_name(control,
                 (struct key){{DATUM_PARAMETER, binding->bank, binding->number}, binding->bit},
                 name);
        panel_refuse(panel, "%s (%s)", reason, name);
    } else {
        panel_refuse(panel, "%s", reason);
    }
    return false;
}

static bool unlocked(struct panel *panel, int setting, const char *reason)
{
    return !data_flag(panel_data(panel), setting) || guard_refuse(panel, setting, reason);
}

static bool offset_allowed(struct panel *panel, struct datum datum)
{
    double past_first = datum.number - data_setting(panel_data(panel), SETTING_LOCK_FIRST_OFFSET);

    if (past_first >= 0 && past_first < data_setting(panel_data(panel), SETTING_LOCK_OFFSET_COUNT))
        return guard_refuse(panel, SETTING_LOCK_OFFSET_COUNT, "This offset's number is locked");
    return datum.field >= OFFSET_WEAR
               ? unlocked(panel, SETTING_LOCK_WEAR, "Wear is locked")
               : unlocked(panel, SETTING_LOCK_GEOMETRY, "Offsets are locked");
}

static bool work_allowed(struct panel *panel)
{
    uint8_t run = panel_status(panel)->run;
    bool paused = run == RUN_HELD || run == RUN_PAUSED;

    return unlocked(panel, SETTING_LOCK_WORK, "Work origins are locked") &&
           (!paused ||
            unlocked(panel, SETTING_LOCK_WORK_IN_PAUSE, "Work origins are locked in a pause"));
}

static bool variable_allowed(struct panel *panel)
{
    return unlocked(panel, SETTING_LOCK_VARIABLES, "Variables are locked") &&
           (panel_in_mode(panel, MODE_BIT(MODE_MDI)) ||
            unlocked(panel, SETTING_VARIABLES_NEED_MDI,
                     "Variables are changed in MDI: press {mode-mdi}"));
}

bool guard_allows(struct panel *panel, struct datum datum)
{
    if (!access_allows_datum(panel, datum))
        return false;
    switch (datum.kind) {
    case DATUM_OFFSET:
        return offset_allowed(panel, datum);
    case DATUM_WORK:
        return work_allowed(panel);
    case DATUM_VARIABLE:
        return variable_allowed(panel);
    default:
        return true;
    }
}

bool guard_store(struct panel *panel, struct datum datum, double value)
{
    return guard_allows(panel, datum) && panel_store(panel, datum, value);
}

bool guard_store_all(struct panel *panel, const struct session_value *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!guard_allows(panel, values[i].datum))
            return false;
    return panel_store_all(panel, values, count);
}
