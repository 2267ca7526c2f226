/* Shorthand for programs on the gsk218mc. The M30 is added. */
#ifndef TESTS_LANGUAGE_GSK218MC_H
#define TESTS_LANGUAGE_GSK218MC_H

#include "tests/support/test.h"
#include "tests/support/toolpath.h"

#define GSK(program) GSK_WITH("", program)
#define GSK_WITH(settings, program) toolpath_of("gsk218mc", settings, program "\nM30")

#endif
