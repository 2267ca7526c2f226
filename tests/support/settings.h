#ifndef TESTS_SUPPORT_SETTINGS_H
#define TESTS_SUPPORT_SETTINGS_H

#include "core/data/data.h"

/* `settings` is "KEY=VALUE KEY=VALUE". One that is refused fails the test. */
void apply_settings(struct data *data, const char *settings);

#endif
