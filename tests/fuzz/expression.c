/* Any text as a macro expression: it gives a finite or an empty value, or else an alarm. */
#include "core/macro/expression.h"
#include "core/interp/interp.h"
#include "tests/fuzz/factory.h"

#include <math.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct data data;
    static struct interp interp;
    char *text = strndup((const char *)bytes, size < LINE_CODE_MAX ? size : LINE_CODE_MAX);
    const char *at = text;
    double value = 0;

    factory_data(&data, size);
    interp_init(&interp, &data, (struct source){0});
    interp_start(&interp, (struct place){0}, &(struct live){0});
    if (expression_read(&interp, &at, &value))
        REQUIRE(!isinf(value) && at > text && at <= text + strlen(text));
    else
        REQUIRE(interp_alarm(&interp)->fault || interp.needs_idle);
    free(text);
    return 0;
}
