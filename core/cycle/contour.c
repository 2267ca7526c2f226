#include "core/cycle/contour.h"

#include "core/cycle/cycles.h"
#include "core/interp/origin.h"
#include "core/interp/seek.h"
#include "core/path/corner.h"

#include <string.h>

struct curve profile_curve(const struct profile *profile, int index)
{
    const struct profile_element *element = &profile->element[index];

    return (struct curve){index ? element[-1].to : profile->start, element->to, element->centre,
                          profile->turn[index]};
}

void profile_emit(struct interp *interp, int index, struct vec shift)
{
    const struct profile_element *element = &interp->profile.element[index];
    int turn = (int)interp->profile.turn[index];
    struct point to = cycle_point(interp, vec_add(element->to, shift));

    if (!index && interp->profile.enters_rapid)
        emit_rapid(interp, to, cycle_leg(interp));
    else if (turn)
        emit_arc(interp, to, vec_add(element->centre, shift), turn, cycle_leg(interp));
    else
        emit_line(interp, to, cycle_leg(interp));
}

static void add_element(struct interp *interp, const struct step *step)
{
    struct profile *profile = &interp->profile;
    struct curve curve = step_curve(step);

    if (!interp->contour.keep_elements || (profile->count && curve_length(&curve) == 0))
        return;
    if (profile->count == PROFILE_MAX) {
        fail_about(interp, FAULT_PROFILE_TOO_MANY_MOVES, "");
        return;
    }
    profile->turn[profile->count] = (int8_t)curve.turn;
    profile->element[profile->count++] = (struct profile_element){curve.to, curve.centre};
}

/* Takes the step that the interpreter last filled in. */
static void take_step(struct interp *interp)
{
    struct contour *contour = &interp->contour;
    struct step joint = {.op.kind = OP_NOTHING};

    if (!contour->has_new || !op_is_move(&contour->new_step.op))
        return;
    contour->has_new = false;
    if (contour->holds_step) {
        enum fault fault = contour->held.corner.kind
                               ? corner_cut(&contour->held, &contour->new_step, &joint)
                               : FAULT_NONE;

        if (fault) {
            interp->place = contour->held.op.mark.place;
            fail_about(interp, fault, "");
        }
        add_element(interp, &contour->held);
        if (joint.op.kind != OP_NOTHING)
            add_element(interp, &joint);
    }
    contour->held = contour->new_step;
    contour->holds_step = true;
}

struct step *contour_new_step(struct interp *interp)
{
    take_step(interp);
    interp->contour.has_new = true;
    return &interp->contour.new_step;
}

static bool admits_first(struct interp *interp)
{
    const struct gcode *motion = interp->stated[GROUP_MOTION];

    interp->profile.entry_axes = word_named_axes(interp);
    if (!motion && flag(interp, SETTING_EXTENDED))
        motion = interp->motion;
    /* G70 only runs the blocks, so it takes any beginning. */
    if (!interp->contour.keep_elements)
        return true;
    if (!motion || motion->mode > MOTION_LINE || !interp->profile.entry_axes)
        return fail_about(interp, FAULT_PROFILE_FIRST_BLOCK, "");
    interp->profile.enters_rapid = motion->mode == MOTION_RAPID;
    return true;
}

static bool admits_codes(struct interp *interp, bool at_either_end)
{
    const struct block_tail *tail = &interp->tail;

    for (int group = 0; group <= GROUP_COUNT; group++) {
        interp->acting = interp->stated[group];
        if (interp->acting && !(interp->acting->flags & CODE_IN_PROFILE))
            return fail(interp,
                        interp->contour.blocks ? FAULT_PROFILE_CODE : FAULT_PROFILE_FIRST_CODE);
    }
    if (!interp->stated[GROUP_MOTION] && has_axis(interp) &&
        !(interp->motion->flags & CODE_IN_PROFILE) && !interp->stated[GROUP_ONCE])
        return fail_about(interp, FAULT_PROFILE_FIRST_BLOCK, "");
    for (int i = 0; i < tail->m_count; i++)
        if (tail->m[i].timing == M_LAST && tail->m[i].action != M_STOP &&
            tail->m[i].action != M_OPTIONAL_STOP)
            return fail_number(interp,
                               at_either_end ? FAULT_PROFILE_END_LEAVES : FAULT_PROFILE_LEAVES, 'M',
                               tail->m[i].number);
    return true;
}

bool contour_admits(struct interp *interp)
{
    struct contour *contour = &interp->contour;
    uint32_t most = interp->language->lathe.profile_blocks;

    if (contour->phase != CONTOUR_READING)
        return true;
    if (!admits_codes(interp, !contour->blocks || interp->place.offset == contour->last.offset) ||
        (!contour->blocks && !admits_first(interp)))
        return false;
    if (++contour->blocks > most && most && !flag(interp, SETTING_EXTENDED))
        return fail_setting(interp, FAULT_PROFILE_TOO_LONG, 'N', SETTING_EXTENDED);
    return true;
}

/* Back in the cycle's own block, with its end still to come. */
static void resume_cycle_block(struct interp *interp)
{
    struct contour *contour = &interp->contour;

    contour->phase = CONTOUR_NONE;
    interp->place = contour->place;
    interp->next = contour->next;
    interp->tail = contour->tail;
    interp->acting = contour->cycle;
    interp->sequence = contour->sequence;
    interp->tail_due = interp->block_open = interp->cutter_suspended = true;
    interp->block.given = 0;
}

static void end_reading(struct interp *interp)
{
    struct contour *contour = &interp->contour;

    take_step(interp);
    if (interp->open_line.waiting || (contour->holds_step && contour->held.corner.kind))
        fail_about(interp, FAULT_PROFILE_ENDS_IN_CORNER, "");
    if (contour->holds_step)
        add_element(interp, &contour->held);
    if (failed(interp))
        return;
    interp->modes = contour->modes;
    interp->motion = contour->motion;
    interp->feed = contour->feed;
    interp->here = contour->here;
    interp->machine = contour->machine;
    interp->block_count = contour->block_count;
    interp->restartable = contour->restartable;
    resume_cycle_block(interp);
    /* A profile that follows its roughing cycle is passed over; one that lies before it is not. */
    if (contour->keep_elements && contour->first.offset > contour->place.offset)
        interp->next = contour->after;
    if (contour->keep_elements && !interp->profile.count)
        fail(interp, FAULT_PROFILE_NO_SHAPE);
    else
        contour->then(interp);
}

void contour_block_done(struct interp *interp)
{
    struct contour *contour = &interp->contour;

    if (interp->place.offset != contour->last.offset)
        return;
    if (contour->phase == CONTOUR_READING) {
        end_reading(interp);
        return;
    }
    resume_cycle_block(interp);
    emit_rapid(interp, contour->here, 0);
}

static void enter(struct interp *interp, enum contour_phase phase)
{
    interp->contour.phase = phase;
    interp->next = interp->contour.first;
    interp->tail_due = false;
}

static bool last_found(struct interp *interp, const struct seek_result *result)
{
    struct contour *contour = &interp->contour;

    if (result->at.offset < contour->first.offset)
        return fail(interp, FAULT_PROFILE_ORDER);
    contour->last = result->at;
    contour->after = result->after;
    /* With no origin and no mirror, the steps that are read come out as programmed. */
    interp->modes.modal.origin = (struct point){{0}};
    interp->modes.transform = (struct transform){0};
    interp->machine = interp->here;
    enter(interp, CONTOUR_READING);
    return true;
}

static bool first_found(struct interp *interp, const struct seek_result *result)
{
    interp->contour.first = result->at;
    seek_start(interp, (struct seek_goal){result->at, interp->contour.last_label, SEEK_FORWARD},
               FAULT_PROFILE_NO_BLOCK, last_found);
    return true;
}

static bool begin(struct interp *interp, bool roughs, bool (*then)(struct interp *interp))
{
    struct contour *contour = &interp->contour;
    uint32_t first_label = word_whole(interp, 'P');

    if (interp->place.program == PROGRAM_MDI)
        return fail(interp, FAULT_PROFILE_IN_MDI);
    if (!has(interp, 'P') || !has(interp, 'Q'))
        return fail(interp, FAULT_PROFILE_NO_NUMBERS);
    if (cycle_m_taking_p(interp))
        return fail_number(interp, FAULT_PROFILE_END_LEAVES, 'M', cycle_m_taking_p(interp));
    /* In place: a copy would take a kilobyte of the stack. */
    memset(contour, 0, sizeof *contour);
    contour->last_label = word_whole(interp, 'Q');
    contour->keep_elements = roughs;
    contour->then = then;
    contour->place = interp->place;
    contour->next = interp->next;
    contour->tail = interp->tail;
    contour->modes = interp->modes;
    contour->cycle = interp->acting;
    contour->motion = interp->motion;
    contour->feed = interp->feed;
    contour->sequence = interp->sequence;
    contour->block_count = interp->block_count;
    contour->restartable = interp->restartable;
    contour->here = interp->here;
    contour->machine = interp->machine;
    interp->profile.start = vec_of_point(&interp->here, PLANE_ZX);
    interp->profile.count = 0;
    seek_start(interp,
               (struct seek_goal){interp->next, first_label, roughs ? SEEK_FORWARD : SEEK_BACKWARD},
               FAULT_PROFILE_NO_BLOCK, first_found);
    return cycle_in_plane(interp);
}

bool contour_read(struct interp *interp, bool (*then)(struct interp *interp))
{
    return begin(interp, true, then);
}

static bool cut_contour(struct interp *interp)
{
    enter(interp, CONTOUR_CUTTING);
    return true;
}

bool cycle_finish(struct interp *interp)
{
    return begin(interp, false, cut_contour);
}
