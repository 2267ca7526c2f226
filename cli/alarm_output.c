#include "cli/alarm_output.h"

#include "cli/command.h"
#include "cli/json.h"

int alarm_complain(const struct program_set *files, const struct alarm_report *alarm)
{
    uint32_t number = alarm->place.program;
    const struct file_program *program = program_set_find(files, number);
    uint32_t line = program_set_line(files, number, alarm->place.line);

    if (number == PROGRAM_NONE)
        return complain(EXIT_REFUSED, "alarm %s: %s", alarm->code, alarm->text);
    if (program)
        return complain(EXIT_REFUSED, "%s:%u: alarm %s: %s", program->file, line, alarm->code,
                        alarm->text);
    return complain(EXIT_REFUSED, "O%04u:%u: alarm %s: %s", number, line, alarm->code, alarm->text);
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
