/* The program texts that a session serves to its board. */
#include "io/session_state.h"

bool session_hold_program(struct session *session, uint32_t program)
{
    if (texts_fetch(session->texts, session->db, program) != DB_FAILED)
        return true;
    return session_fail(session, "%s", session->db ? db_error(session->db) : "out of memory");
}

static void announce_edition(struct session *session)
{
    uint8_t bytes[RECORD_BODY_MAX];
    struct wire_writer body = {.bytes = bytes, .size = sizeof bytes};

    wire_put_count(&body, texts_edition(session->texts));
    session_order(session, ORDER_EDITION, &body);
}

bool session_give_text(struct session *session, uint32_t program, const char *text, size_t length)
{
    if (!texts_give(session->texts, program, text, length))
        return session_fail(session, "out of memory");
    announce_edition(session);
    return true;
}

void session_take_back_text(struct session *session, uint32_t program)
{
    texts_take_back(session->texts, program);
    announce_edition(session);
}

bool session_give_restart(struct session *session, uint32_t program, const char *text,
                          size_t length)
{
    session->restart_program = program;
    return session_give_text(session, PROGRAM_RESTART, text, length);
}

void session_program_changed(struct session *session, uint32_t program)
{
    texts_forget(session->texts, program);
    announce_edition(session);
}
