#include "db/programs.h"
#include "io/program_file.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static void write_note(void *stream, const char *message)
{
    fprintf(stream, "[%s]", message);
}

/* Each program as "<NUMBER@FIRST_LINE>TEXT", after any notes; or the error. */
static const char *split_bytes(const char *bytes, size_t size)
{
    static char *text;
    static size_t length;

    free(text);

    FILE *stream = open_memstream(&text, &length);
    struct program_set set = {.note = write_note, .note_context = stream};

    if (!program_set_add(&set, "f", bytes, size))
        fputs(set.error, stream);
    for (size_t i = 0; i < set.count; i++) {
        const struct file_program *program = &set.programs[i];

        fprintf(stream, "<%s%u@%u>%.*s", program->naming == PROGRAM_MISNUMBERED ? "bad" : "",
                program->number, program->first_line, (int)program->size, program->text);
    }
    program_set_free(&set);
    fclose(stream);
    return text;
}

#define SPLIT(literal) split_bytes(literal, sizeof(literal) - 1)

TEST(program_file, line_ends_encodings_and_debris_change_nothing)
{
    static const char expected[] = "<1@2>O1\n\nG0 X1\n";

    EXPECT_TEXT(SPLIT("%\nO1\n\nG0 X1\n%\n"), expected);
    EXPECT_TEXT(SPLIT("%\nO1\n\nG0 X1"), expected);
    EXPECT_TEXT(SPLIT("%\r\nO1\r\n\r\nG0 X1\r\n\x1A"), expected);
    EXPECT_TEXT(SPLIT("%\rO1\r\rG0 X1\r"), expected);
    EXPECT_TEXT(SPLIT("%\r\r\nO1\r\r\n\r\r\nG0 X1\r\r\n"), expected);
    EXPECT_TEXT(SPLIT("%\n\r\rO1\n\r\r\n\r\rG0 X1\n\r\r%"), expected);
    EXPECT_TEXT(SPLIT("\xEF\xBB\xBF%\nO1\n\nG0\xC2\xA0X1\n"), expected);
    EXPECT_TEXT(SPLIT("\0\0\x1B&HE:\x12%\nO1\n\nG0\xA0X1\n%\x14\0\0"), expected);
    EXPECT_TEXT(SPLIT("\xFF\xFEM\0"
                      "2\0\r\0\n\0(\0\xD8\0)\0"),
                "<0@1>M2\n(\xC3\x98)\n");
    EXPECT_TEXT(SPLIT("\0M\0"
                      "2\0\n"),
                "<0@1>M2\n");
    EXPECT_CONTAINS(SPLIT("\xFF\xFEM\0"
                          "2"),
                    "cut short");
}

TEST(program_file, comments_stay_but_control_characters_do_not)
{
    EXPECT_TEXT(SPLIT("O1 (\xB4\xA0 50%) ; \xA1\xA1\n"), "<1@1>O1 (\xB4\xA0 50%) ; \xA1\xA1\n");
    EXPECT_TEXT(SPLIT("X1\x11.5 (\x1B[2J\a)\n"), "<0@1>X1?.5 (?[2J?)\n");
    EXPECT_TEXT(SPLIT("X1;X2\xC2\xA0Z3\xE3\x80\x80M8;\n\f"), "<0@1>X1;X2 Z3 M8;\n");
}

TEST(program_file, starred_statements_are_a_program)
{
    EXPECT_TEXT(SPLIT("%\n(* #100 = 1)\n%\n"), "<0@2>(* #100 = 1)\n");
    EXPECT_TEXT(SPLIT("(*****)\n(* NOTE *)\n"), "f: there is no program in it");
}

TEST(program_file, what_stands_above_the_number_is_a_title_or_runs_first)
{
    static const char text[] = "%\nG21\nDPRNT[A]\nO7\nX1\n";
    struct program_set set = {0};

    EXPECT_TEXT(SPLIT("Flange, op 2\nO1\nM30\n"),
                "[f:1: text above the O number is taken for a title and left out]<1@2>O1\nM30\n");
    EXPECT_TEXT(SPLIT("G0 X1\nO1\n"), "<0@1>G0 X1\n<1@2>O1\n");
    EXPECT_TEXT(SPLIT(text), "<7@4>O7\nG21\nDPRNT[A]\nX1\n");
    CU_ASSERT(program_set_add(&set, "f", text, strlen(text)));
    EXPECT_EQUAL(program_set_line(&set, 7, 1), 4);
    EXPECT_EQUAL(program_set_line(&set, 7, 2), 2);
    EXPECT_EQUAL(program_set_line(&set, 7, 3), 3);
    EXPECT_EQUAL(program_set_line(&set, 7, 4), 5);
    program_set_free(&set);
}

TEST(program_file, other_kinds_of_file_and_too_much_are_refused_by_name)
{
    static char many[(PROGRAM_SET_MAX + 1) * 3];
    const char *huge = scratch_path("huge.nc");
    FILE *file = fopen(huge, "w");
    struct program_set set = {0};

    EXPECT_CONTAINS(SPLIT("{\\rtf1 G0 X1}"), "rich text");
    EXPECT_CONTAINS(SPLIT("%PDF-1.4\nX1\n"), "PDF");
    for (size_t i = 0; i < sizeof many; i++)
        many[i] = "O1\n"[i % 3];
    EXPECT_CONTAINS(split_bytes(many, sizeof many), "10000 programs at most");
    CU_ASSERT(ftruncate(fileno(file), DB_PROGRAM_SIZE_MAX + 1) == 0);
    fclose(file);
    CU_ASSERT_FALSE(program_set_read(&set, huge));
    EXPECT_CONTAINS(set.error, "512 MiB");
}

TEST(program_file, programs_are_told_apart)
{
    EXPECT_TEXT(SPLIT("(A)\nO1\nM30\n :2\nM99\n%\no 3G0X1\n"),
                "<1@2>O1\nM30\n<2@4> :2\nM99\n<3@7>o 3G0X1\n");
    EXPECT_TEXT(SPLIT("%\n(A)\nM98 P2\n%\nO2\nM99\n"), "<0@2>(A)\nM98 P2\n<2@5>O2\nM99\n");
    EXPECT_TEXT(SPLIT("G0 X1\n%\n"), "<0@1>G0 X1\n");
    EXPECT_TEXT(SPLIT("%O7\nM30\n"), "<7@1>O7\nM30\n");
    EXPECT_TEXT(SPLIT("O1\nOP TWO\nM30\n"), "<1@1>O1\nOP TWO\nM30\n");
}

TEST(program_file, a_title_is_skipped_but_a_block_never_is_without_a_word)
{
    EXPECT_TEXT(SPLIT("M8 bolt, second op\n%\nO1\nM30\n"), "<1@3>O1\nM30\n");
    EXPECT_TEXT(SPLIT("Order 12\n%\nG0 X1\n%\n"), "<0@3>G0 X1\n");
    EXPECT_TEXT(SPLIT("G0 X1\n%\nO1\n"), "<0@1>G0 X1\n<1@3>O1\n");
    EXPECT_TEXT(SPLIT("GOO X1\n%\n"), "<0@1>GOO X1\n");
    EXPECT_TEXT(SPLIT("O1\n%\n\nG0 X1\n"),
                "[f:4: text after % with no O number above it is left out]<1@1>O1\n");
    EXPECT_TEXT(SPLIT("%\n(NOTHING)\n%\n"), "f: there is no program in it");
    EXPECT_TEXT(SPLIT(""), "f: there is no program in it");
}

TEST(program_file, a_bad_number_is_never_cut_short)
{
    EXPECT_TEXT(SPLIT("O12AB\n"), "<bad0@1>O12AB\n");
    EXPECT_TEXT(SPLIT("O1O1\n"), "<bad0@1>O1O1\n");
    EXPECT_TEXT(SPLIT("O4294967297\n"), "<bad0@1>O4294967297\n");
    EXPECT_TEXT(SPLIT("%\nOPIN\nM30\n"), "<bad0@2>OPIN\nM30\n");
}

TEST(program_file, calls_go_to_the_files_then_the_fallback_and_are_never_guessed)
{
    static const char text[] = "O1\nM30\nO2\nX1\nO2\nX2\nO3\nX3\nO3\nX3\n", more[] = "O2\nO3\nO4\n";
    struct program_set set = {0}, stored = {0};
    struct source source = program_set_source(&set);
    struct source_span span;

    CU_ASSERT(program_set_add(&set, "f", text, strlen(text)));
    CU_ASSERT(program_set_add(&stored, "g", more, strlen(more)));
    set.fallback = program_set_source(&stored);
    EXPECT_EQUAL(source.read(source.context, 2, 0, &span), SOURCE_MISSING);
    EXPECT_EQUAL(source.read(source.context, 3, 3, &span), SOURCE_READY);
    CU_ASSERT(span.length == 3 && memcmp(span.bytes, "X3\n", 3) == 0);
    EXPECT_EQUAL(source.read(source.context, 4, 0, &span), SOURCE_READY);
    EXPECT_EQUAL(source.read(source.context, 5, 0, &span), SOURCE_MISSING);
    EXPECT_EQUAL(program_set_line(&set, 3, 2), 8);
    program_set_free(&set);
    program_set_free(&stored);
}

TEST(program_file, any_bytes_give_whole_lines_or_an_error)
{
    static const char alphabet[] = "\n\n\r%O:1G(); #\x1B\x1A\xA0\xC2\xEF\xBB\xBF\xFF\xFE";
    uint64_t seed = 9;
    char bytes[40];

    for (int round = 0; round < 20000; round++) {
        struct program_set set = {0};
        size_t size = random_below(&seed, sizeof bytes);

        for (size_t i = 0; i < size; i++)
            bytes[i] = alphabet[random_below(&seed, sizeof alphabet)];
        CU_ASSERT(program_set_add(&set, "f", bytes, size) ? set.count > 0 : set.error[0] == 'f');
        for (size_t i = 0; i < set.count; i++)
            CU_ASSERT(set.programs[i].text[set.programs[i].size - 1] == '\n');
        program_set_free(&set);
    }
}
