/* The command line: which command, which options, and the help that describes them. */
#ifndef CLI_OPTIONS_H
#define CLI_OPTIONS_H

#include "cli/command.h"

/* Ended by a row whose name is NULL. */
extern const struct command_option common_options[];

/* Every command once, then NULL. */
const struct cli_command *command_nth(size_t index);

/* `arguments` and `options` each need room for `count` entries. Returns an enum exit_status, having
 * said what is wrong. With --help or --version the arguments are not counted. */
int options_parse(struct invocation *invocation, size_t count, char *const *words,
                  const char **arguments, struct given_option *options);

void help_print(const struct cli_command *command); /* the panel's is the help for all */

#endif
