/* G10 and G11: a program writes offsets and parameters. */
#include "core/interp/codes/codes.h"
#include "core/interp/codes/input_store.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

enum { L_OFFSET = 1, L_WORK = 2, L_TOOL_LIFE = 3, L_BITS = 50, L_PARAMETERS = 51 };
enum { G10 = 100, G11 = 110 };

/* Rows from here up are the tools' shapes, and those below their wear. */
enum { FIRST_SHAPE_P = 10000 };

/* A block is gone through twice, so that it stores all of its words or none. */
enum pass { PASS_CHECK, PASS_STORE };

static bool store(struct interp *interp, enum pass pass, struct datum datum, int address,
                  double value)
{
    if (failed(interp))
        return false;

    enum data_verdict verdict = pass == PASS_STORE
                                    ? data_set(interp->data, datum, value)
                                    : data_check(interp->data->control, datum, value);

    if (verdict == DATA_NO_SUCH)
        return fail_word(interp, FAULT_INPUT_NUMBER, 'P');
    return verdict == DATA_OK || fail_word(interp, FAULT_OFFSET_TOO_LARGE, address);
}

bool input_store(struct interp *interp, struct datum datum, int address, double value)
{
    return store(interp, PASS_STORE, datum, address, value);
}

/* An absolute word replaces the value and an incremental one adds to it. */
static bool store_axis(struct interp *interp, enum pass pass, struct datum datum, enum axis axis)
{
    int address = word_axis_address(interp, axis);

    if (!address)
        return true;

    double old = word_is_incremental(interp, axis) ? data_get(interp->data, datum) : 0;
    nm_t given = word_travel(interp, address, axis) * data_axis_scale(interp->data, axis);

    return store(interp, pass, datum, address,
                 isnan(old) ? 0 : mm_from_nm(nm_from_mm(old) + given));
}

bool input_store_work(struct interp *interp, uint32_t system, uint32_t last_system)
{
    if (!has(interp, 'P') || system > last_system)
        return fail_word(interp, FAULT_INPUT_NUMBER, 'P');
    for (enum pass pass = PASS_CHECK; pass <= PASS_STORE; pass++)
        for (enum axis axis = 0; axis < AXIS_MAX; axis++)
            if (!store_axis(interp, pass,
                            (struct datum){DATUM_WORK, (uint8_t)axis, (uint16_t)system}, axis))
                return false;
    origin_change(interp);
    return true;
}

static bool store_tool(struct interp *interp, uint32_t row, int wear)
{
    struct datum x = {DATUM_OFFSET, (uint8_t)(OFFSET_X + wear), (uint16_t)row};
    struct datum z = {DATUM_OFFSET, (uint8_t)(OFFSET_Z + wear), (uint16_t)row};
    struct datum radius = {DATUM_OFFSET, (uint8_t)(OFFSET_RADIUS + wear), (uint16_t)row};
    struct datum tip = {DATUM_OFFSET, OFFSET_TIP, (uint16_t)row};

    if (!row || row > interp->data->control->shape->offset_last)
        return fail_word(interp, FAULT_INPUT_NUMBER, 'P');
    for (enum pass pass = PASS_CHECK; pass <= PASS_STORE; pass++) {
        store_axis(interp, pass, x, AXIS_X);
        store_axis(interp, pass, z, AXIS_Z);
        if (has(interp, 'R'))
            store(interp, pass, radius, 'R', mm_from_nm(word_length(interp, 'R')));
        if (has(interp, 'Q'))
            store(interp, pass, tip, 'Q', word_whole(interp, 'Q'));
    }
    return !failed(interp);
}

/* The unit, the increment and the axes give every number in the program its meaning. */
static bool is_locked(const struct interp *interp, struct datum datum, int bit)
{
    static const struct {
        int first, count;
    } locked[] = {{SETTING_INCH_INPUT, 1},
                  {SETTING_FINE_INCREMENT, 1},
                  {SETTING_DIAMETER_INPUT, 1},
                  {SETTING_AXIS_COUNT, 1},
                  {SETTING_AXIS_LETTER, AXIS_MAX},
                  {SETTING_AXIS_ROTARY, AXIS_MAX},
                  {SETTING_GEAR_NUMERATOR, AXIS_MAX},
                  {SETTING_GEAR_DENOMINATOR, AXIS_MAX}};

    if (datum.field == BANK_BITS && datum.number == interp->language->locked.number && bit >= 0 &&
        bit < 8 && interp->language->locked.bits >> bit & 1)
        return true;
    for (size_t i = 0; i < COUNT_OF(locked); i++) {
        for (int which = locked[i].first; which < locked[i].first + locked[i].count; which++) {
            const struct binding *binding = control_binding(interp->data->control, which);

            if (binding && binding->bank == datum.field && binding->number == datum.number &&
                (binding->bit == WHOLE_PARAMETER || bit == WHOLE_PARAMETER || binding->bit == bit))
                return true;
        }
    }
    return false;
}

bool input_may_write(struct interp *interp, struct datum datum, int bit)
{
    return !is_locked(interp, datum, bit) ||
           fail_number(interp, FAULT_INPUT_LOCKED, 'N', datum.number);
}

static bool store_parameter(struct interp *interp, bool has_number, uint32_t number)
{
    bool bits = interp->input_mode == INPUT_BITS;
    struct datum datum = {DATUM_PARAMETER, bits ? BANK_BITS : BANK_DATA, (uint16_t)number};
    double value = word_value(interp, 'R');

    if (!has_number && !has_any(interp, "PR"))
        return true;
    if (!has_number || number > UINT16_MAX || !has(interp, 'R') || has(interp, 'P') != bits)
        return fail_about(interp, FAULT_INPUT_PARAMETER, "");

    if (!input_may_write(interp, datum, (int)word_whole(interp, 'P')))
        return false;

    enum data_verdict verdict =
        bits ? data_set_bit(interp->data, datum, (int)word_whole(interp, 'P'), value)
             : data_set(interp->data, datum, value);

    if (verdict != DATA_OK)
        return fail_number(interp, FAULT_INPUT_PARAMETER, 'N', number);
    settings_take(interp);
    return true;
}

bool input_begin_parameters(struct interp *interp, enum input_mode mode)
{
    interp->input_mode = mode;
    return store_parameter(interp, has(interp, 'N'), word_whole(interp, 'N'));
}

bool code_input_wear_or_shape(struct interp *interp)
{
    uint32_t number = word_whole(interp, 'P');

    if (interp->modes.mode[GROUP_CYCLE] != MODE_OFF)
        return fail(interp, FAULT_INPUT_IN_CYCLE);
    interp->input_given = true;
    if (!has(interp, 'L'))
        return number >= FIRST_SHAPE_P ? store_tool(interp, number - FIRST_SHAPE_P, 0)
                                       : store_tool(interp, number, OFFSET_WEAR);
    switch (word_whole(interp, 'L')) {
    case L_WORK:
        return input_store_work(interp, number, WORK_G59);
    case L_TOOL_LIFE:
        return tool_life_begin_input(interp);
    case L_BITS:
        return input_begin_parameters(interp, INPUT_BITS);
    case L_PARAMETERS:
        return input_begin_parameters(interp, INPUT_PARAMETERS);
    default:
        return fail_word(interp, FAULT_INPUT_FORM, 'L');
    }
}

/* For a control with no wear and no external offset: P0 of L2 is G54. */
bool code_input_offsets(struct interp *interp)
{
    uint32_t form = has(interp, 'L') ? word_whole(interp, 'L') : L_OFFSET;
    uint32_t number = word_whole(interp, 'P');

    if (form == L_WORK)
        return input_store_work(interp, WORK_G54 + number, WORK_G59);
    return form == L_OFFSET ? store_tool(interp, number, 0)
                            : fail_word(interp, FAULT_INPUT_FORM, 'L');
}

/* A G11 after a form that needs none is taken as its end all the same. */
bool code_input_end(struct interp *interp)
{
    if (!interp->input_given)
        return fail(interp, FAULT_INPUT_NOT_OPEN);
    interp->input_mode = INPUT_NONE;
    interp->input_given = false;
    return true;
}

bool input_ends(const struct interp *interp)
{
    const struct gcode *code = interp->stated[GROUP_ONCE];

    if (interp->tail.m_count)
        return interp->tail.m[0].timing == M_LAST || interp->tail.m[0].action == M_TOOL_CHANGE;
    return code && (code->number == G10 || code->number == G11);
}

bool input_take_block(struct interp *interp, const struct line_head *head)
{
    if (interp->input_mode == INPUT_TOOL_LIFE)
        return tool_life_take_block(interp);
    if (interp->block.given & ~block_address_bits("PR"))
        return fail_text(interp, FAULT_INPUT_BLOCK, head->rest);
    return store_parameter(interp, head->has_label, head->label);
}
