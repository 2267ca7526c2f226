/* Faults in operating the panel. They refuse a key and stop nothing. */
#ifndef CORE_CONTROL_FAULTS_PANEL_H
#define CORE_CONTROL_FAULTS_PANEL_H

/* clang-format off */
#define PANEL_FAULTS(X) \
    X(PARAMETER_SWITCH_OFF, "The parameter switch is off: turn it on under SETTING") \
    X(PARAMETER_SWITCH_ON, "Parameter switch is on: turn it off when done") \
    X(PROGRAM_SWITCH_OFF, "The program switch is off: turn it on under SETTING") \
    X(PANEL_LEVEL_TOO_LOW, "This needs a higher password level: see SETTING") \
    X(PANEL_NO_PROGRAM, "No such program: the program list shows what is stored") \
    X(MEASURE_NOT_HOMED, "Home every axis before measuring a tool") \
    X(MEASURE_OFF_PAGE, "A measurement is ready: go back to its page, or RESET drops it") \
    X(MEASURE_NO_SETTER, "No tool setter is fitted, by the parameters") \
    X(MEASURE_TOO_LOW, "The tool cannot clear the setter: check its length L") \
    X(PANEL_NOT_FOUND, "Not found") \
    X(PANEL_NOT_BELOW, "Not found below the cursor") \
    X(PANEL_NOT_ABOVE, "Not found above the cursor") \
    X(PANEL_NO_SEQUENCE, "No block has that number in this program") \
    X(PANEL_PROTECTED, "That program number is protected") \
    X(PANEL_NUMBER_TAKEN, "That program number is taken: choose another") \
    X(PANEL_BAD_PROGRAM_NUMBER, "Not a program number: type O and up to four digits (gsk218mc: five)")
/* clang-format on */

#endif
