/* A machine's data as text: the keys and values of `get`, `set`, `--set`, backups and storage.
 *
 *   param.22  param.4.5  bits.4              a data parameter; one bit; a byte, as 01000000
 *   ladder.k.10  ladder.k.10.7  ladder.dt.16  ladder.dc.0
 *   diag.212  diagbits.199  diagbits.199.6  setting.3
 *   life.1.1.tool                            group, place; tool limit minutes used
 *   offset.1.x  wear.1.z                     fields x y z r t on a lathe, h d on a mill
 *   work.ext.x  work.g54.x  work.p1.x        axes x y z 4 5
 *   var.500                                  its value may be empty
 *   axis.x.speed  switch.skip  ...           see core/data/own.h
 *   m.ignore                                 one key for all the DATUM_M_IGNORE data
 *   state.position.x  state.parts  ...
 */
#ifndef CORE_DATA_KEY_H
#define CORE_DATA_KEY_H

#include "core/data/data.h"

/* The longest value is an m.ignore that lists nearly every code. */
enum { KEY_NAME_SIZE = 32, KEY_VALUE_SIZE = 4096, KEY_MESSAGE_SIZE = 200 };

struct key {
    struct datum datum;
    int8_t bit; /* WHOLE_PARAMETER, or one bit of a bit parameter */
};

/* The key under which a datum is stored. */
struct key key_of(struct datum datum);
/* Every stored key once: for (size_t i = 0; key_nth(control, i, &key); i++). */
bool key_nth(const struct control *control, size_t index, struct key *key);

/* Either case will do. A message here begins with the key, and holds only printable ASCII. */
bool key_parse(const struct control *control, const char *name, struct key *key,
               char message[KEY_MESSAGE_SIZE]);
void key_name(const struct control *control, struct key key, char name[KEY_NAME_SIZE]);

/* Text that key_set() reads back: to 9 decimals, and a variable to 15 significant digits. */
void key_value(const struct data *data, struct key key, char value[KEY_VALUE_SIZE]);
/* Stores through data_set(). A refusal changes nothing, and its message gives the range. */
bool key_set(struct data *data, struct key key, const char *value, char message[KEY_MESSAGE_SIZE]);
/* key_parse() and key_set() for "KEY=VALUE". */
bool key_assign(struct data *data, const char *assignment, char message[KEY_MESSAGE_SIZE]);

/* The start of what a user typed, safe to show in a message. */
void key_add_excerpt(struct text *text, const char *typed);

/* One line on a parameter, a described bit or an own key; empty for the rest. */
const char *key_help(const struct control *control, struct key key);

#endif
