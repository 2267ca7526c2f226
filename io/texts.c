#include "io/texts.h"

#include "db/programs.h"

#include <pthread.h>
#include <stdlib.h>
#include <string.h>

struct entry {
    struct entry *next;
    uint32_t program;
    bool given;
    char *bytes; /* NULL: there is no such program */
    size_t length;
};

struct texts {
    pthread_mutex_t lock;
    struct entry *entries;
    uint32_t edition;
};

struct texts *texts_new(void)
{
    struct texts *texts = calloc(1, sizeof *texts);

    if (texts)
        pthread_mutex_init(&texts->lock, NULL);
    return texts;
}

static void drop(struct texts *texts, uint32_t program, bool given_too)
{
    for (struct entry **at = &texts->entries; *at;) {
        struct entry *entry = *at;

        if ((program == PROGRAM_NONE || entry->program == program) &&
            (given_too || !entry->given)) {
            *at = entry->next;
            free(entry->bytes);
            free(entry);
        } else {
            at = &entry->next;
        }
    }
    texts->edition++;
}

void texts_free(struct texts *texts)
{
    if (!texts)
        return;
    drop(texts, PROGRAM_NONE, true);
    pthread_mutex_destroy(&texts->lock);
    free(texts);
}

static const struct entry *find(const struct texts *texts, uint32_t program)
{
    const struct entry *entry = texts->entries;

    while (entry && entry->program != program)
        entry = entry->next;
    return entry;
}

bool texts_give(struct texts *texts, uint32_t program, const char *text, size_t length)
{
    struct entry *entry = malloc(sizeof *entry);
    char *bytes = text && length < UINT32_MAX ? malloc(length + 1) : NULL;

    if (!entry || (text && !bytes)) {
        free(entry);
        free(bytes);
        return false;
    }
    if (text)
        memcpy(bytes, text, length);
    pthread_mutex_lock(&texts->lock);
    drop(texts, program, true);
    *entry = (struct entry){texts->entries, program, true, bytes, length};
    texts->entries = entry;
    pthread_mutex_unlock(&texts->lock);
    return true;
}

void texts_forget(struct texts *texts, uint32_t program)
{
    pthread_mutex_lock(&texts->lock);
    drop(texts, program, false);
    pthread_mutex_unlock(&texts->lock);
}

void texts_take_back(struct texts *texts, uint32_t program)
{
    pthread_mutex_lock(&texts->lock);
    drop(texts, program, true);
    pthread_mutex_unlock(&texts->lock);
}

uint32_t texts_edition(struct texts *texts)
{
    pthread_mutex_lock(&texts->lock);

    uint32_t edition = texts->edition;

    pthread_mutex_unlock(&texts->lock);
    return edition;
}

/* The lock is not held while the database is read, so what was read may be out of date by then. */
static void keep_if_current(struct texts *texts, struct entry *entry, uint32_t edition)
{
    pthread_mutex_lock(&texts->lock);
    if (edition == texts->edition && !find(texts, entry->program)) {
        entry->next = texts->entries;
        texts->entries = entry;
    } else {
        free(entry->bytes);
        free(entry);
    }
    pthread_mutex_unlock(&texts->lock);
}

enum db_status texts_fetch(struct texts *texts, struct db *db, uint32_t program)
{
    pthread_mutex_lock(&texts->lock);

    uint32_t edition = texts->edition;
    bool known = find(texts, program) != NULL;

    pthread_mutex_unlock(&texts->lock);
    if (known)
        return DB_OK;

    struct entry *entry = calloc(1, sizeof *entry);
    enum db_status status = DB_MISSING;

    if (!entry)
        return DB_FAILED;
    if (db && program <= DB_PROGRAM_NUMBER_MAX)
        status = db_program_get(db, program, &entry->bytes, &entry->length);
    /* A program that cannot be read is missing, which alarms. It is never taken as empty. */
    if (status != DB_OK)
        *entry = (struct entry){0};
    entry->program = program;
    keep_if_current(texts, entry, edition);
    return status;
}

bool texts_put_page(struct texts *texts, const struct page_request *request,
                    struct wire_writer *payload)
{
    pthread_mutex_lock(&texts->lock);

    const struct entry *entry = find(texts, request->program);
    struct page_reply reply = {texts->edition, request->program, request->offset, false, 0, {0}};

    if (entry && entry->bytes) {
        struct wire_reader text = {(const uint8_t *)entry->bytes, entry->length};

        wire_bytes(&text, request->offset);
        reply.exists = true;
        reply.program_length = (uint32_t)entry->length;
        reply.text = wire_bytes(&text, request->length < PAGE_BYTES ? request->length : PAGE_BYTES);
    }
    if (entry)
        page_reply_put(payload, &reply);
    pthread_mutex_unlock(&texts->lock);
    return entry != NULL;
}
