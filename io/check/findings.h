/* What a check has found: alarms and warnings, each at its block. */
#ifndef IO_CHECK_FINDINGS_H
#define IO_CHECK_FINDINGS_H

#include "core/control/alarm.h"

/* Scripts rely on these names: only add to them. */
#define WARNINGS(X)                       \
    X(NO_POINT, "no-point")               \
    X(SPINDLE_STOPPED, "spindle-stopped") \
    X(NO_SPEED_LIMIT, "no-speed-limit")   \
    X(OFFSET_UNSET, "offset-unset")       \
    X(OTHER_TOOLS_LENGTH, "h-not-t")      \
    X(FEED_UNIT, "feed-unit")             \
    X(THREAD_TOO_FAST, "thread-too-fast") \
    X(THREAD_LEAD_IN, "thread-lead-in")   \
    X(TAPER_IGNORED, "taper-ignored")     \
    X(FINISHING_RULING, "finishing-ruling")

#define AS_WARNING_KIND(id, name) WARNING_##id,
enum finding_kind { FINDING_ALARM, WARNINGS(AS_WARNING_KIND) FINDING_KIND_COUNT };

enum { FINDING_ALARMS_MAX = 50, FINDING_WARNINGS_OF_KIND_MAX = 10, FINDING_CODE_SIZE = 20 };

struct finding {
    enum finding_kind kind;
    enum fault fault;             /* of an alarm */
    struct place place;           /* program is PROGRAM_NONE if no block is to blame */
    char code[FINDING_CODE_SIZE]; /* the alarm's number, or the warning's name */
    char text[ALARM_TEXT_SIZE];
};

/* Starts as {0}. The alarms come first; each sort is in the order in which it was found. A block
 * is listed once for each fault or kind, however often it runs. */
struct findings {
    struct finding list[FINDING_ALARMS_MAX + FINDING_KIND_COUNT * FINDING_WARNINGS_OF_KIND_MAX];
    size_t count, alarms;
    size_t of_kind[FINDING_KIND_COUNT];
    unsigned overflowed; /* a bit for each kind of which there are more than the list takes */
};

void findings_add_alarm(struct findings *findings, const struct control *control,
                        const struct alarm *alarm);
void findings_warn(struct findings *findings, enum finding_kind kind, struct place place,
                   const char *format, ...) __attribute__((format(printf, 4, 5)));
void findings_withdraw(struct findings *findings, enum finding_kind warning);

#endif
