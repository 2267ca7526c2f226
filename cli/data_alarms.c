/* swarf alarms */
#include "cli/data_commands.h"

#include "cli/json.h"
#include "cli/workspace.h"
#include "db/history.h"
#include "db/printable.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static void print_json(const struct db_alarm *alarm)
{
    char when[64] = "";
    struct tm fields = {0};

    gmtime_r(&(time_t){(time_t)alarm->time_s}, &fields);
    strftime(when, sizeof when, "%Y-%m-%dT%H:%M:%SZ", &fields);
    printf("{\"op\":\"alarm\",\"time\":\"%s\",\"code\":", when);
    json_string(stdout, alarm->code);
    fputs(",\"text\":", stdout);
    json_string(stdout, alarm->text);
    if (alarm->program == PROGRAM_MDI)
        printf(",\"mdi\":true,\"line\":%" PRIu32, alarm->line);
    else if (alarm->program != PROGRAM_NONE)
        printf(",\"program\":%" PRIu32 ",\"line\":%" PRIu32, alarm->program, alarm->line);
    puts("}");
}

const char *local_time(int64_t time_s, char text[TIME_TEXT_SIZE])
{
    struct tm fields = {0};

    *text = '\0';
    localtime_r(&(time_t){(time_t)time_s}, &fields);
    strftime(text, TIME_TEXT_SIZE, "%Y-%m-%d %H:%M:%S", &fields);
    return text;
}

static void print_plain(const struct db_alarm *alarm)
{
    char when[TIME_TEXT_SIZE], place[32] = "-", code[ALARM_CODE_SIZE], text[ALARM_TEXT_SIZE];

    local_time(alarm->time_s, when);
    if (alarm->program == PROGRAM_MDI)
        snprintf(place, sizeof place, "MDI:%" PRIu32, alarm->line);
    else if (alarm->program != PROGRAM_NONE)
        snprintf(place, sizeof place, "O%04" PRIu32 ":%" PRIu32, alarm->program, alarm->line);
    printable_copy(code, sizeof code, alarm->code, strlen(alarm->code));
    printable_copy(text, sizeof text, alarm->text, strlen(alarm->text));
    printf("%s  %-4s  %-10s  %s\n", when, code, place, text);
}

int alarms_command(const struct invocation *invocation)
{
    struct workspace workspace;
    struct db_alarm *alarms = NULL;
    size_t count = 0;
    int status = workspace_open(&workspace, invocation, WORKSPACE_NO_DATA);

    if (status != EXIT_DONE)
        return status;
    status = workspace_verdict(&workspace, db_alarm_list(workspace.db, &alarms, &count));
    for (size_t i = 0; i < count; i++)
        (invocation_has(invocation, "--json") ? print_json : print_plain)(&alarms[i]);
    free(alarms);
    workspace_close(&workspace);
    return status;
}
