/* Any bytes as a program file: through the reader, then the interpreter. The size picks the control
 * and switch.extended, so that a seed can be a plain program. */
#include "core/trace/tracer.h"
#include "io/program_file.h"
#include "tests/fuzz/factory.h"

#include <string.h>

enum { OPS_MAX = 300, STEPS_MAX = 3000 };

static void trace(struct program_set *set, size_t choice)
{
    static struct data data;
    static struct tracer tracer;
    struct op op;

    factory_data(&data, choice);
    tracer_start(&tracer, &data, program_set_source(set), set->programs[0].number, OPS_MAX);
    for (int step = 0; step < STEPS_MAX && tracer_step(&tracer, &op) != TRACER_END; step++)
        continue;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct program_set set = {0};
    bool read = program_set_add(&set, "file", (const char *)bytes, size);

    REQUIRE(read ? set.count > 0 : set.error[0] != '\0');
    for (size_t i = 0; i < set.count; i++) {
        const struct file_program *program = &set.programs[i];

        REQUIRE(program->size > 0 && program->text[program->size - 1] == '\n');
        REQUIRE(!memchr(program->text, '\r', program->size));
    }
    if (read)
        trace(&set, size);
    program_set_free(&set);
    return 0;
}
