/* The forms of G10 on a mill. Under G91 a value is added to the stored one. */
#include "core/interp/codes/codes.h"
#include "core/interp/codes/input_store.h"
#include "core/interp/word.h"
#include "core/macro/system.h"
#include "core/macro/variables.h"

enum {
    L_OFFSET = 1,
    L_WORK = 2,
    L_LENGTH = 10,
    L_RADIUS_WEAR = 13,
    L_EXTRA_WORK = 20,
    L_BITS = 50,
    L_PARAMETERS = 51,
    L_NUMBERED_OFFSET = 55,
};

static bool store_offset(struct interp *interp, int field, int number_address)
{
    uint32_t row = word_whole(interp, number_address);
    struct datum datum = {DATUM_OFFSET, (uint8_t)field, (uint16_t)row};

    if (row > UINT16_MAX || !data_exists(interp->data->control, datum))
        return fail_word(interp, FAULT_INPUT_NUMBER, number_address);
    if (!has(interp, 'R'))
        return fail_word(interp, FAULT_OFFSET_TOO_LARGE, 'R');

    nm_t old = interp->modes.mode[GROUP_DISTANCE] == MODE_ON
                   ? nm_from_mm(data_get(interp->data, datum))
                   : 0;
    double mm = mm_from_nm(old + word_length(interp, 'R'));

    if (field >= OFFSET_WEAR && fabs(mm) > setting(interp, SETTING_WEAR_MAX_MM))
        return fail_setting(interp, FAULT_OFFSET_TOO_LARGE, 'R', SETTING_WEAR_MAX_MM);
    return input_store(interp, datum, 'R', mm);
}

static bool store_extra_work(struct interp *interp)
{
    uint32_t number = word_whole(interp, 'P');

    return input_store_work(interp, number ? WORK_G59 + number : UINT32_MAX,
                            interp->data->control->shape->work_systems - 1U);
}

bool code_input_mill(struct interp *interp)
{
    static const int fields[] = {OFFSET_LENGTH, OFFSET_LENGTH + OFFSET_WEAR, OFFSET_RADIUS,
                                 OFFSET_RADIUS + OFFSET_WEAR};
    uint32_t form = word_whole(interp, 'L');
    uint32_t number = word_whole(interp, 'P');

    if (interp->modes.mode[GROUP_CYCLE] != MODE_OFF)
        return fail(interp, FAULT_INPUT_IN_CYCLE);
    if ((interp->stated[GROUP_MOTION] || interp->stated[GROUP_CUTTER] ||
         interp->stated[GROUP_LENGTH]) &&
        !need_extended(interp, FAULT_NOT_ALONE, 'G'))
        return false;
    if (form >= L_LENGTH && form <= L_RADIUS_WEAR)
        return store_offset(interp, fields[form - L_LENGTH], 'P');
    switch (form) {
    case L_WORK:
        return input_store_work(interp, number, WORK_G59);
    case L_EXTRA_WORK:
        return store_extra_work(interp);
    case L_BITS:
        return input_begin_parameters(interp, INPUT_BITS);
    case L_PARAMETERS:
        return input_begin_parameters(interp, INPUT_PARAMETERS);
    default:
        return fail_word(interp, FAULT_INPUT_FORM, 'L');
    }
}

bool code_input_close(struct interp *interp)
{
    interp->input_mode = INPUT_NONE;
    return true;
}

/* With Q in place of R, the value is read into that variable: a length in least increments. */
static bool exchange(struct interp *interp, struct datum datum, bool is_length)
{
    double scale = is_length && interp->macro.whole_numbers ? 1000 : 1;

    if (!has(interp, 'N') || word_whole(interp, 'N') > UINT16_MAX ||
        !data_exists(interp->data->control, datum) || has(interp, 'Q') == has(interp, 'R'))
        return fail_word(interp, FAULT_INPUT_PARAMETER, 'N');
    if (has(interp, 'Q') && datum.kind == DATUM_OFFSET)
        return variable_set(interp, word_whole(interp, 'Q'),
                            system_length(interp, data_get(interp->data, datum)));
    if (has(interp, 'Q'))
        return variable_set(interp, word_whole(interp, 'Q'), data_get(interp->data, datum) * scale);
    if (datum.kind == DATUM_OFFSET)
        return input_store(interp, datum, 'R', mm_from_nm(word_length(interp, 'R')));
    if (!input_may_write(interp, datum, WHOLE_PARAMETER))
        return false;
    if (data_set(interp->data, datum,
                 is_length ? word_units(interp, 'R') : word_value(interp, 'R')) != DATA_OK)
        return fail_word(interp, FAULT_INPUT_PARAMETER, 'R');
    settings_take(interp);
    return true;
}

static bool exchange_parameter(struct interp *interp, uint16_t number)
{
    const struct parameter *row = parameter_find(interp->data->control, BANK_DATA, number);

    return exchange(interp, (struct datum){DATUM_PARAMETER, row ? BANK_DATA : BANK_BITS, number},
                    row && row->decimals);
}

/* For a control with one table of offsets, whose G10 needs no G11. */
bool code_input_single_table(struct interp *interp)
{
    uint32_t form = has(interp, 'L') ? word_whole(interp, 'L') : L_OFFSET;
    uint16_t number = (uint16_t)word_whole(interp, 'N');

    switch (form) {
    case L_OFFSET:
        return store_offset(interp, OFFSET_LENGTH, 'P');
    case L_WORK:
        return input_store_work(interp, word_whole(interp, 'P'), WORK_G59);
    case L_BITS:
        return exchange_parameter(interp, number);
    case L_EXTRA_WORK:
        return need_extended(interp, FAULT_INPUT_FORM, 'L') && store_extra_work(interp);
    case L_NUMBERED_OFFSET:
        return exchange(interp, (struct datum){DATUM_OFFSET, OFFSET_LENGTH, number}, true);
    default:
        return fail_word(interp, FAULT_INPUT_FORM, 'L');
    }
}
