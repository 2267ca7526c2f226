#include "screens/offset/errand.h"

#include "core/machine/status.h"
#include "io/session.h"
#include "screens/layout.h"

#include <stdlib.h>

static bool is_under_way(const struct panel *panel)
{
    return panel_status(panel)->run != RUN_IDLE &&
           panel_status(panel)->main_program == PROGRAM_PROBE;
}

static bool write_script(struct panel *panel, struct errand *errand, struct script *script)
{
    if (!panel_in_mode(panel, MODE_BIT(MODE_AUTO)) || panel_status(panel)->run != RUN_IDLE) {
        panel_refuse(panel, "A measurement runs in AUTO ({mode-auto}), with no cycle under way");
        return false;
    }
    return script_begin(script, panel) && errand->write(panel, &errand->form, script);
}

void errand_make_ready(struct panel *panel, struct errand *errand)
{
    struct script script;

    if (!write_script(panel, errand, &script))
        return;
    errand->stage = ERRAND_READY;
    errand->form.failure = NULL;
    panel_say(panel, "Ready: {cycle-start} moves the machine and measures");
}

bool errand_enter(struct panel *panel, struct errand *errand, const char *entry)
{
    if (is_under_way(panel)) {
        panel_refuse(panel, "Nothing is changed while a measurement is under way");
        return false;
    }
    errand->stage = ERRAND_NONE;
    errand->form.failure = NULL;
    return form_enter(panel, &errand->form, entry);
}

const char *errand_hint(const struct errand *errand, const char *otherwise)
{
    if (errand->stage == ERRAND_READY)
        return "READY: {cycle-start} measures; {reset} drops it";
    return otherwise;
}

static const char *failure_of(const struct status *status)
{
    const long macro_alarms = 3000;
    long code = status->alarm_count ? strtol(status->alarms[0].code, NULL, 10) : 0;

    switch (code - macro_alarms) {
    case SCRIPT_BLOCKED:
        return "The probe touched on its way. Jog it clear";
    case SCRIPT_MISSED:
        return "No clean touch came within the overtravel";
    case SCRIPT_OUT_OF_TOLERANCE:
        return "The size is out of tolerance";
    default:
        return "The measurement was cut short";
    }
}

void errand_update(struct panel *panel, void *memory)
{
    struct errand *errand = memory;
    const struct status *status = panel_status(panel);

    if (errand->stage != ERRAND_RUNNING || status->cycles_ended == errand->cycles_ended)
        return;
    bool finished = status->cycle_end == END_DONE || status->cycle_end == END_REWIND;
    bool ours = status->main_program == PROGRAM_PROBE;
    /* The results may reach the terminal after the status does. */
    if (ours && finished && !session_link(panel_session(panel))->at_rest)
        return;
    errand->stage = ERRAND_NONE;
    if (ours && finished)
        errand->report(panel, &errand->form);
    else if (ours)
        errand->form.failure = failure_of(status);
}

void errand_drop(struct panel *panel, void *memory)
{
    struct errand *errand = memory;

    (void)panel;
    if (errand->stage == ERRAND_READY)
        errand->stage = ERRAND_NONE;
}

/* On its page a probe may be in the spindle, so the part program never starts from there. */
bool errand_claims_start(struct panel *panel, void *memory)
{
    const struct errand *errand = memory;

    return panel_in_mode(panel, MODE_BIT(MODE_AUTO)) &&
           (errand->stage == ERRAND_READY || panel_page(panel) == errand->page);
}

bool errand_start(struct panel *panel, void *memory, struct place *start)
{
    struct errand *errand = memory;
    struct script script;

    if (panel_page(panel) != errand->page) {
        panel_fault(panel, FAULT_MEASURE_OFF_PAGE, "");
        return false;
    }
    if (errand->stage != ERRAND_READY || *panel_entry(panel)) {
        panel_refuse(panel, "Here {cycle-start} only measures: fill the page in and press START");
        return false;
    }
    if (!write_script(panel, errand, &script) || !script_hand_over(&script, start))
        return false;
    errand->stage = ERRAND_RUNNING;
    errand->cycles_ended = panel_status(panel)->cycles_ended;
    return true;
}
