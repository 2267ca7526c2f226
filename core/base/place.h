/* Where a block stands in the part programs. */
#ifndef CORE_BASE_PLACE_H
#define CORE_BASE_PLACE_H

#include <stdint.h>

/* Program numbers that no O word can give. */
#define PROGRAM_NONE UINT32_MAX
#define PROGRAM_MDI (UINT32_MAX - 1)
#define PROGRAM_PROBE (UINT32_MAX - 2)   /* what the panel writes for a measurement */
#define PROGRAM_RESTART (UINT32_MAX - 3) /* the premises of a start from any block */

struct place {
    uint32_t program;
    uint32_t offset; /* bytes from the start of the program's text */
    uint32_t line;   /* from 1 */
};

#endif
