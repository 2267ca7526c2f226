#include "tui/embedded.h"

#include <string.h>

static const struct {
    const char *path;
    const unsigned char *text;
} files[] = {
#include "embedded.inc"
};

const char *embedded_text(const char *folder, const char *name)
{
    size_t length = strlen(folder);

    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        const char *path = files[i].path;

        if (strncmp(path, folder, length) == 0 && path[length] == '/' &&
            strcmp(path + length + 1, name) == 0)
            return (const char *)files[i].text;
    }
    return NULL;
}
