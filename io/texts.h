/* The program texts that a board is being served. Any thread may call.
 *
 * A stored program is read whole and kept until it is forgotten. So the board never gets pages of
 * two versions of it, whatever another process does to the database. */
#ifndef IO_TEXTS_H
#define IO_TEXTS_H

#include "core/link/protocol.h"
#include "db/db.h"

struct texts;

struct texts *texts_new(void);
void texts_free(struct texts *texts);

/* Each of these two begins a new edition. A NULL text makes the program missing. */
bool texts_give(struct texts *texts, uint32_t program, const char *text, size_t length);
/* What was read from the database, of one program or, for PROGRAM_NONE, of all. */
void texts_forget(struct texts *texts, uint32_t program);
/* Undoes texts_give(), and begins a new edition. */
void texts_take_back(struct texts *texts, uint32_t program);
uint32_t texts_edition(struct texts *texts);

/* Reads the program unless it is there already. `db` is the calling thread's own, or NULL. */
enum db_status texts_fetch(struct texts *texts, struct db *db, uint32_t program);
/* Writes the reply. False if the program has to be fetched first. */
bool texts_put_page(struct texts *texts, const struct page_request *request,
                    struct wire_writer *payload);

#endif
