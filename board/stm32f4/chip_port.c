#include "board/stm32f4/chip_port.h"

#include <string.h>

enum { EDGES_PER_DETENT = 4 };

void chip_port_init(struct port *port)
{
    port->timing.per_us = CORE_MHZ;
    port->wheel_edges = EDGES_PER_DETENT / 2; /* so that a wheel at rest is far from a count */
}

uint32_t port_now_ms(struct port *port)
{
    (void)port;
    return periods_now_ms();
}

void port_configure(struct port *port, const struct data *data)
{
    port->data = data;
    /* Loading may have taken so long that the timer's count wrapped unseen. */
    port->inputs.index_seen = false;
    port->inputs.lag_ms = PERIODS_LAG;
    pins_to_inputs(port->steady, data->control->kind, &port->inputs);
    port->period.relays = pins_of_relays(port->relays, data->control->kind);
}

void port_throw(struct port *port, signal_mask thrown)
{
    (void)port;
    (void)thrown;
}

/* A level counts once two samples in a row have it. */
static void read_switches(struct port *port, struct levels now)
{
    struct levels steady;

    for (int i = 0; i < GPIO_PORTS; i++) {
        unsigned unsure = now.port[i] ^ port->last.levels.port[i];

        steady.port[i] = (uint16_t)((now.port[i] & ~unsure) | (port->steady.port[i] & unsure));
    }
    if (port->data && memcmp(&steady, &port->steady, sizeof steady) != 0)
        pins_to_inputs(steady, port->data->control->kind, &port->inputs);
    port->steady = steady;
}

static uint32_t edges_between(uint16_t before, uint16_t after)
{
    return (uint32_t)(int16_t)(uint16_t)(after - before);
}

static void read_counts(struct port *port, struct counts now)
{
    struct machine_inputs *inputs = &port->inputs;

    inputs->spindle_count += edges_between(port->last.counts.spindle, now.spindle);
    if (now.has_index) {
        inputs->index_count = inputs->spindle_count - edges_between(now.index, now.spindle);
        inputs->index_seen = true;
    }
    port->wheel_edges += edges_between(port->last.counts.wheel, now.wheel);
    inputs->wheel_count = (uint16_t)(port->wheel_edges / EDGES_PER_DETENT);
}

void port_read_inputs(struct port *port, struct machine_inputs *inputs)
{
    struct sample sample = periods_sample();

    read_switches(port, sample.levels);
    read_counts(port, sample.counts);
    port->last = sample;
    *inputs = port->inputs;
    inputs->pulses_failed = sample.after_gap || port->pulses_dropped;
}

static uint32_t cycles_of(const struct data *data, enum setting us)
{
    return (uint32_t)((float)data_setting(data, (int)us) * CORE_MHZ + 0.5F);
}

void port_write_outputs(struct port *port, const struct machine_outputs *outputs)
{
    struct period *period = &port->period;

    if (port->data && period->train.slots <= 1) {
        port->timing.width = cycles_of(port->data, SETTING_STEP_WIDTH_US);
        port->timing.setup = cycles_of(port->data, SETTING_STEP_SETUP_US);
    }
    if (port->data && outputs->relays != port->relays)
        period->relays = pins_of_relays(outputs->relays, port->data->control->kind);
    port->relays = outputs->relays;
    port->pulses_dropped =
        !train_make(&port->maker, &port->timing, outputs->pulses, &period->train);
    period->pwm = (uint16_t)(outputs->spindle_level * PWM_FULL + 0.5F);
    periods_answer(period);
}

/* While a terminal loads the board anew, the slides keep their place and the chuck its part. */
void chip_port_idle(struct port *port)
{
    const signal_mask kept = SIGNAL_BIT(OUTPUT_DRIVES_ON) | SIGNAL_BIT(OUTPUT_CHUCK_CLAMP) |
                             SIGNAL_BIT(OUTPUT_CHUCK_OPEN);
    struct machine_inputs inputs;

    port_read_inputs(port, &inputs);
    port_write_outputs(port, &(struct machine_outputs){.relays = port->relays & kept});
}
