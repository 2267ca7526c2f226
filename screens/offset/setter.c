/* A mill's tools on the setter, and a work system's Z from a measured tool. */
#include "screens/offset/setter.h"

#include "core/machine/status.h"
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/offset/work.h"
#include "screens/widgets/table.h"
#include "screens/widgets/word.h"

#include <stdio.h>

#define IN(mode) (1U << (mode))
#define SIDEWAYS (IN(SET_DIAMETER) | IN(SET_BOTH))
#define TOOLS (IN(SET_LENGTH) | SIDEWAYS)
#define ALL (TOOLS | IN(CALIBRATE_LENGTH) | IN(CALIBRATE_DIAMETER))

/* clang-format off */
static const struct field fields[SETTER_FIELDS] = {
    {"Mode", FIELD_WHOLE, SET_LENGTH, CALIBRATE_DIAMETER, SET_LENGTH, ALL, AXIS_X,
     "1 length, 2 diameter, 3 both. 4 calibrates the setter's place: put a tool of known length "
     "within 20 mm above its middle. 5 then calibrates its diameter."},
    {"Tool T", FIELD_WHOLE, 1, 9999, NAN, TOOLS, AXIS_X, "It must be in the spindle. Empty: whichever is."},
    {"Length offset H", FIELD_WHOLE, 1, 255, NAN, TOOLS, AXIS_X, "The offset that holds the length. Empty: the tool's number."},
    {"Radius offset D", FIELD_WHOLE, 1, 255, NAN, SIDEWAYS, AXIS_X, "The offset that holds the diameter. Empty: the tool's number."},
    {"Diameter S", FIELD_LENGTH, -999, 999, NAN, SIDEWAYS | IN(CALIBRATE_DIAMETER), AXIS_X,
     "The tool's rough diameter, negative for a left-hand cutter. Empty: what D holds. To calibrate, the exact one."},
    {"Length L", FIELD_LENGTH, 0.001, 999, NAN, ALL, AXIS_X,
     "The tool's length, to within the overtravel. Empty: what H holds. To calibrate, the exact one."},
    {"Depth Z", FIELD_LENGTH, -100, -0.1, -5, SIDEWAYS | IN(CALIBRATE_DIAMETER), AXIS_X, "How far below the setter's top its sides are touched."},
    {"Overtravel R, Q", FIELD_LENGTH, 1, 50, 4, TOOLS | IN(CALIBRATE_DIAMETER), AXIS_X, "The search starts this far before the expected touch, and ends this far past it."},
    {"Trim I", FIELD_LENGTH, -999, 999, 0, SIDEWAYS, AXIS_X, "The radius is stored this much smaller than it is measured."},
    {"Setter size I", FIELD_LENGTH, 1, 999, NAN, IN(CALIBRATE_DIAMETER), AXIS_X, "The setter's rough diameter."},
    {"Z origin of", FIELD_SYSTEM, 0, 0, WORK_G54, TOOLS, AXIS_X,
     "Touch the work with a measured tool, and press MEASURE on this row: under G43 the tool reads "
     "Z0 there. Type Z and a number first to put the origin that much higher."},
};
/* clang-format on */

static void choose_job(struct form *form)
{
    static const char *const names[] = {"length", "diameter", "both", "setter's place",
                                        "setter's size"};
    int mode = (int)form->value[SETTER_MODE];

    form->use = IN(mode);
    snprintf(form->note[SETTER_MODE], sizeof form->note[0], "%s", names[mode - SET_LENGTH]);
}

static void report(struct panel *panel, const struct form *form)
{
    uint16_t h = setter_offset_number(panel, form, SETTER_H);
    uint16_t d = setter_offset_number(panel, form, SETTER_D);
    char length[READOUT_SIZE];
    char diameter[READOUT_SIZE];

    if (!(form->use & TOOLS)) {
        panel_say(panel, "The setter is calibrated");
        return;
    }
    readout_length(panel, AXIS_Z, h ? setter_offset_mm(panel, OFFSET_LENGTH, h) : 0, length);
    readout_length(panel, AXIS_X, d ? setter_offset_mm(panel, OFFSET_RADIUS, d) : 0, diameter);
    if (form->use & SIDEWAYS)
        panel_say(panel, "Measured: H%u is %s, D%u is %s", h, length, d, diameter);
    else
        panel_say(panel, "Measured: H%u is %s", h, length);
}

static void store_z_origin(struct panel *panel, const struct form *form, double higher_mm)
{
    uint16_t h = setter_offset_number(panel, form, SETTER_H);
    int system = (int)form->value[SETTER_SYSTEM];
    double tip_mm = mm_from_nm(panel_status(panel)->machine.axis[AXIS_Z]) -
                    setter_offset_mm(panel, OFFSET_LENGTH, h);
    double origin_mm = work_origin_at(panel, AXIS_Z, tip_mm + higher_mm);
    char name[READOUT_SIZE];
    char origin[READOUT_SIZE];

    if (!h) {
        panel_refuse(panel, "Give H: the origin allows for the tool's length");
    } else if (guard_store(panel, work_datum(system, AXIS_Z), origin_mm)) {
        work_system_name(system, name);
        readout_length(panel, AXIS_Z, origin_mm, origin);
        panel_say(panel, "%s Z is now %s, allowing for H%u", name, origin, h);
    }
}

static void measure(struct panel *panel, void *memory)
{
    const struct form *form = &((const struct errand *)memory)->form;
    const char *entry = *panel_entry(panel) ? panel_entry(panel) : "Z";
    struct typed_word word;

    if (form->cursor != SETTER_SYSTEM)
        panel_refuse(panel, "MEASURE sets a Z origin: mark that row. START measures a tool");
    else if (!typed_word_parse(entry, &word) || word.letter != 'Z')
        panel_refuse(panel, "%.30s: type nothing, or Z and a number, before MEASURE", entry);
    else if (table_position_is_true(panel))
        store_z_origin(panel, form, word.number * readout_unit_mm(panel, AXIS_Z));
    panel_set_entry(panel, "");
}

static void start(struct panel *panel, void *memory)
{
    errand_make_ready(panel, memory);
}

static void forget_tool(struct form *form)
{
    form->value[SETTER_H] = form->value[SETTER_D] = NAN;
    form->value[SETTER_DIAMETER] = form->value[SETTER_LENGTH] = NAN;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct errand *errand = memory;

    if (stroke.key != PK_INPUT)
        return form_move(&errand->form, stroke.key);
    if (errand_enter(panel, errand, panel_entry(panel)) && errand->form.cursor == SETTER_TOOL)
        forget_tool(&errand->form);
    panel_set_entry(panel, "");
    choose_job(&errand->form);
    return true;
}

struct setter {
    struct errand errand;
    uint16_t tool; /* that was in the spindle when the sizes were typed */
};

/* One tool's length must never steer another to the setter. */
static void update(struct panel *panel, void *memory)
{
    struct setter *setter = memory;
    struct form *form = &setter->errand.form;
    uint16_t tool = panel_status(panel)->tool;

    if (tool != setter->tool && tool != form->value[SETTER_TOOL])
        forget_tool(form);
    setter->tool = tool;
    errand_update(panel, memory);
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct form *form = &((struct errand *)memory)->form;

    snprintf(form->note[SETTER_TOOL], sizeof form->note[0], "spindle: T%u",
             panel_status(panel)->tool);
    for (int field = SETTER_H; field <= SETTER_D; field++)
        snprintf(form->note[field], sizeof form->note[0], "%c%u", field == SETTER_H ? 'H' : 'D',
                 setter_offset_number(panel, form, field));
    form_draw(panel, form, canvas, area);
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    return errand_hint(memory, "Fill in, then {mode-auto}, START and {cycle-start}");
}

static void open_form(struct panel *panel, void *memory)
{
    struct errand *errand = memory;

    (void)panel;
    *errand = (struct errand){.page = &tool_setter_page, .write = setter_write, .report = report};
    form_open(&errand->form, fields, SETTER_FIELDS);
    choose_job(&errand->form);
}

static const struct soft_key soft_keys[] = {{"MEASURE", measure}, {"START", start}, {0}};

static const struct page_memory memory_kind = {.size = sizeof(struct setter),
                                               .open = open_form,
                                               .update = update,
                                               .reset = errand_drop,
                                               .claims_start = errand_claims_start,
                                               .start = errand_start};

const struct page tool_setter_page = {.memory = &memory_kind,
                                      .entry = ENTRY_WORDS,
                                      .draw = draw,
                                      .key = take_key,
                                      .hint = hint,
                                      .soft_keys = soft_keys};
