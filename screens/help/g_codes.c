/* The help on G codes: those in the control's table, with the texts that all machines share. */
#include "core/data/data.h"
#include "screens/help/codes.h"

#include <stdio.h>
#include <string.h>

enum { G_TENTHS_MAX = 1999 };

#define WORK_SYSTEM "Coordinates count from its origin, which is set under OFFSET. Nothing moves."

/* clang-format off */
const struct g_help common_g_help[] = {
    {0, "Rapid move", "axes", "Each axis may run at its own rate, so the path need not be straight. Never cut with it."},
    {10, "Straight cut", "axes F", "A line to the point, at the feed F."},
    {40, "Dwell", "X or P", "Waits X seconds or P milliseconds. Alone, it brings the slides to rest."},
    {110, "End of data input", "", "Ends the lines that follow a G10."},
    {130, "Travel zone off", "", "Ends G12."},
    {170, "XY plane", "", "The plane of arcs and of radius compensation."},
    {180, "ZX plane", "", "The plane of arcs and of radius compensation."},
    {190, "YZ plane", "", "The plane of arcs and of radius compensation."},
    {200, "Inches", "", "Lengths and feeds are in inches. It outlasts the program."},
    {210, "Millimetres", "", "Lengths and feeds are in millimetres. It outlasts the program."},
    {270, "Check the reference point", "axes", "A rapid that raises an alarm unless it ends on the reference point."},
    {280, "Return to the reference point", "axes", "The named axes rapid to this point, and from there to the reference point."},
    {290, "Return from the reference point", "axes", "A rapid to this point, by way of the middle point of the last return."},
    {300, "Return to another reference point", "P axes", "As G28, to the second point or the one that P names. Home the axes first."},
    {310, "Skip move", "axes F", "A straight cut that the skip input ends, as for a probe. The next block starts where it stopped."},
    {400, "Radius compensation off", "", "The tool returns to the programmed path during the next move."},
    {520, "Local origin", "axes", "Shifts every work system, until the next G52, the program's end or RESET."},
    {530, "Move in machine coordinates", "axes", "One rapid that no offset affects. The coordinates must be absolute."},
    {540, "Work system 1", "", WORK_SYSTEM},
    {550, "Work system 2", "", WORK_SYSTEM},
    {560, "Work system 3", "", WORK_SYSTEM},
    {570, "Work system 4", "", WORK_SYSTEM},
    {580, "Work system 5", "", WORK_SYSTEM},
    {590, "Work system 6", "", WORK_SYSTEM},
    {650, "Macro", "H P Q R", "One operation on variables, or a jump. The MACRO page lists them, and the call G65 P where the control has it."},
    {800, "Cycle off", "", "Ends a hole cycle. So does any code of motion."},
    {970, "Constant spindle speed", "S", "S is in revolutions a minute."},
    {0},
};
/* clang-format on */

static const struct g_help *find_in(const struct g_help *list, unsigned number)
{
    while (list && list->title && list->number != number)
        list++;
    return list && list->title ? list : NULL;
}

const struct g_help *help_find_g(const struct control *control, unsigned number)
{
    static const struct {
        const char *control;
        const struct g_help *list;
    } own_lists[] = {{"k1000t", k1000t_g_help}, {"iso-mill", iso_mill_g_help}};
    const struct g_help *found = NULL;

    for (size_t i = 0; i < COUNT_OF(own_lists); i++)
        if (strcmp(own_lists[i].control, control->id) == 0)
            found = find_in(own_lists[i].list, number);
    if (!found)
        found = find_in(control->kind == MACHINE_LATHE ? lathe_g_help : mill_g_help, number);
    return found ? found : find_in(common_g_help, number);
}

static void write_code(struct book *book, const struct gcode *code, const struct g_help *help)
{
    char name[HELP_NAME_SIZE];

    if (code->number % 10)
        snprintf(name, sizeof name, "G%02d.%d", code->number / 10, code->number % 10);
    else
        snprintf(name, sizeof name, "G%02d", code->number / 10);
    book_add(book, name, help->title);
    if (*help->words)
        book_write(book, "%s %s", name, help->words);
    book_write(book, "%s", help->text);
    book_write(book, "%s%s", code->group == GROUP_ONCE ? "For its own block only." : "Modal.",
               code->flags & CODE_EXTENDED ? " " HELP_NEEDS_EXTENDED : "");
}

void help_write_g_codes(struct panel *panel, struct book *book)
{
    const struct control *control = panel_data(panel)->control;

    for (unsigned number = 0; number <= G_TENTHS_MAX; number++) {
        const struct gcode *code = language_find_g(control->language, number);
        const struct g_help *help = code ? help_find_g(control, number) : NULL;

        if (help)
            write_code(book, code, help);
    }
}
