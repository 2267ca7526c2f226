/* Any text as a macro expression: it gives a finite or an empty value, or else an alarm. */
#include "core/macro/expression.h"
#include "core/interp/interp.h"
#include "tests/fuzz/fuzz.h"

#include <math.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct data data;
    static struct interp interp;
    char *text = strndup((const char *)bytes, size < LINE_CODE_MAX ? size : LINE_CODE_MAX);
    const char *at = text;
    double value = 0;
    size_t count = 1;

    while (controls[count])
        count++;
    data_init(&data, controls[size % count]);
    REQUIRE(data_set_setting(&data, SETTING_EXTENDED, (double)(size / count % 2)) == DATA_OK);
    interp_init(&interp, &data, (struct source){0});
    interp_start(&interp, (struct place){0}, &(struct live){0});
    if (expression_read(&interp, &at, &value))
        REQUIRE(!isinf(value) && at > text && at <= text + strlen(text));
    else
        REQUIRE(interp_alarm(&interp)->fault || interp.needs_idle);
    free(text);
    return 0;
}
