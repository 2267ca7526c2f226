#ifndef SCREENS_CHECK_PAGES_H
#define SCREENS_CHECK_PAGES_H

#include "screens/page.h"

extern const struct page check_page;

#endif
