#include "db/backup.h"

#include "db/backup_format.h"
#include "db/history.h"
#include "db/printable.h"
#include "db/programs.h"
#include "db/sql.h"
#include "db/whole_file.h"

#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

/* `also` is one more character to escape, or NUL. */
static void write_escaped(FILE *stream, const char *bytes, size_t size, char also)
{
    size_t plain = 0;

    for (size_t at = 0; at < size;) {
        size_t length = bytes[at] == '\t' ? 1 : printable_length(bytes + at, size - at);

        if (length && bytes[at] != '\\' && bytes[at] != also) {
            at += length;
            continue;
        }
        fwrite(bytes + plain, 1, at - plain, stream);
        fprintf(stream, "\\x%02X", (unsigned char)bytes[at]);
        plain = ++at;
    }
    fwrite(bytes + plain, 1, size - plain, stream);
}

static enum db_status write_keys(struct db *db, FILE *stream, const struct key_section *section)
{
    char name[KEY_NAME_SIZE], value[KEY_VALUE_SIZE];
    struct data data;
    struct key key;

    if (db_load(db, section->board, &data) != DB_OK)
        return DB_FAILED;
    fprintf(stream, "\n%s\n", section->heading);
    for (size_t i = 0; key_nth(db->control, i, &key); i++) {
        if (!key_section_holds(section, db->control, key))
            continue;
        /* A thousand unused rows would bury the rest. */
        if ((key.datum.kind == DATUM_TOOL_LIFE || key.datum.kind == DATUM_PITCH) &&
            data_get(&data, key.datum) == 0)
            continue;
        key_name(db->control, key, name);
        key_value(&data, key, value);
        fprintf(stream, "%s=%s\n", name, value);
    }
    return DB_OK;
}

static enum db_status write_memories(struct db *db, FILE *stream)
{
    sqlite3_stmt *query = sql_start(db, "SELECT name, text FROM memory ORDER BY name", NULL);

    fputs("\n" BACKUP_MEMORIES "\n", stream);
    while (sql_row(query)) {
        const char *text = sql_text(query, 1);

        fprintf(stream, "%s=", sql_text(query, 0));
        write_escaped(stream, text, strlen(text), '\0');
        fputc('\n', stream);
    }
    return sql_finish(db, query);
}

static void write_alarm(FILE *stream, const struct db_alarm *alarm)
{
    char when[64] = "";
    time_t seconds = (time_t)alarm->time_s;
    struct tm fields = {0};

    gmtime_r(&seconds, &fields);
    strftime(when, sizeof when, BACKUP_TIME_FORMAT, &fields);
    fprintf(stream, "%s ", when);
    write_escaped(stream, alarm->code, strlen(alarm->code), ' ');
    if (alarm->program == PROGRAM_NONE)
        fputs(" -", stream);
    else if (alarm->program == PROGRAM_MDI)
        fputs(" MDI", stream);
    else
        fprintf(stream, " O%04" PRIu32, alarm->program);
    fprintf(stream, " %" PRIu32 " ", alarm->line);
    write_escaped(stream, alarm->text, strlen(alarm->text), '\0');
    fputc('\n', stream);
}

/* Oldest first, so that a later backup only adds lines. */
static enum db_status write_alarms(struct db *db, FILE *stream)
{
    struct db_alarm *alarms = NULL;
    size_t count = 0;
    enum db_status status = db_alarm_list(db, &alarms, &count);

    fputs("\n" BACKUP_ALARMS "\n", stream);
    while (count > 0)
        write_alarm(stream, &alarms[--count]);
    free(alarms);
    return status;
}

static enum db_status write_program(struct db *db, FILE *stream, uint32_t number)
{
    char *text = NULL;
    size_t size = 0;
    enum db_status status = db_program_get(db, number, &text, &size);

    fprintf(stream, "\n" BACKUP_PROGRAM "%" PRIu32 "]\n", number);
    for (size_t at = 0; at < size;) {
        const char *end = memchr(text + at, '\n', size - at);
        size_t length = end ? (size_t)(end - text) - at : size - at;

        fputc(BACKUP_TEXT_MARK, stream);
        write_escaped(stream, text + at, length, '\0');
        fputs(end ? "\n" : "\\\n", stream);
        at += length + 1;
    }
    free(text);
    return status;
}

static enum db_status write_programs(struct db *db, FILE *stream)
{
    struct db_program *programs = NULL;
    size_t count = 0;
    enum db_status status = db_program_list(db, &programs, &count);

    for (size_t i = 0; status == DB_OK && i < count; i++)
        status = write_program(db, stream, programs[i].number);
    free(programs);
    return status;
}

static enum db_status fail_to_write(struct db *db, const char *name)
{
    return db_fail(db, DB_FAILED, "%s: cannot write the backup: %s", name, strerror(errno));
}

static enum db_status write_sections(struct db *db, FILE *stream, unsigned parts)
{
    enum db_status status = sql_begin_reading(db);

    fprintf(stream, BACKUP_MAGIC "%d\n" BACKUP_CONTROL "%s\n", BACKUP_VERSION, db->control->id);
    for (size_t i = 0; status == DB_OK && i < KEY_SECTION_COUNT; i++)
        status = write_keys(db, stream, &key_sections[i]);
    if (status == DB_OK)
        status = write_memories(db, stream);
    if (status == DB_OK)
        status = write_alarms(db, stream);
    if (status == DB_OK && (parts & DB_PART_PROGRAMS))
        status = write_programs(db, stream);
    return db_end(db, status);
}

struct tap {
    FILE *onward;
    struct backup_sum sum;
};

static ssize_t sum_and_pass_on(void *cookie, const char *bytes, size_t size)
{
    struct tap *tap = cookie;

    backup_sum_add(&tap->sum, bytes, size);
    return (ssize_t)fwrite(bytes, 1, size, tap->onward);
}

enum db_status backup_write(struct db *db, FILE *stream, const char *name, unsigned parts)
{
    struct tap tap = {.onward = stream};
    FILE *tapped = fopencookie(&tap, "w", (cookie_io_functions_t){.write = sum_and_pass_on});

    if (!tapped)
        return db_fail_memory(db);

    enum db_status status = write_sections(db, tapped, parts);

    fclose(tapped);
    if (status == DB_OK &&
        (ferror(stream) || fprintf(stream, "\n" BACKUP_CHECKED_END "\n", tap.sum.crc) < 0 ||
         fflush(stream) != 0))
        status = fail_to_write(db, name);
    return status;
}

enum db_status db_backup_stream(struct db *db, FILE *stream, const char *name)
{
    return backup_write(db, stream, name, DB_PARTS_ALL);
}

enum db_status db_backup(struct db *db, const char *path)
{
    struct whole_file file;

    if (db_owns_file(db, path))
        return db_fail(db, DB_FAILED, "%s: that is the database itself: choose another name", path);
    if (!whole_file_start(&file, path))
        return fail_to_write(db, path);

    enum db_status status = db_backup_stream(db, file.stream, path);

    if (status != DB_OK)
        whole_file_abandon(&file);
    else if (!whole_file_finish(&file))
        status = fail_to_write(db, path);
    return status;
}
