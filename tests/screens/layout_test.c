#include "screens/layout.h"

#include "screens/pages/pages.h"
#include "tests/support/test.h"

static unsigned banks_shown(const struct layout *layout)
{
    unsigned banks = 0;

    for (const struct layout_screen *screen = layout->screens; screen->key != PK_NONE; screen++)
        for (const struct layout_page *page = screen->pages; page->page; page++)
            if (page->page == &bit_parameter_page || page->page == &data_parameter_page)
                banks |= 1U << page->argument;
    return banks;
}

TEST(layout, a_control_has_a_page_for_each_of_its_banks_and_for_no_other)
{
    for (const struct control *const *control = controls; *control; control++) {
        const struct layout *layout = layout_find(*control);
        unsigned banks = 0;

        for (int bank = 0; bank < BANK_COUNT; bank++)
            if (parameter_count(*control, bank))
                banks |= 1U << bank;
        EXPECT_EQUAL(layout ? banks_shown(layout) : 0, banks);
    }
}
