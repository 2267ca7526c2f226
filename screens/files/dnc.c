#include "screens/files/dnc.h"

#include "core/machine/status.h"
#include "io/session.h"
#include "screens/files/files.h"
#include "screens/program/listing.h"
#include "screens/program/rules.h"

#include <string.h>

enum { NUMBER_WIDTH = 9 };

static struct files *files_of(const struct panel *panel)
{
    return panel_memory_of(panel, &files_page);
}

bool dnc_is_on(const struct panel *panel)
{
    const struct files *files = files_of(panel);

    return files && (files->dnc.file.count > 0 || files->job.kind == JOB_DNC);
}

static struct place top_of(const struct dnc *dnc)
{
    return (struct place){dnc->file.programs[0].number, 0, 1};
}

static void withdraw(struct panel *panel, struct dnc *dnc)
{
    for (size_t i = 0; i < dnc->file.count; i++)
        session_take_back_text(panel_session(panel), dnc->file.programs[i].number);
    program_set_free(&dnc->file);
}

/* As in `swarf run`, a number that the file uses twice is missing: no call is guessed. */
void dnc_take(struct panel *panel, struct files *files)
{
    struct dnc *dnc = &files->dnc;

    dnc->file = files->job.programs;
    files->job.programs = (struct program_set){0};
    dnc->place = top_of(dnc);
    for (size_t i = 0; i < dnc->file.count; i++) {
        uint32_t number = dnc->file.programs[i].number;
        const struct file_program *program = program_set_find(&dnc->file, number);

        if (!session_give_text(panel_session(panel), number, program ? program->text : NULL,
                               program ? program->size : 0)) {
            withdraw(panel, dnc);
            panel_refuse(panel, "No DNC: %s", session_error(panel_session(panel)));
            return;
        }
    }
    if (*files->job.note)
        panel_refuse(panel, "DNC is ready, but %s", files->job.note);
    else
        panel_say(panel, "DNC: {cycle-start} runs %s from its top", job_name(&files->job));
}

bool dnc_start(struct panel *panel, struct place *start)
{
    const struct dnc *dnc = &files_of(panel)->dnc;

    if (dnc->file.count == 0) {
        panel_refuse(panel, "The DNC file is not ready yet");
        return false;
    }
    *start = top_of(dnc);
    panel_say(panel, "DNC: %s, from its top", dnc->file.programs[0].file);
    return panel_command(panel, command_make(COMMAND_LATCH, LATCH_ONCE, TURN_ON));
}

void dnc_end(struct panel *panel)
{
    struct files *files = files_of(panel);

    if (!dnc_is_on(panel) || panel_status(panel)->run != RUN_IDLE)
        return;
    if (files->job.kind == JOB_DNC)
        job_drop(&files->job);
    withdraw(panel, &files->dnc);
    if (panel_command(panel, command_make(COMMAND_LATCH, LATCH_ONCE, TURN_OFF)))
        panel_say(panel, "DNC is off: AUTO runs the selected program");
}

void dnc_update(struct panel *panel, struct dnc *dnc)
{
    const struct status *status = panel_status(panel);

    if (status->mode == MODE_EDIT)
        dnc_end(panel);
    if (dnc->file.count == 0 || status->mode != MODE_AUTO)
        return;
    if ((status->run != RUN_IDLE || status->alarm_count > 0) &&
        status->main_program == top_of(dnc).program && status->place.program != PROGRAM_NONE)
        dnc->place = status->place;
    else
        dnc->place = top_of(dnc);
}

static struct buffer_line line_at(const struct file_program *program, size_t offset)
{
    if (!program || offset >= program->size)
        return (struct buffer_line){"", offset, 0};

    const char *start = program->text + offset;
    const char *end = memchr(start, '\n', program->size - offset);

    return (struct buffer_line){start, offset, (size_t)(end - start)};
}

static size_t line_start(const struct file_program *program, size_t offset)
{
    const char *end = offset < program->size ? memrchr(program->text, '\n', offset) : NULL;

    return end ? (size_t)(end + 1 - program->text) : 0;
}

struct buffer_line dnc_block(const struct panel *panel, bool next)
{
    const struct dnc *dnc = &files_of(panel)->dnc;
    const struct file_program *program = program_set_find(&dnc->file, dnc->place.program);
    struct buffer_line line = line_at(program, dnc->place.offset);

    return next ? line_at(program, line.offset + line.length + 1) : line;
}

static void draw_blocks(const struct dnc *dnc, const struct file_program *program,
                        struct canvas *canvas, struct rect area)
{
    size_t running = line_start(program, dnc->place.offset), offset = running;
    uint32_t number = program_set_line(&dnc->file, dnc->place.program, dnc->place.line);

    for (int i = 0; i < area.height / 3 && offset > 0; i++, number--)
        offset = line_start(program, offset - 1);
    for (int y = area.y; y < area.y + area.height && offset < program->size; y++, number++) {
        struct buffer_line line = line_at(program, offset);

        canvas_print(canvas, area.x, y, NUMBER_WIDTH,
                     offset == running ? STYLE_LIT_GREEN : STYLE_FAINT, "%7u%s", (unsigned)number,
                     offset == running ? "▶" : " ");
        listing_draw_line(
            canvas, (struct rect){area.x + NUMBER_WIDTH, y, area.width - NUMBER_WIDTH, 1}, line);
        offset += line.length + 1;
    }
}

void dnc_draw(struct panel *panel, struct canvas *canvas, struct rect inside)
{
    const struct dnc *dnc = &files_of(panel)->dnc;
    const struct file_program *program = program_set_find(&dnc->file, dnc->place.program);

    if (dnc->file.count == 0) {
        canvas_line(canvas, inside, STYLE_CAUTION, "DNC: the file is being read");
    } else if (!program) {
        canvas_print(canvas, inside.x, inside.y, inside.width, STYLE_CAUTION,
                     "DNC: in the stored %s, line %u", rules_name(panel, dnc->place.program).text,
                     (unsigned)dnc->place.line);
    } else {
        canvas_print(canvas, inside.x, inside.y, inside.width, STYLE_CAUTION, "DNC %3.0f%%  %s",
                     100.0 * dnc->place.offset / (double)program->size, program->file);
        draw_blocks(dnc, program, canvas,
                    (struct rect){inside.x, inside.y + 1, inside.width, inside.height - 1});
    }
}
