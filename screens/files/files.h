/* What the parts of the FILES page share. */
#ifndef SCREENS_FILES_FILES_H
#define SCREENS_FILES_FILES_H

#include "db/programs.h"
#include "io/program_file.h"
#include "io/transfer/data_file.h"
#include "io/transfer/folder.h"
#include "io/transfer/transfer.h"
#include "screens/pages/pages.h"
#include "screens/widgets/grid.h"

enum job_kind { JOB_NONE, JOB_OUT, JOB_IN, JOB_DNC };

struct job {
    enum job_kind kind;
    enum cargo cargo;
    uint32_t number; /* out: the program, or PROGRAM_NONE for all. In: the first one's new number */
    bool by_port;
    bool asked;           /* the operator has been asked whether to overwrite */
    char where[PATH_MAX]; /* the file or the device */
    struct transfer transfer;
    struct program_set programs;
    char note[DB_ERROR_SIZE]; /* the reader's first remark */
};

struct dnc {
    struct program_set file; /* empty while DNC is off */
    struct place place;      /* the running block, or where the last cycle broke off */
};

struct files {
    bool on_folder; /* the cursor's side */
    /* The control's side has a row for each enum cargo, and then the programs. */
    struct grid stored_grid, folder_grid;
    struct db_program *programs;
    size_t program_count;
    bool listed; /* both sides are up to date */
    struct folder folder;
    char port[ENTRY_SIZE];
    struct job job;
    struct dnc dnc;
};

void files_draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area);

struct job_order {
    enum job_kind kind;
    enum cargo cargo;
    uint32_t number;
    const char *path; /* NULL for the port */
};

/* Says why if it cannot. */
void job_begin(struct panel *panel, struct files *files, struct job_order order);
bool job_work(struct panel *panel, struct files *files);
void job_drop(struct job *job);
/* Whether the job has come to a step that cannot be divided, and may not take it yet. */
bool job_is_held(const struct panel *panel, const struct job *job);
const char *job_name(const struct job *job); /* without its folder */

/* Whether the switches and the level allow this to come in. Says why not. */
bool intake_is_allowed(struct panel *panel, enum cargo cargo);
/* Stores what has come in and ends the job, or asks first. */
void intake_finish(struct panel *panel, struct files *files);

void dnc_take(struct panel *panel, struct files *files); /* the job's programs */
void dnc_update(struct panel *panel, struct dnc *dnc);

#endif
