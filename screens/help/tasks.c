/* The help on working the panel. */
#include "core/data/data.h"
#include "screens/help/book.h"

enum { LATHES = 1 << MACHINE_LATHE, MILLS = 1 << MACHINE_MILL, ALL = LATHES | MILLS };

/* clang-format off */
static const struct {
    unsigned machines;
    const char *name, *title, *text; /* keys in braces */
} tasks[] = {
    {ALL, "Stop", "Stop the machine",
     "{feed-hold} holds the feed, and {cycle-start} goes on. {reset} gives up the cycle. "
     "{emergency-stop} is the emergency stop, and {release} releases it. The keyboard is not a "
     "safety device: use the wired button."},
    {ALL, "Home", "Return to machine zero",
     "Press {mode-home}, then {position}, then a jog key or an arrow for each axis. Do it after "
     "power-on and after an emergency stop."},
    {ALL, "Jog", "Move an axis by hand",
     "Press {mode-jog}, then {position}, and hold an arrow or a jog key. {rapid} turns RAPID on and "
     "off. In STEP ({mode-step}) each press moves one step, whose size {increment} picks."},
    {ALL, "Spindle", "Start and stop the spindle and the coolant by hand",
     "In a hand mode, {spindle-cw} runs the spindle forward, {spindle-ccw} in reverse, and "
     "{spindle-stop} stops it. {coolant} turns the coolant on and off."},
    {ALL, "MDI", "Run a block without a program",
     "Press {mode-mdi}, then {program}. Type the block, press {enter}, then {cycle-start}."},
    {ALL, "Program", "Select a program, or make a new one",
     "Press {mode-edit}, then {program}. Type O and its number, and press {enter}. Every change "
     "that you then make is stored at once."},
    {LATHES, "Tool", "Set a tool by a trial cut",
     "Face the bar and withdraw along X only. Press {offset}, go to the tool's row, type Z0 and "
     "press {enter}. Turn a diameter, withdraw along Z only and measure it. Type X and the "
     "diameter, and press {enter}."},
    {LATHES, "Wear", "Correct a size",
     "Press {offset} and go to the tool's wear row. U-0.02 and {enter} makes the diameter 0.02 "
     "smaller; W does the same for Z. It acts from the tool's next T."},
    {MILLS, "Tool", "Set a tool's length",
     "Touch the tool on Z0 of the work. Press {offset}, go to the tool's row, type =0 and press "
     "{enter}. The program calls it up with G43 and H."},
    {MILLS, "Work", "Set the work's zero",
     "Bring the tool to the zero. Press {offset} until WORK shows, mark the axis of the system in "
     "force, type =0 and press {enter}."},
    {ALL, "Prove", "Check a program before it cuts",
     "{graph} draws the selected program and tells of an alarm that it would raise. For the first "
     "part use SINGLE block ({single-block}) and a low rapid override ({rapid-down})."},
    {ALL, "Run", "Run the selected program",
     "Press {mode-auto}, then {cycle-start}. It starts at the cursor. {feed-up} and {feed-down} "
     "change the feed, and {feed-100} puts it back."},
    {ALL, "Alarm", "Clear an alarm",
     "While an alarm shows, {help} opens its cause and remedy. Mend the cause and press {reset}."},
    {ALL, "Param", "Change a parameter",
     "Turn on the parameter switch under {setting}. Press {mode-mdi}, then {parameter}. P, a number "
     "and {enter} finds it. Type the value and press {enter}."},
    {ALL, "Backup", "Save and restore all data",
     "Press {setting} until BACKUP shows, and use its soft keys."},
    {ALL, "Panel", "Press a machine key that the keyboard lacks",
     "Press {diagnosis} until MACHINE PANEL shows. Pick the key with the arrows and press {enter}, "
     "or click it. A key that may start motion needs the soft key ENABLE first."},
};
/* clang-format on */

void help_write_tasks(struct panel *panel, struct book *book)
{
    for (size_t i = 0; i < COUNT_OF(tasks); i++) {
        char text[MESSAGE_SIZE];

        if (!(tasks[i].machines >> panel_data(panel)->control->kind & 1))
            continue;
        message_expand(panel, tasks[i].text, text);
        book_add(book, tasks[i].name, tasks[i].title);
        book_write(book, "%s", text);
    }
}
