/* The real libusb, on a device that umockdev makes. */
#include "tests/devices/rig.h"
#include "tests/support/sessions.h"

static struct outcome run_on(const char *scene, const char *where)
{
    const char *part = scratch_file("usb.nc", zigzag_text(1000));

    return SWARF_ON_USB(scene, "run", "--json", "--db", fresh_db(), "--board", where, part);
}

static void expect_whole_job(struct outcome outcome)
{
    EXPECT_EQUAL(outcome.status, 0);
    EXPECT_CONTAINS(outcome.out, "\"steps\"");
    EXPECT_TEXT(outcome.out, SWARF_WITH_INPUT(zigzag_text(1000), "run", "--json", "-").out);
}

TEST(usb, libusb_carries_a_whole_job)
{
    expect_whole_job(run_on("plain", "usb:1209:0001"));
}

TEST(usb, a_job_outlasts_a_replug)
{
    struct outcome outcome = run_on("replug", "usb");

    expect_whole_job(outcome);
    EXPECT_TEXT(outcome.err, "fake-usb: plugged in again\n");
}

TEST(usb, each_trouble_says_what_to_do)
{
    expect_trouble(run_on("absent", "usb"), "no such device", "swarf ports");
    expect_trouble(run_on("plain", "usb:483:374B"), "no such device", "swarf ports");
    expect_trouble(run_on("twins", "usb"), "2 devices fit", "Name one");
    expect_trouble(run_on("forbidden", "usb"), "usb:1209:0001: no permission", "70-swarf.rules");
    expect_trouble(run_on("busy", "usb"), "in use", "Close");
}

TEST(usb, a_malformed_id_is_refused)
{
    const char *const bad[] = {"usb:", "usb:1209", "usb:1209:", "usb:11209:1", "usb:1:2:3", "usbx"};

    for (size_t i = 0; i < COUNT_OF(bad); i++)
        expect_trouble(run_on("plain", bad[i]), bad[i], "usb[:VID:PID]");
}

TEST(usb, ports_lists_the_device_or_says_that_there_is_none)
{
    struct outcome none = SWARF_ON_USB("absent", "ports");

    EXPECT_CONTAINS(SWARF_ON_USB("plain", "ports").out, "usb:1209:0001\t");
    EXPECT_EQUAL(none.status, 0);
    EXPECT_TEXT(none.out, "");
    EXPECT_CONTAINS(none.err, "no ports found");
}
