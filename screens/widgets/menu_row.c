#include "screens/widgets/menu_row.h"

void menu_row_draw(struct canvas *canvas, struct rect area, struct menu_row row, bool at_cursor)
{
    struct rect meaning = {area.x + MENU_MEANING_X, area.y, area.width - MENU_MEANING_X,
                           area.height};

    canvas_print(canvas, area.x, area.y, MENU_VALUE_X, at_cursor ? STYLE_CURSOR : STYLE_TITLE,
                 "%s%s ", at_cursor ? "▶" : " ", row.name);
    canvas_text(canvas, area.x + MENU_VALUE_X, area.y, MENU_MEANING_X - MENU_VALUE_X - 1,
                STYLE_VALUE, row.value);
    canvas_wrap(canvas, meaning, STYLE_TEXT, row.meaning);
}
