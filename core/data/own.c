#include "core/data/own.h"

/* clang-format off */
#define AXIS_KEYS(name, axis) \
    {"axis." name ".speed", "Top speed of the slide in any move; 0 takes it from the parameters", \
     "mm/min", SETTING_OWN_SPEED_MM_PER_MIN + axis, 3, 200000}, \
    {"axis." name ".accel", "Top acceleration of the slide; 0 takes it from the parameters", \
     "mm/s2", SETTING_OWN_ACCEL_MM_PER_S2 + axis, 3, 100000}, \
    {"axis." name ".jerk", "Top jerk of the slide; 0 takes it from the parameters", \
     "mm/s3", SETTING_OWN_JERK_MM_PER_S3 + axis, 3, 100000000}

/* A row's place is its number on the link: only add at the end. */
static const struct own_key keys[] = {
    AXIS_KEYS("x", AXIS_X),
    AXIS_KEYS("y", AXIS_Y),
    AXIS_KEYS("z", AXIS_Z),
    AXIS_KEYS("4", AXIS_4),
    AXIS_KEYS("5", AXIS_5),
    {"feed.max", "Ceiling of the cutting feed; 0 takes it from the parameters",
     "mm/min", SETTING_OWN_FEED_MAX_MM_PER_MIN, 3, 200000},
    {"path.tolerance", "How far a blended path may stray; 0 takes it from the parameters",
     "mm", SETTING_OWN_PATH_TOLERANCE_MM, 4, 10},
    {"switch.extended", "1: also accept common Fanuc forms that this control lacks",
     "", SETTING_EXTENDED, 0, 1},
    {"switch.skip", "1: skip blocks that begin with a slash",
     "", SETTING_BLOCK_SKIP, 0, 1},
    {"switch.optstop", "1: M01 stops the program",
     "", SETTING_OPTIONAL_STOP, 0, 1},
    {"switch.parameter", "1: parameters may be changed on the panel",
     "", SETTING_PARAMETER_SWITCH, 0, 1},
    {"switch.program", "1: programs may be edited on the panel",
     "", SETTING_PROGRAM_SWITCH, 0, 1},
    {"link.timeout", "Silence after which the board holds; 0 (never) is only for emulators",
     "ms", SETTING_LINK_TIMEOUT_MS, 0, 60000},
    {"board.bench", "1: nothing is wired, so inputs count as healthy and axes as referenced",
     "", SETTING_BENCH, 0, 1},
    {"step.width", "Length of a real board's step pulse, and of the least pause after it",
     "us", SETTING_STEP_WIDTH_US, 1, 50},
    {"step.setup", "Time that a real board leaves between a change of direction and a pulse",
     "us", SETTING_STEP_SETUP_US, 1, 200},
    {"stop.program", "The program that stop.sequence is in",
     "", SETTING_STOP_PROGRAM, 0, 99999},
    {"stop.sequence", "AUTO pauses once after the block with this N, which then goes back to 0",
     "", SETTING_STOP_SEQUENCE, 0, 99999},
};
/* clang-format on */

size_t own_key_count(void)
{
    return COUNT_OF(keys);
}

const struct own_key *own_key_nth(size_t number)
{
    return number < COUNT_OF(keys) ? &keys[number] : NULL;
}

int own_key_of_setting(int setting)
{
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i].setting == setting)
            return (int)i;
    return -1;
}
