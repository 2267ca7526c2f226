#include "tests/support/emulator.h"

#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static void become_qemu(int monitor, const char *chip, const char *log)
{
    const char *folder = getenv("FIRMWARE");
    char path[PATH_MAX];

    snprintf(path, sizeof path, "%s/swarf-%s.elf", folder ? folder : ".", chip);
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    dup2(monitor, STDIN_FILENO);
    dup2(monitor, STDOUT_FILENO);
    /* The second serial port is USART2. With -no-reboot, a fault ends QEMU. */
    execlp("qemu-system-arm", "qemu-system-arm", "-M", "netduinoplus2", "-kernel", path, "-display",
           "none", "-no-reboot", "-qmp", "stdio", "-serial", "null", "-serial", "pty", "-icount",
           "shift=3,sleep=off", "-d", log ? "unimp,guest_errors" : "guest_errors", "-D",
           log ? log : "/dev/null", NULL);
    err(2, "qemu-system-arm");
}

/* What follows `key` in the first line of QEMU's that has it. Valid until the next call. */
static const char *ask(struct emulator *emulator, const char *command, const char *key)
{
    static char line[2048];

    dprintf(emulator->monitor, "{\"execute\":\"%s\"}\n", command);
    while (fgets(line, sizeof line, emulator->answers))
        if (strstr(line, key))
            return strstr(line, key) + strlen(key);
    errx(2, "QEMU has ended: it could not start, or the firmware has faulted");
}

void emulator_start(struct emulator *emulator, const char *chip, const char *log)
{
    int ends[2];

    fflush(NULL);
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
        (emulator->process = fork()) < 0)
        err(2, "starting QEMU");
    if (emulator->process == 0)
        become_qemu(ends[1], chip, log);
    close(ends[1]);
    emulator->monitor = ends[0];
    emulator->answers = fdopen(ends[0], "r");
    ask(emulator, "qmp_capabilities", "\"return\"");

    const char *path = ask(emulator, "query-chardev", "\"pty:");

    snprintf(emulator->board, sizeof emulator->board, "serial:%.*s", (int)strcspn(path, "\""),
             path);
    /* QEMU is slow to notice that its terminal has been opened, so it stays open. */
    emulator->line = open(strchr(emulator->board, '/'), O_RDWR | O_NOCTTY | O_CLOEXEC);
    if (emulator->line < 0)
        err(2, "%s", emulator->board);
}

double emulator_instructions(struct emulator *emulator)
{
    return strtod(ask(emulator, "query-replay", "\"icount\":"), NULL);
}

void emulator_stop(struct emulator *emulator)
{
    ask(emulator, "query-status", "\"running\"");
    ask(emulator, "quit", "SHUTDOWN");
    waitpid(emulator->process, NULL, 0);
    fclose(emulator->answers);
    close(emulator->line);
}
