#include "core/machine/alarms.h"

static void drop_oldest_untaken(struct alarms *alarms)
{
    alarms->untaken_first = (uint8_t)((alarms->untaken_first + 1) % ALARMS_UNTAKEN_MAX);
    alarms->untaken_count--;
}

void alarms_raise(struct alarms *alarms, const struct alarm *alarm)
{
    for (int i = 0; i < alarms->active_count; i++)
        if (alarms->active[i].fault == alarm->fault && alarms->active[i].variant == alarm->variant)
            return;
    /* In a full list the newest takes the last row: the first rows are the likelier cause. */
    if (alarms->active_count < ALARMS_MAX)
        alarms->active_count++;
    alarms->active[alarms->active_count - 1] = *alarm;
    alarms->changes++;

    if (alarms->untaken_count == ALARMS_UNTAKEN_MAX)
        drop_oldest_untaken(alarms);
    alarms->untaken[(alarms->untaken_first + alarms->untaken_count++) % ALARMS_UNTAKEN_MAX] =
        *alarm;
}

void alarms_clear(struct alarms *alarms)
{
    if (alarms->active_count)
        alarms->changes++;
    alarms->active_count = 0;
}

bool alarms_take(struct alarms *alarms, struct alarm *alarm)
{
    if (!alarms->untaken_count)
        return false;
    *alarm = alarms->untaken[alarms->untaken_first];
    drop_oldest_untaken(alarms);
    return true;
}

/* The setting that the alarm's text sends the operator to. */
static uint16_t setting_behind(enum fault fault)
{
    switch (fault) {
    case FAULT_NO_GEAR_CHANGE:
        return SETTING_GEAR_CHANGE_ON;
    case FAULT_NO_CHUCK:
        return SETTING_CHUCK_ON;
    case FAULT_NO_TAILSTOCK:
        return SETTING_TAILSTOCK_ON;
    case FAULT_NO_SUCH_SPEED_STEP:
        return SETTING_SPINDLE_ANALOG;
    case FAULT_TURRET_UNKNOWN_TYPE:
        return SETTING_TURRET_UNKNOWN_TYPE;
    case FAULT_TURRET_TIMED_OUT:
        return SETTING_TURRET_INDEX_LIMIT_MS;
    default:
        return SETTING_NONE;
    }
}

struct alarm alarm_of(enum fault fault)
{
    return (struct alarm){
        .fault = (uint16_t)fault, .setting = setting_behind(fault), .place.program = PROGRAM_NONE};
}

void alarm_report(const struct control *control, const struct alarm *alarm,
                  struct alarm_report *report)
{
    *report = (struct alarm_report){.place = alarm->place};
    alarm_code(control, alarm, report->code);
    alarm_text(control, alarm, report->text);
}
