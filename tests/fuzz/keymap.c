/* Any bytes as a keymap file: it is refused with a reason, or gives a legend and keystrokes. */
#include "tui/keymap.h"
#include "tests/fuzz/fuzz.h"

#include <sys/mman.h>
#include <unistd.h>

static void press_every_key(const struct keymap *keymap)
{
    static struct legend legend;
    struct key_sequence sequence = {0};
    struct keystroke strokes[KEYSTROKES_PER_CHORD];

    keymap_legend(keymap, &legend);
    for (size_t i = 0; i < keymap->count; i++)
        REQUIRE(keymap_translate(keymap, &sequence, keymap->bindings[i].chord, 0, strokes) <=
                KEYSTROKES_PER_CHORD);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct keymap keymap;
    char path[32], error[KEYMAP_ERROR_SIZE] = "";
    int file = memfd_create("keymap", 0);

    REQUIRE(file >= 0 && write(file, bytes, size) == (ssize_t)size);
    snprintf(path, sizeof path, "/dev/fd/%d", file);
    if (keymap_load(&keymap, path, error))
        press_every_key(&keymap);
    else
        REQUIRE(error[0] != '\0');
    close(file);
    return 0;
}
