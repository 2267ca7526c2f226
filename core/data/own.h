/* swarf's own keys, the same on every control. */
#ifndef CORE_DATA_OWN_H
#define CORE_DATA_OWN_H

#include "core/control/setting.h"

struct own_key {
    const char *name;
    const char *help;
    const char *unit;
    uint16_t setting; /* which also gives its factory value */
    uint8_t decimals;
    double max; /* the least is 0 */
};

/* `number` is that of a DATUM_OWN. NULL past the last. */
const struct own_key *own_key_nth(size_t number);
size_t own_key_count(void);
/* The number of the key behind a setting, or -1. */
int own_key_of_setting(int setting);

#endif
