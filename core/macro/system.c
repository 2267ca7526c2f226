#include "core/macro/system.h"

#include "core/interp/origin.h"
#include "core/interp/word.h"

enum { ALARM_VARIABLE_MAX = 999 };

static const struct system_variable *find(const struct system_variable *rows, size_t count,
                                          unsigned number)
{
    for (size_t i = 0; i < count; i++)
        if (number - rows[i].first < rows[i].count)
            return &rows[i];
    return NULL;
}

const struct system_variable *system_variable_find(const struct interp *interp, unsigned number)
{
    const struct macro_language *macro = interp->language->macro;
    const struct system_variable *row = find(macro->variables, macro->variable_count, number);

    return row || !flag(interp, SETTING_EXTENDED) ? row
                                                  : system_variable_find_extended(interp, number);
}

const struct system_variable *system_variable_find_extended(const struct interp *interp,
                                                            unsigned number)
{
    const struct macro_language *macro = interp->language->macro;

    return find(macro->extended_variables, macro->extended_variable_count, number);
}

/* What a variable holds for one mm: it is read as a word is. */
static double per_mm(const struct interp *interp, bool rotary)
{
    bool inch = interp->modes.modal.inch && !rotary;
    double per_unit = !interp->macro.whole_numbers ? 1 : inch ? 1e4 : 1e3;

    return inch ? per_unit / MM_PER_INCH : per_unit;
}

static double as_variable(const struct interp *interp, double mm, bool rotary)
{
    double value = mm * per_mm(interp, rotary);

    return interp->macro.whole_numbers ? round(value) : round(value * 1e9) / 1e9;
}

double system_length(const struct interp *interp, double mm)
{
    return as_variable(interp, mm, false);
}

static bool at_rest(struct interp *interp)
{
    interp->needs_idle = !interp->idle;
    return interp->idle;
}

struct datum system_variable_datum(const struct macro_language *macro,
                                   const struct system_variable *row, unsigned index)
{
    if (row->kind == VARIABLE_OFFSET)
        return (struct datum){DATUM_OFFSET, row->which, (uint16_t)(row->first_row + index)};
    return (struct datum){DATUM_WORK, macro->axis_order[index % AXIS_MAX],
                          (uint16_t)(row->which + index / AXIS_MAX)};
}

static bool is_rotary(const struct interp *interp, struct datum datum)
{
    return datum.kind == DATUM_WORK && data_axis_is_rotary(interp->data, datum.field);
}

static double modal_code(const struct interp *interp, enum group group)
{
    const struct modes *modes = &interp->modes;
    /* A lathe counts its tapping and drilling cycles among the motion codes. */
    bool cycle =
        interp->data->control->kind == MACHINE_LATHE && modes->mode[GROUP_CYCLE] != MODE_OFF;
    uint16_t code = group != GROUP_MOTION ? modes->modal.code[group]
                    : cycle               ? modes->modal.code[GROUP_CYCLE]
                                          : interp->motion->number;

    return code == CODE_NONE ? NAN : code / 10.0;
}

static double modal_word(const struct interp *interp, int letter)
{
    switch (letter) {
    case 'D':
        return interp->modes.modal.radius_number;
    case 'H':
        return interp->modes.modal.offset_number;
    case 'P':
        return interp->modes.modal.extra_work;
    case 'F':
        return interp->feed / (interp->modes.modal.inch ? MM_PER_INCH : 1);
    case 'M':
        return interp->macro.last_m;
    case 'N':
        return interp->sequence;
    case 'O':
        return interp->place.program >= PROGRAM_PROBE ? 0 : interp->place.program;
    case 'S':
        return interp->macro.last_s;
    default:
        return interp->macro.last_t;
    }
}

static double position(const struct interp *interp, const struct live *live,
                       enum variable_kind kind, enum axis axis)
{
    const struct modal *modal = &interp->modes.modal;
    nm_t now = live->position.axis[axis];
    nm_t travel = kind == VARIABLE_BLOCK_END    ? interp->here.axis[axis]
                  : kind == VARIABLE_SKIP       ? interp->macro.skip_position.axis[axis]
                  : kind == VARIABLE_TOOL_SHIFT ? modal->tool_shift.axis[axis]
                  : kind == VARIABLE_MACHINE
                      ? now
                      : now - modal->origin.axis[axis] + origin_length_offset(interp).axis[axis];

    return as_variable(interp, mm_from_nm(travel * data_axis_scale(interp->data, axis)),
                       data_axis_is_rotary(interp->data, axis));
}

static double stored(const struct interp *interp, struct datum datum)
{
    bool row_0 = datum.kind == DATUM_OFFSET && !datum.number;

    return as_variable(interp, row_0 ? 0 : data_get(interp->data, datum), is_rotary(interp, datum));
}

static double argument(const struct interp *interp, unsigned index)
{
    return interp->modes.mode[GROUP_MODAL_CALL] == MODE_ON
               ? interp->macro.modal_call.arguments[index]
               : NAN;
}

double system_variable_value(const struct interp *interp, const struct live *live,
                             const struct system_variable *row, unsigned number)
{
    const struct modal *modal = &interp->modes.modal;
    unsigned index = number - row->first;

    switch (row->kind) {
    case VARIABLE_INPUT:
        return live->inputs >> index & 1U;
    case VARIABLE_INPUTS:
        return live->inputs;
    case VARIABLE_OUTPUT:
        return modal->outputs >> index & 1U;
    case VARIABLE_OUTPUTS:
        return modal->outputs;
    case VARIABLE_OUTPUT_WORD:
        return modal->output_word;
    case VARIABLE_OFFSET:
    case VARIABLE_WORK:
        return stored(interp, system_variable_datum(interp->language->macro, row, index));
    case VARIABLE_MODAL:
        return modal_code(interp, row->which);
    case VARIABLE_WORD:
        return modal_word(interp, row->which);
    case VARIABLE_ALARM:
    case VARIABLE_ZERO:
        return 0;
    case VARIABLE_TOOL_RADIUS:
        return as_variable(interp, interp->modes.tool_radius_mm, false);
    case VARIABLE_ARGUMENT:
        return argument(interp, index);
    case VARIABLE_ARGUMENT_GIVEN:
        return !isnan(argument(interp, index));
    default:
        return position(interp, live, row->kind, interp->language->macro->axis_order[index]);
    }
}

bool system_variable_get(struct interp *interp, const struct system_variable *row, unsigned number,
                         double *value)
{
    *value = system_variable_value(interp, &interp->live, row, number);
    switch (row->kind) {
    case VARIABLE_INPUT:
    case VARIABLE_INPUTS:
        interp->read_inputs = true;
        return at_rest(interp);
    case VARIABLE_MACHINE:
    case VARIABLE_PRESENT:
        return at_rest(interp);
    case VARIABLE_OFFSET:
    case VARIABLE_WORK:
        return !isnan(*value) || fail_number(interp, FAULT_NO_SUCH_VARIABLE, '#', number);
    default:
        return true;
    }
}

static bool set_stored(struct interp *interp, struct datum datum, unsigned number, double value)
{
    if (!at_rest(interp))
        return false;

    double mm = round(value / per_mm(interp, is_rotary(interp, datum)) * NM_PER_MM) / NM_PER_MM;
    enum data_verdict verdict = data_set(interp->data, datum, mm);

    if (verdict != DATA_OK)
        return fail_number(
            interp, verdict == DATA_NO_SUCH ? FAULT_NO_SUCH_VARIABLE : FAULT_OFFSET_TOO_LARGE, '#',
            number);
    if (datum.kind == DATUM_WORK)
        origin_change(interp);
    return true;
}

static uint32_t low_bits(double value)
{
    return (uint32_t)(int64_t)fmod(trunc(value), 4294967296.0);
}

bool system_variable_set(struct interp *interp, const struct system_variable *row, unsigned number,
                         double value)
{
    struct modal *modal = &interp->modes.modal;
    unsigned index = number - row->first;

    if (isnan(value))
        value = 0;
    switch (row->kind) {
    case VARIABLE_OUTPUT:
        modal->outputs = (modal->outputs & ~(1U << index)) | (uint32_t)(value != 0) << index;
        return true;
    case VARIABLE_OUTPUTS:
        modal->outputs = low_bits(value) & UINT16_MAX;
        return true;
    case VARIABLE_OUTPUT_WORD:
        modal->output_word = low_bits(value);
        return true;
    case VARIABLE_OFFSET:
    case VARIABLE_WORK:
        return set_stored(interp, system_variable_datum(interp->language->macro, row, index),
                          number, value);
    case VARIABLE_ALARM:
        return system_raise(interp, FAULT_MACRO_ALARM_VARIABLE,
                            fmin(fmax(value, 0), ALARM_VARIABLE_MAX));
    default:
        return fail_number(interp, FAULT_READ_ONLY_VARIABLE, '#', number);
    }
}

bool system_raise(struct interp *interp, enum fault fault, double number)
{
    if (failed(interp))
        return false;
    fail_about(interp, fault, "");
    interp->alarm.variant = (uint16_t)number;
    return false;
}
