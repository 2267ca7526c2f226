#include "io/transport.h"

#include <stdarg.h>
#include <stdio.h>

size_t transport_watch_fd(int fd, bool writing, struct pollfd fds[TRANSPORT_WATCH_MAX])
{
    fds[0] = (struct pollfd){fd, writing ? POLLIN | POLLOUT : POLLIN, 0};
    return 1;
}

bool transport_fail(char error[TRANSPORT_ERROR_SIZE], const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    vsnprintf(error, TRANSPORT_ERROR_SIZE, format, arguments);
    va_end(arguments);
    return false;
}
