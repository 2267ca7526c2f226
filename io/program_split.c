#include "io/program_split.h"

#include "db/heading.h"

#include <ctype.h>
#include <string.h>

static const char *line_end(const struct program_split *split)
{
    return memchr(split->at, '\n', (size_t)(split->end - split->at));
}

static void next_line(struct program_split *split)
{
    split->at = line_end(split) + 1;
    split->line++;
}

static const char *skip_blanks(const char *at)
{
    while (*at == ' ' || *at == '\t')
        at++;
    return at;
}

static bool at_percent(const struct program_split *split)
{
    return *skip_blanks(split->at) == '%';
}

static struct heading heading_at(const struct program_split *split, const char *at)
{
    return heading_read(at, (size_t)(split->end - at));
}

/* Inside a program, a stray note such as "OP 2" starts no other: it is left to raise an alarm. */
static bool at_new_program(const struct program_split *split)
{
    struct heading heading = heading_at(split, split->at);

    return heading.kind == HEADING_GOOD ||
           (heading.kind == HEADING_BAD && isdigit((unsigned char)split->at[heading.start + 1]));
}

static bool opens_with(const char *at, const char *keyword)
{
    while (*keyword && toupper((unsigned char)*at++) == *keyword)
        keyword++;
    return !*keyword;
}

/* On one control (* #1 = 2) is a statement. */
static bool is_starred(const char *at)
{
    const char *star = *at == '(' ? skip_blanks(at + 1) : at;

    if (star == at || *star != '*')
        return false;
    at = skip_blanks(star + 1);
    return *at == '#' || opens_with(at, "IF") || opens_with(at, "GOTO");
}

/* Skips blanks and comments. */
static const char *skip_inert(const char *at)
{
    for (int depth = 0; *at != '\n' && (depth > 0 || !is_starred(at)); at++) {
        if (*at == '(')
            depth++;
        else if (*at == ')' && depth > 0)
            depth--;
        else if (depth == 0 && *at != ' ' && *at != '\t')
            break;
    }
    return at;
}

/* Tells blocks from prose, which has two letters in a row. A macro statement may have them too. */
static bool looks_like_code(const char *line)
{
    const char *at = skip_inert(line);
    bool has_address = false;

    for (; *at != '\n' && *at != ';'; at = skip_inert(at + 1)) {
        if (*at == '#')
            return has_address || isdigit((unsigned char)at[1]);
        if (isalpha((unsigned char)at[0]) && isalpha((unsigned char)at[1]))
            return false;
        has_address = has_address || (*at && strchr("GMTXYZUWgmtxyzuw", *at));
    }
    return has_address;
}

static bool is_empty(const char *line)
{
    const char *at = skip_inert(line);

    while (*at == ';')
        at = skip_inert(at + 1);
    return *at == '\n';
}

/* A line that moves, calls and ends nothing: only G and N words, or a print statement. */
static bool only_prepares(const char *line)
{
    const char *at = skip_inert(line);

    if (is_starred(at) || opens_with(at, "DPRNT") || opens_with(at, "BPRNT") ||
        opens_with(at, "POPEN"))
        return true;
    while (*at != '\n' && strchr("GNgn.0123456789", *at))
        at = skip_inert(at + 1);
    return *at == '\n' || (*at == ';' && is_empty(at));
}

/* Moves past a % line, but not past an O number that shares it. */
static void pass_percent(struct program_split *split)
{
    const char *rest = skip_blanks(split->at) + 1;

    if (heading_at(split, rest).kind == HEADING_GOOD || looks_like_code(rest))
        split->at = rest;
    else
        next_line(split);
}

/* What stands between two marks, each being a %, an O line or an end of the file. */
struct stretch {
    const char *start;
    uint32_t line;
    bool empty;    /* blanks and comments only */
    bool has_code; /* some line is surely a block */
    bool prepares; /* every line does no more than that */
};

static struct stretch pass_stretch(struct program_split *split)
{
    struct stretch stretch = {split->at, split->line, true, false, true};

    for (; split->at < split->end && !at_percent(split) && !at_new_program(split);
         next_line(split)) {
        stretch.has_code = stretch.has_code || looks_like_code(split->at);
        stretch.prepares =
            stretch.prepares && (only_prepares(split->at) || *skip_inert(split->at) == ';');
        if (stretch.empty && !is_empty(split->at) && *skip_inert(split->at) != ';') {
            stretch.empty = false;
            stretch.line = split->line;
        }
    }
    return stretch;
}

static void take_numbered(struct program_split *split, struct file_program *program)
{
    struct heading heading = heading_at(split, split->at);

    program->naming = heading.kind == HEADING_GOOD ? PROGRAM_NUMBERED : PROGRAM_MISNUMBERED;
    program->number = heading.number;
    program->first_line = split->line;
    program->text = split->at;
    next_line(split);
    pass_stretch(split);
    program->size = (size_t)(split->at - program->text);
}

static bool percent_follows(const struct program_split *split)
{
    return split->at < split->end && at_percent(split);
}

/* Whether no line could be a block or a statement, even one with a typing mistake. */
static bool is_prose(const char *at, const char *end)
{
    for (; at < end; at = (const char *)memchr(at, '\n', (size_t)(end - at)) + 1) {
        const char *first = skip_inert(at);

        if (looks_like_code(at) || opens_with(first, "GO") || opens_with(first, "IF") ||
            opens_with(first, "WHILE") ||
            (isalpha((unsigned char)first[0]) && !isalpha((unsigned char)first[1])))
            return false;
    }
    return true;
}

/* Whether the text just passed is a title: prose above a % that has a program below it. */
static bool is_title(struct program_split split, const struct stretch *stretch)
{
    if (stretch->has_code || !percent_follows(&split))
        return false;
    pass_percent(&split);
    return !pass_stretch(&split).empty || (split.at < split.end && !at_percent(&split));
}

enum split_item program_split_next(struct program_split *split, struct file_program *program)
{
    while (split->at < split->end) {
        uint32_t first_line = split->line;
        struct stretch stretch = pass_stretch(split);
        size_t size = (size_t)(split->at - stretch.start);

        *program = (struct file_program){.first_line = stretch.line, .preface = stretch.start};

        bool above_number = split->at < split->end && !at_percent(split);
        bool leads_in = !stretch.empty && above_number && stretch.prepares;
        bool misnumbered = heading_at(split, stretch.start).kind == HEADING_BAD;

        if (!stretch.empty && !leads_in && split->found)
            return SPLIT_LEFT_OUT;
        if (!stretch.empty && !leads_in && above_number && is_prose(stretch.start, split->at))
            return SPLIT_TITLE;
        if (!stretch.empty && !leads_in && !is_title(*split, &stretch)) {
            program->naming = misnumbered ? PROGRAM_MISNUMBERED : PROGRAM_UNNUMBERED;
            program->first_line = first_line;
            program->text = stretch.start;
            program->size = size;
            split->found = true;
            return SPLIT_PROGRAM;
        }
        if (percent_follows(split)) {
            pass_percent(split);
        } else if (split->at < split->end) {
            program->preface_size = size;
            program->lead_in_lines = leads_in ? split->line - first_line : 0;
            take_numbered(split, program);
            split->found = true;
            return SPLIT_PROGRAM;
        }
    }
    return SPLIT_END;
}
