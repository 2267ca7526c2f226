/* The settings of the c1000t's standard ladder. The vendor gives no ranges or factory values. */
#include "core/control/c1000t/parts.h"

/* clang-format off */
static const struct parameter bytes[] = {
    BYTE_PARAMETER(10, "Limits and reset", 0x00),
    BYTE_PARAMETER(11, "Turret", 0x00),
    BYTE_PARAMETER(12, "Chuck", 0x03),
    BYTE_PARAMETER(13, "Tailstock", 0x03),
    BYTE_PARAMETER(14, "Door", 0x00),
    BYTE_PARAMETER(15, "Spindle gears", 0x01),
    BYTE_PARAMETER(16, "Steps and lubrication", 0x00),
    BYTE_PARAMETER(17, "Spindle", 0x00),
    BYTE_PARAMETER(22, "Homing dogs", 0x00),
};

/* number, bit, name, meaning */
static const struct parameter_bit bits[] = {
    {10, 7, "LMIT", "1: axis limit inputs are checked"},
    {10, 6, "LMIS", "Overtravel when the limit input is: 1 off +24V, 0 on +24V"},
    {10, 4, "", "Spindle jog allowed in: 1 every mode, 0 manual, handwheel and zero modes"},
    {10, 1, "RSJG", "RESET: 1 keeps, 0 drops M03/M04/M08/M32"},
    {11, 5, "CHET", "1: recheck tool position after the change"},
    {11, 4, "TCPS", "Turret locked signal active: 1 high, 0 low"},
    {11, 3, "CTCP", "1: check the turret locked signal"},
    {11, 2, "TSGN", "Tool position signals active: 1 low, 0 high"},
    {11, 1, "CHTB", "Turret type with CHTA: 00 method B, 01 method A, 10 Yantai AK31, 11 unused"},
    {11, 0, "CHTA", "Turret type, low bit"},
    {12, 3, "CCHU", "1: check chuck in-position inputs"},
    {12, 2, "NYQP", "Chuck mode: 1 outer, 0 inner"},
    {12, 1, "SLSP", "0: spindle needs a clamped chuck, 1: no check"},
    {12, 0, "SLQP", "1: chuck control on"},
    {13, 1, "SPTW", "0: tailstock and spindle interlocked, 1: free"},
    {13, 0, "SLTW", "1: tailstock control on"},
    {14, 3, "SPB4", "Door counts as closed with SAGT at: 1 +24V, 0 0V"},
    {14, 2, "PB4", "1: door check on"},
    {15, 3, "SHT", "1: spindle gear kept over power-off"},
    {15, 2, "AGIM", "M41I/M42I active: 1 off +24V, 0 on +24V"},
    {15, 1, "AGIN", "1: wait for M41I/M42I in gears 1 and 2"},
    {15, 0, "AGER", "1: automatic gear change on"},
    {16, 7, "SINC", "1: x1000 step/handwheel increment barred"},
    {16, 2, "", "1: automatic lubrication starts with a shot at power-on"},
    {17, 6, "", "Which spindle (1st or 2nd) M20 clamps"},
    {17, 4, "SALM", "Spindle fault when the input is: 1 off 0V, 0 on 0V"},
    {22, 7, "DEC4T", "4th dog signal active: 1 high, 0 low"},
    {22, 6, "DECY", "Y dog signal active: 1 high, 0 low"},
    {22, 5, "DECZ", "Z dog signal active: 1 high, 0 low"},
    {22, 4, "DECX", "X dog signal active: 1 high, 0 low"},
};

/* number, decimals, work offset, name, meaning, unit, min, max, factory value */
static const struct parameter times[] = {
    {16, 0, 0, "", "Pause between automatic lubrication shots", "ms", 0, 3600000, 0},
    {17, 0, 0, "", "Length of an automatic lubrication shot; 0 = not automatic",
     "ms", 0, 3600000, 0},
    {23, 0, 0, "", "Delay from M20 clamp to spindle servo off", "ms", 0, 3600000, 0},
};

static const struct parameter counts[] = {
    {0, 0, 0, "", "Spindle counts as stopped at or below this speed", "r/min", 0, 9999, 0},
};
/* clang-format on */

const struct parameter_bank c1000t_ladder_bits = {
    "LADDER BITS", "K", bytes, COUNT_OF(bytes), bits, COUNT_OF(bits), NULL,
};

const struct parameter_bank c1000t_ladder_times = {
    "LADDER TIMES", "DT", times, COUNT_OF(times), NULL, 0, NULL,
};

const struct parameter_bank c1000t_ladder_counts = {
    "LADDER COUNTS", "DC", counts, COUNT_OF(counts), NULL, 0, NULL,
};
