/* A USB serial device (CDC-ACM, 1209:0001) for the real libusb, with a simulated board behind it.
 *
 *     umockdev-wrapper fake-usb SCENE SWARF ARGUMENT...
 *
 * It runs SWARF, which sees no real device, and ends with its status. SCENE is one of: plain,
 * absent, twins, forbidden, busy, and replug (the cable is out for a moment in mid-job). */
#include <errno.h>
#include <linux/usbdevice_fs.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <umockdev.h>
#include <unistd.h>

enum { FIRST_ADDRESS = 2, REPLUG_AFTER_BYTES = 12000, UNPLUGGED_US = 600000, LOOK_US = 10000 };

#define DESCRIPTION                                                                    \
    "P: /devices/usb1/1-%1$d\nN: bus/usb/001/%1$03d\n"                                 \
    "E: SUBSYSTEM=usb\nE: DEVTYPE=usb_device\nE: DEVNAME=/dev/bus/usb/001/%1$03d\n"    \
    "E: BUSNUM=001\nE: DEVNUM=%1$03d\n"                                                \
    "A: busnum=1\\n\nA: devnum=%1$d\\n\nA: speed=12\\n\nA: bConfigurationValue=1\\n\n" \
    "H: descriptors="                                                                  \
    "120100020200004009120100000100000001"   /* the device */                          \
    "09025A000301008032"                     /* its configuration */                   \
    "0904000002FFFFFF00"                     /* 0: a debugger, as on a Nucleo */       \
    "0705030240000007058302400000"           /* its bulk endpoints */                  \
    "090401000102020000"                     /* 1: control */                          \
    "05240010010524010002042402020524060102" /* its class's descriptors */             \
    "07058203080010"                         /* its interrupt endpoint */              \
    "09040200020A000000"                     /* 2: data */                             \
    "0705010240000007058102400000\n"         /* bulk out 0x01 and in 0x81 */

struct transfer {
    UMockdevIoctlData *memory, *buffer; /* copies of the client's */
    struct usbdevfs_urb *urb;
};

/* Only umockdev's thread touches the queues. */
static GQueue pending = G_QUEUE_INIT, finished = G_QUEUE_INIT;
static const char *scene;
static int board;
static long bytes_to_board;
static atomic_bool unplugged, pull_owed;

static bool scene_is(const char *name)
{
    return strcmp(scene, name) == 0;
}

static void finish(struct transfer *transfer, int status)
{
    transfer->urb->status = status;
    g_queue_remove(&pending, transfer);
    g_queue_push_tail(&finished, transfer);
}

/* False if the transfer has to wait. */
static bool move_bytes(struct transfer *transfer, bool in)
{
    struct usbdevfs_urb *urb = transfer->urb;
    guint8 *at = transfer->buffer->data + urb->actual_length;
    size_t left = (size_t)(urb->buffer_length - urb->actual_length);
    ssize_t moved = in ? recv(board, at, left, MSG_DONTWAIT)
                       : send(board, at, left, MSG_DONTWAIT | MSG_NOSIGNAL);

    if (moved <= 0)
        return false;
    urb->actual_length += (int)moved;
    bytes_to_board += in ? 0 : moved;
    return in || (size_t)moved == left;
}

static void pump(void)
{
    bool blocked[2] = {false, false};

    for (GList *item = pending.head, *next; item; item = next) {
        struct transfer *transfer = item->data;
        bool in = transfer->urb->endpoint >> 7;

        next = item->next;
        blocked[in] = blocked[in] || !move_bytes(transfer, in);
        if (!blocked[in])
            finish(transfer, 0);
    }
    if (bytes_to_board > REPLUG_AFTER_BYTES && atomic_exchange(&pull_owed, false))
        unplugged = true;
    while (unplugged && pending.head)
        finish(pending.head->data, -ESHUTDOWN);
}

static int submit(UMockdevIoctlData *argument)
{
    struct transfer *transfer = g_new0(struct transfer, 1);

    transfer->memory = umockdev_ioctl_data_resolve(argument, 0, sizeof *transfer->urb, NULL);

    struct usbdevfs_urb *urb = transfer->urb = (struct usbdevfs_urb *)transfer->memory->data;

    transfer->buffer = umockdev_ioctl_data_resolve(
        transfer->memory, offsetof(struct usbdevfs_urb, buffer), (gsize)urb->buffer_length, NULL);
    urb->actual_length = 0;
    g_queue_push_tail(&pending, transfer);
    if (urb->type == USBDEVFS_URB_TYPE_CONTROL)
        finish(transfer, transfer->buffer->data[0] & 0x80 ? -EPIPE : 0);
    else if ((urb->endpoint & 0x7f) != 1)
        finish(transfer, -EPIPE);
    return 0;
}

static int reap(UMockdevIoctlData *argument)
{
    pump();

    struct transfer *transfer = g_queue_pop_head(&finished);

    if (!transfer) {
        g_usleep(200); /* the fake node always polls as ready */
        return unplugged ? ENODEV : EAGAIN;
    }

    UMockdevIoctlData *slot = umockdev_ioctl_data_resolve(argument, 0, sizeof(void *), NULL);

    umockdev_ioctl_data_set_ptr(slot, 0, transfer->memory);
    g_object_unref(slot);
    g_object_unref(transfer->memory);
    g_object_unref(transfer->buffer);
    g_free(transfer);
    return 0;
}

static int discard(UMockdevIoctlData *argument)
{
    for (GList *item = pending.head; item; item = item->next) {
        struct transfer *transfer = item->data;

        if (transfer->memory->client_addr == *(gulong *)argument->data) {
            finish(transfer, -ENOENT);
            return 0;
        }
    }
    return EINVAL;
}

static int tell_capabilities(UMockdevIoctlData *argument)
{
    UMockdevIoctlData *word = umockdev_ioctl_data_resolve(argument, 0, sizeof(guint32), NULL);

    *(guint32 *)word->data = USBDEVFS_CAP_ZERO_PACKET | USBDEVFS_CAP_NO_PACKET_SIZE_LIM |
                             USBDEVFS_CAP_REAP_AFTER_DISCONNECT;
    g_object_unref(word);
    return 0;
}

/* Returns 0 or an errno. */
static int serve(gulong request, UMockdevIoctlData *argument)
{
    if (request == USBDEVFS_REAPURBNDELAY)
        return reap(argument);
    if (unplugged)
        return ENODEV;
    switch (request) {
    case USBDEVFS_GET_CAPABILITIES:
        return tell_capabilities(argument);
    case USBDEVFS_SUBMITURB:
        return submit(argument);
    case USBDEVFS_DISCARDURB:
        return discard(argument);
    case USBDEVFS_GETDRIVER:
        return ENODATA;
    case USBDEVFS_CLAIMINTERFACE:
    case USBDEVFS_DISCONNECT_CLAIM:
        return scene_is("busy") ? EBUSY : 0;
    case USBDEVFS_RELEASEINTERFACE:
    case USBDEVFS_IOCTL:
        return 0;
    default:
        return ENOTTY;
    }
}

static gboolean on_ioctl(UMockdevIoctlBase *base G_GNUC_UNUSED, UMockdevIoctlClient *client,
                         gpointer data G_GNUC_UNUSED)
{
    int failure =
        serve(umockdev_ioctl_client_get_request(client), umockdev_ioctl_client_get_arg(client));

    umockdev_ioctl_client_complete(client, failure ? -1 : 0, failure);
    return TRUE;
}

static void plug_in(UMockdevTestbed *bed, int address)
{
    g_autofree char *description = g_strdup_printf(DESCRIPTION, address);
    g_autofree char *node = g_strdup_printf("/dev/bus/usb/001/%03d", address);
    g_autofree char *root = umockdev_testbed_get_root_dir(bed);
    g_autofree char *file = g_strconcat(root, node, NULL);
    UMockdevIoctlBase *handler = umockdev_ioctl_base_new();

    g_signal_connect(handler, "handle-ioctl", G_CALLBACK(on_ioctl), NULL);
    if (!umockdev_testbed_add_from_string(bed, description, NULL) ||
        !umockdev_testbed_attach_ioctl(bed, node, handler, NULL))
        g_error("cannot make the device");
    if (scene_is("forbidden"))
        chmod(file, 0);
}

/* A device comes back at a new address. */
static void replug(UMockdevTestbed *bed)
{
    umockdev_testbed_remove_device(bed, "/sys/devices/usb1/1-2");
    g_usleep(UNPLUGGED_US);
    unplugged = false;
    plug_in(bed, FIRST_ADDRESS + 1);
    g_printerr("fake-usb: plugged in again\n");
}

/* It ends when this program does, and the socket with it. */
static void start_board(char *swarf)
{
    char *words[] = {swarf, "board", "--stdin", NULL};
    g_auto(GStrv) environment = g_environ_unsetenv(g_get_environ(), "LD_PRELOAD");
    int ends[2];

    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0 ||
        !g_spawn_async_with_fds(NULL, words, environment, 0, NULL, NULL, NULL, ends[1], -1, -1,
                                NULL))
        g_error("cannot start the board");
    close(ends[1]);
    board = ends[0];
}

int main(int count, char **words)
{
    GPid client;
    int status = 0;

    if (count < 3)
        return 2;
    scene = words[1];
    pull_owed = scene_is("replug");
    start_board(words[2]);

    UMockdevTestbed *bed = umockdev_testbed_new();

    if (!scene_is("absent"))
        plug_in(bed, FIRST_ADDRESS);
    if (scene_is("twins"))
        plug_in(bed, FIRST_ADDRESS + 1);
    if (!g_spawn_async(NULL, words + 2, NULL, G_SPAWN_DO_NOT_REAP_CHILD, NULL, NULL, &client, NULL))
        g_error("cannot start %s", words[2]);
    while (waitpid(client, &status, WNOHANG) == 0) {
        if (unplugged)
            replug(bed);
        g_usleep(LOOK_US);
    }
    g_object_unref(bed);
    return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
