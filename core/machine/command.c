#include "core/machine/command.h"

static const char *const refusals[REFUSAL_COUNT] = {
    [REFUSAL_NONE] = "",
    [REFUSAL_UNKNOWN] = "The board does not know this request",
    [REFUSAL_BAD_VALUE] = "The value is out of range",
    [REFUSAL_NEEDS_RUN_MODE] = "Select AUTO or MDI first",
    [REFUSAL_NEEDS_HAND_MODE] = "Select JOG, STEP, MPG or a zero return first",
    [REFUSAL_ALARM] = "An alarm is active: clear it with RESET",
    [REFUSAL_EMERGENCY_STOP] = "Release the emergency stop first",
    [REFUSAL_IN_CYCLE] = "A program is under way: let it end, or press RESET",
    [REFUSAL_MOVING] = "Wait until the machine is at rest",
    [REFUSAL_NO_PROGRAM] = "Select a program first",
    [REFUSAL_MOVED_IN_HOLD] = "It cannot go on from here: go back in program zero mode, or RESET",
    [REFUSAL_OTHER_CYCLE] = "A cycle of the other mode is unfinished: go back to it, or RESET",
    [REFUSAL_SPINDLE_TURNING] = "Stop the spindle first",
    [REFUSAL_SPINDLE_STOPPED] = "The spindle was stopped during the pause: start it, or RESET",
    [REFUSAL_TOOL_CHANGED] = "The tool was changed during the pause: change it back, or RESET",
    [REFUSAL_NOT_FITTED] = "The parameters do not allow this on this machine",
    [REFUSAL_EXTERNAL_HOLD] = "The machine's hold switch is on: turn it to run first",
    [REFUSAL_MACHINE_LOCK] = "Turn machine lock off first",
    [REFUSAL_NEEDS_WHEEL_MODE] = "Select MPG first, or turn handwheel pacing on",
    [REFUSAL_NOT_HOMED] = "Home every axis first",
    [REFUSAL_ONE_AXIS] = "The axes home one at a time: wait for this one",
};

const char *refusal_text(unsigned refusal)
{
    return refusal < REFUSAL_COUNT ? refusals[refusal] : "The board refused the request";
}

#define FAULT_AS_NAME(name, text) {FAULT_##name, #name},
static const struct {
    enum fault fault;
    const char *name;
} panel_faults[] = {PANEL_FAULTS(FAULT_AS_NAME)};

/* A fault's place in the enum changes between releases, so the link carries a hash of its name. */
static uint32_t name_hash(const char *name)
{
    uint32_t hash = 2166136261U;

    for (; *name; name++)
        hash = (hash ^ (uint8_t)*name) * 16777619U;
    return hash;
}

struct command command_raise(enum fault fault)
{
    for (size_t i = 0; i < COUNT_OF(panel_faults); i++)
        if (panel_faults[i].fault == fault)
            return command_make(COMMAND_RAISE, name_hash(panel_faults[i].name), 0);
    return command_make(COMMAND_RAISE, 0, 0);
}

enum fault command_raised_fault(const struct command *command)
{
    for (size_t i = 0; i < COUNT_OF(panel_faults); i++)
        if (name_hash(panel_faults[i].name) == command->argument[0])
            return panel_faults[i].fault;
    return FAULT_NONE;
}

bool command_is_stop(const struct command *command)
{
    return command->kind == COMMAND_FEED_HOLD || command->kind == COMMAND_RESET ||
           (command->kind == COMMAND_EMERGENCY_STOP && command->argument[0] != TURN_OFF);
}
