#include "tests/support/operator.h"

#include "core/data/key.h"
#include "db/datums.h"
#include "db/programs.h"
#include "screens/page.h"
#include "tests/support/sessions.h"
#include "tests/support/test.h"
#include "tui/keymap.h"

#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PATIENCE_MS = 30000, STEP_MS = 20, ROW_SIZE = 2048 };

static void require(bool done, const char *why)
{
    if (done)
        return;
    fprintf(stderr, "operator: %s\n", why);
    exit(EXIT_FAILURE);
}

static uint64_t now_ms(void)
{
    struct timespec now;

    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000 + (uint64_t)now.tv_nsec / 1000000;
}

static void refresh(struct bench *bench)
{
    panel_update(bench->panel, now_ms(), 0);
    panel_work(bench->panel);
    panel_draw(bench->panel, &bench->canvas);
}

/* The news itself is left for the panel to take. */
static bool wait_until(struct bench *bench, uint64_t deadline_ms)
{
    struct pollfd news = {session_fd(bench->session), POLLIN, 0};

    poll(&news, 1, STEP_MS);
    refresh(bench);
    return now_ms() < deadline_ms;
}

static void settle(struct bench *bench)
{
    uint64_t deadline_ms = now_ms() + PATIENCE_MS;

    while (!session_settled(bench->session) && session_link(bench->session)->state != SESSION_LOST)
        require(wait_until(bench, deadline_ms), "the board does not answer");
    refresh(bench);
}

struct bench *operator_open(const char *database_name)
{
    return operator_open_as(NULL, database_name);
}

static struct bench *open_bench(const char *control, const char *database_name, bool fast)
{
    static struct keymap keymap;
    struct bench *bench = calloc(1, sizeof *bench);
    char error[KEYMAP_ERROR_SIZE];
    struct legend legend;

    require(bench && canvas_resize(&bench->canvas, 80, 24), "out of memory");
    require(keymap_load(&keymap, "pc", error), error);
    keymap_legend(&keymap, &legend);
    bench->db = db_open(scratch_path(database_name), control ? control_find(control) : NULL, error);
    require(bench->db, error);

    struct session_options options = {.control = db_control(bench->db),
                                      .db = bench->db,
                                      .simulator = getenv("SWARF"),
                                      .fast = fast};
    bench->session = session_open(&options, error);
    require(bench->session, error);
    /* A busy computer can leave the link silent for longer than the factory's limit. */
    require(session_set(bench->session, datum_of("link.timeout"), PATIENCE_MS), "no link.timeout");
    bench->panel = panel_open(bench->session, &legend);
    require(bench->panel, "the panel did not open");
    settle(bench);
    return bench;
}

struct bench *operator_open_as(const char *control, const char *database_name)
{
    return open_bench(control, database_name, false);
}

struct bench *operator_open_fast(const char *control, const char *database_name)
{
    return open_bench(control, database_name, true);
}

void operator_close(struct bench *bench)
{
    panel_close(bench->panel);
    session_close(bench->session);
    db_close(bench->db);
    canvas_free(&bench->canvas);
    free(bench->text);
    free(bench);
}

static struct keystroke next_stroke(const char **keys)
{
    char name[LEGEND_TEXT_SIZE];

    if (**keys != '{')
        return (struct keystroke){PK_CHARACTER, canvas_next_code(keys)};
    int length = (int)strcspn(*keys + 1, "}");
    snprintf(name, sizeof name, "%.*s", length, *keys + 1);
    require(panel_key_find(name) != PK_NONE && (*keys)[length + 1], *keys);
    *keys += length + 2;
    return (struct keystroke){panel_key_find(name), 0};
}

void operator_type(struct bench *bench, const char *keys)
{
    while (*keys) {
        panel_key(bench->panel, next_stroke(&keys));
        settle(bench);
    }
}

const char *operator_screen(struct bench *bench)
{
    size_t size;

    refresh(bench);
    free(bench->text);
    FILE *stream = open_memstream(&bench->text, &size);
    require(stream, "out of memory");
    for (int y = 0; y < bench->canvas.height; y++) {
        char row[ROW_SIZE];
        canvas_row_text(&bench->canvas, y, row, sizeof row);
        fprintf(stream, "%s\n", row);
    }
    fclose(stream);
    return bench->text;
}

const char *operator_row(struct bench *bench, const char *part)
{
    static char row[ROW_SIZE];

    refresh(bench);
    for (int y = 0; y < bench->canvas.height; y++) {
        size_t length = 0;

        canvas_row_text(&bench->canvas, y, row, sizeof row);
        for (const char *c = row; *c; c++)
            if (*c != ' ' || c[1] != ' ')
                row[length++] = *c;
        row[length] = '\0';
        if (strstr(row, part))
            return row;
    }
    return "";
}

void operator_await(struct bench *bench, const char *part, const char *file, unsigned line)
{
    uint64_t deadline_ms = now_ms() + PATIENCE_MS;
    bool found;

    while (!(found = strstr(operator_screen(bench), part)) && wait_until(bench, deadline_ms))
        continue;
    expect_contains(found ? bench->text : operator_screen(bench), part, file, line);
}

void operator_await_rest(struct bench *bench)
{
    uint64_t deadline_ms = now_ms() + PATIENCE_MS;

    settle(bench);
    while (status_in_motion(session_status(bench->session)) && wait_until(bench, deadline_ms))
        continue;
    CU_ASSERT_FALSE(status_in_motion(session_status(bench->session)));
}

void operator_add_program(struct bench *bench, uint32_t number, const char *text)
{
    require(db_program_put(bench->db, number, text, strlen(text)) == DB_OK, db_error(bench->db));
    session_program_changed(bench->session, number);
}

void operator_start(struct bench *bench, const char *blocks)
{
    char text[ROW_SIZE];

    snprintf(text, sizeof text, "O0001\n%s\n", blocks);
    operator_add_program(bench, 1, text);
    panel_select_program(bench->panel, 1);
    refresh(bench);
    operator_type(bench, "{mode-auto}{cycle-start}");
}

const char *operator_stored(struct bench *bench, const char *key)
{
    static struct data data;
    static char value[KEY_VALUE_SIZE];
    char message[KEY_MESSAGE_SIZE];
    struct key parsed;

    require(db_load(bench->db, DB_SIMULATED, &data) == DB_OK, db_error(bench->db));
    require(key_parse(data.control, key, &parsed, message), message);
    key_value(&data, parsed, value);
    return value;
}

struct bench *operator_open_fresh(const char *control)
{
    static unsigned count;
    char name[32];

    snprintf(name, sizeof name, "fresh-%u.db", count++);
    return operator_open_as(control, name);
}

void operator_turn_to(struct bench *bench, const char *screen_key, const char *title)
{
    for (int i = 0; i <= SOFT_KEY_COUNT && strcmp(panel_title(bench->panel), title) != 0; i++)
        operator_type(bench, screen_key);
    EXPECT_TEXT(panel_title(bench->panel), title);
}

void operator_press_caption(struct bench *bench, const char *caption)
{
    int y = bench->canvas.height - 1;
    char text[256];

    operator_screen(bench);
    canvas_row_text(&bench->canvas, y, text, sizeof text);
    const char *found = strstr(text, caption);
    EXPECT_CONTAINS(text, caption);
    if (!found)
        return;
    snprintf(text, sizeof text, "{%s}",
             panel_keys[canvas_button_at(&bench->canvas, (int)(found - text), y)].name);
    operator_type(bench, text);
}
