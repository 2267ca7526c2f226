/* The entry line, where a value or a command is typed before INPUT. */
#include "db/printable.h"
#include "screens/frame/frame.h"

#include <string.h>

const char *panel_entry(const struct panel *panel)
{
    return panel->entry;
}

void panel_set_entry(struct panel *panel, const char *text)
{
    char copy[ENTRY_SIZE]; /* `text` may be a part of the entry */

    printable_copy(copy, sizeof copy, text, strlen(text));
    memcpy(panel->entry, copy, strlen(copy) + 1);
}

void entry_drop(struct panel *panel)
{
    panel->entry[0] = '\0';
    panel->prompt.done = NULL;
}

void panel_prompt(struct panel *panel, const char *label, enum entry_kind kind, const char *initial,
                  void (*done)(struct panel *panel, void *memory, const char *text))
{
    panel->prompt.label = label;
    panel->prompt.kind = kind;
    panel->prompt.done = done;
    panel_set_entry(panel, initial);
}

static void type(struct panel *panel, enum entry_kind kind, uint32_t code)
{
    size_t length = strlen(panel->entry);
    char bytes[CANVAS_CODE_SIZE];

    if (code == ' ' && length == 0)
        return;
    if (kind == ENTRY_NONE) {
        panel_refuse(panel, "Nothing is typed on this page. {help} shows the keys");
        return;
    }
    if (kind == ENTRY_WORDS && code >= 'a' && code <= 'z')
        code -= 'a' - 'A';
    size_t added = canvas_encode(code, bytes);
    if (length + added < ENTRY_SIZE)
        memcpy(panel->entry + length, bytes, added + 1);
    else
        panel_refuse(panel, "The entry line is full");
}

static void rub_out(struct panel *panel)
{
    size_t length = strlen(panel->entry);

    while (length > 0 && (panel->entry[--length] & 0xC0) == 0x80)
        continue;
    panel->entry[length] = '\0';
}

void entry_key(struct panel *panel, enum entry_kind kind, struct keystroke stroke)
{
    if (stroke.key == PK_CHARACTER)
        type(panel, kind, stroke.character);
    else if (stroke.key == PK_BACKSPACE)
        rub_out(panel);
    else if (stroke.key == PK_CANCEL)
        entry_drop(panel);
}

void entry_prompt_key(struct panel *panel, struct keystroke stroke)
{
    void (*done)(struct panel *, void *, const char *) = panel->prompt.done;
    char text[ENTRY_SIZE];

    if (stroke.key != PK_ENTER && stroke.key != PK_INPUT) {
        entry_key(panel, panel->prompt.kind, stroke);
        return;
    }
    memcpy(text, panel->entry, sizeof text);
    entry_drop(panel);
    done(panel, panel_memory_of(panel, navigation_page(panel)->page), text);
}
