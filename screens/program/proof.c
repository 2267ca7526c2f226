#include "screens/program/proof.h"

#include "core/interp/interp.h"
#include "core/interp/proofread.h"

#include <stdlib.h>

struct proof {
    struct data data;
    struct interp interp;
    uint32_t program;
    struct source_span text;
};

static enum source_status read_text(void *context, uint32_t program, uint32_t offset,
                                    struct source_span *span)
{
    const struct source_span *text = context;
    uint32_t start = offset < text->length ? offset : text->length;

    (void)program;
    *span = (struct source_span){text->bytes + start, text->length - start};
    return SOURCE_READY;
}

struct proof *proof_open(const struct data *data, uint32_t program)
{
    struct proof *proof = malloc(sizeof *proof);

    if (!proof)
        return NULL;
    proof->data = *data;
    proof->program = program;
    interp_init(&proof->interp, &proof->data, (struct source){read_text, &proof->text});
    return proof;
}

void proof_close(struct proof *proof)
{
    free(proof);
}

/* A line may hold several blocks. */
static bool has_faulty_block(struct interp *interp, struct place place)
{
    line_forget(&interp->reader);
    for (;;) {
        enum line_status status = line_read(&interp->reader, place);

        if (status == LINE_BUSY)
            continue;
        if (status != LINE_READY)
            return false;
        place = interp->reader.line.next;
        if (proofread_finds_fault(interp))
            return true;
    }
}

bool proof_finds_fault(struct proof *proof, const char *bytes, size_t length,
                       char why[ALARM_TEXT_SIZE])
{
    if (!proof)
        return false;
    proof->text = (struct source_span){bytes, (uint32_t)length};
    if (!has_faulty_block(&proof->interp, (struct place){proof->program, 0, 1}))
        return false;
    if (why)
        alarm_text(proof->data.control, interp_alarm(&proof->interp), why);
    return true;
}
