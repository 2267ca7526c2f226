#include "core/interp/fail.h"

#include "core/base/text.h"

bool fail_about(struct interp *interp, enum fault fault, const char *subject)
{
    if (failed(interp))
        return false;
    interp->alarm = (struct alarm){.fault = (uint16_t)fault, .place = interp->place};

    struct text text = text_start(interp->alarm.subject, sizeof interp->alarm.subject);

    text_add(&text, subject);
    return false;
}

static void add_address(struct text *text, int address)
{
    static const char *const commas[] = {",A", ",C", ",L", ",R"};

    if (address >= COMMA_A)
        text_add(text, commas[address - COMMA_A]);
    else
        text_add_char(text, (char)address);
}

bool fail_number(struct interp *interp, enum fault fault, int address, double value)
{
    char subject[ALARM_SUBJECT_SIZE];
    struct text text = text_start(subject, sizeof subject);

    add_address(&text, address);
    if ((address == 'G' || address == 'M') && value >= 0 && value < 10)
        text_add_char(&text, '0');
    if (!isnan(value))
        text_add_number(&text, value, 6);
    return fail_about(interp, fault, subject);
}

bool fail(struct interp *interp, enum fault fault)
{
    if (!interp->acting)
        return fail_about(interp, fault, "");
    return fail_number(interp, fault, 'G', interp->acting->number / 10.0);
}

bool fail_word(struct interp *interp, enum fault fault, int address)
{
    const struct block *block = &interp->block;

    if (!address || (address == 'G' && !block_has(block, 'G')))
        return address ? fail(interp, fault) : fail_about(interp, fault, "");
    return fail_number(interp, fault, address,
                       block_has(block, address) ? block->word[address - 'A'].value : NAN);
}

bool fail_text(struct interp *interp, enum fault fault, const char *code)
{
    char subject[ALARM_SUBJECT_SIZE];
    struct text text = text_start(subject, sizeof subject);

    for (const char *at = code; *at && !(at > code && is_letter(*at) && is_digit(at[-1])); at++)
        text_add_char(&text, (char)(*at >= ' ' && *at <= '~' ? *at : '?'));
    return fail_about(interp, fault, subject);
}

bool fail_setting(struct interp *interp, enum fault fault, int address, int setting)
{
    if (failed(interp))
        return false;
    fail_word(interp, fault, address);
    interp->alarm.setting = (uint16_t)setting;
    return false;
}

bool need_extended(struct interp *interp, enum fault fault, int address)
{
    return data_flag(interp->data, SETTING_EXTENDED) ||
           fail_setting(interp, fault, address, SETTING_EXTENDED);
}

bool need_extended_text(struct interp *interp, enum fault fault, const char *code)
{
    if (data_flag(interp->data, SETTING_EXTENDED))
        return true;
    if (!failed(interp)) {
        fail_text(interp, fault, code);
        interp->alarm.setting = SETTING_EXTENDED;
    }
    return false;
}
