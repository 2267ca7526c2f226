/* What the writer and the reader of backups agree on; swarf-backup(5) describes it. */
#ifndef DB_BACKUP_FORMAT_H
#define DB_BACKUP_FORMAT_H

#include "core/data/key.h"
#include "db/datums.h"

#define BACKUP_MAGIC "swarf-backup "
#define BACKUP_CONTROL "control "
#define BACKUP_MEMORIES "[memories]"
#define BACKUP_ALARMS "[alarms]"
#define BACKUP_PROGRAM "[program "
#define BACKUP_END "[end]"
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

#endif
