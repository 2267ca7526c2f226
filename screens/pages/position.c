/* POS: where the tool is. */
#include "core/machine/status.h"
#include "screens/clock.h"
#include "screens/files/dnc.h"
#include "screens/layout.h"
#include "screens/pages/pages.h"
#include "screens/program/pages.h"
#include "screens/widgets/speedometer.h"
#include "screens/widgets/word.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { FACT_COUNT = 9, SIDE_WIDTH = 28, PRESET_MAX = 99999 };

enum timer { TIMER_CYCLE, TIMER_POWER_ON, TIMER_CLOCK, TIMER_COUNT };

struct position_memory {
    enum timer timer;
    struct speedometer speeds;
    bool after_cancel; /* the manual's CANCEL+N and CANCEL+M are typed one after the other */
    enum axis to_home; /* that a question is about */
    char hint[160];
};

struct fact {
    const char *label;
    char value[READOUT_SIZE];
};

static void write_time(char text[READOUT_SIZE], unsigned seconds)
{
    snprintf(text, READOUT_SIZE, "%u:%02u:%02u", seconds / 3600, seconds / 60 % 60, seconds % 60);
}

static void gather_timer(const struct panel *panel, struct fact *fact)
{
    static const char *const labels[TIMER_COUNT] = {"CYCLE", "POWER ON", "CLOCK"};
    const struct position_memory *position = panel_memory_of(panel, &position_large_page);
    unsigned seconds = (unsigned)(panel_status(panel)->cycle_ms / 1000);
    struct tm now = clock_now(panel);

    fact->label = labels[position->timer];
    if (position->timer == TIMER_CYCLE)
        snprintf(fact->value, READOUT_SIZE, "%u:%02u", seconds / 60, seconds % 60);
    else if (position->timer == TIMER_POWER_ON)
        write_time(fact->value, (unsigned)(panel_status(panel)->clock_ms / 1000));
    else
        strftime(fact->value, READOUT_SIZE, "%H:%M:%S", &now);
}

static void gather_facts(const struct panel *panel, struct fact facts[FACT_COUNT])
{
    const struct status *status = panel_status(panel);
    const struct modal *modal = &status->modal;
    bool is_mill = panel_data(panel)->control->kind == MACHINE_MILL;
    bool jogging = status->mode == MODE_JOG;
    bool stepping = status->mode == MODE_STEP || status->mode == MODE_WHEEL;

    facts[0].label = stepping ? "STEP" : jogging ? "JOG F" : "PRG F";
    if (stepping)
        readout_step(panel, status->increment, facts[0].value);
    else if (jogging)
        readout_rate(panel, status->jog_mm_per_min, facts[0].value);
    else
        readout_feed(panel, facts[0].value);
    facts[1].label = "ACT F";
    readout_rate(panel, status->feed_mm_per_min, facts[1].value);
    facts[2].label = "G CODE";
    snprintf(facts[2].value, READOUT_SIZE, "G%02d G%02d G%02d", modal->code[GROUP_MOTION] / 10,
             modal->code[is_mill ? GROUP_DISTANCE : GROUP_FEED_MODE] / 10,
             modal->code[GROUP_WORK] / 10);
    facts[3].label = "PRG S";
    readout_speed(panel, facts[3].value);
    facts[4].label = "ACT S";
    snprintf(facts[4].value, READOUT_SIZE, "%.0f r/min", (double)status->spindle_rpm);
    facts[5].label = "TOOL";
    readout_tool(panel, facts[5].value);
    if (is_mill)
        snprintf(facts[5].value, READOUT_SIZE, "T%02u H%02u D%02u", status->tool,
                 modal->offset_number, modal->radius_number);
    facts[6].label = "PART CNT";
    snprintf(facts[6].value, READOUT_SIZE, "%u", (unsigned)status->parts);
    facts[7].label = "CUT TIME";
    write_time(facts[7].value, status->cut_seconds);
    gather_timer(panel, &facts[8]);
}

static void draw_facts(const struct panel *panel, struct canvas *canvas, struct rect inside,
                       int columns)
{
    struct fact facts[FACT_COUNT];
    int rows = FACT_COUNT / columns;
    int step = (inside.width + 4) / columns;

    gather_facts(panel, facts);
    for (int i = 0; i < FACT_COUNT; i++) {
        struct rect column = {inside.x + i / rows * step, inside.y,
                              step < SIDE_WIDTH ? step - 4 : SIDE_WIDTH - 4, inside.height};
        readout_fact(canvas, column, i % rows, facts[i].label, facts[i].value);
    }
}

/* On a frame: the lamps that have no room among those under every page. */
static void draw_lamps(const struct panel *panel, struct canvas *canvas, int x, int y)
{
    const struct status *status = panel_status(panel);
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    x = canvas_put(canvas, x, y, STYLE_TEXT, ' ');
    for (int i = 0; i < count; i++) {
        char name[] = "? ZERO";
        name[0] = readout_letter(panel, READOUT_MACHINE, axes[i]);
        x = readout_lamp(canvas, x, y, name, status->at_reference & AXIS_BIT(axes[i]),
                         STYLE_LIT_GREEN);
    }
    if (panel_data(panel)->control->kind == MACHINE_LATHE) {
        x = readout_lamp(canvas, x, y, "CHUCK", status->chuck_clamped, STYLE_LIT_GREEN);
        x = readout_lamp(canvas, x, y, "TAILSTOCK", status->tailstock_forward, STYLE_LIT_GREEN);
    } else {
        x = readout_lamp(canvas, x, y, "ORIENT", signal_on(status->inputs, INPUT_SPINDLE_ORIENTED),
                         STYLE_LIT_GREEN);
        x = readout_lamp(canvas, x, y, "AIR", signal_on(status->outputs, OUTPUT_AIR),
                         STYLE_LIT_GREEN);
    }
    readout_lamp(canvas, x, y, "LUBE", status->lube, STYLE_LIT_GREEN);
}

static void draw_large(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct rect top = {area.x, area.y, area.width, area.height - 5};
    struct rect bottom = {area.x, area.y + top.height, area.width, 5};

    (void)memory;
    readout_titled(panel, canvas, top, (enum readout)panel_argument(panel), panel_title(panel));
    draw_facts(panel, canvas, canvas_box(canvas, bottom, NULL), 3);
    draw_lamps(panel, canvas, bottom.x + 1, bottom.y);
}

/* Takes the right side of `*area` for the modal state and the counters. */
static void draw_side(struct panel *panel, struct canvas *canvas, struct rect *area,
                      bool with_modal)
{
    area->width -= SIDE_WIDTH;
    struct rect facts = {area->x + area->width, area->y, SIDE_WIDTH, FACT_COUNT + 2};
    struct rect modal = {facts.x, area->y + facts.height, SIDE_WIDTH, area->height - facts.height};

    draw_facts(panel, canvas, canvas_box(canvas, facts, panel_title(panel)), 1);
    if (with_modal)
        readout_modal(panel, canvas, canvas_box(canvas, modal, "MODAL INFO"));
    else
        readout_box(panel, canvas, modal, READOUT_MACHINE);
}

static void draw_pair(struct panel *panel, struct canvas *canvas, struct rect area,
                      enum readout left, enum readout right)
{
    int half = area.width / 2;

    readout_box(panel, canvas, (struct rect){area.x, area.y, half, area.height}, left);
    readout_box(panel, canvas, (struct rect){area.x + half, area.y, area.width - half, area.height},
                right);
}

static void draw_all(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    draw_side(panel, canvas, &area, true);
    if (panel_argument(panel) == ALL_WITH_SPEEDS) {
        area.height -= SPEEDOMETER_HEIGHT;
        speedometer_draw(
            panel, &((struct position_memory *)memory)->speeds, canvas,
            (struct rect){area.x, area.y + area.height, area.width, SPEEDOMETER_HEIGHT});
    }
    int half = area.height / 2;
    draw_pair(panel, canvas, (struct rect){area.x, area.y, area.width, half}, READOUT_RELATIVE,
              READOUT_ABSOLUTE);
    draw_pair(panel, canvas, (struct rect){area.x, area.y + half, area.width, area.height - half},
              READOUT_MACHINE, READOUT_TO_GO);
}

static void draw_program(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    enum axis axes[AXIS_MAX];
    int top = readout_axes(panel, axes) + 2;
    bool to_go = panel_argument(panel) == MONITOR_BY_MODE
                     ? !panel_in_mode(panel, HAND_MODES)
                     : data_flag(panel_data(panel), SETTING_MONITOR_SHOWS_TO_GO);

    (void)memory;
    draw_side(panel, canvas, &area, data_flag(panel_data(panel), SETTING_MONITOR_SHOWS_MODAL));
    draw_pair(panel, canvas, (struct rect){area.x, area.y, area.width, top}, READOUT_ABSOLUTE,
              to_go ? READOUT_TO_GO : READOUT_RELATIVE);
    struct rect below = {area.x, area.y + top, area.width, area.height - top};
    program_draw_running(panel, canvas, canvas_box(canvas, below, "PROGRAM"));
}

static void zero_relative(struct panel *panel, void *memory)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    (void)memory;
    for (int i = 0; i < count; i++)
        if (!panel_command(panel, command_make(COMMAND_SET_RELATIVE, axes[i], 0)))
            return;
    panel_say(panel, "The relative position now counts from here");
}

static void clear_parts(struct panel *panel, void *memory)
{
    (void)memory;
    panel_command(panel, command_make(COMMAND_CLEAR_PARTS, 0, 0));
}

static void clear_time(struct panel *panel, void *memory)
{
    (void)memory;
    panel_command(panel, command_make(COMMAND_CLEAR_TIME, 0, 0));
}

static void ask_clear_parts(struct panel *panel, void *memory)
{
    (void)memory;
    panel_ask(panel, clear_parts, "Set the part count to zero?");
}

static void ask_clear_time(struct panel *panel, void *memory)
{
    (void)memory;
    panel_ask(panel, clear_time, "Set the cut time to zero?");
}

/* The axis whose relative position has this letter, or -1. */
static int relative_axis(const struct panel *panel, char letter)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    for (int i = 0; i < count; i++)
        if (letter == readout_letter(panel, READOUT_RELATIVE, axes[i]))
            return (int)axes[i];
    return -1;
}

static void set_relative(struct panel *panel, int axis, nm_t reading)
{
    panel_command(panel, command_make(COMMAND_SET_RELATIVE, axis, reading));
    panel_set_entry(panel, "");
}

/* After touching both sides of the work, the middle is then where the axis reads zero. */
static void halve_relative(struct panel *panel, int axis)
{
    if (status_in_motion(panel_status(panel)))
        panel_refuse(panel, "Nothing is halved while the machine moves");
    else
        set_relative(panel, axis, panel_status(panel)->relative.axis[axis] / 2);
}

static void home_here(struct panel *panel, void *memory)
{
    panel_command(panel,
                  command_make(COMMAND_HOME_HERE, ((struct position_memory *)memory)->to_home, 0));
}

/* False unless this page sets a floating home, and the letter is an axis's. */
static bool ask_home_here(struct panel *panel, struct position_memory *position, uint32_t typed)
{
    enum axis axes[AXIS_MAX];
    int count = readout_axes(panel, axes);

    if (panel_page(panel) != &position_all_page || panel_argument(panel) != ALL_WITH_FLOATING_HOME)
        return false;
    for (int i = 0; i < count; i++) {
        char letter = readout_letter(panel, READOUT_MACHINE, axes[i]);

        if (typed == (uint32_t)letter || typed == (uint32_t)tolower(letter)) {
            position->to_home = axes[i];
            panel_ask(panel, home_here,
                      "Make this the machine zero of %c? Its soft limits move too", letter);
            return true;
        }
    }
    return false;
}

/* An axis's relative letter and what it is to read, N and the part count, or an S word. */
static void preset(struct panel *panel)
{
    struct typed_word word;
    bool is_word = typed_word_parse(panel_entry(panel), &word) && fabs(word.number) <= PRESET_MAX;
    int axis = is_word ? relative_axis(panel, word.letter) : -1;
    bool is_count =
        is_word && word.has_number && word.number >= 0 && word.number == floor(word.number);

    if (axis >= 0)
        set_relative(panel, axis,
                     nm_from_mm(word.number * readout_unit_mm(panel, (enum axis)axis) /
                                data_axis_scale(panel_data(panel), (enum axis)axis)));
    else if (is_count && word.letter == 'S' && panel_layout(panel)->takes_speed)
        panel_command(panel, command_make(COMMAND_SPINDLE_SPEED, (int64_t)word.number, 0));
    else if (is_count && word.letter == 'N')
        panel_command(panel, command_make(COMMAND_CLEAR_PARTS, (int64_t)word.number, 0));
    else
        panel_refuse(panel,
                     "Here %c0 presets the relative position, and N0 the part count. To run a "
                     "block, press {mode-mdi} and {program}",
                     readout_letter(panel, READOUT_RELATIVE, AXIS_X));
    panel_set_entry(panel, "");
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct position_memory *position = memory;
    const char *entry = panel_entry(panel);
    uint32_t typed = stroke.key == PK_CHARACTER ? stroke.character : 0;
    bool chord = position->after_cancel;
    int lone_axis = strlen(entry) == 1 ? relative_axis(panel, entry[0]) : -1;

    position->after_cancel = stroke.key == PK_CANCEL && !*entry;
    if (chord && ask_home_here(panel, position, typed))
        return true;
    if (chord && (typed == 'n' || typed == 'N' || stroke.key == PK_DELETE)) {
        ask_clear_parts(panel, memory);
    } else if (chord && (typed == 'm' || typed == 'M')) {
        ask_clear_time(panel, memory);
    } else if (lone_axis >= 0 && stroke.key == PK_CANCEL) {
        set_relative(panel, lone_axis, 0);
    } else if (lone_axis >= 0 && typed == '/') {
        halve_relative(panel, lone_axis);
    } else if (stroke.key == PK_CHANGE) {
        position->timer = (position->timer + 1) % TIMER_COUNT;
    } else if (stroke.key == PK_INPUT && *entry) {
        preset(panel);
    } else if (stroke.key >= PK_UP && stroke.key <= PK_RIGHT) {
        panel_refuse(panel, "The arrows jog in JOG mode: press {mode-jog}");
    } else {
        return false;
    }
    return true;
}

/* The end of a jog key's legend: "X-". */
static const char *jog_name(enum panel_key key)
{
    return strchr(panel_keys[key].legend, ' ') + 1;
}

static void write_hand_hint(const struct panel *panel, struct position_memory *position)
{
    static const char *const words[MODE_COUNT][2] = {
        [MODE_JOG] = {"Hold an arrow to jog", "{rapid} RAPID"},
        [MODE_STEP] = {"An arrow moves one step", "{increment} step size"},
        [MODE_HOME] = {"An arrow sends its axis home", "{reset} stops"},
        [MODE_WHEEL] = {"Pick an axis", "{wheel-minus} {wheel-plus} turn"},
        [MODE_PROGRAM_ZERO] = {"An arrow sends its axis back", "{reset} stops"},
    };
    const struct layout *layout = panel_layout(panel);
    uint8_t mode = panel_status(panel)->mode;
    bool has_y = data_axes(panel_data(panel)) & AXIS_BIT(AXIS_Y);

    snprintf(position->hint, sizeof position->hint,
             has_y ? "%s: ← %s  → %s  ↑ %s  ↓ %s  {jog-z-minus} Z-  {jog-z-plus} Z+   %s"
                   : "%s: ← %s  → %s  ↑ %s  ↓ %s   %s",
             has_y ? layout->mode_names[mode] : words[mode][0], jog_name(layout->jog_left),
             jog_name(layout->jog_right), jog_name(layout->jog_up), jog_name(layout->jog_down),
             words[mode][1]);
}

static const char *hint(struct panel *panel, void *memory)
{
    struct position_memory *position = memory;
    const struct status *status = panel_status(panel);
    char program[READOUT_SIZE];

    if (status->run == RUN_RUNNING)
        return "Space or {feed-hold} holds, {reset} resets, {emergency-stop} is the emergency stop";
    if (panel_in_mode(panel, HAND_MODES)) {
        write_hand_hint(panel, position);
        return position->hint;
    }
    if (status->run != RUN_IDLE || status->alarm_count > 0)
        return "";
    if (status->mode == MODE_MDI)
        return "{program} opens the MDI page: type blocks there, and {cycle-start} runs them";
    if (dnc_is_on(panel))
        return "DNC is on: in AUTO, {cycle-start} runs the file from its top";
    if (data_axes(panel_data(panel)) & ~status->referenced)
        return "Home the axes first: {mode-home} (ZERO). Then {mode-auto} and {cycle-start} run a "
               "program";
    if (panel_program(panel) == PROGRAM_NONE)
        return "No program is selected: pick or write one under PRG ({program}). {help} shows the "
               "keys";
    readout_program(panel, panel_program(panel), program);
    snprintf(position->hint, sizeof position->hint, "To run %s: %s{cycle-start} (CYCLE START)",
             program, status->mode == MODE_AUTO ? "" : "{mode-auto} (AUTO), then ");
    return position->hint;
}

static void follow(struct panel *panel, void *memory)
{
    speedometer_update(&((struct position_memory *)memory)->speeds, panel_status(panel));
}

static const struct soft_key soft_keys[] = {
    {"REL=0", zero_relative}, {"PARTS=0", ask_clear_parts}, {"TIME=0", ask_clear_time}, {0}};

static const struct page_memory memory_kind = {.size = sizeof(struct position_memory),
                                               .update = follow};

#define POSITION_PAGE(draw_function)                                                             \
    {                                                                                            \
        .memory = &memory_kind, .entry = ENTRY_WORDS, .arrows_jog = true, .draw = draw_function, \
        .key = take_key, .hint = hint, .soft_keys = soft_keys                                    \
    }

const struct page position_large_page = POSITION_PAGE(draw_large);
const struct page position_all_page = POSITION_PAGE(draw_all);
const struct page position_program_page = POSITION_PAGE(draw_program);
