#include "cli/command.h"

#include "db/printable.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

const char *invocation_value(const struct invocation *invocation, const char *option,
                             const char *otherwise)
{
    for (size_t i = invocation->option_count; i-- > 0;)
        if (strcmp(invocation->options[i].name, option) == 0)
            return invocation->options[i].value;
    return otherwise;
}

bool invocation_has(const struct invocation *invocation, const char *option)
{
    return invocation_value(invocation, option, NULL) != NULL;
}

int complain(int status, const char *format, ...)
{
    char message[2048], shown[sizeof message];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    printable_copy(shown, sizeof shown, message, strlen(message));
    fprintf(stderr, "swarf: %s\n", shown);
    return status;
}
