/* A layer beneath SQLite that fails, or loses the power, at a chosen write or flush. */
#ifndef TESTS_DB_FAULTY_DISK_H
#define TESTS_DB_FAULTY_DISK_H

#include <stdint.h>

enum disk_fault {
    DISK_KILLED,    /* the process dies; what it wrote stays */
    DISK_POWER_CUT, /* it dies, and sectors written since their file's last flush may be lost */
    DISK_FULL,      /* this write and all later ones fail */
    DISK_HICCUP,    /* only this write fails */
    DISK_FAULT_COUNT,
};

enum { DISK_DIED = 42 }; /* the exit status after the first two */

/* For the rest of this process, which should be a child. Call it before opening a database. */
void faulty_disk_install(void);
/* The fault comes after so many more writes and flushes. */
void faulty_disk_arm(enum disk_fault fault, unsigned operations);
unsigned faulty_disk_operations(void); /* so far */

#endif
