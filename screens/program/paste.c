#include "screens/program/paste.h"

#include "db/heading.h"
#include "screens/program/edit.h"
#include "screens/program/manage.h"
#include "screens/program/typing.h"
#include "screens/program/words.h"

#include <stdlib.h>
#include <string.h>

struct pasted {
    char *bytes;
    size_t length, lines;
    struct heading heading; /* of its first line */
};

/* Whole lines, without the marks that open and end a file. The caller frees pasted->bytes. */
static bool read_lines(struct panel *panel, const char *text, struct pasted *pasted)
{
    *pasted = (struct pasted){.bytes = malloc(strlen(text) + 1)};
    if (!pasted->bytes || *panel_entry(panel)) {
        panel_refuse(panel, pasted->bytes
                                ? "Nothing was pasted: first {enter} or {cancel} your typing"
                                : "Nothing was pasted: out of memory");
        return false;
    }
    while (*text) {
        struct buffer_line line = {text, 0, strcspn(text, "\n")};
        size_t first = words_skip_blanks(line, 0);
        struct heading heading = heading_read(text, line.length);

        if (heading.kind == HEADING_GOOD && pasted->lines > 0) {
            panel_refuse(panel, "Nothing was pasted: an O line may only come first. Paste one "
                                "program at a time");
            return false;
        }
        if (text[first] != '%' && (first < line.length || pasted->lines > 0)) {
            if (pasted->lines++ == 0)
                pasted->heading = heading;
            memcpy(pasted->bytes + pasted->length, text, line.length);
            pasted->length += line.length;
            pasted->bytes[pasted->length++] = '\n';
        }
        text += line.length + (text[line.length] == '\n');
    }
    return pasted->lines > 0;
}

/* Less than a line is typed, and waits for a key like all typing. */
static void type_text(struct panel *panel, const char *text)
{
    if (strlen(panel_entry(panel)) + strlen(text) >= ENTRY_SIZE - 1) {
        panel_refuse(panel, "Nothing was pasted: it is too long for the entry line");
        return;
    }
    while (*text) {
        struct keystroke typed = {PK_CHARACTER, canvas_next_code(&text)};
        struct keystroke meant = typing_key(typed, panel_entry(panel), strlen(panel_entry(panel)));

        typing_add(panel, meant.key == PK_CHARACTER ? meant.character : typed.character);
    }
}

static bool is_empty_program(const struct document *document, uint32_t number)
{
    return document->number == number && document->text.line_ends == 1;
}

static void put_lines(struct panel *panel, struct desk *desk, struct pasted pasted)
{
    size_t start = 0;

    if (pasted.heading.kind == HEADING_GOOD) {
        if (!is_empty_program(desk_document(panel, desk), pasted.heading.number)) {
            manage_add(panel, desk, pasted.heading.number, pasted.bytes, pasted.length);
            return;
        }
        start = strcspn(pasted.bytes, "\n") + 1;
        pasted.lines--;
    }
    if (pasted.lines > 0 &&
        edit_put_blocks(panel, desk, pasted.bytes + start, pasted.length - start))
        panel_say(panel, "Lines pasted: %zu. UNDO takes them out", pasted.lines);
}

bool paste_into_program(struct panel *panel, void *memory, const char *text)
{
    struct desk *desk = memory;
    struct document *document = desk_document(panel, desk);
    struct pasted pasted = {0};

    if (desk->finding)
        panel_set_entry(panel, "");
    desk->finding = false;
    if (strchr(text, '\n')) {
        if (read_lines(panel, text, &pasted))
            put_lines(panel, desk, pasted);
    } else if (!desk->in_place) {
        type_text(panel, text);
    } else if (desk_may_edit(panel, desk)) {
        document_change(panel, document, (struct range){document->cursor, 0}, text, strlen(text));
    }
    free(pasted.bytes);
    return true;
}

bool paste_into_mdi(struct panel *panel, void *memory, const char *text)
{
    struct desk *desk = memory;
    struct pasted pasted = {0};

    if (!strchr(text, '\n'))
        type_text(panel, text);
    else if (read_lines(panel, text, &pasted))
        desk_put_mdi(panel, desk, desk_mdi_place(desk), pasted.bytes, pasted.length);
    free(pasted.bytes);
    return true;
}
