/* The handwheel: it moves an axis in its own mode, and may pace a program. */
#include "core/machine/parts.h"

/* The pace follows the credit in a few steps, since each change of it makes the planner work. With
 * these figures a program is told to stop 150 ms after the last detent. */
enum { CREDIT_MAX_MS = 50, PACE_STEPS = 10 };

static bool paces(const struct machine *machine)
{
    return machine_latched(machine, LATCH_WHEEL_PACED) && !mode_is_hand(machine->mode);
}

static float detent_ms(const struct machine *machine)
{
    return machine->hand.increment == 1 ? 2.0F : machine->hand.increment == 10 ? 10.0F : 40.0F;
}

static float pace(const struct wheel *wheel)
{
    return ceilf(wheel->credit_ms * PACE_STEPS / CREDIT_MAX_MS) / PACE_STEPS;
}

static enum refusal turn(struct machine *machine, int detents, bool all)
{
    struct wheel *wheel = &machine->wheel;
    enum axis axis = machine->hand.axis;

    if (paces(machine)) {
        wheel->credit_ms =
            lesser(wheel->credit_ms + fabsf((float)detents) * detent_ms(machine), CREDIT_MAX_MS);
        return REFUSAL_NONE;
    }
    if (machine->mode != MODE_WHEEL)
        return REFUSAL_NEEDS_WHEEL_MODE;
    if (data_flag(machine->data, SETTING_WHEEL_REVERSED + (int)axis))
        detents = -detents;
    return hand_steps(machine, axis, detents, all);
}

/* A key that repeats would pile up detents that nobody counted. */
enum refusal wheel_turn(struct machine *machine, int detents)
{
    return turn(machine, detents, false);
}

void wheel_tick(struct machine *machine)
{
    struct wheel *wheel = &machine->wheel;
    uint16_t count = machine->ladder.wiring.inputs.wheel_count;
    int detents = (int16_t)(uint16_t)(count - wheel->count);

    if (wheel->credit_ms > 0)
        wheel->credit_ms = greater(wheel->credit_ms - pace(wheel), 0);
    if (detents && wheel->counted && !data_flag(machine->data, SETTING_BENCH))
        turn(machine, detents, data_flag(machine->data, SETTING_WHEEL_KEEPS_DETENTS));
    wheel->count = count;
    wheel->counted = true;
}

void wheel_pace(const struct machine *machine, struct rates *rates)
{
    if (!machine_latched(machine, LATCH_WHEEL_PACED))
        return;

    /* The last step lasts while the slides stop, so that rapids do not jump to F0. */
    float share = greater(pace(&machine->wheel), 1.0F / PACE_STEPS);

    rates->waiting = machine->wheel.credit_ms <= 0;
    rates->feed_override *= share;
    rates->rapid_override *= share;
    rates->dry_mm_per_min *= share;
}
