/* The pages of the OFFSET screen. */
#ifndef SCREENS_OFFSET_PAGES_H
#define SCREENS_OFFSET_PAGES_H

#include "screens/page.h"

extern const struct page offset_page, mill_offset_page;
extern const struct page measured_offset_page; /* argument: MEASURED_ROWS */
extern const struct page work_page, variable_page, system_variable_page, tool_life_page;
extern const struct page centring_page, tool_setter_page;

/* What is added to an offset's number where trial cuts have a page of their own. */
enum { MEASURED_ROWS = 100 };

#endif
