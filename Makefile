# make        build build/swarf        make run    set up, build and open the panel
# make test   set up and run the tests make lint   format, static analysis, manual pages

VERSION := 0.1.0
BUILD ?= build

CFLAGS ?= -O2 -g
WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wvla -Wformat=2 -Wundef -Wwrite-strings $(WERROR)
TEST_WARNINGS := -Wall -Wextra -Wshadow $(WERROR)
SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

LIBRARIES := ncursesw sqlite3
TEST_LIBRARIES := cunit vterm
# No fused multiply-add, so that every processor rounds the same sums the same way.
LANGUAGE := -std=c11 -ffp-contract=off -I. -I$(BUILD)/generated
HOSTED = -D_GNU_SOURCE -pthread -DSWARF_VERSION='"$(VERSION)"'
LDLIBS = $(shell pkg-config --libs $(LIBRARIES)) -lm -pthread
flags_for = $(LANGUAGE) $(if $(filter core/%,$1),,$(HOSTED))

sources_in = $(sort $(shell find $1 -name '*.c' 2>/dev/null))
SOURCES := $(filter-out cli/main.c,$(call sources_in,core board/sim db io screens tui cli)) \
	$(wildcard board/*.c)

.PHONY: all clean
all: $(BUILD)/swarf

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(call flags_for,$<) $(CPPFLAGS) $(CFLAGS) $(WARNINGS) -MMD -MP -c $< -o $@

$(BUILD)/libswarf.a: $(SOURCES:%.c=$(BUILD)/obj/%.o)
	@rm -f $@
	@$(AR) qcs $@ $^

$(BUILD)/swarf: $(BUILD)/obj/cli/main.o $(BUILD)/libswarf.a
	$(CC) $(CFLAGS) $(LDFLAGS) $^ $(LDLIBS) -o $@

clean:
	rm -rf $(BUILD)

include $(wildcard make/*.mk)
-include $(shell find $(BUILD) -name '*.d' 2>/dev/null)
