/* The keys of the machine panel, as commands. The board decides whether each may act. */
#include "io/session.h"
#include "screens/frame/frame.h"
#include "screens/readout.h"

/* clang-format off */
static const struct command commands[PK_COUNT] = {
    [PK_FEED_HOLD]      = {COMMAND_FEED_HOLD, {0}},
    [PK_RESET]          = {COMMAND_RESET, {0}},
    [PK_EMERGENCY_STOP] = {COMMAND_EMERGENCY_STOP, {TURN_ON}},
    [PK_RELEASE]        = {COMMAND_EMERGENCY_STOP, {TURN_OFF}},
    [PK_MODE_EDIT]      = {COMMAND_MODE, {MODE_EDIT}},
    [PK_MODE_AUTO]      = {COMMAND_MODE, {MODE_AUTO}},
    [PK_MODE_MDI]       = {COMMAND_MODE, {MODE_MDI}},
    [PK_MODE_JOG]       = {COMMAND_MODE, {MODE_JOG}},
    [PK_MODE_STEP]      = {COMMAND_MODE, {MODE_STEP}},
    [PK_MODE_HOME]      = {COMMAND_MODE, {MODE_HOME}},
    [PK_MODE_WHEEL]     = {COMMAND_MODE, {MODE_WHEEL}},
    [PK_MODE_PROGRAM_ZERO] = {COMMAND_MODE, {MODE_PROGRAM_ZERO}},
    [PK_WHEEL_MINUS]    = {COMMAND_WHEEL, {-1}},
    [PK_WHEEL_PLUS]     = {COMMAND_WHEEL, {1}},
    [PK_JOG_X_MINUS]    = {COMMAND_JOG, {AXIS_X, -1}},
    [PK_JOG_X_PLUS]     = {COMMAND_JOG, {AXIS_X, 1}},
    [PK_JOG_Y_MINUS]    = {COMMAND_JOG, {AXIS_Y, -1}},
    [PK_JOG_Y_PLUS]     = {COMMAND_JOG, {AXIS_Y, 1}},
    [PK_JOG_Z_MINUS]    = {COMMAND_JOG, {AXIS_Z, -1}},
    [PK_JOG_Z_PLUS]     = {COMMAND_JOG, {AXIS_Z, 1}},
    [PK_JOG_4_MINUS]    = {COMMAND_JOG, {AXIS_4, -1}},
    [PK_JOG_4_PLUS]     = {COMMAND_JOG, {AXIS_4, 1}},
    [PK_JOG_5_MINUS]    = {COMMAND_JOG, {AXIS_5, -1}},
    [PK_JOG_5_PLUS]     = {COMMAND_JOG, {AXIS_5, 1}},
    [PK_RAPID]          = {COMMAND_LATCH, {LATCH_RAPID, TURN_OVER}},
    [PK_FEED_UP]        = {COMMAND_OVERRIDE_STEP, {OVERRIDE_FEED, 1}},
    [PK_FEED_DOWN]      = {COMMAND_OVERRIDE_STEP, {OVERRIDE_FEED, -1}},
    [PK_FEED_100]       = {COMMAND_OVERRIDE, {OVERRIDE_FEED, 100}},
    [PK_RAPID_UP]       = {COMMAND_OVERRIDE_STEP, {OVERRIDE_RAPID, 1}},
    [PK_RAPID_DOWN]     = {COMMAND_OVERRIDE_STEP, {OVERRIDE_RAPID, -1}},
    [PK_SPINDLE_UP]     = {COMMAND_OVERRIDE_STEP, {OVERRIDE_SPINDLE, 1}},
    [PK_SPINDLE_DOWN]   = {COMMAND_OVERRIDE_STEP, {OVERRIDE_SPINDLE, -1}},
    [PK_SINGLE_BLOCK]   = {COMMAND_LATCH, {LATCH_SINGLE_BLOCK, TURN_OVER}},
    [PK_BLOCK_SKIP]     = {COMMAND_LATCH, {LATCH_BLOCK_SKIP, TURN_OVER}},
    [PK_OPTIONAL_STOP]  = {COMMAND_LATCH, {LATCH_OPTIONAL_STOP, TURN_OVER}},
    [PK_DRY_RUN]        = {COMMAND_LATCH, {LATCH_DRY_RUN, TURN_OVER}},
    [PK_MACHINE_LOCK]   = {COMMAND_LATCH, {LATCH_MACHINE_LOCK, TURN_OVER}},
    [PK_MST_LOCK]       = {COMMAND_LATCH, {LATCH_MST_LOCK, TURN_OVER}},
    [PK_WHEEL_PACED]    = {COMMAND_LATCH, {LATCH_WHEEL_PACED, TURN_OVER}},
    [PK_INTERRUPT]      = {COMMAND_LATCH, {LATCH_INTERRUPT, TURN_OVER}},
    [PK_SPINDLE_CW]     = {COMMAND_SPINDLE, {1}},
    [PK_SPINDLE_CCW]    = {COMMAND_SPINDLE, {-1}},
    [PK_SPINDLE_STOP]   = {COMMAND_SPINDLE, {0}},
    [PK_SPINDLE_JOG]    = {COMMAND_LATCH, {LATCH_SPINDLE_JOG, TURN_OVER}},
    [PK_COOLANT]        = {COMMAND_COOLANT, {TURN_OVER}},
    [PK_TOOL_CHANGE]    = {COMMAND_NEXT_TOOL, {0}},
    [PK_CHUCK]          = {COMMAND_CHUCK, {TURN_OVER}},
    [PK_TAILSTOCK]      = {COMMAND_TAILSTOCK, {TURN_OVER}},
    [PK_LUBE]           = {COMMAND_LUBE, {TURN_OVER}},
};
/* clang-format on */

struct command panel_key_command(enum panel_key key)
{
    return commands[key];
}

static void cycle_start(struct panel *panel)
{
    const struct status *status = panel_status(panel);
    /* No program: should the cycle end before this arrives, nothing starts afresh. */
    struct place start = {PROGRAM_NONE, 0, 1};

    if (status->mode != MODE_AUTO && status->mode != MODE_MDI) {
        panel_refuse(panel, "CYCLE START works in AUTO ({mode-auto}) and in MDI ({mode-mdi})");
        return;
    }
    if (status->run == RUN_IDLE && status->alarm_count == 0 && !panel_find_start(panel, &start))
        return;
    panel_command(panel, command_start(start));
}

/* Only a press that is seen from its beginning counts, so none is kept over a silent link. */
void machine_watch_start_button(struct panel *panel)
{
    const struct data *data = panel_data(panel);
    bool heard = session_link(panel_session(panel))->state == SESSION_CONNECTED &&
                 !data_flag(data, SETTING_IGNORE_EXTERNAL_START) && !data_flag(data, SETTING_BENCH);
    bool down = signal_on(panel_status(panel)->inputs, INPUT_START);

    if (heard && down && panel->start_button_up)
        cycle_start(panel);
    panel->start_button_up = heard && !down && panel_status(panel)->clock_ms > 0;
}

static void next_increment(struct panel *panel)
{
    const unsigned largest = 1000;
    unsigned increment = panel_status(panel)->increment;
    char size[READOUT_SIZE];

    increment = increment < largest ? increment * 10 : 1;
    readout_step(panel, increment, size);
    if (panel_command(panel, command_make(COMMAND_INCREMENT, increment, 0)))
        panel_say(panel, "A step is now %s", size);
}

void machine_key(struct panel *panel, enum panel_key key)
{
    if (key == PK_CYCLE_START) {
        cycle_start(panel);
        return;
    }
    if (key == PK_INCREMENT) {
        next_increment(panel);
        return;
    }
    if (key == PK_RELEASE && !panel_status(panel)->emergency_stop) {
        panel_say(panel, "The emergency stop is not on");
        return;
    }
    panel_command(panel, commands[key]);
    /* No news will come of a mode that is already selected, yet its key must lead to its page. */
    if (commands[key].kind == COMMAND_MODE &&
        commands[key].argument[0] == panel_status(panel)->mode)
        navigation_mode_changed(panel);
    if (key == PK_RESET || key == PK_RELEASE) {
        entry_drop(panel);
        panel_reset_pages(panel);
    }
}
