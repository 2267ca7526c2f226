/* The bottom row: the pages of the screen, then the page's own keys. */
#include "screens/frame/frame.h"

#include <string.h>

enum slot_kind { SLOT_EMPTY, SLOT_PAGE, SLOT_ACTION, SLOT_MORE };

struct slot {
    enum slot_kind kind;
    const char *caption;
    const struct soft_key *action;
};

static int action_count(const struct panel *panel)
{
    const struct soft_key *actions = navigation_page(panel)->page->soft_keys;
    int count = 0;

    while (actions && actions[count].caption)
        count++;
    return count;
}

static int page_slots(const struct panel *panel)
{
    bool given_up = panel->first_action > 0 && navigation_page(panel)->page->more_fills_row;

    return given_up ? 0 : navigation_page_count(panel);
}

static struct slot slot_at(const struct panel *panel, int index)
{
    int pages = page_slots(panel);
    int actions = action_count(panel);
    int action = panel->first_action + index - pages;

    if (index < pages)
        return (struct slot){SLOT_PAGE, panel->layout->screens[panel->screen].pages[index].caption,
                             NULL};
    if (index == SOFT_KEY_COUNT - 1 && navigation_page_count(panel) + actions > SOFT_KEY_COUNT)
        return (struct slot){SLOT_MORE, "MORE", NULL};
    if (action >= actions)
        return (struct slot){SLOT_EMPTY, "", NULL};
    const struct soft_key *key = &navigation_page(panel)->page->soft_keys[action];
    return (struct slot){SLOT_ACTION, key->caption, key};
}

void soft_keys_press(struct panel *panel, int slot)
{
    struct slot pressed = slot_at(panel, slot);

    if (panel->prompt.done && pressed.kind != SLOT_EMPTY)
        entry_drop(panel);
    switch (pressed.kind) {
    case SLOT_PAGE:
        navigation_turn_to(panel, panel->screen, slot);
        break;
    case SLOT_ACTION:
        pressed.action->press(panel, panel_memory_of(panel, navigation_page(panel)->page));
        break;
    case SLOT_MORE:
        panel->first_action += SOFT_KEY_COUNT - 1 - page_slots(panel);
        if (panel->first_action >= action_count(panel))
            panel->first_action = 0;
        break;
    case SLOT_EMPTY:
        panel_refuse(panel, "That soft key does nothing on this page");
        break;
    }
}

/* How much all the labels start with, such as "Alt-": it is written once. */
static size_t shared_prefix(char labels[SOFT_KEY_COUNT][LEGEND_TEXT_SIZE])
{
    const char *dash = strrchr(labels[0], '-');
    size_t length = dash && dash[1] ? (size_t)(dash - labels[0]) + 1 : 0;

    for (int i = 1; i < SOFT_KEY_COUNT; i++)
        if (strncmp(labels[i], labels[0], length) != 0)
            return 0;
    return length;
}

void soft_keys_draw(struct panel *panel, struct canvas *canvas, int y)
{
    char labels[SOFT_KEY_COUNT][LEGEND_TEXT_SIZE];
    int widths[SOFT_KEY_COUNT];

    for (int i = 0; i < SOFT_KEY_COUNT; i++)
        message_key_label(panel, (enum panel_key)(PK_SOFT_1 + i), labels[i]);
    size_t prefix = shared_prefix(labels);
    int x = canvas_text(canvas, 0, y, (int)prefix, STYLE_KEY, labels[0]);
    int spare = canvas->width - x;

    for (int i = 0; i < SOFT_KEY_COUNT; i++) {
        int caption = canvas_text_width(slot_at(panel, i).caption);
        widths[i] = caption < 6 ? 6 : caption;
        spare -= canvas_text_width(labels[i] + prefix) + widths[i] + 1;
    }
    for (int i = 0; i < SOFT_KEY_COUNT; i++) {
        struct slot slot = slot_at(panel, i);
        bool showing = slot.kind == SLOT_PAGE && i == panel->page_of[panel->screen];
        enum style style = showing ? STYLE_SELECTED : STYLE_BAR_STRONG;
        int width = widths[i] + (spare > 0 ? (spare + i) / SOFT_KEY_COUNT : 0);

        x = canvas_text(canvas, x, y, canvas->width, slot.kind ? STYLE_KEY : STYLE_FAINT,
                        labels[i] + prefix);
        canvas_fill(canvas, (struct rect){x, y, width, 1}, style, ' ');
        canvas_text(canvas, x + (width - canvas_text_width(slot.caption) + 1) / 2, y, width, style,
                    slot.caption);
        canvas_button(canvas, (struct rect){x, y, width, 1}, (enum panel_key)(PK_SOFT_1 + i));
        x += width + 1;
    }
}
