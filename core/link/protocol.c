#include "core/link/protocol.h"

static uint32_t count32(struct wire_reader *reader)
{
    return (uint32_t)wire_count(reader);
}

/* Too large a number must not wrap round to one that means something. */
static uint16_t count16(struct wire_reader *reader)
{
    uint64_t value = wire_count(reader);

    return value > UINT16_MAX ? UINT16_MAX : (uint16_t)value;
}

void welcome_put(struct wire_writer *writer, const struct welcome *welcome)
{
    wire_put_count(writer, welcome->version);
    wire_put_count(writer, welcome->flags);
    wire_put_text(writer, welcome->release);
}

void welcome_read(struct wire_reader *reader, struct welcome *welcome)
{
    welcome->version = count32(reader);
    welcome->flags = count32(reader);
    wire_text(reader, welcome->release, sizeof welcome->release);
}

void summary_put(struct wire_writer *writer, const struct summary *summary)
{
    wire_put_count(writer, summary->orders_taken);
    wire_put_count(writer, summary->flags);
    wire_put_count(writer, summary->data_refused);
    wire_put_count(writer, summary->silences);
}

void summary_read(struct wire_reader *reader, struct summary *summary)
{
    summary->orders_taken = count32(reader);
    summary->flags = count32(reader);
    summary->data_refused = count32(reader);
    summary->silences = count32(reader);
}

void page_request_put(struct wire_writer *writer, const struct page_request *request)
{
    wire_put_count(writer, request->program);
    wire_put_count(writer, request->offset);
    wire_put_count(writer, request->length);
}

void page_request_read(struct wire_reader *reader, struct page_request *request)
{
    request->program = count32(reader);
    request->offset = count32(reader);
    request->length = count32(reader);
}

void page_reply_put(struct wire_writer *writer, const struct page_reply *reply)
{
    wire_put_count(writer, reply->edition);
    wire_put_count(writer, reply->program);
    wire_put_count(writer, reply->offset);
    wire_put_byte(writer, reply->exists);
    wire_put_count(writer, reply->program_length);
    wire_put_count(writer, reply->text.left);
    wire_put_bytes(writer, reply->text.bytes, reply->text.left);
}

void page_reply_read(struct wire_reader *reader, struct page_reply *reply)
{
    reply->edition = count32(reader);
    reply->program = count32(reader);
    reply->offset = count32(reader);
    reply->exists = wire_byte(reader) != 0;
    reply->program_length = count32(reader);
    reply->text = wire_bytes(reader, wire_count(reader));
}

void datum_put(struct wire_writer *writer, struct datum datum, double value)
{
    wire_put_byte(writer, datum.kind);
    wire_put_byte(writer, datum.field);
    wire_put_count(writer, datum.number);
    wire_put_real(writer, value);
}

double datum_read(struct wire_reader *reader, struct datum *datum)
{
    datum->kind = wire_byte(reader);
    datum->field = wire_byte(reader);
    datum->number = count16(reader);
    return wire_real(reader);
}

void command_put(struct wire_writer *writer, const struct command *command)
{
    wire_put_count(writer, command->kind);
    for (int i = 0; i < COMMAND_ARGUMENTS; i++)
        wire_put_signed(writer, command->argument[i]);
}

void command_read(struct wire_reader *reader, struct command *command)
{
    command->kind = count16(reader);
    for (int i = 0; i < COMMAND_ARGUMENTS; i++)
        command->argument[i] = wire_signed(reader);
}

void alarm_report_put(struct wire_writer *writer, const struct alarm_report *report)
{
    wire_put_text(writer, report->code);
    wire_put_text(writer, report->text);
    wire_put_count(writer, report->place.program);
    wire_put_count(writer, report->place.offset);
    wire_put_count(writer, report->place.line);
}

void alarm_report_read(struct wire_reader *reader, struct alarm_report *report)
{
    wire_text(reader, report->code, sizeof report->code);
    wire_text(reader, report->text, sizeof report->text);
    report->place.program = count32(reader);
    report->place.offset = count32(reader);
    report->place.line = count32(reader);
}
