/* What a command works on: a control, its database if any, its data, and program files. */
#ifndef CLI_WORKSPACE_H
#define CLI_WORKSPACE_H

#include "cli/command.h"
#include "db/datums.h"
#include "io/program_file.h"

enum workspace_flags {
    WORKSPACE_DB_OPTIONAL = 1,  /* factory data and no database, unless --db or a real board */
    WORKSPACE_CLAIM = 2,        /* be the machine's one owner, if there is a database */
    WORKSPACE_FILES = 4,        /* read the arguments as program files */
    WORKSPACE_NO_DATA = 8,      /* leave the stored data unread: `data` has factory values */
    WORKSPACE_STORED_ONLY = 16, /* leave --set out of `data` */
};

struct workspace {
    const struct control *control;
    struct db *db;       /* NULL only with WORKSPACE_DB_OPTIONAL */
    enum db_board board; /* by --board */
    struct data data;    /* with --set applied, and no change marked */
    /* With WORKSPACE_FILES. Calls fall back on the database's programs. */
    struct program_set files;
};

enum db_board workspace_board(const struct invocation *invocation);

/* Returns an enum exit_status, having said what is wrong. Close it only after EXIT_DONE. */
int workspace_open(struct workspace *workspace, const struct invocation *invocation,
                   unsigned flags);
void workspace_close(struct workspace *workspace);

/* The exit status for the outcome of a database call; says what is wrong unless it is DB_OK. */
int workspace_verdict(const struct workspace *workspace, enum db_status status);

#endif
