/* The k1000t's settable diagnosis numbers. A value of two bytes stands whole under the first. */
#include "core/control/k1000t/parts.h"

/* clang-format off */
static const struct parameter bytes[] = {
    BYTE_PARAMETER(197, "Emergency stop inputs", 0x00),
    BYTE_PARAMETER(198, "Door, pendant and parts count", 0x00),
    BYTE_PARAMETER(199, "Chuck, gears and user outputs", 0x00),
    BYTE_PARAMETER(200, "Inputs to ignore", 0x00),
    BYTE_PARAMETER(201, "Limits, lubrication and steps", 0x00),
    BYTE_PARAMETER(202, "Gear change, chuck and power-on", 0x00),
};

/* number, bit, name, meaning */
static const struct parameter_bit bits[] = {
    {197, 7, "MESP3", "1: ignores *ESP3"},
    {197, 4, "MESP1", "1: ignores *ESP1"},
    {197, 3, "MESP2", "1: ignores *ESP2"},
    {198, 7, "SSGT", "1: enables the door interlock"},
    {198, 5, "EHPG", "1: enables the pendant handwheel"},
    {198, 4, "EHOF", "1: keeps the panel handwheel usable while the pendant is off"},
    {198, 1, "MNOUT", "1: enables the parts-count-reached stop and output"},
    {198, 0, "MNREM", "1: keeps the parts count at power-off"},
    {199, 7, "QPLS", "Chuck outputs 0 level, 1 pulse"},
    {199, 6, "AGER", "1: enables gear change by M41-M44"},
    {199, 5, "AGIN", "1: waits for the gear-engaged input"},
    {199, 4, "AGIM", "Gear input active 0 low, 1 high"},
    {199, 3, "SM23", "1: lets M23 drive its output"},
    {199, 2, "SM21", "1: lets M21 drive its output"},
    {199, 1, "MZRNZ", "Z key ignored in homing, 0 minus, 1 plus"},
    {199, 0, "MZRX", "X key ignored in homing, 0 minus, 1 plus"},
    {200, 7, "SLCD", "LCD refresh 0 in flyback, 1 always"},
    {200, 6, "MST", "1: ignores external cycle start"},
    {200, 5, "M@SP", "1: ignores external feed hold"},
    {200, 4, "MOT", "1: ignores the hard limit inputs"},
    {200, 3, "MESP", "1: ignores *ESP1 and *ESP2"},
    {200, 2, "MPWE", "1: disables the parameter switch"},
    {200, 1, "SKEY", "Input 3.0 is 1 program protect, 0 spindle pause"},
    {200, 0, "SOVI", "1: takes feed override from the external switch"},
    {201, 7, "SOT", "Soft limits act 0 from power-on, 1 after homing"},
    {201, 6, "JOGS", "Manual spindle speed from 0 parameters 61/62, 1 the S code"},
    {201, 5, "CKDTI", "1: monitors the turret position inputs"},
    {201, 4, "AURH", "1: enables timed lubrication"},
    {201, 3, "RVX", "1: rear turret, X jog keys swapped"},
    {201, 2, "SSPL", "1: makes input 3.0 spindle pause"},
    {201, 1, "SINC", "1: blocks the 0.1 and 1 mm steps"},
    {201, 0, "SUOS", "1: gives outputs S1-S8 to macro UO0-UO7"},
    {202, 7, "AGST", "1: waits for cycle start after a gear change"},
    {202, 6, "QPIN", "1: checks the chuck feedback input"},
    {202, 5, "TPLS", "Tailstock outputs 0 level, 1 pulse"},
    {202, 4, "MPOF", "1: masks the low-voltage alarm"},
    {202, 3, "KEYI", "1: turns the program switch on at power-on"},
    {202, 2, "MD4", "Power-on mode code, weight 4"},
    {202, 1, "MD2", "Power-on mode code, weight 2"},
    {202, 0, "MD1", "Power-on mode code, weight 1"},
};

/* number, decimals, work offset, name, meaning, unit, min, max, factory value */
static const struct parameter rows[] = {
    {160, 0, 0, "RHTIME1", "Length of an automatic lubrication shot", "s", 0, 32767, 0},
    {162, 0, 0, "RHTIME2", "Pause between automatic lubrication shots", "s", 0, 32767, 0},
    {164, 0, 0, "CMCNO", "Number of parts required", "", 0, 32767, 0},
    {191, 0, 0, "TWTIME", "Tailstock output pulse, plus one step", "128 ms", 0, 255, 0},
    {192, 0, 0, "QPTIME", "Chuck output pulse, plus one step", "128 ms", 0, 255, 0},
    {193, 0, 0, "GEARTIME1", "Wait before the gear outputs switch, plus one step",
     "256 ms", 0, 255, 0},
    {194, 0, 0, "GEARTIME2", "Wait after the gear engages, plus one step", "256 ms", 0, 255, 0},
    {206, 0, 0, "TOOLTIME", "Longest search for a turret station", "16 ms", 0, 65535, 1000},
    {208, 0, 0, "MTIME", "Time that an M code takes, plus one step", "128 ms", 0, 255, 0},
    {209, 0, 0, "STIME", "Time that a stepped S code takes, plus one step", "128 ms", 0, 255, 0},
    {210, 0, 0, "T1", "Pause before the turret reverses to lock, plus one step",
     "16 ms", 0, 255, 0},
    {211, 0, 0, "T2", "Longest wait for the turret to lock, plus one step", "64 ms", 0, 255, 127},
    {212, 0, 0, "TOOLNO", "Number of turret stations", "", 1, 12, 8},
    {213, 0, 0, "T3", "Time that the turret reverses to lock, plus one step", "16 ms", 0, 255, 31},
    {214, 0, 0, "SPSTOPT1", "Delay from M05 to the stop output", "16 ms", 0, 255, 0},
    {215, 0, 0, "SPZDDLT", "Delay from the spindle stop to the brake output", "16 ms", 0, 65535, 0},
    {217, 0, 0, "SPZDTIME", "Spindle brake on-time", "16 ms", 0, 65535, 0},
    {219, 0, 0, "VOITIME", "Buzzer on-time", "32 ms", 0, 255, 0},
    {220, 0, 0, "PSWDLT", "Delay from power-on to the pressure check", "16 ms", 0, 65535, 625},
    {222, 0, 0, "PSWWITH", "How long the pressure must be low to raise an alarm",
     "16 ms", 0, 255, 62},
};
/* clang-format on */

const struct parameter_bank k1000t_logic_bits = {
    "LOGIC BITS", "D", bytes, COUNT_OF(bytes), bits, COUNT_OF(bits), NULL,
};

const struct parameter_bank k1000t_logic_values = {
    "LOGIC VALUES", "D", rows, COUNT_OF(rows), NULL, 0, NULL,
};
