#include "db/snapshots.h"
#include "io/plain_text.h"
#include "io/transfer/data_forms.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DATA_FILE_SIZE_MAX = 1024 * 1024 };

const char *const cargo_names[CARGO_COUNT] = {"programs", "offsets", "parameters"};

void data_file_write(struct parcel *parcel, enum cargo cargo, const struct data *data)
{
    parcel_print(parcel, "%%\n");
    (cargo == CARGO_OFFSETS ? offset_file_write : parameter_file_write)(parcel, data);
    parcel_print(parcel, "%%\n");
}

bool data_reading_fail(struct data_reading *reading, uint32_t line, const char *format, ...)
{
    char why[DB_ERROR_SIZE / 2];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(why, sizeof why, format, arguments);
    va_end(arguments);
    snprintf(reading->error, DB_ERROR_SIZE, "%.200s:%u: %s", reading->name, (unsigned)line, why);
    return false;
}

static bool clean(struct data_reading *reading, const struct parcel *parcel)
{
    if (parcel->size > DATA_FILE_SIZE_MAX)
        return data_reading_fail(reading, 1, "a file of data may hold 1 MiB at most");

    struct file_bytes file = {malloc(parcel->size + 1), parcel->size};

    if (!file.bytes)
        return data_reading_fail(reading, 1, "out of memory");
    if (parcel->size > 0)
        memcpy(file.bytes, parcel->bytes, parcel->size);

    const char *failure = plain_text_clean(&file);

    reading->text = (struct parcel){file.bytes, file.size, file.size, false};
    return !failure || data_reading_fail(reading, 1, "%s", failure);
}

/* A file that breaks off may do so in the middle of a number. */
static bool is_whole(struct data_reading *reading, enum cargo cargo)
{
    const struct parcel *text = &reading->text;
    uint32_t lines = 0;

    if (!parcel_is_opened(text) || parcel_is_closed(text) ||
        (cargo == CARGO_PARAMETERS && parcel_ends_with_empty_line(text)))
        return true;
    for (size_t i = 0; i < text->size; i++)
        lines += text->bytes[i] == '\n';
    return data_reading_fail(reading, lines, "the file is cut short: it must end with %%");
}

static bool is_cargo(enum cargo cargo, struct datum datum)
{
    return datum.kind == DATUM_WORK ||
           (cargo == CARGO_OFFSETS ? datum.kind == DATUM_OFFSET
                                   : datum.kind == DATUM_PARAMETER || datum.kind == DATUM_PITCH);
}

static void adopt(struct data *data, const struct data *read, enum cargo cargo)
{
    struct datum datum;

    while (data_take_change(data, &datum))
        continue;
    for (size_t i = 0; data_nth(data->control, i, &datum); i++)
        if (is_cargo(cargo, datum))
            data_set(data, datum, data_get(read, datum));
}

bool data_file_read(struct data *data, enum cargo cargo, const struct parcel *parcel,
                    const char *name, char error[DB_ERROR_SIZE])
{
    struct data_reading reading = {.data = *data, .name = name};

    reading.error = error;

    bool good = clean(&reading, parcel) && is_whole(&reading, cargo) &&
                (cargo == CARGO_OFFSETS ? offset_file_read : parameter_file_read)(&reading);

    if (good && reading.values == 0)
        good = data_reading_fail(&reading, 1, "there are no %s in it", cargo_names[cargo]);
    if (good)
        adopt(data, &reading.data, cargo);
    parcel_free(&reading.text);
    return good;
}

enum db_status data_file_snapshot(struct db *db, enum cargo cargo)
{
    return cargo == CARGO_OFFSETS
               ? db_snapshot_take(db, DB_PART_OFFSETS, "before loading offsets")
               : db_snapshot_take(db, DB_PART_PARAMETERS | DB_PART_PITCH | DB_PART_OFFSETS,
                                  "before loading parameters");
}
