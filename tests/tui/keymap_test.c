#include "tests/support/swarf.h"
#include "tests/support/test.h"
#include "tui/keymap.h"

#include <stdio.h>
#include <string.h>

static struct keymap keymap;

/* "" if the keymap loads. */
static const char *load(const char *name_or_file)
{
    static char error[KEYMAP_ERROR_SIZE];

    return keymap_load(&keymap, name_or_file, error) ? "" : error;
}

static const char *load_text(const char *text)
{
    return load(scratch_file("mine.keys", text));
}

static const char *bound_to(const char *name)
{
    struct chord chord;

    CU_ASSERT_PTR_NULL(chord_parse(name, &chord));
    enum panel_key key = keymap_find(&keymap, chord);

    return key == PK_NONE ? "none" : panel_keys[key].name;
}

TEST(keymap, pc_keeps_the_keys_that_scripts_rely_on)
{
    static const char *const promised[][2] = {{"F1", "help"},
                                              {"F2", "position"},
                                              {"F3", "program"},
                                              {"F4", "offset"},
                                              {"F5", "alarm"},
                                              {"F6", "parameter"},
                                              {"F7", "diagnosis"},
                                              {"F8", "setting"},
                                              {"F9", "graph"},
                                              {"Enter", "enter"},
                                              {"Left", "left"},
                                              {"Alt-E", "mode-edit"},
                                              {"Alt-A", "mode-auto"},
                                              {"Alt-M", "mode-mdi"},
                                              {"Alt-J", "mode-jog"},
                                              {"Ctrl-R", "cycle-start"},
                                              {"Ctrl-F", "feed-hold"},
                                              {"Esc", "reset"},
                                              {"Ctrl-X", "emergency-stop"},
                                              {"Ctrl-Q", "quit"}};

    EXPECT_TEXT(load("pc"), "");
    for (size_t i = 0; i < sizeof promised / sizeof *promised; i++)
        EXPECT_TEXT(bound_to(promised[i][0]), promised[i][1]);
    for (uint32_t code = ' '; code <= '~'; code++)
        EXPECT_EQUAL(keymap_find(&keymap, (struct chord){code, 0}), PK_NONE);
}

TEST(keymap, pc_and_the_manual_page_have_every_panel_key)
{
    const char *manual = file_text("man/swarf-keymap.5");
    struct legend legend;
    char row[128];

    EXPECT_TEXT(load("pc"), "");
    keymap_legend(&keymap, &legend);
    for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++) {
        CU_ASSERT(legend.keys[key][0] != 0);
        snprintf(row, sizeof row, ".It Cm %s Ta %s", panel_keys[key].name, legend.keys[key]);
        EXPECT_TEXT(strstr(manual, row) ? row : "no such row", row);
    }
}

TEST(keymap, alt_chords_work_under_caps_lock_and_unbound_ones_keep_the_reset)
{
    struct keystroke strokes[KEYSTROKES_PER_CHORD];

    EXPECT_TEXT(load("pc"), "");
    EXPECT_EQUAL(keymap_translate(&keymap, (struct chord){'e', WITH_ALT}, strokes), 1);
    EXPECT_EQUAL(strokes[0].key, PK_MODE_EDIT);
    EXPECT_EQUAL(keymap_translate(&keymap, (struct chord){'E', WITH_ALT}, strokes), 1);
    EXPECT_EQUAL(strokes[0].key, PK_MODE_EDIT);
    EXPECT_EQUAL(keymap_translate(&keymap, (struct chord){'g', WITH_ALT}, strokes), 2);
    EXPECT_EQUAL(strokes[0].key, PK_RESET);
    EXPECT_EQUAL(strokes[1].character, 'g');
    EXPECT_EQUAL(keymap_translate(&keymap, (struct chord){CHORD_UP, WITH_ALT}, strokes), 0);
}

TEST(keymap, a_file_changes_its_base)
{
    struct legend legend;

    EXPECT_TEXT(load_text("# mine\nbase pc\n\nCtrl-R none\nf12\tCycle-Start # green\n"
                          "shift+ctrl+left feed-hold\nHash help"),
                "");
    EXPECT_TEXT(bound_to("Ctrl-R"), "none");
    EXPECT_TEXT(bound_to("F2"), "position");
    EXPECT_TEXT(bound_to("#"), "help");
    keymap_legend(&keymap, &legend);
    EXPECT_TEXT(legend.name, "mine.keys");
    EXPECT_TEXT(legend.keys[PK_CYCLE_START], "F12");
    EXPECT_TEXT(legend.keys[PK_FEED_HOLD], "Ctrl-Shift-Left, Ctrl-F, Ctrl-C");
}

TEST(keymap, a_bad_line_is_named_with_its_cause)
{
    static const char *const cases[][2] = {
        {"base pc\nF21 help\n", "mine.keys:2: F21: no terminal key"},
        {"base pc\n\nF1 hlep\n", "mine.keys:3: hlep: no panel key"},
        {"F1\n", "mine.keys:1: expected a terminal key and a panel key"},
        {"F1 = help\n", "mine.keys:1: expected a terminal key and a panel key"},
        {"F1 help\nf1 quit\n", "mine.keys:2: f1 is already bound on line 1"},
        {"Alt-R cycle-start\n", "mine.keys:1: cycle-start may not be"},
        {"Ctrl-M help\n", "mine.keys:1: Ctrl-M: terminals send"},
        {"Ctrl-1 help\n", "mine.keys:1: Ctrl-1: terminals send"},
        {"Alt-O help\n", "mine.keys:1: Alt-O: this chord begins"},
        {"base mac\n", "mine.keys:1: mac: no built-in keymap"},
        {"F1 help\nbase pc\n", "mine.keys:2: \"base NAME\" goes once"},
        {"base pc\nCtrl-X none\n", "mine.keys:2: the keymap ends with no key for emergency-stop"},
        {"", "mine.keys:1: the keymap ends with no key for feed-hold"},
    };

    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        EXPECT_CONTAINS(load_text(cases[i][0]), cases[i][1]);
    EXPECT_CONTAINS(load(scratch_path("absent")), "No such file");
}

TEST(keymap, reads_what_windows_and_web_pages_make_of_a_file)
{
    EXPECT_TEXT(load_text("\uFEFFbase pc\r\nF12\u00A0help\r\n"), "");
    EXPECT_TEXT(bound_to("F12"), "help");
}
