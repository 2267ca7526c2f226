/* What pages send to the database and the board, with a word to the operator if it fails. */
#include "io/session.h"
#include "screens/frame/frame.h"

enum { CHANGES_MAX = 512 }; /* only m.ignore spreads over more than one datum */

static bool sent(struct panel *panel, bool done)
{
    if (done)
        panel->awaiting_board = true;
    else
        panel_refuse(panel, "%s", session_error(panel->session));
    return done;
}

bool panel_store(struct panel *panel, struct datum datum, double value)
{
    return access_allows_datum(panel, datum) &&
           sent(panel, session_set(panel->session, datum, value));
}

bool panel_store_all(struct panel *panel, const struct session_value *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        if (!access_allows_datum(panel, values[i].datum))
            return false;
    return sent(panel, session_set_all(panel->session, values, count));
}

bool panel_store_setting(struct panel *panel, int setting, double value)
{
    return sent(panel, session_set_setting(panel->session, setting, value));
}

bool panel_store_text(struct panel *panel, struct key key, const char *text)
{
    struct data trial = *panel_data(panel);
    struct session_value changes[CHANGES_MAX];
    char message[KEY_MESSAGE_SIZE];
    struct datum datum;
    size_t count = 0;

    if (!access_allows_datum(panel, key.datum))
        return false;
    while (data_take_change(&trial, &datum))
        continue;
    if (!key_set(&trial, key, text, message)) {
        panel_refuse(panel, "%s", message);
        return false;
    }
    while (count < CHANGES_MAX && data_take_change(&trial, &datum))
        changes[count++] = (struct session_value){datum, data_get(&trial, datum)};
    /* It may equal a value that was given for this run only, and is not stored yet. */
    if (count == 0)
        changes[count++] = (struct session_value){key.datum, data_get(&trial, key.datum)};
    return sent(panel, session_set_all(panel->session, changes, count));
}

bool panel_command(struct panel *panel, struct command command)
{
    if (!sent(panel, session_command(panel->session, &command)))
        return false;
    /* Nothing hangs on a jog's answer, and waiting for it would let key repeats pile up. */
    panel->awaiting_board = command.kind != COMMAND_JOG;
    return true;
}
