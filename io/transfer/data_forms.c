/* Each control's forms of data file. */
#include "io/transfer/data_forms.h"

#include <string.h>

/* clang-format off */
/* The letters stand for enum offset_field: X, Y, Z, radius, length, tip. */
static const struct g10_form offsets_980t[] = {
    {"G10",     DATUM_OFFSET, 0,           1, 0, 10001, "X ZR Q"},
    {"G10",     DATUM_OFFSET, OFFSET_WEAR, 1, 0, 1,     "X ZR"},
    {"G10 L2",  DATUM_WORK,   0,           WORK_EXTERNAL, 7, 0, NULL},
    {0},
};

static const struct g10_form offsets_k1000t[] = {
    {"G10",     DATUM_OFFSET, 0,           1, 0, 1, "X ZR Q"},
    {"G10 L2",  DATUM_WORK,   0,           WORK_G54, 6, 0, NULL},
    {0},
};

static const struct g10_form offsets_gsk218mc[] = {
    {"G10 L10", DATUM_OFFSET, 0,           1, 0, 1, "    R"},
    {"G10 L11", DATUM_OFFSET, OFFSET_WEAR, 1, 0, 1, "    R"},
    {"G10 L12", DATUM_OFFSET, 0,           1, 0, 1, "   R"},
    {"G10 L13", DATUM_OFFSET, OFFSET_WEAR, 1, 0, 1, "   R"},
    {"G10 L2",  DATUM_WORK,   0,           WORK_EXTERNAL, 7, 0, NULL},
    {"G10 L20", DATUM_WORK,   0,           WORK_EXTRA_1,  0, 1, NULL},
    {0},
};

static const struct g10_form offsets_iso_mill[] = {
    {"G10",     DATUM_OFFSET, 0,           1, 0, 1, "    R"},
    {"G10 L2",  DATUM_WORK,   0,           WORK_EXTERNAL, 7, 0, NULL},
    {"G10 L20", DATUM_WORK,   0,           WORK_EXTRA_1,  0, 1, NULL},
    {0},
};

/* The last row also serves a control that has none of its own. */
static const struct data_forms forms[] = {
    {"980t",     "G21\n",      offsets_980t,     false, {0}},
    {"k1000t",   "G21\n",      offsets_k1000t,   true,  {[AXIS_X] = 101, [AXIS_Z] = 301}},
    {"gsk218mc", "G21\nG90\n", offsets_gsk218mc, false, {0}},
    {"iso-mill", "G21\nG90\n", offsets_iso_mill, false, {0}},
};
/* clang-format on */

const struct data_forms *data_forms_of(const struct control *control)
{
    size_t i = 0;

    while (i + 1 < COUNT_OF(forms) && strcmp(forms[i].panel, control->panel) != 0)
        i++;
    return &forms[i];
}
