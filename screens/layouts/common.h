/* What the controls' layouts have in common. */
#ifndef SCREENS_LAYOUTS_COMMON_H
#define SCREENS_LAYOUTS_COMMON_H

#include "screens/layout.h"
#include "screens/offset/pages.h"
#include "screens/pages/pages.h"
#include "screens/program/pages.h"

extern const struct layout_page help_pages[], graph_pages[];

/* clang-format off */
/* Each control's file has lists of these names. */
#define LAYOUT_COMMON(program) \
    .screens = { \
        {PK_HELP, "HELP", help_pages}, \
        {PK_POSITION, "POS", position}, \
        {PK_PROGRAM, "PRG", program}, \
        {PK_OFFSET, "OFFSET", offset}, \
        {PK_ALARM, "ALARM", alarm_pages}, \
        {PK_PARAMETER, "PARAM", parameter}, \
        {PK_DIAGNOSIS, "DIAG", diagnosis}, \
        {PK_SETTING, "SETTING", setting}, \
        {PK_GRAPH, "GRAPH", graph_pages}, \
    }, \
    .mode_names = {"EDIT", "AUTO", "MDI", "JOG", "STEP", "ZERO", "MPG", "PZRO"}, \
    .parameter_modes = MODE_BIT(MODE_MDI)

/* The arrows are as the operator sees a front tool post: up is towards the spindle's axis. */
#define LAYOUT_OF_LATHE \
    .jog_up = PK_JOG_X_MINUS, \
    .jog_down = PK_JOG_X_PLUS, \
    .jog_left = PK_JOG_Z_MINUS, \
    .jog_right = PK_JOG_Z_PLUS, \
    .increment_letters = "UVW", \
    .offset_letters = "XYZRHT"

/* The arrows are the way the tool goes over the work, seen from above. */
#define LAYOUT_OF_MILL \
    .jog_up = PK_JOG_Y_PLUS, \
    .jog_down = PK_JOG_Y_MINUS, \
    .jog_left = PK_JOG_X_MINUS, \
    .jog_right = PK_JOG_X_PLUS, \
    .increment_letters = "", \
    .offset_letters = "XYZDHT"
/* clang-format on */

#endif
