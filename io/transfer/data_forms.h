/* What the two kinds of data file share. Not for other folders. */
#ifndef IO_TRANSFER_DATA_FORMS_H
#define IO_TRANSFER_DATA_FORMS_H

#include "io/transfer/data_file.h"

/* One G10 block for each of `count` rows, with the fields that the control has. */
struct g10_form {
    const char *start; /* the words before P; NULL ends a list */
    uint8_t kind;      /* DATUM_OFFSET or DATUM_WORK */
    uint8_t field_shift;
    uint16_t first, count; /* a count of 0 runs to the control's last */
    int p_of_first;
    const char *letters; /* by field; a blank skips one. NULL: the axes in use */
};

struct data_forms {
    const char *panel;    /* as in control->panel */
    const char *preamble; /* the modes that the G10 blocks count on */
    const struct g10_form *offsets;
    bool numbered;                  /* parameters are N and P words; else KEY=VALUE */
    uint16_t first_pitch[AXIS_MAX]; /* then, the N of each pitch table's row 0 */
};

const struct data_forms *data_forms_of(const struct control *control);

struct data_reading {
    struct data data;
    struct parcel text; /* clean lines, ended by LF */
    const char *name;
    char *error;
    size_t values; /* how many the file has given */
};

/* Writes the error, and returns false. */
bool data_reading_fail(struct data_reading *reading, uint32_t line, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

void offset_file_write(struct parcel *parcel, const struct data *data);
bool offset_file_read(struct data_reading *reading);
void parameter_file_write(struct parcel *parcel, const struct data *data);
bool parameter_file_read(struct data_reading *reading);

#endif
