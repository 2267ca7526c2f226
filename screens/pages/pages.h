/* The pages that a layout may pick, besides those of screens/program/. */
#ifndef SCREENS_PAGES_PAGES_H
#define SCREENS_PAGES_PAGES_H

#include "screens/page.h"
#include "screens/readout.h"

extern const struct page legend_page, machine_panel_page;

extern const struct page position_large_page; /* argument: enum readout */
enum all_kind { ALL_PLAIN, ALL_WITH_SPEEDS, ALL_WITH_FLOATING_HOME };
extern const struct page position_all_page; /* argument: enum all_kind */
/* What stands beside the absolute position is chosen by a parameter, or follows the mode. */
enum monitor_kind { MONITOR_BY_PARAMETER, MONITOR_BY_MODE };
extern const struct page position_program_page; /* argument: enum monitor_kind */

enum alarm_choice { ALARMS_ALL, ALARMS_OF_MACHINE };
extern const struct page alarm_page; /* argument: enum alarm_choice */
extern const struct page alarm_history_page, change_record_page;

extern const struct page bit_parameter_page, data_parameter_page; /* argument: enum bank */
extern const struct page own_key_page, pitch_page, parameter_topic_page, gear_page;

enum diagnosis_part { DIAGNOSIS_OF_CNC, DIAGNOSIS_OF_LADDER, DIAGNOSIS_PARTS };
extern const struct page diagnosis_page; /* argument: enum diagnosis_part */
extern const struct page simulator_page, version_page, waveform_page;

enum switch_row {
    SWITCH_PARAMETER,
    SWITCH_PROGRAM,
    SWITCH_SEQUENCE,
    SWITCH_SEQUENCE_STEP,
    SWITCH_UNIT
};
extern const struct page switch_page; /* argument: its last enum switch_row */
extern const struct page backup_page, date_time_page;
/* Turns to the backup page and saves in the slot of that number; with none, in the first. */
void backup_offer_slot(struct panel *panel, const char *number);
extern const struct page password_page; /* only in a layout with access rules */
extern const struct page files_page;

#endif
