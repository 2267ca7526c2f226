/* The help on macros. The variables and what is allowed come from the control's own tables. */
#include "core/data/data.h"
#include "core/interp/language.h"
#include "screens/help/book.h"

#include <stdio.h>

static void add_range(struct book *book, unsigned first, unsigned count, const char *title)
{
    char name[HELP_NAME_SIZE];

    snprintf(name, sizeof name, "#%u", first);
    book_add(book, name, title);
    book_cover(book, count);
    if (count > 1)
        book_write(book, "#%u to #%u.", first, first + count - 1);
}

static void write_offset(const struct control *control, struct book *book,
                         const struct system_variable *variable)
{
    static const char *const fields[] = {"X", "Y", "Z", "radius (D on a mill)", "length", "tip"};

    book_write(book, "The %s%s of offset %u, and of each that follows.",
               variable->which >= OFFSET_WEAR ? "wear in " : "",
               control->shape->offset_radius_is_length ? "value"
                                                       : fields[variable->which % OFFSET_WEAR],
               variable->first_row);
}

static void write_work(struct book *book, const struct system_variable *variable)
{
    if (variable->which == WORK_EXTERNAL)
        book_write(book, "Five axes to a system, from the external offset on.");
    else if (variable->which < WORK_EXTRA_1)
        book_write(book, "The axes of G%d.", 54 + variable->which - WORK_G54);
    else
        book_write(book, "Five axes to a system, from the first extra one on.");
}

static void write_group(const struct language *language, struct book *book, enum group group)
{
    char codes[MESSAGE_SIZE];
    struct text text = text_start(codes, sizeof codes);
    const struct gcode *code;

    for (size_t i = 0; (code = language_nth_g(language, i)); i++) {
        if (code->group != group || code->number % 10 ||
            language_find_g(language, code->number) != code)
            continue;
        text_add(&text, " G");
        text_add_whole(&text, code->number / 10U, 2);
    }
    book_write(book, "The number of the one in force among%s.", codes);
}

static void write_variable(const struct control *control, struct book *book,
                           const struct system_variable *variable)
{
    static const char *const titles[] = {
        [VARIABLE_INPUT] = "Inputs, a bit each",
        [VARIABLE_INPUTS] = "All inputs as one number",
        [VARIABLE_OUTPUT] = "Outputs, a bit each",
        [VARIABLE_OUTPUTS] = "All outputs as one number",
        [VARIABLE_OUTPUT_WORD] = "A second word of outputs",
        [VARIABLE_OFFSET] = "Tool offsets",
        [VARIABLE_WORK] = "Work offsets",
        [VARIABLE_MODAL] = "A modal G code",
        [VARIABLE_WORD] = "The last value of an address",
        [VARIABLE_ALARM] = "Writing a number raises an alarm of your own",
        [VARIABLE_ZERO] = "Always 0",
        [VARIABLE_TOOL_RADIUS] = "The cutter radius in force",
        [VARIABLE_ARGUMENT] = "The words of a block that G66 hands over",
        [VARIABLE_ARGUMENT_GIVEN] = "1 for each of those words that was given",
        [VARIABLE_BLOCK_END] = "The programmed end of the last block, by axis",
        [VARIABLE_MACHINE] = "The machine position, by axis",
        [VARIABLE_PRESENT] = "The present work position, by axis",
        [VARIABLE_SKIP] = "Where the last G31 stopped, by axis",
        [VARIABLE_TOOL_SHIFT] = "The tool offset in force, by axis",
    };
    bool titled = variable->kind < COUNT_OF(titles) && titles[variable->kind];

    add_range(book, variable->first, variable->count,
              titled ? titles[variable->kind] : "A system variable");
    if (variable->kind == VARIABLE_OFFSET)
        write_offset(control, book, variable);
    if (variable->kind == VARIABLE_WORK)
        write_work(book, variable);
    if (variable->kind == VARIABLE_MODAL)
        write_group(control->language, book, variable->which);
    if (variable->kind == VARIABLE_WORD)
        book_write(book, "The last %c.", variable->which);
}

static void write_variables(const struct control *control, struct book *book)
{
    const struct macro_language *macro = control->language->macro;

    if (macro->locals && macro->statements)
        add_range(book, 1, macro->locals, "Locals: each G65 call has its own, with its arguments");
    for (int i = 0; i < VARIABLE_RANGES; i++) {
        const struct variable_range *range = &control->shape->variables[i];

        add_range(book, range->first, range->count,
                  range->kept ? "Common variables, kept over power-off"
                              : "Common variables, cleared at power-on");
    }
    for (size_t i = 0; i < macro->variable_count; i++)
        write_variable(control, book, &macro->variables[i]);
    for (size_t i = 0; i < macro->extended_variable_count; i++) {
        write_variable(control, book, &macro->extended_variables[i]);
        book_write(book, HELP_NEEDS_EXTENDED);
    }
}

/* clang-format off */
static const char *const operations[][2] = {
    {"H01", "#i = j"}, {"H02", "#i = j + k: add"}, {"H03", "#i = j - k: subtract"},
    {"H04", "#i = j * k: multiply"}, {"H05", "#i = j / k: divide"},
    {"H11", "#i = j OR k"}, {"H12", "#i = j AND k"}, {"H13", "#i = j XOR k"},
    {"H21", "#i = the square root of j"}, {"H22", "#i = j without its sign"},
    {"H23", "#i = the remainder of j / k"}, {"H24", "#i = j, from BCD to binary"},
    {"H25", "#i = j, from binary to BCD"}, {"H26", "#i = #i * j / k"},
    {"H27", "#i = the square root of j*j + k*k"},
    {"H31", "#i = j * sin k"}, {"H32", "#i = j * cos k"}, {"H33", "#i = j * tan k"},
    {"H34", "#i = atan (j / k)"},
};

static const char *const jumps[][2] = {
    {"H80", "Jump to block n"}, {"H81", "Jump to block n if j = k"},
    {"H82", "Jump to block n unless j = k"}, {"H83", "Jump to block n if j > k"},
    {"H84", "Jump to block n if j < k"}, {"H85", "Jump to block n if j >= k"},
    {"H86", "Jump to block n if j <= k"}, {"H99", "Raise your own alarm n"},
};

static const char *const statements[][3] = {
    {"#i=", "Set a variable",
     "#101=[#1+2.5]*COS[30]. Brackets are square. * / AND MOD bind before + - OR XOR. "
     "A word takes an expression too: X[#101/2]."},
    {"Functions", "SIN COS TAN ASIN ACOS ATAN SQRT ABS LN EXP ROUND FIX FUP BIN BCD",
     "The argument stands in brackets, and angles are in degrees. FIX rounds toward zero and FUP "
     "away from it. ATAN[y]/[x] gives the angle of a point."},
    {"GOTO", "Jump to a block", "GOTO 70 goes on at N70. It may leave a loop but not enter one."},
    {"IF", "Jump, or set a variable, on a condition",
     "IF [#1 GT 5] GOTO 70, or IF [#1 EQ #0] THEN #1=0. Compare with EQ NE GT GE LT LE. "
     "#0 is always empty."},
    {"WHILE", "Repeat blocks",
     "WHILE [#1 LT 10] DO1, the blocks, then END1. DO takes 1 to 3. Loops nest but do not cross."},
    {"G65 P", "Call a macro with arguments",
     "G65 P12 L3 A1.5 runs O12 three times. A B C are #1 to #3, I J K #4 to #6, D E F #7 to #9, "
     "M #13, and Q to Z #17 to #26. M99 returns."},
};
/* clang-format on */

static void write_operations(const struct macro_language *macro, struct book *book)
{
    for (size_t i = 0; i < COUNT_OF(operations); i++) {
        book_add(book, operations[i][0], operations[i][1]);
        book_write(book, "G65 %s P#i Qj Rk. Q and R are numbers or variables, and 0 if left out.",
                   operations[i][0]);
    }
    if (macro->has_leg_operation) {
        book_add(book, "H28", "#i = the square root of j*j - k*k");
        book_write(book, "G65 H28 P#i Qj Rk.");
    }
    for (size_t i = 0; i < COUNT_OF(jumps); i++) {
        book_add(book, jumps[i][0], jumps[i][1]);
        book_write(book, "G65 %s Pn, with Qj Rk for a comparison.", jumps[i][0]);
    }
}

void help_write_macros(struct panel *panel, struct book *book)
{
    const struct control *control = panel_data(panel)->control;
    const struct macro_language *macro = control->language->macro;

    book_add(book, "Values", "What a variable holds, and how a word takes it");
    book_write(book, control->shape->integer_variables
                         ? "A whole number. In a word it counts least increments, so X#500 is "
                           "0.012 mm if #500 is 12; F takes it whole. Angles count thousandths "
                           "of a degree."
                         : "A real number, or nothing. X#500 is 12 mm if #500 is 12, and a word "
                           "whose variable is empty is dropped. Angles are in degrees.");
    for (size_t i = 0; i < COUNT_OF(statements); i++) {
        if (!macro->statements && !macro->extended_statements)
            break;
        book_add(book, statements[i][0], statements[i][1]);
        book_write(book, "%s%s", macro->statements ? "" : HELP_NEEDS_EXTENDED " ",
                   statements[i][2]);
    }
    if (macro->starred_statements) {
        book_add(book, "(* )", "One operation, written as a starred comment");
        book_write(book, "(* #110 = #101 + 5), (* GOTO 70) or (* IF #110 EQ 0 GOTO 70), alone in "
                         "its block.");
    }
    write_operations(macro, book);
    write_variables(control, book);
}
