#include "io/link.h"

#include "io/monotonic.h"

#include <poll.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <sys/random.h>
#include <unistd.h>

enum { TURN_MS = HEARTBEAT_MS / 2, READ_BYTES = 4096, LEAD_US = 3000 };

struct link {
    pthread_t thread;
    int wake_thread, wake_owner;
    struct texts *texts;

    pthread_mutex_t lock; /* never held across a read, a write or a query */
    struct terminal_end end;
    bool stopping;

    /* The thread's own. */
    struct transport line;
    struct db *db;
    uint8_t unsent[FRAME_LINE_MAX];
    size_t unsent_length;
    int64_t line_free_us; /* when the last byte written will have left, by the baud rate */
};

uint32_t link_now_ms(void)
{
    return (uint32_t)(monotonic_us() / 1000);
}

static size_t page_frame(struct link *link, uint32_t connection, const struct page_request *request)
{
    uint8_t bytes[FRAME_PAYLOAD_MAX];
    struct wire_writer payload = {.bytes = bytes, .size = sizeof bytes};

    texts_fetch(link->texts, link->db, request->program);
    if (!texts_put_page(link->texts, request, &payload))
        return 0;
    return frame_encode(&(struct link_frame){FRAME_PAGE, connection, {bytes, payload.length}},
                        link->unsent);
}

/* A frame is chosen only when the one before it has gone, so an order overtakes waiting text. */
static size_t next_frame(struct link *link)
{
    struct page_request request;

    pthread_mutex_lock(&link->lock);

    size_t length = terminal_end_send(&link->end, link_now_ms(), link->unsent);
    bool page = length == 0 && terminal_end_take_request(&link->end, &request);
    uint32_t connection = link->end.view.connection;

    pthread_mutex_unlock(&link->lock);
    return page ? page_frame(link, connection, &request) : length;
}

/* The kernel would take seconds' worth of bytes, and a stop would have to wait behind them all. So
 * a frame is written only when the line is about to fall idle. */
static int line_busy_ms(const struct link *link)
{
    int64_t left_us = link->line_free_us - LEAD_US - monotonic_us();

    return left_us > 0 ? (int)(left_us / 1000) + 1 : 0;
}

static void occupy_line(struct link *link, ssize_t bytes)
{
    int64_t now = monotonic_us();

    if (link->line.baud > 0)
        link->line_free_us = (link->line_free_us > now ? link->line_free_us : now) +
                             (int64_t)bytes * SERIAL_BITS_PER_BYTE * 1000000 / link->line.baud;
}

static bool send_frames(struct link *link)
{
    while (link->unsent_length > 0 ||
           (line_busy_ms(link) == 0 && (link->unsent_length = next_frame(link)) > 0)) {
        ssize_t sent = link->line.write(link->line.context, link->unsent, link->unsent_length);

        if (sent <= 0)
            return sent == 0;
        occupy_line(link, sent);
        link->unsent_length -= (size_t)sent;
        memmove(link->unsent, link->unsent + sent, link->unsent_length);
    }
    return true;
}

static void wait_for_work(struct link *link)
{
    struct pollfd fds[1 + TRANSPORT_WATCH_MAX] = {{link->wake_thread, POLLIN, 0}};
    size_t watched = link->line.watch(link->line.context, link->unsent_length > 0, fds + 1);
    int busy_ms = line_busy_ms(link);
    eventfd_t count;

    if (poll(fds, 1 + watched, busy_ms > 0 && busy_ms < TURN_MS ? busy_ms : TURN_MS) > 0 &&
        fds[0].revents)
        eventfd_read(link->wake_thread, &count);
}

/* False when the thread is to end. */
static bool turn(struct link *link)
{
    uint8_t bytes[READ_BYTES];
    bool sent = send_frames(link);

    wait_for_work(link);

    ssize_t length = link->line.read(link->line.context, bytes, sizeof bytes);

    pthread_mutex_lock(&link->lock);
    if (length >= 0)
        terminal_end_receive(&link->end, bytes, (size_t)length, link_now_ms());
    if (!sent || length < 0)
        link->end.view.lost = true;

    bool news = link->end.news || link->end.view.lost;
    bool going = !link->stopping && !link->end.view.lost;

    link->end.news = false;
    pthread_mutex_unlock(&link->lock);
    if (news)
        eventfd_write(link->wake_owner, 1);
    return going;
}

static void *serve(void *link)
{
    while (turn(link))
        continue;
    return NULL;
}

/* Signals are the owner's business. */
static bool start_thread(struct link *link)
{
    sigset_t all, before;

    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);

    int failure = pthread_create(&link->thread, NULL, serve, link);

    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return failure == 0;
}

static void release(struct link *link)
{
    close(link->wake_thread);
    close(link->wake_owner);
    terminal_end_free(&link->end);
    pthread_mutex_destroy(&link->lock);
    free(link);
}

struct link *link_start(struct transport line, struct texts *texts, struct db *db)
{
    struct link *link = calloc(1, sizeof *link);
    uint32_t connection;

    if (!link)
        return NULL;
    if (getrandom(&connection, sizeof connection, GRND_NONBLOCK) != sizeof connection)
        connection = link_now_ms();
    link->line = line;
    link->texts = texts;
    link->db = db;
    link->wake_thread = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    link->wake_owner = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    pthread_mutex_init(&link->lock, NULL);
    terminal_end_init(&link->end, connection, link_now_ms());
    if (link->wake_thread >= 0 && link->wake_owner >= 0 && start_thread(link))
        return link;
    release(link);
    return NULL;
}

void link_stop(struct link *link)
{
    pthread_mutex_lock(&link->lock);
    link->stopping = true;
    pthread_mutex_unlock(&link->lock);
    eventfd_write(link->wake_thread, 1);
    pthread_join(link->thread, NULL);
    release(link);
}

int link_fd(const struct link *link)
{
    return link->wake_owner;
}

void link_look(struct link *link, struct link_view *view)
{
    eventfd_t count;

    eventfd_read(link->wake_owner, &count);
    pthread_mutex_lock(&link->lock);
    *view = link->end.view;
    pthread_mutex_unlock(&link->lock);
}

void link_order(struct link *link, uint32_t connection, uint8_t kind,
                const struct wire_writer *body)
{
    pthread_mutex_lock(&link->lock);

    bool was_empty = link->end.queue_end == 0;

    if (connection == link->end.view.connection && !link->end.view.lost)
        link->end.view.lost = !terminal_end_order(&link->end, kind, body);
    pthread_mutex_unlock(&link->lock);
    if (was_empty)
        eventfd_write(link->wake_thread, 1);
}

void link_stored(struct link *link, uint32_t connection, uint32_t next_event)
{
    pthread_mutex_lock(&link->lock);
    if (connection == link->end.view.connection)
        terminal_end_stored(&link->end, next_event);
    pthread_mutex_unlock(&link->lock);
    eventfd_write(link->wake_thread, 1);
}
