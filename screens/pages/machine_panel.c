/* The machine panel on the screen: every machine key with its lamp, for the cursor and the mouse.
 * A key that may start motion is dead until ENABLE, which lapses by itself. */
#include "core/machine/status.h"
#include "screens/layout.h"
#include "screens/pages/pages.h"

enum { COLUMNS = 4, ENABLED_MS = 10000 };

struct soft_panel {
    int column, row;
    uint64_t enabled_until_ms;
    uint8_t run;
};

static const struct {
    const char *heading;
    enum panel_key_group groups[2];
} columns[COLUMNS] = {
    {"Run and mode", {KEYS_RUN, KEYS_MODE}},
    {"Jog", {KEYS_JOG, KEYS_JOG}},
    {"Latch, override", {KEYS_LATCH, KEYS_OVERRIDE}},
    {"Machine", {KEYS_MACHINE, KEYS_MACHINE}},
};

/* Where the legend is too long for a key. */
static const char *const captions[PK_COUNT] = {
    [PK_RELEASE] = "Release E-stop",      [PK_BLOCK_SKIP] = "SKIP blocks",
    [PK_OPTIONAL_STOP] = "Optional stop", [PK_SPINDLE_CW] = "Spindle forward",
    [PK_SPINDLE_CCW] = "Spindle reverse", [PK_CHUCK] = "Chuck clamped",
    [PK_TAILSTOCK] = "Tailstock in",      [PK_MODE_PROGRAM_ZERO] = "Program zero",
    [PK_WHEEL_PACED] = "Wheel paces run", [PK_INTERRUPT] = "Wheel interrupt",
};

static bool is_jog(enum panel_key key)
{
    return key >= PK_JOG_X_MINUS && key <= PK_JOG_5_PLUS;
}

static enum axis jog_axis(enum panel_key key)
{
    return (enum axis)((key - PK_JOG_X_MINUS) / 2);
}

static bool machine_has(const struct panel *panel, enum panel_key key)
{
    const struct data *data = panel_data(panel);

    if (is_jog(key))
        return (data_axes(data) & AXIS_BIT(jog_axis(key))) != 0;
    if (key == PK_CHUCK || key == PK_TAILSTOCK || key == PK_TOOL_CHANGE)
        return data->control->kind == MACHINE_LATHE;
    return key != PK_QUIT;
}

static int list_column(const struct panel *panel, int column, enum panel_key keys[PK_COUNT])
{
    const enum panel_key_group *groups = columns[column].groups;
    int count = 0;

    for (int i = 0; i < (groups[0] == groups[1] ? 1 : 2); i++)
        for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
            if (panel_keys[key].group == groups[i] && machine_has(panel, (enum panel_key)key))
                keys[count++] = (enum panel_key)key;
    return count;
}

/* A key is taken to start motion unless it is known not to. During a cycle, raising an override or
 * turning a latch may: the feed may stand at 0%, or the machine be locked. */
static bool may_move(const struct panel *panel, enum panel_key key)
{
    enum panel_key_group group = panel_keys[key].group;

    switch (key) {
    case PK_FEED_HOLD:
    case PK_RESET:
    case PK_EMERGENCY_STOP:
    case PK_SPINDLE_STOP:
    case PK_FEED_DOWN:
    case PK_RAPID_DOWN:
    case PK_SPINDLE_DOWN:
    case PK_RAPID:
    case PK_INCREMENT:
    case PK_COOLANT:
    case PK_LUBE:
        return false;
    default:
        if (group == KEYS_OVERRIDE || group == KEYS_LATCH || group == KEYS_MODE)
            return panel_status(panel)->run != RUN_IDLE;
        return true;
    }
}

static bool is_enabled(const struct panel *panel, const struct soft_panel *soft)
{
    return panel_now_ms(panel) < soft->enabled_until_ms;
}

static bool is_live(const struct panel *panel, const struct soft_panel *soft, enum panel_key key)
{
    return !may_move(panel, key) || is_enabled(panel, soft);
}

static bool jog_lamp(const struct status *status, enum panel_key key)
{
    bool minus = (key - PK_JOG_X_MINUS) % 2 == 0;

    return status->moving & AXIS_BIT(jog_axis(key)) &&
           ((status->moving_minus & AXIS_BIT(jog_axis(key))) != 0) == minus;
}

enum lamp { LAMP_OFF, LAMP_ON, LAMP_NONE };

static enum lamp lamp_of(const struct status *status, enum panel_key key)
{
    const struct {
        enum panel_key key;
        bool lit;
    } lamps[] = {
        {PK_CYCLE_START, status->run == RUN_RUNNING},
        {PK_FEED_HOLD, status->run == RUN_HELD || status->run == RUN_HOLDING},
        {PK_EMERGENCY_STOP, status->emergency_stop},
        {PK_FEED_100, status->override[OVERRIDE_FEED] == 100},
        {PK_SPINDLE_CW, status->spindle_direction > 0},
        {PK_SPINDLE_CCW, status->spindle_direction < 0},
        {PK_SPINDLE_STOP, status->spindle_direction == 0},
        {PK_COOLANT, status->coolant},
        {PK_CHUCK, status->chuck_clamped},
        {PK_TAILSTOCK, status->tailstock_forward},
        {PK_LUBE, status->lube},
    };
    struct command command = panel_key_command(key);

    if (is_jog(key))
        return jog_lamp(status, key) ? LAMP_ON : LAMP_OFF;
    if (command.kind == COMMAND_MODE)
        return status->mode == command.argument[0] ? LAMP_ON : LAMP_OFF;
    if (command.kind == COMMAND_LATCH)
        return status_latched(status, (enum latch)command.argument[0]) ? LAMP_ON : LAMP_OFF;
    for (size_t i = 0; i < COUNT_OF(lamps); i++)
        if (lamps[i].key == key)
            return lamps[i].lit ? LAMP_ON : LAMP_OFF;
    return LAMP_NONE;
}

static void draw_key(struct panel *panel, const struct soft_panel *soft, struct canvas *canvas,
                     struct rect cell, enum panel_key key)
{
    static const uint32_t marks[] = {[LAMP_OFF] = U'○', [LAMP_ON] = U'●', [LAMP_NONE] = ' '};
    enum lamp lamp = lamp_of(panel_status(panel), key);
    bool live = is_live(panel, soft, key);
    enum style style = may_move(panel, key) ? STYLE_CAUTION : STYLE_TEXT;

    canvas_put(canvas, cell.x, cell.y, lamp == LAMP_ON ? STYLE_READOUT : STYLE_FAINT, marks[lamp]);
    cell.x += 2;
    cell.width -= 2;
    canvas_line(canvas, cell, live ? style : STYLE_FAINT,
                captions[key] ? captions[key] : panel_keys[key].legend);
    if (live)
        canvas_button(canvas, cell, key);
}

static void draw_column(struct panel *panel, struct soft_panel *soft, struct canvas *canvas,
                        struct rect area, int column)
{
    enum panel_key keys[PK_COUNT];
    int count = list_column(panel, column, keys);
    int rows = area.height - 1;
    int first = column == soft->column && soft->row >= rows ? soft->row - rows + 1 : 0;

    canvas_line(canvas, area, STYLE_TITLE, columns[column].heading);
    for (int i = first; i < count && i < first + rows; i++) {
        struct rect cell = {area.x, area.y + 1 + i - first, area.width, 1};

        draw_key(panel, soft, canvas, cell, keys[i]);
        if (column == soft->column && i == soft->row)
            canvas_restyle(canvas, (struct rect){cell.x + 2, cell.y, cell.width - 2, 1},
                           STYLE_CURSOR);
    }
    if (first + rows < count)
        canvas_put(canvas, area.x + 1, area.y + area.height, STYLE_LABEL, U'▼');
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct soft_panel *soft = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));
    int width = inside.width / COLUMNS;

    for (int column = 0; column < COLUMNS; column++)
        draw_column(panel, soft, canvas,
                    (struct rect){inside.x + column * width, inside.y, width - 1, inside.height},
                    column);
    if (is_enabled(panel, soft))
        canvas_text_right(canvas, inside.x + inside.width, area.y, STYLE_LIT_YELLOW,
                          " MOTION ENABLED ");
}

static void disable(struct panel *panel, void *memory)
{
    (void)panel;
    ((struct soft_panel *)memory)->enabled_until_ms = 0;
}

static void turn_enable(struct panel *panel, void *memory)
{
    struct soft_panel *soft = memory;

    soft->enabled_until_ms = is_enabled(panel, soft) ? 0 : panel_now_ms(panel) + ENABLED_MS;
}

/* One ENABLE starts one cycle, however the key was pressed; a jog keeps it alive. */
static void follow(struct panel *panel, void *memory)
{
    struct soft_panel *soft = memory;
    const struct status *status = panel_status(panel);

    if (status->run != soft->run)
        disable(panel, soft);
    soft->run = status->run;
    if (is_enabled(panel, soft) && status->activity == ACTIVITY_JOG)
        soft->enabled_until_ms = panel_now_ms(panel) + ENABLED_MS;
}

static void press(struct panel *panel, struct soft_panel *soft, enum panel_key key)
{
    if (!is_live(panel, soft, key)) {
        panel_refuse(panel, "That key may start motion: press the soft key ENABLE first");
        return;
    }
    if (panel_keys[key].group != KEYS_JOG)
        disable(panel, soft);
    panel_key(panel, (struct keystroke){key, 0});
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct soft_panel *soft = memory;
    enum panel_key keys[PK_COUNT] = {PK_NONE};
    int across = (stroke.key == PK_RIGHT) - (stroke.key == PK_LEFT);
    int down = (stroke.key == PK_DOWN) - (stroke.key == PK_UP);

    soft->column = (soft->column + COLUMNS + across) % COLUMNS;
    int count = list_column(panel, soft->column, keys);
    soft->row = soft->row < count ? soft->row : count - 1;
    if (soft->row + down >= 0 && soft->row + down < count)
        soft->row += down;
    if (across || down)
        disable(panel, soft);
    if (stroke.key == PK_INPUT)
        press(panel, soft, keys[soft->row]);
    return across || down || stroke.key == PK_INPUT;
}

static const char *hint(struct panel *panel, void *memory)
{
    return is_enabled(panel, memory)
               ? "{enter} or a click now moves the machine. An arrow disables again"
               : "Arrows pick, {enter} or a click presses. A dim key needs ENABLE first";
}

static const struct page_memory memory_kind = {
    .size = sizeof(struct soft_panel), .update = follow, .reset = disable};

static const struct soft_key soft_keys[] = {{"ENABLE", turn_enable}, {0}};

const struct page machine_panel_page = {.memory = &memory_kind,
                                        .draw = draw,
                                        .key = take_key,
                                        .leave = disable,
                                        .hint = hint,
                                        .soft_keys = soft_keys};
