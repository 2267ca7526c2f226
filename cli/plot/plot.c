#include "cli/plot/plot.h"

#include "cli/plot/sheet.h"
#include "cli/trace.h"
#include "core/machine/alarms.h"
#include "db/heading.h"
#include "io/rehearsal.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define BAR_MAX_MM 100000.0

struct drawing {
    struct trace trace;
    struct rehearsal rehearsal;
    struct stock stock;
    struct sheet sheet;
};

static bool same_file(const char *one, const char *other)
{
    struct stat a;
    struct stat b;

    return other && stat(one, &a) == 0 && stat(other, &b) == 0 && S_ISREG(a.st_mode) &&
           a.st_dev == b.st_dev && a.st_ino == b.st_ino;
}

static int check_options(const struct invocation *invocation, const char *output, struct bar *given)
{
    const char *diameter = invocation_value(invocation, "--bar", NULL);
    char *end = NULL;
    double mm = diameter ? strtod(diameter, &end) : 0;

    if (!output)
        return complain(EXIT_TROUBLE, "usage: swarf plot %s", invocation->command->usage);
    if (diameter && (*end || !(mm >= 0.001 && mm <= BAR_MAX_MM)))
        return complain(EXIT_TROUBLE, "--bar takes a diameter from 0.001 to %g mm", BAR_MAX_MM);
    for (size_t i = 0; i <= invocation->argument_count; i++)
        if (same_file(output, i < invocation->argument_count
                                  ? invocation->arguments[i]
                                  : invocation_value(invocation, "--db", NULL)))
            return complain(EXIT_TROUBLE, "%s: the drawing would overwrite its own input", output);
    *given = (struct bar){.radius_mm = (float)(mm / 2)};
    return EXIT_DONE;
}

/* On the sheet and on standard error. */
static void warn(struct drawing *drawing, struct place place, const char *what, const char *why)
{
    const struct program_set *files = &drawing->trace.workspace.files;
    struct sheet *sheet = &drawing->sheet;

    snprintf(sheet->warnings[sheet->warning_count++], SHEET_TEXT_SIZE, "O%04u, line %u: %s: %s",
             place.program, program_set_line(files, place.program, place.line), what, why);
    place_complain(files, place, what, why);
}

static void turn_bar(struct drawing *drawing, struct bar given)
{
    const struct trail *path = &drawing->rehearsal.path;
    struct stock *stock = &drawing->stock;
    char *subtitle = drawing->sheet.subtitle;
    size_t length = strlen(subtitle);

    stock_start(stock, stock_choose(given, path));
    if (stock->bar.radius_mm == 0)
        return;
    while (stock_foresee(stock, path))
        continue;
    drawing->sheet.stock = stock;
    snprintf(subtitle + length, SHEET_TEXT_SIZE - length, ", from a bar of %g mm%s",
             2 * stock->bar.radius_mm, given.radius_mm == 0 ? " (a guess)" : "");
    if (stock->crashes) {
        const struct stroke *rapid = &path->strokes[stock->first_crash];

        warn(drawing, (struct place){rapid->program, 0, rapid->line}, "warning",
             given.radius_mm == 0 ? "a rapid goes through the stock, whose size is a guess"
                                  : "a rapid goes through the stock");
    }
}

static int report_end(struct drawing *drawing)
{
    const struct rehearsal *rehearsal = &drawing->rehearsal;
    struct alarm_report alarm;
    char what[sizeof "alarm " + sizeof alarm.code];

    if (rehearsal->state == REHEARSAL_ENDED)
        return EXIT_DONE;
    if (rehearsal->state == REHEARSAL_CUT_SHORT) {
        warn(drawing, rehearsal->tracer.interp.place, "endless or too long",
             "the drawing ends here");
        return EXIT_REFUSED;
    }
    alarm_report(rehearsal->data.control, &rehearsal->tracer.alarm, &alarm);
    snprintf(what, sizeof what, "alarm %s", alarm.code);
    warn(drawing, alarm.place, what, alarm.text);
    return EXIT_REFUSED;
}

static void name_sheet(struct sheet *sheet, const struct workspace *workspace)
{
    const struct file_program *program = &workspace->files.programs[0];
    const char *slash = strrchr(program->file, '/');
    const char *file = slash ? slash + 1 : program->file;
    char title[DB_TITLE_SIZE];

    heading_title(program->text, program->size, title);
    if (program->naming == PROGRAM_NUMBERED)
        snprintf(sheet->title, sizeof sheet->title, "O%04u %s", program->number, title);
    else
        snprintf(sheet->title, sizeof sheet->title, "%s", file);
    snprintf(sheet->subtitle, sizeof sheet->subtitle, "%s on the %s", file, workspace->control->id);
}

static int write_sheet(const struct sheet *sheet, const char *output)
{
    FILE *file = strcmp(output, "-") == 0 ? stdout : fopen(output, "we");

    if (!file)
        return complain(EXIT_TROUBLE, "%s: %s", output, strerror(errno));
    sheet_write(file, sheet);
    if (file == stdout)
        return EXIT_DONE;

    bool failed = ferror(file);

    return fclose(file) || failed ? complain(EXIT_TROUBLE, "%s: %s", output, strerror(errno))
                                  : EXIT_DONE;
}

static int draw(struct drawing *drawing, const char *output, struct bar given)
{
    struct workspace *workspace = &drawing->trace.workspace;
    struct sheet *sheet = &drawing->sheet;

    sheet->path = &drawing->rehearsal.path;
    sheet->lathe = workspace->control->kind == MACHINE_LATHE;
    if (!sheet->lathe && given.radius_mm > 0)
        return complain(EXIT_TROUBLE, "--bar is for a lathe");
    name_sheet(sheet, workspace);
    rehearsal_start(&drawing->rehearsal, &workspace->data, program_set_source(&workspace->files),
                    workspace->files.programs[0].number, &drawing->trace.tracer.live);
    while (rehearsal_advance(&drawing->rehearsal, UINT_MAX))
        continue;
    if (sheet->lathe)
        turn_bar(drawing, given);

    int status = report_end(drawing);

    return write_sheet(sheet, output) == EXIT_DONE ? status : EXIT_TROUBLE;
}

int plot_command(const struct invocation *invocation)
{
    const char *output = invocation_value(invocation, "-o", NULL);
    struct drawing drawing = {0};
    struct bar given = {0};
    int status = check_options(invocation, output, &given);

    if (status == EXIT_DONE)
        status = trace_open(&drawing.trace, invocation);
    if (status != EXIT_DONE)
        return status;
    status = draw(&drawing, output, given);
    rehearsal_drop(&drawing.rehearsal);
    workspace_close(&drawing.trace.workspace);
    return status;
}
