/* A cycle that starts from any block. The text of PROGRAM_RESTART holds two lists of premises:
 * those of the search, and those that put the data and the modes back if it is cut short. So the
 * board needs no second copy of its data, and it reports no change until the search has arrived. */
#include "core/machine/parts.h"

#include <string.h>

/* The two ends may round a sine differently. */
enum { ARRIVAL_TOLERANCE_NM = 1000 };

void restart_begin(struct machine *machine)
{
    machine->restart = (struct restart){
        .phase = RESTART_ASSUMING, .outputs = (uint16_t)interp_modal(&machine->interp)->outputs};
    machine->cycle.main_program = machine->cycle.place.program = PROGRAM_NONE;
}

bool machine_is_searching(const struct machine *machine)
{
    return machine->restart.phase != RESTART_NONE && machine->restart.phase < RESTART_APPROACHING;
}

void restart_cancel(struct machine *machine)
{
    struct restart *restart = &machine->restart;

    restart->phase = machine_is_searching(machine) ? RESTART_SKIPPING : RESTART_NONE;
    restart->offset = 0;
}

static enum source_status next_premise(struct machine *machine, struct premise *premise)
{
    struct source source = machine->interp.reader.source;
    char line[PREMISE_BYTES];

    for (uint32_t have = 0; have < PREMISE_BYTES;) {
        struct source_span span;
        enum source_status status =
            source.read(source.context, PROGRAM_RESTART, machine->restart.offset + have, &span);

        if (status != SOURCE_READY || !span.length)
            return status == SOURCE_WAIT ? SOURCE_WAIT : SOURCE_MISSING;

        uint32_t taken = span.length < PREMISE_BYTES - have ? span.length : PREMISE_BYTES - have;

        memcpy(line + have, span.bytes, taken);
        have += taken;
    }
    machine->restart.offset += PREMISE_BYTES;
    return premise_read(line, premise) ? SOURCE_READY : SOURCE_MISSING;
}

static void refuse(struct machine *machine)
{
    machine_fault(machine, FAULT_SEARCH_DIFFERS);
}

static void assume(struct machine *machine, const struct premise *premise)
{
    struct restart *restart = &machine->restart;

    if (premise->what.kind == PREMISE_END) {
        search_begin(&restart->search, &machine->interp, axes_referenced(machine));
        machine->cycle.main_program = restart->search.program;
        restart->phase = RESTART_SEARCHING;
    } else if (premise->what.kind == PREMISE_ARRIVAL && premise->what.number < AXIS_MAX &&
               fabs(premise->value) < (double)INT64_MAX / 2) {
        restart->approach.at.axis[premise->what.number] = (nm_t)premise->value;
    } else if (!search_assume(&restart->search, &machine->interp, premise)) {
        refuse(machine);
    }
}

/* `premise` is NULL if the text has run out. */
static void undo(struct machine *machine, const struct premise *premise)
{
    struct restart *restart = &machine->restart;

    if (premise && restart->phase == RESTART_SKIPPING) {
        restart->phase = premise->what.kind == PREMISE_END ? RESTART_UNDOING : RESTART_SKIPPING;
    } else if (premise && premise->what.kind != PREMISE_END) {
        search_assume(&restart->search, &machine->interp, premise);
    } else {
        search_begin(&restart->search, &machine->interp, axes_referenced(machine));
        restart->phase = RESTART_NONE;
    }
}

static enum work take_premise(struct machine *machine)
{
    struct premise premise;
    enum source_status status = next_premise(machine, &premise);

    if (status == SOURCE_WAIT)
        return WORK_WAIT_TEXT;
    if (machine->restart.phase != RESTART_ASSUMING)
        undo(machine, status == SOURCE_READY ? &premise : NULL);
    else if (status == SOURCE_READY)
        assume(machine, &premise);
    else
        refuse(machine);
    return WORK_MORE;
}

static void arrive(struct machine *machine, enum interp_status status)
{
    struct restart *restart = &machine->restart;
    struct point astray = point_subtract(restart->search.position, restart->approach.at);

    for (int axis = 0; axis < AXIS_MAX; axis++) {
        if (astray.axis[axis] > ARRIVAL_TOLERANCE_NM || astray.axis[axis] < -ARRIVAL_TOLERANCE_NM) {
            refuse(machine);
            return;
        }
    }
    restart->approach = (struct approach){
        .at = machine->axes.position,
        .tool = machine_station(machine),
        .tool_is_loose = ladder_tool_fault(&machine->ladder) != FAULT_NONE,
    };
    restart->has_first = status == INTERP_OP;
    restart->phase = RESTART_APPROACHING;
    machine->cycle.ops = restart->search.ops + 1;
    machine->cycle.uncounted_ops = 1;
}

static enum work search_on(struct machine *machine)
{
    struct restart *restart = &machine->restart;
    enum interp_status status = search_next(&restart->search, &machine->interp, &restart->first);

    if (status == INTERP_WAIT_TEXT)
        return WORK_WAIT_TEXT;
    if (status == INTERP_OP && !search_has_arrived(&restart->first))
        search_pass(&restart->search, &machine->interp, &restart->first);
    else if (status == INTERP_OP || status == INTERP_WAIT_IDLE)
        arrive(machine, status);
    else if (status != INTERP_BUSY)
        refuse(machine);
    return WORK_MORE;
}

static enum work approach_on(struct machine *machine)
{
    struct restart *restart = &machine->restart;
    struct reader *reader = &machine->reader;
    struct interp *interp = &machine->interp;

    if (approach_next(&restart->approach, &restart->search, interp, &reader->next)) {
        reader->next.mark = interp->history.reached;
        reader->next.mark.place = restart->has_first ? restart->first.mark.place : interp->place;
        reader->gate = GATE_OP;
        machine->cycle.uncounted_ops++;
    } else {
        reader->next = restart->first;
        reader->gate = restart->has_first ? GATE_OP : GATE_IDLE;
        restart->phase = RESTART_NONE;
    }
    return WORK_MORE;
}

enum work restart_work(struct machine *machine)
{
    enum restart_phase phase = machine->restart.phase;
    enum work work = phase == RESTART_APPROACHING ? approach_on(machine)
                     : phase == RESTART_SEARCHING ? search_on(machine)
                                                  : take_premise(machine);

    machine->reader.waiting_for_text = work == WORK_WAIT_TEXT;
    return work;
}
