#include "screens/program/rules.h"

#include "screens/access.h"
#include "screens/layout.h"

struct program_name rules_name(const struct panel *panel, uint32_t number)
{
    struct program_name name;

    readout_program(panel, number, name.text);
    return name;
}

bool rules_habit(const struct panel *panel, enum editor_habit habit)
{
    return (panel_layout(panel)->editor_habits & habit) != 0;
}

static uint32_t leading_digit(const struct panel *panel, uint32_t number)
{
    return number / ((panel_layout(panel)->highest_number + 1) / 10);
}

static bool parameter_protects(const struct panel *panel, uint32_t number)
{
    uint32_t first_digit = leading_digit(panel, number);

    return (first_digit == 8 && data_flag(panel_data(panel), SETTING_PROTECT_EIGHTS)) ||
           (first_digit == 9 && data_flag(panel_data(panel), SETTING_PROTECT_NINES));
}

bool rules_protect(const struct panel *panel, uint32_t number)
{
    return parameter_protects(panel, number) ||
           (leading_digit(panel, number) == 9 && !access_has(panel, RIGHT_PROTECTED_PROGRAMS));
}

bool rules_hide(const struct panel *panel, uint32_t number)
{
    return rules_habit(panel, HABIT_HIDES_PROTECTED) && rules_protect(panel, number);
}

bool rules_allow_change(struct panel *panel, uint32_t number)
{
    if (!rules_protect(panel, number))
        return true;
    if (!parameter_protects(panel, number))
        return access_allows(panel, RIGHT_PROTECTED_PROGRAMS);
    panel_fault(panel, FAULT_PANEL_PROTECTED, rules_name(panel, number).text);
    return false;
}

bool rules_allow_reading(struct panel *panel, uint32_t number)
{
    return !rules_hide(panel, number) || rules_allow_change(panel, number);
}
