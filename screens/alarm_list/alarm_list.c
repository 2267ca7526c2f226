#include "screens/alarm_list/alarm_list.h"

#include <string.h>

static const struct {
    const char *control;
    const struct alarm_list *list;
} lists[] = {
    {"c1000t", &c1000t_alarm_list},
    {"ky980tc", &c1000t_alarm_list}, /* its manual has no list */
    {"k1000t", &k1000t_alarm_list},
    {"gsk218mc", &gsk218mc_alarm_list},
    {"iso-mill", &iso_mill_alarm_list},
};

struct alarm_list alarm_list_of(const struct control *control)
{
    for (size_t i = 0; i < COUNT_OF(lists); i++)
        if (strcmp(lists[i].control, control->id) == 0)
            return *lists[i].list;
    return (struct alarm_list){NULL, 0};
}

const char *alarm_list_meaning(const struct control *control, const char *code)
{
    struct alarm_list list = alarm_list_of(control);

    for (size_t i = 0; i < list.count; i++)
        if (strcmp(list.entries[i].code, code) == 0)
            return list.entries[i].meaning;
    return NULL;
}
