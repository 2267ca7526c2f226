/* What the interpreter gathers from the parameters ahead of need. */
#include "core/interp/codes/codes.h"
#include "core/interp/origin.h"
#include "core/interp/word.h"

void settings_take(struct interp *interp)
{
    const struct language *language = interp->language;

    interp->path.rules = (struct cutter_rules){
        .shortest_link_mm = setting(interp, SETTING_SHORTEST_LINK_MM),
        .idle_bridged = language->idle_bridged,
        .idle_limit = language->idle_limit,
        .type_b = flag(interp, SETTING_CUTTER_TYPE_B),
        .zero_move_squares = language->zero_move_squares,
        .start_spans_radius = language->start_spans_radius,
        .unchecked = !flag(interp, SETTING_INTERFERENCE_CHECK),
    };
    word_learn_axes(interp);
    zone_update_limits(interp);
    mode_choose(interp, GROUP_UNIT, flag(interp, SETTING_INCH_INPUT));
    origin_change(interp);
}
