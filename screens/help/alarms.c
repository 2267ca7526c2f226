/* The help on alarms: the vendor's list, with the cause and remedy of each of swarf's faults. */
#include "core/machine/status.h"
#include "screens/alarm_list/alarm_list.h"
#include "screens/help/book.h"
#include "screens/readout.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

struct cause {
    char code[ALARM_CODE_SIZE];
    struct alarm alarm;
};

/* One for each row of the control's alarm numbers. The caller frees them. */
static struct cause *list_causes(const struct control *control, size_t *count)
{
    size_t room = 1;

    *count = 0;
    for (const struct control_part *const *part = control->parts; *part; part++)
        room += (*part)->alarm_count;
    struct cause *causes = calloc(room, sizeof *causes);
    for (const struct control_part *const *part = control->parts; causes && *part; part++) {
        for (size_t i = 0; i < (*part)->alarm_count; i++) {
            const struct alarm_number *row = &(*part)->alarms[i];
            struct cause *cause = &causes[(*count)++];

            cause->alarm.fault = row->fault;
            cause->alarm.variant = row->variant < PLUS_VARIANT ? row->variant : 0;
            alarm_code(control, &cause->alarm, cause->code);
        }
    }
    return causes;
}

/* A fault's text is "the cause: what to change". */
static void write_cause(struct book *book, const char *text)
{
    const char *colon = strrchr(text, ':');
    int first = toupper((unsigned char)*text);

    if (colon && colon > text && colon[1])
        book_write(book, "Cause: %c%.*s. Remedy:%s.", first, (int)(colon - text - 1), text + 1,
                   colon + 1);
    else
        book_write(book, "Cause: %c%s.", first, *text ? text + 1 : "");
}

static void write_active(struct panel *panel, struct book *book, const struct alarm_report *alarm)
{
    const char *meaning = alarm_list_meaning(panel_data(panel)->control, alarm->code);
    char code[SHOWN_CODE_SIZE];
    char place[READOUT_SIZE];

    panel_show_code(panel, alarm->code, code);
    readout_place(panel, alarm->place.program, alarm->place.line, place);
    book_add(book, code, meaning ? meaning : "The active alarm");
    book_write(book, "ACTIVE NOW%s%s", *place ? " in " : "", place);
    write_cause(book, alarm->text);
    book_write(book, "Mend the cause, then %s.",
               panel_status(panel)->emergency_stop ? "release the emergency stop" : "press RESET");
}

static void write_causes(const struct control *control, struct book *book, const char *code,
                         const struct cause *causes, size_t count)
{
    bool raised = false;

    for (size_t i = 0; i < count; i++) {
        char text[ALARM_TEXT_SIZE];

        if (strcmp(causes[i].code, code) != 0)
            continue;
        raised = true;
        alarm_text(control, &causes[i].alarm, text);
        write_cause(book, causes[i].alarm.fault == FAULT_NONE
                              ? "a fault in a program that has no number of its own: "
                                "do as the alarm's text says"
                              : text);
    }
    if (!raised)
        book_write(book, "The vendor lists this number. No check of swarf's has it.");
}

void help_write_alarms(struct panel *panel, struct book *book)
{
    const struct control *control = panel_data(panel)->control;
    const struct status *status = panel_status(panel);
    struct alarm_list list = alarm_list_of(control);
    size_t count;
    struct cause *causes = list_causes(control, &count);

    for (int i = 0; i < status->alarm_count && i < ALARMS_MAX; i++)
        write_active(panel, book, &status->alarms[i]);
    book->incomplete = book->incomplete || !causes;
    for (size_t i = 0; causes && i < list.count; i++) {
        char code[SHOWN_CODE_SIZE];

        panel_show_code(panel, list.entries[i].code, code);
        book_add(book, code, list.entries[i].meaning);
        write_causes(control, book, list.entries[i].code, causes, count);
    }
    free(causes);
}
