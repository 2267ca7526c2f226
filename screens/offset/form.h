/* A column of named numbers to fill in, with the position and a word on the marked one. */
#ifndef SCREENS_OFFSET_FORM_H
#define SCREENS_OFFSET_FORM_H

#include "screens/readout.h"

enum { FORM_FIELDS_MAX = 24 };

enum field_kind {
    FIELD_WHOLE,
    FIELD_ANGLE,
    FIELD_LENGTH,     /* kept in mm */
    FIELD_COORDINATE, /* the same; its axis's letter stands for the present position */
    FIELD_SYSTEM,     /* an enum work_system */
    FIELD_POINT,      /* the page fills it in and says what it shows */
};

struct field {
    const char *label;
    enum field_kind kind;
    double least, most;
    double initial; /* which an empty entry brings back; may be NAN */
    unsigned uses;  /* a bit for each of the page's kinds of job that has it */
    enum axis axis;
    const char *help;
};

struct form {
    const struct field *fields;
    const char *failure; /* shown in place of the help until the cursor moves; or NULL */
    int count, cursor;
    unsigned use; /* the bit of the present kind of job */
    double value[FORM_FIELDS_MAX];
    char note[FORM_FIELDS_MAX][2 * READOUT_SIZE]; /* shown after the value */
};

void form_open(struct form *form, const struct field *fields, int count);
void form_draw(struct panel *panel, const struct form *form, struct canvas *canvas,
               struct rect area);
/* UP and DOWN; false for any other key. */
bool form_move(struct form *form, enum panel_key key);
/* Sets the marked field from the entry, or says why not. */
bool form_enter(struct panel *panel, struct form *form, const char *entry);
/* Says that the field is empty, and marks it, if so. */
bool form_needs(struct panel *panel, struct form *form, int field);

#endif
