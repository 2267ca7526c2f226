/* Plain text under Xon/Xoff. The kernel does the pacing, so the output stops within a few bytes. */
#include "io/transfer/steps.h"

enum {
    SLICE_BYTES = 4096,
    DRAINED_AFTER_MS = 300, /* a USB adapter still holds bytes that the kernel counts as sent */
    ENDED_AFTER_MS = 1000,  /* a % may also stand between two programs */
    BROKEN_AFTER_MS = 10000,
    MARK = 0xFF,
};

void paced_text_fit(struct parcel *parcel, int data_bits)
{
    for (size_t i = 0; i < parcel->size; i++) {
        unsigned char byte = (unsigned char)parcel->bytes[i];

        if ((byte < ' ' && byte != '\n' && byte != '\t') || byte >> data_bits != 0)
            parcel->bytes[i] = '?';
    }
}

void paced_text_send(struct transfer *transfer)
{
    uint8_t ignored[SLICE_BYTES];
    size_t left = transfer->total - transfer->done;

    /* Unread input would wake every wait at once. */
    if (transfer->line.read(transfer->line.context, ignored, sizeof ignored) < 0 && left > 0)
        transfer_fail(transfer, "the port has gone");
    else if (left > 0)
        transfer->done += transfer_put(transfer, transfer->parcel.bytes + transfer->done,
                                       left < SLICE_BYTES ? left : SLICE_BYTES);
    else if (serial_line_unsent(&transfer->line) > 0)
        transfer->stirred_ms = transfer->now_ms;
    else if (transfer_quiet_ms(transfer) >= DRAINED_AFTER_MS)
        transfer->state = TRANSFER_DONE;
}

static void refuse_damage(struct transfer *transfer)
{
    size_t line = 1;

    for (size_t i = 0; i < transfer->parcel.size; i++)
        line += transfer->parcel.bytes[i] == '\n';
    transfer_fail(transfer, "line %zu came in damaged: check the speed, the frame and the cable",
                  line);
}

/* Tape feed and the codes that start a punch may come long before the text. */
static void take_byte(struct transfer *transfer, uint8_t byte)
{
    bool marked = transfer->marked;

    transfer->marked = !marked && byte == MARK;
    if (marked && byte != MARK)
        refuse_damage(transfer);
    else if (!transfer->marked && (byte > ' ' || transfer->parcel.size > 0))
        parcel_add(&transfer->parcel, &byte, 1);
}

static bool is_whole(const struct transfer *transfer)
{
    return parcel_is_closed(&transfer->parcel) ||
           (transfer->empty_line_ends && parcel_ends_with_empty_line(&transfer->parcel));
}

void paced_text_receive(struct transfer *transfer)
{
    uint8_t slice[SLICE_BYTES];
    ssize_t count = transfer->line.read(transfer->line.context, slice, sizeof slice);

    if (count > 0)
        transfer->stirred_ms = transfer->now_ms;
    for (ssize_t i = 0; i < count; i++)
        take_byte(transfer, slice[i]);
    transfer->done = transfer->parcel.size;
    if (count > 0)
        return;
    if ((count < 0 || transfer_quiet_ms(transfer) >= ENDED_AFTER_MS) && is_whole(transfer))
        transfer->state = TRANSFER_DONE;
    else if (count < 0)
        transfer_fail(transfer, "the port has gone");
    else if (transfer->done > 0 && transfer_quiet_ms(transfer) >= BROKEN_AFTER_MS)
        transfer_fail(transfer, "the text broke off after %zu bytes: it must end with %%",
                      transfer->done);
}
