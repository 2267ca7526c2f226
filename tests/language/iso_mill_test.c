#include "tests/language/driver.h"
#include "tests/language/table.h"

#define ISO(settings, ...) EXPECT_MOVES("iso-mill", settings, __VA_ARGS__)
#define OFFSETS "offset.1.h=20 offset.2.h=3 offset.3.h=4"

static int stops_in(const char *settings, const char *program)
{
    const struct toolpath *path = toolpath_of("iso-mill", settings, program);
    int stops = 0;

    for (size_t i = 0; i < path->count; i++)
        stops += path->ops[i].op.kind == OP_M && path->ops[i].op.action == M_STOP;
    return stops;
}

TEST(iso_mill, numbers_count_increments_and_are_cut)
{
    ISO("", {"X25 Y7.0019 Z-7.0019", "rapid X0.025 Y7.001 Z-7.001"},
        {"X7.0000001", "rapid X7 Y0 Z0"}, {"X7.00000001", "alarm 003"}, {"X100000.", "alarm 003"},
        {"G4 P5.", "alarm 007"}, {"G4 X10000.", "alarm 003"}, {"N10000 X1.", "alarm 003"},
        {"G20\nG4 X2.\nX2. G4", "dwell 2, dwell 20"}, {"G1 X1.", "alarm 011"});
    ISO("param.10.1=1", {"X25", "rapid X25 Y0 Z0"});
}

TEST(iso_mill, one_h_picks_length_and_radius)
{
    ISO(OFFSETS,
        {"H2\nG41 X10.\nX20.\nG40 X30.", "rapid X10 Y3 Z0, rapid X20 Y3 Z0, rapid X30 Y0 Z0"},
        {"G41 X10. D2\nX20.\nG40 X30.", "rapid X10 Y3 Z0, rapid X20 Y3 Z0, rapid X30 Y0 Z0"});
    EXPECT_TEXT(
        toolpath_of("iso-mill", OFFSETS, "G43 H1\nG41 X10. H2\nX15.\nX20. H3\nX30.\nG40 X40.")
            ->machine,
        "rapid X0 Y0 Z20, rapid X10 Y3 Z20, rapid X15 Y3 Z20, rapid X20 Y4 Z20, rapid X30 Y4 Z20, "
        "rapid X40 Y0 Z20");
    EXPECT_TEXT(toolpath_of("iso-mill", OFFSETS, "D2\nG43 H1\nG41 X10.\nX20.\nG40 X30.")->machine,
                "rapid X0 Y0 Z20, rapid X10 Y3 Z20, rapid X20 Y3 Z20, rapid X30 Y0 Z20");
}

TEST(iso_mill, g10_reads_and_writes)
{
    EXPECT_VARIABLE(
        "iso-mill", "offset.4.h=2.54", 100, {"G10 L55 N4 Q100", "2540"},
        {"G20\nG10 L55 N4 Q100", "1000"}, {"G91 G10 L55 N4 R1.\nG65 H1 P#100 Q#4", "1000"},
        {"G91 G10 P4 R1.\nG65 H1 P#100 Q#4", "3540"},
        {"G10 L50 N302 R1.001\nG10 L50 N302 Q100", "1001"}, {"G10 L50 N100 R4", "alarm 117"});
}

TEST(iso_mill, a_b_code_stops_for_the_table)
{
    EXPECT_EQUAL(stops_in("", "X1. B90\nX2.\nB0"), 2);
    EXPECT_EQUAL(stops_in("param.100=5", "B90"), 0);
    ISO("", {"X1. B90", "rapid X1 Y0 Z0"}, {"X1. B90.", "alarm 133"}, {"B1000000", "alarm 003"});
}

TEST(iso_mill, g81_may_be_the_external_operation)
{
    static const char program[] = "G81 X1.\nZ2.\nY3.\nG80\nX4.";

    ISO("param.17.2=1",
        {program, "rapid X1 Y0 Z0, rapid X1 Y0 Z2, rapid X1 Y3 Z2, rapid X4 Y3 Z2"});
    EXPECT_EQUAL(stops_in("param.17.2=1", program), 2);
}

TEST(iso_mill, nothing_is_read_past_the_chosen_m_codes)
{
    static const char *const settings[] = {"param.304=8", "param.305=8", "param.305=9"};

    for (size_t i = 0; i < COUNT_OF(settings); i++) {
        struct driver *driver = driver_power_on("iso-mill", settings[i]);

        driver_start(driver, "X1. M8\nG65 H1 P#100 Q1\nM0");
        driver_run_to_wait(driver);
        EXPECT_EQUAL(driver_variable(driver, 100), i == 2);
    }
}

TEST(iso_mill, subprograms)
{
    ISO("",
        {"O1\nG91 Y1. M98 P20002\nM30\nO2\nX1. M99",
         "rapid X0 Y1 Z0, rapid X1 Y1 Z0, rapid X2 Y1 Z0"},
        {"O1\nM98 P2\nX1.\nN7 X2.\nM30\nO2\nM99 P7", "rapid X2 Y0 Z0"},
        {"M98 P10000002", "alarm 003"}, {"O1\nM98 P1", "alarm 077"}, {"M98 P2", "alarm 078"});
}
