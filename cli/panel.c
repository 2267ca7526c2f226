/* swarf with no command: the panel. */
#include "cli/connect.h"
#include "tui/example.h"
#include "tui/loop.h"
#include "tui/terminal.h"

#include <signal.h>

static struct loop_end show_panel(const struct invocation *invocation, struct session *session,
                                  const struct keymap *keymap)
{
    struct legend legend;

    keymap_legend(keymap, &legend);
    struct panel *panel = panel_open(session, &legend);

    if (!panel)
        return (struct loop_end){"out of memory", 0};
    if (invocation_has(invocation, "--example"))
        example_offer(panel, session);
    struct loop_end end = loop_run(panel, session, keymap);

    panel_close(panel);
    return end;
}

static int run_machine(const struct invocation *invocation, const struct keymap *keymap,
                       int *ending_signal)
{
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation, WORKSPACE_CLAIM);

    if (status != EXIT_DONE)
        return status;
    struct session *session = connect_board(&workspace, invocation, (struct session_options){0});
    struct loop_end end = {0};

    if (session) {
        end = show_panel(invocation, session, keymap);
        if (!session_close(session) && !end.trouble)
            end.trouble = "the machine's last position and counters could not be stored";
    }
    workspace_close(&workspace);
    *ending_signal = end.signal;
    if (end.trouble)
        return complain(EXIT_TROUBLE, "%s", end.trouble);
    return session ? EXIT_DONE : EXIT_TROUBLE;
}

static int run_panel(const struct invocation *invocation)
{
    struct keymap keymap;
    char error[KEYMAP_ERROR_SIZE];
    int ending_signal = 0;

    if (!keymap_load(&keymap, invocation_value(invocation, "--keymap", "pc"), error))
        return complain(EXIT_TROUBLE, "%s", error);
    const char *unfit = terminal_unfit();

    if (unfit)
        return complain(EXIT_TROUBLE,
                        "the panel needs a terminal, but %s. For commands that need none, "
                        "see swarf --help",
                        unfit);
    int status = run_machine(invocation, &keymap, &ending_signal);

    /* Now that all is stored, let the parent see what ended the program. */
    if (ending_signal) {
        signal(ending_signal, SIG_DFL);
        raise(ending_signal);
    }
    return status;
}

const struct cli_command panel_commands[] = {
    {.name = "",
     .usage = "[--example]",
     .summary = "open the panel",
     .options = {{"--example", NULL, "store the example parts and select the first"}},
     .run = run_panel},
    {0},
};
