#include "io/check/findings.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#define AS_WARNING_NAME(id, name) [WARNING_##id] = (name),
static const char *const warning_names[] = {WARNINGS(AS_WARNING_NAME)};

/* NULL if it is listed already, or there is no room. */
static struct finding *add(struct findings *findings, enum finding_kind kind, enum fault fault,
                           struct place place)
{
    bool is_alarm = kind == FINDING_ALARM;
    size_t at = is_alarm ? findings->alarms : findings->count;

    for (size_t i = 0; i < findings->count; i++) {
        const struct finding *old = &findings->list[i];

        if (old->kind == kind && old->fault == fault && old->place.program == place.program &&
            old->place.line == place.line)
            return NULL;
    }
    if (findings->of_kind[kind] == (is_alarm ? FINDING_ALARMS_MAX : FINDING_WARNINGS_OF_KIND_MAX)) {
        findings->overflowed |= 1U << kind;
        return NULL;
    }
    memmove(&findings->list[at + 1], &findings->list[at],
            (findings->count - at) * sizeof findings->list[0]);
    findings->list[at] = (struct finding){.kind = kind, .fault = fault, .place = place};
    findings->count++;
    findings->alarms += is_alarm;
    findings->of_kind[kind]++;
    return &findings->list[at];
}

void findings_add_alarm(struct findings *findings, const struct control *control,
                        const struct alarm *alarm)
{
    struct finding *finding = add(findings, FINDING_ALARM, (enum fault)alarm->fault, alarm->place);

    if (!finding)
        return;
    alarm_code(control, alarm, finding->code);
    alarm_text(control, alarm, finding->text);
}

void findings_warn(struct findings *findings, enum finding_kind kind, struct place place,
                   const char *format, ...)
{
    struct finding *finding = add(findings, kind, FAULT_NONE, place);
    va_list arguments;

    if (!finding)
        return;
    snprintf(finding->code, sizeof finding->code, "%s", warning_names[kind]);
    va_start(arguments, format);
    vsnprintf(finding->text, sizeof finding->text, format, arguments);
    va_end(arguments);
}

void findings_withdraw(struct findings *findings, enum finding_kind warning)
{
    size_t kept = 0;

    for (size_t i = 0; i < findings->count; i++)
        if (findings->list[i].kind != warning)
            findings->list[kept++] = findings->list[i];
    findings->count = kept;
    findings->of_kind[warning] = 0;
    findings->overflowed &= ~(1U << warning);
}
