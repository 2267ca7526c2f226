#ifndef SCREENS_HELP_PAGES_H
#define SCREENS_HELP_PAGES_H

#include "screens/page.h"

enum help_topic {
    TOPIC_TASKS,
    TOPIC_G_CODES,
    TOPIC_M_CODES,
    TOPIC_ALARMS,
    TOPIC_PARAMETERS,
    TOPIC_MACROS,
    TOPIC_COUNT,
};

/* The argument is an enum help_topic. The second page also opens by itself during an alarm. */
extern const struct page help_page, alarm_help_page;
extern const struct page calculator_page;

#endif
