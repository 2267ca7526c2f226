/* What the writers of moves, taps and codes share. A block is written with its line end. */
#ifndef CLI_PLAIN_BLOCKS_H
#define CLI_PLAIN_BLOCKS_H

#include "cli/plain/plain.h"

/* words.c. A word is written with a blank before it. */
void plain_word(struct text *text, char letter, double value, int decimals);
void plain_whole_word(struct text *text, char letter, double value);
void plain_rate(struct text *text, char letter, double rate);
void plain_axis(const struct plain *plain, struct text *text, char letter, enum axis axis,
                nm_t machine);
void plain_axes(const struct plain *plain, struct text *text, const struct point *machine);
void plain_start_angle(const struct plain *plain, struct text *text, double degrees);
struct point plain_round(const struct plain *plain, const struct point *point);
/* The block of the control's M code for this action; a refusal if it has none. */
void plain_action(struct plain *plain, struct text *text, enum m_action action);
void plain_feed_mode(struct plain *plain, struct text *text, bool per_rev);

/* move.c */
void plain_move(struct plain *plain, struct text *text, const struct op *op,
                const struct point *from);

/* tap.c. False if the op is no part of a tap. */
bool plain_tap(struct plain *plain, struct text *text, const struct op *op,
               const struct point *from);

#endif
