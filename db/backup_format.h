/* What the writer and the reader of backups agree on; swarf-backup(5) describes it. */
#ifndef DB_BACKUP_FORMAT_H
#define DB_BACKUP_FORMAT_H

#include "core/data/key.h"
#include "db/datums.h"

#include <inttypes.h>
#include <stdio.h>

#define BACKUP_MAGIC "swarf-backup "
#define BACKUP_CONTROL "control "
#define BACKUP_MEMORIES "[memories]"
#define BACKUP_ALARMS "[alarms]"
#define BACKUP_PROGRAM "[program "
#define BACKUP_END "[end]"
#define BACKUP_CHECKED_END "[end %08" PRIX32 "]"
#define BACKUP_TIME_FORMAT "%Y-%m-%dT%H:%M:%SZ"

enum { BACKUP_VERSION = 1, BACKUP_TEXT_MARK = '|' };

/* A section of KEY=VALUE lines. */
struct key_section {
    const char *heading;
    const char *label; /* what goes before a key in a list of changes */
    bool is_state;
    enum db_board board;
};

enum { KEY_SECTION_COUNT = 3 };

static const struct key_section key_sections[KEY_SECTION_COUNT] = {
    {"[data]", "", false, DB_SIMULATED},
    {"[state simulated]", "simulated ", true, DB_SIMULATED},
    {"[state real]", "real ", true, DB_REAL},
};

static inline bool key_section_holds(const struct key_section *section,
                                     const struct control *control, struct key key)
{
    return (key.datum.kind == DATUM_STATE) == section->is_state && data_is_kept(control, key.datum);
}

/* The checksum in the last line. Starts as {0}. */
struct backup_sum {
    uint32_t crc;
    bool in_line;
};

void backup_sum_add(struct backup_sum *sum, const char *bytes, size_t size);

/* As db_backup_stream(), but leaves the programs out unless `parts` has them. */
enum db_status backup_write(struct db *db, FILE *stream, const char *name, unsigned parts);

#endif
