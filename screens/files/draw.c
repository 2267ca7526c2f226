/* The FILES page: the control on the left, a folder on the right, the transfer below. */
#include "screens/files/files.h"
#include "screens/program/rules.h"

#include <stdio.h>
#include <string.h>

enum { FOOT_HEIGHT = 4, BYTES_WIDTH = 8, LABEL_WIDTH = 8, BAR_WIDTH = 24, WORDS_SIZE = 600 };

struct row {
    const char *name;
    size_t size; /* 0 shows none */
    bool at_cursor, on_side;
};

static void draw_row(struct canvas *canvas, struct rect cell, struct row row)
{
    const size_t kib = 1024, most = 99999;
    char size[WORDS_SIZE] = "";

    if (row.size > most * kib)
        snprintf(size, sizeof size, "%zuM", row.size / kib / kib);
    else if (row.size > most)
        snprintf(size, sizeof size, "%zuK", row.size / kib);
    else if (row.size > 0)
        snprintf(size, sizeof size, "%zu", row.size);
    canvas_text(canvas, cell.x, cell.y, 1, STYLE_KEY,
                !row.at_cursor ? ""
                : row.on_side  ? "▶"
                               : "·");
    canvas_line(canvas, (struct rect){cell.x + 1, cell.y, cell.width - 1 - BYTES_WIDTH, 1},
                STYLE_TEXT, row.name);
    canvas_text_right(canvas, cell.x + cell.width, cell.y, STYLE_LABEL, size);
    if (row.at_cursor)
        canvas_restyle(canvas, cell, row.on_side ? STYLE_CURSOR : STYLE_VALUE);
}

static void draw_stored(struct panel *panel, struct files *files, struct canvas *canvas,
                        struct rect area)
{
    static const char *const wholes[CARGO_COUNT] = {"ALL PROGRAMS", "OFFSETS", "PARAMETERS"};
    struct grid *grid = &files->stored_grid;
    char name[WORDS_SIZE];

    snprintf(name, sizeof name, "%s: CNC", panel_title(panel));
    grid_arrange(grid, canvas, canvas_box(canvas, area, name),
                 CARGO_COUNT + (int)files->program_count, 0);
    for (int i = grid->first; i < grid->end; i++) {
        struct row row = {name, 0, i == grid->cursor, !files->on_folder};

        if (i < CARGO_COUNT) {
            row.name = wholes[i];
        } else {
            const struct db_program *program = &files->programs[i - CARGO_COUNT];

            snprintf(name, sizeof name, "%s %s", rules_name(panel, program->number).text,
                     rules_hide(panel, program->number) ? "" : program->title);
            row.size = program->size;
        }
        draw_row(canvas, grid_cell(grid, i), row);
    }
}

static void draw_folder(struct files *files, struct canvas *canvas, struct rect area)
{
    const struct folder *folder = &files->folder;
    struct grid *grid = &files->folder_grid;
    const char *tail = folder->path;
    char name[WORDS_SIZE];

    while (canvas_text_width(tail) > area.width - LABEL_WIDTH)
        canvas_next_code(&tail);
    snprintf(name, sizeof name, "%s%.500s", tail == folder->path ? "" : "…", tail);
    grid_arrange(grid, canvas, canvas_box(canvas, area, name), (int)folder->count, 0);
    for (int i = grid->first; i < grid->end; i++) {
        const struct folder_entry *entry = &folder->entries[i];

        snprintf(name, sizeof name, "%s%s", entry->name, entry->is_folder ? "/" : "");
        draw_row(canvas, grid_cell(grid, i),
                 (struct row){name, entry->is_folder ? 0 : entry->size, i == grid->cursor,
                              files->on_folder});
    }
}

static struct rect labelled(struct canvas *canvas, struct rect row, const char *label)
{
    canvas_text(canvas, row.x, row.y, LABEL_WIDTH, STYLE_LABEL, label);
    return (struct rect){row.x + LABEL_WIDTH, row.y, row.width - LABEL_WIDTH, 1};
}

static void draw_port(struct panel *panel, const struct files *files, struct canvas *canvas,
                      struct rect row)
{
    char words[PORT_WORDS_SIZE], error[TRANSPORT_ERROR_SIZE];
    struct port port;

    if (!*files->port) {
        canvas_line(canvas, row, STYLE_FAINT, "None yet: the PORT soft key names one");
    } else if (port_parse(&port, files->port, panel_data(panel), error)) {
        port_describe(&port, words);
        canvas_print(canvas, row.x, row.y, row.width, STYLE_VALUE, "%s  %s", words, port.device);
    } else {
        canvas_line(canvas, row, STYLE_CAUTION, error);
    }
}

static void draw_progress(const struct job *job, struct canvas *canvas, struct rect row)
{
    const struct transfer *transfer = &job->transfer;
    int x = row.x;

    if (transfer->total > 0) {
        double part = (double)transfer->done / (double)transfer->total;

        canvas_fill(canvas, (struct rect){x, row.y, BAR_WIDTH, 1}, STYLE_FAINT, U'·');
        canvas_fill(canvas, (struct rect){x, row.y, (int)(BAR_WIDTH * part), 1}, STYLE_GOOD, U'█');
        x = canvas_print(canvas, x + BAR_WIDTH, row.y, row.width, STYLE_VALUE, "%4d%% ",
                         (int)(100 * part));
    }
    if (job->by_port && transfer->done == 0)
        canvas_line(canvas, (struct rect){x, row.y, row.x + row.width - x, 1}, STYLE_VALUE,
                    "Waiting for the other end");
    else
        canvas_print(canvas, x, row.y, row.x + row.width - x, STYLE_VALUE, "%zu bytes  %s",
                     transfer->done, job_name(job));
}

static void draw_activity(struct panel *panel, const struct files *files, struct canvas *canvas,
                          struct rect row)
{
    const struct job *job = &files->job;

    if (job->kind != JOB_NONE && !job->asked) {
        row = labelled(canvas, row, job->kind == JOB_OUT ? "OUTPUT" : "INPUT");
        if (job_is_held(panel, job))
            canvas_line(canvas, row, STYLE_CAUTION,
                        "The last step waits until the machine and its spindle are at rest");
        else
            draw_progress(job, canvas, row);
    } else if (files->dnc.file.count > 0) {
        canvas_line(canvas, labelled(canvas, row, "DNC"), STYLE_CAUTION,
                    files->dnc.file.programs[0].file);
    } else if (files->folder.count == FOLDER_ENTRIES_MAX) {
        canvas_line(canvas, row, STYLE_CAUTION, "The folder has more files than are listed");
    }
}

void files_draw(struct panel *panel, void *memory, struct canvas *canvas, struct rect area)
{
    struct files *files = memory;
    int width = area.width / 2, height = area.height - FOOT_HEIGHT;
    struct rect foot = canvas_box(
        canvas, (struct rect){area.x, area.y + height, area.width, FOOT_HEIGHT}, "TRANSFER");

    draw_stored(panel, files, canvas, (struct rect){area.x, area.y, width, height});
    draw_folder(files, canvas, (struct rect){area.x + width, area.y, area.width - width, height});
    draw_port(panel, files, canvas, labelled(canvas, foot, "RS-232"));
    foot.y++;
    draw_activity(panel, files, canvas, foot);
}
