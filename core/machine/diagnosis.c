#include "core/machine/diagnosis.h"

enum { SPINDLE_LEVEL_STEPS = 4095, MS_PER_HOUR = 3600000 };

static bool alarm_is_active(const struct status *status, unsigned number)
{
    for (int i = 0; i < status->alarm_count && i < ALARMS_MAX; i++) {
        const char *code = status->alarms[i].code;
        unsigned value = 0;

        for (int at = 0; at < ALARM_CODE_SIZE && code[at] >= '0' && code[at] <= '9'; at++)
            value = value * 10 + (unsigned)(code[at] - '0');
        if (value == number)
            return true;
    }
    return false;
}

static uint64_t two_digits(uint32_t number)
{
    return number / 10 % 10 * 16 + number % 10;
}

/* For the probes whose index picks a bit: an axis of a mask, or a bit of a number. */
static uint64_t bits_of(enum probe probe, const struct status *status, const struct data *data)
{
    switch (probe) {
    case PROBE_INPUT:
        return status->inputs;
    case PROBE_OUTPUT:
        return status->outputs;
    case PROBE_MACRO_OUTPUT:
        return status->modal.outputs;
    case PROBE_LATCH:
        return status->latches;
    case PROBE_AXIS_IN_USE:
        return data_axes(data);
    case PROBE_DRIVE_ON:
        return signal_on(status->outputs, OUTPUT_DRIVES_ON) ? data_axes(data) : 0;
    case PROBE_MOVING:
        return status->moving;
    case PROBE_MOVING_MINUS:
        return status->moving_minus;
    case PROBE_REFERENCED:
        return status->referenced;
    case PROBE_AT_REFERENCE:
        return status->at_reference;
    case PROBE_M_CODE:
        return status->m_code;
    case PROBE_S_CODE:
        return status->s_code;
    case PROBE_T_CODE:
        return status->t_code;
    case PROBE_M_DIGITS:
        return two_digits(status->m_code);
    case PROBE_S_DIGITS:
        return two_digits(status->s_code);
    case PROBE_TOOL_DIGITS:
        return two_digits(status->tool);
    case PROBE_TOOL:
        return status->tool;
    case PROBE_SPINDLE_RPM:
        return (uint64_t)lroundf(status->spindle_rpm);
    case PROBE_SPINDLE_LEVEL:
        return (uint64_t)lroundf(status->spindle_level * SPINDLE_LEVEL_STEPS);
    case PROBE_FEED_OVERRIDE:
        return status->override[OVERRIDE_FEED];
    case PROBE_RAPID_OVERRIDE:
        return status->override[OVERRIDE_RAPID];
    case PROBE_SPINDLE_OVERRIDE:
        return status->override[OVERRIDE_SPINDLE];
    default:
        return 0;
    }
}

int64_t diagnosis_read(const struct diagnosis_row *row, const struct status *status,
                       const struct data *data)
{
    switch (row->probe) {
    case PROBE_MODE:
        return status->mode == row->index;
    case PROBE_RUN:
        return status->run == row->index;
    case PROBE_ACTIVITY:
        return status->activity == row->index;
    case PROBE_SETTING:
        return (int64_t)data_setting(data, row->index);
    case PROBE_ALARM_NUMBER:
        return alarm_is_active(status, row->index);
    case PROBE_INCREMENT:
        return status->increment == row->index;
    case PROBE_M_IS:
        return status->m_code == row->index;
    case PROBE_STATION:
        return status->tool == row->index;
    case PROBE_SHARED_OUTPUT:
        return signal_on(status->outputs, row->index / MACRO_BITS) ||
               signal_on(status->modal.outputs, row->index % MACRO_BITS);
    case PROBE_IN_CYCLE:
        return status->run != RUN_IDLE;
    case PROBE_ALARM:
        return status->alarm_count > 0;
    case PROBE_EMERGENCY_STOP:
        return status->emergency_stop;
    case PROBE_HOURS_ON:
        return (int64_t)(status->clock_ms / MS_PER_HOUR);
    case PROBE_WHEEL_COUNT:
        return status->wheel_count;
    case PROBE_ON_LIMIT:
        return signal_on(status->inputs, INPUT_LIMIT_PLUS + row->index) ||
               signal_on(status->inputs, INPUT_LIMIT_MINUS + row->index);
    case PROBE_SPINDLE_COUNT:
        return status->spindle_count;
    case PROBE_PULSES:
        return status->pulses[row->index];
    default:
        return (int64_t)(bits_of((enum probe)row->probe, status, data) >> row->index & 1);
    }
}

uint32_t diagnosis_macro_inputs(const struct logic *logic, const struct machine_inputs *inputs)
{
    const uint32_t user_inputs = (1U << (INPUT_USER_4 - INPUT_USER_1 + 1)) - 1;
    uint32_t bits = 0;
    bool has_pins = false;

    for (size_t i = 0; i < logic->diagnosis_count; i++) {
        const struct diagnosis_row *row = &logic->diagnosis[i];

        if (row->area != 'X' || row->number > 1)
            continue;
        has_pins = true;
        if ((row->probe == PROBE_INPUT && signal_on(inputs->switches, row->index)) ||
            (row->probe == PROBE_STATION && inputs->station == row->index))
            bits |= 1U << (row->number * 8 + row->bit);
    }
    return has_pins ? bits : (uint32_t)(inputs->switches >> INPUT_USER_1) & user_inputs;
}
