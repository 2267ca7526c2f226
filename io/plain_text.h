/* Turns a program file's bytes into lines ended by LF, whatever wrote or carried it. */
#ifndef IO_PLAIN_TEXT_H
#define IO_PLAIN_TEXT_H

#include <stddef.h>

struct file_bytes {
    char *bytes; /* from malloc(), with room for one more */
    size_t size;
};

/* Each returns NULL, or why it failed. The caller frees `file->bytes` in either case. */
const char *plain_text_read(struct file_bytes *file, const char *path); /* "-": standard input */
/* Decodes UTF-16 and drops byte-order marks, other line ends and tape debris. Lines keep their
 * numbers, and no ASCII control character but tab and LF is left. Bytes in any other encoding stay
 * as they are. */
const char *plain_text_clean(struct file_bytes *file);

#endif
