/* Fresh data for a target. Making it costs far more than a run, so it is made once and copied. */
#ifndef TESTS_FUZZ_FACTORY_H
#define TESTS_FUZZ_FACTORY_H

#include "core/data/key.h"
#include "tests/fuzz/fuzz.h"

enum { FACTORY_CONTROLS_MAX = 16 };

/* `choice` picks the control, and three times in four switch.extended and m.ignore=all. */
static inline void factory_data(struct data *data, size_t choice)
{
    static struct data made[FACTORY_CONTROLS_MAX][2];
    char message[KEY_MESSAGE_SIZE];
    size_t count = 1;

    while (count < FACTORY_CONTROLS_MAX && controls[count])
        count++;

    bool tolerant = choice / count % 4 != 0;
    struct data *kept = &made[choice % count][tolerant];

    if (!kept->control) {
        data_init(kept, controls[choice % count]);
        REQUIRE(!tolerant || key_assign(kept, "switch.extended=1", message));
        REQUIRE(!tolerant || key_assign(kept, "m.ignore=all", message));
    }
    *data = *kept;
}

#endif
