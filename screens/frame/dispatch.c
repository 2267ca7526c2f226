/* Who gets a key: the machine, a question, the page or the entry line. */
#include "io/session.h"
#include "screens/frame/frame.h"

enum { SETTLE_STEP_MS = 10, SETTLE_STEPS = 50 };

/* Keys may come faster than the board answers. Each must meet the state that the one before it
 * left: MDI and then PRG has to open the MDI page. The board answers within a few milliseconds. */
void dispatch_await_board(struct panel *panel)
{
    if (!panel->awaiting_board)
        return;
    panel->awaiting_board = false;
    for (int i = 0; i < SETTLE_STEPS && !session_settled(panel->session); i++) {
        enum session_link_state link = session_link(panel->session)->state;
        if (link == SESSION_SILENT || link == SESSION_LOST)
            return;
        panel_take_news(panel, session_wait(panel->session, SETTLE_STEP_MS));
    }
}

static bool is_stop(enum panel_key key)
{
    return key == PK_FEED_HOLD || key == PK_RESET || key == PK_EMERGENCY_STOP;
}

static enum panel_key arrow_as_jog(const struct layout *layout, enum panel_key key)
{
    switch (key) {
    case PK_UP:
        return layout->jog_up;
    case PK_DOWN:
        return layout->jog_down;
    case PK_LEFT:
        return layout->jog_left;
    case PK_RIGHT:
        return layout->jog_right;
    default:
        return key;
    }
}

static enum panel_key meaning_now(const struct panel *panel, struct keystroke stroke)
{
    const struct status *status = panel_status(panel);
    bool running = status->run == RUN_RUNNING || status->run == RUN_HOLDING;

    if (stroke.key == PK_CHARACTER && stroke.character == ' ' && running)
        return PK_FEED_HOLD;
    if (panel_in_mode(panel, HAND_MODES) && navigation_page(panel)->page->arrows_jog)
        return arrow_as_jog(panel->layout, stroke.key);
    return stroke.key;
}

static void quit(struct panel *panel, void *memory)
{
    (void)memory;
    panel->quit = true;
}

static void quit_key(struct panel *panel)
{
    if (status_in_motion(panel_status(panel)) &&
        session_link(panel->session)->state != SESSION_LOST)
        panel_ask(panel, quit, "The machine is moving. Stop it and quit?");
    else
        panel->quit = true;
}

static void answer(struct panel *panel, struct keystroke stroke)
{
    if (stroke.key == PK_CHARACTER && (stroke.character == 'y' || stroke.character == 'Y'))
        panel->on_yes(panel, panel_memory_of(panel, navigation_page(panel)->page));
    else
        panel_say(panel, "Nothing was done");
}

static void page_key(struct panel *panel, struct keystroke stroke)
{
    const struct page *page = navigation_page(panel)->page;
    void *memory = panel_memory_of(panel, page);

    panel->turned_by_mode = false;
    if (panel->prompt.done) {
        entry_prompt_key(panel, stroke);
        return;
    }
    if (page->key && page->key(panel, memory, stroke))
        return;
    if (page->key && stroke.key == PK_ENTER &&
        page->key(panel, memory, (struct keystroke){PK_INPUT, 0}))
        return;
    entry_key(panel, page->entry, stroke);
}

static void route(struct panel *panel, struct keystroke stroke)
{
    enum panel_key_group group = panel_keys[stroke.key].group;

    if (stroke.key == PK_CHARACTER || group == KEYS_EDIT)
        page_key(panel, stroke);
    else if (stroke.key == PK_QUIT)
        quit_key(panel);
    else if (group == KEYS_SCREEN)
        navigation_screen_key(panel, stroke.key);
    else if (group == KEYS_SOFT)
        soft_keys_press(panel, (int)stroke.key - PK_SOFT_1);
    else
        machine_key(panel, stroke.key);
}

void panel_key(struct panel *panel, struct keystroke stroke)
{
    if (stroke.key <= PK_NONE || stroke.key >= PK_COUNT)
        return;
    if (!is_stop(stroke.key))
        dispatch_await_board(panel);
    stroke.key = meaning_now(panel, stroke);

    bool asked = panel->message_kind == MESSAGE_QUESTION;
    panel->message_kind = MESSAGE_NONE;
    if (asked && stroke.key == PK_QUIT && panel->on_yes == quit)
        panel->quit = true;
    else if (asked && !is_stop(stroke.key) && stroke.key != PK_SPINDLE_STOP &&
             stroke.key != PK_QUIT)
        answer(panel, stroke);
    else
        route(panel, stroke);
}

/* In the other hand modes a direction key makes one whole move, however long it is down. */
static bool is_jog_key(const struct panel *panel, enum panel_key key)
{
    return panel_status(panel)->mode == MODE_JOG && key >= PK_JOG_X_MINUS && key <= PK_JOG_5_PLUS;
}

void panel_key_held(struct panel *panel, enum panel_key key)
{
    key = meaning_now(panel, (struct keystroke){key, 0});
    if (is_jog_key(panel, key) && panel_status(panel)->activity == ACTIVITY_JOG)
        machine_key(panel, key);
}

void panel_key_released(struct panel *panel, enum panel_key key)
{
    key = meaning_now(panel, (struct keystroke){key, 0});
    if (is_jog_key(panel, key))
        panel_command(panel, command_make(COMMAND_JOG, (key - PK_JOG_X_MINUS) / 2, 0));
}
