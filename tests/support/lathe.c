#include "tests/support/lathe.h"

#include "core/data/key.h"
#include "core/machine/diagnosis.h"
#include "tests/support/settings.h"
#include "tests/support/test.h"

#include <string.h>

enum { WORK_PER_TICK = 200, SETTLE_LIMIT_MS = 600000 };

static enum source_status read_text(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    struct lathe *lathe = context;
    struct source stored = program_set_source(&lathe->programs);

    if (lathe->text_withheld)
        return SOURCE_WAIT;
    if (program != PROGRAM_MDI && program != PROGRAM_RESTART)
        return stored.read(stored.context, program, offset, span);

    const char *text = program == PROGRAM_MDI ? lathe->mdi : lathe->restart;

    *span = (struct source_span){text + offset, (uint32_t)strlen(text) - offset};
    return SOURCE_READY;
}

void lathe_restart(struct lathe *lathe)
{
    machine_init(&lathe->machine, &lathe->data, (struct source){read_text, lathe},
                 lathe->look_ahead, COUNT_OF(lathe->look_ahead));
    machine_assume_referenced(&lathe->machine);
    iron_init(&lathe->iron, &lathe->data);
    lathe_press(lathe, COMMAND_MODE, MODE_AUTO, 0);
    lathe_wait(lathe, 1);
}

struct lathe *lathe_open(const char *settings, const char *programs)
{
    return lathe_open_as("c1000t", settings, programs);
}

struct lathe *lathe_open_as(const char *control, const char *settings, const char *programs)
{
    static struct lathe lathe;

    program_set_free(&lathe.programs);
    memset(&lathe, 0, sizeof lathe);
    lathe.mdi = lathe.restart = "";
    data_init(&lathe.data, control_find(control));
    apply_settings(&lathe.data, settings);
    if (*programs && !program_set_add(&lathe.programs, "test", programs, strlen(programs)))
        EXPECT_TEXT(lathe.programs.error, "");
    lathe_restart(&lathe);
    return &lathe;
}

static enum refusal command(struct lathe *lathe, struct command command)
{
    enum refusal refusal = machine_command(&lathe->machine, &command);

    machine_status(&lathe->machine, &lathe->status);
    return refusal;
}

enum refusal lathe_press(struct lathe *lathe, enum command_kind kind, int64_t first, int64_t second)
{
    return command(lathe, command_make(kind, first, second));
}

enum refusal lathe_start(struct lathe *lathe)
{
    struct place top = {lathe->programs.count ? lathe->programs.programs[0].number : PROGRAM_NONE,
                        0, 1};

    return command(
        lathe, command_start(lathe->status.cycle_end == END_SUSPENDED ? lathe->status.place : top));
}

enum refusal lathe_change(struct lathe *lathe, const char *key, double value)
{
    char message[KEY_MESSAGE_SIZE];
    struct key parsed = {0};

    CU_ASSERT(key_parse(lathe->data.control, key, &parsed, message));

    enum refusal refusal = machine_change(&lathe->machine, parsed.datum, value);

    machine_status(&lathe->machine, &lathe->status);
    return refusal;
}

static void tick(struct lathe *lathe)
{
    struct machine_inputs inputs = lathe->iron.inputs;

    for (int i = 0; i < WORK_PER_TICK && machine_work(&lathe->machine) == WORK_MORE; i++)
        continue;
    inputs.switches = (inputs.switches | lathe->stuck_on) & ~lathe->stuck_off;
    if (lathe->dead_encoder) {
        inputs.spindle_count = 0;
        inputs.index_seen = false;
    }
    inputs.lag_ms = lathe->lag_ms;
    machine_tick(&lathe->machine, &inputs, &lathe->outputs);

    memmove(lathe->lagging + 1, lathe->lagging, lathe->lag_ms * sizeof *lathe->lagging);
    lathe->lagging[0] = lathe->outputs;

    struct machine_outputs arriving = lathe->lagging[lathe->lag_ms];

    arriving.relays &= ~lathe->dead_relays;
    iron_tick(&lathe->iron, &arriving);
}

void lathe_wait(struct lathe *lathe, int ms)
{
    for (int i = 0; i < ms; i++)
        tick(lathe);
    machine_status(&lathe->machine, &lathe->status);
}

int lathe_settle(struct lathe *lathe)
{
    int ms = 0;

    for (; status_in_motion(&lathe->status) && ms < SETTLE_LIMIT_MS; ms++)
        lathe_wait(lathe, 1);
    CU_ASSERT(ms < SETTLE_LIMIT_MS);
    return ms;
}

int lathe_run(struct lathe *lathe)
{
    EXPECT_TEXT(refusal_text(lathe_start(lathe)), "");
    return lathe_settle(lathe);
}

int lathe_mdi(struct lathe *lathe, const char *blocks)
{
    lathe->mdi = blocks;
    lathe_press(lathe, COMMAND_MODE, MODE_MDI, 0);
    return lathe_run(lathe);
}

double lathe_x(const struct lathe *lathe)
{
    return 2 * mm_from_nm(lathe->status.machine.axis[AXIS_X]);
}

double lathe_z(const struct lathe *lathe)
{
    return mm_from_nm(lathe->status.machine.axis[AXIS_Z]);
}

const char *lathe_alarm(const struct lathe *lathe)
{
    return lathe->status.alarm_count ? lathe->status.alarms[0].code : "";
}

bool lathe_relay(const struct lathe *lathe, enum output output)
{
    return signal_on(lathe->outputs.relays, (int)output);
}

int64_t lathe_diagnosis(const struct lathe *lathe, char area, int number)
{
    int64_t value = 0;

    for (const struct logic *logic = lathe->data.control->logic; logic; logic = logic->next)
        for (const struct diagnosis_row *row = logic->diagnosis;
             row < logic->diagnosis + logic->diagnosis_count; row++)
            if (row->area == area && row->number == number)
                value += diagnosis_read(row, &lathe->status, &lathe->data) *
                         (row->bit == DIAGNOSIS_WHOLE ? 1 : 1 << row->bit);
    return value;
}
