/* XModem. It sends blocks of 128 bytes with whichever check the receiver asks for, and receives
 * blocks of 128 or 1024 with a CRC. Debian has the protocol only as programs, which would block. */
#include "io/transfer/steps.h"

#include <string.h>

enum { SOH = 0x01, STX = 0x02, EOT = 0x04, ACK = 0x06, NAK = 0x15, CAN = 0x18, PAD = 0x1A };
enum { WANT_CRC = 'C', HEAD = 3, SHORT_BLOCK = 128, LONG_BLOCK = 1024, CRC_POLYNOMIAL = 0x1021 };
enum { TRIES_MAX = 10, PURGE_MS = 1000, ASK_AGAIN_MS = 3000, ANSWER_MS = 10000 };

static unsigned crc_of(const uint8_t *bytes, size_t size)
{
    unsigned crc = 0;

    for (size_t i = 0; i < size; i++) {
        crc ^= (unsigned)bytes[i] << 8;
        for (int bit = 0; bit < 8; bit++)
            crc = crc & 0x8000 ? crc << 1 ^ CRC_POLYNOMIAL : crc << 1;
    }
    return crc & UINT16_MAX;
}

static void say(struct transfer *transfer, uint8_t code)
{
    transfer_put(transfer, &code, 1);
}

void xmodem_cancel(struct transfer *transfer)
{
    static const uint8_t codes[] = {CAN, CAN, CAN};

    transfer_put(transfer, codes, sizeof codes);
}

/* One CAN may be noise. */
static void watch_for_cancel(struct transfer *transfer, uint8_t byte)
{
    if (byte == CAN && transfer->xmodem.cancelling)
        transfer_fail(transfer, "the other end cancelled the transfer");
    transfer->xmodem.cancelling = byte == CAN;
}

static bool may_try_again(struct transfer *transfer)
{
    if (++transfer->xmodem.tries > TRIES_MAX)
        transfer_fail(transfer, "no block gets through after byte %zu: check the speed and cable",
                      transfer->done);
    return transfer->state == TRANSFER_MOVING;
}

static size_t due_size(const struct transfer *transfer)
{
    size_t left = transfer->total - transfer->done;

    return left < SHORT_BLOCK ? left : SHORT_BLOCK;
}

/* A packet that the port takes only part of fails its check, and is asked for again. */
static void send_due(struct transfer *transfer)
{
    const struct xmodem *xmodem = &transfer->xmodem;
    uint8_t packet[HEAD + SHORT_BLOCK + 2] = {SOH, xmodem->block, (uint8_t)~xmodem->block};
    uint8_t *data = packet + HEAD;
    unsigned sum = 0;

    transfer->stirred_ms = transfer->now_ms;
    if (due_size(transfer) == 0) {
        say(transfer, EOT);
        return;
    }
    memset(data, PAD, SHORT_BLOCK);
    memcpy(data, transfer->parcel.bytes + transfer->done, due_size(transfer));
    for (int i = 0; i < SHORT_BLOCK; i++)
        sum += data[i];

    unsigned crc = crc_of(data, SHORT_BLOCK);

    data[SHORT_BLOCK] = (uint8_t)(xmodem->with_crc ? crc >> 8 : sum);
    data[SHORT_BLOCK + 1] = (uint8_t)crc;
    transfer_put(transfer, packet, sizeof packet - (xmodem->with_crc ? 0 : 1));
}

static void take_answer(struct transfer *transfer, uint8_t answer)
{
    struct xmodem *xmodem = &transfer->xmodem;

    if (!xmodem->begun) {
        xmodem->begun = answer == WANT_CRC || answer == NAK;
        xmodem->with_crc = answer == WANT_CRC;
        if (xmodem->begun)
            send_due(transfer);
    } else if (answer == ACK && due_size(transfer) == 0) {
        transfer->state = TRANSFER_DONE;
    } else if (answer == ACK) {
        transfer->done += due_size(transfer);
        xmodem->block++;
        xmodem->tries = 0;
        send_due(transfer);
    } else if ((answer == NAK || (answer == WANT_CRC && transfer->done == 0)) &&
               may_try_again(transfer)) {
        send_due(transfer);
    }
}

/* Of several answers that have piled up, only the last can be about the last packet. */
void xmodem_send(struct transfer *transfer)
{
    uint8_t answers[SHORT_BLOCK], last = 0;
    size_t count = transfer_take(transfer, answers, sizeof answers);

    for (size_t i = 0; i < count; i++) {
        watch_for_cancel(transfer, answers[i]);
        if (answers[i] == ACK || answers[i] == NAK || answers[i] == WANT_CRC)
            last = answers[i];
    }
    if (!last && transfer->xmodem.begun && transfer_quiet_ms(transfer) >= ANSWER_MS)
        last = NAK;
    if (last && transfer->state == TRANSFER_MOVING)
        take_answer(transfer, last);
}

static size_t block_size(const struct xmodem *xmodem)
{
    return xmodem->packet[0] == STX ? LONG_BLOCK : SHORT_BLOCK;
}

static void take_packet(struct transfer *transfer)
{
    struct xmodem *xmodem = &transfer->xmodem;
    const uint8_t *packet = xmodem->packet;

    xmodem->length = 0;
    if (packet[1] + packet[2] != UINT8_MAX || crc_of(packet + HEAD, block_size(xmodem) + 2) != 0) {
        xmodem->purging = true;
        return;
    }
    if (packet[1] == xmodem->block) {
        parcel_add(&transfer->parcel, packet + HEAD, block_size(xmodem));
        transfer->done = transfer->parcel.size;
        xmodem->block++;
    } else if (!xmodem->begun || (uint8_t)(packet[1] + 1) != xmodem->block) {
        transfer_fail(transfer, "block %u came in place of block %u", packet[1], xmodem->block);
        return;
    }
    xmodem->begun = true;
    xmodem->tries = 0;
    say(transfer, ACK);
}

/* The end counts only when it is repeated: noise must not cut a program short. */
static void take_end(struct transfer *transfer, bool repeated)
{
    struct parcel *parcel = &transfer->parcel;

    say(transfer, repeated ? ACK : NAK);
    if (!repeated)
        return;
    while (parcel->size > 0 && parcel->bytes[parcel->size - 1] == PAD)
        parcel->size--;
    transfer->state = TRANSFER_DONE;
}

static void take_byte(struct transfer *transfer, uint8_t byte)
{
    struct xmodem *xmodem = &transfer->xmodem;
    bool ending = xmodem->ending;

    xmodem->ending = xmodem->length == 0 && byte == EOT;
    if (xmodem->length > 0 || byte == SOH || byte == STX) {
        xmodem->cancelling = false;
        xmodem->packet[xmodem->length++] = byte;
        if (xmodem->length == HEAD + block_size(xmodem) + 2)
            take_packet(transfer);
    } else if (byte == EOT) {
        take_end(transfer, ending);
    } else {
        watch_for_cancel(transfer, byte);
        xmodem->purging = byte != CAN;
    }
}

/* After damage it lets the line fall silent, so that no byte of a block passes for a code. */
void xmodem_receive(struct transfer *transfer)
{
    struct xmodem *xmodem = &transfer->xmodem;
    uint8_t bytes[XMODEM_PACKET_MAX];
    size_t count = transfer_take(transfer, bytes, sizeof bytes);

    for (size_t i = 0; i < count && !xmodem->purging && transfer->state == TRANSFER_MOVING; i++)
        take_byte(transfer, bytes[i]);
    if (transfer->state != TRANSFER_MOVING ||
        (transfer->stirred_ms > 0 &&
         transfer_quiet_ms(transfer) < (xmodem->purging ? PURGE_MS : ASK_AGAIN_MS)))
        return;
    xmodem->length = 0;
    xmodem->purging = false;
    transfer->stirred_ms = transfer->now_ms;
    if (!xmodem->begun)
        say(transfer, WANT_CRC);
    else if (may_try_again(transfer))
        say(transfer, NAK);
}
