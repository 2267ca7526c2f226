#include "db/backup_read.h"

#include "db/programs.h"
#include "db/sql.h"
#include "db/utf8_stream.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <time.h>

#define UTF8_MARK "\xEF\xBB\xBF"

/* The sections that every backup has: first those of key_sections, then these. */
enum { SECTION_MEMORIES = KEY_SECTION_COUNT, SECTION_ALARMS, SECTION_PROGRAM, SECTION_NONE };

struct reader {
    struct backup *backup;
    struct db *db;
    int section;
    bool seen[SECTION_PROGRAM];
    bool ended;
    size_t lines_taken;    /* blank lines and comments do not count */
    struct backup_sum sum; /* of the lines before this one */
    struct key *keys;      /* those of this section so far */
    size_t key_count;
    char message[KEY_MESSAGE_SIZE];
};

/* A function here that returns a text returns NULL if all is well, else what is wrong. */
static const char no_memory[] = "out of memory";
static const char bad_escape[] = "a backslash must begin a byte's code, such as \\x5C";
static const char cut_short[] = "the backup is cut short: its [end] line is missing";
static const char wrong_sum[] = "the backup is damaged or was edited: its checksum is wrong. If "
                                "you edited it, make this line " BACKUP_END;

static const char *heading_of(int section)
{
    if (section < KEY_SECTION_COUNT)
        return key_sections[section].heading;
    return section == SECTION_MEMORIES ? BACKUP_MEMORIES : BACKUP_ALARMS;
}

static const char *say(struct reader *reader, const char *subject, const char *what)
{
    snprintf(reader->message, sizeof reader->message, "%.40s %s", subject, what);
    return reader->message;
}

/* What follows the prefix, or NULL. */
static char *after(char *line, const char *prefix)
{
    return strncmp(line, prefix, strlen(prefix)) == 0 ? line + strlen(prefix) : NULL;
}

static bool read_whole(const char *text, const char *ending, uint32_t most, uint32_t *number)
{
    char *end = NULL;

    if (!text || !isdigit((unsigned char)*text))
        return false;

    unsigned long long value = strtoull(text, &end, 10);

    *number = (uint32_t)value;
    return value <= most && strcmp(end, ending) == 0;
}

/* In place. The result ends with a NUL, and may hold others. */
static bool unescape(char *text, size_t *size)
{
    char *out = text;

    for (const char *at = text; *at; at++) {
        if (*at != '\\') {
            *out++ = *at;
            continue;
        }
        if (at[1] != 'x' || !isxdigit((unsigned char)at[2]) || !isxdigit((unsigned char)at[3]))
            return false;
        *out++ = (char)strtoul((const char[]){at[2], at[3], '\0'}, NULL, 16);
        at += 3;
    }
    *out = '\0';
    *size = (size_t)(out - text);
    return true;
}

static bool unescape_into(char *to, size_t room, char *text)
{
    size_t size = 0;

    if (!unescape(text, &size) || size >= room)
        return false;
    memcpy(to, text, size + 1);
    return true;
}

static char *trim(char *text)
{
    size_t length = strlen(text);

    while (length > 0 && isblank((unsigned char)text[length - 1]))
        text[--length] = '\0';
    return text + strspn(text, " \t");
}

static const char *read_key(struct reader *reader, char *line)
{
    const struct control *control = reader->db->control;
    const char *name = trim(strsep(&line, "="));
    struct key key;

    if (!line)
        return "expected KEY=VALUE";
    if (!key_parse(control, name, &key, reader->message))
        return reader->message;
    if (!key_section_holds(&key_sections[reader->section], control, key))
        return say(reader, name, "does not belong in this section");
    for (size_t i = 0; i < reader->key_count; i++)
        if (memcmp(&reader->keys[i].datum, &key.datum, sizeof key.datum) == 0 &&
            reader->keys[i].bit == key.bit)
            return say(reader, name, "is given twice");

    struct key *grown = reallocarray(reader->keys, reader->key_count + 1, sizeof *grown);

    if (!grown)
        return no_memory;
    reader->keys = grown;
    grown[reader->key_count++] = key;
    if (!key_set(&reader->backup->data[reader->section], key, trim(line), reader->message))
        return reader->message;
    return NULL;
}

static const char *read_memory(struct backup *backup, char *line)
{
    const char *name = strsep(&line, "=");
    size_t size = 0;

    if (!line || !db_memory_name_is_valid(name))
        return "expected NAME=TEXT";
    if (!unescape(line, &size))
        return bad_escape;

    struct backup_memory *grown =
        reallocarray(backup->memories, backup->memory_count + 1, sizeof *grown);

    if (!grown)
        return no_memory;
    backup->memories = grown;
    grown += backup->memory_count++;
    snprintf(grown->name, sizeof grown->name, "%s", name);
    grown->text = strdup(line);
    return grown->text ? NULL : no_memory;
}

static bool read_alarm_program(char *word, uint32_t *program)
{
    *program = strcmp(word, "-") == 0 ? PROGRAM_NONE : PROGRAM_MDI;
    return strcmp(word, "-") == 0 || strcmp(word, "MDI") == 0 ||
           read_whole(after(word, "O"), "", UINT32_MAX, program);
}

static const char *read_alarm(struct backup *backup, char *line)
{
    char *when = strsep(&line, " "), *code = strsep(&line, " "), *program = strsep(&line, " ");
    const char *block = strsep(&line, " ");
    struct tm fields = {0};
    const char *rest = strptime(when, BACKUP_TIME_FORMAT, &fields);
    struct db_alarm alarm = {.time_s = timegm(&fields)};

    if (!block || !rest || *rest || !unescape_into(alarm.code, sizeof alarm.code, code) ||
        !read_alarm_program(program, &alarm.program) ||
        !read_whole(block, "", UINT32_MAX, &alarm.line) ||
        (line && !unescape_into(alarm.text, sizeof alarm.text, line)))
        return "expected an alarm: TIME CODE PROGRAM LINE TEXT";

    struct db_alarm *grown = reallocarray(backup->alarms, backup->alarm_count + 1, sizeof *grown);

    if (!grown)
        return no_memory;
    backup->alarms = grown;
    grown[backup->alarm_count++] = alarm;
    return NULL;
}

static const char *read_program_line(struct backup_program *program, char *line)
{
    size_t size = strlen(line);
    bool has_end = line[size - 1] != '\\';

    if (*line++ != BACKUP_TEXT_MARK)
        return "each line of a program must begin with |";
    if (!has_end)
        line[size - 2] = '\0';
    if (!unescape(line, &size))
        return bad_escape;
    if (has_end)
        line[size++] = '\n';
    if (size > DB_PROGRAM_SIZE_MAX - program->size)
        return "the program is too large";
    if (program->size + size >= program->room) {
        size_t room = 2 * (program->size + size) + 1;
        char *grown = realloc(program->text, room);

        if (!grown)
            return no_memory;
        program->text = grown;
        program->room = room;
    }
    memcpy(program->text + program->size, line, size);
    program->size += size;
    return NULL;
}

const struct backup_program *backup_find_program(const struct backup *backup, uint32_t number)
{
    for (size_t i = 0; i < backup->program_count; i++)
        if (backup->programs[i].number == number)
            return &backup->programs[i];
    return NULL;
}

static const char *start_program(struct reader *reader, char *line)
{
    struct backup *backup = reader->backup;
    uint32_t number = 0;

    if (!read_whole(after(line, BACKUP_PROGRAM), "]", DB_PROGRAM_NUMBER_MAX, &number))
        return say(reader, line, "is not a section of a backup");
    if (backup_find_program(backup, number))
        return say(reader, line, "is given twice");

    struct backup_program *grown =
        reallocarray(backup->programs, backup->program_count + 1, sizeof *grown);

    if (!grown)
        return no_memory;
    backup->programs = grown;
    grown[backup->program_count++] = (struct backup_program){.number = number};
    reader->section = SECTION_PROGRAM;
    return NULL;
}

static const char *read_heading(struct reader *reader, char *line)
{
    char checked_end[32];

    snprintf(checked_end, sizeof checked_end, BACKUP_CHECKED_END, reader->sum.crc);
    reader->ended = after(line, "[end") != NULL;
    for (int section = 0; section < SECTION_PROGRAM; section++) {
        if (reader->ended && !reader->seen[section])
            return say(reader, heading_of(section), "is missing");
        if (strcmp(line, heading_of(section)) != 0)
            continue;
        if (reader->seen[section])
            return say(reader, line, "is given twice");
        reader->seen[section] = true;
        reader->section = section;
        reader->key_count = 0;
        return NULL;
    }
    if (!reader->ended)
        return start_program(reader, line);
    return strcasecmp(line, checked_end) == 0 || strcmp(line, BACKUP_END) == 0 ? NULL : wrong_sum;
}

static const char *read_version(char *line)
{
    uint32_t version = 0;

    if (!read_whole(after(trim(line), BACKUP_MAGIC), "", UINT32_MAX, &version) || version == 0)
        return "this is not a swarf backup, which is text that begins \"" BACKUP_MAGIC "1\"";
    return version > BACKUP_VERSION ? "a newer swarf wrote this backup: update swarf" : NULL;
}

static const char *read_control(struct reader *reader, char *line)
{
    const char *id = after(trim(line), BACKUP_CONTROL);

    if (!id)
        return "expected \"" BACKUP_CONTROL "ID\"";
    if (strcmp(id, reader->db->control->id) == 0)
        return NULL;
    snprintf(reader->message, sizeof reader->message,
             "this backup is for control %.32s, and this machine's control is %s", id,
             reader->db->control->id);
    return reader->message;
}

static const char *read_body_line(struct reader *reader, char *line)
{
    struct backup *backup = reader->backup;

    if (reader->ended)
        return "there is text after " BACKUP_END;
    if (*line == '[')
        return read_heading(reader, trim(line));
    switch (reader->section) {
    case SECTION_NONE:
        return "expected a section, such as [data]";
    case SECTION_MEMORIES:
        return read_memory(backup, line);
    case SECTION_ALARMS:
        return read_alarm(backup, line);
    case SECTION_PROGRAM:
        return read_program_line(&backup->programs[backup->program_count - 1], line);
    default:
        return read_key(reader, line);
    }
}

static const char *read_line(struct reader *reader, char *line, size_t size)
{
    bool whole = line[size - 1] == '\n';
    struct backup_sum sum = reader->sum;
    const char *fault = NULL;

    while (size > 0 && (line[size - 1] == '\n' || line[size - 1] == '\r'))
        line[--size] = '\0';
    if (reader->lines_taken > 0 && strlen(line) != size)
        return "the backup is damaged: there is a NUL byte here";
    if (after(line, UTF8_MARK))
        line += strlen(UTF8_MARK);
    /* Old Windows programs end a file with Ctrl-Z. */
    if (line[strspn(line, reader->ended ? " \t\x1A" : " \t")] == '\0' || *line == '#')
        return NULL;
    backup_sum_add(&sum, line, strlen(line));
    backup_sum_add(&sum, "\n", 1);
    if (reader->lines_taken == 0)
        fault = read_version(line);
    else if (!whole && !reader->ended && !(after(line, "[end") && strchr(line, ']')))
        fault = cut_short;
    else
        fault =
            reader->lines_taken == 1 ? read_control(reader, line) : read_body_line(reader, line);
    reader->lines_taken++;
    reader->sum = sum;
    return fault;
}

void backup_init(struct backup *backup, const struct control *control)
{
    *backup = (struct backup){0};
    for (size_t i = 0; i < KEY_SECTION_COUNT; i++)
        data_init(&backup->data[i], control);
}

static enum db_status read_lines(struct backup *backup, struct db *db, FILE *stream,
                                 const char *name)
{
    struct reader reader = {.backup = backup, .db = db, .section = SECTION_NONE};
    const char *fault = NULL;
    unsigned long number = 0;
    char *line = NULL;
    size_t room = 0;
    ssize_t size;

    while (!fault && (size = getline(&line, &room, stream)) > 0) {
        number++;
        fault = read_line(&reader, line, (size_t)size);
    }
    free(line);
    free(reader.keys);
    if (ferror(stream) && errno == EILSEQ)
        return db_fail(db, DB_REFUSED, "%s: it starts as UTF-16 but is damaged", name);
    if (ferror(stream) || (!fault && !feof(stream)))
        return db_fail(db, DB_FAILED, "%s: %s", name, strerror(errno));
    if (!fault && !reader.ended)
        fault = number ? cut_short : "the file is empty";
    if (!fault)
        return DB_OK;
    return db_fail(db, fault == no_memory ? DB_FAILED : DB_REFUSED, "%s:%lu: %s", name,
                   number ? number : 1, fault);
}

enum db_status backup_read(struct backup *backup, struct db *db, FILE *stream, const char *name)
{
    struct utf8_stream decoder;

    backup_init(backup, db->control);

    FILE *text = utf8_stream_open(&decoder, stream);

    if (!text)
        return db_fail(db, DB_FAILED, "%s: %s", name, strerror(errno));

    enum db_status status = read_lines(backup, db, text, name);

    if (text != stream)
        fclose(text);
    return status;
}

void backup_free(struct backup *backup)
{
    for (size_t i = 0; i < backup->memory_count; i++)
        free(backup->memories[i].text);
    for (size_t i = 0; i < backup->program_count; i++)
        free(backup->programs[i].text);
    free(backup->memories);
    free(backup->alarms);
    free(backup->programs);
}
