/* What the two halves of a session share: session.c has the link, session_data.c the data. */
#ifndef IO_SESSION_STATE_H
#define IO_SESSION_STATE_H

#include "io/link.h"
#include "io/run_record.h"
#include "io/session.h"

struct noted_datum {
    struct datum datum;
    double value;
    uint32_t order;
};

/* At most one entry for each datum. */
struct datum_notes {
    struct noted_datum *entries;
    size_t count;
};

struct session {
    struct db *db, *link_db;
    struct transport line;
    struct texts *texts;
    struct link *link;
    char error[SESSION_ERROR_SIZE];

    struct link_view view;
    struct status status;
    struct session_link facts;
    uint32_t connection; /* the one that has been sent the data; 0 before the first */
    uint32_t orders;     /* given on it */
    uint32_t load_end;   /* `orders` just after the last load */
    bool reset_untold;   /* the board was reset, and the caller has yet to hear of it */

    struct data data;
    struct datum_notes passing; /* values for this session only */
    struct datum_notes sent;    /* the last order that set each datum */

    struct run_recorder recorder;
    uint32_t restart_program; /* that the text of PROGRAM_RESTART is for */
};

/* Sets session_error(), and returns false. */
bool session_fail(struct session *session, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
void session_order(struct session *session, enum order_kind kind, const struct wire_writer *body);

/* Reads the stored data, and notes how `wanted`, unless it is NULL, differs from it. */
bool session_data_open(struct session *session, const struct control *control,
                       const struct data *wanted);
bool session_data_read(struct session *session);
/* `flags` is a set of enum load_flag. */
void session_data_send(struct session *session, uint8_t flags);
/* Stores and acknowledges the events in the view. Returns a set of enum session_news. */
unsigned session_data_take_events(struct session *session);
/* Keep the record of a run: at its CYCLE START, and after each status. */
void session_data_begin_run(struct session *session, struct place start);
bool session_data_follow_run(struct session *session);

#endif
