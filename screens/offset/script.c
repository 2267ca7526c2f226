#include "screens/offset/script.h"

#include "core/macro/system.h"
#include "core/macro/watch.h"
#include "io/session.h"
#include "screens/readout.h"
#include "screens/widgets/table.h"

#include <stdarg.h>
#include <stdio.h>

#define TRAVEL_MM_PER_MIN 1000.0
#define SEARCH_MM_PER_MIN 300.0
#define TOUCH_MM_PER_MIN 60.0
#define BACK_OFF_MM 0.5
#define ARRIVED_MM 0.01

enum { LINE_SIZE = 200, FAILURE_BLOCKS = 900, END_BLOCK = 999, FIRST_HIT = 5 };

void script_line(struct script *script, const char *format, ...)
{
    char line[LINE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(line, sizeof line, format, arguments);
    va_end(arguments);
    if (script->length < SCRIPT_SIZE)
        script->length += (size_t)snprintf(script->text + script->length,
                                           SCRIPT_SIZE - script->length, "%s\n", line);
}

void script_fail_if(struct script *script, enum script_failure failure, const char *format, ...)
{
    char condition[LINE_SIZE];
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(condition, sizeof condition, format, arguments);
    va_end(arguments);
    script_line(script, "IF [%s] GOTO %d", condition, FAILURE_BLOCKS + (int)failure);
}

double script_length(const struct script *script, double mm)
{
    return mm / script->unit_mm;
}

unsigned script_variable(const struct script *script, struct datum datum)
{
    const struct data *data = panel_data(script->panel);
    struct watch_item item;

    for (unsigned place = 0; watch_nth(data, place, &item); place++) {
        if (!item.row || (item.row->kind != VARIABLE_OFFSET && item.row->kind != VARIABLE_WORK))
            continue;
        struct datum its = system_variable_datum(data->control->language->macro, item.row,
                                                 item.number - item.row->first);
        if (its.kind == datum.kind && its.field == datum.field && its.number == datum.number)
            return item.number;
    }
    return 0;
}

static unsigned skip_variable(const struct script *script, enum axis axis)
{
    struct watch_item item;

    for (unsigned place = 0; watch_nth(panel_data(script->panel), place, &item); place++)
        if (item.row && item.row->kind == VARIABLE_SKIP)
            return item.number + axis;
    return 0;
}

static bool code_is(const struct modal *modal, enum group group, unsigned code)
{
    return modal->code[group] == CODE_NONE || modal->code[group] == code * 10;
}

/* A length offset that is asked for but not yet in force would join the first move along Z. */
static bool length_is_settled(const struct panel *panel)
{
    const struct modal *modal = &panel_status(panel)->modal;
    struct datum length = {DATUM_OFFSET, OFFSET_LENGTH, modal->offset_number};
    struct datum wear = {DATUM_OFFSET, OFFSET_LENGTH + OFFSET_WEAR, modal->offset_number};
    double asked_mm = code_is(modal, GROUP_LENGTH, 49) || !modal->offset_number
                          ? 0
                          : data_get(panel_data(panel), length) + data_get(panel_data(panel), wear);

    return !modal->tool_shift.axis[AXIS_X] && !modal->tool_shift.axis[AXIS_Y] &&
           modal->tool_shift.axis[AXIS_Z] ==
               nm_from_mm(code_is(modal, GROUP_LENGTH, 44) ? -asked_mm : asked_mm);
}

static const char *unfit_state(const struct panel *panel)
{
    static const struct {
        enum group group;
        unsigned code;
    } plain[] = {{GROUP_CUTTER, 40}, {GROUP_CYCLE, 80},  {GROUP_POLAR, 15},
                 {GROUP_SCALE, 50},  {GROUP_ROTATE, 69}, {GROUP_MODAL_CALL, 67}};
    const struct status *status = panel_status(panel);

    for (size_t i = 0; i < COUNT_OF(plain); i++)
        if (!code_is(&status->modal, plain[i].group, plain[i].code))
            return "cancel compensation, cycles, G16, G51, G66 and G68 first";
    if (!length_is_settled(panel))
        return "a length offset is waiting to act: give G49 or move Z first";
    if (status_latched(status, LATCH_DRY_RUN))
        return "turn DRY off first";
    return NULL;
}

bool script_begin(struct script *script, struct panel *panel)
{
    const char *trouble = unfit_state(panel);

    if (!table_position_is_true(panel))
        return false;
    if (trouble) {
        panel_refuse(panel, "Nothing is measured: %s", trouble);
        return false;
    }
    *script = (struct script){.panel = panel, .unit_mm = readout_unit_mm(panel, AXIS_X)};
    for (enum axis axis = AXIS_X; axis <= AXIS_Z; axis++)
        script->at[axis] = mm_from_nm(panel_status(panel)->absolute.axis[axis]);
    script_line(script, "G90 G94");
    return true;
}

/* The skip position counts the length offset in, and a programmed Z does not. */
static void note_hit(struct script *script)
{
    const struct point *shift = &panel_status(script->panel)->modal.tool_shift;

    for (enum axis axis = AXIS_X; axis <= AXIS_Z; axis++)
        script_line(script, "#%d=#%u-[%.4f]", SCRIPT_HIT_X + (int)axis, skip_variable(script, axis),
                    script_length(script, mm_from_nm(shift->axis[axis])));
}

static void expect_arrival(struct script *script, enum axis axis)
{
    script_fail_if(script, SCRIPT_BLOCKED, "ABS[#%d-[%.4f]] GT %.4f", SCRIPT_HIT_X + (int)axis,
                   script_length(script, script->at[axis]), script_length(script, ARRIVED_MM));
}

void script_to(struct script *script, double x, double y)
{
    script->at[AXIS_X] = x;
    script->at[AXIS_Y] = y;
    script_line(script, "G31 X%.4f Y%.4f F%.2f", script_length(script, x), script_length(script, y),
                script_length(script, TRAVEL_MM_PER_MIN));
    note_hit(script);
    expect_arrival(script, AXIS_X);
    expect_arrival(script, AXIS_Y);
}

void script_to_level(struct script *script)
{
    script_line(script, "G31 Z#%d F%.2f", SCRIPT_LEVEL, script_length(script, TRAVEL_MM_PER_MIN));
    note_hit(script);
    script_fail_if(script, SCRIPT_BLOCKED, "ABS[#%d-#%d] GT %.4f", SCRIPT_HIT_Z, SCRIPT_LEVEL,
                   script_length(script, ARRIVED_MM));
}

void script_to_z(struct script *script, double z)
{
    script->at[AXIS_Z] = z;
    script_line(script, "#%d=%.4f", SCRIPT_LEVEL, script_length(script, z));
    script_to_level(script);
}

/* A move to the first touch plus `along_mm` along `way`. */
static void move_by_hit(struct script *script, const char *code, const double way[],
                        double along_mm, double mm_per_min)
{
    double along = script_length(script, along_mm);
    double feed = script_length(script, mm_per_min);

    if (way[AXIS_Z] != 0)
        script_line(script, "%s Z[#%d+[%.4f]] F%.2f", code, FIRST_HIT + AXIS_Z, along * way[AXIS_Z],
                    feed);
    else
        script_line(script, "%s X[#%d+[%.4f]] Y[#%d+[%.4f]] F%.2f", code, FIRST_HIT + AXIS_X,
                    along * way[AXIS_X], FIRST_HIT + AXIS_Y, along * way[AXIS_Y], feed);
}

/* The search must have stopped short of its end, and the slow touch must come where it did. A
 * probe that stays tripped fails the second test. */
static void touch_again(struct script *script, const double end[], const double way[])
{
    enum axis axis = way[AXIS_Z] != 0                        ? AXIS_Z
                     : fabs(way[AXIS_X]) > fabs(way[AXIS_Y]) ? AXIS_X
                                                             : AXIS_Y;

    note_hit(script);
    script_fail_if(script, SCRIPT_MISSED, "ABS[#%d-[%.4f]] LT %.4f", SCRIPT_HIT_X + (int)axis,
                   script_length(script, end[axis]), script_length(script, ARRIVED_MM));
    for (int i = AXIS_X; i <= AXIS_Z; i++)
        script_line(script, "#%d=#%d", FIRST_HIT + i, SCRIPT_HIT_X + i);
    move_by_hit(script, "G01", way, -BACK_OFF_MM, TRAVEL_MM_PER_MIN);
    move_by_hit(script, "G31", way, BACK_OFF_MM, TOUCH_MM_PER_MIN);
    note_hit(script);
    script_fail_if(script, SCRIPT_MISSED, "ABS[#%d-#%d] GT %.4f", SCRIPT_HIT_X + (int)axis,
                   FIRST_HIT + (int)axis, script_length(script, BACK_OFF_MM / 2));
}

void script_touch(struct script *script, double x, double y)
{
    const double *from = script->at;
    double span = hypot(x - from[AXIS_X], y - from[AXIS_Y]);

    script_line(script, "G31 X%.4f Y%.4f F%.2f", script_length(script, x), script_length(script, y),
                script_length(script, SEARCH_MM_PER_MIN));
    touch_again(script, (double[]){x, y, 0},
                (double[]){(x - from[AXIS_X]) / span, (y - from[AXIS_Y]) / span, 0});
    script_line(script, "G01 X%.4f Y%.4f F%.2f", script_length(script, from[AXIS_X]),
                script_length(script, from[AXIS_Y]), script_length(script, TRAVEL_MM_PER_MIN));
}

void script_touch_z(struct script *script, double z)
{
    script_line(script, "G31 Z%.4f F%.2f", script_length(script, z),
                script_length(script, SEARCH_MM_PER_MIN));
    touch_again(script, (double[]){0, 0, z}, (double[]){0, 0, -1});
    script_line(script, "G01 Z%.4f F%.2f", script_length(script, script->at[AXIS_Z]),
                script_length(script, TRAVEL_MM_PER_MIN));
}

bool script_hand_over(struct script *script, struct place *start)
{
    struct session *session = panel_session(script->panel);

    script_line(script, "GOTO %d", END_BLOCK);
    for (int failure = SCRIPT_BLOCKED; failure <= SCRIPT_OUT_OF_TOLERANCE; failure++)
        script_line(script, "N%d #3000=%d", FAILURE_BLOCKS + failure, failure);
    script_line(script, "N%d M30", END_BLOCK);
    if (script->length >= SCRIPT_SIZE) {
        panel_refuse(script->panel, "The measuring program is too long");
        return false;
    }
    if (!session_give_text(session, PROGRAM_PROBE, script->text, script->length)) {
        panel_refuse(script->panel, "%s", session_error(session));
        return false;
    }
    *start = (struct place){PROGRAM_PROBE, 0, 1};
    return true;
}
