/* The help on M codes. A code is explained by what it does, whatever its number on a control. */
#include "core/data/data.h"
#include "screens/help/codes.h"

#include <stdio.h>

enum { M_NUMBER_MAX = 999 };

#define JUMP "P is the block to go to. Otherwise the program goes on."

/* clang-format off */
static const struct {
    const char *title, *text;
} actions[] = {
    [M_NOTHING] = {"No effect", "It is accepted so that programs from other controls run."},
    [M_STOP] = {"Program stop", "CYCLE START goes on."},
    [M_OPTIONAL_STOP] = {"Optional stop", "Stops as M00 does, if the optional stop key is on."},
    [M_END] = {"End of the program"},
    [M_END_REWIND] = {"End of the program, and back to its top"},
    [M_CALL] = {"Call a subprogram", "P is its number. It runs until M99."},
    [M_RETURN] = {"Return from a subprogram", "In a main program it starts again from the top, without end."},
    [M_SPINDLE_FORWARD] = {"Spindle forward", "S gives the speed."},
    [M_SPINDLE_REVERSE] = {"Spindle reverse", "S gives the speed."},
    [M_SPINDLE_STOP] = {"Spindle stop"},
    [M_SPINDLE_CLAMP] = {"Clamp the spindle"},
    [M_SPINDLE_RELEASE] = {"Release the spindle's clamp"},
    [M_SPINDLE_POSITION_MODE] = {"Spindle to position control"},
    [M_SPINDLE_SPEED_MODE] = {"Spindle to speed control"},
    [M_SPINDLE2_FORWARD] = {"Second spindle forward"},
    [M_SPINDLE2_REVERSE] = {"Second spindle reverse"},
    [M_SPINDLE2_STOP] = {"Second spindle stop"},
    [M_SPINDLE2_POSITION_MODE] = {"Second spindle to position control"},
    [M_SPINDLE2_SPEED_MODE] = {"Second spindle to speed control"},
    [M_COOLANT_ON] = {"Coolant on"},
    [M_COOLANT_OFF] = {"Coolant off"},
    [M_LUBE_ON] = {"Lubrication on"},
    [M_LUBE_OFF] = {"Lubrication off"},
    [M_CHUCK_CLAMP] = {"Clamp the chuck"},
    [M_CHUCK_RELEASE] = {"Open the chuck", "Stop the spindle first."},
    [M_TAILSTOCK_FORWARD] = {"Tailstock forward"},
    [M_TAILSTOCK_BACK] = {"Tailstock back"},
    [M_GEAR_1] = {"Spindle gear 1", "Automatic gear change must be on."},
    [M_GEAR_2] = {"Spindle gear 2", "Automatic gear change must be on."},
    [M_GEAR_3] = {"Spindle gear 3", "Automatic gear change must be on."},
    [M_GEAR_4] = {"Spindle gear 4", "Automatic gear change must be on."},
    [M_OUTPUT_1_ON] = {"The builder's output 1 on"},
    [M_OUTPUT_1_OFF] = {"The builder's output 1 off"},
    [M_OUTPUT_2_ON] = {"The builder's output 2 on"},
    [M_OUTPUT_2_OFF] = {"The builder's output 2 off"},
    [M_TOOL_CHANGE] = {"Tool change", "Puts the tool of the last T in the spindle."},
    [M_AIR_ON] = {"Air blast on", "M09 turns it off."},
    [M_SPINDLE_ORIENT] = {"Orient the spindle"},
    [M_SPINDLE_UNORIENT] = {"End the spindle's orientation"},
    [M_SPINDLE_NEUTRAL] = {"Spindle in neutral"},
    [M_AXIS_FREE] = {"Lift the fourth axis's clamp"},
    [M_AXIS_CLAMP] = {"Clamp the fourth axis"},
    [M_TOOL_RELEASE] = {"Release the tool", "Stop the spindle first."},
    [M_TOOL_CLAMP] = {"Clamp the tool"},
    [M_FLUSH_ON] = {"Chip flush on"},
    [M_FLUSH_OFF] = {"Chip flush off"},
    [M_CONVEYOR_ON] = {"Chip conveyor on"},
    [M_CONVEYOR_OFF] = {"Chip conveyor off"},
    [M_CHANGER_STEP] = {"One step of the tool changer", "The machine's builder decides which."},
    [M_RIGID_TAP] = {"Rigid tapping", "Give it with S before the tapping cycle."},
    [M_RIGID_TAP_OFF] = {"End rigid tapping"},
    [M_CALL_LABEL] = {"Call blocks of this program", "From block P to M99, L times."},
    [M_JUMP_IF_1_OFF] = {"Jump if input 1 is off", JUMP},
    [M_JUMP_IF_1_ON] = {"Jump if input 1 is on", JUMP},
    [M_JUMP_IF_2_OFF] = {"Jump if input 2 is off", JUMP},
    [M_JUMP_IF_2_ON] = {"Jump if input 2 is on", JUMP},
};
/* clang-format on */

const char *help_m_title(enum m_action action)
{
    return action < COUNT_OF(actions) ? actions[action].title : NULL;
}

static void write_code(const struct language *language, struct book *book, const struct mcode *code)
{
    static const char *const timings[] = {[M_BEFORE_MOVE] = "before the block's move",
                                          [M_AFTER_MOVE] = "after the block's move",
                                          [M_LAST] = "last in its block"};
    char name[HELP_NAME_SIZE];

    snprintf(name, sizeof name, "M%02u", code->number);
    book_add(book, name, help_m_title(code->action));
    if (actions[code->action].text)
        book_write(book, "%s", actions[code->action].text);
    if (code->action == M_CALL)
        book_write(book, language->mill.plain_call ? "M98 P12 L3 runs O12 three times."
                                                   : "M98 P30012 runs O12 three times.");
    book_write(book, "It acts %s.", timings[code->timing]);
    if (code->extended)
        book_write(book, HELP_NEEDS_EXTENDED);
}

void help_write_m_codes(struct panel *panel, struct book *book)
{
    const struct language *language = panel_data(panel)->control->language;
    char name[HELP_NAME_SIZE];

    for (uint32_t number = 0; number <= M_NUMBER_MAX; number++) {
        const struct mcode *code = language_find_m(language, number);

        if (code && help_m_title(code->action))
            write_code(language, book, code);
    }
    if (language->first_calling_m) {
        snprintf(name, sizeof name, "M%u", language->first_calling_m);
        book_add(book, name, "From here up: call the program of the same number");
    }
}
