/* HELP: a calculator. A sum is run as a macro statement, so it means what it would in a program. */
#include "io/rehearsal.h"
#include "screens/help/pages.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { SUMS_MAX = 12, STEPS_MAX = 100, RESULT_WIDTH = 20 };

struct calculator {
    struct {
        char text[ENTRY_SIZE];
        double result;
    } sums[SUMS_MAX]; /* newest first */
    int count;
};

static enum source_status read_statement(void *context, uint32_t program, uint32_t offset,
                                         struct source_span *span)
{
    const char *rest = (const char *)context + offset;

    (void)program;
    *span = (struct source_span){rest, (uint32_t)strlen(rest)};
    return SOURCE_READY;
}

/* Some controls count only in whole numbers, and borrow another's arithmetic. */
static const struct control *control_with_statements(void)
{
    const struct control *const *control = controls;

    while (control[1] && !(*control)->language->macro->statements)
        control++;
    return *control;
}

/* #101 holds the last result. NAN, with a message, if the sum has none. */
static double work_out(struct panel *panel, struct rehearsal *run, const char *sum, double last)
{
    struct datum result = {DATUM_VARIABLE, 0, 100};
    char statement[2 * ENTRY_SIZE];
    char text[ALARM_TEXT_SIZE] = "That is not a sum";

    snprintf(statement, sizeof statement, "#100=[%s%s]\nM30\n", strchr("+*/", *sum) ? "#101" : "",
             sum);
    for (char *c = statement; (c = strpbrk(c, "()")); c++)
        *c = *c == '(' ? '[' : ']';
    data_init(&run->data, control_with_statements());
    data_load(&run->data, (struct datum){DATUM_VARIABLE, 0, 101}, last);
    rehearsal_start(run, &run->data, (struct source){read_statement, statement}, 1,
                    &(struct live){0});
    rehearsal_advance(run, STEPS_MAX);
    if (run->state == REHEARSAL_ENDED && !isnan(data_get(&run->data, result)))
        return data_get(&run->data, result);
    if (run->state == REHEARSAL_ALARM)
        alarm_text(run->data.control, &run->tracer.alarm, text);
    panel_refuse(panel, "%s", text);
    return NAN;
}

static bool take_key(struct panel *panel, void *memory, struct keystroke stroke)
{
    struct calculator *calculator = memory;

    if (stroke.key != PK_INPUT || !*panel_entry(panel))
        return false;
    struct rehearsal *run = calloc(1, sizeof *run);
    if (!run) {
        panel_refuse(panel, "Out of memory");
        return true;
    }
    double result = work_out(panel, run, panel_entry(panel), calculator->sums[0].result);
    rehearsal_drop(run);
    free(run);
    if (isnan(result))
        return true;
    memmove(&calculator->sums[1], calculator->sums, (SUMS_MAX - 1) * sizeof calculator->sums[0]);
    snprintf(calculator->sums[0].text, ENTRY_SIZE, "%s", panel_entry(panel));
    calculator->sums[0].result = result;
    calculator->count += calculator->count < SUMS_MAX;
    panel_set_entry(panel, "");
    return true;
}

static void draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    const struct calculator *calculator = memory;
    struct rect inside = canvas_box(canvas, area, panel_title(panel));

    canvas_wrap(canvas, inside, STYLE_LABEL,
                "+ - * / and brackets. SIN(30), COS, TAN, ASIN, ACOS and ATAN work in degrees; "
                "also SQRT and ABS. A sum that starts with + * or / goes on from the last result.");
    for (int i = 0; i < calculator->count; i++) {
        struct rect row = {inside.x, inside.y + inside.height - 1 - i, inside.width - RESULT_WIDTH,
                           1};

        canvas_line(canvas, row, STYLE_TEXT, calculator->sums[i].text);
        canvas_print(canvas, row.x + row.width, row.y, RESULT_WIDTH, i ? STYLE_TEXT : STYLE_READOUT,
                     " = %.10g", calculator->sums[i].result);
    }
}

static const char *hint(struct panel *panel, void *memory)
{
    (void)panel;
    (void)memory;
    return "Type a sum and press {enter}";
}

static const struct page_memory memory_kind = {.size = sizeof(struct calculator)};

const struct page calculator_page = {
    .memory = &memory_kind, .entry = ENTRY_WORDS, .draw = draw, .key = take_key, .hint = hint};
