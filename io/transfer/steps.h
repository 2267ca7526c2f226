/* What the kinds of transfer share. Not for other folders. */
#ifndef IO_TRANSFER_STEPS_H
#define IO_TRANSFER_STEPS_H

#include "io/transfer/transfer.h"

void transfer_fail(struct transfer *transfer, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Both return how many bytes they moved, and fail the transfer if the port has gone. */
size_t transfer_take(struct transfer *transfer, uint8_t *bytes, size_t size);
size_t transfer_put(struct transfer *transfer, const void *bytes, size_t length);
/* For how long no byte has gone either way. */
uint64_t transfer_quiet_ms(const struct transfer *transfer);

void paced_text_send(struct transfer *transfer);
void paced_text_receive(struct transfer *transfer);
/* Replaces each byte that the line would garble or obey. */
void paced_text_fit(struct parcel *parcel, int data_bits);

void xmodem_send(struct transfer *transfer);
void xmodem_receive(struct transfer *transfer);
void xmodem_cancel(struct transfer *transfer);

#endif
