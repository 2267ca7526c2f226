#include "screens/layouts/common.h"

#include "screens/check/pages.h"
#include "screens/graph/pages.h"
#include "screens/help/pages.h"

const struct layout_page help_pages[] = {
    {.page = &legend_page, .caption = "KEYS", .title = "KEY LEGEND"},
    {&help_page, "HOW TO", "HOW TO", .argument = TOPIC_TASKS},
    {&help_page, "G CODES", "G CODES", .argument = TOPIC_G_CODES},
    {&help_page, "M CODES", "M CODES", .argument = TOPIC_M_CODES},
    {&alarm_help_page, "ALARMS", "ALARM LIST", .argument = TOPIC_ALARMS},
    {&help_page, "PARAMS", "PARAMETER LIST", .argument = TOPIC_PARAMETERS},
    {&help_page, "MACRO", "MACROS", .argument = TOPIC_MACROS},
    {.page = &calculator_page, .caption = "CALC", .title = "CALCULATOR"},
    {0},
};

const struct layout_page graph_pages[] = {
    {.page = &graph_page, .caption = "GRAPH", .title = "GRAPH"},
    {.page = &graph_setup_page, .caption = "SETUP", .title = "GRAPH PARAMETERS"},
    {.page = &check_page, .caption = "CHECK", .title = "PROGRAM CHECK"},
    {0},
};
