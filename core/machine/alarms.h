/* The alarms that are active, and those that the history has yet to take. */
#ifndef CORE_MACHINE_ALARMS_H
#define CORE_MACHINE_ALARMS_H

#include "core/machine/status.h"

enum { ALARMS_UNTAKEN_MAX = 8 };

struct alarms {
    struct alarm active[ALARMS_MAX];
    struct alarm untaken[ALARMS_UNTAKEN_MAX]; /* a ring; when it is full the oldest gives way */
    uint8_t active_count, untaken_first, untaken_count;
    uint32_t changes;
};

/* One that is active already is not raised again. */
void alarms_raise(struct alarms *alarms, const struct alarm *alarm);
void alarms_clear(struct alarms *alarms);
bool alarms_take(struct alarms *alarms, struct alarm *alarm);

/* With no block to blame. */
struct alarm alarm_of(enum fault fault);
void alarm_report(const struct control *control, const struct alarm *alarm,
                  struct alarm_report *report);

#endif
