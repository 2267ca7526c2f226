/* The status as numbered fields, so that only what has changed is sent, and either end may know
 * fields that the other does not. */
#ifndef CORE_LINK_STATUS_FIELDS_H
#define CORE_LINK_STATUS_FIELDS_H

#include "core/link/channel.h"
#include "core/machine/status.h"

enum { STATUS_FIELDS_MAX = 128 };

/* Both ends start from a status of all zeros. */
struct status_sender {
    struct status latest;
    uint8_t unsent[STATUS_FIELDS_MAX / 8];
};

/* Takes a new snapshot. */
void status_sender_update(struct status_sender *sender, const struct status *status);
/* Adds as many changed fields as there is room for. True once none is left. */
bool status_sender_drain(struct status_sender *sender, struct channel *channel);

/* A field that this release does not know is passed over. */
void status_field_read(struct record record, struct status *status);

#endif
