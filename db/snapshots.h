/* Backups that are kept inside the database: those that the user saves in a slot, and those taken
 * before something is overwritten wholesale. db_restore_from() in db/backup.h goes back to one. */
#ifndef DB_SNAPSHOTS_H
#define DB_SNAPSHOTS_H

#include "db/db.h"
#include "db/parts.h"

/* Past either bound the oldest go. The newest stays whatever its size, and slots do not count. */
enum { DB_SNAPSHOTS_KEPT = 30, DB_SNAPSHOT_BYTES_KEPT = 128 * 1024 * 1024 };
enum { DB_SLOTS = 3, DB_REASON_SIZE = 80 };

struct db_snapshot {
    int64_t id;     /* never used again */
    int slot;       /* 1 to DB_SLOTS, or 0 */
    int64_t time_s; /* since 1970, as time() gives it */
    unsigned parts; /* the set of enum db_part that it can bring back */
    size_t size;    /* in the database, compressed */
    char reason[DB_REASON_SIZE];
};

/* Call it in the transaction that makes the change, with a `reason` like "before delete all". */
enum db_status db_snapshot_take(struct db *db, unsigned parts, const char *reason);
/* What the slot held becomes a snapshot. */
enum db_status db_slot_save(struct db *db, int64_t slot);

/* The slots in use, in order; then the snapshots, newest first. */
struct db_snapshots {
    struct db_snapshot entries[DB_SLOTS + DB_SNAPSHOTS_KEPT];
    size_t count;
};

enum db_status db_snapshot_list(struct db *db, struct db_snapshots *list);
/* NULL if there is none. */
const struct db_snapshot *db_snapshot_in_slot(const struct db_snapshots *list, int64_t slot);
const struct db_snapshot *db_snapshot_with_id(const struct db_snapshots *list, int64_t id);

#endif
