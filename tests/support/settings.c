#include "tests/support/settings.h"

#include "core/data/key.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

void apply_settings(struct data *data, const char *settings)
{
    char *copy = strdup(settings);
    char message[KEY_MESSAGE_SIZE];
    char *rest;

    for (char *one = strtok_r(copy, " ", &rest); one; one = strtok_r(NULL, " ", &rest))
        if (!key_assign(data, one, message))
            EXPECT_TEXT(message, "");
    free(copy);
}
