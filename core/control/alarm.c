#include "core/control/alarm.h"

#include "core/data/own.h"

#define FAULT_AS_TEXT(name, text) [FAULT_##name] = (text),
static const char *const fault_texts[FAULT_COUNT] = {[FAULT_NONE] = "no alarm",
                                                     FAULTS(FAULT_AS_TEXT)};

/* A row for this very variant beats one for any variant, wherever each stands. */
static const struct alarm_number *find_number(const struct control *control,
                                              const struct alarm *alarm)
{
    const struct alarm_number *general = NULL;
    const struct alarm_number *other = NULL;

    for (const struct control_part *const *part = control->parts; *part; part++) {
        for (size_t i = 0; i < (*part)->alarm_count; i++) {
            const struct alarm_number *row = &(*part)->alarms[i];

            if (row->fault == FAULT_NONE && alarm->fault <= FAULT_LAST_OF_PROGRAM)
                other = row;
            if (row->fault != alarm->fault)
                continue;
            if (row->variant >= PLUS_VARIANT)
                general = general ? general : row;
            else if (row->variant == alarm->variant)
                return row;
        }
    }
    return general ? general : other;
}

void alarm_code(const struct control *control, const struct alarm *alarm,
                char code[ALARM_CODE_SIZE])
{
    const struct alarm_number *row = find_number(control, alarm);
    struct text text = text_start(code, ALARM_CODE_SIZE);

    if (!row) {
        text_add(&text, ALARM_NO_NUMBER);
        return;
    }
    unsigned added = row->variant == PLUS_VARIANT ? alarm->variant : 0;

    text_add(&text, row->prefix ? row->prefix : "");
    text_add_whole(&text, row->number + added, row->prefix ? row->digits : 3);
}

static void add_setting(struct text *text, const struct control *control, int setting)
{
    const struct binding *binding = control_binding(control, setting);
    int own = own_key_of_setting(setting);

    if (own >= 0) {
        text_add(text, " (");
        text_add(text, own_key_nth((size_t)own)->name);
        text_add(text, setting == SETTING_EXTENDED ? "=1 would allow this form)" : ")");
    } else if (binding && binding->bank != BANK_NONE) {
        text_add(text, " (parameter ");
        parameter_add_label(text, control, binding->bank, binding->number, binding->bit);
        text_add_char(text, ')');
    }
}

void alarm_text(const struct control *control, const struct alarm *alarm,
                char text[ALARM_TEXT_SIZE])
{
    struct text words = text_start(text, ALARM_TEXT_SIZE);

    for (size_t i = 0; i < ALARM_SUBJECT_SIZE && alarm->subject[i]; i++)
        text_add_char(&words, alarm->subject[i]);
    if (words.length)
        text_add(&words, ": ");
    text_add(&words, alarm->fault < FAULT_COUNT ? fault_texts[alarm->fault] : "unknown fault");
    add_setting(&words, control, alarm->setting);
}
