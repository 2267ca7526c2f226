#ifndef SCREENS_GRAPH_PAGES_H
#define SCREENS_GRAPH_PAGES_H

#include "screens/page.h"

extern const struct page graph_page, graph_setup_page;

#endif
