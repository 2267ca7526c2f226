/* What the panel's password level allows. panel_store() and panel_store_text() ask by themselves.
 */
#ifndef SCREENS_ACCESS_H
#define SCREENS_ACCESS_H

#include "db/passwords.h"
#include "screens/page.h"

/* X(NAME, "what it allows") */
/* clang-format off */
#define RIGHTS(X) \
    X(SELECT, "selecting programs") \
    X(PROGRAMS, "changing programs") \
    X(OFFSETS, "offsets and variables") \
    X(PARAMETERS, "parameters") \
    X(PROTECTED_PROGRAMS, "protected programs") \
    X(PITCH, "the pitch tables") \
    X(RESTORE, "restoring a backup") \
    X(HISTORY, "clearing the histories")
/* clang-format on */

#define RIGHT_AS_ENUM(name, words) RIGHT_##name,
enum right { RIGHTS(RIGHT_AS_ENUM) RIGHT_COUNT };

/* A layout without these has no levels, and allows everything. */
struct access_rules {
    uint8_t needs[RIGHT_COUNT]; /* the least level; 0: any */
    const char *holders[LEVEL_OPERATOR + 1];
    bool logs_out; /* a level is left for the lowest, and at power-off; else one step at a time */
};

const char *access_words(enum right right);
int access_needs(const struct panel *panel, enum right right);
bool access_has(const struct panel *panel, enum right right);
/* As access_has(), and refuses the key with a message if not. */
bool access_allows(struct panel *panel, enum right right);
/* The same, for the right that typing this datum takes. */
bool access_allows_datum(struct panel *panel, struct datum datum);

int access_level(const struct panel *panel);
bool access_set_level(struct panel *panel, int level); /* stores it, or says why it cannot */

#endif
