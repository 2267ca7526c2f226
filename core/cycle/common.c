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

bool cycle_store_length(struct interp *interp, int address, enum setting setting, enum fault fault)
{
    return cycle_store(interp, address, setting, mm_from_nm(word_length(interp, address)), fault);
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
