/* The places where a board may be. Nothing is sent to any of them. */
#ifndef IO_PORTS_H
#define IO_PORTS_H

#include <stddef.h>

/* `where` is as --board takes it. Both texts come from the device, and may hold any bytes. */
typedef void port_visitor(const char *where, const char *description);

/* The likeliest come first. Returns how many there were. */
size_t ports_list(port_visitor *visit);

#endif
