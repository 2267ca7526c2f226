/* A command of the swarf program, and what it is given. */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include "core/control/control.h"

#include <limits.h>

enum exit_status {
    EXIT_DONE = 0,
    EXIT_REFUSED = 1, /* the program raised an alarm, or the data was refused */
    EXIT_TROUBLE = 2, /* wrong usage; a file, database or board could not be opened or was lost */
};

struct command_option {
    const char *name;  /* "--samples", "-o". One name takes a value in all commands or in none */
    const char *value; /* "CSV"; NULL for a flag */
    const char *help;
};

struct given_option {
    const char *name, *value;
};

struct invocation {
    const struct cli_command *command;
    const struct control *control; /* NULL without --control */
    const char *const *arguments;  /* what is neither the command nor an option */
    size_t argument_count;
    const struct given_option *options; /* in the order given */
    size_t option_count;
};

enum { COMMAND_OPTIONS_MAX = 6, ARGUMENTS_ANY = INT_MAX };

struct cli_command {
    const char *name;    /* "" for the panel */
    const char *usage;   /* what follows the name: "[--json] FILE..." */
    const char *summary; /* one short line */
    size_t least_arguments, most_arguments;
    /* Its own, beside --control, --db, --board, --keymap and --set. */
    struct command_option options[COMMAND_OPTIONS_MAX];
    /* Returns an enum exit_status. main() flushes standard output and reports a failure to. */
    int (*run)(const struct invocation *invocation);
};

/* The groups, in the order of --help. Each ends with a row whose name is NULL. */
extern const struct cli_command panel_commands[];
extern const struct cli_command program_commands[];
extern const struct cli_command machine_commands[];
extern const struct cli_command data_commands[];

/* For the command's own options and the common ones: invocation_value(in, "--board", "sim"). */
bool invocation_has(const struct invocation *invocation, const char *option);
const char *invocation_value(const struct invocation *invocation, const char *option,
                             const char *otherwise);

/* Prints "swarf: ..." and a line end on standard error, with any control character made harmless.
 * Returns `status`. */
int complain(int status, const char *format, ...) __attribute__((format(printf, 2, 3)));

#endif
