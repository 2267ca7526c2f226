#include "cli/options.h"

#include "core/base/text.h"

#include <string.h>

const struct command_option common_options[] = {
    {"--control", "ID", "which control to be; a database remembers its own"},
    {"--db", "FILE", "the machine's data; default $XDG_DATA_HOME/swarf/ID.db"},
    {"--board", "WHERE", "sim (default), serial:DEVICE[:BAUD] or usb[:VID:PID]"},
    {"--keymap", "NAME_OR_FILE", "the panel's keys; default pc"},
    {"--set", "KEY=VALUE", "change a datum for this run only; may repeat"},
    {"--help", NULL, "show this help, or that of a command"},
    {"--version", NULL, "show the version"},
    {0},
};

const struct cli_command *command_nth(size_t index)
{
    static const struct cli_command *const groups[] = {panel_commands, program_commands,
                                                       machine_commands, data_commands};

    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const struct cli_command *command = groups[i]; command->name; command++)
            if (index-- == 0)
                return command;
    return NULL;
}

static const struct cli_command *find_command(const char *name)
{
    const struct cli_command *command;

    for (size_t i = 0; (command = command_nth(i)); i++)
        if (strcmp(command->name, name) == 0)
            break;
    return command;
}

static const struct command_option *find_option(const struct command_option *options, size_t most,
                                                const char *name, size_t length)
{
    for (size_t i = 0; i < most && options[i].name; i++)
        if (strlen(options[i].name) == length && memcmp(options[i].name, name, length) == 0)
            return &options[i];
    return NULL;
}

static const struct command_option *option_of(const struct cli_command *command, const char *name,
                                              size_t length)
{
    const struct command_option *common =
        find_option(common_options, COUNT_OF(common_options), name, length);

    return common ? common : find_option(command->options, COMMAND_OPTIONS_MAX, name, length);
}

/* An option may come before its command, so it is first looked for in all of them. */
static const struct command_option *option_of_any(const char *name, size_t length)
{
    const struct command_option *option = NULL;

    for (size_t i = 0; !option && command_nth(i); i++)
        option = option_of(command_nth(i), name, length);
    return option;
}

/* Reads the option at words[*at], and moves `at` to its last word. */
static int read_option(struct given_option *given, size_t count, char *const *words, size_t *at)
{
    const char *word = strcmp(words[*at], "-h") == 0 ? "--help" : words[*at];
    size_t length = strcspn(word, "=");
    const struct command_option *option = option_of_any(word, length);

    if (!option)
        return complain(EXIT_TROUBLE, "unknown option %.*s: see swarf --help", (int)length, word);
    *given = (struct given_option){option->name, ""};
    if (!option->value)
        return word[length] ? complain(EXIT_TROUBLE, "%s takes no value", option->name) : EXIT_DONE;
    if (word[length])
        given->value = word + length + 1;
    else if (*at + 1 < count)
        given->value = words[++*at];
    if (!*given->value)
        return complain(EXIT_TROUBLE, "%s needs a value: %s %s", option->name, option->name,
                        option->value);
    return EXIT_DONE;
}

static int choose_control(struct invocation *invocation)
{
    const char *id = invocation_value(invocation, "--control", NULL);
    char known[128];
    struct text text = text_start(known, sizeof known);

    invocation->control = id ? control_find(id) : NULL;
    if (!id || invocation->control)
        return EXIT_DONE;
    for (size_t i = 0; controls[i]; i++) {
        text_add(&text, i ? ", " : "");
        text_add(&text, controls[i]->id);
    }
    return complain(EXIT_TROUBLE, "unknown control \"%s\": choose from %s", id, known);
}

static int check_usage(const struct invocation *invocation)
{
    const struct cli_command *command = invocation->command;

    for (size_t i = 0; i < invocation->option_count; i++) {
        const char *name = invocation->options[i].name;

        if (!option_of(command, name, strlen(name)))
            return complain(EXIT_TROUBLE, "%s has no option %s: see swarf --help",
                            *command->name ? command->name : "the panel", name);
    }
    if (invocation->argument_count < command->least_arguments ||
        invocation->argument_count > command->most_arguments)
        return complain(EXIT_TROUBLE, "usage: swarf %s %s", command->name, command->usage);
    return EXIT_DONE;
}

int options_parse(struct invocation *invocation, size_t count, char *const *words,
                  const char **arguments, struct given_option *options)
{
    const char *name = NULL;
    bool options_over = false;

    *invocation = (struct invocation){.arguments = arguments, .options = options};
    for (size_t at = 0; at < count; at++) {
        if (!options_over && strcmp(words[at], "--") == 0) {
            options_over = true;
        } else if (!options_over && words[at][0] == '-' && words[at][1]) {
            if (read_option(&options[invocation->option_count++], count, words, &at) != EXIT_DONE)
                return EXIT_TROUBLE;
        } else if (name) {
            arguments[invocation->argument_count++] = words[at];
        } else {
            name = words[at];
        }
    }
    invocation->command = find_command(name ? name : "");
    if (!invocation->command)
        return complain(EXIT_TROUBLE, "unknown command \"%s\": see swarf --help", name ? name : "");
    if (invocation_has(invocation, "--help") || invocation_has(invocation, "--version"))
        return EXIT_DONE;
    return check_usage(invocation) == EXIT_DONE ? choose_control(invocation) : EXIT_TROUBLE;
}
