#include "tests/language/driver.h"

#include "tests/support/settings.h"
#include "tests/support/test.h"

#include <string.h>

enum { CALLS_MAX = 2000, WAITS_MAX = 200 };

static struct driver the_driver;
static bool waiting;

static enum source_status read_text(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    struct program_set *set = context;
    struct source source = program_set_source(set);

    return source.read(source.context, program == PROGRAM_MDI ? set->programs[0].number : program,
                       offset, span);
}

struct driver *driver_power_on(const char *control, const char *settings)
{
    struct driver *driver = &the_driver;

    program_set_free(&driver->programs);
    memset(driver, 0, sizeof *driver);
    data_init(&driver->data, control_find(control));
    apply_settings(&driver->data, settings);
    driver->live.referenced = data_axes(&driver->data);
    interp_init(&driver->interp, &driver->data, (struct source){read_text, &driver->programs});
    return driver;
}

static void start(struct driver *driver, const char *text, bool mdi)
{
    program_set_free(&driver->programs);
    driver->programs = (struct program_set){0};
    CU_ASSERT_FATAL(program_set_add(&driver->programs, "test", text, strlen(text)));
    driver->alarm_code[0] = '\0';
    waiting = false;
    interp_start(&driver->interp,
                 (struct place){mdi ? PROGRAM_MDI : driver->programs.programs[0].number, 0, 1},
                 &driver->live);
}

void driver_start(struct driver *driver, const char *programs)
{
    start(driver, programs, false);
}

void driver_start_mdi(struct driver *driver, const char *blocks)
{
    start(driver, blocks, true);
}

static void do_op(struct driver *driver, const struct op *op)
{
    interp_reached(&driver->interp, &op->mark);
    if (op_is_move(op))
        driver->live.position =
            op->flags & OP_SKIPPABLE && driver->trips ? driver->trip_at : op->move.to;
}

enum interp_status driver_run_to_wait(struct driver *driver)
{
    struct op op;

    if (waiting)
        interp_idle(&driver->interp, &driver->live);
    for (int call = 0; call < CALLS_MAX; call++) {
        enum interp_status status = interp_next(&driver->interp, &op);

        waiting = status == INTERP_WAIT_IDLE;
        if (status == INTERP_ALARM)
            alarm_code(driver->data.control, interp_alarm(&driver->interp), driver->alarm_code);
        if (status == INTERP_OP)
            do_op(driver, &op);
        else if (status != INTERP_BUSY)
            return status;
    }
    return INTERP_BUSY;
}

enum interp_status driver_run(struct driver *driver)
{
    enum interp_status status = INTERP_WAIT_IDLE;

    for (int wait = 0; wait < WAITS_MAX && status == INTERP_WAIT_IDLE; wait++)
        status = driver_run_to_wait(driver);
    return status;
}

enum interp_status driver_run_program(struct driver *driver, const char *programs)
{
    driver_start(driver, programs);
    return driver_run(driver);
}

double driver_variable(const struct driver *driver, unsigned number)
{
    return data_get(&driver->data, (struct datum){DATUM_VARIABLE, 0, (uint16_t)number});
}

double driver_slide_mm(const struct driver *driver, enum axis axis)
{
    return mm_from_nm(driver->live.position.axis[axis]);
}
