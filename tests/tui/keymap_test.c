#include "tests/support/swarf.h"
#include "tests/support/test.h"
#include "tui/keymap.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static struct keymap keymap;

/* "" if the keymap loads. */
static const char *load(const char *name_or_file)
{
    static char error[KEYMAP_ERROR_SIZE];

    setenv("XDG_CONFIG_HOME", scratch_path("config"), 1);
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
    struct key_sequence sequence = {0};

    EXPECT_TEXT(load("pc"), "");
    EXPECT_EQUAL(keymap_translate(&keymap, &sequence, (struct chord){'e', WITH_ALT}, 0, strokes),
                 1);
    EXPECT_EQUAL(strokes[0].key, PK_MODE_EDIT);
    EXPECT_EQUAL(keymap_translate(&keymap, &sequence, (struct chord){'E', WITH_ALT}, 0, strokes),
                 1);
    EXPECT_EQUAL(strokes[0].key, PK_MODE_EDIT);
    EXPECT_EQUAL(keymap_translate(&keymap, &sequence, (struct chord){'`', WITH_ALT}, 0, strokes),
                 2);
    EXPECT_EQUAL(strokes[0].key, PK_RESET);
    EXPECT_EQUAL(strokes[1].character, '`');
    EXPECT_EQUAL(
        keymap_translate(&keymap, &sequence, (struct chord){CHORD_UP, WITH_ALT}, 0, strokes), 0);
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
        {"F1 F2 F3 help\n", "mine.keys:1: expected a terminal key and a panel key"},
        {"F1 help\nF1 A quit\n", "mine.keys:2: F1 is already bound on line 1"},
        {"Alt-Q A cycle-start\n", "mine.keys:1: cycle-start may not be"},
        {"Pad-A help\n", "mine.keys:1: Pad-A: the numeric pad has no"},
        {"alt F12\n", "mine.keys:1: \"alt KEY\" goes once"},
        {"base pc\nalt Ctrl-X\n", "mine.keys:2: Ctrl-X is taken"},
        {"base pc\nF12 Ctrl-X help\n\n", "mine.keys:2: a key that stops the machine may not"},
        {"base pc\nCtrl-X A emergency-stop\n", "no key for emergency-stop"},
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

/* Presses the named keys, `gap_ms` apart, and lists what the panel gets. */
static const char *press_paced(const char *names, int64_t gap_ms)
{
    static char got[256];
    struct key_sequence sequence = {0};
    struct keystroke strokes[KEYSTROKES_PER_CHORD];
    char name[CHORD_NAME_SIZE], *end = got;
    int64_t now_ms = 0;

    for (int length; sscanf(names, "%31s%n", name, &length) == 1; names += length) {
        struct chord chord;

        CU_ASSERT_PTR_NULL(chord_parse(name, &chord));
        size_t count = keymap_translate(&keymap, &sequence, chord, now_ms += gap_ms, strokes);

        for (size_t i = 0; i < count; i++)
            end += strokes[i].key == PK_CHARACTER
                       ? sprintf(end, " '%c'", strokes[i].character)
                       : sprintf(end, " %s", panel_keys[strokes[i].key].name);
    }
    return end == got ? "" : got + 1;
}

static const char *press(const char *names)
{
    return press_paced(names, 100);
}

/* Ctrl-S and Ctrl-Q are its flow control. */
static bool vt100_has(struct chord chord)
{
    if (chord.modifiers == WITH_CTRL)
        return chord.code < CHORD_ESC && chord.code != 'S' && chord.code != 'Q';
    return chord.modifiers == 0 &&
           (chord.code <= CHORD_LEFT || (chord.code >= CHORD_F1 && chord.code < CHORD_F1 + 4));
}

TEST(keymap, vt100_reaches_every_panel_key_with_the_keys_of_a_vt100)
{
    bool reached[PK_COUNT] = {false};

    EXPECT_TEXT(load("vt100"), "");
    for (size_t i = 0; i < keymap.count; i++) {
        const struct key_binding *binding = &keymap.bindings[i];
        struct keystroke strokes[KEYSTROKES_PER_CHORD];
        struct key_sequence sequence = {0};

        if (!vt100_has(binding->prefix) || !vt100_has(binding->chord))
            continue;
        if (binding->prefix.code != CHORD_NONE)
            keymap_translate(&keymap, &sequence, binding->prefix, 0, strokes);
        if (keymap_translate(&keymap, &sequence, binding->chord, 0, strokes) == 1)
            reached[strokes[0].key] = true;
    }
    for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
        EXPECT_TEXT(reached[key] ? panel_keys[key].name : "out of reach", panel_keys[key].name);
    EXPECT_TEXT(press("Ctrl-S Ctrl-Q"), "");
}

TEST(keymap, a_prefix_takes_one_key_but_never_a_stop_key)
{
    EXPECT_TEXT(load("vt100"), "");
    EXPECT_TEXT(press("` E E"), "mode-edit 'E'");
    EXPECT_TEXT(press("` `"), "'`'");
    EXPECT_TEXT(press("` Ctrl-R A"), "'A'");
    EXPECT_TEXT(press("` Ctrl-X A ` Esc ` Space"), "emergency-stop 'A' reset ' '");
    EXPECT_TEXT(press("` Alt-A"), "reset 'A'");
    EXPECT_TEXT(press_paced("` C", KEYMAP_PREFIX_MS + 1), "'C'");
}

TEST(keymap, the_second_key_of_a_jog_repeats_by_itself)
{
    EXPECT_TEXT(load("vt100"), "");
    EXPECT_TEXT(press("` . . . 5 ."), "jog-z-plus jog-z-plus jog-z-plus '5' '.'");
    EXPECT_TEXT(press_paced("` . .", KEYMAP_REPEAT_MS + 1), "jog-z-plus '.'");
}

TEST(keymap, keypad_is_a_pendant_and_leaves_the_keyboard_to_type)
{
    EXPECT_TEXT(load("keypad"), "");
    EXPECT_TEXT(press("Pad-4 4 Pad-5 Pad-Left Enter"), "left '4' feed-hold left enter");
    EXPECT_TEXT(press("Pad-Enter Pad-0 Pad-Enter Pad-0 Pad-5"), "enter cycle-start feed-hold");
    EXPECT_TEXT(load("pc"), "");
    EXPECT_TEXT(press("Pad-4 Pad-Left Pad-Enter"), "'4' left enter");
}

TEST(keymap, the_configuration_folder_comes_first)
{
    mkdir(scratch_path("config"), 0700);
    mkdir(scratch_path("config/swarf"), 0700);
    mkdir(scratch_path("config/swarf/keymaps"), 0700);
    scratch_file("config/swarf/keymaps/vt100", "base vt100\nF12 H cycle-start\n` E help\n");
    EXPECT_TEXT(load("vt100"), "");
    EXPECT_TEXT(press("F12 H ` E ` A"), "cycle-start help mode-auto");
    remove(scratch_path("config/swarf/keymaps/vt100"));
}
