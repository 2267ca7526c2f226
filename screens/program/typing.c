#include "screens/program/typing.h"

#include "screens/program/words.h"

#include <stdio.h>
#include <string.h>

struct keystroke typing_key(struct keystroke stroke, const char *before, size_t length)
{
    if (stroke.key == PK_ENTER)
        stroke.key = PK_EOB;
    if (stroke.key != PK_CHARACTER || stroke.character >= 0x80 || words_in_comment(before, length))
        return stroke;
    if (stroke.character == ';')
        return (struct keystroke){PK_EOB, 0};
    stroke.character = (uint32_t)words_capital((char)stroke.character);
    return stroke;
}

bool typing_add(struct panel *panel, uint32_t character)
{
    char bytes[CANVAS_CODE_SIZE];
    char text[ENTRY_SIZE];

    if (character == ' ' && !*panel_entry(panel))
        return false;
    canvas_encode(character, bytes);
    if (snprintf(text, sizeof text, "%s%s", panel_entry(panel), bytes) >= ENTRY_SIZE) {
        panel_refuse(panel, "The entry line is full");
        return false;
    }
    panel_set_entry(panel, text);
    return true;
}

bool typing_is_whole(struct panel *panel)
{
    if (strlen(panel_entry(panel)) < ENTRY_SIZE - 1)
        return true;
    panel_refuse(panel, "Too long for the entry line: shorten it, or drop it with {cancel}");
    return false;
}

void typing_copy(const struct panel *panel, char text[ENTRY_SIZE])
{
    const char *entry = panel_entry(panel);
    const char *start = entry + strspn(entry, " ");
    size_t length = strlen(start);

    while (length > 0 && start[length - 1] == ' ')
        length--;
    memcpy(text, start, length);
    text[length] = '\0';
}
