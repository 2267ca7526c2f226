/* The parts of a machine's data, to which a restore can be limited. */
#ifndef DB_PARTS_H
#define DB_PARTS_H

#include "core/data/data.h"

/* Sets of these are stored: only add to them. */
enum db_part {
    DB_PART_PARAMETERS = 1, /* with swarf's own settings */
    DB_PART_OFFSETS = 2,    /* of tools and of work, and tool life */
    DB_PART_PITCH = 4,
    DB_PART_VARIABLES = 8,
    DB_PART_PROGRAMS = 16,
    DB_PART_REST = 32, /* state, the panel's switches and memories, alarms. It has no name */
    DB_PARTS_ALL = 63,
};

enum { DB_PARTS_TEXT_SIZE = 64 };

enum db_part db_part_of(struct datum datum);
/* Names with commas between them, such as "offsets,pitch". 0 if one is unknown. */
unsigned db_parts_parse(const char *names);
/* The same form, or "everything". */
void db_parts_name(unsigned parts, char names[DB_PARTS_TEXT_SIZE]);

#endif
