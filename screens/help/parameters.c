/* The help on parameters, from the control's own tables. */
#include "core/data/data.h"
#include "core/data/own.h"
#include "screens/help/book.h"

static void add_entry(const struct control *control, struct book *book, enum bank bank,
                      unsigned number, int bit, const char *meaning)
{
    char label[HELP_NAME_SIZE];
    struct text text = text_start(label, sizeof label);

    parameter_add_label(&text, control, bank, number, bit);
    book_add(book, label, meaning);
    if (!parameter_has_effect(control, bank, number, bit))
        book_write(book, "No effect: swarf only stores it.");
}

static void write_number(const struct data *data, struct book *book, enum bank bank,
                         const struct parameter *row)
{
    int decimals = row->decimals;

    add_entry(data->control, book, bank, row->number, WHOLE_PARAMETER, row->meaning);
    book_write(book, "%s%s%s. From %.*f to %.*f%s%s.", data->control->shape->banks[bank]->title,
               *row->name ? ", " : "", row->name, decimals, row->min, decimals, row->max,
               *row->unit ? " " : "", row->unit);
    book_write(book, "Now %.*f; from the factory %.*f.", decimals,
               data_get(data, (struct datum){DATUM_PARAMETER, (uint8_t)bank, row->number}),
               decimals, row->factory);
}

static void write_bits(const struct data *data, struct book *book, enum bank bank,
                       const struct parameter *row)
{
    unsigned now =
        (unsigned)data_get(data, (struct datum){DATUM_PARAMETER, (uint8_t)bank, row->number});

    for (int i = 0; i < PARAMETER_BITS; i++) {
        const struct parameter_bit *bit = parameter_find_bit(data->control, bank, row->number, i);

        if (!bit)
            continue;
        add_entry(data->control, book, bank, row->number, i, bit->meaning);
        book_write(book, "%s%s%s.", data->control->shape->banks[bank]->title,
                   *bit->name ? ", " : "", bit->name);
        book_write(book, "Now %u; from the factory %u.", now >> i & 1,
                   (unsigned)row->factory >> i & 1);
    }
}

void help_write_parameters(struct panel *panel, struct book *book)
{
    const struct data *data = panel_data(panel);
    const struct parameter *row;
    const struct own_key *own;

    for (enum bank bank = 0; bank < BANK_COUNT; bank++)
        for (size_t i = 0; (row = parameter_nth(data->control, bank, i)); i++)
            (bank_holds_bits(bank) ? write_bits : write_number)(data, book, bank, row);
    for (size_t i = 0; (own = own_key_nth(i)); i++) {
        book_add(book, "swarf", own->help);
        book_write(book, "swarf's own key %s. From 0 to %.10g%s%s.", own->name, own->max,
                   *own->unit ? " " : "", own->unit);
        book_write(book, "Now %.10g.", data_setting(data, own->setting));
    }
}
