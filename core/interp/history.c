#include "core/interp/history.h"

#include "core/interp/codes/codes.h"
#include "core/interp/interp.h"
#include "core/interp/origin.h"

#include <string.h>

enum { STATES_PER_BLOCK = 3 };

static uint8_t after(uint8_t index)
{
    return (uint8_t)((index + 1) % HISTORY_STATES);
}

static struct mark present_mark(const struct interp *interp)
{
    const struct goal *goal = &interp->goal;
    uint8_t visit = goal_is_met(goal) ? VISIT_PAST_GOAL : (uint8_t)(goal->visits % VISIT_PAST_GOAL);

    return (struct mark){interp->place,          interp->sequence,       (float)interp->feed,
                         interp->motion->number, interp->history.newest, visit};
}

struct mark history_mark(struct interp *interp)
{
    struct history *history = &interp->history;
    /* Bytes are compared: unequal padding can only cost a slot. */
    const unsigned char *present = (const unsigned char *)&interp->modes;
    const unsigned char *newest = (const unsigned char *)&history->state[history->newest];

    if (memcmp(present, newest, sizeof interp->modes) != 0) {
        if (after(history->newest) != history->oldest)
            history->newest = after(history->newest);
        memcpy(&history->state[history->newest], present, sizeof interp->modes);
    }
    return present_mark(interp);
}

bool history_has_room(const struct history *history)
{
    int used = (history->newest + HISTORY_STATES - history->oldest) % HISTORY_STATES + 1;

    return used + STATES_PER_BLOCK <= HISTORY_STATES;
}

static struct datum kept(enum state_field field, int axis)
{
    return (struct datum){DATUM_STATE, (uint8_t)field, (uint16_t)axis};
}

static void keep(struct data *data, const struct modes *modes)
{
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        data_set(data, kept(STATE_SHIFT, axis), mm_from_nm(modes->shift.axis[axis]));
        data_set(data, kept(STATE_TOOL_SHIFT, axis),
                 mm_from_nm(modes->modal.tool_shift.axis[axis]));
    }
    data_set(data, kept(STATE_TOOL, 0), modes->modal.tool);
    data_set(data, kept(STATE_OFFSET_NUMBER, 0), modes->modal.offset_number);
    data_set(data, kept(STATE_WORK_SYSTEM, 0), modes->mode[GROUP_WORK]);
    if (modes->modal.inch != data_flag(data, SETTING_INCH_INPUT))
        data_set_setting(data, SETTING_INCH_INPUT, modes->modal.inch);
}

static double recall(const struct data *data, enum state_field field, int axis)
{
    double value = data_get(data, kept(field, axis));

    return isnan(value) ? 0 : value;
}

void history_recall(struct interp *interp)
{
    const struct data *data = interp->data;
    struct modes *modes = &interp->modes;
    unsigned system = (unsigned)recall(data, STATE_WORK_SYSTEM, 0);
    /* A mill starts with length compensation cancelled. */
    bool keeps_offset = !interp->language->take_offsets;

    if (interp->language->mill.work_system_kept && system == WORK_FLOATING)
        modes->mode[GROUP_WORK] = WORK_FLOATING;
    else if (interp->language->mill.work_system_kept)
        work_system_enter(interp, system);
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        modes->shift.axis[axis] = nm_from_mm(recall(data, STATE_SHIFT, axis));
        modes->modal.tool_shift.axis[axis] =
            keeps_offset ? nm_from_mm(recall(data, STATE_TOOL_SHIFT, axis)) : 0;
    }
    modes->modal.tool = (uint16_t)recall(data, STATE_TOOL, 0);
    modes->modal.offset_number =
        (uint16_t)(keeps_offset ? recall(data, STATE_OFFSET_NUMBER, 0) : 0);
}

static void show(struct interp *interp, const struct mark *mark, bool new_state)
{
    struct history *history = &interp->history;

    if (new_state) {
        history->oldest = mark->state;
        history->shown = history->state[mark->state].modal;
        keep(interp->data, &history->state[mark->state]);
    }
    history->reached = *mark;
    history->shown.code[GROUP_MOTION] = mark->motion_code;
    history->shown.feed = mark->feed;
}

void interp_reached(struct interp *interp, const struct mark *mark)
{
    show(interp, mark, mark->state != interp->history.oldest);
}

void history_settle(struct interp *interp)
{
    struct history *history = &interp->history;
    struct mark mark = present_mark(interp);

    memcpy(&history->state[history->newest], &interp->modes, sizeof interp->modes);
    show(interp, &mark, true);
}

void history_roll_back(struct interp *interp)
{
    struct history *history = &interp->history;

    history->newest = history->oldest;
    memcpy(&interp->modes, &history->state[history->oldest], sizeof interp->modes);
    interp->motion = language_find_g(interp->language, history->reached.motion_code);
    interp->sequence = history->reached.sequence;
    if ((float)interp->feed != history->reached.feed)
        interp->feed = round(history->reached.feed * 1e6) / 1e6;
}

const struct modal *interp_modal(const struct interp *interp)
{
    return &interp->history.shown;
}
