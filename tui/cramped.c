#include "tui/cramped.h"

static const enum panel_key working[] = {PK_FEED_HOLD, PK_RESET, PK_EMERGENCY_STOP, PK_SPINDLE_STOP,
                                         PK_QUIT};

enum { WORKING_COUNT = sizeof working / sizeof *working, LEGEND_COLUMNS = 16 };

bool cramped(const struct canvas *canvas)
{
    return canvas->width < CANVAS_MIN_WIDTH || canvas->height < CANVAS_MIN_HEIGHT;
}

void cramped_draw(struct canvas *canvas, const struct legend *legend)
{
    int width = canvas->width;

    canvas_clear(canvas);
    canvas_text(canvas, 0, 0, width, STYLE_CAUTION, "Terminal too small");
    canvas_print(canvas, 0, 1, width, STYLE_TEXT, "It is %dx%d; swarf needs %dx%d.", width,
                 canvas->height, CANVAS_MIN_WIDTH, CANVAS_MIN_HEIGHT);
    canvas_text(canvas, 0, 3, width, STYLE_TEXT, "These keys still work:");
    for (int i = 0; i < WORKING_COUNT; i++) {
        canvas_text(canvas, 0, 4 + i, width, STYLE_LABEL, panel_keys[working[i]].legend);
        canvas_text(canvas, LEGEND_COLUMNS, 4 + i, width, STYLE_KEY, legend->keys[working[i]]);
    }
    canvas_text(canvas, 0, 4 + WORKING_COUNT, width, STYLE_FAINT,
                "(twice while the machine moves)");
}

struct keystroke cramped_filter(struct keystroke stroke)
{
    if (stroke.key == PK_CHARACTER && stroke.character == ' ')
        return (struct keystroke){PK_FEED_HOLD, 0};
    for (int i = 0; i < WORKING_COUNT; i++) {
        if (stroke.key == working[i])
            return stroke;
    }
    return (struct keystroke){PK_NONE, 0};
}
