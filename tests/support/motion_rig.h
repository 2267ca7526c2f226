/* Ticks the motion stages beside a spindle, and keeps the peaks of what the slides are told. */
#ifndef TESTS_SUPPORT_MOTION_RIG_H
#define TESTS_SUPPORT_MOTION_RIG_H

#include "core/motion/motion.h"

enum { RIG_BLOCKS = 256 };

struct rig {
    struct data data;
    struct motion motion;
    struct motion_block blocks[RIG_BLOCKS];
    double spindle_turns, spindle_rpm;
    long ticks;
    int64_t pulses[AXIS_MAX];
    nm_t last[3][AXIS_MAX];   /* position, and its first and second difference */
    double peak[3][AXIS_MAX]; /* speed, acceleration and jerk, in mm and seconds */
};

/* A factory lathe. There is one rig, and each call starts it anew. */
struct rig *rig_lathe(void);
/* The same limits on every axis, through swarf's own settings. */
struct rig *rig_with_limits(double mm_per_min, double accel, double jerk, double tolerance);
void rig_set(struct rig *rig, int setting, double value);

void rig_tick(struct rig *rig);
void rig_wait(struct rig *rig, int ticks);
/* Ticks until there is room. */
void rig_push(struct rig *rig, struct op op);
/* Ticks while the state is MOTION_RUNNING, and returns how often. */
long rig_settle(struct rig *rig);
double rig_mm(const struct rig *rig, enum axis axis);

/* Asserts that no axis has ever passed its speed, acceleration or jerk. */
void rig_expect_limits_held(const struct rig *rig);
void rig_expect_at(const struct rig *rig, double x, double y, double z);

/* A move that ends its block. */
struct op rig_move(enum op_kind kind, double x, double y, double z, double feed, unsigned flags);

#endif
