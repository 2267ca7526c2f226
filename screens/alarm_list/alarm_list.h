/* What each alarm number of a control means. Only the terminal needs this, so it is not in core/.
 */
#ifndef SCREENS_ALARM_LIST_ALARM_LIST_H
#define SCREENS_ALARM_LIST_ALARM_LIST_H

#include "core/control/control.h"

struct alarm_entry {
    const char *code; /* as alarm_code() writes it */
    const char *meaning;
};

/* In the vendor's order. The numbers that a macro raises for itself are not listed. */
struct alarm_list {
    const struct alarm_entry *entries;
    size_t count;
};

extern const struct alarm_list c1000t_alarm_list, k1000t_alarm_list;
extern const struct alarm_list gsk218mc_alarm_list, iso_mill_alarm_list;

/* Empty for a control that has none. */
struct alarm_list alarm_list_of(const struct control *control);
/* NULL if the control has no such number. */
const char *alarm_list_meaning(const struct control *control, const char *code);

#endif
