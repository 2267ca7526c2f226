#include "db/backup.h"

#include "db/backup_read.h"
#include "db/changes.h"
#include "db/programs.h"
#include "db/snapshot_text.h"
#include "db/snapshots.h"
#include "db/sql.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

__attribute__((format(printf, 2, 3))) static void report(const struct db_restore *how,
                                                         const char *format, ...)
{
    char change[DB_ERROR_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(change, sizeof change, format, arguments);
    va_end(arguments);
    if (how->report)
        how->report(how->context, change);
}

/* A restore does not move the iron: once a real board has said where its slides and turret stand,
 * an older account of them would be false. Its counters do go back. */
static void keep_real_whereabouts(struct db *db, struct data *wanted)
{
    struct data present;
    struct datum datum;

    if (!db_load_real_state(db, &present))
        return;
    for (size_t i = 0; data_nth(db->control, i, &datum); i++)
        if (datum.kind == DATUM_STATE && datum.field != STATE_PARTS &&
            datum.field != STATE_CUT_SECONDS)
            data_load(wanted, datum, data_get(&present, datum));
}

static bool same_value(double a, double b)
{
    return a == b || (isnan(a) && isnan(b));
}

/* Stores what differs. The record has been written by key, and --set has no say here. */
static enum db_status store_differences(struct db *db, const struct key_section *section,
                                        const struct data *present, const struct data *wanted,
                                        unsigned parts)
{
    enum db_status status = DB_OK;
    size_t passing_count = db->passing_count;
    struct datum datum;

    db->passing_count = 0;
    db_changes_by(db, DB_BY_NOBODY);
    for (size_t i = 0; status == DB_OK && data_nth(db->control, i, &datum); i++)
        if ((db_part_of(datum) & parts) && key_section_holds(section, db->control, key_of(datum)) &&
            !same_value(data_get(present, datum), data_get(wanted, datum)))
            status = db_store(db, section->board, datum, data_get(wanted, datum));
    db_changes_by(db, DB_BY_RESTORE);
    db->passing_count = passing_count;
    return status;
}

static enum db_status restore_keys(struct db *db, const struct key_section *section,
                                   const struct data *wanted, const struct db_restore *how)
{
    char name[KEY_NAME_SIZE], before[KEY_VALUE_SIZE], after[KEY_VALUE_SIZE];
    struct data present;
    struct key key;

    if (db_load(db, section->board, &present) != DB_OK) {
        if (!how->dry_run || how->only != DB_PARTS_ALL)
            return DB_FAILED;
        report(how, "%s: unreadable, replaced", section->heading);
        return DB_OK;
    }
    for (size_t i = 0; key_nth(db->control, i, &key); i++) {
        if (!key_section_holds(section, db->control, key) || !(db_part_of(key.datum) & how->only))
            continue;
        key_name(db->control, key, name);
        key_value(&present, key, before);
        key_value(wanted, key, after);
        if (strcmp(before, after) != 0)
            report(how, "%s%s: %s -> %s", section->label, name, *before ? before : "empty",
                   *after ? after : "empty");
        if (!how->dry_run && db_change_add(db, key, before, after) != DB_OK)
            return DB_FAILED;
    }
    return how->dry_run ? DB_OK : store_differences(db, section, &present, wanted, how->only);
}

static enum db_status restore_program(struct db *db, const struct backup_program *program,
                                      const struct db_restore *how)
{
    char *text = NULL;
    size_t size = 0;
    enum db_status status = db_program_get(db, program->number, &text, &size);
    bool same = status == DB_OK && size == program->size &&
                (size == 0 || memcmp(text, program->text, size) == 0);

    free(text);
    if (same || status == DB_FAILED)
        return status;
    report(how, "O%04" PRIu32 ": %s", program->number, status == DB_MISSING ? "added" : "replaced");
    return how->dry_run ? DB_OK : db_program_put(db, program->number, program->text, program->size);
}

static enum db_status restore_programs(struct db *db, const struct backup *backup,
                                       const struct db_restore *how)
{
    struct db_program *present = NULL;
    size_t count = 0;
    enum db_status status = DB_OK;

    for (size_t i = 0; status == DB_OK && i < backup->program_count; i++)
        status = restore_program(db, &backup->programs[i], how);
    if (status == DB_OK)
        status = db_program_list(db, &present, &count);
    for (size_t i = 0; status == DB_OK && i < count; i++) {
        if (backup_find_program(backup, present[i].number))
            continue;
        report(how, "O%04" PRIu32 ": removed", present[i].number);
        if (!how->dry_run)
            status = db_program_delete(db, present[i].number);
    }
    free(present);
    return status;
}

static enum db_status report_alarms(struct db *db, const struct backup *backup,
                                    const struct db_restore *how)
{
    int64_t count = 0;
    enum db_status status = sql_number(db, "SELECT count(*) FROM alarm", NULL, &count);

    if (status == DB_OK && (size_t)count != backup->alarm_count)
        report(how, "alarms in the history: %" PRId64 " -> %zu", count, backup->alarm_count);
    return status;
}

static enum db_status restore_alarms_and_memories(struct db *db, const struct backup *backup)
{
    enum db_status status = sql_script(db, "DELETE FROM alarm; DELETE FROM memory");

    for (size_t i = 0; status == DB_OK && i < backup->alarm_count; i++)
        status = db_alarm_add(db, &backup->alarms[i]);
    for (size_t i = 0; status == DB_OK && i < backup->memory_count; i++)
        status = db_remember(db, backup->memories[i].name, backup->memories[i].text);
    return status;
}

static enum db_status keep_the_way_back(struct db *db, unsigned parts, const char *source)
{
    char reason[DB_ERROR_SIZE];

    /* Unusable stored values are a reason to restore everything, not to refuse to. */
    if (parts == DB_PARTS_ALL && datums_drop_unusable(db) != DB_OK)
        return DB_FAILED;
    snprintf(reason, sizeof reason, "before restoring %s", source);
    return db_snapshot_take(db, parts, reason);
}

/* `held` is the set of parts that the source has. */
static enum db_status apply(struct db *db, struct backup *backup, unsigned held, const char *source,
                            const struct db_restore *asked)
{
    struct db_restore how = asked ? *asked : (struct db_restore){0};
    char names[DB_PARTS_TEXT_SIZE];

    how.only = how.only ? how.only : held;
    db_parts_name(held, names);
    if (how.only & ~held)
        return db_fail(db, DB_REFUSED, "%s holds only %s", source, names);

    enum db_status status = how.dry_run ? sql_begin_reading(db) : db_begin(db);
    enum db_author author = (enum db_author)db->author;

    db_changes_by(db, DB_BY_RESTORE);
    if (status == DB_OK && !how.dry_run)
        status = keep_the_way_back(db, how.only, source);
    for (size_t i = 0; status == DB_OK && i < KEY_SECTION_COUNT; i++) {
        if (key_sections[i].board == DB_REAL)
            keep_real_whereabouts(db, &backup->data[i]);
        status = restore_keys(db, &key_sections[i], &backup->data[i], &how);
    }
    db_changes_by(db, author);
    if (status == DB_OK && (how.only & DB_PART_PROGRAMS))
        status = restore_programs(db, backup, &how);
    if (status == DB_OK && (how.only & DB_PART_REST))
        status = report_alarms(db, backup, &how);
    if (status == DB_OK && (how.only & DB_PART_REST) && !how.dry_run)
        status = restore_alarms_and_memories(db, backup);
    return db_end(db, status);
}

enum db_status db_restore_stream(struct db *db, FILE *stream, const char *name,
                                 const struct db_restore *how)
{
    const char *slash = strrchr(name, '/');
    struct backup backup;
    enum db_status status = backup_read(&backup, db, stream, name);

    if (status == DB_OK)
        status = apply(db, &backup, DB_PARTS_ALL, slash ? slash + 1 : name, how);
    backup_free(&backup);
    return status;
}

static enum db_status read_snapshot(struct backup *backup, struct db *db, enum db_source source,
                                    int64_t number, const char *name, unsigned *held)
{
    struct db_snapshots list;
    struct snapshot_text text;

    if (db_snapshot_list(db, &list) != DB_OK)
        return DB_FAILED;

    const struct db_snapshot *snapshot = source == DB_FROM_SLOT
                                             ? db_snapshot_in_slot(&list, number)
                                             : db_snapshot_with_id(&list, number);

    if (!snapshot)
        return db_fail(db, DB_MISSING, "nothing is kept as %s", name);
    *held = snapshot->parts;

    FILE *stream = snapshot_text_open(&text, db, snapshot->id, "r");

    if (!stream)
        return db_fail_memory(db);
    return snapshot_text_close(&text, stream, backup_read(backup, db, stream, name));
}

enum db_status db_restore_from(struct db *db, enum db_source source, int64_t number,
                               const struct db_restore *how)
{
    char name[32] = "factory data";
    unsigned held = DB_PARTS_ALL & ~DB_PART_REST;
    enum db_status status = DB_OK;
    struct backup backup;

    backup_init(&backup, db->control);
    if (source != DB_FROM_FACTORY) {
        snprintf(name, sizeof name, "%s %" PRId64, source == DB_FROM_SLOT ? "slot" : "snapshot",
                 number);
        status = sql_begin_reading(db);
        if (status == DB_OK)
            status = read_snapshot(&backup, db, source, number, name, &held);
        status = db_end(db, status);
    }
    if (status == DB_OK)
        status = apply(db, &backup, held, name, how);
    backup_free(&backup);
    return status;
}

enum db_status db_restore(struct db *db, const char *path, const struct db_restore *how)
{
    if (db_owns_file(db, path))
        return db_fail(db, DB_REFUSED, "%s: that is the database itself, not a backup", path);

    FILE *stream = fopen(path, "re");

    if (!stream)
        return db_fail(db, DB_FAILED, "%s: %s", path, strerror(errno));

    enum db_status status = db_restore_stream(db, stream, path, how);

    fclose(stream);
    return status;
}
