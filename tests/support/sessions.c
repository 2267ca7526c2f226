#include "tests/support/sessions.h"

#include "core/data/key.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct session *open_session(struct session_options options)
{
    char error[SESSION_ERROR_SIZE] = "";

    if (!options.control)
        options.control = controls[0];
    options.simulator = getenv("SWARF");

    struct session *session = session_open(&options, error);

    EXPECT_TEXT(error, "");
    CU_ASSERT_FATAL(session != NULL);
    return session;
}

struct datum datum_of(const char *name)
{
    char message[KEY_MESSAGE_SIZE];
    struct key key = {0};

    CU_ASSERT(key_parse(controls[0], name, &key, message));
    return key.datum;
}

void give_command(struct session *session, struct command command)
{
    WAIT_FOR(session, session_link(session)->state == SESSION_CONNECTED);
    CU_ASSERT(session_command(session, &command));
}

void start_program(struct session *session, uint32_t program)
{
    give_command(session, command_make(COMMAND_MODE, MODE_AUTO, 0));
    give_command(session, command_start((struct place){program, 0, 1}));
}

void run_to_rest(struct session *session, uint32_t program)
{
    start_program(session, program);
    WAIT_FOR(session, session_link(session)->at_rest);
}

double z_mm(const struct session *session)
{
    return mm_from_nm(session_status(session)->machine.axis[AXIS_Z]);
}

struct status run_text_to_rest(struct session *session, const char *text)
{
    CU_ASSERT(session_give_text(session, 1, text, strlen(text)));
    run_to_rest(session, 1);
    return *session_status(session);
}

const char *zigzag_text(int blocks)
{
    static char text[ZIGZAG_BLOCKS_MAX * 32];
    size_t length = (size_t)sprintf(text, "G1 F900\n");
    uint64_t seed = 6;

    for (int i = 2; i < blocks; i++) {
        double u = random_between(&seed, -0.004, 0.002), w = random_between(&seed, 0.004, 0.012);

        length += (size_t)sprintf(text + length, "U%.3f W-%.3f\n", u, w);
    }
    sprintf(text + length, "M30\n");
    return text;
}

struct status run_on_clean_line(const char *text)
{
    struct session *session = open_session((struct session_options){.fast = true});
    struct status status = run_text_to_rest(session, text);

    CU_ASSERT(session_close(session));
    CU_ASSERT(status.pulses[AXIS_Z] != 0);
    return status;
}

void expect_same_end(const struct status *actual, const struct status *expected)
{
    EXPECT_EQUAL(actual->alarm_count, 0);
    EXPECT_EQUAL(actual->blocks, expected->blocks);
    for (enum axis axis = 0; axis < AXIS_MAX; axis++)
        EXPECT_EQUAL(actual->pulses[axis], expected->pulses[axis]);
}
