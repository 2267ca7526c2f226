/* JSON values. The caller writes the punctuation. */
#ifndef CLI_JSON_H
#define CLI_JSON_H

#include <stdio.h>

/* With its quotes. Valid for any bytes: one that is not UTF-8 is taken as Latin-1. */
void json_string(FILE *stream, const char *text);
/* Rounded to `decimals` (0 to 9), less trailing zeros. Never -0; null for NaN and infinity. */
void json_number(FILE *stream, double value, int decimals);

#endif
