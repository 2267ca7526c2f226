/* The commands on a machine's stored data. */
#ifndef CLI_DATA_COMMANDS_H
#define CLI_DATA_COMMANDS_H

#include "cli/workspace.h"

int import_command(const struct invocation *invocation);
/* Stores the workspace's files as --replace and --number say, and prints what became of each. */
int import_files(struct workspace *workspace, const struct invocation *invocation);
int send_command(const struct invocation *invocation);
int receive_command(const struct invocation *invocation);
int list_command(const struct invocation *invocation);
int export_command(const struct invocation *invocation);
int get_command(const struct invocation *invocation);
int set_command(const struct invocation *invocation);
int backup_command(const struct invocation *invocation);
int restore_command(const struct invocation *invocation);
int snapshots_command(const struct invocation *invocation);
int versions_command(const struct invocation *invocation);
int unlock_command(const struct invocation *invocation);
int alarms_command(const struct invocation *invocation);

/* Returns an enum exit_status, having said what is wrong. */
int read_program_number(const char *text, uint32_t *number);
void print_program_text(const char *text, size_t size); /* may change it */

enum { TIME_TEXT_SIZE = 32 };
const char *local_time(int64_t time_s, char text[TIME_TEXT_SIZE]); /* returns `text` */

#endif
