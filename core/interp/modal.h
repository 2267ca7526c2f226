/* What one block leaves in force for the next. */
#ifndef CORE_INTERP_MODAL_H
#define CORE_INTERP_MODAL_H

#include "core/base/units.h"

enum group {
    GROUP_MOTION,
    GROUP_PLANE,
    GROUP_DISTANCE,
    GROUP_SPEED_MODE,
    GROUP_FEED_MODE,
    GROUP_UNIT,
    GROUP_CUTTER,
    GROUP_LENGTH,
    GROUP_WORK,
    GROUP_CYCLE,
    GROUP_RETURN,
    GROUP_PATH_MODE,
    GROUP_POLAR,
    GROUP_SCALE,
    GROUP_MIRROR,
    GROUP_ROTATE,
    GROUP_ZONE,
    GROUP_MODAL_CALL,
    GROUP_COUNT,
    GROUP_ONCE = GROUP_COUNT, /* group 00: not modal */
};

#define CODE_NONE UINT16_MAX

/* The part of the modal state that a machine runs by and a panel shows. */
struct modal {
    uint16_t code[GROUP_COUNT]; /* in tenths (G54.1 is 541); CODE_NONE: no such group here */
    struct point origin;        /* machine position = work position + origin */
    struct point tool_shift;    /* the tool offset's share of `origin` */
    double feed;                /* mm/min, or mm/rev if `per_rev` */
    double spindle_rpm;         /* the S word, unless `constant_surface` */
    double surface_m_per_min;   /* the S word if `constant_surface` */
    double spindle_limit_rpm;   /* the ceiling under `constant_surface`; INFINITY if none */
    uint16_t tool;              /* the station or pocket of the last T */
    uint16_t offset_number;     /* a lathe's offset row; a mill's H */
    uint16_t radius_number;     /* a mill's D */
    uint32_t outputs;           /* macro outputs: bit n is #1100+n */
    uint32_t output_word;       /* #1133 */
    uint16_t life_tool;         /* the tool of a life group that is in use, from 1; or 0 */
    uint8_t extra_work;         /* the P of G54 P, or 0 */
    uint8_t surface_axis;       /* whose work coordinate is the radius under `constant_surface` */
    bool inch, per_rev, constant_surface;
};

#endif
