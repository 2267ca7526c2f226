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

static struct datum stored_datum(const struct interp *interp, const struct system_variable *row,
                                 unsigned index)
{
    if (row->kind == VARIABLE_OFFSET)
        return (struct datum){DATUM_OFFSET, row->which, (uint16_t)(row->first_row + index)};
    return (struct datum){DATUM_WORK, interp->language->macro->axis_order[index % AXIS_MAX],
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
        return interp->place.program == PROGRAM_MDI ? 0 : interp->place.program;
    case 'S':
        return interp->macro.last_s;
    default:
        return interp->macro.last_t;
    }
}

static bool get_position(struct interp *interp, enum variable_kind kind, enum axis axis,
                         double *value)
{
    const struct modal *modal = &interp->modes.modal;
    nm_t live = interp->live.position.axis[axis];
    nm_t travel = kind == VARIABLE_BLOCK_END    ? interp->here.axis[axis]
                  : kind == VARIABLE_SKIP       ? interp->macro.skip_position.axis[axis]
                  : kind == VARIABLE_TOOL_SHIFT ? modal->tool_shift.axis[axis]
                  : kind == VARIABLE_MACHINE
                      ? live
                      : live - modal->origin.axis[axis] + origin_length_offset(interp).axis[axis];

    *value = as_variable(interp, mm_from_nm(travel * data_axis_scale(interp->data, axis)),
                         data_axis_is_rotary(interp->data, axis));
    return (kind != VARIABLE_MACHINE && kind != VARIABLE_PRESENT) || at_rest(interp);
}

static bool get_stored(struct interp *interp, struct datum datum, unsigned number, double *value)
{
    bool row_0 = datum.kind == DATUM_OFFSET && !datum.number;

    *value =
        as_variable(interp, row_0 ? 0 : data_get(interp->data, datum), is_rotary(interp, datum));
    return !isnan(*value) || fail_number(interp, FAULT_NO_SUCH_VARIABLE, '#', number);
}

bool system_variable_get(struct interp *interp, const struct system_variable *row, unsigned number,
                         double *value)
{
    const struct modal *modal = &interp->modes.modal;
    unsigned index = number - row->first;

    switch (row->kind) {
    case VARIABLE_INPUT:
    case VARIABLE_INPUTS:
        *value =
            row->kind == VARIABLE_INPUT ? interp->live.inputs >> index & 1U : interp->live.inputs;
        interp->read_inputs = true;
        return at_rest(interp);
    case VARIABLE_OUTPUT:
    case VARIABLE_OUTPUTS:
        *value = row->kind == VARIABLE_OUTPUT ? modal->outputs >> index & 1U : modal->outputs;
        return true;
    case VARIABLE_OUTPUT_WORD:
        *value = modal->output_word;
        return true;
    case VARIABLE_OFFSET:
    case VARIABLE_WORK:
        return get_stored(interp, stored_datum(interp, row, index), number, value);
    case VARIABLE_MODAL:
        *value = modal_code(interp, row->which);
        return true;
    case VARIABLE_WORD:
        *value = modal_word(interp, row->which);
        return true;
    case VARIABLE_ALARM:
    case VARIABLE_ZERO:
        *value = 0;
        return true;
    case VARIABLE_TOOL_RADIUS:
        *value = as_variable(interp, interp->modes.tool_radius_mm, false);
        return true;
    case VARIABLE_ARGUMENT:
    case VARIABLE_ARGUMENT_GIVEN:
        *value = interp->modes.mode[GROUP_MODAL_CALL] == MODE_ON
                     ? interp->macro.modal_call.arguments[index]
                     : NAN;
        *value = row->kind == VARIABLE_ARGUMENT ? *value : !isnan(*value);
        return true;
    default:
        return get_position(interp, row->kind, interp->language->macro->axis_order[index], value);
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
        return set_stored(interp, stored_datum(interp, row, index), number, value);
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
