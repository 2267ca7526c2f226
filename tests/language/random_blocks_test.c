/* Random programs, sound and faulty, on every control. SWARF_ROUNDS sets how many. */
#include "core/trace/tracer.h"
#include "io/program_file.h"
#include "tests/support/settings.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { ROUNDS = 120, LINES = 14, LINE_SIZE = 256, OP_LIMIT = 300 };

#define PICK(seed, list) ((list)[random_below(seed, COUNT_OF(list))])

/* In a form, ~ stands for a value, & for an expression, ? for a label and @ for a variable. */
static const char *const forms[] = {
    "G0 X~ Z~",
    "G1 U~ W~ F~",
    "X~",
    "W~",
    "F~",
    "G1 X~ Z~ L~",
    "G1 W~ D~",
    "G1 Z~ R~",
    "G1 X~ ,A~ ,C~",
    "G1 ,A~",
    "G2 X~ Z~ R~",
    "G3 I~ K~",
    "G5 U~ W~ I~ K~",
    "G4 X~",
    "G4 P~",
    "G10 P? X~ W~ R~ Q?",
    "G10 L2 P? U~ Z~",
    "G10 L51 N?? R~\nG11",
    "G10 L50 N? P? R1\nG11",
    "G10 L3\nP?\nT0?0? L?\nG11",
    "T0?99",
    "G12 X~ Z~ I~ K~",
    "G13",
    "G20",
    "G21",
    "G27 X~",
    "G28 U~ W~",
    "G29 X~",
    "G30 P? W~",
    "G31 W~",
    "G32 W~ F~",
    "G34 U~ W~ F~ R~ K~",
    "G36 X~",
    "G37 Z~",
    "G40",
    "G41",
    "G42",
    "G50 U~ Z~",
    "G50 S~",
    "G52 X~",
    "G53 Z~",
    "G55",
    "G68",
    "G69",
    "G90 U~ W~ R~",
    "G92 U~ W~ F~ L?",
    "G94 U~ W~",
    "G74 U~ W~ P~ Q~",
    "G70 P? Q?",
    "G71 U~ R~",
    "G71 P? Q? U~ W~",
    "G96 S~",
    "G97",
    "G98",
    "G99",
    "T0?0?",
    "T~",
    "S~",
    "M~",
    "M3",
    "M0",
    "M98 P2",
    "M98 P~",
    "M99",
    "M99 P?",
    "M9? P?",
    "G~",
    "G65 H? P@ Q~ R~",
    "G65 H1? P@ Q~ R~",
    "G65 H2? P@ Q~ R~",
    "G65 H3? P@ Q~ R~",
    "G65 H8? P? Q~ R~",
    "G65 H99 P~",
    "G65 P2 L? A~ X~",
    "@=&",
    "#[&]=&",
    "G0 X[&]",
    "IF[&]GOTO ?",
    "IF[&]THEN @=&",
    "GOTO &",
    "WHILE[&]DO?",
    "END?",
    "WHILE[&]DO1\n@=&\nG1 W~\nEND1",
    "/G0 U~",
    "G1 X~ Y~",
    "G91",
    "G43 H? Z~",
    "G41 D? X~ Y~",
    "G81 X~ Z~ R~",
    "G80",
    "G51 X~ Y~ P~",
    "G68 X~ Y~ R~",
    "G92 X~",
};

static const char *const values[] = {
    "0",
    "1",
    "1.",
    "2.",
    "-3.",
    ".5",
    "-.25",
    "7.125",
    "12.",
    "-20.",
    "40.",
    "90",
    "100.",
    "1000",
    ".0001",
    "99999.999",
    "-99999999",
    "999999999999999",
    ".000000000000001",
};

static const char *const variables[] = {
    "#0",    "#1",    "#2",    "#100",  "#101",  "#200",  "#201",  "#500",  "#500",
    "#9200", "#1000", "#1100", "#1132", "#1133", "#1500", "#1800", "#2000", "#3000",
    "#4001", "#4109", "#5001", "#5006", "#5042", "#5061", "#5207",
};

static const char *const operators[] = {"+",   "-",   "*",  "*",  "/",  "AND", "OR",
                                        "XOR", "MOD", "EQ", "NE", "LT", ">="};

static const char *const functions[] = {"",     "-",  "#",   "SIN",   "TAN", "ASIN", "ATAN[1]/",
                                        "SQRT", "LN", "EXP", "ROUND", "FUP", "BIN",  "BCD"};

static void write_value(FILE *text, uint64_t *seed)
{
    fputs(random_below(seed, 6) ? PICK(seed, values) : PICK(seed, variables), text);
}

static void write_expression(FILE *text, uint64_t *seed)
{
    int open = 0;

    for (uint32_t terms = 1 + random_below(seed, 4); terms; terms--) {
        for (; !random_below(seed, 3); open++)
            fprintf(text, "%s[", PICK(seed, functions));
        write_value(text, seed);
        for (; open && (terms == 1 || random_below(seed, 2)); open--)
            fputc(']', text);
        if (terms > 1)
            fputs(PICK(seed, operators), text);
    }
}

static void write_line(char line[LINE_SIZE], uint64_t *seed)
{
    static const char strays[] = "#[]=-./*,;(X9 ";
    FILE *text = fmemopen(line, LINE_SIZE, "w");

    fprintf(text, "N%u ", random_below(seed, 6));
    for (const char *at = PICK(seed, forms); *at; at++) {
        if (*at == '~')
            write_value(text, seed);
        else if (*at == '&')
            write_expression(text, seed);
        else if (*at == '?')
            fprintf(text, "%u", 1 + random_below(seed, 4));
        else if (*at == '@')
            fputs(PICK(seed, variables), text);
        else if (random_below(seed, 200))
            fputc(*at, text);
        else
            fputc(strays[random_below(seed, sizeof strays - 1)], text);
    }
    fclose(text);
}

struct result {
    struct alarm alarm;
    uint64_t ops;
    double digest; /* of every move's end and feed */
};

static void take_op(struct result *result, const struct op *op)
{
    if (!op_is_move(op))
        return;
    if (op->kind != OP_RAPID)
        CU_ASSERT(isfinite(op->move.feed) && op->move.feed > 0);
    for (int axis = 0; axis < AXIS_MAX; axis++)
        result->digest += (double)(++result->ops) * mm_from_nm(op->move.to.axis[axis]);
    result->digest += op->kind == OP_RAPID ? 0 : op->move.feed;
}

static struct result run(const char *control, const char *settings, bool extended,
                         const char *program)
{
    static struct data data;
    static struct tracer tracer;
    struct program_set set = {0};
    struct result result = {0};
    struct op op;
    char code[ALARM_CODE_SIZE];

    data_init(&data, control_find(control));
    apply_settings(&data, settings);
    data_set_setting(&data, SETTING_EXTENDED, extended);
    CU_ASSERT_FATAL(program_set_add(&set, "random", program, strlen(program)));
    tracer_start(&tracer, &data, program_set_source(&set), 1, OP_LIMIT);
    while (tracer_next(&tracer, &op))
        take_op(&result, &op);
    result.alarm = tracer.alarm;
    if (result.alarm.fault) {
        alarm_code(data.control, &result.alarm, code);
        CU_ASSERT(strcmp(code, ALARM_NO_NUMBER) != 0 && result.alarm.place.line > 0);
    }
    program_set_free(&set);
    return result;
}

/* A line that alarms is taken out again, so that the later ones meet a rich modal state. */
static void grow_program(const char *control, const char *settings, uint64_t seed)
{
    char body[LINES * LINE_SIZE] = "";
    bool extended = random_below(&seed, 2);

    for (int i = 0; i < LINES; i++) {
        char line[LINE_SIZE] = "";
        char program[sizeof body + 2 * sizeof line];

        write_line(line, &seed);
        snprintf(program, sizeof program, "O1\nF50.\n%s%s\nM30\nO2\nG0 W-1.\nM99\n", body, line);

        struct result result = run(control, settings, extended, program);

        if (result.alarm.fault)
            continue;
        snprintf(body + strlen(body), sizeof body - strlen(body), "%s\n", line);
        if (extended)
            continue;

        struct result switched = run(control, settings, true, program);

        if (switched.alarm.fault || switched.digest != result.digest) {
            EXPECT_TEXT(program, "a program that switch.extended leaves alone");
            return;
        }
    }
}

TEST(random_blocks, every_run_ends_and_the_switch_changes_no_legal_program)
{
    static const char *const setups[][2] = {
        {"c1000t", "param.2.0=1 offset.1.r=0.4 offset.2.z=3"},
        {"ky980tc", "param.3.4=0 param.172.4=1 offset.2.x=5"},
        {"k1000t", "offset.1.r=0.4"},
        {"k1000t", "param.13.6=0 param.7.7=1 setting.1=1 param.71=0 param.73=0 offset.2.z=3"},
        {"gsk218mc", "offset.1.d=2 offset.2.h=5"},
        {"iso-mill", "offset.1.d=2"},
    };
    const char *asked = getenv("SWARF_ROUNDS");
    uint64_t rounds = asked ? strtoull(asked, NULL, 10) : ROUNDS;

    for (uint64_t seed = 0; seed < rounds; seed++)
        grow_program(setups[seed % COUNT_OF(setups)][0], setups[seed % COUNT_OF(setups)][1], seed);
}
