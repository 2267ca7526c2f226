#include "cli/alarm_output.h"

#include "cli/command.h"
#include "cli/json.h"

int place_complain(const struct program_set *files, struct place place, const char *what,
                   const char *why)
{
    const struct file_program *program = program_set_find(files, place.program);
    uint32_t line = program_set_line(files, place.program, place.line);

    if (place.program == PROGRAM_NONE)
        return complain(EXIT_REFUSED, "%s: %s", what, why);
    if (program)
        return complain(EXIT_REFUSED, "%s:%u: %s: %s", program->file, line, what, why);
    return complain(EXIT_REFUSED, "O%04u:%u: %s: %s", place.program, line, what, why);
}

int alarm_complain(const struct program_set *files, const struct alarm_report *alarm)
{
    char what[sizeof "alarm " + sizeof alarm->code];

    snprintf(what, sizeof what, "alarm %s", alarm->code);
    return place_complain(files, alarm->place, what, alarm->text);
}

void alarm_print_json(const struct program_set *files, const struct alarm_report *alarm)
{
    fputs("{\"op\":\"alarm\",\"code\":", stdout);
    json_string(stdout, alarm->code);
    fputs(",\"text\":", stdout);
    json_string(stdout, alarm->text);
    if (alarm->place.program != PROGRAM_NONE)
        printf(",\"program\":%u,\"line\":%u", alarm->place.program,
               program_set_line(files, alarm->place.program, alarm->place.line));
    puts("}");
}
