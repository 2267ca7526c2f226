/* A fault as it happened, and its number and words on a given control. */
#ifndef CORE_CONTROL_ALARM_H
#define CORE_CONTROL_ALARM_H

#include "core/base/place.h"
#include "core/control/control.h"
#include "core/control/fault.h"

enum { ALARM_SUBJECT_SIZE = 24, ALARM_CODE_SIZE = 8, ALARM_TEXT_SIZE = 200 };

/* The code of a fault that the control's table does not number. */
#define ALARM_NO_NUMBER "---"

struct alarm {
    uint16_t fault;     /* enum fault */
    uint16_t variant;   /* picks among a fault's numbers: an axis, or a macro's own alarm number */
    uint16_t setting;   /* if not SETTING_NONE, the text names the parameter or key behind it */
    struct place place; /* program is PROGRAM_NONE if no block is to blame */
    char subject[ALARM_SUBJECT_SIZE]; /* the word, axis or code at fault; may be empty */
};

/* The vendor's number, with at least three digits and any prefix: "010", "1200", "OT1". */
void alarm_code(const struct control *control, const struct alarm *alarm,
                char code[ALARM_CODE_SIZE]);

/* "G71: the cause: what to change (parameter 051)". For SETTING_EXTENDED it ends by saying that
 * switch.extended=1 would allow the form. */
void alarm_text(const struct control *control, const struct alarm *alarm,
                char text[ALARM_TEXT_SIZE]);

#endif
