/* What a control stores: its parameters, and how many offsets and variables. */
#ifndef CORE_CONTROL_PARAMETER_H
#define CORE_CONTROL_PARAMETER_H

#include "core/base/text.h"
#include "core/base/units.h"

struct control;

/* The values of these three enums are stored and sent: only add to them. */

/* Each bank has its own range of numbers. */
enum bank {
    BANK_DATA,
    BANK_BITS,
    BANK_LADDER_BITS,
    BANK_LADDER_TIMES,
    BANK_LADDER_COUNTS,
    BANK_DIAGNOSIS, /* diagnosis numbers that can be set */
    BANK_DIAGNOSIS_BITS,
    BANK_CHOICES, /* those of a SET page, which the vendor does not number */
    BANK_COUNT,
    BANK_NONE = BANK_COUNT,
};

enum offset_field {
    OFFSET_X,
    OFFSET_Y,
    OFFSET_Z,
    OFFSET_RADIUS, /* a lathe's nose radius, a mill's D */
    OFFSET_LENGTH, /* a mill's H */
    OFFSET_TIP,
    OFFSET_WEAR = 8, /* added to any of the above but the tip */
};

enum work_system { WORK_EXTERNAL, WORK_G54, WORK_G59 = WORK_G54 + 5, WORK_EXTRA_1 };

enum { PARAMETER_BITS = 8, WHOLE_PARAMETER = -1, PARAMETER_LABEL_SIZE = 12 };

/* A number, or in a bank of bits a byte. No text is NULL; a name or unit may be empty. */
struct parameter {
    uint16_t number;
    uint8_t decimals; /* as its page shows it; with none, it takes only whole numbers */
    uint8_t work;     /* WORK_ALIAS() if this is another name for a work offset, else 0 */
    const char *name;
    const char *meaning;
    const char *unit;
    double min, max, factory;
};

#define WORK_ALIAS(system, axis) (1 + (system)*AXIS_MAX + (axis))
/* clang-format off */
#define BYTE_PARAMETER(number, meaning, factory) {number, 0, 0, "", meaning, "", 0, 255, factory}
/* clang-format on */

/* A described bit. The other bits of its byte are stored all the same. */
struct parameter_bit {
    uint16_t number;
    uint8_t bit;
    const char *name;
    const char *meaning;
};

struct parameter_bank {
    const char *title;            /* "BIT PARAMETER" */
    const char *prefix;           /* written before a number: "B", "K", "DT", or "" */
    const struct parameter *rows; /* by rising number */
    size_t count;
    const struct parameter_bit *bits;
    size_t bit_count;
    /* If not NULL, this bank is that one, with the rows and bits above in place of their namesakes.
     */
    const struct parameter_bank *base;
};

struct variable_range {
    uint16_t first, count;
    bool kept; /* over power-off */
};

enum { VARIABLE_RANGES = 2 };

#define OFFSET_BIT(field) (1U << (field))
#define LATHE_LENGTHS (OFFSET_BIT(OFFSET_X) | OFFSET_BIT(OFFSET_Z) | OFFSET_BIT(OFFSET_RADIUS))

struct data_shape {
    const struct parameter_bank *banks[BANK_COUNT]; /* NULL where the control has no such bank */

    axis_mask axes;           /* always in use; SETTING_AXIS_COUNT may add more */
    const char *axis_letters; /* what the values of SETTING_AXIS_LETTER stand for */

    uint16_t offset_first, offset_last;
    uint16_t offset_fields;       /* OFFSET_BIT() of each enum offset_field, wear included */
    bool offset_radius_is_length; /* one table serves both; list only OFFSET_LENGTH above */
    double offset_max_mm;

    uint8_t work_systems; /* counting the external offset: 7 without extra ones */
    double work_max_mm;   /* a parameter that is a work offset has its own range */

    /* The common ones. Locals, and variables that mirror offsets, are the interpreter's. */
    struct variable_range variables[VARIABLE_RANGES];
    bool integer_variables;        /* signed 32 bits, never empty, and zero when cleared */
    bool variables_take_fractions; /* all the same, for the macros that switch.extended allows */

    uint8_t life_groups; /* of tools, for tool life; 0 without it */

    axis_mask pitch_axes; /* those that have a pitch table */
    uint16_t pitch_rows, pitch_max;
};

static inline bool bank_holds_bits(enum bank bank)
{
    return bank == BANK_BITS || bank == BANK_LADDER_BITS || bank == BANK_DIAGNOSIS_BITS;
}

/* To walk a bank, by rising number. parameter_nth() is NULL past the end. */
size_t parameter_count(const struct control *control, enum bank bank);
const struct parameter *parameter_nth(const struct control *control, enum bank bank, size_t index);
/* Where a number comes in that walk, or -1. */
int parameter_index(const struct control *control, enum bank bank, unsigned number);
/* NULL if there is no such parameter, or the bit is not described. */
const struct parameter *parameter_find(const struct control *control, enum bank bank,
                                       unsigned number);
const struct parameter_bit *parameter_find_bit(const struct control *control, enum bank bank,
                                               unsigned number, int bit);

/* Whether any code reads it. With WHOLE_PARAMETER, whether any of a byte's bits is read. */
bool parameter_has_effect(const struct control *control, enum bank bank, unsigned number, int bit);

/* As the vendor writes it: "022", "B004", "B004.5", "DT016". */
void parameter_add_label(struct text *text, const struct control *control, enum bank bank,
                         unsigned number, int bit);

/* Where the nth data parameter that is no alias of a work offset stands; it counts on past the
 * last. */
size_t parameter_skip_aliases(const struct control *control, size_t index);

#endif
