/* Reads and checks a whole backup, in memory. */
#ifndef DB_BACKUP_READ_H
#define DB_BACKUP_READ_H

#include "db/backup_format.h"
#include "db/history.h"
#include "db/memories.h"

#include <stdio.h>

struct backup_program {
    uint32_t number;
    char *text;
    size_t size, room;
};

struct backup_memory {
    char name[DB_MEMORY_NAME_SIZE];
    char *text;
};

struct backup {
    struct data data[KEY_SECTION_COUNT]; /* factory values for the keys that a section leaves out */
    struct backup_memory *memories;
    size_t memory_count;
    struct db_alarm *alarms; /* oldest first */
    size_t alarm_count;
    struct backup_program *programs;
    size_t program_count;
};

/* Factory values and nothing else. */
void backup_init(struct backup *backup, const struct control *control);
/* Takes only the control from `db`, and leaves it the error. Call backup_free() in either case. */
enum db_status backup_read(struct backup *backup, struct db *db, FILE *stream, const char *name);
void backup_free(struct backup *backup);

const struct backup_program *backup_find_program(const struct backup *backup, uint32_t number);

#endif
