/* The present block's words as quantities, by the control's rules for numbers.
 * A word that breaks them raises an alarm and reads as 0. So does, quietly, a missing word. */
#ifndef CORE_INTERP_WORD_H
#define CORE_INTERP_WORD_H

#include "core/interp/fail.h"

static inline bool has(const struct interp *interp, int address)
{
    return block_has(&interp->block, address);
}

static inline bool has_any(const struct interp *interp, const char *letters)
{
    return (interp->block.given & block_address_bits(letters)) != 0;
}

static inline bool has_axis(const struct interp *interp)
{
    return (interp->block.given & interp->axes.bits) != 0;
}

static inline bool flag(const struct interp *interp, int setting)
{
    return data_flag(interp->data, setting);
}

static inline double setting(const struct interp *interp, int which)
{
    return data_setting(interp->data, which);
}

double word_value(const struct interp *interp, int address);
/* Typed without a point, and not zero. */
bool word_lacks_point(const struct interp *interp, int address);
/* A code, count or block number: not negative, and without a fraction. */
uint32_t word_whole(struct interp *interp, int address);
/* In the unit in force, to the least increment. */
nm_t word_length(struct interp *interp, int address);
/* The same for a word that goes with an axis: a diameter is halved; degrees are never inches. */
nm_t word_travel(struct interp *interp, int address, enum axis axis);
/* A word that counts least increments. Its fraction, if it has one, is dropped. */
nm_t word_increments(struct interp *interp, int address);
/* A word that is increments without a point, and mm or inches with one. */
nm_t word_counted(struct interp *interp, int address);
/* A time or an angle: whole units, or where a bare number counts increments, thousandths. */
double word_units(struct interp *interp, int address);
/* A feed or a lead, in mm. */
double word_rate(struct interp *interp, int address);

/* Moves `point` as the block's axis words say, and tells which axes they name. */
axis_mask word_target(struct interp *interp, struct point *point);

/* The same, with each word as a plain coordinate whatever the modes. */
axis_mask word_absolute(struct interp *interp, struct point *point);
/* For an axis that the block names. */
bool word_is_incremental(const struct interp *interp, enum axis axis);
axis_mask word_named_axes(const struct interp *interp);
/* The address by which the block names an axis, or 0. */
int word_axis_address(const struct interp *interp, enum axis axis);

void word_learn_axes(struct interp *interp);

#endif
