/* The two rows that show the machine's state on every page: the top bar and the lamps. */
#include "io/session.h"
#include "screens/clock.h"
#include "screens/files/dnc.h"
#include "screens/frame/frame.h"
#include "screens/readout.h"

#include <stdio.h>

struct chip {
    const char *text;
    enum style style;
};

static struct chip state_chip(const struct status *status, bool homed)
{
    static const struct chip by_run[] = {
        [RUN_IDLE] = {"READY", STYLE_BAR},
        [RUN_RUNNING] = {"RUN", STYLE_LIT_GREEN},
        [RUN_HOLDING] = {"HOLDING", STYLE_LIT_YELLOW},
        [RUN_HELD] = {"HOLD", STYLE_LIT_YELLOW},
        [RUN_PAUSED] = {"PAUSE", STYLE_LIT_YELLOW},
        [RUN_STOPPING] = {"STOPPING", STYLE_LIT_YELLOW},
    };

    if (status->emergency_stop)
        return (struct chip){"E-STOP", STYLE_LIT_RED};
    if (status->alarm_count > 0 && status->run != RUN_RUNNING)
        return (struct chip){"ALARM", STYLE_LIT_RED};
    if (status->activity == ACTIVITY_HOMING)
        return (struct chip){"HOMING", STYLE_LIT_GREEN};
    if (status->activity == ACTIVITY_RETURNING)
        return (struct chip){"RETURN", STYLE_LIT_GREEN};
    if (status->activity == ACTIVITY_SEARCHING)
        return (struct chip){"SEARCH", STYLE_LIT_GREEN};
    if (status->off_path)
        return (struct chip){"OFF PATH", STYLE_LIT_YELLOW};
    if (status->run == RUN_IDLE && !status->moving && !homed)
        return (struct chip){"UNHOMED", STYLE_LIT_YELLOW};
    if (status->run == RUN_IDLE && status->moving)
        return (struct chip){"MOVING", STYLE_LIT_GREEN};
    return status->run < COUNT_OF(by_run) ? by_run[status->run] : (struct chip){"?", STYLE_BAR};
}

static int chip_before(struct canvas *canvas, int end_x, int y, enum style style, const char *text)
{
    int width = canvas_text_width(text) + 2;

    canvas_print(canvas, end_x - width, y, width, style, " %s ", text);
    return end_x - width;
}

static void draw_right_side(const struct panel *panel, struct canvas *canvas, int y)
{
    struct tm local = clock_now(panel);
    char clock[16];

    strftime(clock, sizeof clock, "%H:%M", &local);
    int x = chip_before(canvas, canvas->width, y, STYLE_BAR, clock);
    if (session_link(panel->session)->simulated)
        x = chip_before(canvas, x, y, STYLE_LIT_MAGENTA, "SIMULATED");
    else
        x = chip_before(canvas, x, y, STYLE_LIT_YELLOW, "REAL MACHINE");
    if (data_flag(panel_data(panel), SETTING_BENCH))
        x = chip_before(canvas, x, y, STYLE_LIT_RED, "BENCH");
    if (status_latched(panel_status(panel), LATCH_WHEEL_PACED))
        x = chip_before(canvas, x, y, STYLE_LIT_YELLOW, "PACE");
    if (status_latched(panel_status(panel), LATCH_INTERRUPT))
        x = chip_before(canvas, x, y, STYLE_LIT_YELLOW, "INT");
    if (data_flag(panel_data(panel), SETTING_PARAMETER_SWITCH))
        chip_before(canvas, x, y, STYLE_BAR_KEY, "PARM SWT");
}

static void name_mode(const struct panel *panel, char text[READOUT_SIZE])
{
    const struct status *status = panel_status(panel);
    const char *name = status->mode < MODE_COUNT ? panel->layout->mode_names[status->mode] : "?";

    if (status->mode == MODE_WHEEL && status->hand_axis < AXIS_MAX)
        snprintf(text, READOUT_SIZE, " %s %c ", name,
                 data_axis_letter(panel_data(panel), (enum axis)status->hand_axis));
    else
        snprintf(text, READOUT_SIZE, " %-4s ", name);
}

void status_bar_draw(const struct panel *panel, struct canvas *canvas, int y)
{
    const struct status *status = panel_status(panel);
    struct chip state = state_chip(status, !(data_axes(panel_data(panel)) & ~status->referenced));
    bool in_cycle = status->run != RUN_IDLE;
    char program[READOUT_SIZE];
    char tool[READOUT_SIZE];
    char mode[READOUT_SIZE];

    name_mode(panel, mode);
    canvas_fill(canvas, (struct rect){0, y, canvas->width, 1}, STYLE_BAR, ' ');
    int x = canvas_print(canvas, 0, y, canvas->width, STYLE_SELECTED, "%s", mode);
    canvas_print(canvas, x, y, canvas->width, state.style, " %s ", state.text);
    readout_program(panel, in_cycle ? status->place.program : panel->program, program);
    if (dnc_is_on(panel))
        snprintf(program, sizeof program, "DNC");
    readout_tool(panel, tool);
    canvas_print(canvas, x + 11, y, canvas->width, STYLE_BAR_STRONG, "%s N%0*u  S%04.0f %s",
                 program, readout_digits(panel), (unsigned)status->sequence,
                 (double)status->spindle_rpm, tool);
    draw_right_side(panel, canvas, y);
}

static void draw_overrides(const struct status *status, struct canvas *canvas, int y)
{
    static const char *const names[][OVERRIDE_COUNT] = {{"F", "R", "S"},
                                                        {"FEED ", "RAPID ", "SPINDLE "}};
    int x = canvas->width;

    for (int i = OVERRIDE_COUNT - 1; i >= 0; i--) {
        unsigned percent = status->override[i];
        char text[8] = " F0 ";

        if (i != OVERRIDE_RAPID || percent != 0)
            snprintf(text, sizeof text, "%3u%%", percent);
        x = canvas_text_right(canvas, x - 1, y, percent == 100 ? STYLE_VALUE : STYLE_LIT_YELLOW,
                              text);
        x = canvas_text_right(canvas, x, y, STYLE_LABEL, names[canvas->width >= 96][i]);
    }
}

void status_lamps_draw(const struct panel *panel, struct canvas *canvas, int y)
{
    static const char *const names[] = {
        [LATCH_SINGLE_BLOCK] = "SINGLE", [LATCH_BLOCK_SKIP] = "SKIP",
        [LATCH_OPTIONAL_STOP] = "M01",   [LATCH_DRY_RUN] = "DRY",
        [LATCH_MACHINE_LOCK] = "LOCK",   [LATCH_MST_LOCK] = "MST",
        [LATCH_RAPID] = "RAPID",
    };
    const struct status *status = panel_status(panel);
    int x = 1;

    for (enum latch latch = 0; latch <= LATCH_RAPID; latch++)
        x = readout_lamp(canvas, x, y, names[latch], status_latched(status, latch),
                         STYLE_LIT_YELLOW);
    bool jog = status_latched(status, LATCH_SPINDLE_JOG);

    x = readout_lamp(canvas, x + 1, y, jog ? "JG+" : "FWD", status->spindle_direction > 0,
                     STYLE_LIT_GREEN);
    x = readout_lamp(canvas, x, y, jog ? "JG-" : "REV", status->spindle_direction < 0,
                     STYLE_LIT_GREEN);
    readout_lamp(canvas, x, y, "COOL", status->coolant, STYLE_LIT_GREEN);
    draw_overrides(status, canvas, y);
}
