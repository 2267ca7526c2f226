#include "core/interp/decode.h"

#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/expression.h"
#include "core/macro/macro.h"
#include "core/macro/statement.h"

#include <string.h>

/* The programs that M codes may be set to call. */
enum { M_SUBPROGRAM = 9001, M_MACRO_PROGRAM = 9020 };

static bool parse(struct interp *interp, const struct line_head *head)
{
    struct block_parser parser = {.at = head->rest,
                                  .skip =
                                      flag(interp, SETTING_BLOCK_SKIP) || interp->live.block_skip,
                                  .evaluate = expression_of_word,
                                  .context = interp};

    if (head->label > LABEL_MAX)
        return fail_number(interp, FAULT_TOO_MANY_DIGITS, 'N', head->label);
    if (head->label > interp->language->label_max &&
        !need_extended_text(interp, FAULT_TOO_MANY_DIGITS, interp->reader.line.code))
        return false;

    enum fault fault = block_parse(&parser, &interp->block);

    if (fault && interp->language->macro->statements && statement_is(interp, parser.word))
        fault = FAULT_STATEMENT_WITH_WORDS;
    return !interp->needs_idle && (!fault || fail_text(interp, fault, parser.word));
}

static int first_address(uint32_t bits)
{
    int address = 'A';

    while (!(bits & ADDRESS_BIT(address)))
        address++;
    return address;
}

static bool in_cycle(const struct interp *interp)
{
    const struct gcode *cycle = interp->stated[GROUP_CYCLE];

    return cycle ? cycle->mode != MODE_OFF
                 : interp->modes.mode[GROUP_CYCLE] != MODE_OFF && !interp->stated[GROUP_MOTION];
}

/* One word must never move two axes. */
static bool check_axis_letters(struct interp *interp)
{
    if (!(interp->block.given & interp->axes.shared))
        return true;
    for (int axis = 0; axis < AXIS_MAX; axis++) {
        char letter = interp->axes.absolute[axis];

        for (int other = 0; letter && other < axis; other++)
            if (interp->axes.absolute[other] == letter && interp->block.given & ADDRESS_BIT(letter))
                return fail_setting(interp, FAULT_AXES_SHARE_LETTER, letter,
                                    SETTING_AXIS_LETTER + axis);
    }
    return true;
}

static bool check_digits(struct interp *interp)
{
    uint8_t most = interp->language->digits_max;

    for (int address = 'A'; most && address <= 'Z'; address++)
        if (has(interp, address) && interp->block.word[address - 'A'].digits > most)
            return need_extended(interp, FAULT_TOO_MANY_DIGITS, address);
    return true;
}

static bool check_addresses(struct interp *interp)
{
    uint32_t unknown = interp->block.given & ~interp->axes.allowed;
    uint32_t repeated = interp->block.repeated & ~interp->axes.repeatable;

    if (unknown && in_cycle(interp))
        unknown &= ~block_address_bits(interp->language->cycle_addresses);
    if (unknown) {
        uint32_t refused = unknown & ~block_address_bits(interp->language->extended_addresses);
        int address = first_address(refused ? refused : unknown);

        if (refused)
            return fail_word(
                interp,
                strchr(interp->data->control->kind == MACHINE_MILL ? "XYZUVWABC" : "XYZUVW",
                       address)
                    ? FAULT_NO_SUCH_AXIS
                    : FAULT_BAD_ADDRESS,
                address);
        if (!need_extended(interp, FAULT_BAD_ADDRESS, address))
            return false;
    }
    if (interp->language->p_takes_no_point && has(interp, 'P') &&
        interp->block.word['P' - 'A'].point)
        return fail_word(interp, FAULT_POINT_NOT_ALLOWED, 'P');
    return repeated ? fail_word(interp, FAULT_ADDRESS_TWICE, first_address(repeated))
                    : check_axis_letters(interp);
}

/* Lets the alarms about a block's G or M word name this one. */
static void point_at(struct interp *interp, int address, const struct word *word)
{
    interp->block.word[address - 'A'] = *word;
}

static const struct gcode calling_macro = {0, GROUP_ONCE, 0, CODE_OWNS_WORDS, code_macro_by_number};

/* A run of G codes that a parameter has given to macros. */
static const struct gcode *g_that_calls(struct interp *interp, double number)
{
    double index = number - setting(interp, SETTING_FIRST_MACRO_G);

    if (index < 0 || index >= setting(interp, SETTING_MACRO_G_COUNT) || index != floor(index))
        return NULL;
    interp->tail.program = (uint32_t)(setting(interp, SETTING_FIRST_MACRO_G_PROGRAM) + index);
    return &calling_macro;
}

/* Inside the program that it calls, such a code is an ordinary one. */
static bool m_calls(struct interp *interp, enum setting code, uint32_t program)
{
    if (!flag(interp, code) || !has(interp, 'M') ||
        word_value(interp, 'M') != setting(interp, code) || interp->place.program == program)
        return false;
    interp->tail.program = program;
    return true;
}

static bool decode_g(struct interp *interp, const struct word *word)
{
    double tenths = round(word->value * 10);
    bool is_code = tenths >= 0 && tenths < CODE_NONE && fabs(word->value * 10 - tenths) < 1e-6;
    const struct gcode *code = is_code ? language_find_g(interp->language, (uint32_t)tenths) : NULL;

    point_at(interp, 'G', word);
    if (word->computed && !interp->language->macro->g_takes_variable &&
        !need_extended(interp, FAULT_VARIABLE_NOT_ALLOWED, 'G'))
        return false;
    if (!code)
        code = g_that_calls(interp, word->value);
    if (!code)
        return fail_word(interp, FAULT_UNKNOWN_G, 'G');
    if (code->flags & CODE_EXTENDED && !need_extended(interp, FAULT_UNKNOWN_G, 'G'))
        return false;
    if (code->flags & CODE_ALONE && interp->block.g_count > 1)
        return fail_word(interp, code->group == GROUP_ZONE ? FAULT_ZONE_NOT_ALONE : FAULT_NOT_ALONE,
                         'G');
    /* A motion code ends a cycle, so of the two the later counts. */
    if (code->group == GROUP_MOTION && interp->stated[GROUP_CYCLE] &&
        interp->stated[GROUP_CYCLE]->mode != MODE_OFF)
        interp->stated[GROUP_CYCLE] = NULL;
    interp->stated_flags |= code->flags;
    if (code->flags & CODE_PASSIVE)
        return true;
    if (interp->stated[code->group] && flag(interp, SETTING_ONE_CODE_A_GROUP) &&
        !need_extended(interp, FAULT_TWO_CODES_OF_GROUP, 'G'))
        return false;
    interp->stated[code->group] = code;
    return true;
}

static bool decode_g_codes(struct interp *interp)
{
    memset(interp->stated, 0, sizeof interp->stated);
    interp->stated_flags = 0;
    for (int i = 0; i < interp->block.g_count; i++)
        if (!decode_g(interp, &interp->block.g[i]))
            return false;
    if (!(interp->stated_flags & CODE_OWNS_WORDS) &&
        (m_calls(interp, SETTING_MACRO_M_1, M_MACRO_PROGRAM) ||
         m_calls(interp, SETTING_MACRO_M_2, M_MACRO_PROGRAM + 1))) {
        interp->stated[GROUP_ONCE] = &calling_macro;
        interp->stated_flags |= calling_macro.flags;
    }
    if (interp->stated[GROUP_ONCE] && interp->stated[GROUP_MOTION] &&
        interp->language->once_excludes_motion)
        return need_extended(interp, FAULT_ONE_SHOT_WITH_MOTION, 'G');
    return true;
}

static bool stands_alone(enum m_timing timing, enum m_action action)
{
    return timing == M_LAST || action == M_TOOL_CHANGE;
}

static bool may_join(const struct interp *interp, const struct mcode *code)
{
    const struct block_tail *tail = &interp->tail;

    return tail->m_count < setting(interp, SETTING_M_CODES_A_BLOCK) &&
           !stands_alone(code->timing, code->action) &&
           !stands_alone(tail->m[0].timing, tail->m[0].action);
}

static bool decode_m(struct interp *interp, const struct word *word)
{
    static const struct mcode ignored = {.action = M_NOTHING, .timing = M_AFTER_MOVE};
    static const struct mcode calling = {.action = M_CALL_BY_NUMBER, .timing = M_LAST};
    struct block_tail *tail = &interp->tail;

    point_at(interp, 'M', word);

    uint32_t number = word_whole(interp, 'M');
    const struct mcode *code = language_find_m(interp->language, number);

    if (!code && interp->language->first_calling_m && number >= interp->language->first_calling_m &&
        number <= 9999) {
        code = &calling;
        tail->program = number;
    }
    if (m_calls(interp, SETTING_SUBPROGRAM_M, M_SUBPROGRAM))
        code = &calling;
    if ((!code || (code->extended && code->action == M_NOTHING)) &&
        data_ignores_m(interp->data, number))
        code = &ignored;
    if (!code)
        return fail_word(interp, FAULT_UNKNOWN_M, 'M');
    if (code->extended && !need_extended(interp, FAULT_UNKNOWN_M, 'M'))
        return false;
    if (tail->m_count && !may_join(interp, code) && !need_extended(interp, FAULT_TWO_M_CODES, 'M'))
        return false;
    for (int i = 0; i < tail->m_count; i++)
        if (code->timing == M_LAST && tail->m[i].timing == M_LAST)
            return fail_word(interp, FAULT_TWO_M_CODES, 'M');
    tail->m[tail->m_count].number = number;
    tail->m[tail->m_count].action = code->action;
    tail->m[tail->m_count++].timing = code->timing;
    return flow_decode(interp, code->action) && !failed(interp);
}

static bool decode_m_codes(struct interp *interp)
{
    interp->tail.bare = !(interp->block.given & ~block_address_bits("MPL"));
    for (int i = 0; i < interp->block.m_count; i++)
        if (!decode_m(interp, &interp->block.m[i]))
            return false;
    return true;
}

bool decode_block(struct interp *interp, const struct line_head *head)
{
    interp->tail.m_count = 0;
    interp->tail.takes_p = interp->tail.may_be_packed = interp->tail.has_label = false;
    if (!parse(interp, head) || !decode_g_codes(interp))
        return false;
    return interp->stated_flags & CODE_OWNS_WORDS || modal_call_takes_block(interp) ||
           (check_addresses(interp) && check_digits(interp) && decode_m_codes(interp));
}
