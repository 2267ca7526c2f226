/* What the message line says, in the names of the user's own keys. */
#include "core/base/text.h"
#include "screens/frame/frame.h"

#include <stdio.h>
#include <string.h>

void message_key_label(const struct panel *panel, enum panel_key key, char label[LEGEND_TEXT_SIZE])
{
    snprintf(label, LEGEND_TEXT_SIZE, "%s", panel->legend.keys[key]);
    char *next = strstr(label, ", ");
    if (next)
        *next = '\0';
}

/* The key that `text` names if it starts with "{name}". */
static enum panel_key key_in_braces(const char *text)
{
    char name[LEGEND_TEXT_SIZE];
    size_t length = *text == '{' ? strcspn(text + 1, "}") : 0;

    if (length == 0 || length >= sizeof name || text[length + 1] != '}')
        return PK_NONE;
    memcpy(name, text + 1, length);
    name[length] = '\0';
    return panel_key_find(name);
}

static void expand(const struct panel *panel, const char *text, bool as_format, struct text out)
{
    while (*text) {
        enum panel_key key = key_in_braces(text);
        char label[LEGEND_TEXT_SIZE];

        if (key == PK_NONE) {
            text_add_char(&out, *text++);
            continue;
        }
        text += strlen(panel_keys[key].name) + 2;
        message_key_label(panel, key, label);
        if (!*label)
            snprintf(label, sizeof label, "<%s: no key>", panel_keys[key].name);
        for (const char *c = label; *c; c++) {
            if (*c == '%' && as_format)
                text_add_char(&out, '%');
            text_add_char(&out, *c);
        }
    }
}

void message_expand(const struct panel *panel, const char *text, char expanded[MESSAGE_SIZE])
{
    expand(panel, text, false, text_start(expanded, MESSAGE_SIZE));
}

/* Keys are named before the arguments go in, so that braces in a user's text stay as they are. */
__attribute__((format(printf, 3, 0))) static void post(struct panel *panel, enum message_kind kind,
                                                       const char *format, va_list arguments)
{
    char named[2 * MESSAGE_SIZE];

    expand(panel, format, true, text_start(named, sizeof named));
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wformat-nonliteral"
    vsnprintf(panel->message, sizeof panel->message, named, arguments);
#pragma GCC diagnostic pop
    panel->message_kind = kind;
}

void panel_say(struct panel *panel, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    post(panel, MESSAGE_NOTE, format, arguments);
    va_end(arguments);
}

void panel_refuse(struct panel *panel, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    post(panel, MESSAGE_REFUSAL, format, arguments);
    va_end(arguments);
}

void panel_ask(struct panel *panel, void (*yes)(struct panel *panel, void *memory),
               const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    post(panel, MESSAGE_QUESTION, format, arguments);
    va_end(arguments);
    panel->on_yes = yes;
}

void panel_fault(struct panel *panel, enum fault fault, const char *subject)
{
    const struct control *control = panel_data(panel)->control;
    struct alarm alarm = {.fault = (uint16_t)fault, .place.program = PROGRAM_NONE};
    char code[ALARM_CODE_SIZE];
    char shown[SHOWN_CODE_SIZE];
    char text[ALARM_TEXT_SIZE];

    snprintf(alarm.subject, sizeof alarm.subject, "%s", subject);
    alarm_code(control, &alarm, code);
    alarm_text(control, &alarm, text);
    panel_show_code(panel, code, shown);
    panel_refuse(panel, "%s (%s)", text, shown);
}

void panel_show_code(const struct panel *panel, const char *code, char shown[SHOWN_CODE_SIZE])
{
    int missing = panel_data(panel)->control->alarm_digits - (int)strlen(code);
    bool plain = code[0] >= '0' && code[0] <= '9';

    snprintf(shown, SHOWN_CODE_SIZE, "%.*s%.7s", plain && missing > 0 ? missing : 0, "0000", code);
}
