#include "screens/keys.h"

#include <string.h>

#define AS_INFO(name, file_name, legend, group) [PK_##name] = {file_name, legend, KEYS_##group},
const struct panel_key_info panel_keys[PK_COUNT] = {PANEL_KEYS(AS_INFO)};

#define AS_HEADING(name, heading) [KEYS_##name] = heading,
const char *const panel_key_headings[KEYS_GROUP_COUNT] = {PANEL_KEY_GROUPS(AS_HEADING)};

enum panel_key panel_key_find(const char *name)
{
    for (int key = PK_FIRST_NAMED; key < PK_COUNT; key++)
        if (strcmp(panel_keys[key].name, name) == 0)
            return (enum panel_key)key;
    return PK_NONE;
}
