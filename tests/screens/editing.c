#include "tests/screens/editing.h"

#include "db/programs.h"

#include <stdio.h>
#include <string.h>

enum { TEXT_SIZE = 1024, SOFT_ROWS_MAX = 6 };

struct bench *editing_on(const char *control, const char *blocks)
{
    static int count;
    char text[TEXT_SIZE];

    snprintf(text, sizeof text, "editing-%d.db", ++count);

    struct bench *bench = operator_open_as(control, text);

    snprintf(text, sizeof text, "O0001\n%s", blocks);
    operator_add_program(bench, 1, text);
    operator_type(bench, "{mode-edit}{program}O1{down}");
    return bench;
}

struct db *connect_beside(struct bench *bench)
{
    char error[DB_ERROR_SIZE];

    return db_open(db_path(bench->db), NULL, error);
}

const char *stored(struct bench *bench, uint32_t number)
{
    static char text[TEXT_SIZE];
    struct db *db = connect_beside(bench);
    size_t size = 0;

    if (db_program_read(db, number, 0, text, sizeof text - 1, &size) == DB_OK)
        text[size] = '\0';
    else
        snprintf(text, sizeof text, "missing");
    db_close(db);
    return text;
}

static void press_caption(struct bench *bench, const char *caption)
{
    char row[TEXT_SIZE];
    char key[] = "{soft-8}";

    for (int i = 0; i < SOFT_ROWS_MAX; i++) {
        operator_screen(bench);
        canvas_row_text(&bench->canvas, bench->canvas.height - 1, row, sizeof row);

        const char *at = strstr(row, caption);

        while (at && !strchr("12345678", *at))
            at--;
        key[6] = (char)(at ? *at : '8');
        operator_type(bench, key);
        if (at)
            return;
    }
    EXPECT_CONTAINS(row, caption);
}

void editing_type(struct bench *bench, const char *keys)
{
    char part[TEXT_SIZE];

    for (bool caption = false; *keys; caption = !caption) {
        size_t length = strcspn(keys, "[]");

        snprintf(part, sizeof part, "%.*s", (int)length, keys);
        if (caption)
            press_caption(bench, part);
        else
            operator_type(bench, part);
        keys += length + (keys[length] != '\0');
    }
}
