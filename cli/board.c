/* `swarf board`: the simulated board as a process. */
#include "board/sim/simulator.h"
#include "cli/machine_commands.h"

#include <errno.h>
#include <pty.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The far end stays open here too, so that terminals may come and go. */
static int open_pty(int *line)
{
    struct termios raw;
    int far_end;

    if (openpty(line, &far_end, NULL, NULL, NULL) != 0 || tcgetattr(far_end, &raw) != 0)
        return complain(EXIT_TROUBLE, "cannot open a pseudo-terminal: %s", strerror(errno));
    cfmakeraw(&raw);
    tcsetattr(far_end, TCSANOW, &raw);
    puts(ttyname(far_end));
    fflush(stdout);
    return EXIT_DONE;
}

static int open_line(const struct invocation *invocation, int *line)
{
    struct stat input;

    if (invocation_has(invocation, "--pty") == invocation_has(invocation, "--stdin"))
        return complain(EXIT_TROUBLE, "board needs either --pty or --stdin");
    if (invocation_has(invocation, "--pty"))
        return open_pty(line);
    *line = STDIN_FILENO;
    if (fstat(*line, &input) != 0 || !S_ISSOCK(input.st_mode))
        return complain(EXIT_TROUBLE, "board --stdin needs a socket as standard input");
    return EXIT_DONE;
}

int board_command(const struct invocation *invocation)
{
    struct simulator_options options = {.realtime = invocation_has(invocation, "--realtime")};
    const char *samples = invocation_value(invocation, "--samples", NULL);
    int status = open_line(invocation, &options.line);

    if (status != EXIT_DONE)
        return status;
    if (samples) {
        options.samples =
            strcmp(samples, "-") == 0 ? fdopen(dup(STDOUT_FILENO), "w") : fopen(samples, "we");
        if (!options.samples)
            return complain(EXIT_TROUBLE, "%s: %s", samples, strerror(errno));
    }
    signal(SIGPIPE, SIG_IGN);
    if (!simulator_run(&options))
        status = complain(EXIT_TROUBLE, "out of memory");
    if (options.samples) {
        bool failed = ferror(options.samples);

        if (fclose(options.samples) != 0 || failed)
            status = complain(EXIT_TROUBLE, "cannot write the samples: %s", strerror(errno));
    }
    return status;
}
