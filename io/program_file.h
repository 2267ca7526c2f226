/* The one reader of program files. It undoes what editors and transfers do to a file (encodings,
 * line ends, tape debris), splits it into programs, and leaves their blocks as they are. */
#ifndef IO_PROGRAM_FILE_H
#define IO_PROGRAM_FILE_H

#include "core/text/source.h"
#include "db/db.h"

enum { PROGRAM_SET_MAX = 10000 }; /* programs */

enum program_naming {
    PROGRAM_NUMBERED,
    PROGRAM_UNNUMBERED,  /* it has no O line */
    PROGRAM_MISNUMBERED, /* its O line holds no usable number */
};

struct file_program {
    uint32_t number; /* 0 unless PROGRAM_NUMBERED */
    enum program_naming naming;
    const char *file;    /* its name, for messages */
    uint32_t first_line; /* in the file, from 1 */
    const char *text;    /* lines ended by LF, from the O line on; no NUL after it */
    size_t size;
    const char *preface; /* the comment lines above its O line */
    size_t preface_size;
    uint32_t lead_in_lines; /* how many lines after its O line stood above it in the file */
    bool ambiguous;         /* another program of the set has this number and a different text */
};

/* The programs of some files. Start from {0}. programs[0] is the main one. */
struct program_set {
    struct file_program *programs;
    size_t count;
    /* If not NULL, is told "FILE:LINE: ..." about text that is left out and numbers used twice. */
    void (*note)(void *context, const char *message);
    void *note_context;
    struct source fallback; /* if set, serves the calls to programs that no file has */
    char error[DB_ERROR_SIZE];
    struct program_storage *storage;
};

/* Adds the programs of a file, or of standard input for "-": at least one. False, with `error`
 * set, if it cannot be read or holds no program. Moves `programs`. */
bool program_set_read(struct program_set *set, const char *path);
/* The same for text in memory, which is copied. */
bool program_set_add(struct program_set *set, const char *name, const char *bytes, size_t size);
void program_set_free(struct program_set *set);

/* NULL if no file has it. An ambiguous number finds only the main program: no call is guessed. */
const struct file_program *program_set_find(const struct program_set *set, uint32_t number);
/* The line in its file of a program's line. A program from the fallback keeps its own. */
uint32_t program_set_line(const struct program_set *set, uint32_t number, uint32_t line);
/* Valid while `set` stays where it is. Start the interpreter at programs[0].number. */
struct source program_set_source(struct program_set *set);

#endif
