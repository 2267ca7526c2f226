/* Tool life: groups of like tools, of which a program takes the first that is not worn out. */
#include "core/interp/codes/codes.h"
#include "core/interp/word.h"

enum { USE_GROUP = 99, CANCEL_GROUP = 88 };

static double life(const struct interp *interp, unsigned group, unsigned place,
                   enum life_field field)
{
    return data_get(interp->data, data_life(group, place, field));
}

static unsigned group_count(const struct interp *interp)
{
    return interp->data->control->shape->life_groups;
}

bool tool_life_begin_input(struct interp *interp)
{
    if (!flag(interp, SETTING_TOOL_LIFE))
        return fail_setting(interp, FAULT_LIFE_OFF, 'L', SETTING_TOOL_LIFE);
    for (unsigned group = 1; group <= group_count(interp); group++)
        for (unsigned place = 0; place < LIFE_GROUP_TOOLS; place++)
            for (enum life_field field = 0; field < LIFE_FIELD_COUNT; field++)
                data_set(interp->data, data_life(group, place, field), 0);
    interp->input_mode = INPUT_TOOL_LIFE;
    interp->life = (struct tool_life){0};
    interp->modes.modal.life_tool = 0;
    return true;
}

static bool add_tool(struct interp *interp, uint32_t unit)
{
    unsigned group = interp->life.filling;
    unsigned place = 0;

    if (!group || !has(interp, 'L') || unit > 1)
        return fail_word(interp, FAULT_LIFE_FORM, 'T');
    while (place < LIFE_GROUP_TOOLS && life(interp, group, place, LIFE_TOOL) != 0)
        place++;
    if (place == LIFE_GROUP_TOOLS)
        return fail_word(interp, FAULT_LIFE_GROUP_FULL, 'T');
    if (data_set(interp->data, data_life(group, place, LIFE_LIMIT), word_whole(interp, 'L')) !=
        DATA_OK)
        return fail_word(interp, FAULT_LIFE_FORM, 'L');
    data_set(interp->data, data_life(group, place, LIFE_IN_MINUTES), unit);
    return data_set(interp->data, data_life(group, place, LIFE_TOOL), word_whole(interp, 'T')) ==
               DATA_OK ||
           fail_word(interp, FAULT_LIFE_FORM, 'T');
}

bool tool_life_take_block(struct interp *interp)
{
    if (interp->block.given & ~block_address_bits("PTLN"))
        return fail_about(interp, FAULT_LIFE_FORM, "");
    if (has(interp, 'P')) {
        uint32_t group = word_whole(interp, 'P');

        if (group < 1 || group > group_count(interp))
            return fail_word(interp, FAULT_LIFE_GROUP_NUMBER, 'P');
        interp->life.filling = (uint8_t)group;
        interp->life.opened |= UINT32_C(1) << (group - 1);
    }
    return !has(interp, 'T') || add_tool(interp, word_whole(interp, 'N'));
}

static void count_use(struct interp *interp, unsigned group, unsigned place)
{
    if (life(interp, group, place, LIFE_IN_MINUTES) == 0)
        data_set(interp->data, data_life(group, place, LIFE_USED),
                 life(interp, group, place, LIFE_USED) + 1);
}

static bool take_from_group(struct interp *interp, unsigned group, uint32_t *code)
{
    unsigned place = 0;

    while (place < LIFE_GROUP_TOOLS &&
           (life(interp, group, place, LIFE_TOOL) == 0 ||
            life(interp, group, place, LIFE_USED) >= life(interp, group, place, LIFE_LIMIT)))
        place++;
    if (place == LIFE_GROUP_TOOLS)
        return fail_word(interp, FAULT_LIFE_SPENT, 'T');
    *code = (uint32_t)life(interp, group, place, LIFE_TOOL);
    if (interp->place.program == PROGRAM_MDI && !flag(interp, SETTING_LIFE_COUNTS_MDI))
        return true;
    interp->modes.modal.life_tool = (uint16_t)(data_life(group, place, LIFE_USED).number + 1);
    if (flag(interp, SETTING_LIFE_COUNTS_RUNS))
        interp->life.used[group - 1] |= (uint8_t)(1U << place);
    else
        count_use(interp, group, place);
    return true;
}

bool tool_life_choose(struct interp *interp, uint32_t *code)
{
    unsigned group = *code / 100;
    unsigned request = *code % 100;

    interp->modes.modal.life_tool = 0;
    if (!flag(interp, SETTING_TOOL_LIFE) || (request != USE_GROUP && request != CANCEL_GROUP))
        return true;
    if (group < 1 || group > group_count(interp))
        return fail_word(interp, FAULT_LIFE_GROUP_NUMBER, 'T');
    if (life(interp, group, 0, LIFE_TOOL) == 0)
        return fail_word(interp,
                         interp->life.opened >> (group - 1) & 1 ? FAULT_LIFE_GROUP_EMPTY
                                                                : FAULT_LIFE_NO_GROUP,
                         'T');
    if (request == USE_GROUP)
        return take_from_group(interp, group, code);
    *code = interp->modes.modal.tool * 100U;
    return true;
}

void tool_life_end_run(struct interp *interp)
{
    for (unsigned group = 1; group <= group_count(interp); group++) {
        for (unsigned place = 0; place < LIFE_GROUP_TOOLS; place++)
            if (interp->life.used[group - 1] >> place & 1)
                count_use(interp, group, place);
        interp->life.used[group - 1] = 0;
    }
}
