#include "db/programs.h"
#include "io/transfer/steps.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { SLICE_BYTES = 32768 };

void transfer_fail(struct transfer *transfer, const char *format, ...)
{
    va_list arguments;

    if (transfer->state == TRANSFER_FAILED)
        return;
    va_start(arguments, format);
    vsnprintf(transfer->error, sizeof transfer->error, format, arguments);
    va_end(arguments);
    transfer->state = TRANSFER_FAILED;
}

static void check_room(struct transfer *transfer)
{
    if (transfer->parcel.overflowed)
        transfer_fail(transfer, "it is larger than 512 MiB, or than the free memory");
}

static bool begin(struct transfer *transfer, void (*step)(struct transfer *transfer))
{
    transfer->state = TRANSFER_MOVING;
    transfer->step = step;
    transfer->total = transfer->parcel.size;
    check_room(transfer);
    return transfer->state == TRANSFER_MOVING;
}

/* Merely opening and closing one of the database's files would drop this process's locks. */
static bool is_usable(struct transfer *transfer, const char *path, const struct db *db)
{
    static const char *const endings[] = {"", "-wal", "-shm", ".lock"};
    char own[PATH_MAX];
    struct stat file, other;

    if (stat(path, &file) != 0)
        return true;
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        snprintf(own, sizeof own, "%s%s", db_path(db), endings[i]);
        if (stat(own, &other) == 0 && other.st_dev == file.st_dev && other.st_ino == file.st_ino)
            transfer_fail(transfer, "it is part of this machine's database");
    }
    if (!S_ISREG(file.st_mode))
        transfer_fail(transfer, "it is not an ordinary file");
    return transfer->state == TRANSFER_MOVING;
}

static void read_slice(struct transfer *transfer)
{
    char slice[SLICE_BYTES];

    parcel_add(&transfer->parcel, slice, fread(slice, 1, sizeof slice, transfer->input));
    transfer->done = transfer->parcel.size;
    if (ferror(transfer->input))
        transfer_fail(transfer, "%s", strerror(errno));
    else if (feof(transfer->input) && transfer->done != transfer->total)
        transfer_fail(transfer, "the file changed while it was being read");
    else if (feof(transfer->input))
        transfer->state = TRANSFER_DONE;
}

void transfer_read(struct transfer *transfer, const char *path, const struct db *db)
{
    struct stat file;

    if (!begin(transfer, read_slice) || !is_usable(transfer, path, db))
        return;
    transfer->input = fopen(path, "rbe");
    if (!transfer->input || fstat(fileno(transfer->input), &file) != 0) {
        transfer_fail(transfer, "%s", strerror(errno));
        return;
    }
    transfer->total = (size_t)file.st_size;
    transfer->parcel.overflowed = transfer->total > DB_PROGRAM_SIZE_MAX;
    check_room(transfer);
}

static void write_slice(struct transfer *transfer)
{
    FILE *stream = transfer->output.stream;
    size_t left = transfer->total - transfer->done;
    size_t size = left < SLICE_BYTES ? left : SLICE_BYTES;

    if (transfer->state == TRANSFER_FLUSHING) {
        if (whole_file_finish(&transfer->output))
            transfer->state = TRANSFER_DONE;
        else
            transfer_fail(transfer, "%s", strerror(errno));
    } else if (fwrite(transfer->parcel.bytes + transfer->done, 1, size, stream) != size ||
               fflush(stream) != 0) {
        transfer_fail(transfer, "%s", strerror(errno));
    } else {
        /* Keeps the disk one slice behind: progress is then the stick's, and the flush short. */
        sync_file_range(fileno(stream), 0, 0, SYNC_FILE_RANGE_WAIT_BEFORE | SYNC_FILE_RANGE_WRITE);
        transfer->done += size;
        transfer->state = size == left ? TRANSFER_FLUSHING : TRANSFER_MOVING;
    }
}

void transfer_write(struct transfer *transfer, const char *path, const struct db *db)
{
    if (begin(transfer, write_slice) && is_usable(transfer, path, db) &&
        !whole_file_start(&transfer->output, path))
        transfer_fail(transfer, "%s", strerror(errno));
}

static void open_port(struct transfer *transfer, const struct port *port)
{
    transfer->xmodem.block = 1;
    if (!port_open(port, &transfer->line, transfer->error))
        transfer->state = TRANSFER_FAILED;
}

void transfer_receive(struct transfer *transfer, const struct port *port)
{
    if (begin(transfer, port->xmodem ? xmodem_receive : paced_text_receive))
        open_port(transfer, port);
}

void transfer_send(struct transfer *transfer, const struct port *port)
{
    if (!port->xmodem)
        paced_text_fit(&transfer->parcel, port->frame.data_bits);
    if (begin(transfer, port->xmodem ? xmodem_send : paced_text_send))
        open_port(transfer, port);
}

static size_t moved(struct transfer *transfer, ssize_t count)
{
    if (count < 0)
        transfer_fail(transfer, "the port has gone");
    if (count <= 0)
        return 0;
    transfer->stirred_ms = transfer->now_ms;
    return (size_t)count;
}

size_t transfer_take(struct transfer *transfer, uint8_t *bytes, size_t size)
{
    return moved(transfer, transfer->line.read(transfer->line.context, bytes, size));
}

size_t transfer_put(struct transfer *transfer, const void *bytes, size_t length)
{
    return moved(transfer, transfer->line.write(transfer->line.context, bytes, length));
}

uint64_t transfer_quiet_ms(const struct transfer *transfer)
{
    return transfer->now_ms - transfer->stirred_ms;
}

static bool is_under_way(const struct transfer *transfer)
{
    return transfer->state == TRANSFER_MOVING || transfer->state == TRANSFER_FLUSHING;
}

bool transfer_step(struct transfer *transfer, uint64_t now_ms)
{
    if (!is_under_way(transfer))
        return false;
    transfer->now_ms = now_ms;
    transfer->step(transfer);
    check_room(transfer);
    return is_under_way(transfer);
}

void transfer_wait(const struct transfer *transfer, int timeout_ms)
{
    struct pollfd fds[TRANSPORT_WATCH_MAX];

    if (transfer->line.context)
        poll(fds, transfer->line.watch(transfer->line.context, false, fds), timeout_ms);
}

void transfer_drop(struct transfer *transfer)
{
    const int last_word_ms = 20;

    if (transfer->line.context) {
        if (transfer->xmodem.begun && transfer->state != TRANSFER_DONE)
            xmodem_cancel(transfer);
        /* Closing drops what has not left: the last answer to an XModem peer must. */
        if (transfer->xmodem.begun && serial_line_unsent(&transfer->line) > 0)
            poll(NULL, 0, last_word_ms);
        transfer->line.close(transfer->line.context);
    }
    if (transfer->input)
        fclose(transfer->input);
    whole_file_abandon(&transfer->output);
    parcel_free(&transfer->parcel);
    *transfer = (struct transfer){0};
}
