/* The editor on a program of 200,000 blocks. Each figure runs from the keys to the drawn canvas. */
#include "tests/bench/editor_bench.h"

#include "db/programs.h"
#include "io/session.h"
#include "screens/panel.h"
#include "tests/bench/bench.h"

#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

enum { BLOCKS = 200000, REPEATS = 100, ROW_SIZE = 512 };

struct editor {
    struct panel *panel;
    struct canvas canvas;
};

static void store_program(struct db *db)
{
    char *text;
    size_t size;
    FILE *file = open_memstream(&text, &size);

    if (!file)
        err(2, "open_memstream");
    fputs("O0001\n", file);
    for (int i = 0; i < BLOCKS; i++)
        fprintf(file, "G1 X%.3f Z%.3f F300\n", i % 997 * 0.05, i * -0.001);
    fputs("M30\n", file);
    bench_close(file);
    if (db_program_add(db, 1, text, size) != DB_OK)
        errx(2, "%s", db_error(db));
    free(text);
}

static double press_ms(struct editor *editor, const char *typed, enum panel_key key)
{
    for (; *typed; typed++)
        panel_key(editor->panel, (struct keystroke){PK_CHARACTER, (uint32_t)*typed});

    double start_s = bench_clock_s();

    panel_key(editor->panel, (struct keystroke){key, 0});
    panel_update(editor->panel, (uint64_t)(start_s * 1000), 0);
    panel_draw(editor->panel, &editor->canvas);
    return (bench_clock_s() - start_s) * 1000;
}

static double mean_ms(struct editor *editor, const char *typed, enum panel_key key)
{
    double sum_ms = 0;

    for (int i = 0; i < REPEATS; i++)
        sum_ms += press_ms(editor, typed, key);
    return sum_ms / REPEATS;
}

/* A key that was refused would be quick too. */
static void require_shown(const struct editor *editor, const char *part)
{
    char row[ROW_SIZE];

    for (int y = 0; y < editor->canvas.height; y++) {
        canvas_row_text(&editor->canvas, y, row, sizeof row);
        if (strstr(row, part))
            return;
    }
    errx(2, "the editor does not show \"%s\"", part);
}

static void measure(struct editor *editor)
{
    press_ms(editor, "", PK_MODE_EDIT);
    press_ms(editor, "", PK_PROGRAM);
    bench_at_most("open 200,000 blocks", press_ms(editor, "O1", PK_DOWN), 100, "ms");
    bench_at_most("turn a page", mean_ms(editor, "", PK_PAGE_DOWN), 10, "ms");
    bench_at_most("store a block near the top", mean_ms(editor, "M8", PK_ENTER), 50, "ms");
    bench_at_most("find the last block", press_ms(editor, "M30", PK_DOWN), 100, "ms");
    require_shown(editor, "Line 200102 of 200102");
    bench_at_most("go to the middle", press_ms(editor, "100000", PK_ENTER), 50, "ms");
    require_shown(editor, "Line 100000 of");
}

static struct db *open_database(const char *path)
{
    char error[DB_ERROR_SIZE];
    struct db *db = db_open(path, NULL, error);

    if (!db)
        errx(2, "%s", error);
    return db;
}

/* Closes `db` too. */
static void use_editor(struct db *db, void (*use)(struct editor *editor))
{
    static const struct legend legend;
    char error[SESSION_ERROR_SIZE];
    struct editor editor = {0};
    struct session_options options = {
        .control = db_control(db), .db = db, .simulator = getenv("SWARF")};
    struct session *session = session_open(&options, error);

    if (!session)
        errx(2, "%s", error);
    editor.panel = panel_open(session, &legend);
    if (!editor.panel || !canvas_resize(&editor.canvas, CANVAS_MIN_WIDTH, CANVAS_MIN_HEIGHT))
        errx(2, "out of memory");
    use(&editor);
    canvas_free(&editor.canvas);
    panel_close(editor.panel);
    session_close(session);
    db_close(db);
}

BENCH(editor)
{
    struct db *db = open_database("editor.db");

    store_program(db);
    use_editor(db, measure);
}

static void open_program(struct editor *editor)
{
    press_ms(editor, "", PK_MODE_EDIT);
    press_ms(editor, "", PK_PROGRAM);
    press_ms(editor, "O1001", PK_DOWN);
    require_shown(editor, "G40 G49");
}

double editor_open_s(const char *database)
{
    clock_t start = clock();

    use_editor(open_database(database), open_program);
    return (double)(clock() - start) / CLOCKS_PER_SEC;
}
