#include "core/machine/search.h"

#include "core/interp/codes/codes.h"
#include "core/interp/history.h"
#include "core/interp/origin.h"

#include <string.h>

enum { WHAT_DIGITS = 8, VALUE_DIGITS = 16 };
#define LENGTH_MAX_NM 1e15

static const char hex_digits[16] = {'0', '1', '2', '3', '4', '5', '6', '7',
                                    '8', '9', 'A', 'B', 'C', 'D', 'E', 'F'};

static void write_hex(uint64_t number, char *digits, int count)
{
    for (int i = count - 1; i >= 0; i--, number >>= 4)
        digits[i] = hex_digits[number & 15];
}

static bool read_hex(const char *digits, int count, uint64_t *number)
{
    *number = 0;
    for (int i = 0; i < count; i++) {
        unsigned digit = 0;

        while (digit < sizeof hex_digits && hex_digits[digit] != digits[i])
            digit++;
        if (digit == sizeof hex_digits)
            return false;
        *number = *number << 4 | digit;
    }
    return true;
}

void premise_write(const struct premise *premise, char line[PREMISE_BYTES])
{
    struct datum what = premise->what;
    uint64_t bits;

    memcpy(&bits, &premise->value, sizeof bits);
    write_hex((uint64_t)what.kind << 24 | (uint64_t)what.field << 16 | what.number, line,
              WHAT_DIGITS);
    write_hex(bits, line + WHAT_DIGITS, VALUE_DIGITS);
    line[PREMISE_BYTES - 1] = '\n';
}

bool premise_read(const char line[PREMISE_BYTES], struct premise *premise)
{
    uint64_t what, bits;

    if (!read_hex(line, WHAT_DIGITS, &what) || !read_hex(line + WHAT_DIGITS, VALUE_DIGITS, &bits))
        return false;
    premise->what = (struct datum){(uint8_t)(what >> 24), (uint8_t)(what >> 16), (uint16_t)what};
    memcpy(&premise->value, &bits, sizeof bits);
    return true;
}

/* What handwheel interrupts have added is kept. The terminal knows nothing of it, so its search
 * then ends elsewhere, and the start is refused. */
static void power_on(struct interp *interp)
{
    int32_t interrupt_nm[AXIS_MAX];
    struct point program_zero = interp->program_zero;
    bool has_program_zero = interp->has_program_zero;

    memcpy(interrupt_nm, interp->modes.interrupt_nm, sizeof interrupt_nm);
    interp_init(interp, interp->data, interp->reader.source);
    memcpy(interp->modes.interrupt_nm, interrupt_nm, sizeof interrupt_nm);
    interp->program_zero = program_zero;
    interp->has_program_zero = has_program_zero;
}

static bool assume_code(struct interp *interp, uint32_t number)
{
    const struct gcode *code = language_find_g(interp->language, number);

    if (!code || code->group == GROUP_ONCE)
        return false;
    mode_enter(interp, code);
    return true;
}

static bool assume_work_system(struct interp *interp, uint32_t system)
{
    if (system == WORK_FLOATING)
        interp->modes.mode[GROUP_WORK] = WORK_FLOATING;
    else if (system < interp->data->control->shape->work_systems)
        work_system_enter(interp, system);
    else
        return false;
    return true;
}

static void assume_radius(struct interp *interp, uint16_t row)
{
    bool halved = interp->language->take_offsets && data_flag(interp->data, SETTING_D_IS_DIAMETER);

    interp->modes.tool_radius_mm = origin_offset_mm(interp, OFFSET_RADIUS, row) / (halved ? 2 : 1);
    interp->modes.tool_tip = (uint8_t)fmin(9, origin_offset_mm(interp, OFFSET_TIP, row));
}

static bool assume_whole(struct search *search, struct interp *interp, unsigned kind,
                         uint32_t value)
{
    struct modal *modal = &interp->modes.modal;

    switch (kind) {
    case PREMISE_PROGRAM:
        search->program = value;
        power_on(interp);
        return true;
    case PREMISE_CODE:
        return assume_code(interp, value);
    case PREMISE_WORK_SYSTEM:
        return assume_work_system(interp, value);
    case PREMISE_TOOL:
        modal->tool = (uint16_t)value;
        return true;
    case PREMISE_OFFSET_NUMBER:
        modal->offset_number = (uint16_t)value;
        return true;
    case PREMISE_RADIUS_NUMBER:
        modal->radius_number = (uint16_t)value;
        assume_radius(interp,
                      interp->language->take_offsets ? modal->radius_number : modal->offset_number);
        return true;
    case PREMISE_OUTPUTS:
        modal->outputs = value;
        return true;
    case PREMISE_LOADED_TOOL:
        search->tool = (uint16_t)value;
        return true;
    case PREMISE_GOAL_PROGRAM:
        interp->goal.program = value;
        return true;
    case PREMISE_GOAL_LINE:
        interp->goal.line = value;
        return true;
    case PREMISE_GOAL_PASS:
        interp->goal.pass = value;
        return true;
    case PREMISE_LAST_AXIS:
        search->last_axis = (uint8_t)value;
        return value == AXIS_X || value == AXIS_Z;
    default:
        return false;
    }
}

static bool assume_length(struct search *search, struct interp *interp,
                          const struct premise *premise)
{
    unsigned axis = premise->what.number;

    if (axis >= AXIS_MAX || !(fabs(premise->value) < LENGTH_MAX_NM))
        return false;

    nm_t length = (nm_t)premise->value;

    if (premise->what.kind == PREMISE_POSITION) {
        search->position.axis[axis] = length;
    } else {
        interp->modes.modal.tool_shift.axis[axis] = length;
        interp->modes.length.axis[axis] = interp->language->take_offsets ? length : 0;
    }
    return true;
}

bool search_assume(struct search *search, struct interp *interp, const struct premise *premise)
{
    struct modal *modal = &interp->modes.modal;
    double value = premise->value;

    if (premise->what.kind < PREMISE_PROGRAM)
        return data_set(interp->data, premise->what, value) == DATA_OK;
    switch (premise->what.kind) {
    case PREMISE_POSITION:
    case PREMISE_TOOL_SHIFT:
        return assume_length(search, interp, premise);
    case PREMISE_SPINDLE:
        search->kept[KEPT_SPINDLE] = value > 0   ? M_SPINDLE_FORWARD
                                     : value < 0 ? M_SPINDLE_REVERSE
                                                 : M_SPINDLE_STOP;
        return true;
    case PREMISE_FEED:
        interp->feed = value;
        return value >= 0;
    case PREMISE_RPM:
        modal->spindle_rpm = value;
        return value >= 0;
    case PREMISE_SURFACE_SPEED:
        modal->surface_m_per_min = value;
        return value >= 0;
    case PREMISE_RPM_LIMIT:
        modal->spindle_limit_rpm = value;
        return value >= 0;
    default:
        return value >= 0 && value <= UINT32_MAX &&
               assume_whole(search, interp, premise->what.kind, (uint32_t)value);
    }
}

void search_begin(struct search *search, struct interp *interp, axis_mask referenced)
{
    struct live live = {.position = search->position, .referenced = referenced};
    struct goal goal = interp->goal;

    search->change_point = search->position;
    search->highest_x = search->lowest_x = search->position.axis[AXIS_X];
    search->highest_z = search->position.axis[AXIS_Z];
    origin_update(interp);
    history_settle(interp);
    interp_start(interp, (struct place){search->program, 0, 1}, &live);
    interp->goal = goal;
}

enum interp_status search_next(const struct search *search, struct interp *interp, struct op *op)
{
    enum interp_status status = interp_next(interp, op);

    /* From the goal on, the real machine must answer. */
    if (status != INTERP_WAIT_IDLE || goal_is_met(&interp->goal))
        return status;

    struct live live = {.position = search->position, .referenced = interp->live.referenced};

    interp_idle(interp, &live);
    return INTERP_BUSY;
}

static void keep_action(struct search *search, enum m_action action)
{
    static const struct {
        uint8_t first, last, kept;
    } groups[] = {
        {M_SPINDLE_FORWARD, M_SPINDLE_STOP, KEPT_SPINDLE},
        {M_SPINDLE_ORIENT, M_SPINDLE_ORIENT, KEPT_SPINDLE},
        {M_SPINDLE_NEUTRAL, M_SPINDLE_NEUTRAL, KEPT_SPINDLE},
        {M_SPINDLE_CLAMP, M_SPINDLE_RELEASE, KEPT_SPINDLE_CLAMP},
        {M_SPINDLE_POSITION_MODE, M_SPINDLE_SPEED_MODE, KEPT_SPINDLE_MODE},
        {M_SPINDLE2_FORWARD, M_SPINDLE2_STOP, KEPT_SPINDLE_2},
        {M_SPINDLE2_POSITION_MODE, M_SPINDLE2_SPEED_MODE, KEPT_SPINDLE_2_MODE},
        {M_COOLANT_ON, M_COOLANT_OFF, KEPT_COOLANT},
        {M_AIR_ON, M_AIR_ON, KEPT_AIR},
        {M_LUBE_ON, M_LUBE_OFF, KEPT_LUBE},
        {M_CHUCK_CLAMP, M_CHUCK_RELEASE, KEPT_CHUCK},
        {M_TAILSTOCK_FORWARD, M_TAILSTOCK_BACK, KEPT_TAILSTOCK},
        {M_GEAR_1, M_GEAR_4, KEPT_GEAR},
        {M_OUTPUT_1_ON, M_OUTPUT_1_OFF, KEPT_OUTPUT_1},
        {M_OUTPUT_2_ON, M_OUTPUT_2_OFF, KEPT_OUTPUT_2},
        {M_AXIS_FREE, M_AXIS_CLAMP, KEPT_AXIS_CLAMP},
        {M_TOOL_RELEASE, M_TOOL_CLAMP, KEPT_DRAWBAR},
        {M_FLUSH_ON, M_FLUSH_OFF, KEPT_FLUSH},
        {M_CONVEYOR_ON, M_CONVEYOR_OFF, KEPT_CONVEYOR},
    };

    for (size_t i = 0; i < COUNT_OF(groups); i++)
        if (action >= groups[i].first && action <= groups[i].last)
            search->kept[groups[i].kept] = (uint8_t)action;
}

static void change_tool(struct search *search, uint16_t tool)
{
    if (tool != search->tool || !search->changed_tool)
        search->change_point = search->position;
    search->changed_tool = true;
    search->tool = tool;
}

/* As the machine logic would act on it. */
static void pass_m(struct search *search, const struct interp *interp, const struct op *op)
{
    uint8_t *spindle = &search->kept[KEPT_SPINDLE];
    enum m_action action = (enum m_action)op->action;

    if (op->flags & OP_IMPLIED && (action == M_SPINDLE_STOP || action == M_SPINDLE_ORIENT))
        search->resumes = *spindle;
    if (action == M_SPINDLE_RESUME &&
        (search->resumes == M_SPINDLE_FORWARD || search->resumes == M_SPINDLE_REVERSE))
        *spindle = search->resumes;
    if (action == M_SPINDLE_POSITION_MODE ||
        (action == M_SPINDLE_UNORIENT && *spindle == M_SPINDLE_ORIENT))
        *spindle = M_SPINDLE_STOP;
    if (action == M_TOOL_CHANGE && interp_modal(interp)->tool != search->tool)
        *spindle = M_SPINDLE_ORIENT;
    if (action == M_TOOL_CHANGE)
        change_tool(search, interp_modal(interp)->tool);
    if (action == M_COOLANT_OFF)
        search->kept[KEPT_AIR] = M_NOTHING;
    if (op->timed)
        action = action == M_OUTPUT_1_ON ? M_OUTPUT_1_OFF : M_OUTPUT_2_OFF;
    keep_action(search, action);
}

void search_pass(struct search *search, struct interp *interp, const struct op *op)
{
    interp_reached(interp, &op->mark);
    search->ops++;
    if (op_is_move(op)) {
        nm_t x = op->move.to.axis[AXIS_X], z = op->move.to.axis[AXIS_Z];

        search->position = op->move.to;
        search->highest_x = x > search->highest_x ? x : search->highest_x;
        search->lowest_x = x < search->lowest_x ? x : search->lowest_x;
        search->highest_z = z > search->highest_z ? z : search->highest_z;
    } else if (op->kind == OP_M) {
        pass_m(search, interp, op);
    } else if (op->kind == OP_S) {
        search->s_code = op->code;
        search->has_s = true;
    } else if (op->kind == OP_T && !data_flag(interp->data, SETTING_TOOL_CHANGER)) {
        change_tool(search, op->tool);
    }
}
