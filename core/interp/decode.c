#include "core/interp/decode.h"

#include "core/interp/flow.h"
#include "core/interp/word.h"
#include "core/macro/expression.h"

#include <string.h>

static bool parse(struct interp *interp, const struct line_head *head)
{
    struct block_parser parser = {.at = head->rest,
                                  .skip = flag(interp, SETTING_BLOCK_SKIP),
                                  .evaluate = expression_of_word,
                                  .context = interp};

    if (head->label > interp->language->label_max)
        return fail_number(interp, FAULT_TOO_MANY_DIGITS, 'N', head->label);

    enum fault fault = block_parse(&parser, &interp->block);

    return !interp->needs_idle && (!fault || fail_text(interp, fault, parser.word));
}

static int first_address(uint32_t bits)
{
    int address = 'A';

    while (!(bits & ADDRESS_BIT(address)))
        address++;
    return address;
}

static bool check_addresses(struct interp *interp)
{
    uint32_t unknown = interp->block.given & ~interp->axes.allowed;
    uint32_t repeated = interp->block.repeated & ~interp->axes.repeatable;

    if (unknown) {
        uint32_t refused = unknown & ~block_address_bits(interp->language->extended_addresses);
        int address = first_address(refused ? refused : unknown);

        if (refused)
            return fail_word(interp,
                             strchr("XYZUVW", address) ? FAULT_NO_SUCH_AXIS : FAULT_BAD_ADDRESS,
                             address);
        if (!need_extended(interp, FAULT_BAD_ADDRESS, address))
            return false;
    }
    return !repeated || fail_word(interp, FAULT_ADDRESS_TWICE, first_address(repeated));
}

/* Lets the alarms about a block's G or M word name this one. */
static void point_at(struct interp *interp, int address, const struct word *word)
{
    interp->block.word[address - 'A'] = *word;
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
    interp->stated[code->group] = code;
    interp->stated_flags |= code->flags;
    return true;
}

static bool decode_g_codes(struct interp *interp)
{
    memset(interp->stated, 0, sizeof interp->stated);
    interp->stated_flags = 0;
    for (int i = 0; i < interp->block.g_count; i++)
        if (!decode_g(interp, &interp->block.g[i]))
            return false;
    if (interp->stated[GROUP_ONCE] && interp->stated[GROUP_MOTION] &&
        interp->language->once_excludes_motion)
        return need_extended(interp, FAULT_ONE_SHOT_WITH_MOTION, 'G');
    return true;
}

static bool decode_m(struct interp *interp, const struct word *word)
{
    static const struct mcode ignored = {.action = M_NOTHING, .timing = M_AFTER_MOVE};
    static const struct mcode calling = {.action = M_CALL_BY_NUMBER, .timing = M_LAST};
    struct block_tail *tail = &interp->tail;

    point_at(interp, 'M', word);

    uint32_t number = word_whole(interp, 'M');
    const struct mcode *code = language_find_m(interp->language, number);

    if (tail->m_count && !need_extended(interp, FAULT_TWO_M_CODES, 'M'))
        return false;
    if (!code && interp->language->first_calling_m && number >= interp->language->first_calling_m &&
        number <= 9999)
        code = &calling;
    if (!code && data_ignores_m(interp->data, number))
        code = &ignored;
    if (!code)
        return fail_word(interp, FAULT_UNKNOWN_M, 'M');
    if (code->extended && !need_extended(interp, FAULT_UNKNOWN_M, 'M'))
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
    if (!parse(interp, head) || !decode_g_codes(interp))
        return false;
    return interp->stated_flags & CODE_OWNS_WORDS ||
           (check_addresses(interp) && decode_m_codes(interp));
}
