#include "db/backup_format.h"

#include <zlib.h>

/* Blanks, CRs and empty lines are left out, since editors and mail change them. */
void backup_sum_add(struct backup_sum *sum, const char *bytes, size_t size)
{
    unsigned char counted[512];

    for (size_t at = 0; at < size;) {
        unsigned count = 0;

        for (; at < size && count < sizeof counted; at++) {
            char byte = bytes[at];

            if (byte == ' ' || byte == '\t' || byte == '\r' || (byte == '\n' && !sum->in_line))
                continue;
            sum->in_line = byte != '\n';
            counted[count++] = (unsigned char)byte;
        }
        sum->crc = (uint32_t)crc32(sum->crc, counted, count);
    }
}
