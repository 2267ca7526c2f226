#include "tests/language/table.h"

#include "core/base/text.h"

#include <stdio.h>
#include <string.h>

static void expect_outcome(const struct outcome *row, const char *actual)
{
    if (strcmp(actual, row->expected) != 0)
        fprintf(stderr, "The program was:\n%s\n", row->program);
    EXPECT_TEXT(actual, row->expected);
}

void expect_moves(const char *control, const char *settings, const struct outcome *rows)
{
    for (; rows->program; rows++)
        expect_outcome(rows, toolpath_of(control, settings, rows->program)->moves);
}

void expect_variable(const char *control, const char *settings, unsigned number,
                     const struct outcome *rows)
{
    for (; rows->program; rows++) {
        const struct toolpath *path = toolpath_of(control, settings, rows->program);
        char actual[64];
        struct text text = text_start(actual, sizeof actual);

        if (path->alarm.fault) {
            text_add(&text, "alarm ");
            text_add(&text, path->alarm_code);
        } else if (isnan(toolpath_variable(path, number))) {
            text_add(&text, "empty");
        } else {
            text_add_number(&text, toolpath_variable(path, number), 6);
        }
        expect_outcome(rows, actual);
    }
}
