#include "core/machine/ladder/head.h"

enum { STEP_LIMIT_MS = 30000 };

static const struct datum kept_tool = {DATUM_STATE, STATE_SPINDLE_TOOL, 0};

uint16_t head_tool(const struct wiring *wiring)
{
    return (uint16_t)data_get(wiring->data, kept_tool);
}

bool head_needs_change(const struct head *head, const struct wiring *wiring)
{
    return head->unfinished || head->next_tool != head_tool(wiring);
}

static void enter(struct head *head, struct wiring *wiring, enum head_step step)
{
    head->step = (uint8_t)step;
    head->step_ms = 0;
    if (step == HEAD_ORIENTING)
        relay_set(wiring, OUTPUT_SPINDLE_ORIENT, true);
    if (step == HEAD_CHANGING)
        tool_mark_loose(wiring, true);
    relay_set(wiring, OUTPUT_TOOL_CHANGE, step == HEAD_CHANGING);
}

void head_begin(struct head *head, struct wiring *wiring, enum head_step last_step)
{
    head->last_step = (uint8_t)last_step;
    enter(head, wiring, HEAD_STOPPING);
}

void head_interrupt(struct head *head, struct wiring *wiring)
{
    if (head->step == HEAD_CHANGING)
        head->unfinished = true;
    enter(head, wiring, HEAD_AT_REST);
}

/* A changer that still answers the last change is not asked for the next. */
static bool step_is_done(const struct head *head, const struct wiring *wiring, bool spindle_turning)
{
    if (head->step == HEAD_STOPPING)
        return !spindle_turning;
    if (head->step == HEAD_CHANGING)
        return switch_confirms(wiring, INPUT_TOOL_CHANGED);
    return switch_confirms(wiring, INPUT_SPINDLE_ORIENTED) &&
           (data_flag(wiring->data, SETTING_BENCH) ||
            !signal_on(wiring->inputs.switches, INPUT_TOOL_CHANGED));
}

enum fault head_tick(struct head *head, struct wiring *wiring, bool spindle_turning)
{
    enum head_step step = head->step;

    if (step == HEAD_AT_REST)
        return FAULT_NONE;
    if (!step_is_done(head, wiring, spindle_turning)) {
        if (++head->step_ms < STEP_LIMIT_MS)
            return FAULT_NONE;
        head_interrupt(head, wiring);
        return step == HEAD_CHANGING ? FAULT_CHANGER_TIMED_OUT : FAULT_SPINDLE_NO_ANSWER;
    }
    if (step == HEAD_CHANGING) {
        head->unfinished = false;
        tool_mark_loose(wiring, false);
        data_set(wiring->data, kept_tool, head->next_tool);
    }
    enter(head, wiring, step == head->last_step ? HEAD_AT_REST : step + 1);
    return FAULT_NONE;
}
