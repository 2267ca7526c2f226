/* The bytes of a transfer, in memory. */
#ifndef IO_TRANSFER_PARCEL_H
#define IO_TRANSFER_PARCEL_H

#include "db/db.h"

/* Starts as {0}. */
struct parcel {
    char *bytes;
    size_t size, room;
    bool overflowed; /* it has outgrown the memory or the largest program, and lacks bytes */
};

void parcel_add(struct parcel *parcel, const void *bytes, size_t size);
void parcel_print(struct parcel *parcel, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Adds a stored program, in whole lines. */
enum db_status parcel_add_program(struct parcel *parcel, struct db *db, uint32_t number);
void parcel_free(struct parcel *parcel);

/* Whether a % opens the text. */
bool parcel_is_opened(const struct parcel *parcel);
/* Whether a % ends it, other than the one that opens it. */
bool parcel_is_closed(const struct parcel *parcel);
bool parcel_ends_with_empty_line(const struct parcel *parcel);

#endif
