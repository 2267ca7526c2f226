#include "db/backup.h"

#include "db/backup_read.h"
#include "db/changes.h"
#include "db/programs.h"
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

/* Also enters them in the record of changes, unless this is a dry run. */
static enum db_status report_keys(struct db *db, const struct key_section *section,
                                  const struct data *wanted, const struct db_restore *how)
{
    char name[KEY_NAME_SIZE], before[KEY_VALUE_SIZE], after[KEY_VALUE_SIZE];
    struct data present;
    struct key key;

    /* Unusable stored values are a reason to restore, not to refuse. */
    if (db_load(db, section->board, &present) != DB_OK) {
        report(how, "%s: unreadable, replaced", section->heading);
        return DB_OK;
    }
    for (size_t i = 0; key_nth(db->control, i, &key); i++) {
        if (!key_section_holds(section, db->control, key))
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
    return DB_OK;
}

static enum db_status restore_keys(struct db *db, const struct backup *backup)
{
    enum db_status status = sql_run(db, "DELETE FROM datum", NULL);
    struct datum datum;

    for (size_t n = 0; n < KEY_SECTION_COUNT; n++) {
        for (size_t i = 0; status == DB_OK && data_nth(db->control, i, &datum); i++) {
            double value = data_get(&backup->data[n], datum);

            if (!isnan(value) && value != data_factory(db->control, datum))
                status = db_store(db, key_sections[n].board, datum, value);
        }
    }
    return status;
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
    if (same)
        return DB_OK;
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

static enum db_status apply(struct db *db, struct backup *backup, const struct db_restore *how)
{
    enum db_status status = how->dry_run ? sql_begin_reading(db) : db_begin(db);
    enum db_author author = (enum db_author)db->author;

    db_changes_by(db, DB_BY_RESTORE);
    for (size_t i = 0; status == DB_OK && i < KEY_SECTION_COUNT; i++) {
        if (key_sections[i].board == DB_REAL)
            keep_real_whereabouts(db, &backup->data[i]);
        status = report_keys(db, &key_sections[i], &backup->data[i], how);
    }
    if (status == DB_OK)
        status = restore_programs(db, backup, how);
    if (status == DB_OK)
        status = report_alarms(db, backup, how);
    if (status == DB_OK && !how->dry_run) {
        db->passing_count = 0;
        db_changes_by(db, DB_BY_NOBODY);
        status = restore_keys(db, backup);
    }
    db_changes_by(db, author);
    if (status == DB_OK && !how->dry_run)
        status = restore_alarms_and_memories(db, backup);
    return db_end(db, status);
}

enum db_status db_restore_stream(struct db *db, FILE *stream, const char *name,
                                 const struct db_restore *how)
{
    static const struct db_restore quietly = {0};
    struct backup backup;
    enum db_status status = backup_read(&backup, db, stream, name);

    if (status == DB_OK)
        status = apply(db, &backup, how ? how : &quietly);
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
