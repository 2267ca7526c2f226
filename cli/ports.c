/* `swarf ports`: where a board may be. */
#include "io/ports.h"
#include "cli/machine_commands.h"

#include <stdio.h>

/* A device chooses its own name, and must not get to send the terminal commands with it. */
static void print_harmless(const char *text, char end)
{
    for (; *text; text++)
        putchar(*text >= ' ' && *text <= '~' ? *text : '?');
    putchar(end);
}

static void print_port(const char *where, const char *description)
{
    print_harmless(where, '\t');
    print_harmless(description, '\n');
}

int ports_command(const struct invocation *invocation)
{
    (void)invocation;
    if (ports_list(print_port) == 0)
        complain(EXIT_DONE, "no ports found. Plug the board in with a cable that carries data");
    return EXIT_DONE;
}
