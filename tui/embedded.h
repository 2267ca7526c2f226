/* The files of keymaps/ and examples/, as they were when the program was built. */
#ifndef TUI_EMBEDDED_H
#define TUI_EMBEDDED_H

/* The text of FOLDER/NAME, or NULL. */
const char *embedded_text(const char *folder, const char *name);

#endif
