/* Shorthand for programs on the default lathe. */
#ifndef TESTS_LANGUAGE_LATHE_H
#define TESTS_LANGUAGE_LATHE_H

#include "tests/support/test.h"
#include "tests/support/toolpath.h"

#define LATHE(program) toolpath_of("c1000t", "", program)
#define LATHE_WITH(settings, program) toolpath_of("c1000t", settings, program)
#define EXTENDED_LATHE(program) toolpath_of("c1000t", "switch.extended=1", program)

#endif
