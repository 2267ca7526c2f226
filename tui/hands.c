#include "tui/hands.h"

#include "tui/cramped.h"

#include <stdio.h>

enum { RENEW_MS = 30 };

static void give_to_panel(struct hands *hands, struct keystroke stroke)
{
    if (cramped(hands->canvas))
        stroke = cramped_filter(stroke);
    hands->down = stroke.key;
    panel_key(hands->panel, stroke);
}

/* A release can be lost with the connection. So a key counts as down only until the keyboard should
 * have begun to repeat it, and from then on the repeats alone keep a jog going. */
static void vouch(struct hands *hands, int64_t now_ms)
{
    hands->renew_ms = now_ms + RENEW_MS;
    hands->vouched_ms = now_ms + KEYMAP_REPEAT_MS;
}

static void press(struct hands *hands, const struct event *event, int64_t now_ms)
{
    struct keystroke strokes[KEYSTROKES_PER_CHORD];
    size_t count = keymap_translate(hands->keymap, &hands->sequence, event->chord, now_ms, strokes);

    for (size_t i = 0; i < count; i++)
        give_to_panel(hands, strokes[i]);
    if (count > 0 && event->kind == EVENT_PRESS && event->coded && hands->releases_come)
        vouch(hands, now_ms);
}

static void click(struct hands *hands, const struct event *event, int64_t now_ms)
{
    enum panel_key key = canvas_button_at(hands->canvas, event->x, event->y);

    hands->sequence = (struct key_sequence){0};
    give_to_panel(hands, (struct keystroke){key, 0});
    vouch(hands, now_ms);
}

/* Whichever key it was: a stop too many is harmless, and one that is still down goes on repeating.
 */
static void let_go(struct hands *hands)
{
    if (hands->down != PK_NONE)
        panel_key_released(hands->panel, hands->down);
    hands->down = PK_NONE;
}

void hands_take(struct hands *hands, const struct event *event, int64_t now_ms)
{
    hands->vouched_ms = 0;
    hands->releases_come |= event->kind == EVENT_RELEASE;
    if (event->kind == EVENT_PRESS || event->kind == EVENT_REPEAT)
        press(hands, event, now_ms);
    else if (event->kind == EVENT_CLICK)
        click(hands, event, now_ms);
    else
        let_go(hands);
}

int hands_tick(struct hands *hands, int64_t now_ms)
{
    key_sequence_age(&hands->sequence, now_ms);
    if (now_ms >= hands->vouched_ms)
        return -1;
    if (now_ms >= hands->renew_ms) {
        panel_key_held(hands->panel, hands->down);
        hands->renew_ms = now_ms + RENEW_MS;
    }
    return (int)(hands->renew_ms - now_ms);
}

void hands_draw(const struct hands *hands, struct canvas *canvas)
{
    char name[CHORD_NAME_SIZE];
    char text[2 * CHORD_NAME_SIZE];

    if (hands->sequence.prefix.code == CHORD_NONE)
        return;
    chord_name(hands->sequence.prefix, name);
    snprintf(text, sizeof text, " %s and then? ", name);
    canvas_text_right(canvas, canvas->width, canvas->height - 2, STYLE_SELECTED, text);
}
