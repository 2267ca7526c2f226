/* The alarm history. */
#ifndef DB_HISTORY_H
#define DB_HISTORY_H

#include "core/control/alarm.h"
#include "db/db.h"

enum { DB_ALARMS_MAX = 1000 }; /* beyond this many the oldest go */

struct db_alarm {
    int64_t time_s; /* since 1970, as time() gives it */
    char code[ALARM_CODE_SIZE];
    char text[ALARM_TEXT_SIZE];
    uint32_t program; /* PROGRAM_NONE if no block is to blame; may be PROGRAM_MDI */
    uint32_t line;
};

enum db_status db_alarm_add(struct db *db, const struct db_alarm *alarm);
/* Newest first. The caller frees `*alarms`. */
enum db_status db_alarm_list(struct db *db, struct db_alarm **alarms, size_t *count);
enum db_status db_alarm_clear(struct db *db);

#endif
