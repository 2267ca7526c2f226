/* Preloaded, it lets the real libserialport open a pty, by supplying the two things that a pty
 * lacks: an entry in sysfs and modem lines. Everything else still reaches the kernel. */
#include <dlfcn.h>
#include <errno.h>
#include <stdarg.h>
#include <stdbool.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

static bool is_pty_entry(const char *path)
{
    static const char folder[] = "/sys/class/tty/pts/";

    return strncmp(path, folder, sizeof folder - 1) == 0;
}

int lstat(const char *file, struct stat *buf)
{
    int (*next)(const char *, struct stat *) = dlsym(RTLD_NEXT, "lstat");

    if (!is_pty_entry(file))
        return next(file, buf);
    *buf = (struct stat){.st_mode = S_IFLNK | 0777};
    return 0;
}

/* What a library that was built against an older glibc calls in place of lstat(). */
int old_lstat(int version, const char *path, struct stat *status) __asm__("__lxstat");
int old_lstat(int version, const char *path, struct stat *status)
{
    (void)version;
    return lstat(path, status);
}

ssize_t readlink(const char *path, char *buf, size_t len)
{
    static const char target[] = "../../devices/virtual/tty/pts";
    ssize_t (*next)(const char *, char *, size_t) = dlsym(RTLD_NEXT, "readlink");

    if (!is_pty_entry(path))
        return next(path, buf, len);
    if (len > sizeof target - 1)
        len = sizeof target - 1;
    memcpy(buf, target, len);
    return (ssize_t)len;
}

int ioctl(int fd, unsigned long request, ...)
{
    int (*next)(int, unsigned long, void *) = dlsym(RTLD_NEXT, "ioctl");
    va_list arguments;

    va_start(arguments, request);

    int *argument = va_arg(arguments, int *);
    int result = next(fd, request, argument);

    va_end(arguments);
    if (result == 0 || errno != ENOTTY)
        return result;
    if (request == TIOCMGET)
        *argument = 0;
    return request == TIOCMGET || request == TIOCMBIS || request == TIOCMBIC ? 0 : result;
}
