/* Runs swarf inside the rigs, which are built in the folder that $RIGS names. */
#ifndef TESTS_DEVICES_RIG_H
#define TESTS_DEVICES_RIG_H

#include "tests/support/swarf.h"

/* As SWARF(), with a pty passing for a port, or with the USB of a scene of rigs/fake_usb.c. Even
 * under root, file permissions apply to it. */
#define SWARF_ON_PORT(...) rig_run(NULL, (const char *const[]){__VA_ARGS__, NULL})
#define SWARF_ON_USB(scene, ...) rig_run(scene, (const char *const[]){__VA_ARGS__, NULL})

struct outcome rig_run(const char *usb_scene, const char *const *arguments);

/* The path of a database that does not exist yet. */
const char *fresh_db(void);
/* It ended with status 2, and said both of these. */
void expect_trouble(struct outcome outcome, const char *cause, const char *advice);

#endif
