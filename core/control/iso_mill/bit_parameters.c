/* The iso-mill's bit parameters. But for SUPM in 16, the numbers are swarf's own. */
#include "core/control/iso_mill/parts.h"

/* clang-format off */
static const struct parameter bytes[] = {
    BYTE_PARAMETER(10, "Input and programs", 0x00),
    BYTE_PARAMETER(11, "Axis directions", 0x00),
    BYTE_PARAMETER(12, "Rotary axes", 0x18),
    BYTE_PARAMETER(13, "Homing and in-position check", 0x00),
    BYTE_PARAMETER(14, "Homing directions", 0x00),
    BYTE_PARAMETER(15, "Skip and macros", 0x00),
    BYTE_PARAMETER(16, "Compensation", 0x00),
    BYTE_PARAMETER(17, "Hole cycles", 0x00),
};

/* number, bit, name, meaning */
static const struct parameter_bit bits[] = {
    {10, 4, "", "1: the editor numbers blocks by itself"},
    {10, 3, "", "1: M02 and M30 do not rewind the program"},
    {10, 2, "", "At power-on: 0 G00, 1 G01"},
    {10, 1, "", "A number without a point counts: 0 least increments, 1 whole mm or inches"},
    {10, 0, "", "Input unit: 0 mm, 1 inch"},
    {11, 4, "", "1: axis 5 runs the other way"},
    {11, 3, "", "1: axis 4 runs the other way"},
    {11, 2, "", "1: axis 3 runs the other way"},
    {11, 1, "", "1: axis 2 runs the other way"},
    {11, 0, "", "1: axis 1 runs the other way"},
    {12, 4, "", "Axis 5: 0 linear, 1 rotary"},
    {12, 3, "", "Axis 4: 0 linear, 1 rotary"},
    {13, 1, "", "1: in-position check between cutting blocks"},
    {13, 0, "", "1: homing sets the work coordinates from 171 to 175"},
    {14, 4, "", "Axis 5 homing direction: 0 plus, 1 minus"},
    {14, 3, "", "Axis 4 homing direction: 0 plus, 1 minus"},
    {14, 2, "", "Axis 3 homing direction: 0 plus, 1 minus"},
    {14, 1, "", "Axis 2 homing direction: 0 plus, 1 minus"},
    {14, 0, "", "Axis 1 homing direction: 0 plus, 1 minus"},
    {15, 1, "", "1: single block stops on macro statements"},
    {15, 0, "SKPF", "1: override, dry run and ramps act on G31"},
    {16, 1, "", "Length compensation: 0 always on Z, 1 on the axis square to the plane"},
    {16, 0, "SUPM", "Start and end of cutter compensation: 0 type A, 1 type B"},
    {17, 2, "", "G81: 0 drills, 1 positions and stops for an outside operation"},
    {17, 1, "", "G76 and G87 shift axis: 0 X, 1 Y"},
    {17, 0, "", "G76 and G87 shift direction: 0 plus, 1 minus"},
};
/* clang-format on */

const struct parameter_bank iso_mill_bit_parameters = {
    "BIT PARAMETER", "B", bytes, COUNT_OF(bytes), bits, COUNT_OF(bits), NULL,
};
