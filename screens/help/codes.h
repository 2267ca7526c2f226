/* What the G and M codes mean. */
#ifndef SCREENS_HELP_CODES_H
#define SCREENS_HELP_CODES_H

#include "core/interp/language.h"
#include "screens/help/book.h"

struct g_help {
    uint16_t number;   /* in tenths */
    const char *title; /* NULL ends a list */
    const char *words;
    const char *text;
};

/* A control's own list is searched first, then that of its kind of machine, then the common one. */
extern const struct g_help common_g_help[], lathe_g_help[], mill_g_help[];
extern const struct g_help k1000t_g_help[], iso_mill_g_help[];

/* These are NULL if nothing is written on the code. */
const struct g_help *help_find_g(const struct control *control, unsigned number);
const char *help_m_title(enum m_action action);

#endif
