#include "screens/alarm_list/alarm_list.h"

#include "core/control/alarm.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

#define AS_NAME(name, text) [FAULT_##name] = #name,
static const char *const fault_names[FAULT_COUNT] = {FAULTS(AS_NAME)};

static const struct {
    const char *control;
    enum fault fault;
} impossible[] = {
    {"k1000t", FAULT_PANEL_LEVEL_TOO_LOW},    {"iso-mill", FAULT_PANEL_LEVEL_TOO_LOW},
    {"k1000t", FAULT_NO_SUCH_SPEED_STEP},     {"k1000t", FAULT_NO_CHUCK},
    {"k1000t", FAULT_NO_TAILSTOCK},           {"k1000t", FAULT_TAILSTOCK_WHILE_TURNING},
    {"k1000t", FAULT_START_TAILSTOCK_BACK},   {"k1000t", FAULT_TURRET_LOOSE},
    {"k1000t", FAULT_TURRET_UNKNOWN_TYPE},    {"k1000t", FAULT_SPINDLE_NOT_AT_SPEED},
    {"k1000t", FAULT_SPINDLE_MODE_TIMED_OUT}, {"k1000t", FAULT_SPINDLE_JOG_NOT_ANALOG},
    {"k1000t", FAULT_CLAMP_WHILE_TURNING},    {"k1000t", FAULT_START_CLAMPED},
    {"k1000t", FAULT_START_IN_POSITION_MODE},
};

/* A mill has no turret, chuck or tailstock, and a lathe no tool changer. */
static bool is_of_other_kind(const struct control *control, enum fault fault)
{
    bool of_mill = fault >= FAULT_SPINDLE_NO_ANSWER && fault <= FAULT_START_TOOL_RELEASED;
    bool of_lathe =
        fault >= FAULT_TURRET_TIMED_OUT && fault <= FAULT_START_TAILSTOCK_BACK && !of_mill;

    return control->kind == MACHINE_MILL ? of_lathe : of_mill;
}

static bool can_occur(const struct control *control, enum fault fault)
{
    if (is_of_other_kind(control, fault))
        return false;
    if (fault >= FAULT_MEASURE_NOT_HOMED && fault <= FAULT_MEASURE_TOO_LOW)
        return control_binding(control, SETTING_HAS_TOOL_SETTER) != NULL;
    for (size_t i = 0; i < COUNT_OF(impossible); i++)
        if (impossible[i].fault == fault && strcmp(impossible[i].control, control->id) == 0)
            return false;
    return true;
}

static void expect_of(bool holds, const struct control *control, int fault, const char *what)
{
    char wrong[120] = "";

    if (!holds)
        snprintf(wrong, sizeof wrong, "%s: %s: %s", control->id, fault_names[fault], what);
    EXPECT_TEXT(wrong, "");
}

TEST(alarm_list, every_fault_has_a_number_on_every_control)
{
    char code[ALARM_CODE_SIZE];

    for (const struct control *const *control = controls; *control; control++) {
        for (int fault = FAULT_NONE + 1; fault < FAULT_COUNT; fault++) {
            for (int axis = AXIS_X; axis <= AXIS_Z; axis += AXIS_Z - AXIS_X) {
                alarm_code(*control, &(struct alarm){.fault = fault, .variant = axis}, code);
                expect_of(strcmp(code, ALARM_NO_NUMBER) != 0 || !can_occur(*control, fault),
                          *control, fault, "no number");
            }
        }
    }
}

static void expect_listed(const struct control *control, const struct alarm_number *row)
{
    char code[ALARM_CODE_SIZE];

    if (row->variant == PLUS_VARIANT)
        return;
    alarm_code(control, &(struct alarm){.fault = row->fault, .variant = row->variant}, code);
    expect_of(alarm_list_meaning(control, code), control, row->fault, code);
}

TEST(alarm_list, every_number_is_in_its_controls_list)
{
    for (const struct control *const *control = controls; *control; control++)
        for (const struct control_part *const *part = (*control)->parts; *part; part++)
            for (size_t i = 0; i < (*part)->alarm_count; i++)
                expect_listed(*control, &(*part)->alarms[i]);
}

TEST(alarm_list, a_number_has_one_meaning)
{
    for (const struct control *const *control = controls; *control; control++) {
        struct alarm_list list = alarm_list_of(*control);

        for (size_t i = 0; i < list.count; i++)
            CU_ASSERT_PTR_EQUAL(alarm_list_meaning(*control, list.entries[i].code),
                                list.entries[i].meaning);
    }
    EXPECT_CONTAINS(alarm_list_meaning(control_find("k1000t"), "EXT06"), "M05");
    CU_ASSERT_PTR_NULL(alarm_list_meaning(control_find("ky980tc"), "EXT06"));
}
