/* The other end of a serial cable: a pty, whose device swarf opens as its second port. */
#ifndef TESTS_SUPPORT_FAR_END_H
#define TESTS_SUPPORT_FAR_END_H

#include <stddef.h>
#include <sys/types.h>

struct far_end {
    int fd;
    int near; /* held open, so that the line stays up between transfers */
    char device[64];
};

struct far_end far_end_open(void);
void far_end_close(struct far_end *end);
void far_end_write(const struct far_end *end, const char *text);
/* Adds to `text` what has come, without waiting. Returns how many bytes that was. */
size_t far_end_read(const struct far_end *end, char *text, size_t size);
/* Runs a command with the cable as its input and output, in the scratch folder. */
pid_t far_end_run(const struct far_end *end, const char *const *command);
int far_end_exit_status(pid_t child);

#endif
