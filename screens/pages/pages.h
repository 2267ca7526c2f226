/* The pages that a layout may pick, besides those of screens/program/. */
#ifndef SCREENS_PAGES_PAGES_H
#define SCREENS_PAGES_PAGES_H

#include "screens/page.h"
#include "screens/readout.h"

extern const struct page legend_page;

extern const struct page position_large_page; /* argument: enum readout */
extern const struct page position_all_page, position_program_page;

extern const struct page offset_page, mill_offset_page, work_page, variable_page;

extern const struct page alarm_page, alarm_history_page;

extern const struct page bit_parameter_page, data_parameter_page; /* argument: enum bank */
extern const struct page own_key_page;

enum diagnosis_part { DIAGNOSIS_OF_CNC, DIAGNOSIS_OF_LADDER, DIAGNOSIS_PARTS };
extern const struct page diagnosis_page; /* argument: enum diagnosis_part */
extern const struct page simulator_page, version_page;

extern const struct page switch_page, backup_page;

#endif
