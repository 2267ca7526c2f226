#include "cli/options.h"

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int run(const struct invocation *invocation)
{
    if (invocation_has(invocation, "--help"))
        help_print(invocation->command);
    else if (invocation_has(invocation, "--version"))
        puts("swarf " SWARF_VERSION);
    else
        return invocation->command->run(invocation);
    return EXIT_DONE;
}

int main(int argc, char **argv)
{
    size_t count = argc > 0 ? (size_t)argc - 1 : 0;
    const char **arguments = calloc(count + 1, sizeof *arguments);
    struct given_option *options = calloc(count + 1, sizeof *options);
    struct invocation invocation;
    int status = EXIT_TROUBLE;

    /* A file that outgrows its limit is then an error to report, like a full disk. */
    signal(SIGXFSZ, SIG_IGN);
    if (!arguments || !options)
        complain(EXIT_TROUBLE, "out of memory");
    else if (options_parse(&invocation, count, argv + 1, arguments, options) == EXIT_DONE)
        status = run(&invocation);
    if (fflush(stdout) != 0 || ferror(stdout))
        status = complain(EXIT_TROUBLE, "cannot write the output: %s", strerror(errno));
    free(arguments);
    free(options);
    return status;
}
