#include "core/cycle/common.h"

bool cycle_in_plane(struct interp *interp)
{
    return interp->modes.mode[GROUP_PLANE] == PLANE_ZX || fail(interp, FAULT_CYCLE_NEEDS_ZX);
}

uint32_t cycle_m_taking_p(const struct interp *interp)
{
    const struct block_tail *tail = &interp->tail;

    for (int i = 0; i < tail->m_count; i++)
        if (tail->m[i].action == M_CALL || (tail->has_label && tail->m[i].timing == M_LAST))
            return tail->m[i].number;
    return 0;
}

unsigned cycle_leg(const struct interp *interp)
{
    return interp->language->lathe.stop_each_leg ? OP_BLOCK_END : 0;
}

bool cycle_store(struct interp *interp, int address, enum setting setting, double value,
                 enum fault fault)
{
    if (!has(interp, address) || failed(interp))
        return !failed(interp);
    return data_set_setting(interp->data, setting, value) == DATA_OK ||
           fail_setting(interp, fault, address, setting);
}

nm_t cycle_length(struct interp *interp, int address)
{
    return interp->bare_lengths == BARE_IN_INCREMENTS && word_lacks_point(interp, address)
               ? word_increments(interp, address)
               : word_length(interp, address);
}

nm_t cycle_small_length(struct interp *interp, int address, enum fault fault)
{
    double limit_mm = interp->language->lathe.value_limit_mm;
    double whole_mm =
        fabs(word_value(interp, address)) * (interp->modes.modal.inch ? MM_PER_INCH : 1);

    if (limit_mm > 0 && whole_mm >= limit_mm && word_lacks_point(interp, address)) {
        if (interp->bare_lengths == BARE_IN_UNITS)
            return fail_word(interp, fault, address);
        if (!need_extended(interp, fault, address))
            return 0;
        interp->bare_lengths = BARE_IN_INCREMENTS;
    }
    return cycle_length(interp, address);
}

bool cycle_store_length(struct interp *interp, int address, enum setting setting, enum fault fault)
{
    return cycle_store(interp, address, setting,
                       mm_from_nm(cycle_small_length(interp, address, fault)), fault);
}

struct vec cycle_allowance(struct interp *interp)
{
    nm_t across = cycle_small_length(interp, 'U', FAULT_POINT_MISSING);
    nm_t along = cycle_small_length(interp, 'W', FAULT_POINT_MISSING);

    return (struct vec){mm_from_nm(along),
                        mm_from_nm(across / data_axis_scale(interp->data, AXIS_X))};
}

nm_t cycle_count(struct interp *interp, int address, enum fault fault)
{
    double count = word_value(interp, address);

    if (count <= 0 || count >= 1)
        return word_increments(interp, address);
    return need_extended(interp, fault, address) ? word_counted(interp, address) : 0;
}

struct point cycle_point(const struct interp *interp, struct vec at)
{
    struct point point = interp->here;

    vec_into_point(at, PLANE_ZX, &point);
    return point;
}

struct point cycle_along(const struct interp *interp, enum axis axis, nm_t to)
{
    struct point point = interp->here;

    point.axis[axis] = to;
    return point;
}

nm_t cycle_step_toward(nm_t from, nm_t goal, nm_t step)
{
    return !step || size_of(goal - from) <= step ? goal : from + sign_of(goal - from) * step;
}
