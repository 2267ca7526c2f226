#include "core/interp/language.h"

const struct gcode *language_nth_g(const struct language *language, size_t index)
{
    for (const struct code_list *const *list = language->lists; *list; list++) {
        if (index < (*list)->g_count)
            return &(*list)->g[index];
        index -= (*list)->g_count;
    }
    return NULL;
}

const struct gcode *language_find_g(const struct language *language, uint32_t number)
{
    const struct gcode *code;

    for (size_t i = 0; (code = language_nth_g(language, i)); i++)
        if (code->number == number)
            break;
    return code;
}

const struct gcode *language_find_mode(const struct language *language, enum group group, int mode)
{
    const struct gcode *code;

    for (size_t i = 0; (code = language_nth_g(language, i)); i++)
        if (code->group == group && code->mode == mode)
            break;
    return code;
}

const struct mcode *language_find_m(const struct language *language, uint32_t number)
{
    for (const struct code_list *const *list = language->lists; *list; list++)
        for (size_t i = 0; i < (*list)->m_count; i++)
            if ((*list)->m[i].number == number)
                return &(*list)->m[i];
    return NULL;
}

const struct mcode *language_find_action(const struct language *language, enum m_action action)
{
    for (const struct code_list *const *list = language->lists; *list; list++) {
        for (size_t i = 0; i < (*list)->m_count; i++) {
            const struct mcode *code = &(*list)->m[i];

            if (code->action == action && language_find_m(language, code->number) == code)
                return code;
        }
    }
    return NULL;
}
