/* Moves a parcel to or from a file or a serial port, a short step at a time. */
#ifndef IO_TRANSFER_TRANSFER_H
#define IO_TRANSFER_TRANSFER_H

#include "db/whole_file.h"
#include "io/transfer/parcel.h"
#include "io/transfer/port.h"

enum transfer_state {
    TRANSFER_NONE,
    TRANSFER_MOVING,
    TRANSFER_FLUSHING, /* the next step, the last, waits for the disk */
    TRANSFER_DONE,
    TRANSFER_FAILED, /* `error` says why */
};

enum { XMODEM_PACKET_MAX = 3 + 1024 + 2 };

struct xmodem {
    uint8_t packet[XMODEM_PACKET_MAX];
    size_t length; /* of the packet that is coming in */
    uint8_t block; /* the number of the one that is due */
    int tries;
    bool begun, with_crc, ending, cancelling, purging;
};

/* Starts as {0}. */
struct transfer {
    enum transfer_state state;
    struct parcel parcel;
    size_t done, total; /* bytes; a total of 0 is not known */
    char error[TRANSPORT_ERROR_SIZE];
    bool empty_line_ends; /* set it after transfer_receive(), for text that may lack its last % */

    void (*step)(struct transfer *transfer);
    uint64_t now_ms, stirred_ms;
    FILE *input;
    struct whole_file output;
    struct transport line; /* its context is NULL while no port is open */
    bool marked;           /* the last byte was the first of a mark of damage, or of a doubled FF */
    struct xmodem xmodem;
};

/* Each begins a transfer, or leaves it TRANSFER_FAILED. To write or send, fill `parcel` first.
 * A file is replaced only by a whole one. The database's own files are refused. */
void transfer_read(struct transfer *transfer, const char *path, const struct db *db);
void transfer_write(struct transfer *transfer, const char *path, const struct db *db);
void transfer_receive(struct transfer *transfer, const struct port *port);
void transfer_send(struct transfer *transfer, const struct port *port);

/* `now_ms` is monotonic. Returns whether the transfer is still under way. */
bool transfer_step(struct transfer *transfer, uint64_t now_ms);
/* Between steps on a port: sleeps until bytes arrive, or for so long. */
void transfer_wait(const struct transfer *transfer, int timeout_ms);
/* Stops it, if need be, and frees all: back to TRANSFER_NONE. */
void transfer_drop(struct transfer *transfer);

#endif
