/* Pasted text. It reaches the page or the entry line as text, and is never taken for keys. */
#include "screens/frame/frame.h"

#include <string.h>

static void paste_into_entry(struct panel *panel, enum entry_kind kind, const char *text)
{
    text += strspn(text, "\n");
    size_t length = strcspn(text, "\n");
    const char *end = text + length;

    if (kind == ENTRY_NONE)
        panel_refuse(panel, "Nothing can be pasted here");
    else if (end[strspn(end, " \t\n")])
        panel_refuse(panel, "Nothing was pasted: the entry line takes one line");
    else if (strlen(panel->entry) + length >= ENTRY_SIZE)
        panel_refuse(panel, "Nothing was pasted: it is too long for the entry line");
    else
        while (text < end)
            entry_key(panel, kind, (struct keystroke){PK_CHARACTER, canvas_next_code(&text)});
}

void panel_paste(struct panel *panel, const char *text)
{
    dispatch_await_board(panel);
    const struct page *page = navigation_page(panel)->page;
    bool asked = panel->message_kind == MESSAGE_QUESTION;

    panel->message_kind = MESSAGE_NONE;
    panel->turned_by_mode = false;
    if (asked)
        panel_say(panel, "Nothing was done");
    else if (panel->prompt.done)
        paste_into_entry(panel, panel->prompt.kind, text);
    else if (!page->paste || !page->paste(panel, panel_memory_of(panel, page), text))
        paste_into_entry(panel, page->entry, text);
}
