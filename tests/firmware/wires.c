#include "tests/firmware/wires.h"

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STEPS = 0x1F, FIRST_DIRECTION = 8, BSRR = 0x18, CCR1 = 0x34 };

void course_go(struct course *course, long to)
{
    long beyond = to - course->farthest;

    course->at = to;
    if (beyond * course->way > 0) {
        course->farthest = to;
    } else if (labs(beyond) > TURN_PULSES) {
        if (course->turn_count < TURNS_MAX)
            course->turns[course->turn_count++] = course->farthest;
        course->way = beyond > 0 ? 1 : -1;
        course->farthest = to;
    }
}

static unsigned after_write(unsigned levels, unsigned long bsrr)
{
    return (levels & ~(bsrr >> 16)) | (bsrr & 0xFFFF);
}

static void write_steps(struct wires *wires, unsigned long bsrr)
{
    unsigned before = wires->c, now = after_write(before, bsrr);

    if ((before ^ now) >> FIRST_DIRECTION && (before | now) & STEPS)
        wires->faults++;
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        struct course *course = &wires->axes[axis];

        if (now & ~before & 1U << axis) {
            course_go(course, course->at + (now >> (FIRST_DIRECTION + axis) & 1 ? -1 : 1));
            wires->faults += !(wires->a & PA_DRIVES_ON);
        }
    }
    wires->c = now;
}

/* GPIOA: unimplemented device write (size 4, offset 0x018, value 0x00000001) */
static void take_line(struct wires *wires, const char *line)
{
    const char *offset_text = strstr(line, "offset "), *value_text = strstr(line, "value ");

    if (!offset_text || !value_text)
        return;

    unsigned long offset = strtoul(offset_text + strlen("offset "), NULL, 16);
    unsigned long value = strtoul(value_text + strlen("value "), NULL, 16);

    if (strstr(line, "GPIOA:") && offset == BSRR)
        wires->ever_a |= wires->a = after_write(wires->a, value);
    if (strstr(line, "GPIOB:") && offset == BSRR)
        wires->ever_b |= wires->b = after_write(wires->b, value);
    if (strstr(line, "GPIOC:") && offset == BSRR)
        write_steps(wires, value);
    if (strstr(line, "timer[12]:") && offset == CCR1)
        wires->last_pwm = value;
    if (wires->last_pwm > wires->top_pwm)
        wires->top_pwm = wires->last_pwm;
}

void wires_read(struct wires *wires, const char *log)
{
    FILE *file = fopen(log, "r");
    char line[256];

    if (!file)
        err(2, "%s", log);
    memset(wires, 0, sizeof *wires);
    while (fgets(line, sizeof line, file))
        take_line(wires, line);
    fclose(file);
    remove(log);
}
