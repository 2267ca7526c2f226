/* Reads UTF-16, as Notepad and PowerShell save text, as UTF-8. */
#ifndef DB_UTF8_STREAM_H
#define DB_UTF8_STREAM_H

#include <iconv.h>
#include <stdio.h>

struct utf8_stream {
    FILE *source;
    iconv_t converter;
    char wide[1024], narrow[2048];
    size_t wide_size, narrow_size, taken;
};

/* Returns `source` itself unless it starts like a UTF-16 byte-order mark; else a stream for the
 * caller to close, before `source`. NULL with errno. */
FILE *utf8_stream_open(struct utf8_stream *decoder, FILE *source);

#endif
