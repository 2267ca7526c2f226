#include "cli/plain/blocks.h"

enum { LENGTH_WORD_MAX = sizeof " X-9223372036854.775807" };

static void add_address(struct text *text, char letter)
{
    text_add(text, (const char[]){' ', letter, '\0'});
}

/* Always with a point: some controls read a bare number as least increments. */
void plain_word(struct text *text, char letter, double value, int decimals)
{
    add_address(text, letter);
    text_add_fixed(text, value, decimals);
    while (text->bytes[text->length - 1] == '0')
        text->length--;
    text->bytes[text->length] = '\0';
}

void plain_whole_word(struct text *text, char letter, double value)
{
    add_address(text, letter);
    text_add_number(text, value, 0);
}

/* Within the eight digits that every control takes. */
void plain_rate(struct text *text, char letter, double rate)
{
    plain_word(text, letter, rate, fabs(rate) < 100 ? 6 : fabs(rate) < 10000 ? 4 : 2);
}

/* The same word as plain_word() writes, in whole numbers: most of a trace's time is spent here. */
static char *put_length(char *at, char letter, nm_t length)
{
    uint64_t size = (uint64_t)(length < 0 ? -length : length);
    uint64_t whole = size / 1000000;
    uint32_t fraction = (uint32_t)(size % 1000000) / 100; /* no increment is finer */
    char *digit;

    *at++ = ' ';
    *at++ = letter;
    *at = '-';
    at += length < 0;
    for (uint64_t rest = whole; rest >= 10; rest /= 10)
        at++;
    for (digit = at++; whole >= 10; whole /= 10)
        *digit-- = (char)('0' + whole % 10);
    *digit = (char)('0' + whole);
    *at++ = '.';
    at[0] = (char)('0' + fraction / 1000);
    at[1] = (char)('0' + fraction / 100 % 10);
    at[2] = (char)('0' + fraction / 10 % 10);
    at[3] = (char)('0' + fraction % 10);
    return at + (fraction != 0) + (fraction % 1000 != 0) + (fraction % 100 != 0) +
           (fraction % 10 != 0);
}

void plain_axis(const struct plain *plain, struct text *text, char letter, enum axis axis,
                nm_t machine)
{
    nm_t work = (machine - plain->origin.axis[axis]) * data_axis_scale(plain->interp->data, axis);

    if (text->size - text->length <= LENGTH_WORD_MAX)
        return;
    text->length = (size_t)(put_length(text->bytes + text->length, letter, work) - text->bytes);
    text->bytes[text->length] = '\0';
}

void plain_axes(const struct plain *plain, struct text *text, const struct point *machine)
{
    for (enum axis axis = 0; plain->axes >> axis; axis++)
        if (plain->axes & AXIS_BIT(axis))
            plain_axis(plain, text, plain->interp->axes.absolute[axis], axis, machine->axis[axis]);
}

void plain_start_angle(const struct plain *plain, struct text *text, double degrees)
{
    if (degrees != 0)
        plain_whole_word(text, 'Q',
                         plain->interp->language->lathe.angle_in_degrees ? degrees : degrees * 1e3);
}

struct point plain_round(const struct plain *plain, const struct point *point)
{
    struct point rounded = *point;

    for (int axis = 0; plain->axes >> axis; axis++) {
        nm_t step = plain->increment[axis];
        nm_t length = point->axis[axis];

        if (length % step)
            rounded.axis[axis] = (length + (length < 0 ? -step : step) / 2) / step * step;
    }
    return rounded;
}

void plain_action(struct plain *plain, struct text *text, enum m_action action)
{
    for (const struct code_list *const *list = plain->interp->language->lists; *list; list++) {
        for (size_t i = 0; i < (*list)->m_count; i++) {
            if ((*list)->m[i].action != action)
                continue;
            text_add_char(text, 'M');
            text_add_whole(text, (*list)->m[i].number, 2);
            text_add_char(text, '\n');
            return;
        }
    }
    plain->refusal = "the cycle works the spindle in a way that no M code does";
}

void plain_feed_mode(struct plain *plain, struct text *text, bool per_rev)
{
    if (per_rev == plain->per_rev)
        return;
    plain->per_rev = per_rev;
    plain->feed = 0;
    if (plain->dialect == PLAIN_LATHE)
        text_add(text, per_rev ? "G99\n" : "G98\n");
    else
        text_add(text, per_rev ? "G95\n" : "G94\n");
}
