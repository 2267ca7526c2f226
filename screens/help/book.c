#include "screens/help/book.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PARAGRAPH_SIZE = 1024, ENTRIES_A_STEP = 64 };

void book_add(struct book *book, const char *name, const char *title)
{
    if (!book->incomplete && book->count % ENTRIES_A_STEP == 0) {
        struct help_entry *entries =
            realloc(book->entries, (size_t)(book->count + ENTRIES_A_STEP) * sizeof *entries);

        book->incomplete = !entries;
        book->entries = entries ? entries : book->entries;
    }
    if (book->incomplete)
        return;
    struct help_entry *entry = &book->entries[book->count++];
    *entry = (struct help_entry){.title = title};
    snprintf(entry->name, sizeof entry->name, "%s", name);
}

void book_cover(struct book *book, unsigned count)
{
    if (!book->incomplete && count > 0)
        book->entries[book->count - 1].span = count - 1;
}

void book_write(struct book *book, const char *format, ...)
{
    char paragraph[PARAGRAPH_SIZE];
    char *text;
    va_list arguments;

    if (book->incomplete)
        return;
    va_start(arguments, format);
    vsnprintf(paragraph, sizeof paragraph, format, arguments);
    va_end(arguments);

    struct help_entry *entry = &book->entries[book->count - 1];
    const char *before = entry->text ? entry->text : "";
    if (strstr(before, paragraph))
        return;
    if (asprintf(&text, "%s%s\n", before, paragraph) < 0) {
        book->incomplete = true;
        return;
    }
    free(entry->text);
    entry->text = text;
}

void book_free(struct book *book)
{
    for (int i = 0; i < book->count; i++)
        free(book->entries[i].text);
    free(book->entries);
    *book = (struct book){0};
}

bool help_has_words(const char *const *texts, size_t count, const char *query)
{
    char word[ENTRY_SIZE];
    int length;

    for (; sscanf(query, "%255s%n", word, &length) == 1; query += length) {
        bool found = false;

        for (size_t i = 0; i < count && !found; i++)
            found = texts[i] && strcasestr(texts[i], word);
        if (!found)
            return false;
    }
    return true;
}

/* In capitals, with no space and no zero before a number. */
static void plain_name(const char *name, char plain[HELP_NAME_SIZE])
{
    size_t length = 0;

    for (; *name && length < HELP_NAME_SIZE - 1; name++) {
        bool in_number = length > 0 && isdigit((unsigned char)plain[length - 1]);

        if (*name != ' ' && (*name != '0' || in_number || !isdigit((unsigned char)name[1])))
            plain[length++] = (char)toupper((unsigned char)*name);
    }
    plain[length] = '\0';
}

/* What stands before the name's number may be left out. */
static bool is_named(const struct help_entry *entry, const char *wanted)
{
    char name[HELP_NAME_SIZE];
    char *end;

    plain_name(entry->name, name);
    size_t prefix = strcspn(name, "0123456789");
    const char *number = strncmp(name, wanted, prefix) == 0 ? wanted + prefix : wanted;
    if (!*wanted)
        return false;
    if (entry->span == 0)
        return strcmp(name + prefix, number) == 0;
    return strtoul(number, &end, 10) - strtoul(name + prefix, NULL, 10) <= entry->span && !*end;
}

int book_search(const struct book *book, const char *query, int *found)
{
    char wanted[HELP_NAME_SIZE];
    int count = 0;

    plain_name(query, wanted);
    for (int i = 0; i < book->count; i++)
        if (is_named(&book->entries[i], wanted))
            found[count++] = i;
    for (int i = 0; i < book->count; i++) {
        const struct help_entry *entry = &book->entries[i];
        const char *texts[] = {entry->name, entry->title, entry->text};

        if (!is_named(entry, wanted) && help_has_words(texts, COUNT_OF(texts), query))
            found[count++] = i;
    }
    return count;
}
