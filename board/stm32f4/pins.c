#include "board/stm32f4/pins.h"

enum job {
    STEP,      /* of an axis; active high */
    DIRECTION, /* high for minus */
    RELAY,     /* high while its output is on */
    BREAKS,    /* a contact to ground that opens to give its inputs, as a broken wire then does */
    MAKES,     /* a contact to ground that closes to give them */
    UNIT_IN,   /* a timer's or the serial port's */
    UNIT_OUT,
};

struct pin {
    uint8_t port, number, job;
    uint8_t which; /* the axis, or a unit's alternate function */
    signal_mask lathe, mill;
};

/* The turret's sensors are no enum input: they borrow the bits above those. */
enum { STATIONS = 4, STATION_1 = 64 - STATIONS };
_Static_assert((int)INPUT_BLOCK_SKIP < (int)STATION_1, "");

#define IN(name) SIGNAL_BIT(INPUT_##name)
#define OUT(name) SIGNAL_BIT(OUTPUT_##name)
#define DOG(axis) SIGNAL_BIT(INPUT_DOG + AXIS_##axis)
#define STATION(n) SIGNAL_BIT(STATION_1 - 1 + (n))
#define EVERY_AXIS(name) ((SIGNAL_BIT(AXIS_MAX) - 1) << INPUT_##name)
#define BOTH(signals) signals, signals

/* Pins that both 64-pin chips have. PA15, PB3 and PB4 belong to the debugger until pins_start(),
 * and a Nucleo has its button on PC13, so none of them is an output. */
/* clang-format off */
static const struct pin pins[] = {
    {PC,  0, STEP,      AXIS_X, 0, 0},
    {PC,  1, STEP,      AXIS_Y, 0, 0},
    {PC,  2, STEP,      AXIS_Z, 0, 0},
    {PC,  3, STEP,      AXIS_4, 0, 0},
    {PC,  4, STEP,      AXIS_5, 0, 0},
    {PC,  8, DIRECTION, AXIS_X, 0, 0},
    {PC,  9, DIRECTION, AXIS_Y, 0, 0},
    {PC, 10, DIRECTION, AXIS_Z, 0, 0},
    {PC, 11, DIRECTION, AXIS_4, 0, 0},
    {PC, 12, DIRECTION, AXIS_5, 0, 0},

    {PA,  2, UNIT_OUT, 7, 0, 0}, /* USART2 TX */
    {PA,  3, UNIT_IN,  7, 0, 0}, /* USART2 RX */
    {PA,  8, UNIT_IN,  1, 0, 0}, /* TIM1 CH1: spindle encoder A */
    {PA,  9, UNIT_IN,  1, 0, 0}, /* TIM1 CH2: B */
    {PA, 10, UNIT_IN,  1, 0, 0}, /* TIM1 CH3: index */
    {PC,  6, UNIT_IN,  3, 0, 0}, /* TIM8 CH1: handwheel A */
    {PC,  7, UNIT_IN,  3, 0, 0}, /* TIM8 CH2: B */
    {PB, 14, UNIT_OUT, 9, 0, 0}, /* TIM12 CH1: spindle speed */

    {PA,  5, RELAY, 0, BOTH(OUT(DRIVES_ON))},
    {PA,  6, RELAY, 0, BOTH(OUT(SPINDLE_FORWARD))},
    {PA,  7, RELAY, 0, BOTH(OUT(SPINDLE_REVERSE))},
    {PB,  0, RELAY, 0, BOTH(OUT(COOLANT))},
    {PB,  1, RELAY, 0, BOTH(OUT(LUBE))},
    {PB,  2, RELAY, 0, BOTH(OUT(SPINDLE_BRAKE))},
    {PB, 10, RELAY, 0, OUT(TURRET_INDEX), OUT(TOOL_CHANGE)},
    {PB, 12, RELAY, 0, OUT(TURRET_LOCK),  OUT(SPINDLE_ORIENT)},
    {PB, 13, RELAY, 0, OUT(CHUCK_CLAMP),  OUT(AIR)},
    {PB, 15, RELAY, 0, OUT(CHUCK_OPEN),   OUT(TOOL_RELEASE)},

    {PA,  0, BREAKS, 0, BOTH(IN(EMERGENCY_STOP))},
    {PA,  1, BREAKS, 0, BOTH(EVERY_AXIS(LIMIT_PLUS))},
    {PA,  4, BREAKS, 0, BOTH(EVERY_AXIS(LIMIT_MINUS))},
    {PA, 11, BREAKS, 0, BOTH(EVERY_AXIS(DRIVE_ALARM))},
    {PA, 12, BREAKS, 0, BOTH(IN(SPINDLE_FAULT))},
    {PA, 15, BREAKS, 0, BOTH(IN(HOLD))},
    {PB,  3, BREAKS, 0, BOTH(IN(SKIP))},
    {PB,  4, BREAKS, 0, BOTH(DOG(X))},
    {PB,  5, BREAKS, 0, BOTH(DOG(Z))},
    {PC,  5, BREAKS, 0, IN(DOOR_OPEN), DOG(Y)},
    {PD,  2, MAKES,  0, BOTH(IN(START))},
    {PB,  6, MAKES,  0, STATION(1), IN(TOOL_CHANGED)},
    {PB,  7, MAKES,  0, STATION(2), IN(SPINDLE_AT_SPEED)},
    {PB,  8, MAKES,  0, STATION(3), DOG(4)},
    {PB,  9, MAKES,  0, STATION(4), DOG(5)},
    {PC, 13, MAKES,  0, IN(TURRET_LOCKED), IN(SPINDLE_ORIENTED)},
};
/* clang-format on */

#define EACH_PIN(pin) for (const struct pin *pin = pins; pin < pins + COUNT_OF(pins); pin++)

static bool is_output(const struct pin *pin)
{
    return pin->job <= RELAY || pin->job == UNIT_OUT;
}

static void set_field(volatile uint32_t *fields, unsigned width, unsigned index, uint32_t value)
{
    *fields = (*fields & ~((BIT(width) - 1) << index * width)) | value << index * width;
}

void pins_make_safe(void)
{
    EACH_PIN (pin) {
        if (is_output(pin)) {
            GPIO[pin->port].bsrr = GPIO_BSRR(0, BIT(pin->number));
            set_field(&GPIO[pin->port].moder, 2, pin->number, GPIO_OUTPUT);
        }
    }
}

void pins_start(void)
{
    pins_make_safe();
    EACH_PIN (pin) {
        volatile struct gpio *gpio = &GPIO[pin->port];

        set_field(&gpio->ospeedr, 2, pin->number, GPIO_MEDIUM_SPEED);
        set_field(&gpio->pupdr, 2, pin->number, is_output(pin) ? GPIO_PULL_DOWN : GPIO_PULL_UP);
        if (pin->job >= UNIT_IN) {
            set_field(&gpio->afr[pin->number / 8], 4, pin->number % 8, pin->which);
            set_field(&gpio->moder, 2, pin->number, GPIO_ALTERNATE);
        } else if (!is_output(pin)) {
            set_field(&gpio->moder, 2, pin->number, GPIO_INPUT);
        }
    }
}

static uint16_t bits_of_axes(enum job job, axis_mask axes)
{
    uint16_t bits = 0;

    EACH_PIN (pin)
        if (pin->job == job && axes & AXIS_BIT(pin->which))
            bits |= (uint16_t)BIT(pin->number);
    return bits;
}

uint16_t pins_step(axis_mask axes)
{
    return bits_of_axes(STEP, axes);
}

uint16_t pins_direction(axis_mask axes)
{
    return bits_of_axes(DIRECTION, axes);
}

struct levels pins_read(void)
{
    struct levels levels;

    for (int port = 0; port < GPIO_PORTS; port++)
        levels.port[port] = (uint16_t)GPIO[port].idr;
    return levels;
}

static signal_mask signals_of(const struct pin *pin, enum machine_kind kind)
{
    return kind == MACHINE_LATHE ? pin->lathe : pin->mill;
}

void pins_to_inputs(struct levels levels, enum machine_kind kind, struct machine_inputs *inputs)
{
    signal_mask on = 0;

    EACH_PIN (pin)
        if (pin->job == (levels.port[pin->port] & BIT(pin->number) ? BREAKS : MAKES))
            on |= signals_of(pin, kind);
    inputs->switches = on & (STATION(1) - 1);
    /* Two sensors at once tell nothing. */
    inputs->station = 0;
    for (int station = 1; station <= STATIONS; station++)
        if (on - inputs->switches == STATION(station))
            inputs->station = (uint8_t)station;
}

struct levels pins_of_relays(signal_mask relays, enum machine_kind kind)
{
    struct levels levels = {{0}};

    EACH_PIN (pin)
        if (pin->job == RELAY && relays & signals_of(pin, kind))
            levels.port[pin->port] |= (uint16_t)BIT(pin->number);
    return levels;
}

void pins_change(struct levels from, struct levels to)
{
    for (int port = 0; port < GPIO_PORTS; port++)
        if (from.port[port] != to.port[port])
            GPIO[port].bsrr = GPIO_BSRR(to.port[port], from.port[port] & ~to.port[port]);
}
