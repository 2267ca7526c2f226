/* Parameters and offsets as the text files that controls exchange. docs/transfer.md has the forms.
 */
#ifndef IO_TRANSFER_DATA_FILE_H
#define IO_TRANSFER_DATA_FILE_H

#include "core/data/data.h"
#include "io/transfer/parcel.h"

enum cargo { CARGO_PROGRAMS, CARGO_OFFSETS, CARGO_PARAMETERS, CARGO_COUNT };

/* "programs", "offsets", "parameters" */
extern const char *const cargo_names[CARGO_COUNT];

/* `cargo` is CARGO_OFFSETS or CARGO_PARAMETERS. */
void data_file_write(struct parcel *parcel, enum cargo cargo, const struct data *data);
/* Sets in `data` what the file gives, and leaves marked (data_take_change) just what that changed.
 * False, with "NAME:LINE: why" and `data` as it was, if any of the file is wrong. */
bool data_file_read(struct data *data, enum cargo cargo, const struct parcel *parcel,
                    const char *name, char error[DB_ERROR_SIZE]);
/* Takes a snapshot of all that such a file can change. */
enum db_status data_file_snapshot(struct db *db, enum cargo cargo);

#endif
