#include "cli/options.h"

#include <stdio.h>

enum { HEAD_WIDTH = 22 };

/* A head that is too wide for its column gets a line to itself. */
static void print_row(const char *name, const char *rest, const char *help)
{
    int width = printf("  %s%s%s", name, rest && *rest ? " " : "", rest ? rest : "") - 2;

    if (width >= HEAD_WIDTH)
        printf("\n  %*s%s\n", HEAD_WIDTH, "", help);
    else
        printf("%*s%s\n", HEAD_WIDTH - width, "", help);
}

static void print_options(const struct command_option *options, size_t most)
{
    for (size_t i = 0; i < most && options[i].name; i++)
        print_row(options[i].name, options[i].value, options[i].help);
}

static void print_overview(void)
{
    const struct cli_command *command;

    puts("usage: swarf [OPTIONS] [COMMAND]\n\n"
         "A CNC control for a text terminal. With no command it opens the panel.\n\nCommands:");
    for (size_t i = 0; (command = command_nth(i)); i++)
        if (*command->name)
            print_row(command->name, command->usage, command->summary);
    puts("\nControls:");
    for (size_t i = 0; controls[i]; i++)
        print_row(controls[i]->id, i == 0 ? "(default)" : "", controls[i]->title);
}

void help_print(const struct cli_command *command)
{
    if (*command->name)
        printf("usage: swarf %s%s%s\n\n  %s\n", command->name, *command->usage ? " " : "",
               command->usage, command->summary);
    else
        print_overview();
    puts("\nOptions, before or after the command:");
    print_options(command->options, COMMAND_OPTIONS_MAX);
    print_options(common_options, SIZE_MAX);
    puts("\nExit status: 0 done; 1 an alarm, or the data was refused; 2 wrong usage, or a\n"
         "file, database or board could not be opened or was lost. See swarf(1).");
}
