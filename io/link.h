/* The link's thread. It keeps the board fed with heartbeats and text whatever its owner is doing,
 * and shares with it only a queue of orders, the texts and a snapshot. */
#ifndef IO_LINK_H
#define IO_LINK_H

#include "io/terminal_end.h"
#include "io/texts.h"
#include "io/transport.h"

struct link;

/* The thread has `line`, and `db` (which may be NULL), to itself until link_stop(). */
struct link *link_start(struct transport line, struct texts *texts, struct db *db);
void link_stop(struct link *link);

/* Readable when the view has changed since link_look(). */
int link_fd(const struct link *link);
void link_look(struct link *link, struct link_view *view);

/* These two do nothing for a connection that has ended. An order that cannot be queued for want of
 * memory ends the link, since those after it must not act without it. */
void link_order(struct link *link, uint32_t connection, uint8_t kind,
                const struct wire_writer *body);
void link_stored(struct link *link, uint32_t connection, uint32_t next_event);

/* The clock that the link goes by. It may wrap round. */
uint32_t link_now_ms(void);

#endif
