#include "io/transfer/parcel.h"

#include "db/programs.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PRINTED_SIZE = 256 };

void parcel_add(struct parcel *parcel, const void *bytes, size_t size)
{
    size_t needed = parcel->size + size;

    if (needed > parcel->room && !parcel->overflowed) {
        char *grown = needed <= DB_PROGRAM_SIZE_MAX ? realloc(parcel->bytes, 2 * needed) : NULL;

        parcel->overflowed = !grown;
        if (grown) {
            parcel->bytes = grown;
            parcel->room = 2 * needed < DB_PROGRAM_SIZE_MAX ? 2 * needed : DB_PROGRAM_SIZE_MAX;
        }
    }
    if (parcel->overflowed || size == 0)
        return;
    memcpy(parcel->bytes + parcel->size, bytes, size);
    parcel->size = needed;
}

void parcel_print(struct parcel *parcel, const char *format, ...)
{
    char text[PRINTED_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    parcel_add(parcel, text, strlen(text));
}

enum db_status parcel_add_program(struct parcel *parcel, struct db *db, uint32_t number)
{
    char *text = NULL;
    size_t size = 0;
    enum db_status status = db_program_get(db, number, &text, &size);

    if (status != DB_OK)
        return status;
    parcel_add(parcel, text, size);
    if (size > 0 && text[size - 1] != '\n')
        parcel_add(parcel, "\n", 1);
    free(text);
    return DB_OK;
}

void parcel_free(struct parcel *parcel)
{
    free(parcel->bytes);
    *parcel = (struct parcel){0};
}

static bool is_filler(char byte)
{
    return (unsigned char)byte <= ' ' || byte == '\x7F' || byte == ';';
}

static size_t size_without_trailer(const struct parcel *parcel)
{
    size_t size = parcel->size;

    while (size > 0 && is_filler(parcel->bytes[size - 1]))
        size--;
    return size;
}

static size_t leader_size(const struct parcel *parcel)
{
    size_t at = 0;

    while (at < parcel->size && is_filler(parcel->bytes[at]))
        at++;
    return at;
}

bool parcel_is_opened(const struct parcel *parcel)
{
    size_t at = leader_size(parcel);

    return at < parcel->size && parcel->bytes[at] == '%';
}

bool parcel_is_closed(const struct parcel *parcel)
{
    size_t size = size_without_trailer(parcel);

    return size > leader_size(parcel) + 1 && parcel->bytes[size - 1] == '%';
}

bool parcel_ends_with_empty_line(const struct parcel *parcel)
{
    int line_ends = 0;

    for (size_t at = size_without_trailer(parcel); at < parcel->size; at++)
        line_ends += parcel->bytes[at] == '\n';
    return line_ends > 1;
}
