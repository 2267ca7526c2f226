#include "tests/devices/rig.h"

#include "tests/support/test.h"

#include <limits.h>
#include <linux/capability.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/prctl.h>

struct outcome rig_run(const char *usb_scene, const char *const *arguments)
{
    char swarf[PATH_MAX], rig[PATH_MAX];
    const char *words[32] = {"ASAN_OPTIONS=exitcode=99:verify_asan_link_order=0"};
    size_t count = 1;

    snprintf(swarf, sizeof swarf, "%s", getenv("SWARF"));
    if (usb_scene) {
        snprintf(rig, sizeof rig, "%s/fake-usb", getenv("RIGS"));
        words[count++] = "umockdev-wrapper";
        words[count++] = rig;
        words[count++] = usb_scene;
    } else {
        snprintf(rig, sizeof rig, "LD_PRELOAD=%s/pty-as-port.so", getenv("RIGS"));
        words[count++] = rig;
    }
    words[count++] = swarf;
    while (*arguments)
        words[count++] = *arguments++;
    prctl(PR_CAPBSET_DROP, CAP_DAC_OVERRIDE);
    setenv("SWARF", "/usr/bin/env", 1);

    struct outcome outcome = swarf_run("", words);

    setenv("SWARF", swarf, 1);
    return outcome;
}

const char *fresh_db(void)
{
    static int count;
    char name[32];

    snprintf(name, sizeof name, "%d.db", count++);
    return scratch_path(name);
}

void expect_trouble(struct outcome outcome, const char *cause, const char *advice)
{
    EXPECT_EQUAL(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, cause);
    EXPECT_CONTAINS(outcome.err, advice);
}
