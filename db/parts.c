#include "db/parts.h"

#include "core/base/text.h"
#include "core/data/own.h"

#include <string.h>
#include <strings.h>

/* In the order of enum db_part's bits. */
static const char *const part_names[] = {"parameters", "offsets", "pitch", "variables", "programs"};

static bool is_panel_switch(const struct own_key *key)
{
    return key->setting == SETTING_BLOCK_SKIP || key->setting == SETTING_OPTIONAL_STOP ||
           key->setting == SETTING_PARAMETER_SWITCH || key->setting == SETTING_PROGRAM_SWITCH;
}

enum db_part db_part_of(struct datum datum)
{
    switch (datum.kind) {
    case DATUM_OWN:
        return is_panel_switch(own_key_nth(datum.number)) ? DB_PART_REST : DB_PART_PARAMETERS;
    case DATUM_PARAMETER:
    case DATUM_M_IGNORE:
        return DB_PART_PARAMETERS;
    case DATUM_OFFSET:
    case DATUM_WORK:
    case DATUM_TOOL_LIFE:
        return DB_PART_OFFSETS;
    case DATUM_PITCH:
        return DB_PART_PITCH;
    case DATUM_VARIABLE:
        return DB_PART_VARIABLES;
    default:
        return DB_PART_REST;
    }
}

static unsigned part_named(const char *name, size_t length)
{
    for (size_t i = 0; i < COUNT_OF(part_names); i++)
        if (strlen(part_names[i]) == length && strncasecmp(part_names[i], name, length) == 0)
            return 1U << i;
    return 0;
}

unsigned db_parts_parse(const char *names)
{
    unsigned parts = 0;

    do {
        size_t length = strcspn(names, ",");
        unsigned part = part_named(names, length);

        if (!part)
            return 0;
        parts |= part;
        names += length;
    } while (*names++);
    return parts;
}

void db_parts_name(unsigned parts, char names[DB_PARTS_TEXT_SIZE])
{
    struct text text = text_start(names, DB_PARTS_TEXT_SIZE);

    if (parts == DB_PARTS_ALL) {
        text_add(&text, "everything");
        return;
    }
    for (size_t i = 0; i < COUNT_OF(part_names); i++) {
        if (parts & 1U << i) {
            text_add(&text, *names ? "," : "");
            text_add(&text, part_names[i]);
        }
    }
}
