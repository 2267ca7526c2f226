/* The commands on a machine's stored data. */
#ifndef CLI_DATA_COMMANDS_H
#define CLI_DATA_COMMANDS_H

#include "cli/command.h"

int import_command(const struct invocation *invocation);
int list_command(const struct invocation *invocation);
int export_command(const struct invocation *invocation);
int get_command(const struct invocation *invocation);
int set_command(const struct invocation *invocation);
int backup_command(const struct invocation *invocation);
int restore_command(const struct invocation *invocation);
int unlock_command(const struct invocation *invocation);
int alarms_command(const struct invocation *invocation);

#endif
