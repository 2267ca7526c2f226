/* A control is data: its codes, parameters, alarm numbers and quirks. No code asks which it is. */
#ifndef CORE_CONTROL_CONTROL_H
#define CORE_CONTROL_CONTROL_H

#include "core/control/fault.h"
#include "core/control/parameter.h"
#include "core/control/setting.h"

/* Feeds a setting from a parameter: value = parameter * scale + base. */
struct binding {
    uint16_t setting;
    uint8_t bank; /* enum bank; BANK_NONE for a fixed value */
    int8_t bit;   /* -1: the whole parameter */
    uint16_t number;
    double scale, base;
};

/* clang-format off */
#define BIND(setting, number) {setting, BANK_DATA, -1, number, 1, 0}
#define BIND_SCALED(setting, number, scale) {setting, BANK_DATA, -1, number, scale, 0}
#define BIND_BIT(setting, number, bit) {setting, BANK_BITS, bit, number, 1, 0}
#define BIND_NOT_BIT(setting, number, bit) {setting, BANK_BITS, bit, number, -1, 1}
#define BIND_IN(setting, bank, number, bit) {setting, bank, bit, number, 1, 0}
#define BIND_EITHER(setting, bank, number, bit, off, on) {setting, bank, bit, number, (on) - (off), off}
#define BIND_FIXED(setting, value) {setting, BANK_NONE, -1, 0, 0, value}
/* A per-axis setting, from five parameters `step` apart, or from bits 0 to 4 of one. */
#define BIND_AXES(setting, first, step) \
    BIND(setting, first), BIND((setting) + 1, (first) + (step)), \
    BIND((setting) + 2, (first) + 2 * (step)), BIND((setting) + 3, (first) + 3 * (step)), \
    BIND((setting) + 4, (first) + 4 * (step))
#define BIND_AXIS_BITS(setting, number) \
    BIND_BIT(setting, number, 0), BIND_BIT((setting) + 1, number, 1), \
    BIND_BIT((setting) + 2, number, 2), BIND_BIT((setting) + 3, number, 3), \
    BIND_BIT((setting) + 4, number, 4)
/* One bit for every axis. */
#define BIND_BIT_TO_AXES(setting, number, bit) \
    BIND_BIT(setting, number, bit), BIND_BIT((setting) + 1, number, bit), \
    BIND_BIT((setting) + 2, number, bit), BIND_BIT((setting) + 3, number, bit), \
    BIND_BIT((setting) + 4, number, bit)
/* clang-format on */

#define ANY_VARIANT UINT16_MAX        /* every variant has this number */
#define PLUS_VARIANT (UINT16_MAX - 1) /* the variant is added to the number */

struct alarm_number {
    uint16_t fault;
    uint16_t variant;
    uint16_t number;
    uint8_t digits;     /* at least so many follow the prefix */
    const char *prefix; /* NULL unless the vendor has classes of alarm that share numbers */
};

/* clang-format off */
/* For every fault of a program that no other row numbers. */
#define OTHER_PROGRAM_ALARMS(number) ALARM(NONE, number)
#define ALARM(fault, number) {FAULT_##fault, ANY_VARIANT, number, 0, NULL}
#define ALARM_FOR(fault, variant, number) {FAULT_##fault, variant, number, 0, NULL}
#define ALARM_PLUS(fault, number) ALARM_FOR(fault, PLUS_VARIANT, number)
#define ALARM_IN(fault, variant, prefix, digits, number) {FAULT_##fault, variant, number, digits, prefix}
#define OT_ALARM(fault, axis, number) ALARM_IN(fault, axis, "OT", 1, number)
/* swarf's own class, for faults to which the vendor gives no number. */
#define SW_ALARM(fault, number) ALARM_IN(fault, ANY_VARIANT, "SW", 2, number)
/* clang-format on */

/* One subject's share of a control's table. Related controls share parts. */
struct control_part {
    const struct binding *bindings;
    size_t binding_count;
    const struct alarm_number *alarms;
    size_t alarm_count;
};

enum machine_kind { MACHINE_LATHE, MACHINE_MILL };

struct control {
    const char *id;
    const char *title;
    enum machine_kind kind;
    const char *panel;        /* names its layout in screens/ */
    bool five_digit_programs; /* else four */
    uint8_t alarm_digits;     /* as the panel shows a number */
    const struct data_shape *shape;
    const struct language *language;
    const struct logic *logic;
    /* Ended by NULL. Where two bind one setting or number one fault, the earlier wins. */
    const struct control_part *const *parts;
};

/* Ended by NULL; the first is the default. */
extern const struct control *const controls[];

const struct control *control_find(const char *id);

/* Every binding, those that lose to an earlier one included. NULL past the last. */
const struct binding *control_nth_binding(const struct control *control, size_t index);
/* The binding that feeds a setting, or NULL. */
const struct binding *control_binding(const struct control *control, int setting);

#endif
