/* One topic of the help, written out for a control. */
#ifndef SCREENS_HELP_BOOK_H
#define SCREENS_HELP_BOOK_H

#include "screens/page.h"

enum { HELP_NAME_SIZE = 16 };

#define HELP_NEEDS_EXTENDED "Needs switch.extended=1."

struct help_entry {
    char name[HELP_NAME_SIZE]; /* "G71", "0010", "B004.5" */
    unsigned span;             /* how many numbers after that of its name it also covers */
    const char *title;
    char *text; /* paragraphs, each ended by \n; NULL if there are none */
};

/* Starts as {0}. If memory runs out, what does not fit is left out and `incomplete` is set. */
struct book {
    struct help_entry *entries;
    int count;
    bool incomplete;
};

/* `title` must outlive the book. */
void book_add(struct book *book, const char *name, const char *title);
/* The last entry stands for `count` numbers, from that of its name. */
void book_cover(struct book *book, unsigned count);
/* Adds a paragraph to the last entry, unless it has that one already. */
void book_write(struct book *book, const char *format, ...) __attribute__((format(printf, 2, 3)));
void book_free(struct book *book);

/* Fills `found`, which has room for every entry, with those that hold each word of the query in
 * any case. Those that it names, as "g1" names G01, come first. Returns how many. */
int book_search(const struct book *book, const char *query, int *found);
/* Whether each word of the query is in one of the texts, which may be NULL. */
bool help_has_words(const char *const *texts, size_t count, const char *query);

void help_write_tasks(struct panel *panel, struct book *book);
void help_write_g_codes(struct panel *panel, struct book *book);
void help_write_m_codes(struct panel *panel, struct book *book);
void help_write_alarms(struct panel *panel, struct book *book); /* the active ones first */
void help_write_parameters(struct panel *panel, struct book *book);
void help_write_macros(struct panel *panel, struct book *book);

#endif
