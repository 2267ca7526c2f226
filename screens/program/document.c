#include "screens/program/document.h"

#include "core/machine/status.h"
#include "db/heading.h"
#include "db/memories.h"
#include "db/programs.h"
#include "io/session.h"

#include <stdlib.h>
#include <string.h>

static const char mdi_memory[] = "mdi";

static enum db_status read_text(struct db *db, uint32_t number, char **text, size_t *length)
{
    if (number != PROGRAM_MDI)
        return db_program_get(db, number, text, length);
    *text = calloc(1, DOCUMENT_MDI_SIZE);
    if (!*text)
        return DB_FAILED;

    enum db_status status = db_recall(db, mdi_memory, *text, DOCUMENT_MDI_SIZE);

    /* Half a block, as a backup that was edited might leave, must not run. */
    const char *last_end = strrchr(*text, '\n');

    *length = last_end ? (size_t)(last_end + 1 - *text) : 0;
    return status == DB_MISSING ? DB_OK : status;
}

/* Only the panel writes the MDI text, so it needs none. */
static int64_t stored_revision(struct db *db, uint32_t number)
{
    struct db_program program;

    if (number == PROGRAM_MDI || db_program_find(db, number, &program) != DB_OK)
        return -1;
    return program.revision;
}

static void forget_from(struct document *document, size_t first)
{
    while (document->recorded > first)
        free(document->history[--document->recorded].bytes);
}

void document_close(struct document *document)
{
    forget_from(document, 0);
    buffer_free(&document->text);
    *document = (struct document){.number = PROGRAM_NONE};
}

void document_open(struct panel *panel, struct document *document, uint32_t number)
{
    struct db *db = panel_db(panel);
    char *text = NULL;
    size_t length = 0;

    document_close(document);
    if (number == PROGRAM_NONE)
        return;
    /* Taken first: a change that comes in between then counts as one still to be read. */
    document->revision = stored_revision(db, number);

    enum db_status status = read_text(db, number, &text, &length);

    if (status == DB_OK && buffer_reserve(&document->text, length)) {
        buffer_splice(&document->text, 0, 0, text, length);
        document->number = number;
    } else if (status != DB_MISSING) {
        panel_refuse(panel, "The program cannot be read: %s",
                     status == DB_OK ? "out of memory" : db_error(db));
    }
    free(text);
}

bool document_is_stale(struct panel *panel, const struct document *document)
{
    return document->number != PROGRAM_NONE &&
           stored_revision(panel_db(panel), document->number) != document->revision;
}

void document_announce(struct panel *panel, uint32_t number)
{
    if (panel_status(panel)->run == RUN_IDLE)
        session_program_changed(panel_session(panel), number);
}

bool document_refresh(struct panel *panel, struct document *document)
{
    uint32_t number = document->number;

    if (!document_is_stale(panel, document))
        return false;
    document_open(panel, document, number);
    document_announce(panel, number);
    panel_refuse(panel,
                 "The program was changed outside the panel: it is shown anew, from its top");
    return true;
}

static enum db_status store(struct db *db, const struct document *document, struct range range,
                            const char *bytes, size_t length)
{
    if (document->number != PROGRAM_MDI)
        return db_program_splice(db, document->number, range.offset, range.length, bytes, length);

    char text[DOCUMENT_MDI_SIZE] = "";
    size_t end = range.offset + range.length;

    buffer_read(&document->text, 0, range.offset, text);
    memcpy(text + range.offset, bytes, length);
    buffer_read(&document->text, end, document->text.length - end, text + range.offset + length);
    return db_remember(db, mdi_memory, text);
}

/* The check and the write are one transaction, so no other process can come between them. */
static bool commit(struct panel *panel, struct document *document, struct range range,
                   const char *bytes, size_t length)
{
    struct db *db = panel_db(panel);
    enum db_status status = db_begin(db);
    bool stale = status == DB_OK && document_refresh(panel, document);

    if (status == DB_OK && !stale)
        status = store(db, document, range, bytes, length);

    int64_t revision = status == DB_OK ? stored_revision(db, document->number) : -1;

    if (db_end(db, status) != DB_OK) {
        panel_refuse(panel, "Not stored: %s", db_error(db));
        return false;
    }
    document->revision = revision;
    return !stale;
}

/* Stores a change, then makes it in memory, and returns the change that reverses it. */
static bool apply(struct panel *panel, struct document *document, struct range range,
                  const char *bytes, size_t length, struct reversal *reversal)
{
    char *removed = malloc(range.length + 1);

    if (!removed || !buffer_reserve(&document->text, length)) {
        free(removed);
        panel_refuse(panel, "Not stored: out of memory");
        return false;
    }
    if (!commit(panel, document, range, bytes, length)) {
        free(removed);
        return false;
    }
    buffer_read(&document->text, range.offset, range.length, removed);
    buffer_splice(&document->text, range.offset, range.length, bytes, length);
    if (document->number != PROGRAM_MDI)
        document_announce(panel, document->number);
    if (document->top > range.offset)
        document->top = range.offset;
    document_move(document, range.offset + length);
    *reversal = (struct reversal){{range.offset, length}, removed, range.length};
    return true;
}

static void record(struct document *document, struct reversal reversal)
{
    forget_from(document, document->done);
    if (document->recorded == DOCUMENT_UNDO_DEPTH) {
        free(document->history[0].bytes);
        memmove(document->history, document->history + 1, --document->recorded * sizeof reversal);
    }
    document->history[document->recorded++] = reversal;
    document->done = document->recorded;
}

static char byte_at(const struct document *document, size_t offset)
{
    char byte = '\n';

    if (offset < document->text.length)
        buffer_read(&document->text, offset, 1, &byte);
    return byte;
}

static bool alters_number(const struct document *document, struct range range, const char *bytes)
{
    size_t heading = document_heading(document);

    if (heading == 0 || range.offset != heading)
        return range.offset < heading;

    char next = (char)(bytes ? bytes[0] : byte_at(document, heading + range.length));

    /* Anything else would run into the number, and the line would be no O line any more. */
    return next == '\0' || !strchr(" \t(;\n", next);
}

static bool leaves_line_open(const struct document *document, struct range range, const char *bytes,
                             size_t length)
{
    if (range.offset + range.length < document->text.length)
        return false;
    if (length > 0)
        return bytes[length - 1] != '\n';
    return range.offset > 0 && byte_at(document, range.offset - 1) != '\n';
}

bool document_change(struct panel *panel, struct document *document, struct range range,
                     const char *bytes, size_t length)
{
    bool closing = leaves_line_open(document, range, bytes, length);
    size_t total = length + closing;

    if (alters_number(document, range, length ? bytes : NULL)) {
        panel_refuse(panel, "That is the program's number: O, a new number and {alter} renames it");
        return false;
    }
    if (document->number == PROGRAM_MDI &&
        document->text.length - range.length + total >= DOCUMENT_MDI_SIZE) {
        panel_refuse(panel, "The MDI text is full: run it, or make it a program");
        return false;
    }

    char *closed = malloc(length + 1);
    struct reversal reversal;

    if (!closed) {
        panel_refuse(panel, "Not stored: out of memory");
        return false;
    }
    memcpy(closed, bytes, length);
    closed[length] = '\n';

    bool stored = apply(panel, document, range, closed, total, &reversal);

    free(closed);
    if (stored) {
        record(document, reversal);
        document_move(document, range.offset + length);
    }
    return stored;
}

/* Each reversal turns into its own opposite, so that undo and redo are one step. */
static bool reverse(struct panel *panel, struct document *document, size_t index)
{
    struct reversal old = document->history[index];

    if (!apply(panel, document, old.range, old.bytes, old.length, &document->history[index]))
        return false;
    free(old.bytes);
    document_move(document, old.range.offset);
    return true;
}

void document_undo(struct panel *panel, struct document *document)
{
    if (document->done == 0)
        panel_refuse(panel, "There is nothing to undo");
    else if (reverse(panel, document, document->done - 1))
        document->done--;
}

void document_redo(struct panel *panel, struct document *document)
{
    if (document->done == document->recorded)
        panel_refuse(panel, "There is nothing to redo");
    else if (reverse(panel, document, document->done))
        document->done++;
}

void document_move(struct document *document, size_t offset)
{
    document->cursor = offset < document->text.length ? offset : document->text.length;
    document->browsing = false;
}

struct buffer_line document_line(const struct document *document)
{
    return buffer_line_at(&document->text, document->cursor);
}

struct range document_block(const struct document *document)
{
    struct buffer_line line = document_line(document);

    return (struct range){line.offset, buffer_after(&document->text, line) - line.offset};
}

size_t document_heading(const struct document *document)
{
    struct buffer_line first = buffer_line_at(&document->text, 0);
    struct heading heading = heading_read(first.bytes, first.length);

    if (document->number == PROGRAM_MDI || heading.kind != HEADING_GOOD)
        return 0;
    return heading.start + heading.length;
}
