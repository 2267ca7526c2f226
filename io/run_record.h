/* What is remembered of a program's last run, so that it can be repeated without motion after a
 * RESET or a power cut: how it began, how far it came, and what it changed. */
#ifndef IO_RUN_RECORD_H
#define IO_RUN_RECORD_H

#include "core/machine/search.h"
#include "core/machine/status.h"
#include "db/db.h"

enum { BEGINNING_MAX = 48, RUN_CHANGES_MAX = 1024 };

/* The modes, position, tool and spindle at CYCLE START. */
struct beginning {
    struct premise premises[BEGINNING_MAX];
    size_t count;
    uint32_t barring_code; /* a cycle or the like that was in force, in tenths; or 0 */
};

struct run_change {
    struct datum datum;
    double before, after;
};

struct run_record {
    uint32_t program;
    uint32_t broken; /* it has begun, and not reached its end */
    uint32_t knows_position, knows_ops, overflowed;
    uint32_t ops;
    struct place place; /* the last block, without its offset */
    uint32_t revision;  /* of that block's program */
    struct beginning beginning;
    struct run_change changes[RUN_CHANGES_MAX];
    size_t change_count;
};

void beginning_take(struct beginning *beginning, const struct data *data,
                    const struct status *status);

/* False if the program has no broken run. */
bool run_record_load(struct db *db, enum db_board board, uint32_t program,
                     struct run_record *record);
enum db_status run_record_store(struct db *db, enum db_board board,
                                const struct run_record *record);

/* Keeps the record of the cycle under way. Starts as {0}. */
struct run_recorder {
    struct run_record record;
    bool open, unsaved;
    uint32_t cycles_ended; /* as it began */
    uint64_t saved_ms;
    uint8_t run; /* as last saved */
};

/* At CYCLE START from rest; line 0 stands for a search. Any start but one from the top goes on with
 * the record of a broken run. */
void run_recorder_begin(struct run_recorder *recorder, struct db *db, enum db_board board,
                        struct place start, const struct data *data, const struct status *status);
void run_recorder_change(struct run_recorder *recorder, const struct control *control,
                         struct run_change change);
/* After each status, and before the board's changes are committed. Stores what is due. */
enum db_status run_recorder_follow(struct run_recorder *recorder, struct db *db,
                                   enum db_board board, const struct status *status);

static inline bool run_same_value(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

#endif
