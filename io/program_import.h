/* Stores the programs of files in the database. */
#ifndef IO_PROGRAM_IMPORT_H
#define IO_PROGRAM_IMPORT_H

#include "io/program_file.h"

enum import_outcome { IMPORT_ADDED, IMPORT_REPLACED, IMPORT_UNCHANGED };

struct imported {
    uint32_t number;
    enum import_outcome outcome;
};

struct import_request {
    bool replace; /* needs the machine (db_claim), whose owner may be cutting the old text */
    uint32_t first_number; /* for programs[0]; PROGRAM_NONE leaves it its own */
};

/* Stores all of them or none, and says why not in `set->error`. A program with no O line takes the
 * number that is its file's name, else the lowest free one. `results` has a row for each program.
 */
enum db_status program_import(struct db *db, struct program_set *set, struct import_request request,
                              struct imported *results);

/* Reads "12", "O12" or "O0012". */
bool program_number_parse(const char *text, size_t size, uint32_t *number);

#endif
