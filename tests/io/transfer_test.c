#include "io/link.h"
#include "io/transfer/folder.h"
#include "io/transfer/transfer.h"
#include "tests/support/far_end.h"
#include "tests/support/swarf.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { PATIENCE_MS = 50000, LONG_TEXT_LINES = 3000 };

struct rig {
    struct far_end end;
    struct port port;
    struct transfer transfer;
    uint64_t now_ms;
};

static const char *parse(struct port *port, const char *control, const char *text)
{
    static char words[TRANSPORT_ERROR_SIZE];
    static struct data data;

    data_init(&data, control_find(control));
    if (port_parse(port, text, &data, words))
        port_describe(port, words);
    return words;
}

static void rig_open(struct rig *rig, const char *settings)
{
    char text[PORT_DEVICE_SIZE];

    *rig = (struct rig){.end = far_end_open(), .now_ms = 1};
    snprintf(text, sizeof text, "%s,%s", rig->end.device, settings);
    parse(&rig->port, "c1000t", text);
}

static void rig_close(struct rig *rig)
{
    transfer_drop(&rig->transfer);
    far_end_close(&rig->end);
}

/* The transfer's clock stands still until the bytes that are on their way have been taken. */
static void pass(struct rig *rig, unsigned ms)
{
    for (int i = 0; i < 5; i++) {
        transfer_wait(&rig->transfer, 10);
        transfer_step(&rig->transfer, rig->now_ms);
    }
    rig->now_ms += ms;
    transfer_step(&rig->transfer, rig->now_ms);
}

static void run_out(struct rig *rig)
{
    uint32_t start_ms = link_now_ms();

    while (link_now_ms() - start_ms < PATIENCE_MS &&
           transfer_step(&rig->transfer, 1 + link_now_ms() - start_ms))
        transfer_wait(&rig->transfer, 5);
    EXPECT_TEXT(rig->transfer.error, "");
    EXPECT_EQUAL(rig->transfer.state, TRANSFER_DONE);
}

static const char *received(struct rig *rig)
{
    parcel_add(&rig->transfer.parcel, "", 1);
    return rig->transfer.parcel.bytes;
}

/* More than 255 blocks, so that their numbers wrap round. */
static const char *long_text(void)
{
    static char text[LONG_TEXT_LINES * 20];
    char *at = text;

    for (int i = 0; i < LONG_TEXT_LINES; i++)
        at += sprintf(at, "G1 X%d. (\x11\x13\x18\x04\xFF)\n", i);
    return text;
}

TEST(port, takes_from_the_parameters_what_is_not_given)
{
    struct port port;

    EXPECT_TEXT(parse(&port, "k1000t", "/dev/x"), "9600 7E2 Xon/Xoff");
    EXPECT_TEXT(parse(&port, "ky980tc", "/dev/x"), "115200 8N1 Xon/Xoff");
    EXPECT_TEXT(parse(&port, "iso-mill", "/dev/x,XModem, 8o2,4800"), "4800 8O2 XModem");
    EXPECT_CONTAINS(parse(&port, "k1000t", "/dev/x,xmodem"), "needs 8 data bits");
    EXPECT_CONTAINS(parse(&port, "k1000t", "/dev/x,fast"), "\"fast\" is not a speed");
    EXPECT_CONTAINS(parse(&port, "k1000t", "/dev/x,9X9"), "a frame has 7 or 8 bits");
}

TEST(xon_xoff, the_sender_stops_when_told_and_garbles_nothing)
{
    char text[64] = "";
    struct rig rig;

    rig_open(&rig, "7E2");
    parcel_print(&rig.transfer.parcel, "%%\nO1 (\xA9\x13)\n%%\n");
    transfer_send(&rig.transfer, &rig.port);
    far_end_write(&rig.end, "\x13.");
    transfer_wait(&rig.transfer, PATIENCE_MS);
    pass(&rig, 60000);
    EXPECT_EQUAL(far_end_read(&rig.end, text, sizeof text), 0);
    EXPECT_EQUAL(rig.transfer.state, TRANSFER_MOVING);
    far_end_write(&rig.end, "\x11");
    run_out(&rig);
    far_end_read(&rig.end, text, sizeof text);
    EXPECT_TEXT(text, "%\nO1 (?"
                      "?)\n%\n");
    rig_close(&rig);
}

static void deliver(struct rig *rig, const char *text, unsigned then_ms)
{
    far_end_write(&rig->end, text);
    transfer_wait(&rig->transfer, PATIENCE_MS);
    pass(rig, then_ms);
}

TEST(xon_xoff, text_ends_at_its_last_percent)
{
    struct rig rig;

    rig_open(&rig, "xon");
    transfer_receive(&rig.transfer, &rig.port);
    deliver(&rig, "\x12", 60000);
    deliver(&rig, "%\n", 5000);
    deliver(&rig, "O1 (\xFF)\n%\n", 500);
    EXPECT_EQUAL(rig.transfer.state, TRANSFER_MOVING);
    deliver(&rig, "O2\n%\x14", 1000);
    EXPECT_EQUAL(rig.transfer.state, TRANSFER_DONE);
    EXPECT_TEXT(received(&rig), "%\nO1 (\xFF)\n%\nO2\n%\x14");
    rig_close(&rig);
}

TEST(xon_xoff, text_that_breaks_off_is_refused)
{
    struct rig rig;

    rig_open(&rig, "xon");
    transfer_receive(&rig.transfer, &rig.port);
    deliver(&rig, "%\nO1\nG0 X12", 10000);
    EXPECT_CONTAINS(rig.transfer.error, "broke off after 11 bytes");
    rig_close(&rig);
}

TEST(xmodem, sends_to_lrzsz_with_either_check)
{
    static const char *const flags[] = {"-bqy", "-bqyc"};

    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        struct rig rig;

        rig_open(&rig, "xmodem");
        parcel_add(&rig.transfer.parcel, long_text(), strlen(long_text()));
        transfer_send(&rig.transfer, &rig.port);

        pid_t rx = far_end_run(&rig.end, (const char *const[]){"rx", flags[i], flags[i] + 1, NULL});

        run_out(&rig);
        EXPECT_EQUAL(far_end_exit_status(rx), 0);

        const char *got = file_text(scratch_path(flags[i] + 1));

        EXPECT_EQUAL(strcspn(got, "\x1A"), strlen(long_text()));
        CU_ASSERT(strncmp(got, long_text(), strlen(long_text())) == 0);
        rig_close(&rig);
    }
}

TEST(xmodem, receives_short_and_long_blocks_from_lrzsz)
{
    static const char *const flags[] = {"-bq", "-bqk"};
    const char *path = scratch_file("sent.nc", long_text());

    for (size_t i = 0; i < COUNT_OF(flags); i++) {
        struct rig rig;

        rig_open(&rig, "xmodem");
        transfer_receive(&rig.transfer, &rig.port);

        pid_t sx = far_end_run(&rig.end, (const char *const[]){"sx", flags[i], path, NULL});

        run_out(&rig);
        EXPECT_EQUAL(far_end_exit_status(sx), 0);
        CU_ASSERT(strcmp(received(&rig), long_text()) == 0);
        rig_close(&rig);
    }
}

/* Carries what has come from one end to the other, and spoils the byte at `spoil_at`. */
static void relay(const struct rig *from, const struct rig *to, size_t *count, size_t spoil_at)
{
    struct pollfd ready = {from->end.fd, POLLIN, 0};
    char byte;

    while (poll(&ready, 1, 1) > 0 && read(from->end.fd, &byte, 1) == 1) {
        if ((*count)++ == spoil_at)
            byte = '\x04';
        EXPECT_EQUAL(write(to->end.fd, &byte, 1), 1);
    }
}

TEST(xmodem, a_spoilt_byte_is_sent_again_and_never_ends_the_file)
{
    static const size_t places[] = {0, 1, 70, 132, 133, 134, 300};
    char text[400];

    snprintf(text, sizeof text, "%.399s", long_text());
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        struct rig sender, receiver;
        size_t forth = 0, back = 0;

        rig_open(&sender, "xmodem");
        rig_open(&receiver, "xmodem");
        parcel_add(&sender.transfer.parcel, text, strlen(text));
        transfer_send(&sender.transfer, &sender.port);
        transfer_receive(&receiver.transfer, &receiver.port);
        for (uint64_t now_ms = 1; transfer_step(&receiver.transfer, now_ms); now_ms += 50) {
            relay(&receiver, &sender, &back, SIZE_MAX);
            transfer_step(&sender.transfer, now_ms);
            relay(&sender, &receiver, &forth, places[i]);
        }
        EXPECT_TEXT(receiver.transfer.error, "");
        EXPECT_TEXT(received(&receiver), text);
        rig_close(&sender);
        rig_close(&receiver);
    }
}

TEST(folder, sticks_are_taken_in_turn)
{
    const char *mounts = scratch_file("mounts", "/dev/a / ext4 rw 0 0\n"
                                                "/dev/b /media/me/MY\\040STICK vfat rw 0 0\n"
                                                "/dev/c /mnt vfat rw 0 0\n");
    char path[PATH_MAX];

    CU_ASSERT(folder_next_stick(mounts, "/home", path));
    EXPECT_TEXT(path, "/media/me/MY STICK");
    CU_ASSERT(folder_next_stick(mounts, "/media/me/MY STICK", path));
    EXPECT_TEXT(path, "/mnt");
    CU_ASSERT(folder_next_stick(mounts, "/mnt", path));
    EXPECT_TEXT(path, "/media/me/MY STICK");
    CU_ASSERT(!folder_next_stick(scratch_file("bare", "/dev/a / ext4 rw 0 0\n"), "/", path));
}
