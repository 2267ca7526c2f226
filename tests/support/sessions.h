/* Sessions with a real board process, on the default lathe unless the options say otherwise. */
#ifndef TESTS_SUPPORT_SESSIONS_H
#define TESTS_SUPPORT_SESSIONS_H

#include "io/link.h"
#include "io/session.h"
#include "tests/support/test.h"

#define WAIT_FOR(session, condition)                             \
    do {                                                         \
        uint32_t began_ms = link_now_ms();                       \
        while (!(condition) && link_now_ms() - began_ms < 90000) \
            session_wait(session, 20);                           \
        CU_ASSERT_FATAL(condition);                              \
    } while (0)

struct session *open_session(struct session_options options);
struct datum datum_of(const char *name);
double z_mm(const struct session *session);

void give_command(struct session *session, struct command command);
void start_program(struct session *session, uint32_t program);
void run_to_rest(struct session *session, uint32_t program);
/* As program 1. */
struct status run_text_to_rest(struct session *session, const char *text);

enum { ZIGZAG_BLOCKS_MAX = 5000 };

/* Tiny incremental moves, so that any block lost or doubled shows. Valid until the next call. */
const char *zigzag_text(int blocks);
struct status run_on_clean_line(const char *text);
void expect_same_end(const struct status *actual, const struct status *expected);

#endif
