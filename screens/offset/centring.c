/* Centring: a work system's X and Y from the middle of a feature, or from a corner. */
#include "screens/offset/centring.h"

#include "core/machine/status.h"
#include "screens/offset/guard.h"
#include "screens/offset/pages.h"
#include "screens/offset/work.h"
#include "screens/widgets/table.h"

#include <stdio.h>
#include <stdlib.h>

#define FAR_MM 9999.0
#define SAME_POINT_MM 0.001

enum {
    HAND_ROUND = 1 << 0,
    HAND_SQUARE = 1 << 1,
    HAND_CORNER = 1 << 2,
    ROUND = 1 << 3, /* by probe, in the order of enum shape */
    SQUARE = 1 << 4,
    THREE = 1 << 5,
    WEB = 1 << 6,
    NO_JOB = 1 << 7, /* the method does not have the shape */
    HAND = HAND_ROUND | HAND_SQUARE | HAND_CORNER,
    PROBE = ROUND | SQUARE | THREE | WEB,
    ALL = HAND | PROBE | NO_JOB,
};

/* clang-format off */
#define POINT(label, uses) {label, FIELD_POINT, 0, 0, NAN, uses, AXIS_X, \
    "Touch the work and press MEASURE: the machine's X and Y are kept. A circle takes any three " \
    "points. A rectangle takes two sides along X, then two along Y. A corner takes the X side, " \
    "then the Y side. Leave an axis's points empty to leave that axis alone."}
#define SIDE(label) {label, FIELD_WHOLE, -1, 1, NAN, HAND_CORNER, AXIS_X, \
    "-1: the finder is on the minus side of the work. 1: on the plus side."}
#define ROUGH(label, axis, help) {label, FIELD_COORDINATE, -FAR_MM, FAR_MM, NAN, PROBE, axis, \
    help " in work coordinates. Empty: where the probe is at the start. The axis's letter, or " \
    "MEASURE, takes the present position, plus a number if one follows."}
#define ANGLE(label, uses) {label, FIELD_ANGLE, -360, 360, NAN, uses, AXIS_X, \
    "The direction of a touch from the centre, in degrees from X+."}
#define WIDTH(label) {label, FIELD_LENGTH, 0, FAR_MM, NAN, SQUARE, AXIS_X, \
    "The width to expect. Empty or 0 leaves this axis alone."}

static const struct field fields[CENTRING_FIELDS] = {
    {"Method", FIELD_WHOLE, 0, 1, 0, ALL, AXIS_X, "0: by hand, with a tool or an edge finder. 1: by probe."},
    {"Shape", FIELD_WHOLE, -SHAPE_ANGLED_WEB, SHAPE_CORNER, SHAPE_ROUND, ALL, AXIS_X,
     "By hand: 1 circle, 2 rectangle, 5 edge or corner. By probe: 1 round boss, 2 boss, 3 round boss "
     "at three angles, 4 web at an angle; with a minus sign, the hole or groove."},
    {"System S", FIELD_SYSTEM, 0, 0, WORK_G54, ALL, AXIS_X, "Whose origin is set: G54 to G59, or P1 to P50."},
    POINT("Point 1", HAND), POINT("Point 2", HAND), POINT("Point 3", HAND_ROUND | HAND_SQUARE), POINT("Point 4", HAND_SQUARE),
    {"Ball diameter", FIELD_LENGTH, 0, 100, NAN, PROBE | HAND_CORNER, AXIS_X, "The diameter of what touches the work."},
    SIDE("X side"), SIDE("Y side"),
    ROUGH("Centre Cx", AXIS_X, "The rough centre,"), ROUGH("Centre Cy", AXIS_Y, "The rough centre,"),
    ROUGH("Height Z", AXIS_Z, "The height of the touches,"),
    {"Size D", FIELD_LENGTH, 0.1, FAR_MM, NAN, ROUND | THREE | WEB, AXIS_X, "The diameter or width to expect."},
    WIDTH("Size Lx"), WIDTH("Size Ly"),
    ANGLE("Angle A", THREE | WEB), ANGLE("Angle B", THREE), ANGLE("Angle C", THREE),
    {"Tolerance H", FIELD_LENGTH, 0, FAR_MM, NAN, PROBE, AXIS_X,
     "If the size is further than this from the one expected, nothing is stored. Empty: any size."},
    {"Clearance R", FIELD_LENGTH, 1, 100, 8, PROBE, AXIS_X, "How far from a boss the ball goes down."},
    {"Overtravel Q", FIELD_LENGTH, 0.1, 100, 10, PROBE, AXIS_X, "How far past the expected surface the probe may search."},
};
/* clang-format on */

struct centring {
    struct errand errand;
    double y[4]; /* of the points, whose X is in the form */
};

static bool by_probe(const struct form *form)
{
    return form->value[CENTRING_METHOD] != 0;
}

static void choose_job(struct form *form)
{
    static const unsigned by_hand[] = {NO_JOB, HAND_ROUND, HAND_SQUARE,
                                       NO_JOB, NO_JOB,     HAND_CORNER};
    static const char *const hand_names[] = {"", "circle", "rectangle", "", "", "edge, corner"};
    static const char *const probe_names[] = {
        "angled groove", "angled hole", "groove",      "hole",       "",
        "round boss",    "boss",        "angled boss", "angled web", ""};
    int shape = (int)form->value[CENTRING_SHAPE];
    const char *name =
        by_probe(form) ? probe_names[shape + SHAPE_ANGLED_WEB] : hand_names[abs(shape)];

    form->use = !*name           ? NO_JOB
                : by_probe(form) ? (unsigned)ROUND << (abs(shape) - 1)
                                 : by_hand[abs(shape)];
    snprintf(form->note[CENTRING_SHAPE], sizeof form->note[0], "%s",
             *name ? name : "no such shape");
    snprintf(form->note[CENTRING_METHOD], sizeof form->note[0], "by %s",
             by_probe(form) ? "probe" : "hand");
}

static void forget_points(struct form *form)
{
    for (int i = CENTRING_POINT_1; i < CENTRING_BALL; i++)
        form->value[i] = NAN;
}

static void report(struct panel *panel, const struct form *form)
{
    int system = (int)form->value[CENTRING_SYSTEM];
    char name[READOUT_SIZE];
    char x[READOUT_SIZE];
    char y[READOUT_SIZE];

    work_system_name(system, name);
    readout_length(panel, AXIS_X, data_get(panel_data(panel), work_datum(system, AXIS_X)), x);
    readout_length(panel, AXIS_Y, data_get(panel_data(panel), work_datum(system, AXIS_Y)), y);
    panel_say(panel, "%s is now X %s Y %s", name, x, y);
}

/* Each of these three gives the machine's X and Y, NAN for one that is left alone, or a reason. */
static const char *circle_centre(const double *x, const double *y, double centre[2])
{
    double bx = x[1] - x[0], by = y[1] - y[0], cx = x[2] - x[0], cy = y[2] - y[0];
    double b = bx * bx + by * by, c = cx * cx + cy * cy;
    double cross = bx * cy - by * cx;
    double longest = fmax(sqrt(fmax(b, c)), hypot(bx - cx, by - cy));

    if (isnan(x[0] + x[1] + x[2]))
        return "A circle needs three points";
    centre[AXIS_X] = x[0];
    centre[AXIS_Y] = y[0];
    if (longest < SAME_POINT_MM)
        return NULL;
    /* This is how far the middle point stands from the line through the others. */
    if (fabs(cross) / longest <= 2 * SAME_POINT_MM)
        return "The points lie in a line: touch one of them again elsewhere";
    centre[AXIS_X] += (cy * b - by * c) / (2 * cross);
    centre[AXIS_Y] += (bx * c - cx * b) / (2 * cross);
    return NULL;
}

static const char *rectangle_centre(const double *x, const double *y, double centre[2])
{
    if (!isnan(x[0]) != !isnan(x[1]) || !isnan(x[2]) != !isnan(x[3]))
        return "An axis needs both of its points";
    centre[AXIS_X] = (x[0] + x[1]) / 2;
    centre[AXIS_Y] = isnan(x[2]) ? NAN : (y[2] + y[3]) / 2;
    return NULL;
}

static const char *corner(const double *value, const double *y, double centre[2])
{
    const double *x = &value[CENTRING_POINT_1];

    for (int axis = AXIS_X; axis <= AXIS_Y; axis++) {
        double side = value[CENTRING_SIDE_X + axis];

        if (!isnan(x[axis]) && (fabs(side) != 1 || isnan(value[CENTRING_BALL])))
            return "Give the ball's diameter, and the side (-1 or 1) of each touch";
        centre[axis] =
            isnan(x[axis]) ? NAN : (axis == AXIS_X ? x[0] : y[1]) - side * value[CENTRING_BALL] / 2;
    }
    return NULL;
}

static void store_by_hand(struct panel *panel, struct centring *centring)
{
    struct form *form = &centring->errand.form;
    const double *x = &form->value[CENTRING_POINT_1];
    double centre[2] = {NAN, NAN};
    const char *trouble = form->use == HAND_ROUND    ? circle_centre(x, centring->y, centre)
                          : form->use == HAND_SQUARE ? rectangle_centre(x, centring->y, centre)
                                                     : corner(form->value, centring->y, centre);
    struct session_value values[2];
    size_t count = 0;

    for (enum axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (!isnan(centre[axis]))
            values[count++] = (struct session_value){
                work_datum((int)form->value[CENTRING_SYSTEM], axis),
                round(work_origin_at(panel, axis, centre[axis]) / SAME_POINT_MM) /
                    (1 / SAME_POINT_MM)};
    if (trouble || count == 0)
        panel_refuse(panel, "%s", trouble ? trouble : "Touch the work and press MEASURE first");
    else if (guard_store_all(panel, values, count))
        report(panel, form);
}

static void start(struct panel *panel, void *memory)
{
    struct centring *centring = memory;
    unsigned use = centring->errand.form.use;

    if (use == NO_JOB)
        panel_refuse(panel, "This method has no such shape");
    else if (use & PROBE)
        errand_make_ready(panel, &centring->errand);
    else
        store_by_hand(panel, centring);
}

static void take_point(struct panel *panel, struct centring *centring)
{
    struct form *form = &centring->errand.form;
    const struct point *machine = &panel_status(panel)->machine;

    while (form->cursor < CENTRING_POINT_1 ||
           (form->cursor < CENTRING_BALL && !(fields[form->cursor].uses & form->use)))
        form->cursor++;
    if (fields[form->cursor].kind != FIELD_POINT) {
        panel_refuse(panel, "Mark the point to be measured, or press START");
        return;
    }
    form->value[form->cursor] = mm_from_nm(machine->axis[AXIS_X]);
    centring->y[form->cursor - CENTRING_POINT_1] = mm_from_nm(machine->axis[AXIS_Y]);
    form_move(form, PK_DOWN);
}

static void measure(struct panel *panel, void *memory)
{
    struct centring *centring = memory;
    struct form *form = &centring->errand.form;
    const struct field *field = &fields[form->cursor];
    char here[] = {data_axis_letter(panel_data(panel), field->axis), '\0'};

    if (!table_position_is_true(panel))
        return;
    if (form->use & HAND)
        take_point(panel, centring);
    else if (field->kind == FIELD_COORDINATE)
        errand_enter(panel, &centring->errand, *panel_entry(panel) ? panel_entry(panel) : here);
    else
        panel_refuse(panel, "MEASURE fills in Cx, Cy or Z: mark one of them");
    panel_set_entry(panel, "");
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct errand *errand = memory;
    unsigned use = errand->form.use;

    if (stroke.key != PK_INPUT)
        return form_move(&errand->form, stroke.key);
    errand_enter(panel, errand, panel_entry(panel));
    panel_set_entry(panel, "");
    choose_job(&errand->form);
    if (errand->form.use != use)
        forget_points(&errand->form);
    return true;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct centring *centring = memory;
    struct form *form = &centring->errand.form;

    for (int i = 0; i < (int)COUNT_OF(centring->y); i++) {
        char *note = form->note[CENTRING_POINT_1 + i];

        *note = '\0';
        if (!isnan(form->value[CENTRING_POINT_1 + i]))
            readout_length(panel, AXIS_Y, centring->y[i], note);
    }
    form_draw(panel, form, canvas, area);
}

static const char *hint(struct panel *panel, void *memory)
{
    const struct errand *errand = memory;

    (void)panel;
    return errand_hint(errand,
                       by_probe(&errand->form)
                           ? "Fill in, then {mode-auto}, START and {cycle-start}"
                           : "Touch each point and press MEASURE; then START sets the origin");
}

static void open_form(struct panel *panel, void *memory)
{
    struct errand *errand = memory;

    (void)panel;
    *errand = (struct errand){.page = &centring_page, .write = centring_write, .report = report};
    form_open(&errand->form, fields, CENTRING_FIELDS);
    choose_job(&errand->form);
}

static const struct soft_key soft_keys[] = {{"MEASURE", measure}, {"START", start}, {0}};

static const struct page_memory memory_kind = {.size = sizeof(struct centring),
                                               .open = open_form,
                                               .update = errand_update,
                                               .reset = errand_drop,
                                               .claims_start = errand_claims_start,
                                               .start = errand_start};

const struct page centring_page = {.memory = &memory_kind,
                                   .entry = ENTRY_WORDS,
                                   .draw = draw,
                                   .key = take_key,
                                   .hint = hint,
                                   .soft_keys = soft_keys};
