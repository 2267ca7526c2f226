/* `swarf run`: machines a program through the link and the board, with no operator. */
#include "cli/alarm_output.h"
#include "cli/connect.h"
#include "cli/json.h"
#include "cli/machine_commands.h"
#include "io/link.h"

#include <inttypes.h>
#include <sys/stat.h>

enum { LOOK_MS = 100, SILENCE_MS_MAX = 5000, DECIMALS = 6 };

static bool fail(const char *why)
{
    complain(EXIT_TROUBLE, "%s", why);
    return false;
}

/* False, having said why, if the board is lost or what it changed cannot be stored. */
static bool wait_for_rest(struct session *session)
{
    uint32_t heard_ms = link_now_ms();

    while (!session_link(session)->at_rest) {
        if (session_wait(session, LOOK_MS) & SESSION_NEWS_ERROR)
            return fail(session_error(session));
        if (session_link(session)->state != SESSION_SILENT)
            heard_ms = link_now_ms();
        else if (link_now_ms() - heard_ms >= SILENCE_MS_MAX)
            return fail("the board no longer answers: check its power and its cable");
    }
    return true;
}

static bool give(struct session *session, struct command command)
{
    return session_command(session, &command) ? wait_for_rest(session)
                                              : fail(session_error(session));
}

/* A number that two files use is served as missing, not from the database: no call is guessed. */
static bool give_programs(struct session *session, const struct program_set *files)
{
    for (size_t i = 0; i < files->count; i++) {
        uint32_t number = files->programs[i].number;
        const struct file_program *program = program_set_find(files, number);

        if (!session_give_text(session, number, program ? program->text : NULL,
                               program ? program->size : 0))
            return fail(session_error(session));
    }
    return true;
}

static bool machine(struct session *session, const struct program_set *files)
{
    const struct status *status = session_status(session);
    struct command start = command_start((struct place){files->programs[0].number, 0, 1});

    if (!give_programs(session, files) ||
        !give(session, command_make(COMMAND_MODE, MODE_AUTO, 0)) ||
        !give(session, command_make(COMMAND_LATCH, LATCH_ONCE, TURN_ON)))
        return false;
    do {
        if (!give(session, start))
            return false;
    } while (status->run == RUN_PAUSED && status->refusals == 0 && status->alarm_count == 0);
    return true;
}

static double shown_mm(const struct data *data, const struct status *status, enum axis axis)
{
    bool diameter = axis == AXIS_X && data->control->kind == MACHINE_LATHE;

    return mm_from_nm(status->machine.axis[axis] * (diameter ? 2 : 1));
}

static void print_json_axes(const struct data *data, const char *name,
                            const double values[AXIS_MAX])
{
    char separator = '{';

    printf(",\"%s\":", name);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (data_axes(data) & AXIS_BIT(axis)) {
            printf("%c\"%c\":", separator, data_axis_letter(data, axis));
            json_number(stdout, values[axis], DECIMALS);
            separator = ',';
        }
    }
    putchar('}');
}

static void print_json(const struct workspace *workspace, const struct status *status)
{
    double position[AXIS_MAX], steps[AXIS_MAX];

    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        position[axis] = shown_mm(&workspace->data, status, axis);
        steps[axis] = (double)status->pulses[axis];
    }
    for (int i = 0; i < status->alarm_count; i++)
        alarm_print_json(&workspace->files, &status->alarms[i]);
    printf("{\"op\":\"end\",\"blocks\":%" PRIu32 ",\"seconds\":", status->blocks);
    json_number(stdout, (double)status->cycle_ms / 1000, 3);
    print_json_axes(&workspace->data, "machine", position);
    print_json_axes(&workspace->data, "steps", steps);
    puts("}");
}

static void print_plain(const struct data *data, const struct status *status)
{
    printf("%" PRIu32 " block%s in %.3f s, ending at machine", status->blocks,
           status->blocks == 1 ? "" : "s", (double)status->cycle_ms / 1000);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++) {
        if (data_axes(data) & AXIS_BIT(axis)) {
            printf(" %c", data_axis_letter(data, axis));
            json_number(stdout, shown_mm(data, status, axis), DECIMALS);
        }
    }
    putchar('\n');
}

static int judge(const struct program_set *files, const struct status *status)
{
    for (int i = 0; i < status->alarm_count; i++)
        alarm_complain(files, &status->alarms[i]);
    if (status->alarm_count > 0)
        return EXIT_REFUSED;
    if (status->refusals > 0)
        return complain(EXIT_REFUSED, "%s", refusal_text(status->refusal));
    if (status->run == RUN_IDLE)
        return EXIT_DONE;
    if (status->link_held)
        return complain(EXIT_TROUBLE,
                        "the link fell silent, so the machine is held: check the cable");
    return complain(EXIT_REFUSED, "the program has stopped, and waits for an operator");
}

static bool same_file(const char *first, const char *second)
{
    struct stat a, b;

    return stat(first, &a) == 0 && stat(second, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static bool is_input(const struct invocation *invocation, const char *path)
{
    for (size_t i = 0; i < invocation->argument_count; i++)
        if (same_file(path, invocation->arguments[i]))
            return true;
    return same_file(path, invocation_value(invocation, "--db", ""));
}

static int run(const struct workspace *workspace, const struct invocation *invocation)
{
    const char *samples = invocation_value(invocation, "--samples", NULL);

    if (samples && is_input(invocation, samples))
        return complain(EXIT_TROUBLE, "--samples would overwrite %s", samples);

    struct session *session = connect_board(
        workspace, invocation, (struct session_options){.fast = true, .samples_path = samples});

    if (!session)
        return EXIT_TROUBLE;
    if (!machine(session, &workspace->files)) {
        session_close(session);
        return EXIT_TROUBLE;
    }

    struct status status = *session_status(session);

    if (!session_close(session))
        return complain(EXIT_TROUBLE, "the board did not end cleanly");
    if (invocation_has(invocation, "--json"))
        print_json(workspace, &status);
    else
        print_plain(&workspace->data, &status);
    fflush(stdout);
    return judge(&workspace->files, &status);
}

int run_command(const struct invocation *invocation)
{
    struct workspace workspace;
    int status = workspace_open(&workspace, invocation,
                                WORKSPACE_DB_OPTIONAL | WORKSPACE_CLAIM | WORKSPACE_FILES);

    if (status != EXIT_DONE)
        return status;
    status = run(&workspace, invocation);
    workspace_close(&workspace);
    return status;
}
