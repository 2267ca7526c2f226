/* Which page is showing. */
#include "screens/frame/frame.h"
#include "screens/program/pages.h"

static const struct layout_page *pages_of(const struct panel *panel, int screen)
{
    return panel->layout->screens[screen].pages;
}

const struct layout_page *navigation_page(const struct panel *panel)
{
    return &pages_of(panel, panel->screen)[panel->page_of[panel->screen]];
}

int navigation_page_count(const struct panel *panel)
{
    int count = 1;

    while (pages_of(panel, panel->screen)[count].caption)
        count++;
    return count;
}

const char *panel_title(const struct panel *panel)
{
    return navigation_page(panel)->title;
}

const struct page *panel_page(const struct panel *panel)
{
    return navigation_page(panel)->page;
}

int panel_argument(const struct panel *panel)
{
    return navigation_page(panel)->argument;
}

void navigation_turn_to(struct panel *panel, int screen, int page)
{
    panel->turned_by_mode = false;
    if (screen == panel->screen && page == panel->page_of[screen])
        return;
    const struct page *leaving = navigation_page(panel)->page;
    if (leaving->leave)
        leaving->leave(panel, panel_memory_of(panel, leaving));
    panel->screen = screen;
    panel->page_of[screen] = page;
    panel->first_action = 0;
    entry_drop(panel);
    if (panel->message_kind == MESSAGE_QUESTION)
        panel->message_kind = MESSAGE_NONE;
}

static void show(struct panel *panel, const struct page *page, const int *argument)
{
    for (int screen = 0; panel->layout->screens[screen].key; screen++) {
        for (int i = 0; pages_of(panel, screen)[i].page; i++) {
            const struct layout_page *listed = &pages_of(panel, screen)[i];
            if (listed->page == page && (!argument || listed->argument == *argument)) {
                navigation_turn_to(panel, screen, i);
                return;
            }
        }
    }
}

void panel_show(struct panel *panel, const struct page *page)
{
    show(panel, page, NULL);
}

void panel_show_as(struct panel *panel, const struct page *page, int argument)
{
    show(panel, page, &argument);
}

static int screen_of_key(const struct panel *panel, enum panel_key key)
{
    for (int screen = 0; panel->layout->screens[screen].key; screen++)
        if (panel->layout->screens[screen].key == key)
            return screen;
    return -1;
}

/* The page that belongs to the present mode, or else the one last shown. */
static int opening_page(const struct panel *panel, int screen)
{
    for (int i = 0; pages_of(panel, screen)[i].page; i++)
        if (panel_in_mode(panel, pages_of(panel, screen)[i].opens_in))
            return i;
    return panel->page_of[screen];
}

static int claimed_page(struct panel *panel, int screen)
{
    for (int i = 0; screen != panel->screen && pages_of(panel, screen)[i].page; i++) {
        const struct page *page = pages_of(panel, screen)[i].page;
        if (page->claims_screen && page->claims_screen(panel, panel_memory_of(panel, page)))
            return i;
    }
    return opening_page(panel, screen);
}

static bool key_turns_pages(const struct panel *panel, enum panel_key key)
{
    static const struct {
        enum panel_key key;
        unsigned bit;
    } bits[] = {{PK_POSITION, 0}, {PK_PROGRAM, 1}, {PK_OFFSET, 2},    {PK_PARAMETER, 2},
                {PK_SETTING, 4},  {PK_GRAPH, 5},   {PK_DIAGNOSIS, 6}, {PK_ALARM, 7}};
    unsigned turning = (unsigned)data_setting(panel_data(panel), SETTING_SCREEN_KEYS_TURN);

    for (size_t i = 0; i < COUNT_OF(bits); i++)
        if (bits[i].key == key)
            return turning >> bits[i].bit & 1;
    return true;
}

void navigation_screen_key(struct panel *panel, enum panel_key key)
{
    int screen = screen_of_key(panel, key);

    if (key == PK_RESTART) {
        /* A layout lists one of the two. */
        panel_show(panel, &program_restart_page);
        panel_show(panel, &program_mill_restart_page);
        return;
    }
    if (screen < 0) {
        panel_refuse(panel, "This control has no such screen");
        return;
    }
    /* A mode key and then the screen key must end on the mode's page, wherever they began. */
    bool again = screen == panel->screen && !panel->turned_by_mode;
    if (again && !key_turns_pages(panel, key))
        return;
    navigation_turn_to(panel, screen,
                       again ? (panel->page_of[screen] + 1) % navigation_page_count(panel)
                             : claimed_page(panel, screen));
}

void navigation_mode_changed(struct panel *panel)
{
    bool to_program = panel_in_mode(panel, MODE_BIT(MODE_EDIT)) &&
                      data_flag(panel_data(panel), SETTING_EDIT_SHOWS_PROGRAM);
    int screen = to_program ? screen_of_key(panel, PK_PROGRAM) : panel->screen;

    navigation_turn_to(panel, screen, opening_page(panel, screen));
    panel->turned_by_mode = navigation_page(panel)->opens_in != 0;
}

void navigation_start(struct panel *panel)
{
    int screen = screen_of_key(panel, PK_POSITION);

    panel->screen = screen < 0 ? 0 : screen;
    for (int i = 0; pages_of(panel, panel->screen)[i].page; i++) {
        int setting = pages_of(panel, panel->screen)[i].starts_if;
        if (setting != SETTING_NONE && data_flag(panel_data(panel), setting))
            panel->page_of[panel->screen] = i;
    }
}
